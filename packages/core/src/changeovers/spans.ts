import type { Problem } from '../problem/model';
import type { Timetable } from '../solution/timetable';
import { endOnClock, startOnClock, workingTime } from '../time/calendar';
import type { Interval } from '../time/interval';
import { changeoverAt } from './changeovers';

/**
 * When the machine changes over for the job at `position`, in ticks on the clock: the working time just before that job,
 * with any breaks inside it. Undefined if there is no changeover.
 */
export function changeoverSpan(
  { rules: { changeovers, calendar } }: Problem,
  { order, start }: Pick<Timetable, 'order' | 'start'>,
  position: number,
): Interval | undefined {
  const length = changeoverAt(changeovers, order, position);
  if (length === 0) return undefined;
  const end = workingTime(calendar, start[position]);
  return { from: startOnClock(calendar, end - length), to: endOnClock(calendar, end) };
}
