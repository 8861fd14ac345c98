import { type Calendar, earliestFit, endOnClock, outsideBreaks, workingTime } from '../time/calendar';
import type { Precedence } from './precedence';

/** The jobs as they were given, in ticks on the clock. A missing due date or deadline is Infinity. */
export interface Jobs {
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly due: Float64Array;
}

/** The shop rules as they were given, in ticks on the clock. */
export interface Rules {
  /** The machine is busy until then; -Infinity if it is free from the earliest release. */
  readonly start: number;
  readonly deadline: Float64Array | null;
  readonly precedence: Precedence | null;
  readonly calendar: Calendar;
  readonly pause: boolean;
  readonly avoidable: boolean;
  /** Where shifts go on for ever: the time up to which `calendar` has them. Every order of the jobs ends by then. */
  readonly horizon?: number;
}

/**
 * The solvers' view of an instance. Every rule comes down to three things: a window for each job in working time
 * (`release` here, and `deadlinesFor` a pair of limits), walls that no job may cross, and `rules.precedence`.
 */
export interface Model {
  /** Each job's earliest start in working time, after the machine's start, its predecessors and the walls. */
  readonly release: Float64Array;
  /** The due dates that lateness is measured from, on the clock: the given ones, unless `avoidable` moved them. */
  readonly due: Float64Array;
  /** Working times that no job may cross, ascending: the breaks, unless jobs may pause. */
  readonly walls: Float64Array;
  /**
   * Each job's earliest end on the clock; null without downtime. A job that ends at working time e ends on the clock
   * at max(endOnClock(e), earliestEnd). The second term only matters to a job of no length released during a break.
   */
  readonly earliestEnd: Float64Array | null;
  /** No deadlines, precedence or downtime: working time is the clock, and a lateness limit y means due + y. */
  readonly plain: boolean;
}

/** Jobs under rules. An instance is one. */
export interface Problem {
  /** How many jobs there are. */
  readonly size: number;
  /** @internal */
  readonly jobs: Jobs;
  /** @internal */
  readonly rules: Rules;
  /** @internal */
  readonly model: Model;
}

export function createModel(jobs: Jobs, rules: Rules): Model {
  const { calendar, precedence } = rules;
  const hasBreaks = calendar.at.length > 0;
  const walls = rules.pause ? new Float64Array(0) : calendar.at;
  const plain = !hasBreaks && !precedence && !rules.deadline;
  if (plain && rules.start === -Infinity && !rules.avoidable) {
    return { release: jobs.release, due: jobs.due, walls, earliestEnd: null, plain };
  }
  const release = new Float64Array(jobs.release.length);
  const earliestEnd = new Float64Array(release.length);
  for (let position = 0; position < release.length; position++) {
    const job = precedence ? precedence.order[position] : position;
    let ready = Math.max(jobs.release[job], rules.start);
    if (precedence) {
      const { first, before } = precedence;
      for (let arc = first[job]; arc < first[job + 1]; arc++) ready = Math.max(ready, earliestEnd[before[arc]]);
    }
    release[job] = earliestFit(walls, workingTime(calendar, ready), jobs.duration[job]);
    const end = endOnClock(calendar, release[job] + jobs.duration[job]);
    earliestEnd[job] = Math.max(end, outsideBreaks(calendar, ready));
  }
  const due = rules.avoidable ? jobs.due.map((time, job) => Math.max(time, earliestEnd[job])) : jobs.due;
  return { release, due, walls, earliestEnd: hasBreaks ? earliestEnd : null, plain };
}

/** A maximum lateness and a makespan, in ticks on the clock. As limits they are inclusive, and may be Infinity. */
export interface Criteria {
  readonly maxLateness: number;
  readonly makespan: number;
}

/**
 * Each job's latest end in working time under `limits`, the hard deadlines and its successors; Infinity if it has none.
 * An order that respects the precedence meets all of those exactly when every job ends by its entry here.
 *
 * Cost: O(arcs + n log breaks). Writes into `into` if that is given.
 */
export function deadlinesFor(
  { size, jobs, rules, model }: Problem,
  limits: Criteria,
  into: Float64Array = new Float64Array(size),
): Float64Array {
  const { deadline, precedence, calendar } = rules;
  const { due, earliestEnd } = model;
  const { maxLateness, makespan } = limits;
  for (let job = 0; job < size; job++) {
    const limit = Math.min(due[job] + maxLateness, makespan, deadline ? deadline[job] : Infinity);
    if (!earliestEnd) into[job] = limit;
    else if (limit >= earliestEnd[job]) into[job] = workingTime(calendar, limit);
    else into[job] = Math.min(workingTime(calendar, limit), model.release[job] + jobs.duration[job] - 1);
  }
  if (precedence) {
    const { first, before, order } = precedence;
    for (let position = size - 1; position >= 0; position--) {
      const job = order[position];
      const latestStart = into[job] - jobs.duration[job];
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        into[before[arc]] = Math.min(into[before[arc]], latestStart);
      }
    }
  }
  return into;
}
