import type { Criteria, Problem } from '@duefront/core';
import {
  byRank,
  gather,
  largestMagnitude,
  preemptiveBound,
  schrageRanks,
  SequenceEvaluator,
  type SortedJobs,
} from '@duefront/core/internal';

/** Knows the jobs by their ranks in `sorted`: good orders are near that one, so their reads stay in the cache. */
export function evaluatorByRank({ model }: Problem, sorted: SortedJobs): SequenceEvaluator {
  const { arrivals, ranking } = sorted;
  const release = gather(arrivals.release, ranking.arrival);
  // These due dates are drawn forward along the precedence: no order's maximum lateness changes, and the bound is tighter.
  return new SequenceEvaluator({ ...model, release, duration: byRank(model.duration, sorted), due: ranking.due });
}

/**
 * Runs Schrage's order, and finds the instance's preemptive bound from the few jobs that can decide it. `evaluator`
 * knows the jobs by their ranks in `sorted`. Requires an instance with no deadlines or downtime.
 *
 * That bound is within the longest duration of Schrage's lateness (Carlier, 1982), and comes from the jobs of one
 * window. Schrage's rule idles, or starts a job that is due after the window, only when none of them is waiting, and
 * there the window can be cut at no loss. So they run back to back, and the last of them is nearly the latest job.
 */
export function schrageWithBound(
  evaluator: SequenceEvaluator,
  sorted: SortedJobs,
): { ranks: Int32Array; criteria: Criteria; bound: number } {
  const { release, duration, due, walls } = evaluator.timing;
  const ranks = schrageRanks(sorted, duration, walls);
  const criteria = evaluator.run(ranks);
  const kept = criticalJobs(evaluator, ranks, criteria.maxLateness - largestMagnitude(duration) - 1);
  return {
    ranks,
    criteria,
    bound: preemptiveBound(gather(release, kept), gather(duration, kept), gather(due, kept)).maxLateness,
  };
}

/** The jobs of the order that ran last that could be in a window whose bound is above `below`. */
function criticalJobs({ timing, lateness }: SequenceEvaluator, ranks: Int32Array, below: number): Int32Array {
  const { duration, due } = timing;
  const kept: number[] = [];
  // Invariant: a window that beats `below` and reaches back to `start` is due before `limit`.
  for (let position = ranks.length - 1, limit = -Infinity, start = Infinity; position >= 0; position--) {
    if (limit === -Infinity && lateness[position] <= below) continue;
    const rank = ranks[position];
    const end = lateness[position] + due[rank];
    limit = Math.max(end < start ? -Infinity : limit, end - below);
    start = end - duration[rank];
    // A job with no due date makes `limit` NaN, and so ends the run like any other that is due too late.
    if (due[rank] < limit) kept.push(rank);
    else limit = -Infinity;
  }
  return new Int32Array(kept);
}
