// What systems and people write where a job has no date, or is wanted as soon as it can be.
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Scan } from '../cells/scan';
import { isCompactDate } from './coded-dates';
import { COLUMNS } from '../fields';
import type { Field } from '../options';
import { countOf, KINDS, timesOf } from '../time/measure';
import { DAY, midnight, startOfDay } from '../time/units';

const EMPTY = { kind: Kind.empty, value: NaN };
const YEAR = 366 * DAY;
/** The days from which .NET, SQL Server, spreadsheets and Unix count. */
const FIRST_DAYS = [
  midnight(1, 1, 1),
  midnight(1753, 1, 1),
  midnight(1899, 12, 30),
  midnight(1899, 12, 31),
  midnight(1900, 1, 1),
  midnight(1970, 1, 1),
];
const LAST_DAYS = [midnight(2999, 12, 31), midnight(4712, 12, 31), midnight(9999, 1, 1), midnight(9999, 12, 31)];
/** `19000101` is a placeholder too, in a list of dates like `20270318`. */
const AS_DIGITS = [0, 19_000_101, 99_991_231, 99_999_999];

const isEnd = ({ field }: Column): boolean => COLUMNS[field as Field].kind === 'end';
const isDate = (kind: number): boolean => kind >= Kind.date && kind !== Kind.bad;

/**
 * Empties the cells that say "no date", with a note, and gives the jobs that are due as soon as possible. A release or a pin that
 * is undecided or far off stays as it is, since an empty one would let the job start at once.
 */
export function clearPlaceholders(scan: Scan, start: Scan | undefined, notes: string[]): number[] {
  const times = timesOf(scan);
  const unused = unusedDays([...times, ...(start?.columns ?? [])]);
  const hasDigits = isInDigits(times);
  const asap: number[] = [];
  for (const column of times) {
    const { field, kinds, values, size, loose } = column;
    const cleared = loose.entries.filter(
      (_, at) => loose.dates[at].is === 'zeros' || (loose.dates[at].is === 'undecided' && isEnd(column)),
    );
    const isDated = countOf([column], ...KINDS.dates) > 0;
    const days = unused.filter((day) => isEnd(column) || FIRST_DAYS.includes(day));
    for (let entry = 0; (days.length > 0 || hasDigits) && entry < size; entry++) {
      const isNone = isDate(kinds[entry])
        ? days.includes(startOfDay(values[entry]))
        : hasDigits && AS_DIGITS.slice(0, isEnd(column) ? 4 : 2).includes(values[entry]);
      if (isNone) cleared.push(entry);
    }
    // A workbook's 0 in a date's format comes as a midnight with no day.
    if (isDated && column.counts[Kind.clock] > 0)
      for (let entry = 0; entry < size; entry++)
        if (kinds[entry] === Kind.clock && values[entry] === 0) cleared.push(entry);
    if (field === 'due') loose.entries.forEach((entry, at) => loose.dates[at].is === 'asap' && asap.push(entry));
    for (const entry of [...cleared, ...(field === 'due' ? asap : [])]) column.replace(entry, EMPTY);
    if (cleared.length > 0) notes.push(`Read as no ${COLUMNS[field as Field].noun}: ${scan.list(column, cleared)}.`);
    if (field === 'due' && asap.length > 0)
      notes.push(`Due at the earliest end that the job could have: ${scan.list(column, asap)}.`);
  }
  return asap;
}

/**
 * The placeholder days that the columns hold. One is a real day if another time is within a year of it, as in a list whose
 * times of day a program has put on 1 January 1900.
 */
function unusedDays(columns: readonly Column[]): number[] {
  const [held, real] = [new Set<number>(), new Set<number>()];
  const [early, late] = [FIRST_DAYS.at(-1)! + YEAR, LAST_DAYS[0] - YEAR];
  for (const { kinds, values, size } of columns.filter((column) => countOf([column], ...KINDS.dates) > 0)) {
    for (let entry = 0; entry < size; entry++) {
      const time = values[entry];
      if ((time > early && time < late) || !isDate(kinds[entry])) continue;
      const isBare = FIRST_DAYS.includes(time) || LAST_DAYS.includes(startOfDay(time));
      if (isBare) held.add(startOfDay(time));
      else for (const day of [...FIRST_DAYS, ...LAST_DAYS]) if (Math.abs(time - day) < YEAR) real.add(day);
    }
  }
  return [...held].filter((day) => !real.has(day));
}

/** Whether all numbers are dates like `20270318` or placeholders, and some are dates. */
function isInDigits(columns: readonly Column[]): boolean {
  let hasDate = false;
  for (const { kinds, values, size, unit } of columns) {
    for (let entry = 0; entry < size; entry++) {
      if (kinds[entry] !== Kind.number || AS_DIGITS.includes(values[entry])) continue;
      if (unit !== undefined || !isCompactDate(values[entry])) return false;
      hasDate = true;
    }
  }
  return hasDate;
}
