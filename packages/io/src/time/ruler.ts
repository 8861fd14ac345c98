import type { TimeAxis, TimeUnit } from '@duefront/core';
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote, ReadError } from '../errors';
import { DAY, midnight, SECOND, startOfDay, UNIT_LENGTH } from './units';
import { formatOffset, loadZone, toInstant, toWall, type Zone } from './zone';

/** What a list's times are: plain numbers, times of one day, or dates. */
export type AxisKind = 'numbers' | 'times' | 'dates';

/** An axis, ready for arithmetic. */
export interface Ruler {
  readonly kind: AxisKind;
  readonly unit?: TimeUnit;
  /** The instant of 0, or its wall-clock time where there is no zone. */
  readonly origin: number;
  readonly zone: Zone | null;
}

const MIDNIGHT = '00:00:00';
export const END_OF_DATES = midnight(10_000, 1, 1);

export async function rulerOf({ unit, origin, timeZone: name }: TimeAxis): Promise<Ruler> {
  if (origin === undefined) return { kind: 'numbers', unit, origin: 0, zone: null };
  const { kind, value, offset } = readCell(origin);
  unit ??= 'minutes';
  if (kind === Kind.clock) return { kind: 'times', unit, origin: value * SECOND, zone: null };
  if (kind !== Kind.date && kind !== Kind.wall && kind !== Kind.instant) {
    throw new ReadError('bad-option', `found ${quote(origin)}`, 'Give an ISO 8601 date', {
      place: { field: 'origin' },
    });
  }
  name ??= offset === undefined ? undefined : formatOffset(offset);
  const zone = name === undefined ? null : await loadZone(name);
  return { kind: 'dates', unit, origin: kind === Kind.instant ? value : toInstant(zone, value), zone };
}

export function axisOf({ kind, unit, origin, zone }: Ruler): TimeAxis {
  if (kind === 'numbers') return unit ? { unit } : {};
  if (kind === 'times') return { unit, origin: MIDNIGHT };
  return { unit, origin: isoDate(origin, zone), ...(zone && { timeZone: zone.name }) };
}

/** A time on the axis in microseconds. Centuries away, the last of those digits would be noise. */
export function instantOf({ origin, unit = 'minutes' }: Ruler, time: number): number {
  const micros = time * UNIT_LENGTH[unit];
  return origin + (Math.abs(micros) < 2 ** 51 ? Math.round(micros) : Math.round(micros / 1000) * 1000);
}

const two = (value: number): string => (value < 10 ? `0${value}` : String(value));

/** `09:05:00`, with any fraction of a second. Hours go past 24. */
export function isoClock(micros: number): string {
  if (micros < 0) return `-${isoClock(-micros)}`;
  const seconds = Math.floor(micros / SECOND);
  const fraction = micros - seconds * SECOND;
  const decimals = fraction === 0 ? '' : `.${String(fraction).padStart(6, '0').replace(/0+$/, '')}`;
  return `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}${decimals}`;
}

// Schedules come in order of time, so the last day and offset are nearly always the next ones too.
let last = { day: NaN, date: '', offset: NaN, suffix: '' };

/** `2026-03-29T03:30:00`, with the zone's offset if there is a zone. */
export function isoDate(instant: number, zone: Zone | null): string {
  const wall = toWall(zone, instant);
  const offset = wall - instant;
  // The end of 9999-12-31, which some systems write for "never", is 24:00 of that day.
  const day = wall === END_OF_DATES ? wall - DAY : startOfDay(wall);
  if (day !== last.day || offset !== last.offset) {
    const date = new Date(Math.max(-8e15, Math.min(day / 1000, 8e15))).toISOString().slice(0, -13);
    last = { day, date, offset, suffix: formatOffset(offset) };
  }
  return `${last.date}${isoClock(wall - day)}${!zone ? '' : zone.name === 'UTC' ? 'Z' : last.suffix}`;
}
