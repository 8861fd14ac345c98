import { type Changeovers, changeoverTime, familyBefore, NO_FAMILY } from '../changeovers/changeovers';
import type { Criteria } from '../criteria/trade-off';
import type { Timing } from '../problem/model';
import { countBelow, endOnClock, workingTime } from '../time/calendar';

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
  /** What the machine is set up for. */
  private family: number;

  constructor(
    private readonly timing: Timing,
    free = -Infinity,
  ) {
    const { changeovers, calendar } = timing;
    this.free = Math.max(free, changeovers?.from ?? free);
    this.family = changeovers?.start ?? NO_FAMILY;
    this.passBreaks(countBelow(calendar.at, this.free));
  }

  /** The machine when it has run the jobs of a timetable before `position`. */
  static before(timing: Timing, { order, end }: { order: Int32Array; end: Float64Array }, position: number): Timeline {
    if (position === 0) return new Timeline(timing);
    const timeline = new Timeline(timing, workingTime(timing.calendar, end[position - 1]));
    timeline.end = end[position - 1];
    if (timing.changeovers) timeline.family = familyBefore(timing.changeovers, order, position);
    return timeline;
  }

  place(job: number): void {
    const { changeovers } = this.timing;
    if (changeovers === undefined) this.run(job);
    else this.changeOverAndRun(changeovers, job);
  }

  private changeOverAndRun(changeovers: Changeovers, job: number): void {
    const { end } = this;
    this.free += changeoverTime(changeovers, this.family, job);
    this.family = changeovers.family[job];
    this.run(job);
    // A job of no length could sit on the near side of a break, ahead of the job that it was changed over from.
    if (this.end < end) this.start = this.end = end;
  }

  private run(job: number): void {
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
   * state in local variables, which the sweep needs: it measures a whole schedule for each bound. Requires that there are
   * no changeovers.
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
