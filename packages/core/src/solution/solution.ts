/**
 * What a solver decides: which jobs each machine runs, and in what order. Times follow from it, since every job starts
 * as early as the rules allow; no other timing of the same sequences is better in any criterion.
 */
export interface Solution {
  /** For each machine, the indexes of its jobs in running order. An instance has one machine. */
  readonly sequences: readonly Int32Array[];
}

export function onOneMachine(order: Int32Array): Solution {
  return { sequences: [order] };
}

/** The solution that reaches a point of a front. Rebuilt on each call. */
export function solutionOf(point: { order(): Int32Array }): Solution {
  // Programs make points of their own to write or draw, so this asks no more of one than `FrontPoint` has.
  return onOneMachine(point.order());
}
