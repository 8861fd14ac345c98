import { type Instance, toTime } from '@duefront/core';
import { checkInstance, checkOptions, withDuration } from '@duefront/core/internal';
import type { Distance } from './distance';
import { requireMetricRules } from './rules';
import { select } from './select';

/** ρ^p. Only its duration term can be above 0. */
export interface EqualLengthDistance extends Distance {
  /** The length of every job in the nearest instance: the lower median. 0 if there are no jobs. */
  readonly median: number;
  /**
   * The sum as the paper prints it, over ⌊(n − 1)/2⌋ pairs of a longest and a shortest job. `distance` takes ⌊n/2⌋.
   * For even n the paper leaves out the middle pair, so this can be too small to be a bound.
   */
  readonly paperSum: number;
}

/** What to do with the rules under which the metric promises nothing. */
export interface NearestOptions {
  /**
   * Accept hard deadlines and downtime, and keep them. The result then carries no guarantee, and may have no schedule
   * at all; its orders are only first guesses. Default: false, which refuses those rules.
   */
  readonly keepRules?: boolean;
}

/**
 * ρ^p: the distance to the nearest instance whose jobs all have one length, which is Σ |duration − median|.
 * Cost: linear in the worst case. Throws an `InputError` (`unsupported-rule`) for hard deadlines or downtime.
 */
export function distanceToEqualLength(instance: Instance): EqualLengthDistance {
  requireMetricRules(instance);
  const { duration } = instance.jobs;
  const median = lowerMedian(duration);
  let total = 0;
  let longer = 0;
  let leastExcess = Infinity;
  for (let job = 0; job < duration.length; job++) {
    const excess = duration[job] - median;
    total += Math.abs(excess);
    longer += Number(excess > 0);
    if (excess < leastExcess && excess > 0) leastExcess = excess;
  }
  // The two middle lengths differ only if exactly half of the jobs are longer than the median.
  const middlePair = longer > 0 && 2 * longer === duration.length ? leastExcess : 0;
  const distance = toTime(instance, total);
  return {
    distance,
    terms: { release: 0, due: 0, duration: distance },
    median: toTime(instance, median),
    paperSum: toTime(instance, total - middlePair),
  };
}

/**
 * The equal-length instance at distance ρ^p: the same ids, tick, releases, due dates, start and precedence, with the
 * lower median for every duration. Due dates that `avoidable` moved are fixed where it put them.
 * Cost: linear in the worst case. Throws an `InputError` (`unsupported-rule`) for hard deadlines or downtime.
 */
export function nearestEqualLength(instance: Instance, options: NearestOptions = {}): Instance {
  checkInstance(instance);
  checkOptions(options, { keepRules: 'boolean' });
  if (!options.keepRules) requireMetricRules(instance);
  return withDuration(instance, lowerMedian(instance.jobs.duration));
}

function lowerMedian(values: Float64Array): number {
  return values.length === 0 ? 0 : select(values, (values.length - 1) >> 1);
}
