import { type Criterion, endOnClock, sortedIndexes } from '@duefront/core/internal';
import { JobCosts } from '../job-costs';
import type { RestBound } from '../relaxation/start-graph';
import type { WindowBuilder } from '../relaxation/windows';
import { has } from './next-jobs';

/** How a label's criteria grow with one more job, and the least that they come to once all jobs have run. */
export interface LabelBounds {
  /** The set and the label of the empty schedule. */
  root(): [set: Int32Array, label: Float64Array];
  /** Writes into `into` the label `from` with `job` added, which ends at `end`. A label's first number is its time. */
  extend(from: Float64Array, job: number, end: number, into: Float64Array): void;
  /** A bound in O(1) for an extension by `job` of the label that was last given to `complete`. */
  completeQuickly(label: Float64Array, job: number, into: Float64Array): void;
  /** Writes a bound for each criterion into `into`. False if some job must miss its deadline. Cost: O(n). */
  complete(done: Int32Array, label: Float64Array, into: Float64Array): boolean;
}

/** The bounds without changeovers. */
export class VectorBounds implements LabelBounds {
  /** Set by `complete`, for each criterion: the prices of the jobs that are left, in its Lagrangian bound. */
  private readonly prices: Float64Array;
  private readonly costs: JobCosts[];
  private readonly byDue: Int32Array;
  private readonly byDeadline: Int32Array | null;
  private readonly left: Int32Array;

  /** `rests` has, for each criterion, its Lagrangian bound if there is one. */
  constructor(
    private readonly builder: WindowBuilder,
    private readonly criteria: readonly Criterion[],
    private readonly rests: readonly (RestBound | null)[],
    private readonly deadlines: Float64Array,
    /** A label holds the jobs that run last, and its time is when they start. */
    private readonly backwards: boolean,
  ) {
    const { problem } = builder;
    this.costs = criteria.map(
      (criterion) => new JobCosts(problem, criterion.combine === 'sum' ? [[criterion, 1]] : []),
    );
    this.prices = new Float64Array(criteria.length);
    this.byDue = sortedIndexes(problem.model.due);
    this.byDeadline = deadlines.some((time) => time < Infinity) ? sortedIndexes(deadlines) : null;
    this.left = new Int32Array(problem.size);
  }

  root(): [set: Int32Array, label: Float64Array] {
    const { problem, horizon, arrivals } = this.builder;
    const empty = this.criteria.map(({ combine }) => (combine === 'sum' ? 0 : -Infinity));
    const time = this.backwards ? horizon : arrivals.release[0];
    return [new Int32Array(Math.ceil(problem.size / 32)), Float64Array.of(time, ...empty)];
  }

  extend(from: Float64Array, job: number, end: number, into: Float64Array): void {
    const { criteria, costs } = this;
    into[0] = this.backwards ? end - this.builder.problem.model.duration[job] : end;
    for (let k = 0; k < criteria.length; k++) {
      if (criteria[k].combine === 'sum') into[k + 1] = from[k + 1] + costs[k].of(job, end);
      else {
        const offset = criteria[k].name === 'lateness' ? this.builder.problem.model.due[job] : 0;
        into[k + 1] = Math.max(from[k + 1], costs[k].onClock(job, end) - offset);
      }
    }
  }

  completeQuickly(label: Float64Array, job: number, into: Float64Array): void {
    for (let k = 0; k < into.length; k++) {
      const rest = this.rests[k];
      into[k] = label[k + 1] + (rest ? Math.max(0, this.pathOf(rest, label[0]) + this.prices[k] - rest.price[job]) : 0);
    }
  }

  complete(done: Int32Array, label: Float64Array, into: Float64Array): boolean {
    const { builder, criteria, left } = this;
    const { release, duration, due, calendar } = builder.problem.model;
    const { job: arrivals } = builder.arrivals;
    const time = this.backwards ? builder.arrivals.release[0] : label[0];
    let count = 0;
    let last = time;
    for (let at = 0; at < arrivals.length; at++) {
      const job = arrivals[at];
      if (has(done, job)) continue;
      left[count++] = job;
      last = Math.max(last, release[job]) + duration[job];
    }
    const start = count > 0 ? Math.max(time, release[left[0]]) : time;
    if (this.byDeadline && this.jackson(done, start, this.byDeadline, this.deadlines, false) > 0) return false;
    for (let k = 0; k < criteria.length; k++) {
      const { name, combine } = criteria[k];
      if (combine === 'max') {
        const rest =
          name === 'makespan' ? endOnClock(calendar, last) : this.jackson(done, start, this.byDue, due, true);
        into[k] = Math.max(label[k + 1], rest);
        continue;
      }
      const costs = this.costs[k];
      const rest = this.rests[k];
      let alone = 0;
      let prices = 0;
      for (let place = 0; place < count; place++) {
        const job = left[place];
        alone += costs.of(job, Math.max(time, release[job]) + duration[job]);
        if (rest) prices += rest.price[job];
      }
      this.prices[k] = prices;
      into[k] = label[k + 1] + Math.max(alone, rest ? this.pathOf(rest, label[0]) + prices : 0);
    }
    return true;
  }

  private pathOf(rest: RestBound, time: number): number {
    return this.backwards ? rest.until(time) : rest.from(time);
  }

  /** The least maximum lateness of the jobs that are left, against `due`, if all were released at `start`. */
  private jackson(done: Int32Array, start: number, order: Int32Array, due: Float64Array, onClock: boolean): number {
    const { release, duration, calendar } = this.builder.problem.model;
    let end = start;
    let worst = -Infinity;
    for (let place = 0; place < order.length; place++) {
      const job = order[place];
      if (has(done, job)) continue;
      end += duration[job];
      const own = Math.max(end, release[job] + duration[job]);
      worst = Math.max(worst, (onClock ? endOnClock(calendar, own) : own) - due[job]);
    }
    return worst;
  }
}
