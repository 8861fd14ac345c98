import { type CriterionName, InputError, type Question, type TradeOff } from '@duefront/core';
import { axesOf, CRITERIA } from '@duefront/core/internal';
import { type Clock, parseLimit } from '@duefront/io';
import type { Limits } from '../project/goal';

export type Bounds = Partial<Record<CriterionName, number>>;

export function parseLimits(limits: Limits, clock: Clock): { bounds: Bounds; errors: Limits } {
  const bounds: Bounds = {};
  const errors: Partial<Record<CriterionName, string>> = {};
  for (const [name, text] of Object.entries(limits) as [CriterionName, string][]) {
    try {
      if (text !== '') bounds[name] = parseLimit(CRITERIA[name], text, clock);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The field that shows the message names the input already.
      errors[name] = (error.cause instanceof InputError ? error.cause : error).message;
    }
  }
  return { bounds, errors };
}

/** The last point within a limit on the second criterion, or with one on the first alone the first; -1 if none fits. */
export function pointFor(
  { points, request }: { points: readonly TradeOff[]; request: Question },
  bounds: Bounds,
): number {
  const axes = axesOf(request);
  const fits = (point: TradeOff): boolean =>
    axes.every(({ name, field }) => (point[field] ?? -Infinity) <= (bounds[name] ?? Infinity));
  return bounds[axes[1].name] === undefined ? points.findIndex(fits) : points.findLastIndex(fits);
}
