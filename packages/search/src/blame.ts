import type { Problem } from '@duefront/core';
import { deadlinesFor, type Goal, preemptiveBound, withRelatives } from '@duefront/core/internal';

/**
 * Jobs that cannot meet the goal's limits even alone, given that all of them together cannot. `suspects` are the jobs
 * that a refutation of those limits used, if there was one. Cost: near-linear.
 */
export function blame(problem: Problem, goal: Goal, suspects: Int32Array | null): number[] {
  const { jobs, model } = problem;
  const deadline = deadlinesFor(problem, goal);
  const { maxLateness: excess, from, to } = preemptiveBound(model.release, jobs.duration, deadline);
  const all = Array.from(deadline.keys());
  const blamed =
    excess > 0 ? all.filter((job) => model.release[job] >= from && deadline[job] <= to) : Array.from(suspects ?? all);
  // A job keeps its window only together with the jobs that it waits for, and those that wait for it.
  return withRelatives(problem, blamed);
}
