// The option `day`: how long a day in a duration is.
import { readCell } from '../cells/cell';
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import { quote, ReadError } from '../errors';
import type { Suggestion } from '../infer/unused-columns';
import { DAY, SECOND, workingLength } from '../time/units';

/** In microseconds. A bare number is hours. */
export function parseDay(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const { kind, value } = readCell(text);
  const length = Math.round(value * (kind === Kind.number ? 3600 : 1)) * SECOND;
  if (kind < Kind.date && length > 0 && length <= DAY) return length;
  const setting = { option: 'day', choices: [] } as const;
  throw new ReadError('bad-option', `${quote(text)} is not the length of a day of work`, 'Give up to 24 hours', {
    setting,
  });
}

/** Gives a column whose bare numbers are days or weeks those of work. `bare` is their unit if its heading has none. */
export function useWorkingDays(column: Column, bare: number | undefined): void {
  const unit = column.unit ?? bare;
  if (unit && unit >= DAY && column.day) column.unit = workingLength(unit, column.day);
}

/** What to say where days of work and days on the clock may be mixed up. */
export function suggestDay(
  lengths: Column,
  bare: number | undefined,
  hasShifts: boolean,
  isDated: boolean,
): Suggestion[] {
  if (lengths.day) {
    const note = 'There are no shifts, so days of work follow each other around the clock.';
    return isDated && !hasShifts && lengths.day < DAY ? [{ note, setting: { option: 'shifts', choices: [] } }] : [];
  }
  const longest = Math.max(lengths.counts[Kind.number] > 0 ? (lengths.unit ?? bare ?? 0) : 0, ...lengths.units);
  const note = 'A day in a duration is 24 hours of work. If it is a working day, say how long that is.';
  return longest >= DAY && (hasShifts || isDated) ? [{ note, setting: { option: 'day', choices: [] } }] : [];
}
