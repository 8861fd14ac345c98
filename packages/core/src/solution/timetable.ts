import { endOnClock } from '../time/calendar';
import { InputError } from '../errors/input-error';
import { checkInstance } from '../errors/guards';
import type { Criteria, Problem } from '../problem/model';

/** A schedule as columns by position, in ticks on the clock. `maxLateness` is -Infinity if no job has a due date. */
export interface Timetable extends Criteria {
  /** The job at each position, in running order. */
  readonly order: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** No job ends after its hard deadline. */
  readonly meetsDeadlines: boolean;
}

/**
 * Runs the jobs in `order`, each as early as the rules allow. No other timing of that order is better in either
 * criterion, so an order stands for a schedule everywhere in duefront.
 *
 * Cost: O(arcs + n + breaks). Throws an `InputError` unless `order` holds each job once, after those it waits for.
 */
export function timetable(problem: Problem, order: ArrayLike<number>): Timetable {
  checkInstance(problem);
  checkOrder(problem, order);
  const { size, jobs, rules, model } = problem;
  const { calendar, deadline } = rules;
  const { at, to } = calendar;
  const { release, due, walls, earliestEnd } = model;
  const start = new Float64Array(size);
  const end = new Float64Array(size);
  let free = -Infinity;
  let maxLateness = -Infinity;
  let makespan = -Infinity;
  let meetsDeadlines = true;
  let ascending = true;
  // The first break after the start of the job in hand.
  let next = 0;
  for (let position = 0; position < size; position++) {
    const job = order[position];
    const duration = jobs.duration[job];
    let working = Math.max(free, release[job]);
    while (next < at.length && at[next] <= working) next++;
    while (next < walls.length && walls[next] < working + duration) working = walls[next++];
    free = working + duration;
    const starts = next === 0 ? working : to[next - 1] + working - at[next - 1];
    // Only a job of no length, or one that meets a break, does not end its duration after its start.
    const isWhole = duration > 0 && (next === at.length || free <= at[next]);
    const ends = isWhole || !earliestEnd ? starts + duration : Math.max(endOnClock(calendar, free), earliestEnd[job]);
    start[position] = duration === 0 ? ends : starts;
    end[position] = ends;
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

function checkOrder({ size, rules: { precedence } }: Problem, order: ArrayLike<number>): void {
  const remedy = "List every job's index once, after the jobs that it waits for";
  if (order.length !== size) throw new InputError('bad-order', `the order has ${order.length} of ${size} jobs`, remedy);
  const done = new Uint8Array(size);
  for (let position = 0; position < size; position++) {
    const job = order[position];
    let allowed = done[job] === 0;
    if (precedence) {
      const { first, before } = precedence;
      for (let arc = first[job]; arc < first[job + 1]; arc++) allowed &&= done[before[arc]] === 1;
    }
    if (!allowed) throw new InputError('bad-order', `index ${job} cannot run at position ${position}`, remedy);
    done[job] = 1;
  }
}
