import type { Criteria, Instance } from '@duefront/core';
import {
  byRank,
  gather,
  largestMagnitude,
  preemptiveBound,
  schrageRanks,
  type SortedJobs,
} from '@duefront/core/internal';

/**
 * Runs many orders on one instance, faster than `timetable`. Requires an instance with no deadlines or downtime.
 * It knows jobs by their ranks: good orders are near that one, so their reads stay in the processor's cache.
 */
export class OrderRunner {
  private readonly release: Float64Array;
  private readonly duration: Float64Array;
  /** Drawn forward along the precedence, which changes no order's maximum lateness, and tightens the bound. */
  private readonly due: Float64Array;
  /** By position, of the order that ran last. */
  private readonly lateness: Float64Array;

  /** `sorted` is from `sortForSchrage`. */
  constructor(
    private readonly instance: Instance,
    private readonly sorted: SortedJobs,
  ) {
    this.release = gather(sorted.arrivals.release, sorted.ranking.arrival);
    this.duration = byRank(instance.jobs.duration, sorted);
    this.due = sorted.ranking.due;
    this.lateness = new Float64Array(instance.size);
  }

  /** Requires an order that respects the precedence. */
  run(ranks: Int32Array): Criteria {
    const { release, duration, due, lateness } = this;
    let makespan = -Infinity;
    let maxLateness = -Infinity;
    for (let position = 0; position < ranks.length; position++) {
      const rank = ranks[position];
      if (release[rank] > makespan) makespan = release[rank];
      makespan += duration[rank];
      const late = (lateness[position] = makespan - due[rank]);
      if (late > maxLateness) maxLateness = late;
    }
    return { maxLateness, makespan };
  }

  /**
   * Runs Schrage's order, and finds the instance's preemptive bound from the few jobs that can decide it.
   *
   * That bound is within the longest duration of Schrage's lateness (Carlier, 1982), and comes from the jobs of one
   * window. Schrage's rule idles, or starts a job that is due after the window, only when none of them is waiting, and
   * there the window can be cut at no loss. So they run back to back, and the last of them is nearly the latest job.
   */
  runSchrage(): { ranks: Int32Array; criteria: Criteria; bound: number } {
    const { release, duration, due } = this;
    const ranks = schrageRanks(this.sorted, duration, this.instance.model.walls);
    const criteria = this.run(ranks);
    const kept = this.runsAbove(ranks, criteria.maxLateness - largestMagnitude(duration) - 1);
    return {
      ranks,
      criteria,
      bound: preemptiveBound(gather(release, kept), gather(duration, kept), gather(due, kept)).maxLateness,
    };
  }

  /** The jobs of the order that ran last that could be in a window whose bound is above `below`. */
  private runsAbove(ranks: Int32Array, below: number): Int32Array {
    const { duration, due, lateness } = this;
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
}
