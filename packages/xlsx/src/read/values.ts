import type { Cell } from '@duefront/io';
import { DAY_MS } from '../days';
import { damaged } from './archive';
import type { NumberFormat } from './number-formats';
import { unescaped } from './strings';
import { isTrue } from './xml';

/** The time of the number 0 in each of the two date systems. */
export const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** A time or a duration without a date is stored as a date just after day zero. */
const LONGEST_DURATION = 366 * DAY_MS;
const END_OF_DATES = Date.UTC(10_000, 0, 1);

/** What the cells of all sheets refer to. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly zero: number;
}

/** A cell as the file has it. `text` is undefined if it has no value at all. */
export interface StoredCell {
  readonly type: string;
  readonly format: NumberFormat;
  hasFormula: boolean;
  text?: string;
}

/** Errors such as `#REF!` and formulas that were never calculated are text: empty, they would mean "never late". */
export function valueOf({ type, format, hasFormula, text }: StoredCell, { strings, zero }: Shared): Cell | Date {
  const isText = type === 'str' || type === 'inlineStr';
  // A formula whose result is empty text has been calculated.
  if (hasFormula && (isText ? text === undefined : !text)) return 'formula with no saved value';
  if (!text) return '';
  if (isText) return unescaped(text);
  if (type === 'b') return String(isTrue(text));
  if (type === 'd') return isoValue(text.trim(), format, zero);
  if (type === 's') {
    if (strings[+text] === undefined) throw damaged('a cell refers to a text that is missing');
    return strings[+text];
  }
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) return text;
  return format.shows === 'number' ? value : timeValue(value * DAY_MS, format, zero);
}

/** A date or a time that is stored as ISO 8601. A sheet knows no zones, and shows `08:00Z` as 08:00. */
function isoValue(text: string, format: NumberFormat, zero: number): Cell | Date {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::[\d.]+)?)Z?$/.exec(text) ?? [];
  const sinceZero = Date.parse(`${day ?? '1970-01-01'}T${time}Z`) - (day ? zero : 0);
  return time && !Number.isNaN(sinceZero) ? timeValue(sinceZero, format, zero) : text;
}

function timeValue(sinceZero: number, { shows, fractions }: NumberFormat, zero: number): Cell | Date {
  // A fraction of a day does not hold a time exactly: 08:05 may come as 08:04:59.999.
  const step = fractions ? 1 : 1000;
  const length = Math.round(sinceZero / step) * step;
  if (!(Math.abs(zero + length) < END_OF_DATES)) return 'date out of range';
  if (shows === 'elapsed' || Math.abs(length) <= LONGEST_DURATION) return clockText(length);
  const date = new Date(zero + length);
  return shows === 'day' ? date.toISOString().split('T')[0] : date;
}

/** `25:30:00`, or `00:01:30.500`. */
function clockText(milliseconds: number): string {
  const size = Math.abs(milliseconds);
  const hours = String(Math.floor(size / 3_600_000)).padStart(2, '0');
  const rest = new Date(size).toISOString().slice(-11, size % 1000 === 0 ? -5 : -1);
  return `${milliseconds < 0 ? '-' : ''}${hours}${rest}`;
}
