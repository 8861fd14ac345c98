import { type Cell, type Clock, COLUMNS, type Field, type ResultTable } from '@duefront/io';
import { DAY_MS } from './days';
import { dateCell, otherCell, type SourceList, text, timeOfDayCell, type Written } from './sheets';

export const LATE = { backgroundColor: '#FDE3E1' };

export function timeCell(time: number, clock: Clock): Written {
  if (clock.kind === 'numbers') return time;
  if (clock.kind === 'times' && time >= 0) return timeOfDayCell(clock.wall(time));
  // In the hour that a clock change repeats, people's text has an offset. A date cell could not say which time is meant.
  if (clock.kind === 'dates' && /[+-]\d\d:\d\d$/.test(clock.time(time, time))) return clock.cell(time);
  return (clock.kind === 'dates' ? dateCell(clock.wall(time)) : null) ?? clock.cell(time);
}

/** A job that is due at midnight is due on the day that ends then. Null for any other time. */
export function dueDayCell(wall: number): Written {
  return wall % DAY_MS === 0 ? dateCell(wall - DAY_MS, { day: true }) : null;
}

const isLimit = (heading: string): boolean => heading === 'late after' || COLUMNS[heading as Field]?.kind === 'end';

export function toCells(
  { columns }: ResultTable,
  row: readonly (Cell | null)[],
  clock: Clock,
  list?: SourceList,
): Written[] {
  return row.map((cell, at) => {
    const { type, heading } = columns[at];
    if (cell === null) return null;
    if (type === 'other') return otherCell(cell, list);
    if (type === 'time' && clock.kind === 'dates' && isLimit(heading))
      return dueDayCell(clock.wall(+cell)) ?? timeCell(+cell, clock);
    if (typeof cell === 'number') return type === 'time' ? timeCell(cell, clock) : cell;
    // The pieces have a sheet of their own, with real dates.
    return heading === 'pieces' ? `${cell.split(';').length} pieces` : text(cell);
  });
}
