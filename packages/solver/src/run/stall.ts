import type { Front, TradeOff } from '@duefront/core';
import { objectivesOf } from '@duefront/core/internal';

/** Steps without progress after which a run stops. They take several seconds. */
export const PATIENCE = 2000;
/** Steps between two looks at the answer. */
export const STEPS_PER_LOOK = 50;
/** Progress is a gain of at least this share of the distance from the bounds to the answer. */
const LEAST_GAIN = 0.02;

/**
 * Whether `now` is clearly better than `then`: it has a point that `then` does not come near in some criterion (the
 * additive ε-indicator), its bounds have risen as much, or more of it is proved. Requires that both have points.
 */
export function hasProgressed(now: Front, then: Front): boolean {
  const proved = ({ points }: Front): number => points.filter((point) => point.proved).length;
  if (proved(now) > proved(then)) return true;
  const axes = objectivesOf(now.request).map(({ field }) => {
    const valuesOf = (points: readonly TradeOff[] = []): number[] => points.map((point) => point[field] ?? 0);
    const [least, leastNow] = [then, now].map(({ lowerBounds }) => Math.min(...valuesOf(lowerBounds)));
    const gain = LEAST_GAIN * (Math.max(...valuesOf(then.points)) - least);
    return { field, gain, hasRisen: leastNow > least + gain };
  });
  const isNear = (old: TradeOff, point: TradeOff): boolean =>
    axes.every(({ field, gain }) => (old[field] ?? 0) <= (point[field] ?? 0) + gain);
  return (
    axes.some(({ hasRisen }) => hasRisen) || now.points.some((point) => !then.points.some((old) => isNear(old, point)))
  );
}
