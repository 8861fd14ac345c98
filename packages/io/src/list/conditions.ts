import { shown } from '@duefront/core/internal';
import { fold } from '../cells/cell';
import { quote, quoteAll, ReadError } from '../errors';
import { findNamed } from '../infer/named-column';
import type { Cell, Settings } from '../options';

/** A test of one cell of each row. */
export interface Condition {
  /** As it was typed. */
  readonly text: string;
  readonly position: number;
  /** It holds for the values that it lists, and not for all others. */
  readonly listsWanted: boolean;
  readonly holds: (cells: readonly Cell[]) => boolean;
}

/** Reads `Status=Done`, `Status=Done,Shipped` and `Status!=Open`. No value stands for an empty cell. Case and accents do not count. */
export function parseConditions(
  option: 'done' | 'where',
  settings: Pick<Settings, 'done' | 'where'>,
  headings: readonly string[],
): Condition[] {
  return [settings[option] ?? []].flat().map((text) => {
    const [, name, sign, list] = (typeof text === 'string' && /^(.+?)(!=|<>|==?)(.*)$/s.exec(text)) || [];
    if (name === undefined) {
      const problem = `${typeof text === 'string' ? quote(text) : shown(text)} is not a condition`;
      const setting = { option, choices: [] };
      throw new ReadError('bad-option', problem, 'Write HEADING=VALUE or HEADING!=VALUE', { setting });
    }
    const position = findNamed(headings, option, name);
    // A value may itself hold a comma, so the whole list is one too.
    const values = new Set([list, ...list.split(',').filter((value) => value.trim() !== '')].map(fold));
    const listsWanted = sign.startsWith('=');
    return {
      text,
      position,
      listsWanted,
      holds: (cells) => values.has(fold(String(cells[position] ?? ''))) === listsWanted,
    };
  });
}

/** Whether all conditions hold. No cell equals two values, so those that list wanted values for one column are one list. */
export function allHold(conditions: readonly Condition[], cells: readonly Cell[]): boolean {
  return conditions.every(
    (one) =>
      one.holds(cells) ||
      (one.listsWanted &&
        conditions.some((other) => other.listsWanted && other.position === one.position && other.holds(cells))),
  );
}

/** The first few values of the column that the first condition tests, for a message on why no row met it. */
export class Sample {
  private readonly seen = new Set<string>();

  constructor(private readonly conditions: readonly Condition[]) {}

  add(cells: readonly Cell[]): void {
    if (this.conditions.length > 0 && this.seen.size < 6)
      this.seen.add(String(cells[this.conditions[0].position] ?? '').trim());
  }

  toString(): string {
    return quoteAll([...this.seen]);
  }
}
