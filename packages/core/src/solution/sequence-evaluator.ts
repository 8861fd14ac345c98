import type { Criteria } from '../criteria/trade-off';
import type { Timing } from '../problem/model';
import { Timeline } from './timeline';

/** Measures many sequences of the same jobs, with no checks and no allocation. `timetableOf` is the careful form. */
export class SequenceEvaluator {
  /** By position, of the sequence that ran last. */
  readonly lateness: Float64Array;

  constructor(readonly timing: Timing) {
    this.lateness = new Float64Array(timing.due.length);
  }

  /** Requires every job once, each after those that it waits for. Cost: linear. */
  run(order: Int32Array): Criteria {
    const { lateness } = this;
    const { due } = this.timing;
    const timeline = new Timeline(this.timing);
    let maxLateness = -Infinity;
    let makespan = -Infinity;
    for (let position = 0; position < order.length; position++) {
      const job = order[position];
      timeline.place(job);
      const { end } = timeline;
      const late = (lateness[position] = end - due[job]);
      if (late > maxLateness) maxLateness = late;
      if (end > makespan) makespan = end;
    }
    return { maxLateness, makespan };
  }
}
