import { type Front, solutionOf, tardiness, type TradeOff } from '@duefront/core';
import { timetableOf, toGoal } from '@duefront/core/internal';
import type { RunOptions } from './run/options';
import { openSession } from './run/session';

/** A glance: some hundredths of a second for a hundred jobs, and some tenths for the most. */
const STEPS = 12;
const JOBS_PER_FURTHER_STEP = 500;
const MOST_JOBS = 20_000;

/**
 * @internal What letting some jobs be later would buy over the least late point of `front`: how many are late there, and
 * schedules with fewer, by rising lateness. `proved` says that none is missing. Undefined for a list that is too long for a
 * quick search. Without a `timeLimit`, the answer is the same on every run.
 */
export async function findFewerLateJobs(
  { instance, points }: Front,
  { timeLimit }: Pick<RunOptions, 'timeLimit'>,
): Promise<{ lateJobs: number; fewer: TradeOff[]; proved: boolean } | undefined> {
  if (instance.size > MOST_JOBS) return undefined;
  const solution = solutionOf(points[points.length - 1]);
  const { lateJobs } = tardiness(instance, timetableOf(instance, solution));
  const goal = toGoal(instance, { criteria: ['late-jobs', 'lateness'] });
  const session = await openSession(
    instance,
    { timeLimit, stepLimit: STEPS + Math.floor(instance.size / JOBS_PER_FURTHER_STEP) },
    goal,
  );
  const front = await session.budget.solve(session.main(goal, solution));
  return {
    lateJobs,
    fewer: front.points.filter((point) => point.lateJobs! < lateJobs),
    proved: front.status === 'optimal',
  };
}
