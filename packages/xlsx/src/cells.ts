import type { Cell, Clock, ResultTable } from '@duefront/io';
import { dateCell, otherCell, text, timeOfDayCell, type Written } from './sheets';

export const LATE = { backgroundColor: '#FDE3E1' };

export function timeCell(time: number, clock: Clock): Written {
  if (clock.kind === 'numbers') return time;
  if (clock.kind === 'times' && time >= 0) return timeOfDayCell(clock.wall(time));
  // In the hour that a clock change repeats, people's text has an offset. A date cell could not say which time is meant.
  if (clock.kind === 'dates' && /[+-]\d\d:\d\d$/.test(clock.time(time, time))) return clock.cell(time);
  return (clock.kind === 'dates' ? dateCell(clock.wall(time)) : null) ?? clock.cell(time);
}

export function toCells({ columns }: ResultTable, row: readonly (Cell | null)[], clock: Clock): Written[] {
  return row.map((cell, at) => {
    const { type, heading } = columns[at];
    if (cell === null) return null;
    if (type === 'other') return otherCell(cell);
    if (typeof cell === 'number') return type === 'time' ? timeCell(cell, clock) : cell;
    // The pieces have a sheet of their own, with real dates.
    return heading === 'pieces' ? `${cell.split(';').length} pieces` : text(cell);
  });
}
