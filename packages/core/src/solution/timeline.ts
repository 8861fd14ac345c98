import type { Timing } from '../problem/model';
import { countBelow, endOnClock } from '../time/calendar';

/**
 * One machine that takes jobs one after another, and starts each as early as the rules allow: the semi-active schedule.
 * This is where every start and end comes from, outside the engines' inner loops and verify.
 *
 * Requires each job to come after those that it waits for. Cost: O(1) for a job, and for each break that is passed.
 */
export class Timeline {
  /** When the job placed last starts and ends, in ticks on the clock. */
  start = NaN;
  end = NaN;
  /** The first break after the start of that job. */
  private next: number;

  /** `free` is the working time from which the machine has nothing to do. */
  constructor(
    private readonly timing: Timing,
    public free = -Infinity,
  ) {
    this.next = countBelow(timing.calendar.at, free);
  }

  place(job: number): void {
    const { release, duration, earliestEnd } = this.timing;
    const length = duration[job];
    const ready = release[job] > this.free ? release[job] : this.free;
    if (earliestEnd) return this.placeAmongBreaks(ready, length, earliestEnd[job]);
    this.start = ready;
    this.end = this.free = ready + length;
  }

  private placeAmongBreaks(ready: number, length: number, earliestEnd: number): void {
    const { calendar, walls } = this.timing;
    const { at, to } = calendar;
    let { next } = this;
    let working = ready;
    while (next < at.length && at[next] <= working) next++;
    while (next < walls.length && walls[next] < working + length) working = walls[next++];
    const free = working + length;
    const start = next === 0 ? working : to[next - 1] + working - at[next - 1];
    // Only a job of no length, or one that meets a break, does not end its duration after its start.
    const isWhole = length > 0 && (next === at.length || free <= at[next]);
    const end = isWhole ? start + length : Math.max(endOnClock(calendar, free), earliestEnd);
    this.start = length === 0 ? end : start;
    this.end = end;
    this.free = free;
    this.next = next;
  }
}
