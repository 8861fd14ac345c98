import { changeoverAt, changeoverTime, familyBefore } from '../changeovers/changeovers';
import { earliestFit, endOnClock, startOnClock, workingTime } from '../time/calendar';
import type { Problem } from '../problem/model';
import type { Timetable } from './table';

/** A time when the machine stands idle although a job could start, or be changed over for. In ticks on the clock. */
export interface Wait {
  readonly from: number;
  readonly to: number;
  /** The position that the machine waits for. */
  readonly position: number;
  /** The job that could have started at `from`: of those still to run, the one that has been ready longest. */
  readonly passedOver: number;
}

/** The deliberate idle times of a timetable, in running order. With machines, ask for each lane. Cost: O(n log breaks). */
export function deliberateWaits(
  { jobs, rules: { calendar }, model }: Problem,
  { order, start, end }: Timetable,
): Wait[] {
  const { changeovers } = model;
  const waits: Wait[] = [];
  if (model.shop) return waits;
  let passedOver = order[order.length - 1];
  for (let position = order.length - 1; position >= 0; position--) {
    if (model.release[order[position]] <= model.release[passedOver]) passedOver = order[position];
    const free = position === 0 ? -Infinity : end[position - 1];
    if (free === start[position]) continue;
    const release = model.release[passedOver];
    const change = changeovers
      ? changeoverTime(changeovers, familyBefore(changeovers, order, position), passedOver)
      : 0;
    const ready = Math.max(Math.max(workingTime(calendar, free), changeovers?.from ?? -Infinity) + change, release);
    const could = Math.max(release, earliestFit(model.walls, ready, jobs.duration[passedOver]) - change);
    const starts = workingTime(calendar, start[position]) - changeoverAt(changeovers, order, position);
    if (could >= starts) continue;
    waits.push({ from: startOnClock(calendar, could), to: endOnClock(calendar, starts), position, passedOver });
  }
  return waits.reverse();
}
