import { changeoverAt } from '../changeovers/changeovers';
import type { Criteria } from '../criteria/trade-off';
import { InputError } from '../errors/input-error';
import type { Problem } from '../problem/model';

/** A schedule as columns by position, in ticks on the clock. `maxLateness` is -Infinity if no job has a due date. */
export interface Timetable extends Criteria {
  /** The job at each position, in running order. */
  readonly order: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** No job ends after its hard deadline, and each pinned job starts at its pin. */
  readonly meetsDeadlines: boolean;
  /** With machines: the index of the one that runs each position. Positions then go by rising start. */
  readonly machine?: Int32Array;
  /** @internal With machines and changeovers: the changeover before each position. Read it with `changeoverIn`. */
  readonly changeover?: Float64Array;
}

/** The changeover before the job at `position`, on that job's machine; 0 without changeovers. */
export function changeoverIn(
  { changeovers }: Pick<Problem['rules'], 'changeovers'>,
  table: Pick<Timetable, 'order' | 'changeover'>,
  position: number,
): number {
  return table.changeover ? table.changeover[position] : changeoverAt(changeovers, table.order, position);
}

/** A problem whose jobs may have ids, for messages. */
export type Named = Problem & { readonly ids?: readonly string[] | null };

export function nameOf({ ids }: Named, job: number): string {
  return ids ? `"${ids[job]}"` : `the job at index ${job}`;
}

export function badOrder(fault: string): InputError {
  return new InputError('bad-order', fault, 'List every job once, after the jobs that it waits for');
}
