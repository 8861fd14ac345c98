import type { TradeOff } from '@duefront/core';
import type { Axes } from './axes';
import type { CriterionAxis } from './criterion-axis';
import { type Box, clamp, px } from './svg';

/** A trade-off in pixels, and its place in its list. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly index: number;
}

interface Range {
  readonly from: number;
  readonly to: number;
  /** Whole numbers, or a lone value, get no ticks finer than one unit. */
  readonly mostTicks: number;
}

/** What lies outside the plot is drawn on its edge. */
export function toSpots(
  points: readonly TradeOff[],
  [up, across]: readonly CriterionAxis[],
  { x, y, plot }: Axes,
): Spot[] {
  return points.map((point, index) => ({
    x: clamp(x(across.valueOf(point)), plot.left, plot.right),
    y: clamp(y(up.valueOf(point)), plot.top, plot.bottom),
    index,
  }));
}

/** Path data from the top of the plot to its right edge, around all that is no better than one of `spots`. */
export function staircase(spots: readonly Spot[], plot: Box): string {
  const steps: { x: number; y: number }[] = [];
  for (const { x, y } of spots.toSorted((a, b) => a.x - b.x)) {
    const last = steps.at(-1);
    if (last && x - last.x < 1) last.y = Math.max(last.y, y);
    else if (!last || y > last.y) steps.push({ x, y });
  }
  if (steps.length === 0) return '';
  return `M${px(steps[0].x)} ${px(plot.top)}${steps.map(({ x, y }) => `H${px(x)}V${px(y)}`).join('')}H${px(plot.right)}`;
}

/** A range that holds all of `shown`, and as much of the bounds and the limit as leaves those readable. */
export function frontRange(
  { valueOf, step }: CriterionAxis,
  { shown, lowerBounds, promised }: Record<'shown' | 'lowerBounds' | 'promised', readonly TradeOff[]>,
  limit: number | undefined,
): Range {
  const [needed, wanted] = shown.length > 0 ? [shown, lowerBounds] : [lowerBounds, []];
  const limits = Number.isFinite(limit) ? [limit!] : [];
  return rangeOf(needed.map(valueOf), [...wanted.map(valueOf), ...limits], promised.map(valueOf), step);
}

function rangeOf(needed: number[], wanted: number[], optional: number[], unit: number): Range {
  let from = needed.reduce((a, b) => Math.min(a, b), needed[0] ?? 0);
  let to = needed.reduce((a, b) => Math.max(a, b), from);
  const [least, most] = [from, to];
  const widen = (values: number[], times: number): void => {
    const reach = times * (most - least) || Infinity;
    for (const value of values) {
      from = Math.min(from, Math.max(value, least - reach));
      to = Math.max(to, Math.min(value, most + reach));
    }
  };
  widen(wanted, 3);
  widen(optional, 0.75);
  const pad = 0.15 * (to - from) || 2.5 * unit;
  const whole = from === to || needed.every((value) => Number.isInteger(value / unit));
  return { from: from - pad, to: to + pad, mostTicks: whole ? (to - from + 2 * pad) / unit : Infinity };
}
