// Cells that stand for a date, but mean something only beside the rest of their list.
import { DAY, midnight, WEEK, weekday } from '../time/units';
import { fold } from './cell';
import { readDate, WEEKDAY } from './dates';
import type { Reading } from './reading';

export type LooseDate =
  /** `00.00.0000`, and a word such as `TBD`. */
  | { readonly is: 'zeros' | 'undecided' | 'asap' }
  /** An ISO week, and perhaps a day of it from 1 for Monday. */
  | { readonly is: 'week'; readonly week: number; readonly year?: number; readonly day?: number }
  /** A day with no year, read as in `LEAP_YEAR`. In `Mar-27` the number may also be a year. */
  | { readonly is: 'day'; readonly reading: Reading; readonly orYear?: number };

/** It has every day that any year has. */
export const LEAP_YEAR = 2000;

/** All zeros, or the day 0 of January 1900 that a spreadsheet shows for the number 0. */
const ZEROS = /^(?:0+([-/.])0+\1 ?0+|(?:0?0[-/.](?:0?1|jan)|0?1[-/]0?0)[-/.](?:19)?00|1900-01-00)(?:[ t][0:.]+z?)?$/;
const UNDECIDED = /^(?:t\.?b\.?[dca]\.?|\?+|unknown|no date|not set|open|offen|a definir|未定|待定)$/;
const ASAP = /^(?:a\.?s\.?a\.?p\.?|as soon as possible|immediate(?:ly)?|sofort|尽快|至急|срочно)!*$/;

const WEEK_WORD = String.raw`(?:[kc]?w|wk|week|woche|semana|semaine|sem)\.?`;
const YEAR_WEEK = new RegExp(String.raw`^(\d{4})[-/ ]?${WEEK_WORD} ?(\d\d?)(?:-?([1-7]))?$`);
const WEEK_YEAR = new RegExp(String.raw`^(?:${WEEK_WORD}[- ]?(\d\d?)|(\d\d?)\. ?kw)(?:(?:[-/.,] ?| )(\d{4}|\d\d))?$`);

/** The day and month that a text begins with, and how the year is put in. */
const WITHOUT_YEAR: readonly (readonly [RegExp, string])[] = [
  [/^\d\d?(?:st|nd|rd|th|\.)?[-/ ]?(?:de |of )?[a-z]{3,}\.?/, `$& ${LEAP_YEAR}`],
  [/^[a-z]{3,}\.?[-/ ]\d\d?(?:st|nd|rd|th)?(?![\d:])/, `$& ${LEAP_YEAR}`],
  [/^\d\d?\/\d\d?(?![\d/])/, `$&/${LEAP_YEAR}`],
  [/^\d\d?\.\d\d?\.(?!\d)/, `$&${LEAP_YEAR}`],
  [/^\d\d?月\d\d?日/, `${LEAP_YEAR}年$&`],
];

/** For a cell that `readCell` cannot read. */
export function readLooseDate(cell: string): LooseDate | undefined {
  if (cell.length > 40) return undefined;
  const text = fold(cell);
  const is = ZEROS.test(text) ? 'zeros' : UNDECIDED.test(text) ? 'undecided' : ASAP.test(text) ? 'asap' : undefined;
  if (is) return { is };
  let match = YEAR_WEEK.exec(text);
  if (match) return { is: 'week', year: +match[1], week: +match[2], day: +match[3] || undefined };
  if ((match = WEEK_YEAR.exec(text))) {
    const year = match[3] ? +match[3].padStart(4, '20') : undefined;
    return { is: 'week', week: +(match[1] ?? match[2]), year };
  }
  const date = text.replace(WEEKDAY, '');
  const [pattern, withYear] = WITHOUT_YEAR.find(([start]) => start.test(date)) ?? [];
  const reading = pattern && readDate(date.replace(pattern, withYear!));
  return reading ? { is: 'day', reading, orYear: Number(/^[a-z]+-(\d\d)$/.exec(text)?.[1]) } : undefined;
}

/** The Monday of an ISO week, or NaN if the year has no such week. The first week is the one with 4 January. */
export function mondayOf(year: number, week: number): number {
  const first = (of: number): number => midnight(of, 1, 4) - weekday(midnight(of, 1, 4)) * DAY;
  const monday = first(year) + (week - 1) * WEEK;
  return week >= 1 && monday < first(year + 1) ? monday : NaN;
}
