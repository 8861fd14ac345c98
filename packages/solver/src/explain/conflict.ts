import {
  type Conflict,
  type Criteria,
  type CriterionName,
  type Front,
  type Instance,
  type Question,
  type Reason,
  selectJobs,
} from '@duefront/core';
import {
  createConflict,
  createReason,
  CRITERIA,
  type CriterionField,
  findOverload,
  limitsOf,
  type Goal,
  goalWithin,
  overloadedWindow,
  overloadReason,
  toGoal,
  withRelatives,
  withShortestChangeovers,
} from '@duefront/core/internal';
import type { Session } from '../run/session';

type Limits = NonNullable<Question['limits']>;

/** Shrinking solves about one instance for each job that stays, so it is left to sets of up to this size. */
const MOST_TO_SHRINK = 2000;
/** All of its trials together may hold this many jobs, */
const SHRINK_WORK = 100_000;
/** and it gives up after this many trials that were too hard for so many steps. */
const HARD_TRIALS = 8;
const TRIAL_STEPS = 25;
/** For the question of what can be had instead. */
const ALTERNATIVE_STEPS = 1000;

/** Asks whether any schedule meets `limits`, and stops at the first. */
export function decide(session: Session, instance: Instance, limits: Criteria | Goal, steps: number): Promise<Front> {
  // Weights have a step of their own in each set of jobs, so limits on sums are taken from the request again.
  const hasSums = 'request' in limits && limits.request.limits !== undefined;
  const goal = hasSums ? withinLimits(instance, limitsOf(limits.request)) : goalWithin('makespan', limits);
  return session.budget.solveSubproblem(session.side(instance, goal), steps, (front) => front.points.length > 0);
}

/** The least of the last criterion that is limited, or of `minimize`, within `limits`. */
function withinLimits(
  instance: Instance,
  limits: Limits,
  minimize = Object.keys(limits).at(-1) as CriterionName,
): Goal {
  return toGoal(instance, { minimize, limits });
}

/** An engine's conflict narrowed to few jobs, with the best that can be had instead. */
export async function explainConflict(
  session: Session,
  instance: Instance,
  goal: Goal,
  conflict: Conflict,
): Promise<Conflict> {
  const { maxLateness, makespan, request } = goal;
  // Where the limits on sums are not needed for the conflict, it has a simpler reason without them.
  const simpler = request.limits
    ? (await decide(session, instance, { maxLateness, makespan }, ALTERNATIVE_STEPS)).conflict
    : conflict;
  const few = await shrinkConflict(session, instance, simpler ? { maxLateness, makespan } : goal, simpler ?? conflict);
  return { ...few, ...(await (simpler ? bestAttainable : leastOfEach)(session, instance, request)) };
}

/** For each limit, the least that its criterion can be under the other limits, where that is proved quickly. */
async function leastOfEach(session: Session, instance: Instance, request: Question): Promise<Pick<Conflict, 'least'>> {
  const limits = limitsOf(request);
  const least: Partial<Record<CriterionField, number | null>> = {};
  for (const name of Object.keys(limits) as CriterionName[]) {
    const engine = session.side(instance, withinLimits(instance, { ...limits, [name]: undefined }, name));
    const { points, status } = await session.budget.solveSubproblem(engine, ALTERNATIVE_STEPS / 4);
    if (status === 'optimal') least[CRITERIA[name].field] = points[0][CRITERIA[name].field];
  }
  return Object.keys(least).length > 0 ? { least: least as Conflict['least'] } : {};
}

/** Narrows `conflict` to few jobs that cannot meet `limits`, a minimal set where that is cheap, with the argument. */
export async function shrinkConflict(
  session: Session,
  instance: Instance,
  limits: Criteria | Goal,
  conflict: Conflict,
): Promise<Conflict> {
  const window = overload(instance, limits);
  const crowded = window && withRelatives(instance, window.indexes);
  let best =
    crowded && crowded.length <= conflict.indexes.length ? createConflict(instance, crowded, [window]) : conflict;
  if (best.indexes.length > MOST_TO_SHRINK) return best;

  // Leaving a job out must not make the others harder to fit.
  const relaxed = withShortestChangeovers(instance, 'totalChangeover' in limits && limits.totalChangeover < Infinity);
  let work = 0;
  let hard = 0;
  // Try to do without each half of the jobs, then each quarter, and so on down to each single job.
  for (let chunk = best.indexes.length; chunk > 1;) {
    chunk = Math.ceil(chunk / 2);
    for (let from = 0; from < best.indexes.length;) {
      const rest = best.indexes.filter((_, place) => place < from || place >= from + chunk);
      if (rest.length === 0) break;
      if ((work += rest.length) > SHRINK_WORK || hard >= HARD_TRIALS || session.budget.exhausted()) return best;
      const part = selectJobs(relaxed, rest);
      const trial = await decide(session, part, limits, TRIAL_STEPS);
      if (!trial.conflict) {
        if (trial.status === 'unknown') hard++;
        from += chunk;
        continue;
      }
      const crowdedPart = overload(part, limits);
      const reasons = crowdedPart ? [crowdedPart] : trial.conflict.reasons;
      const inWhole = (reason: Reason): Reason => ({ ...reason, indexes: reason.indexes.map((place) => rest[place]) });
      best = createConflict(instance, rest, reasons.map(inWhole));
    }
  }
  return { ...best, minimal: hard === 0 && (relaxed === instance || best.minimal) };
}

/** The window with the most excess work, if there is one: the simplest of all reasons. */
function overload(instance: Instance, limits: Criteria): Reason | undefined {
  if (instance.model.shop) {
    const crowded = findOverload(instance, limits);
    return crowded && overloadReason(instance, crowded);
  }
  const window = overloadedWindow(instance, limits);
  return window && createReason(instance, window.jobs, window);
}

/** The best that can be had once the limit that stands in the way is lifted, where that is proved quickly. */
async function bestAttainable(
  session: Session,
  instance: Instance,
  { maxLateness, finishBy }: Goal['request'],
): Promise<Pick<Conflict, 'leastLateness' | 'leastMakespan'>> {
  const ask = (goal: Goal): Promise<Front> =>
    session.budget.solveSubproblem(session.side(instance, goal), ALTERNATIVE_STEPS);
  if (maxLateness !== undefined) {
    const { status, points, gap } = await ask(toGoal(instance, { minimize: 'lateness', finishBy }));
    if (status !== 'infeasible') return gap === 0 ? { leastLateness: points[0].maxLateness ?? undefined } : {};
  }
  if (finishBy === undefined) return {};
  const { points, lowerBounds = [] } = await ask(toGoal(instance, { minimize: 'makespan' }));
  const isLeast = points.length > 0 && lowerBounds.every(({ makespan }) => makespan >= points[0].makespan);
  return isLeast ? { leastMakespan: points[0].makespan } : {};
}
