import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote, quoteAll } from '../errors';
import type { ColumnChoice } from '../infer/columns';
import type { Cell } from '../options';
import { type Condition, Sample } from './conditions';

/** What still matters of a row that is done. */
export interface DoneRow {
  readonly id: string;
  readonly family?: Cell;
  readonly wait?: Cell;
}

/** Tells the rows that are done: those that meet a condition, and those with no time remaining. */
export class DoneFilter {
  readonly rows: DoneRow[] = [];
  private readonly finished: string[] = [];
  private readonly seen: Sample;

  constructor(
    private readonly conditions: readonly Condition[],
    private readonly choice: ColumnChoice,
  ) {
    this.seen = new Sample(conditions);
  }

  leavesOut(cells: readonly Cell[], id: string): boolean {
    const { conditions, seen } = this;
    const { remaining = -1, family = -1, wait = -1 } = this.choice.positions;
    if (!conditions.some(({ holds }) => holds(cells))) {
      seen.add(cells);
      const { kind, value } = readCell(cells[remaining] ?? '');
      if (value !== 0 || kind >= Kind.date) return false;
      this.finished.push(id);
    }
    this.rows.push({ id, family: cells[family], wait: cells[wait] });
    return true;
  }

  notes(): string[] {
    const { conditions, finished } = this;
    const count = this.rows.length - finished.length;
    const which = conditions.map(({ text }) => quote(text)).join(' or ');
    const met =
      count > 0
        ? `Left out as done: ${count} ${count === 1 ? 'row' : 'rows'} with ${which}.`
        : `No row has ${which}, so none was left out as done. Values in that column include ${String(this.seen)}.`;
    return [
      ...(conditions.length > 0 ? [met] : []),
      ...(finished.length > 0 ? [`Left out as done, with no time remaining: ${quoteAll(finished, 5)}.`] : []),
    ];
  }
}
