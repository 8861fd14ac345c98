import type { Criteria, Problem } from '@duefront/core';
import { endOnClock, type Ranking, sortByRelease } from '@duefront/core/internal';
import { TwoPasses } from '../sweep/two-passes';
import { ParallelBackwardPass } from './backward-pass';
import { ParallelForwardPass } from './forward-pass';
import type { BoundedRegions } from './regions';

/** The sweep for P | r_j, p_j = p, by bounded regions. */
export class ParallelSweep extends TwoPasses<BoundedRegions> {
  constructor(problem: Problem, machines: number) {
    const { release, duration, walls } = problem.model;
    const arrivals = sortByRelease(release);
    const backward = new ParallelBackwardPass(arrivals, duration[0], machines, walls);
    super(problem, arrivals, backward, new ParallelForwardPass(arrivals, duration[0], machines));
  }

  override order(bound: number): Int32Array {
    const order = super.order(bound);
    // Jobs of no length on the two sides of a break share one working time, and must follow the clock.
    const { earliestEnd, duration } = this.problem.model;
    return earliestEnd && duration[0] === 0 ? order.sort((a, b) => earliestEnd[a] - earliestEnd[b]) : order;
  }

  protected measureOnClock(ranking: Ranking): Criteria {
    const { due, calendar, shop } = this.problem.model;
    let maxLateness = -Infinity;
    let makespan = -Infinity;
    this.forward.order(ranking).forEach((job, position) => {
      const end = Math.max(endOnClock(calendar, this.forward.end[position]), shop!.earliestEnd[job]);
      maxLateness = Math.max(maxLateness, end - due[job]);
      makespan = Math.max(makespan, end);
    });
    return { maxLateness, makespan };
  }
}
