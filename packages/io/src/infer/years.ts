// Calendar weeks, and dates with no year.
import type { Column } from '../cells/column';
import { LEAP_YEAR, type LooseDate, mondayOf } from '../cells/loose-dates';
import { Kind } from '../cells/reading';
import type { Fault, Scan } from '../cells/scan';
import { ENDS, timesOf } from '../time/measure';
import { DAY, midnight, startOfDay } from '../time/units';

const NO_YEAR: Fault = {
  code: 'needs-start',
  problem: (found) => `${found} has no year, and no other date has one`,
  remedy: 'Say when work can start, with the year',
  setting: { option: 'start', choices: [] },
};

const NO_SUCH_DATE: Fault = {
  code: 'not-a-date',
  problem: (found) => `there is no ${found} in the year nearest to the start`,
  remedy: 'Correct it, or write its year',
};

const MONTH_OR_DAY: Fault = {
  code: 'not-a-date',
  problem: (found) => `${found} may be a day, or a month and its year`,
  remedy: 'Write the whole date, such as 2026-12-31',
};

const lacksYear = (date: LooseDate): boolean => date.is === 'day' || (date.is === 'week' && date.year === undefined);
const yearOf = (time: number): number => new Date(time / 1000).getUTCFullYear();

/** A week begins with its Monday and ends with its Sunday. */
function dayOfWeek({ field }: Column, { week, day }: LooseDate & { is: 'week' }, year: number): number {
  return mondayOf(year, week) + ((day ?? (ENDS.includes(field) ? 7 : 1)) - 1) * DAY;
}

/** Makes dates of a scan's weeks and days. Those with no year stand in for themselves until `addYears`. */
export function placeLooseDates(scan: Scan): void {
  for (const column of timesOf(scan)) {
    column.loose.dates.forEach((date, at) => {
      const entry = column.loose.entries[at];
      if (date.is === 'day') column.replace(entry, date.reading);
      if (date.is !== 'week') return;
      const value = date.year === undefined ? midnight(LEAP_YEAR, 1, 1) : dayOfWeek(column, date, date.year);
      if (!Number.isNaN(value)) column.replace(entry, { kind: Kind.date, value });
    });
  }
}

/** The earliest date that has a year, in the first of these columns that has any. */
export function firstWholeDate(columns: readonly Column[]): number | undefined {
  for (const { kinds, values, size, loose } of columns) {
    const without = new Set(loose.entries.filter((_, at) => lacksYear(loose.dates[at])));
    let least = Infinity;
    for (let entry = 0; entry < size; entry++)
      if (kinds[entry] >= Kind.date && !without.has(entry)) least = Math.min(least, values[entry]);
    if (least < Infinity) return least;
  }
  return undefined;
}

/** Gives each date without a year the one that puts it nearest to `start`. The order of day and month must be settled. */
export function addYears(scan: Scan, start: () => number | undefined, notes: string[]): void {
  for (const column of timesOf(scan).filter(({ loose }) => loose.dates.some(lacksYear))) {
    const { entries, dates } = column.loose;
    const open = [...entries.keys()].filter((at) => lacksYear(dates[at]));
    const near = start();
    if (near === undefined) throw scan.error(column, entries[open[0]], NO_YEAR);
    const years = [-1, 0, 1].map((offset) => yearOf(near) + offset);
    const mayBeYear = (date: LooseDate): boolean =>
      date.is === 'day' && years.some((year) => year % 100 === date.orYear);
    if (scan.rows.headings.length > 0 && open.every((at) => mayBeYear(dates[at])))
      throw scan.error(column, entries[open[0]], MONTH_OR_DAY);
    const chosen = new Set<number>();
    for (const at of open) {
      const [entry, date] = [entries[at], dates[at]];
      const time = column.values[entry];
      const times = years.map((year) => (date.is === 'week' ? dayOfWeek(column, date, year) : inYear(time, year)));
      const distances = times.map((other) => (Number.isNaN(other) ? Infinity : Math.abs(other - near)));
      const best = distances.lastIndexOf(Math.min(...distances));
      // A day or a week that only some years have is not looked for further off than any other.
      if (distances[best] > 186 * DAY) scan.report(column, entry, NO_SUCH_DATE);
      column.values[entry] = times[best];
      chosen.add(years[best]);
    }
    scan.throwFaults();
    const inYears = [...chosen].sort().join(' or ');
    notes.push(`Dates with no year were taken to be in ${inYears}, as near to the start as can be.`);
  }
}

function inYear(time: number, year: number): number {
  const date = new Date(time / 1000);
  return midnight(year, date.getUTCMonth() + 1, date.getUTCDate()) + time - startOfDay(time);
}
