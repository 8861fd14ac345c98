import type { Problem } from '../problem/model';
import type { Timetable } from './table';

/**
 * What a solver decides: which jobs each machine runs, and in what order. Times follow from it, since every job starts
 * as early as the rules allow; no other timing of the same sequences is better in any criterion.
 */
export interface Solution {
  /** For each machine, in the order in which they were given, the indexes of its jobs in running order. */
  readonly sequences: readonly Int32Array[];
}

export function onOneMachine(order: Int32Array): Solution {
  return { sequences: [order] };
}

/** Deals out the jobs of `order` to `count` machines. `machineAt` gives the machine of a position. */
export function onMachines(order: ArrayLike<number>, count: number, machineAt: (position: number) => number): Solution {
  const sequences = Array.from({ length: count }, (): number[] => []);
  for (let position = 0; position < order.length; position++) sequences[machineAt(position)].push(order[position]);
  return { sequences: sequences.map((jobs) => Int32Array.from(jobs)) };
}

/** The solution that a timetable came from, as a copy. */
export function solutionIn(
  { model: { shop } }: Pick<Problem, 'model'>,
  { order, machine }: Pick<Timetable, 'order' | 'machine'>,
): Solution {
  return shop && machine ? onMachines(order, shop.machines.length, (at) => machine[at]) : onOneMachine(order.slice());
}

/** The solution that reaches a point of a front. Rebuilt on each call. */
export function solutionOf(point: { order(): Int32Array }): Solution {
  // Programs make points of their own to write or draw, so this asks no more of one than `FrontPoint` has.
  return (point as { solution?: () => Solution }).solution?.() ?? onOneMachine(point.order());
}
