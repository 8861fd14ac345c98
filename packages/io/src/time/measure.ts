import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import { type Fault, MOST_FAULTS, type Scan } from '../cells/scan';
import { fieldsOfKind } from '../fields';
import type { AxisKind } from './ruler';
import { convert, DAY, SECOND } from './units';
import { isRepeated, toInstant, toWall, type Zone } from './zone';

/** Fields for which a date without a time means the end of that day. */
export const ENDS = [...fieldsOfKind('end'), 'to', 'end'];
/** Fields that may be empty. */
const OPTIONAL: readonly string[] = [...fieldsOfKind('start', 'end'), 'changeover', 'setup', 'wait', 'remaining'];

export const KINDS: Readonly<Record<AxisKind, readonly Kind[]>> = {
  numbers: [Kind.number, Kind.span],
  times: [Kind.clock],
  dates: [Kind.date, Kind.wall, Kind.instant],
};
const LENGTHS: readonly Kind[] = [Kind.number, Kind.span, Kind.clock];

const EXPECTED: Readonly<Record<AxisKind, { noun: string; example: string }>> = {
  numbers: { noun: 'a number', example: 'a number, such as 90 or 1.5' },
  times: { noun: 'a time of day', example: 'a time such as 17:30' },
  dates: { noun: 'a date', example: 'a date that exists, such as 2026-12-31 or 2026-12-31 17:30' },
};

const LENGTH_FIELDS: readonly string[] = [...fieldsOfKind('length'), 'lateness'];

export const isLength = ({ field }: Column): boolean => LENGTH_FIELDS.includes(field);

/** The columns that hold points in time, and not lengths. */
export const timesOf = ({ columns }: Scan): Column[] => columns.filter((column) => !isLength(column));

export function countOf(columns: readonly Column[], ...kinds: readonly Kind[]): number {
  return columns.reduce((total, { counts }) => kinds.reduce<number>((sum, kind) => sum + counts[kind], total), 0);
}

/** Reports the cells that cannot stand on an axis of this kind, and throws if there are any. */
export function checkKinds(scan: Scan, axis: AxisKind): void {
  for (const column of scan.columns) {
    const { field, kinds, size } = column;
    const allowed = [...(isLength(column) ? LENGTHS : KINDS[axis]), ...(OPTIONAL.includes(field) ? [Kind.empty] : [])];
    if (countOf([column], ...allowed) < size) {
      for (let entry = 0, found = 0; entry < size && found < MOST_FAULTS; entry++) {
        if (allowed.includes(kinds[entry] as Kind)) continue;
        scan.report(column, entry, wrongKind(column, kinds[entry], axis));
        found++;
      }
    }
    if (field === 'duration' || field === 'setup') checkSigns(scan, column, NEGATIVE);
    if (field === 'changeover') checkSigns(scan, column, NEGATIVE_CHANGEOVER);
    if (field === 'wait') checkSigns(scan, column, NEGATIVE_WAIT);
    if (field === 'remaining') checkSigns(scan, column, NEGATIVE_REMAINING);
  }
  scan.throwFaults();
}

function checkSigns(scan: Scan, column: Column, fault: Fault): void {
  const { values, kinds, size } = column;
  for (let entry = 0, found = 0; entry < size && found < MOST_FAULTS; entry++) {
    if (!(values[entry] < 0 && kinds[entry] < Kind.date)) continue;
    scan.report(column, entry, fault);
    found++;
  }
}

const NEGATIVE: Fault = {
  code: 'negative-duration',
  problem: (found) => `a duration cannot be negative, found ${found}`,
  remedy: 'Enter how long the job takes, or delete the row',
};

const NEGATIVE_CHANGEOVER: Fault = {
  code: 'negative-changeover',
  problem: (found) => `a changeover cannot be negative, found ${found}`,
  remedy: 'Enter how long it takes, or 0',
};

const NEGATIVE_WAIT: Fault = {
  code: 'negative-wait',
  problem: (found) => `a wait cannot be negative, found ${found}`,
  remedy: 'Enter how long the jobs after this one must wait, or 0',
};

const NEGATIVE_REMAINING: Fault = {
  code: 'negative-duration',
  problem: (found) => `a remaining time cannot be negative, found ${found}`,
  remedy: 'Enter how long the job still takes, or 0 if it is done',
};

function wrongKind(column: Column, kind: number, axis: AxisKind): Fault {
  if (column.field === 'duration' && kind === Kind.empty) {
    const problem = (found: string): string => `a job needs a duration, found ${found}`;
    return { code: 'missing-duration', problem, remedy: NEGATIVE.remedy };
  }
  const { noun, example } =
    isLength(column) && axis !== 'numbers'
      ? { noun: 'a duration', example: 'a duration such as 90 min, 1.5h or 1:30' }
      : EXPECTED[isLength(column) ? 'numbers' : axis];
  const mixed = kind !== Kind.bad && kind !== Kind.empty && !isLength(column);
  return {
    code: mixed
      ? 'mixed-times'
      : axis === 'numbers'
        ? 'not-a-number'
        : isLength(column)
          ? 'not-a-duration'
          : 'not-a-date',
    problem: (found) => `expected ${noun}${mixed ? " like the job list's other times" : ''}, found ${found}`,
    remedy: `Enter ${example}`,
  };
}

export const NEEDS_ZONE: Fault = {
  code: 'needs-time-zone',
  problem: (found) => `some times have an offset from UTC and some have none, as with ${found}`,
  remedy: 'Say which time zone the plain times are in',
  setting: { option: 'timeZone', choices: [] },
};

/** Rewrites the dates of a scan as instants, or as wall-clock times if there is no zone. A day ends at `endOfDay`. */
export function resolveDates(scan: Scan, zone: Zone | null, notes: string[], endOfDay = DAY): void {
  let repeated = Infinity;
  for (const column of scan.columns) {
    const { kinds, values, size } = column;
    if (!zone && column.counts[Kind.instant] > 0) throw scan.error(column, column.find(Kind.instant), NEEDS_ZONE);
    if (column.counts[Kind.date] + (zone ? column.counts[Kind.wall] : 0) === 0) continue;
    const dayLength = ENDS.includes(column.field) ? endOfDay : 0;
    for (let entry = 0; entry < size; entry++) {
      if (kinds[entry] === Kind.date) values[entry] = toInstant(zone, values[entry] + dayLength);
      if (kinds[entry] !== Kind.wall || !zone) continue;
      const instant = toInstant(zone, values[entry]);
      if (toWall(zone, instant) !== values[entry]) scan.report(column, entry, skipped(zone));
      else if (entry < repeated && isRepeated(zone, instant)) repeated = entry;
      values[entry] = instant;
    }
  }
  scan.throwFaults();
  if (repeated === Infinity) return;
  notes.push(`The clock change repeats a time in ${scan.describe(repeated)}. Such times were read as the earlier one.`);
}

function skipped({ name }: Zone): Fault {
  return {
    code: 'skipped-time',
    problem: (found) => `there is no ${found} in ${name}, because the clocks go forward then`,
    remedy: 'Enter a time before or after the change',
  };
}

/** How to turn cells into numbers. Lengths are in microseconds. */
export interface Scale {
  readonly origin: number;
  /** The unit of a bare number whose heading has none. */
  readonly bare: number;
  /** The unit of the numbers that come out. */
  readonly per: number;
}

/** Rewrites a column whose dates are resolved as numbers on one scale. An empty cell becomes `none`. */
export function measure(column: Column, { origin, bare, per }: Scale, none = NaN): Float64Array {
  const { kinds, size, counts, unit = bare } = column;
  const values = column.values.subarray(0, size);
  if (counts[Kind.number] === size && unit === per) return values;
  for (let entry = 0; entry < size; entry++) {
    const kind = kinds[entry];
    if (kind >= Kind.date) values[entry] = (values[entry] - origin) / per;
    else if (kind === Kind.empty) values[entry] = none;
    else values[entry] = convert(values[entry], kind === Kind.number ? unit : SECOND, per);
  }
  return values;
}
