import { type Front, solutionOf, tardiness, type TradeOff } from '@duefront/core';
import { timetableOf, toGoal } from '@duefront/core/internal';
import type { RunOptions } from './run/options';
import { openSession } from './run/session';

/** A glance, of a few hundredths of a second, at lists on which one can find something. */
const STEPS = 22;
const MOST_JOBS = 20_000;

/**
 * @internal What letting some jobs be later would buy over the least late point of `front`: its number of late jobs, and a
 * schedule with fewer. Undefined if a quick search finds none. The answer is the same on every run.
 */
export async function findFewerLateJobs(
  { instance, points }: Front,
  { signal }: Pick<RunOptions, 'signal'> = {},
): Promise<{ lateJobs: number; fewer: TradeOff } | undefined> {
  const point = points.at(-1);
  if (!point || (point.maxLateness ?? 0) <= 0 || instance.size > MOST_JOBS) return undefined;
  const solution = solutionOf(point);
  const { lateJobs } = tardiness(instance, timetableOf(instance, solution));
  if (lateJobs < 2) return undefined;
  const goal = toGoal(instance, { minimize: 'late-jobs', thenBy: ['lateness'] });
  const session = await openSession(instance, { signal, stepLimit: STEPS }, goal);
  const [fewer] = (await session.budget.solve(session.main(goal, solution))).points;
  return fewer?.lateJobs !== undefined && fewer.lateJobs < lateJobs ? { lateJobs, fewer } : undefined;
}
