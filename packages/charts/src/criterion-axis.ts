import type { TradeOff } from '@duefront/core';
import type { Criterion } from '@duefront/core/internal';
import { ticks as roundNumbers } from 'd3-array';
import { type AxisTick, durationLabel, durationTicks, type TimeLabels, timeTicks, wallClock } from './ticks';

/** How one criterion is drawn along an axis. */
export interface CriterionAxis {
  readonly title: string;
  /** A point's value; 0 for the lateness of jobs without due dates. */
  readonly valueOf: (point: TradeOff) => number;
  /** The finest step that deserves a tick where all values are whole numbers of it. */
  readonly step: number;
  readonly ticks: (from: number, to: number, count: number) => AxisTick[];
  /** Beside a point: "lateness 5". `short` leaves out the day. Empty where the point has no value. */
  readonly label: (point: TradeOff, short?: boolean) => string;
}

export function criterionAxis(
  { name, field, unit, weighted, noun, heading }: Criterion,
  labels: TimeLabels,
): CriterionAxis {
  const clock = wallClock(labels);
  const title = name === 'makespan' ? 'All jobs finished at' : noun[0].toUpperCase() + noun.slice(1);
  const word = name === 'lateness' ? name : heading.toLowerCase();
  const write = (value: number, short?: boolean): string =>
    unit === 'count'
      ? String(value)
      : unit === 'time'
        ? labels.time(value, short ? value : undefined)
        : durationLabel(labels, value);
  const counts = (from: number, to: number, count: number): AxisTick[] =>
    roundNumbers(Math.max(0, from), to, count)
      .filter((value) => weighted || Number.isInteger(value))
      .map((value) => ({ value, label: String(value) }));
  return {
    title: title + (labels.unit && !clock && unit !== 'count' ? ` (${labels.unit})` : ''),
    valueOf: (point) => point[field] ?? 0,
    step: clock && unit !== 'count' ? 60 / clock.unitSeconds : 1,
    ticks: (from, to, count) =>
      unit === 'count'
        ? counts(from, to, count)
        : (unit === 'time' ? timeTicks : durationTicks)(labels, from, to, count),
    label: ({ [field]: value }, short) => (typeof value === 'number' ? `${word} ${write(value, short)}` : ''),
  };
}
