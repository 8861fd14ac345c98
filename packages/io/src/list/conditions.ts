import { shown } from '@duefront/core/internal';
import { fold } from '../cells/cell';
import { quote, quoteAll, ReadError } from '../errors';
import type { Rows } from '../formats/rows';
import { findNamed } from '../infer/named-column';
import type { Cell, Settings } from '../options';

/** A test of one cell of each row. */
export interface Condition {
  /** As it was typed. */
  readonly text: string;
  readonly position: number;
  /** It holds for the values that it lists, and not for all others. */
  readonly listsWanted: boolean;
  readonly listed: readonly string[];
  readonly holds: (cells: readonly Cell[]) => boolean;
}

const asPercent = (share: number): string => `${+(share * 100).toPrecision(12)}%`;

/** Reads `Status=Done`, `Status=Done,Shipped` and `Status!=Open`. No value stands for an empty cell. Case and accents do not count. */
export function parseConditions(
  option: 'done' | 'where',
  settings: Pick<Settings, 'done' | 'where'>,
  headings: readonly string[],
): Condition[] {
  return [settings[option] ?? []].flat().map((text) => {
    const [, name, sign, list] = (typeof text === 'string' && /^(.+?)(!=|<>|==?)(.*)$/s.exec(text)) || [];
    // `Due<=…` would otherwise be taken for `Due=…`, since a heading's punctuation does not count.
    const isComparison = name !== undefined && /[<>~^*]\s*$/.test(name) && !headings.includes(name.trim());
    if (name === undefined || isComparison) {
      const problem = `${typeof text === 'string' ? quote(text) : shown(text)} is not a condition`;
      const setting = { option, choices: [] };
      throw new ReadError(
        'bad-option',
        problem,
        'Write HEADING=VALUE or HEADING!=VALUE; there are no other comparisons',
        { setting },
      );
    }
    const position = findNamed(headings, option, name);
    // A value may itself hold a comma, so the whole list is one too.
    const listed = list.split(',').filter((value) => value.trim() !== '');
    const values = new Set([list, ...listed].map(fold));
    // A workbook's cell that shows 100% holds 1.
    const isListed = (cell: Cell): boolean =>
      values.has(fold(String(cell))) || (typeof cell === 'number' && values.has(asPercent(cell)));
    const listsWanted = sign.startsWith('=');
    return {
      text,
      position,
      listsWanted,
      listed,
      holds: (cells) => isListed(cells[position] ?? '') === listsWanted,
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

/** Names the listed values that no row has, since a slip in one changes the plan without a sign. */
export function unmetValueNotes(rows: Rows, conditions: readonly Condition[]): string[] {
  return conditions.flatMap(({ text, position, listed }) => {
    const unmet = new Map(listed.map((value) => [fold(value), value.trim()]));
    const whole = fold(listed.join());
    rows.each((cells) => {
      const cell = cells[position] ?? '';
      const value = fold(String(cell));
      if (value === whole) unmet.clear();
      if (!unmet.delete(value) && typeof cell === 'number') unmet.delete(asPercent(cell));
      return unmet.size === 0;
    });
    if (unmet.size === 0) return [];
    return `In ${quote(text)}, no row has ${[...unmet.values()].map(quote).join(' or ')} under ${quote(rows.headings[position])}.`;
  });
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
