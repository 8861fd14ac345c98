import type { Criteria, Problem } from '@duefront/core';
import {
  type Arrivals,
  deadlinesFor,
  endOnClock,
  jobsOfRanks,
  rankByDue,
  type Ranking,
  sortByRelease,
} from '@duefront/core/internal';
import { type BoundSolver, idleBound, type Steps } from '../bound-solver';
import { ParallelBackwardPass } from './backward-pass';
import { ParallelForwardPass } from './forward-pass';

/** The sweep for P | r_j, p_j = p: a backward pass finds the bounded regions of one bound, and a forward pass the schedule. */
export class ParallelSweep implements BoundSolver {
  private readonly duration: number;
  private readonly arrivals: Arrivals;
  private readonly backward: ParallelBackwardPass;
  private readonly forward: ParallelForwardPass;
  /** Without rules no order depends on the bound, so this one serves them all. */
  private readonly dueDates: Ranking | null;
  /** What the forward pass's schedule is for. */
  private held: { bound: number; ranking: Ranking } | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly machines: number,
  ) {
    const { model } = problem;
    this.duration = model.duration[0];
    this.arrivals = sortByRelease(model.release);
    this.backward = new ParallelBackwardPass(this.arrivals, this.duration, machines, model.walls);
    this.forward = new ParallelForwardPass(this.arrivals, this.duration);
    this.dueDates = model.plain ? rankByDue(this.arrivals, model.due) : null;
  }

  // eslint-disable-next-line require-yield -- One bound is one step.
  *solve(bound: number): Steps<Criteria | null> {
    return this.schedule(bound) ? this.criteria() : null;
  }

  order(bound: number): Int32Array {
    if (this.held?.bound !== bound) this.schedule(bound);
    const order = jobsOfRanks(this.forward.sequence, { arrivals: this.arrivals, ranking: this.held!.ranking });
    // Jobs of no length on the two sides of a break share one working time, and must follow the clock.
    const { earliestEnd } = this.problem.model;
    return earliestEnd && this.duration === 0 ? order.sort((a, b) => earliestEnd[a] - earliestEnd[b]) : order;
  }

  /**
   * A lateness that no schedule gets below. Each job's own window gives one. Without rules, so do the urgent jobs that start
   * right before the latest job of the schedule last found: they cannot all end sooner than their earliest release allows.
   */
  latenessBound(): number {
    const { dueDates, duration, machines } = this;
    const { due, shop } = this.problem.model;
    let bound = -Infinity;
    for (let job = 0; job < due.length; job++) bound = Math.max(bound, shop!.earliestEnd[job] - due[job]);
    if (!dueDates || bound === -Infinity) return bound;
    const { sequence, start } = this.forward;
    const lateness = (position: number): number => start[position] - dueDates.due[sequence[position]];
    let latest = 0;
    for (let position = 1; position < sequence.length; position++)
      if (lateness(position) > lateness(latest)) latest = position;
    const limit = dueDates.due[sequence[latest]];
    let earliest = Infinity;
    for (let position = latest; position >= 0 && dueDates.due[sequence[position]] <= limit; position--) {
      earliest = Math.min(earliest, this.arrivals.release[dueDates.arrival[sequence[position]]]);
      bound = Math.max(bound, earliest + Math.ceil((latest - position + 1) / machines) * duration - limit);
    }
    return bound;
  }

  private schedule(bound: number): boolean {
    const { problem, dueDates, backward } = this;
    const ranking =
      dueDates ??
      rankByDue(
        this.arrivals,
        deadlinesFor(problem, { maxLateness: bound < Infinity ? bound : idleBound(problem), makespan: Infinity }),
      );
    if (dueDates && bound === Infinity) backward.regions.count = 0;
    else if (!backward.find(ranking, dueDates ? bound : 0)) return false;
    this.forward.run(ranking, backward.regions);
    this.held = { bound, ranking };
    return true;
  }

  private criteria(): Criteria {
    const { dueDates, duration } = this;
    const { sequence, start } = this.forward;
    let maxLateness = -Infinity;
    let makespan = start[start.length - 1] + duration;
    if (dueDates) {
      for (let position = 0; position < start.length; position++) {
        maxLateness = Math.max(maxLateness, start[position] + duration - dueDates.due[sequence[position]]);
      }
      return { maxLateness, makespan };
    }
    const { due, calendar, shop } = this.problem.model;
    jobsOfRanks(sequence, { arrivals: this.arrivals, ranking: this.held!.ranking }).forEach((job, position) => {
      const end = Math.max(endOnClock(calendar, start[position] + duration), shop!.earliestEnd[job]);
      maxLateness = Math.max(maxLateness, end - due[job]);
      makespan = Math.max(makespan, end);
    });
    return { maxLateness, makespan };
  }
}
