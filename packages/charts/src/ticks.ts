import type { Instance, TimeUnit } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import { ticks as roundNumbers } from 'd3-array';
import { utcTicks } from 'd3-time';

/** A labelled place on an axis. `note` goes on a second line: the day under a time. */
export interface AxisTick {
  readonly value: number;
  readonly label: string;
  readonly note?: string;
}

/** How a chart writes times. The `Clock` of `@duefront/io` is one. All numbers are in the instance's own units. */
export interface TimeLabels {
  /** May leave out what `time` shares with `near`, such as the day. */
  time(time: number, near?: number): string;
  /** For a due date or a deadline, if that is written otherwise. */
  limit?(time: number): string;
  duration(duration: number): string;
  /** With `dates` or `times` (of day), ticks fall on hours, midnights and months. That needs `unit` and `wall`. */
  readonly kind?: 'numbers' | 'times' | 'dates';
  /** Where times are plain numbers, the axes name it. */
  readonly unit?: TimeUnit;
  /** What a clock on the wall reads at `time`, in milliseconds since 1970 as if it were UTC. */
  wall?(time: number): number;
}

/** A time in the caller's units as ticks, not rounded: a view may begin between two. */
export function inTicks(instance: Instance, time: number): number {
  return (time * instance.tick.denominator) / instance.tick.numerator;
}

/** Ties times to a clock on the wall. */
interface WallClock {
  readonly toWall: (time: number) => number;
  readonly fromWall: (wall: number, near: number) => number;
  readonly unitSeconds: number;
  readonly timesOnly: boolean;
}

/** Undefined where times are plain numbers. */
export function wallClock(labels: TimeLabels): WallClock | undefined {
  const { kind = 'numbers', unit = 'minutes' } = labels;
  if (kind === 'numbers' || !labels.wall) return undefined;
  const toWall = labels.wall.bind(labels);
  const unitSeconds = UNIT_SECONDS[unit];
  const towards = (wall: number, time: number): number => time + (wall - toWall(time)) / (1000 * unitSeconds);
  // The second step corrects for a change of the clocks between `near` and the answer.
  return {
    toWall,
    fromWall: (wall, near) => towards(wall, towards(wall, near)),
    unitSeconds,
    timesOnly: kind === 'times',
  };
}

/** Up to 12 digits, with a true minus sign, and in groups from 10,000 up. The same in every locale. */
export function numberLabel(value: number): string {
  const size = Math.abs(value);
  const [whole, fraction] = String(size < 1e11 ? Number(size.toPrecision(12)) : size).split('.');
  const grouped = size < 1e4 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return `${value < 0 ? '−' : ''}${grouped}${fraction ? `.${fraction}` : ''}`;
}

export const PLAIN_LABELS: TimeLabels = { time: numberLabel, duration: numberLabel };

export function durationLabel(labels: TimeLabels, duration: number): string {
  return labels.duration(duration).replace(/^-/, '−');
}

/** About `count` round numbers in [from, to]. */
export function numberTicks(from: number, to: number, count: number): AxisTick[] {
  const values = roundNumbers(from, to, count);
  return values.map((value) => ({ value, label: numberLabel(value) }));
}

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;
const ROUND_SECONDS = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/** Ticks for lengths of time: beside dates they are round minutes, hours or days. */
export function durationTicks(labels: TimeLabels, from: number, to: number, count: number): AxisTick[] {
  const clock = wallClock(labels);
  if (!clock) return numberTicks(from, to, count);
  const { unitSeconds } = clock;
  const wanted = ((to - from) * unitSeconds) / count;
  const step = ROUND_SECONDS.find((seconds) => seconds >= 0.8 * wanted) ?? DAY;
  const steps = numberTicks(
    (from * unitSeconds) / step,
    (to * unitSeconds) / step,
    step === DAY ? count : (wanted * count) / step,
  );
  return steps
    .filter(({ value }) => Number.isInteger(value))
    .map(({ value }) => (value * step) / unitSeconds)
    .map((value) => ({ value, label: value === 0 ? '0' : durationLabel(labels, value) }));
}

/** Whether `timeTicks` has labelled a tick as a day, such as "Mon 8", and not as a time or a month. */
export const namesDay = ({ label }: AxisTick): boolean => /^[A-Z][a-z]{2} \d+$/.test(label);

/** Ticks for points in time. `move` may put a tick at a later time than its round one, and those that then meet are one. */
export function timeTicks(
  labels: TimeLabels,
  from: number,
  to: number,
  count: number,
  move = (time: number): number => time,
): AxisTick[] {
  const clock = wallClock(labels);
  if (!clock) {
    const values = new Set(roundNumbers(from, to, count).map(move));
    return [...values].filter((value) => value <= to).map((value) => ({ value, label: numberLabel(value) }));
  }
  const dates = utcTicks(new Date(clock.toWall(from)), new Date(clock.toWall(to)), count);
  const multiple = (seconds: number): boolean => dates.every((date) => date.getTime() % (1000 * seconds) === 0);
  const days = multiple(DAY) && !clock.timesOnly;
  const months = days && dates.length > 1 && dates.every((date) => date.getUTCDate() === 1);
  const ticks: AxisTick[] = [];
  let lastNote = '';
  for (const round of dates) {
    const at = clock.fromWall(round.getTime(), from);
    // A change of the clocks skips some readings, and puts others out of range.
    if (at < from || Math.abs(clock.toWall(at) - round.getTime()) >= (1000 * HOUR) / 4) continue;
    const value = move(at);
    if (value > to || value === ticks.at(-1)?.value) continue;
    const date = value === at ? round : new Date(Math.round(clock.toWall(value)));
    const [weekday, , month, year, time] = date.toUTCString().split(/,? /);
    const day = date.getUTCDate();
    const fine = multiple(MINUTE) ? time.slice(0, 5) : multiple(1) ? time : date.toISOString().slice(-10, -1);
    const [label, note] = months
      ? [month, year]
      : days
        ? [`${weekday} ${day}`, `${month} ${year}`]
        : [fine, clock.timesOnly ? '' : `${weekday} ${day} ${month}`];
    ticks.push(note === lastNote ? { value, label } : { value, label, note });
    lastNote = note;
  }
  return ticks;
}
