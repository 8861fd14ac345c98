import type { Problem } from '@duefront/core';
import {
  changeoverTime,
  type Criterion,
  earliestFit,
  endOnClock,
  NO_FAMILY,
  sortedIndexes,
  workingTime,
} from '@duefront/core/internal';
import { JobCosts } from '../job-costs';
import type { FamilyEntries } from '../relaxation/family-entries';
import type { RestBound } from '../relaxation/start-graph';
import type { WindowBuilder } from '../relaxation/windows';
import { has, isFree, type NextJobs } from './next-jobs';
import type { LabelBounds } from './vector-bounds';

/**
 * Labels for any criteria under changeovers. The last word of a label's set is the family that the machine is set up for,
 * and its time is on the clock, which tells a job of no length before a break from one after it. No job is ruled out as
 * the next, since the usual rules rest on the triangle inequality.
 */
export class ChangeoverLabels implements LabelBounds, NextJobs {
  readonly jobs: Int32Array;
  readonly end: Float64Array;
  private readonly problem: Problem;
  private readonly changeovers: NonNullable<Problem['model']['changeovers']>;
  private readonly costs: JobCosts[];
  private readonly byDue: Int32Array;
  private readonly byDeadline: Int32Array | null;
  /** For each criterion, the Lagrangian prices of the jobs that the label in hand has left. */
  private readonly prices: Float64Array;
  private family = NO_FAMILY;

  constructor(
    private readonly builder: WindowBuilder,
    private readonly entries: FamilyEntries,
    private readonly criteria: readonly Criterion[],
    private readonly rests: readonly (RestBound | null)[],
    private readonly deadlines: Float64Array,
  ) {
    const problem = (this.problem = builder.problem);
    this.changeovers = problem.model.changeovers!;
    this.jobs = new Int32Array(problem.size);
    this.end = new Float64Array(problem.size);
    this.costs = criteria.map((one) => new JobCosts(problem, one.combine === 'sum' ? [[one, 1]] : []));
    this.prices = new Float64Array(criteria.length);
    this.byDue = sortedIndexes(problem.model.due);
    this.byDeadline = deadlines.some((time) => time < Infinity) ? sortedIndexes(deadlines) : null;
  }

  root(): [set: Int32Array, label: Float64Array] {
    const set = new Int32Array(Math.ceil(this.problem.size / 32) + 1).fill(this.changeovers.start, -1);
    const empty = this.criteria.map(({ combine }) => (combine === 'sum' ? 0 : -Infinity));
    return [set, Float64Array.of(endOnClock(this.problem.model.calendar, this.changeovers.from), ...empty)];
  }

  find(done: Int32Array, clock: number): number {
    const { problem, changeovers, jobs, end } = this;
    const { release, duration, deadline, walls, calendar } = problem.model;
    const time = workingTime(calendar, clock);
    let count = 0;
    for (let job = 0; job < jobs.length; job++) {
      if (has(done, job) || !isFree(problem, done, job)) continue;
      const ready = Math.max(time + changeoverTime(changeovers, done[done.length - 1], job), release[job]);
      end[job] = earliestFit(walls, ready, duration[job]) + duration[job];
      if (!deadline || clock <= deadline[job]) jobs[count++] = job;
    }
    return count;
  }

  extend(from: Float64Array, job: number, end: number, into: Float64Array): void {
    const { criteria, costs } = this;
    const clock = (into[0] = Math.max(from[0], costs[0].onClock(job, end)));
    for (let k = 0; k < criteria.length; k++) {
      const { name } = criteria[k];
      if (name === 'makespan') into[k + 1] = clock;
      else if (name === 'lateness') into[k + 1] = Math.max(from[k + 1], clock - this.problem.model.due[job]);
      else if (name === 'changeover') into[k + 1] = from[k + 1] + changeoverTime(this.changeovers, this.family, job);
      else into[k + 1] = from[k + 1] + costs[k].at(job, clock);
    }
  }

  completeQuickly(label: Float64Array, job: number, into: Float64Array): void {
    for (let k = 0; k < into.length; k++) {
      const rest = this.rests[k];
      into[k] = label[k + 1] + (rest ? Math.max(0, rest.from(this.end[job]) + this.prices[k] - rest.price[job]) : 0);
    }
  }

  complete(done: Int32Array, label: Float64Array, into: Float64Array): boolean {
    const { criteria, entries, byDue, byDeadline } = this;
    const { due, calendar } = this.problem.model;
    const time = workingTime(calendar, label[0]);
    this.family = done[done.length - 1];
    if (byDeadline && this.jackson(done, time, byDeadline, this.deadlines, false) > 0) return false;
    const lateness = this.jackson(done, time, byDue, due, true);
    const changeover = entries.least;
    for (let k = 0; k < criteria.length; k++) {
      const { name } = criteria[k];
      if (name === 'lateness') into[k] = Math.max(label[k + 1], lateness);
      else if (name === 'makespan') into[k] = Math.max(label[k + 1], this.leastEnd(done, time + changeover));
      else into[k] = label[k + 1] + (name === 'changeover' ? changeover : this.leastSum(done, time, k));
    }
    return true;
  }

  /** The jobs that are left, up to each of `order`, need their work and their families' entries from `time` on. */
  private jackson(done: Int32Array, time: number, order: Int32Array, due: Float64Array, onClock: boolean): number {
    const { entries } = this;
    const { release, duration, calendar } = this.problem.model;
    let worst = -Infinity;
    entries.begin(this.family);
    for (let place = 0; place < order.length; place++) {
      const job = order[place];
      if (has(done, job)) continue;
      time += duration[job];
      entries.add(this.changeovers.family[job]);
      const end = Math.max(time + entries.least, release[job] + duration[job]);
      worst = Math.max(worst, (onClock ? endOnClock(calendar, end) : end) - due[job]);
    }
    return worst;
  }

  /** On the clock. All the work that is left comes after `time`, and that of the jobs from each release on after that. */
  private leastEnd(done: Int32Array, time: number): number {
    const { entries } = this;
    const { duration, calendar } = this.problem.model;
    const { job: arrivals, release } = this.builder.arrivals;
    let work = 0;
    let end = -Infinity;
    entries.begin(NO_FAMILY);
    for (let at = arrivals.length - 1; at >= 0; at--) {
      if (has(done, arrivals[at])) continue;
      work += duration[arrivals[at]];
      entries.add(this.changeovers.family[arrivals[at]]);
      end = Math.max(end, release[at] + work + entries.least);
    }
    return endOnClock(calendar, Math.max(end, time + work));
  }

  private leastSum(done: Int32Array, time: number, k: number): number {
    const { release, duration } = this.problem.model;
    const rest = this.rests[k];
    let alone = 0;
    let prices = 0;
    for (let job = 0; job < release.length; job++) {
      if (has(done, job)) continue;
      alone += this.costs[k].of(job, Math.max(time, release[job]) + duration[job]);
      if (rest) prices += rest.price[job];
    }
    this.prices[k] = prices;
    return Math.max(alone, rest ? rest.from(time) + prices : 0);
  }
}
