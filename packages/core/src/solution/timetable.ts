import { InputError } from '../errors/input-error';
import { checkInstance } from '../errors/guards';
import { dispatchOrder, runSequences } from '../machines/shop-timetable';
import type { Problem } from '../problem/model';
import type { Solution } from './solution';
import { badOrder, type Named, nameOf, type Timetable } from './table';
import { Timeline } from './timeline';

/**
 * Runs the jobs in `order`, each as early as the rules allow. With machines, each goes to the one where it ends first.
 * `evaluate` does the same in the caller's units.
 * Cost: O(arcs + n + breaks). Throws an `InputError` unless `order` holds each job once, after those it waits for.
 */
export function timetable(problem: Problem, order: ArrayLike<number>): Timetable {
  checkInstance(problem);
  if (!problem.model.shop) return timetableOf(problem, { sequences: [order] });
  checkOrder(problem, order);
  return dispatchOrder(problem, order);
}

/** The times and criteria of a solution. It is checked as `timetable` says. */
export function timetableOf(problem: Problem, solution: Solution | { sequences: ArrayLike<number>[] }): Timetable {
  checkInstance(problem);
  const { sequences } = solution;
  const count = problem.model.shop?.machines.length ?? 1;
  if (sequences.length !== count) {
    const found = `the solution has ${sequences.length} sequences, and there ${count > 1 ? `are ${count} machines` : 'is one machine'}`;
    throw new InputError(
      'bad-order',
      found,
      `Give one sequence ${count > 1 ? 'for each machine' : 'with all the jobs'}`,
    );
  }
  if (problem.model.shop) return runSequences(problem, sequences);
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

function checkOrder(problem: Named, order: ArrayLike<number>): void {
  const { size, model } = problem;
  const name = (job: number): string => nameOf(problem, job);
  if (order.length !== size) throw badOrder(`the order has ${order.length} of ${size} jobs`);
  const { precedence } = model;
  const done = new Uint8Array(size);
  for (let position = 0; position < size; position++) {
    const job = order[position];
    if (done[job] !== 0)
      throw badOrder(done[job] ? `${name(job)} is in the order twice` : `no job has the index ${job}`);
    if (precedence) {
      const { first, before } = precedence;
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (done[before[arc]] === 0) throw badOrder(`${name(job)} must come after ${name(before[arc])}`);
      }
    }
    done[job] = 1;
  }
}
