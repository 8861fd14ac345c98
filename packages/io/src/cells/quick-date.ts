// The hot path for dates in digits. It agrees with `readDate` wherever it gives an answer, and allocates nothing.
import { HOUR, midnight, MINUTE, SECOND } from '../time/units';
import { Kind, type Reading } from './reading';

const reading: Reading = {
  kind: Kind.date,
  value: 0.5,
  other: undefined,
  shows: undefined,
  offset: undefined,
  dotted: false,
};
let at = 0;
let end = 0;

/** The number at the cursor, which moves past it; NaN unless it has from `least` to `most` digits. */
function digits(text: string, least: number, most: number): number {
  const from = at;
  let value = 0;
  for (; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  return at - from >= least && at - from <= most ? value : NaN;
}

/** Moves past `character` if it is at the cursor. */
function skip(text: string, character: string): boolean {
  if (at >= end || text[at] !== character) return false;
  at++;
  return true;
}

/**
 * Reads `2026-03-13T09:05:00.5+01:00` or `3/13/2026 9:05 AM`, and their shorter forms, from part of a text.
 * Null for anything else. The reading is valid until the next call.
 */
export function quickDate(text: string, from: number, to: number): Reading | null {
  at = from;
  end = to;
  const first = digits(text, 1, 4);
  const width = at - from;
  const mark = text[at++];
  if (mark !== '-' && mark !== '/' && mark !== '.') return null;
  const second = digits(text, 1, 2);
  if (!skip(text, mark) || width === 3) return null;
  const third = width === 4 ? digits(text, 1, 2) : digits(text, 4, 4);
  const dayFirst = width === 4 ? midnight(first, second, third) : midnight(third, second, first);
  const monthFirst = width === 4 ? dayFirst : midnight(third, first, second);

  reading.kind = Kind.date;
  reading.offset = undefined;
  reading.dotted = mark === '.';
  const time = at === end ? 0 : timeOfDay(text);
  reading.value = (Number.isNaN(dayFirst) ? monthFirst : dayFirst) + time;
  reading.other = Math.abs(dayFirst - monthFirst) > 0 ? monthFirst + time : undefined;
  reading.shows = Number.isNaN(dayFirst) ? 'mdy' : Number.isNaN(monthFirst) ? 'dmy' : undefined;
  return at === end && !Number.isNaN(reading.value) ? reading : null;
}

/** From midnight, less any offset; NaN if it cannot be read. Sets the reading's kind and offset. */
function timeOfDay(text: string): number {
  if (!skip(text, ' ') && !skip(text, 'T')) return NaN;
  let hours = digits(text, 1, 2);
  const minutes = skip(text, ':') ? digits(text, 2, 2) : NaN;
  let micros = 0;
  if (skip(text, ':')) {
    micros = digits(text, 2, 2) * SECOND;
    const point = at;
    if (skip(text, '.')) micros += digits(text, 1, 6) * 10 ** (7 - (at - point));
  }
  reading.kind = Kind.wall;
  let offset = 0;
  if (skip(text, ' ')) {
    const late = skip(text, 'P');
    if (!(late || skip(text, 'A')) || !skip(text, 'M') || hours > 12) return NaN;
    hours = (hours % 12) + (late ? 12 : 0);
  } else if (at < end) {
    reading.offset = offset = skip(text, 'Z') ? 0 : offsetFromUtc(text);
    reading.kind = Kind.instant;
  }
  return hours < 24 && minutes < 60 && micros < MINUTE ? hours * HOUR + minutes * MINUTE + micros - offset : NaN;
}

function offsetFromUtc(text: string): number {
  const sign = skip(text, '+') ? 1 : skip(text, '-') ? -1 : NaN;
  const hours = digits(text, 2, 2);
  const minutes = skip(text, ':') ? digits(text, 2, 2) : NaN;
  return hours < 24 && minutes < 60 ? sign * (hours * HOUR + minutes * MINUTE) + 0 : NaN;
}
