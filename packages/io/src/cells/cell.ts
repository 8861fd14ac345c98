import type { Cell } from '../options';
import { readDate } from './dates';
import { readNumber } from './numbers';
import { Kind, type Reading } from './reading';
import { readSpan } from './spans';

const NOTHING = /^(?:|n\.?\/?a\.?|#n\/a|<na>|nan|nat|null|nil|none|\\n|-+)$/;
const LONGEST = 400;

/** Lower case, with one kind of space, dash and apostrophe, and no accents or invisible characters. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]| {2}/.test(lower)) return lower.trim();
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[\u00ad\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether a cell is empty, or says so in words. */
export function isNothing(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < LONGEST && NOTHING.test(fold(cell));
}

/** Reads a number, a duration, a date or a time in any spelling that we know. `day` is the length of a day of work. */
export function readCell(cell: Cell, day?: number): Reading {
  const bad = { kind: Kind.bad, value: NaN };
  if (typeof cell === 'number') return Number.isFinite(cell) ? { kind: Kind.number, value: cell + 0 } : bad;
  const trimmed = cell.trim();
  // "1S" is a slip for 15 more often than it is one second.
  if (trimmed.length > LONGEST || /^\d+S$/.test(trimmed)) return bad;
  const text = fold(trimmed).replace(/^'/, '');
  if (NOTHING.test(text)) return { kind: Kind.empty, value: NaN };
  const date = text.length > 2 ? readDate(text) : null;
  if (date) return date;

  const negative = /^- ?(.+)$|^\((.+)\)$|^([\d.,]+)-$/.exec(text);
  const size = negative ? (negative[1] ?? negative[2] ?? negative[3]) : text.replace(/^\+ ?/, '');
  const reading = readNumber(size) ?? readSpan(size, day);
  if (!reading || !Number.isFinite(reading.value)) return bad;
  if (!negative) return reading;
  return { ...reading, value: 0 - reading.value, other: reading.other && -reading.other };
}
