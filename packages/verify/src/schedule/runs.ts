/** A schedule by position. The positions of each machine are in its running order. */
export interface Runs {
  readonly order: Int32Array;
  readonly starts: Float64Array;
  /** The index of each position's machine. */
  readonly machine: Int32Array;
}

/** What a schedule comes to, in ticks. */
export interface Outcome {
  /** By position. */
  readonly ends: Float64Array;
  readonly lateness: Float64Array;
  readonly changeover: Float64Array;
  readonly maxLateness: number;
  readonly makespan: number;
}
