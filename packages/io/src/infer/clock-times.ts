// Times on a clock that could be misread: `1:30` that is minutes, `0850` with no colon, a week's number, and a night that passes midnight.
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Scan } from '../cells/scan';
import { quote, quoteAll } from '../errors';
import { firstRows, isBlank, mapRows, type Rows } from '../formats/rows';
import { fieldsOfKind } from '../fields';
import type { Cell, Field } from '../options';
import { timesOf } from '../time/measure';
import { isoClock } from '../time/ruler';
import { SECOND, WEEK } from '../time/units';
import { JOB_WORDS, meaningOf } from './headings';

const MINUTES_AND_SECONDS = /(?<![a-z:])m(?:m|in)?:s(?:s|ec)?\b/i;
const HOURS_AND_MINUTES = /(?<![a-z])hhmm(?![a-z])/i;
export const DIGITS = /^\s*([0-2]?\d)([0-5]\d)\s*$/;
const HOUR_SECONDS = 3600;

function withHours(cell: Cell): Cell {
  if (typeof cell === 'number') return cell;
  return cell.replace(/^\s*(\d+):([0-5]\d(?:[.,]\d+)?)\s*$/, (_, minutes: string, seconds: string) => {
    return `${Math.floor(+minutes / 60)}:${String(+minutes % 60).padStart(2, '0')}:${seconds}`;
  });
}

/** A spreadsheet drops the zeros of 0005. */
export function withColon(cell: Cell): Cell {
  return /^\s*\d{1,4}\s*$/.test(String(cell)) ? String(cell).trim().padStart(4, '0').replace(/\d\d$/, ':$&') : cell;
}

/** Under a heading with `mm:ss`, `1:30` is given its hours. Under one with `hhmm`, `0850` is given its colon. */
export function withWholeClocks(rows: Rows, positions: Partial<Record<Field, number>>): Rows {
  const [lengths, times] = [fieldsOfKind('length'), [...fieldsOfKind('start', 'end'), 'from', 'to'] as const].map(
    (fields) => fields.map((field) => positions[field]),
  );
  // A list's times are all of one kind, so one such heading speaks for them all.
  const hasDigits = times.some((at) => HOURS_AND_MINUTES.test(rows.headings[at ?? -1] ?? ''));
  const changes = rows.headings.map((heading, at) => {
    if (lengths.includes(at) && MINUTES_AND_SECONDS.test(heading)) return withHours;
    if (times.includes(at)) return hasDigits && !meaningOf(heading, JOB_WORDS).unit ? withColon : undefined;
    return lengths.includes(at) && HOURS_AND_MINUTES.test(heading) ? withColon : undefined;
  });
  return changes.some(Boolean) ? mapRows(rows, (cells) => cells.map((cell, at) => changes[at]?.(cell) ?? cell)) : rows;
}

/**
 * For a list of plain numbers that may be times of day. A leading zero suggests that; so do many different numbers that all
 * end below 60, which is a chance of 0.6 for each.
 */
export function clockDigitNotes(scan: Scan): string[] {
  const { rows } = scan;
  const times = timesOf(scan).filter(({ unit, counts }) => unit === undefined && counts[Kind.number] > 0);
  const cells = firstRows(rows, 200).flatMap((row) =>
    times.map(({ position }) => String(row[position] ?? '')).filter((cell) => !isBlank(cell)),
  );
  if (!cells.every((cell) => DIGITS.test(cell))) return [];
  const example =
    cells.find((cell) => /^\s*0[1-9]\d\d/.test(cell)) ??
    (new Set(cells.map((cell) => +cell % 100)).size >= 10 ? cells[0] : undefined);
  if (example === undefined) return [];
  const headings = quoteAll(times.map(({ position }) => rows.headings[position]));
  return [
    `${quote(example)} was read as the number ${+example}. If it is the time ${withColon(example)}, write the times so, or add "(hhmm)" to ${headings}.`,
  ];
}

/** For a list of plain numbers, where 10 under "Due week" is ten weeks from 0. */
export function weekNumberNotes(scan: Scan): string[] {
  const headings = timesOf(scan)
    .filter(({ unit, counts }) => unit === WEEK && counts[Kind.number] > 0)
    .map(({ position }) => scan.rows.headings[position])
    .filter((heading) => !/weeks|wks|wochen|semanas|semaines/i.test(heading));
  if (headings.length === 0) return [];
  return [
    `The numbers under ${quoteAll(headings)} were read as so many weeks from 0. If they are calendar weeks, write them as "2027-W10".`,
  ];
}

/** For a list of times of day, where one that is meant for after midnight comes a whole day too early. */
export function overnightNotes(scan: Scan, start: Column | undefined): string[] {
  const times = timesOf(scan);
  const release = times.find(({ field }) => field === 'release');
  const note = ({ values }: Column, entry: number, doubt: string): string[] => {
    const [today, tomorrow] = [0, 24].map((hours) =>
      isoClock((values[entry] + hours * HOUR_SECONDS) * SECOND).replace(/(?<=:\d\d):00$/, ''),
    );
    return [
      `All times are on one day, so ${today} in ${scan.describe(entry)} ${doubt}. If it is on the next day, write ${tomorrow}, or give dates.`,
    ];
  };
  for (const column of release ? times.filter(({ field }) => field === 'due' || field === 'deadline') : []) {
    const entry = column.values.subarray(0, column.size).findIndex((time, job) => time < release!.values[job]);
    if (entry >= 0) return note(column, entry, "comes before that job's release");
  }
  // Or the list has times in the small hours and in the evening, and half a day without any between them.
  const hours = new Set<number>();
  for (const { values, size } of start ? [...times, start] : times)
    for (let entry = 0; entry < size; entry++)
      if (values[entry] >= 0) hours.add(Math.floor(values[entry] / HOUR_SECONDS));
  const sorted = [...hours].sort((a, b) => a - b);
  const morning = sorted.find((hour, at) => sorted[at + 1] - hour > 11);
  if (morning === undefined || sorted.at(-1)! >= 24) return [];
  for (const column of times) {
    const entry = column.values.subarray(0, column.size).findIndex((time) => time < (morning + 1) * HOUR_SECONDS);
    if (entry >= 0 && column.values[entry] > 0) return note(column, entry, 'comes long before those of the evening');
  }
  return [];
}
