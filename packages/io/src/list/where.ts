// The option `where`: the rows that are not to be planned, and the jobs that wait for them.
import { quote, quoteAll, ReadError } from '../errors';
import type { Cell } from '../options';
import { allHold, type Condition, Sample } from './conditions';
import { splitPredecessors } from './ids';

/** Tells the rows to leave out. Jobs are counted in the order in which they meet the conditions. */
export class WhereFilter {
  /** The ids of the rows that fail a condition, and of the jobs that wait for one. */
  readonly failed: string[] = [];
  readonly waiting: string[] = [];
  private readonly seen: Sample;
  private met = 0;

  constructor(
    private readonly conditions: readonly Condition[],
    private readonly blocked: ReadonlySet<number> = new Set(),
  ) {
    this.seen = new Sample(conditions);
  }

  leavesOut(cells: readonly Cell[], id: string): boolean {
    this.seen.add(cells);
    const list = !allHold(this.conditions, cells)
      ? this.failed
      : this.blocked.has(this.met++)
        ? this.waiting
        : undefined;
    list?.push(id);
    return list !== undefined;
  }

  /** Those of the `ids` that wait for a row that failed, directly or through others. Cost: linear in the links. */
  blockedAmong(ids: readonly string[], after: readonly Cell[]): Set<number> {
    const successors = new Map<string, number[]>();
    splitPredecessors(after, [...ids, ...this.failed]).forEach((names, job) => {
      for (const name of job < this.met ? (names ?? []) : [])
        (successors.get(name) ?? successors.set(name, []).get(name)!).push(job);
    });
    const listed = new Set(ids);
    const out = new Set(this.failed.filter((id) => !listed.has(id)));
    const blocked = new Set<number>();
    // A set visits what is added to it on the way.
    for (const id of out) {
      for (const job of successors.get(id) ?? []) {
        blocked.add(job);
        out.add(ids[job]);
      }
    }
    return blocked;
  }

  notes(): string[] {
    const { failed, waiting } = this;
    const [are, wait] = waiting.length === 1 ? ['it', 'waits'] : ['they', 'wait'];
    return [
      ...(failed.length > 0
        ? [`Left out: ${failed.length} ${failed.length === 1 ? 'row' : 'rows'} without ${this.wanted()}.`]
        : []),
      ...(waiting.length > 0
        ? [`Left out too, as ${are} ${wait} for a job that is left out: ${quoteAll(waiting, 20)}.`]
        : []),
    ];
  }

  noneLeft(): ReadError {
    const setting = { option: 'where', choices: [] } as const;
    return this.met > 0
      ? new ReadError(
          'no-jobs',
          `every job with ${this.wanted()} waits for one that is left out`,
          'Plan those too, or mark them as done',
          { setting },
        )
      : new ReadError(
          'no-jobs',
          `no row to do has ${this.wanted()}`,
          `Check the condition; the column's values include ${String(this.seen)}`,
          { setting },
        );
  }

  private wanted(): string {
    return this.conditions.map(({ text }) => quote(text)).join(', ');
  }
}
