import type { Problem } from '../problem/model';
import { changeoverIn, type Timetable } from '../solution/table';
import { endOnClock, startOnClock, workingTime } from '../time/calendar';
import type { Interval } from '../time/interval';

/**
 * When the machine changes over for the job at `position`, in ticks on the clock: the working time just before that job,
 * with any breaks inside it. Undefined if there is no changeover.
 */
export function changeoverSpan(
  { rules }: Problem,
  table: Pick<Timetable, 'order' | 'start' | 'machine' | 'changeover'>,
  position: number,
): Interval | undefined {
  const length = changeoverIn(rules, table, position);
  if (length === 0) return undefined;
  const { calendar } = rules.machines?.list[table.machine![position]] ?? rules;
  const end = workingTime(calendar, table.start[position]);
  return { from: startOnClock(calendar, end - length), to: endOnClock(calendar, end) };
}
