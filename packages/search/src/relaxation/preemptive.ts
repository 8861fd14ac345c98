import type { Criteria, Problem } from '@duefront/core';
import { deadlinesFor, endOnClock, preemptiveBound } from '@duefront/core/internal';

/**
 * Bounds on both criteria that hold even if jobs may be interrupted. `arrivals` lists the jobs by rising release.
 * Without rules, the makespan is the least possible and the lateness is Horn's bound. Cost: near-linear.
 */
export function relaxedBound(problem: Problem, arrivals: Int32Array): Criteria {
  const { release, duration, due, earliestEnd, calendar } = problem.model;
  let free = -Infinity;
  let makespan = -Infinity;
  let maxLateness = -Infinity;
  for (let position = 0; position < arrivals.length; position++) {
    const job = arrivals[position];
    const end = earliestEnd ? earliestEnd[job] : release[job] + duration[job];
    free = Math.max(free, release[job]) + duration[job];
    makespan = Math.max(makespan, end);
    maxLateness = Math.max(maxLateness, end - due[job]);
  }
  makespan = Math.max(makespan, endOnClock(calendar, free));
  if (maxLateness === -Infinity) return { maxLateness, makespan };
  // One more tick of lateness moves no deadline by more than one tick of working time.
  const deadline = deadlinesFor(problem, { maxLateness, makespan: Infinity });
  return { maxLateness: maxLateness + Math.max(0, preemptiveBound(release, duration, deadline).maxLateness), makespan };
}
