import type { Problem } from '@duefront/core';
import { type Goal, overloadedWindow, withRelatives } from '@duefront/core/internal';

/**
 * Jobs that cannot meet the goal's limits even alone, given that all of them together cannot. `suspects` are the jobs
 * that a refutation of those limits used, if there was one. Cost: near-linear.
 */
export function conflictingJobs(problem: Problem, goal: Goal, suspects: Int32Array | null): number[] {
  const blamed = overloadedWindow(problem, goal)?.jobs ?? Array.from(suspects ?? problem.model.release.keys());
  // A job keeps its window only together with the jobs that it waits for, and those that wait for it.
  return withRelatives(problem, blamed);
}
