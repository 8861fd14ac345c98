import type { Criteria, Problem } from '@duefront/core';
import {
  type Arrivals,
  deadlinesFor,
  gather,
  rankByDue,
  type Ranking,
  SequenceEvaluator,
  sortByRelease,
  type SortedJobs,
} from '@duefront/core/internal';
import { type BoundSolver, idleBound, type Steps } from '../bound-solver';
import { ForwardPass } from './forward-pass';
import { type Deadlines, BackwardPass, type Regions } from './backward-pass';
import { relaxDueDates } from './relaxed-due-dates';

/** Jobs less late than the latest by more than this many durations are unlikely to decide any bound. */
const RELAXATION_MARGIN = 4;

/** A schedule by position: the job, its end in working time, and its lateness. */
export interface Layout {
  readonly order: Int32Array;
  readonly end: Float64Array;
  readonly lateness: Float64Array;
}

/** Solves one bound in near-linear time: a backward pass finds the forbidden regions, a forward pass the schedule. */
export class Sweep implements BoundSolver {
  private readonly duration: number;
  private readonly arrivals: Arrivals;
  private readonly backward: BackwardPass;
  private readonly forward: ForwardPass;
  /** Without rules no order depends on the bound, so this one serves them all. */
  private readonly dueDates: Ranking | null;
  /** With rules, and from the first bound on. */
  private onClock: { evaluator: SequenceEvaluator; order: Int32Array } | undefined;
  private deadlines: Float64Array | undefined;
  /** Tried before `dueDates`, until it first falls short. Undefined before it is made. */
  private relaxed: Deadlines | null | undefined;
  /** What the forward pass's schedule is for, and its values. */
  private held: { bound: number; ranking: Ranking; criteria: Criteria } | undefined;

  constructor(
    private readonly problem: Problem,
    sorted?: SortedJobs,
  ) {
    const { model } = problem;
    this.duration = model.duration[0];
    this.arrivals = sorted?.arrivals ?? sortByRelease(model.release, model.precedence?.order);
    this.backward = new BackwardPass(this.arrivals, this.duration, model.walls);
    this.forward = new ForwardPass(this.arrivals, this.duration);
    this.dueDates = model.plain ? (sorted?.ranking ?? rankByDue(this.arrivals, model.due)) : null;
  }

  // eslint-disable-next-line require-yield -- One bound is one step.
  *solve(bound: number): Steps<Criteria | null> {
    return this.schedule(bound);
  }

  order(bound: number): Int32Array {
    if (this.held?.bound !== bound) this.schedule(bound);
    return this.forward.order(this.held!.ranking);
  }

  /** The schedule for `bound`, valid until the next call. Requires rules, and a bound that can be met. */
  layout(bound: number): Layout {
    return { order: this.order(bound), end: this.forward.end, lateness: this.onClock!.evaluator.lateness };
  }

  /** The regions that end in an overloaded window, valid until the next call. Requires limits that cannot be met. */
  refute(limits: Criteria): Regions {
    const { dueDates, backward } = this;
    const deadlines = dueDates ? capped(dueDates, limits) : this.rankUnderRules(limits);
    if (backward.find(deadlines, 0)) throw new Error('The sweep was asked to refute limits that can be met');
    return backward.regions;
  }

  /**
   * A lateness that no schedule gets below. Each job's own window gives one. Without rules, so does the run of urgent
   * jobs that ends on the latest job of the schedule last found.
   */
  latenessBound(): number {
    const { release, due, earliestEnd } = this.problem.model;
    let latenessBound = -Infinity;
    for (let job = 0; job < due.length; job++) {
      latenessBound = Math.max(
        latenessBound,
        (earliestEnd ? earliestEnd[job] : release[job] + this.duration) - due[job],
      );
    }
    return this.dueDates && latenessBound > -Infinity
      ? Math.max(latenessBound, this.forward.urgentRunBound(this.dueDates))
      : latenessBound;
  }

  private schedule(bound: number): Criteria | null {
    const { dueDates, backward, held } = this;
    if (!dueDates) {
      const limits = { maxLateness: bound < Infinity ? bound : idleBound(this.problem), makespan: Infinity };
      const ranking = this.rankUnderRules(limits);
      return backward.find(ranking, 0) ? this.dispatch(bound, ranking) : null;
    }
    if (bound === Infinity) {
      backward.regions.count = 0;
      return this.dispatch(bound, dueDates);
    }
    if (this.relaxed === undefined && held) {
      this.relaxed = relaxDueDates(
        dueDates,
        this.forward,
        held.criteria.maxLateness - RELAXATION_MARGIN * this.duration,
      );
    }
    if (this.relaxed) {
      if (!backward.find(this.relaxed, bound)) return null;
      const found = this.dispatch(bound, dueDates);
      if (found.maxLateness <= bound) return found;
      this.relaxed = null;
      this.held = undefined;
    }
    return backward.find(dueDates, bound) ? this.dispatch(bound, dueDates) : null;
  }

  private rankUnderRules(limits: Criteria): Ranking {
    this.deadlines = deadlinesFor(this.problem, limits, this.deadlines);
    return rankByDue(this.arrivals, this.deadlines);
  }

  private dispatch(bound: number, ranking: Ranking): Criteria {
    const { forward } = this;
    forward.run(ranking, this.backward.regions);
    const criteria = this.dueDates ? forward.criteria(ranking) : this.measureOnClock(ranking);
    this.held = { bound, ranking, criteria };
    return criteria;
  }

  private measureOnClock(ranking: Ranking): Criteria {
    const { evaluator, order } = (this.onClock ??= {
      evaluator: evaluatorByArrival(this.problem, this.arrivals),
      order: new Int32Array(this.problem.size),
    });
    return evaluator.run(this.forward.arrivalOrder(ranking, order));
  }
}

/** Knows jobs of one length by their arrivals, which stay near the running order, and so in the processor's cache. */
function evaluatorByArrival({ model }: Problem, { job, release }: Arrivals): SequenceEvaluator {
  const earliestEnd = model.earliestEnd && model.duration[0] === 0 ? gather(model.earliestEnd, job) : null;
  return new SequenceEvaluator({ ...model, release, due: gather(model.due, job), earliestEnd });
}

/** The deadlines min(due + maxLateness, makespan), which keep the order of the due dates. */
function capped({ rank, due }: Ranking, { maxLateness, makespan }: Criteria): Deadlines {
  const deadline = new Float64Array(due.length);
  for (let place = 0; place < due.length; place++) deadline[place] = Math.min(due[place] + maxLateness, makespan);
  return { rank, due: deadline };
}
