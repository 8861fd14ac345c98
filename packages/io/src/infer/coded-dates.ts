import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Scan } from '../cells/scan';
import { countOf, isLength, timesOf } from '../time/measure';
import { DAY, midnight, SECOND } from '../time/units';

/** A way to write dates as numbers. Its range is the years around now, so that few plain lists fall into it. */
interface Code {
  readonly name: string;
  readonly least: number;
  readonly most: number;
  readonly kind: Kind;
  /** NaN for a number that is no date. */
  readonly decode: (value: number) => number;
}

const COMPACT: Code = {
  name: 'dates like 20261231',
  least: 19_900_101,
  most: 20_991_231,
  kind: Kind.date,
  decode: (value) =>
    Number.isInteger(value) ? midnight(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100) : NaN,
};
const SERIAL: Code = {
  name: "a spreadsheet's dates",
  least: 40_000,
  most: 55_000,
  kind: Kind.wall,
  decode: (days) => Math.round(((days - 25_569) * DAY) / SECOND) * SECOND,
};
const UNIX: readonly Code[] = [
  {
    name: 'Unix time in seconds',
    least: 1.2e9,
    most: 2.6e9,
    kind: Kind.instant,
    decode: (s) => Math.round(s * SECOND),
  },
  {
    name: 'Unix time in milliseconds',
    least: 1.2e12,
    most: 2.6e12,
    kind: Kind.instant,
    decode: (ms) => Math.round(ms * 1000),
  },
];

/**
 * Turns a list's times into dates if every one of them is a date written as a number. Days or seconds since an epoch
 * count as that only where the durations have a unit and these numbers have none; elsewhere they make a valid plain list.
 */
export function decodeDates(scan: Scan, hasUnit: boolean, notes: string[]): void {
  const times = timesOf(scan);
  if (countOf(times, Kind.number) === 0 || times.some(({ unit }) => unit !== undefined)) return;
  const code = [COMPACT, SERIAL, ...UNIX].find((candidate) => times.every((column) => fits(column, candidate)));
  if (!code) return;
  const timed = scan.columns.some((column) => isLength(column) && (column.unit !== undefined || column.units.size > 0));
  if (code !== COMPACT && (hasUnit || !timed)) {
    if (code === SERIAL)
      notes.push(`The times were read as plain numbers. If they are ${code.name}, format them as dates.`);
    return;
  }
  notes.push(`The times were read as ${code.name}. If they are plain numbers, put their unit in their headings.`);
  for (const { kinds, values, counts, offsets, size } of times) {
    const wholeDays = code === SERIAL && values.subarray(0, size).every((value) => !(value % 1 > 0));
    const kind = wholeDays ? Kind.date : code.kind;
    for (let entry = 0; entry < size; entry++) {
      if (kinds[entry] === Kind.number) [kinds[entry], values[entry]] = [kind, code.decode(values[entry])];
    }
    if (kind === Kind.instant) offsets.add(0);
    counts[kind] += counts[Kind.number];
    counts[Kind.number] = 0;
  }
}

function isCoded(value: number, { least, most, decode }: Code): boolean {
  return value >= least && value <= most && decode(value) > 0;
}

export const isCompactDate = (value: number): boolean => isCoded(value, COMPACT);

function fits({ kinds, values, size }: Column, code: Code): boolean {
  for (let entry = 0; entry < size; entry++)
    if (kinds[entry] === Kind.number && !isCoded(values[entry], code)) return false;
  return true;
}
