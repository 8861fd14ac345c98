import { type Feature, InputError, type Instance, jobAt } from '@duefront/core';
import { type Capabilities, checkInstance, type Goal, requireSupport } from '@duefront/core/internal';

/**
 * @internal The sweep works on time windows, walls and precedence, so it takes every rule that comes down to those.
 * Several machines must be identical, and their jobs independent.
 */
export const SWEEP: Capabilities = {
  features: ['start', 'deadline', 'precedence', 'downtime', 'pause', 'avoidable', 'pin', 'weights', 'machines'],
  criteria: ['lateness', 'makespan'],
  refusal: 'the sweep cannot honour',
};

/** The paper knows releases and due dates only. A start time and `avoidable` merely move those. */
export const ALGORITHM_M: Capabilities = {
  features: ['start', 'pause', 'avoidable', 'weights', 'machines'],
  criteria: ['lateness', 'makespan'],
  refusal: 'Algorithm M cannot honour',
  remedy: 'Use the method "auto" or "sweep", which can but has no trace, or leave these rules out',
};

/** What no method for equal lengths supports. */
const SEARCH_ONLY: readonly Feature[] = [
  'changeovers',
  'unlike-machines',
  'eligibility',
  'machine-precedence',
  'waits',
];

/** Refuses what `method` does not support. Unequal lengths have an error of their own, which names two jobs. */
export function requireMethod(method: Capabilities, instance: Instance, goal?: Goal): void {
  checkInstance(instance);
  // No equal lengths would help under those rules, so they are named first, and lesser obstacles not at all.
  if (instance.features.some((name) => SEARCH_ONLY.includes(name))) {
    const rules = instance.rules.machines || instance.rules.wait ? 'these rules' : 'the changeovers';
    const remedy = `Use the method "auto" or "search", which can but has no trace, or leave ${rules} out`;
    const features = instance.features.filter((name) => name !== 'unequal-lengths' && !SEARCH_ONLY.includes(name));
    requireSupport({ ...method, features, remedy }, instance, goal);
  }
  requireEqualLength(instance);
  requireSupport(method, instance, goal);
}

function requireEqualLength(instance: Instance): void {
  if (instance.equalLength) return;
  const { duration } = instance.jobs;
  const first = jobAt(instance, 0);
  const other = jobAt(
    instance,
    duration.findIndex((length) => length !== duration[0]),
  );
  throw new InputError(
    'unequal-lengths',
    `Algorithm M and the sweep need jobs of one length, but "${first.id}" takes ${first.duration} and "${other.id}" takes ${other.duration}`,
    'Call solveFront of @duefront/solver, with the method "auto" or "search", for the exact answer; or its approximateFront for a quick one',
  );
}
