import type { Instance } from '@duefront/core';
import { type Capabilities, requireSupport } from '@duefront/core/internal';

/**
 * The metric's guarantee rests on two facts: both instances allow the same orders, and an end moves by no more than the
 * releases and durations before it. A start time, avoidable lateness and precedence keep both. A hard deadline breaks
 * the first, and downtime the second: one tick more can push a job's end past a whole break.
 */
const METRIC: Capabilities = {
  features: ['unequal-lengths', 'start', 'precedence', 'pause', 'avoidable', 'weights'],
  criteria: ['lateness', 'makespan'],
  refusal: 'the metric gives no guarantee under',
  remedy: 'Leave out these rules, or ask for the exact front, which obeys every rule',
};

export function requireMetricRules(instance: Instance): void {
  requireSupport(METRIC, instance);
}
