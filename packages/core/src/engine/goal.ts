import { InputError, shown } from '../errors/input-error';
import { checkInstance, checkOptions, type OptionRules } from '../errors/guards';
import type { Instance } from '../problem/instance';
import { type Criterion, FRONT_CRITERIA } from '../criteria/criteria';
import type { Criteria } from '../criteria/trade-off';
import { MAX_TICKS } from '../time/scale';
import { ticksAtMost } from '../time/ticks';

/** Which one point of the front is wanted. Limits are inclusive, in the caller's units. */
export interface Question {
  /** Which criterion comes first; the other breaks ties. Default: `makespan` under `maxLateness` alone, else `lateness`. */
  readonly minimize?: 'lateness' | 'makespan';
  /** No job may be later than this. */
  readonly maxLateness?: number;
  /** All jobs must end by this time. */
  readonly finishBy?: number;
}

export const QUESTION_RULES: OptionRules<Question> = {
  minimize: ['lateness', 'makespan'],
  maxLateness: 'any',
  finishBy: 'any',
};

/** What an engine is asked, in ticks: the whole front, or the best point within the limits by one criterion first. */
export interface Goal extends Criteria {
  readonly want: 'front' | 'lateness' | 'makespan';
  /** Every criterion that is minimised or limited. */
  readonly criteria: readonly Criterion[];
  /** The question with its default filled in, for the result; empty for a front. */
  readonly request: Question;
}

/** Checks a question and puts it in ticks. No question means the whole front. */
export function toGoal(instance: Instance, question?: Question): Goal {
  checkInstance(instance);
  if (!question) return goalWithin('front', { maxLateness: Infinity, makespan: Infinity });
  checkOptions(question, QUESTION_RULES);
  const { maxLateness, finishBy } = question;
  const { minimize = maxLateness !== undefined && finishBy === undefined ? 'makespan' : 'lateness' } = question;
  return {
    want: minimize,
    criteria: FRONT_CRITERIA,
    maxLateness: limitInTicks(instance, maxLateness, 'maxLateness'),
    makespan: limitInTicks(instance, finishBy, 'finishBy'),
    request: {
      minimize,
      ...(Number.isFinite(maxLateness) && { maxLateness }),
      ...(Number.isFinite(finishBy) && { finishBy }),
    },
  };
}

/** A goal whose limits are in ticks already, as those of a subproblem are. */
export function goalWithin(want: Goal['want'], { maxLateness, makespan }: Criteria): Goal {
  return { want, criteria: FRONT_CRITERIA, maxLateness, makespan, request: {} };
}

/** No lateness or makespan lies beyond ±2 MAX_TICKS, so a limit out there can be drawn in, which keeps sums exact. */
function limitInTicks(instance: Instance, limit: number | undefined, field: string): number {
  if (limit === undefined) return Infinity;
  if (typeof limit !== 'number' || Number.isNaN(limit) || limit === -Infinity) {
    throw new InputError('not-a-number', `expected a number, found ${shown(limit)}`, 'Enter a number', { field });
  }
  const ticks = ticksAtMost(instance, limit);
  return ticks > 2 * MAX_TICKS ? Infinity : Math.max(ticks, -2 * MAX_TICKS - 1);
}

/**
 * The pairs of limits that no schedule may meet if `points` (by rising makespan) answer the goal, in the order that a
 * proof refutes them. Without a due date there is no lateness to lower, and those corners are left out.
 */
export function cornersOf(goal: Goal, points: readonly Criteria[]): Criteria[] {
  if (points.length === 0) return [{ maxLateness: goal.maxLateness, makespan: goal.makespan }];
  const sooner = goal.want === 'lateness' ? points[0].maxLateness : goal.maxLateness;
  const last = goal.want === 'makespan' ? points[0].makespan : goal.makespan;
  const corners = [{ maxLateness: sooner === -Infinity ? Infinity : sooner, makespan: points[0].makespan - 1 }];
  points.forEach(({ maxLateness }, place) => {
    const makespan = place + 1 < points.length ? points[place + 1].makespan - 1 : last;
    if (maxLateness !== -Infinity) corners.push({ maxLateness: maxLateness - 1, makespan });
  });
  return corners;
}
