import type { Criteria, Problem } from '@duefront/core';
import { type Arrivals, type Calendar, gather, type Ranking } from '@duefront/core/internal';
import type { ForwardPass } from './forbidden-regions/forward-pass';

/** Measures the forward pass's schedules on the clock, under any rules. */
export class OnClock {
  /** By position, of the schedule last measured. */
  readonly lateness: Float64Array;
  private readonly calendar: Calendar;
  /** By arrival, which stays near the running order, and so in the processor's cache. */
  private readonly due: Float64Array;
  /** By arrival; only jobs of no length need it. */
  private readonly earliestEnd: Float64Array | null;

  constructor({ size, jobs, rules, model }: Problem, { job }: Arrivals) {
    this.lateness = new Float64Array(size);
    this.calendar = rules.calendar;
    this.due = gather(model.due, job);
    this.earliestEnd = model.earliestEnd && jobs.duration[0] === 0 ? gather(model.earliestEnd, job) : null;
  }

  /** Ends ascend, so one walk through the breaks puts them all on the clock. */
  measure({ sequence, end }: ForwardPass, { arrival }: Ranking): Criteria {
    const { lateness, due, earliestEnd } = this;
    const { at, to } = this.calendar;
    let maxLateness = -Infinity;
    let makespan = -Infinity;
    for (let position = 0, next = 0, lost = 0; position < end.length; position++) {
      for (; next < at.length && at[next] < end[position]; next++) lost = to[next] - at[next];
      const arrived = arrival[sequence[position]];
      const ends = earliestEnd ? Math.max(end[position] + lost, earliestEnd[arrived]) : end[position] + lost;
      const late = (lateness[position] = ends - due[arrived]);
      if (late > maxLateness) maxLateness = late;
      if (ends > makespan) makespan = ends;
    }
    return { maxLateness, makespan };
  }
}
