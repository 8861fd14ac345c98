import type { Criteria } from '../criteria/trade-off';
import { InputError } from '../errors/input-error';
import { checkInstance } from '../errors/guards';
import type { Instance } from '../problem/instance';
import type { Problem } from '../problem/model';
import type { Solution } from './solution';
import { Timeline } from './timeline';

/** A schedule as columns by position, in ticks on the clock. `maxLateness` is -Infinity if no job has a due date. */
export interface Timetable extends Criteria {
  /** The job at each position, in running order. */
  readonly order: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** No job ends after its hard deadline, and each pinned job starts at its pin. */
  readonly meetsDeadlines: boolean;
}

/**
 * Runs the jobs in `order`, each as early as the rules allow. `evaluate` does the same in the caller's units.
 * Cost: O(arcs + n + breaks). Throws an `InputError` unless `order` holds each job once, after those it waits for.
 */
export function timetable(problem: Problem, order: ArrayLike<number>): Timetable {
  return timetableOf(problem, { sequences: [order] });
}

/** The times and criteria of a solution. It is checked as `timetable` says. */
export function timetableOf(problem: Problem, solution: Solution | { sequences: ArrayLike<number>[] }): Timetable {
  checkInstance(problem);
  const { sequences } = solution;
  if (sequences.length !== 1) {
    const found = `the solution has ${sequences.length} sequences, and there is one machine`;
    throw new InputError('bad-order', found, 'Give one sequence with all the jobs');
  }
  const [order] = sequences;
  checkOrder(problem, order);
  const { size, model } = problem;
  const { due, deadline } = model;
  const timeline = new Timeline(model);
  const start = new Float64Array(size);
  const end = new Float64Array(size);
  let maxLateness = -Infinity;
  let makespan = -Infinity;
  let meetsDeadlines = true;
  let ascending = true;
  for (let position = 0; position < size; position++) {
    const job = order[position];
    timeline.place(job);
    start[position] = timeline.start;
    const ends = (end[position] = timeline.end);
    if (ends < makespan) ascending = false;
    else makespan = ends;
    maxLateness = Math.max(maxLateness, ends - due[job]);
    if (deadline && ends > deadline[job]) meetsDeadlines = false;
  }
  const result = { order: new Int32Array(order), start, end, maxLateness, makespan, meetsDeadlines };
  return ascending ? result : inClockOrder(result);
}

/** Jobs of no length on the two sides of a break share one working time, so their order may not be the clock's. */
function inClockOrder(table: Timetable): Timetable {
  const { order, start, end } = table;
  const positions = Array.from(order.keys()).sort((a, b) => end[a] - end[b]);
  return {
    ...table,
    order: Int32Array.from(positions, (position) => order[position]),
    start: Float64Array.from(positions, (position) => start[position]),
    end: Float64Array.from(positions, (position) => end[position]),
  };
}

function checkOrder(problem: Problem & Partial<Pick<Instance, 'ids'>>, order: ArrayLike<number>): void {
  const { size, ids, model } = problem;
  const bad = (fault: string): InputError =>
    new InputError('bad-order', fault, 'List every job once, after the jobs that it waits for');
  const name = (job: number): string => (ids ? `"${ids[job]}"` : `the job at index ${job}`);
  if (order.length !== size) throw bad(`the order has ${order.length} of ${size} jobs`);
  const { precedence } = model;
  const done = new Uint8Array(size);
  for (let position = 0; position < size; position++) {
    const job = order[position];
    if (done[job] !== 0) throw bad(done[job] ? `${name(job)} is in the order twice` : `no job has the index ${job}`);
    if (precedence) {
      const { first, before } = precedence;
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (done[before[arc]] === 0) throw bad(`${name(job)} must come after ${name(before[arc])}`);
      }
    }
    done[job] = 1;
  }
}
