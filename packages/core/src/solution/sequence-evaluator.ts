import type { Criteria } from '../criteria/trade-off';
import type { Timing } from '../problem/model';
import { Timeline } from './timeline';

/** Measures many sequences of the same jobs, with no checks and no arrays to allocate. `timetableOf` is the careful form. */
export class SequenceEvaluator {
  /** By position, of the sequence that ran last. */
  readonly lateness: Float64Array;

  constructor(readonly timing: Timing) {
    this.lateness = new Float64Array(timing.due.length);
  }

  /** Requires every job once, each after those that it waits for, and no changeovers. Cost: linear. */
  run(order: Int32Array): Criteria {
    return new Timeline(this.timing).placeAll(order, this.lateness);
  }
}
