import { InputError, type Instance } from '@duefront/core';
import { checkInstance } from '@duefront/core/internal';

/**
 * The metric's guarantee rests on two facts: both instances allow the same orders, and an end moves by no more than the
 * releases and durations before it. A start time, avoidable lateness and precedence keep both. A hard deadline breaks
 * the first, and downtime the second: one tick more can push a job's end past a whole break.
 */
export function requireMetricRules(instance: Instance): void {
  checkInstance(instance);
  const { deadline, calendar } = instance.rules;
  const unsupported = (problem: string, what: string): InputError =>
    new InputError(
      'unsupported-rule',
      problem,
      `Leave out ${what}, or ask for the exact front, which obeys every rule`,
    );
  if (deadline) {
    const problem = 'the metric gives no guarantee under hard deadlines: an order can meet them in one instance only';
    throw unsupported(problem, 'the deadlines');
  }
  if (calendar.at.length > 0) {
    const problem = 'the metric gives no guarantee under downtime: a slightly longer job can end a whole break later';
    throw unsupported(problem, 'the downtime and shifts');
  }
}
