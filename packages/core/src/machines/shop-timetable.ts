import { gather, sortedIndexes } from '../algorithms/radix-sort';
import { InputError } from '../errors/input-error';
import type { Problem } from '../problem/model';
import { successorsOf } from '../problem/precedence';
import { breaksRule } from '../problem/rules';
import { badOrder, type Named, nameOf, type Timetable } from '../solution/table';
import { ShopTimeline } from './shop-timeline';

/** Runs the jobs of a checked `order` in turn, each on the machine where it ends first. */
export function dispatchOrder(problem: Problem, order: ArrayLike<number>): Timetable {
  const timeline = new ShopTimeline(problem);
  for (let position = 0; position < order.length; position++) {
    timeline.place(order[position], timeline.bestMachine(order[position]));
  }
  return tableOf(problem, timeline, Int32Array.from(order));
}

/**
 * Runs each machine's sequence. Throws an `InputError` unless they hold each job once, on a machine that may run it, and
 * no machines wait for each other in a circle. Cost: linear in the jobs and arcs.
 */
export function runSequences(problem: Named, sequences: readonly ArrayLike<number>[]): Timetable {
  const { size, model } = problem;
  const machineOf = checkSequences(problem, sequences);
  const timeline = new ShopTimeline(problem);
  const { precedence } = model;
  const successors = precedence && successorsOf(precedence);
  const waiting = precedence?.first.slice(1).map((end, job) => end - precedence.first[job]);
  const next = new Int32Array(sequences.length);
  const placed = new Int32Array(size);
  let count = 0;
  // Invariant: a machine that is not on the stack has run all its jobs, or its next one waits for another.
  for (const stack = [...sequences.keys()].reverse(); stack.length > 0;) {
    const machine = stack.pop()!;
    const jobs = sequences[machine];
    while (next[machine] < jobs.length && !waiting?.[jobs[next[machine]]]) {
      const job = (placed[count++] = jobs[next[machine]++]);
      timeline.place(job, machine);
      if (!successors || !waiting) continue;
      for (let arc = successors.first[job]; arc < successors.first[job + 1]; arc++) {
        const later = successors.after[arc];
        if (--waiting[later] === 0) stack.push(machineOf[later]);
      }
    }
  }
  if (count === size) return tableOf(problem, timeline, placed);
  const stuck = sequences.findIndex((jobs, machine) => next[machine] < jobs.length);
  const job = sequences[stuck][next[stuck]];
  const awaited = precedence!.before.subarray(precedence!.first[job]).find((other) => timeline.machine[other] < 0)!;
  throw badOrder(
    `${nameOf(problem, job)} must come after ${nameOf(problem, awaited)}, which these sequences never reach`,
  );
}

/** Returns the machine of each job. */
function checkSequences(problem: Named, sequences: readonly ArrayLike<number>[]): Int32Array {
  const { size, model, rules } = problem;
  const { sets, setOf, machines } = model.shop!;
  const count = sequences.reduce((total, jobs) => total + jobs.length, 0);
  if (count !== size) throw badOrder(`the sequences have ${count} of ${size} jobs`);
  const machineOf = new Int32Array(size).fill(-1);
  sequences.forEach((jobs, machine) => {
    for (let position = 0; position < jobs.length; position++) {
      const job = jobs[position];
      if (machineOf[job] === undefined) throw badOrder(`no job has the index ${job}`);
      if (machineOf[job] >= 0) throw badOrder(`${nameOf(problem, job)} is in the sequences twice`);
      machineOf[job] = machine;
      const set = sets[setOf[job]];
      if (set.length === machines.length || set.includes(machine)) continue;
      const fault = `${nameOf(problem, job)} may not run on "${rules.machines!.list[machine].name}"`;
      throw new InputError('bad-order', fault, 'Put it on a machine that it names');
    }
  });
  return machineOf;
}

/** By rising start, and then by machine. `placed` has the jobs in an order in which they can be run. */
function tableOf(problem: Problem, timeline: ShopTimeline, placed: Int32Array): Timetable {
  const { size, model, rules } = problem;
  const sortedBy = (jobs: Int32Array, keys: Float64Array): Int32Array =>
    sortedIndexes(gather(keys, jobs)).map((place) => jobs[place]);
  // A job of no length can start at the same time as one that waits for it, and must then keep its place ahead.
  const keepsTies = model.precedence && model.duration.includes(0);
  const order = sortedBy(keepsTies ? placed : sortedBy(placed, Float64Array.from(timeline.machine)), timeline.start);
  let maxLateness = -Infinity;
  let makespan = -Infinity;
  let meetsDeadlines = true;
  for (let job = 0; job < size; job++) {
    const end = timeline.end[job];
    maxLateness = Math.max(maxLateness, end - model.due[job]);
    makespan = Math.max(makespan, end);
    if (model.deadline && breaksRule(rules, job, timeline.start[job], end)) meetsDeadlines = false;
  }
  return {
    order,
    start: gather(timeline.start, order),
    end: gather(timeline.end, order),
    machine: order.map((job) => timeline.machine[job]),
    ...(rules.changeovers && { changeover: gather(timeline.changeover, order) }),
    maxLateness,
    makespan,
    meetsDeadlines,
  };
}
