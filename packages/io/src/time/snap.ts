import { type Instance, toTicks, toTime } from '@duefront/core';

/** The nearest tick, if `value` differs from it only as a decimal differs from a third. */
export function snap(instance: Instance, value: number): number {
  const nearest = toTime(instance, toTicks(instance, value));
  return Math.abs(nearest - value) <= Math.max(toTime(instance, 1) * 1e-6, Math.abs(value) * 1e-14) ? nearest : value;
}
