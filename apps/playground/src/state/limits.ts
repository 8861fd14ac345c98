import { InputError, type Question, type TradeOff } from '@duefront/core';
import type { Clock } from '@duefront/io';
import type { Limits } from './solution';

export interface ParsedLimits {
  readonly question: Pick<Question, 'maxLateness' | 'finishBy'>;
  readonly errors: Partial<Limits>;
}

export function parseLimits(limits: Limits, clock: Clock): ParsedLimits {
  const question: { maxLateness?: number; finishBy?: number } = {};
  const errors: { maxLateness?: string; finishBy?: string } = {};
  for (const name of ['maxLateness', 'finishBy'] as const) {
    const text = limits[name];
    if (text === '') continue;
    try {
      question[name] = name === 'finishBy' ? clock.parseTime(text, { end: true }) : clock.parseDuration(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The field that shows the message names the input already.
      errors[name] = (error.cause instanceof InputError ? error.cause : error).message;
    }
  }
  return { question, errors };
}

/** The least late point that ends in time, or with a lateness limit alone the earliest within it; -1 if none fits. */
export function pointFor(points: readonly TradeOff[], { maxLateness = Infinity, finishBy }: Question): number {
  const fits = (point: TradeOff): boolean =>
    (point.maxLateness ?? -Infinity) <= maxLateness && point.makespan <= (finishBy ?? Infinity);
  return finishBy === undefined ? points.findIndex(fits) : points.findLastIndex(fits);
}
