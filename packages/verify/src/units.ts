import type { Instance } from '@duefront/core';

/** Up to here, adding a duration to a time in ticks is exact. */
export const LARGEST = 2 ** 52;

/**
 * Another tool's plan may start jobs between ticks. Around `ticks`, a difference of this much is only the rounding of
 * floats. It is always less than a tick, so whole ticks are compared exactly.
 */
function noise(ticks: number): number {
  return Math.min(0.25, 1e-10 + Math.abs(ticks) * 2 ** -50);
}

/** A time in ticks, snapped to a whole one if that is what the number stands for. NaN if it is no usable number. */
export function ticksOf({ tick }: Instance, time: unknown): number {
  if (typeof time !== 'number' || !Number.isFinite(time)) return NaN;
  const ticks = (time * tick.denominator) / tick.numerator;
  if (Math.abs(ticks) > LARGEST) return NaN;
  const whole = Math.round(ticks);
  return Math.abs(whole - ticks) < noise(0) || (whole * tick.numerator) / tick.denominator === time ? whole : ticks;
}

export function timeOf({ tick }: Instance, ticks: number): number {
  const time = (ticks * tick.numerator) / tick.denominator + 0;
  const places = Math.floor(Math.log10(tick.denominator / tick.numerator / noise(ticks)));
  return Number.isInteger(ticks) ? time : Number(time.toFixed(Math.max(places, 0)));
}

/** a < b. Exact on whole ticks, and blind to the rounding of sums between them. */
export function isBefore(a: number, b: number): boolean {
  return b > a && b - a > noise(a);
}

/** Whether a claimed value is `ticks`. No lateness at all, -Infinity, is claimed by null. */
export function isClaimed(instance: Instance, claim: unknown, ticks: number): boolean {
  if (ticks === -Infinity) return claim === null;
  const { numerator, denominator } = instance.tick;
  return claim === (ticks * numerator) / denominator || Math.abs(ticksOf(instance, claim) - ticks) <= noise(ticks);
}
