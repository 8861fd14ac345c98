import type { Criteria } from '../criteria/trade-off';
import type { Timing } from '../problem/model';
import { countBelow, endOnClock } from '../time/calendar';

/**
 * One machine that takes jobs one after another, and starts each as early as the rules allow: the semi-active schedule.
 * This is where every start and end comes from, outside the engines' inner loops and verify.
 *
 * Requires each job to come after those that it waits for. Cost: O(1) for a job that meets no break.
 */
export class Timeline {
  /** When the job placed last starts and ends, in ticks on the clock. */
  start = NaN;
  end = NaN;
  /** The working time from which the machine has nothing to do. */
  free = -Infinity;
  /** The first break after the start of that job, its working time, and the length of all breaks before it. */
  private next = 0;
  private nextAt = Infinity;
  private downtime = 0;

  constructor(
    private readonly timing: Timing,
    free = -Infinity,
  ) {
    this.free = free;
    this.passBreaks(countBelow(timing.calendar.at, free));
  }

  place(job: number): void {
    const { release, duration } = this.timing;
    const length = duration[job];
    const ready = release[job] > this.free ? release[job] : this.free;
    const free = ready + length;
    if (free > this.nextAt || length === 0) return this.placeAtBreak(job, ready, length);
    this.start = ready + this.downtime;
    this.end = free + this.downtime;
    this.free = free;
  }

  /**
   * Places every job of `order`, writes each position's `lateness`, and returns the criteria. It is `place` with the
   * state in local variables, which the sweep needs: it measures a whole schedule for each bound.
   */
  placeAll(order: Int32Array, lateness: Float64Array): Criteria {
    const { release, duration, due } = this.timing;
    let { free, nextAt, downtime } = this;
    let maxLateness = -Infinity;
    let makespan = -Infinity;
    for (let position = 0; position < order.length; position++) {
      const job = order[position];
      const length = duration[job];
      const ready = release[job] > free ? release[job] : free;
      free = ready + length;
      let end = free + downtime;
      if (free > nextAt || length === 0) {
        this.placeAtBreak(job, ready, length);
        ({ free, nextAt, downtime, end } = this);
      }
      const late = (lateness[position] = end - due[job]);
      if (late > maxLateness) maxLateness = late;
      if (end > makespan) makespan = end;
    }
    this.free = free;
    return { maxLateness, makespan };
  }

  /** The rare cases: a job that comes to a break, and one of no length, which may sit on either side of one. */
  private placeAtBreak(job: number, ready: number, length: number): void {
    const { calendar, walls, earliestEnd } = this.timing;
    let { next } = this;
    let working = ready;
    while (next < calendar.at.length && calendar.at[next] <= working) next++;
    while (next < walls.length && walls[next] < working + length) working = walls[next++];
    this.passBreaks(next);
    this.free = working + length;
    this.end = endOnClock(calendar, this.free);
    if (length > 0) this.start = working + this.downtime;
    else this.start = this.end = Math.max(this.end, earliestEnd ? earliestEnd[job] : -Infinity);
  }

  private passBreaks(count: number): void {
    const { at, to } = this.timing.calendar;
    this.next = count;
    this.nextAt = count < at.length ? at[count] : Infinity;
    this.downtime = count === 0 ? 0 : to[count - 1] - at[count - 1];
  }
}
