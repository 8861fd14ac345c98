import { InputError, type Instance, jobAt } from '@duefront/core';
import { checkInstance } from '@duefront/core/internal';

export function requireEqualLength(instance: Instance): void {
  checkInstance(instance);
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

/** The paper knows releases and due dates only. A start time and `avoidable` merely move those, so they are welcome. */
export function requirePaperInstance(instance: Instance): void {
  requireEqualLength(instance);
  if (instance.model.plain) return;
  const { deadline, precedence, calendar } = instance.rules;
  const rules = [deadline && 'hard deadlines', precedence && 'precedence', calendar.at.length > 0 && 'downtime'];
  throw new InputError(
    'unsupported-rule',
    `Algorithm M cannot honour ${rules.filter(Boolean).join(' or ')}`,
    'Use the method "auto" or "sweep", which can but has no trace, or leave these rules out',
  );
}
