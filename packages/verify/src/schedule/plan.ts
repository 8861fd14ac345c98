import type { Instance, PlanRow } from '@duefront/core';
import { checkFeasible } from './feasibility';
import { type Sums, sumsOf } from './sums';
import { uncheckedFeatures } from '../features';
import { Problems, type VerifyOptions } from '../problems';
import { ticksOf, timeOf } from '../units';
import { CheckerModel } from '../model';

/** What a check of a plan found. */
export interface PlanVerdict {
  /** Every job runs once, and no rule is broken. */
  readonly valid: boolean;
  readonly problems: string[];
  /** What the plan comes to; null if no job has a due date. */
  readonly maxLateness: number | null;
  readonly makespan: number;
  /** With the option `sums`, for a valid plan. */
  readonly lateJobs?: number;
  readonly totalTardiness?: number;
  readonly totalFlowTime?: number;
  /** The same, if the instance is `weighted`. */
  readonly weightedLateJobs?: number;
  readonly weightedTardiness?: number;
  /** The same, if the instance has changeovers. */
  readonly totalChangeover?: number;
}

/**
 * Checks a plan from anywhere, given as start times in any order. Jobs of no length that start together run in
 * the order of their rows. Cost: O(n log n).
 */
export function verifyPlan(instance: Instance, rows: readonly PlanRow[], options: VerifyOptions = {}): PlanVerdict {
  const problems = new Problems(instance, options);
  const unchecked = uncheckedFeatures(instance);
  if (unchecked) {
    problems.add(unchecked);
    return { valid: false, problems: problems.list(), maxLateness: null, makespan: 0 };
  }
  const idOf = (job: number): string => instance.ids?.[job] ?? String(job + 1);
  const jobOf = new Map<string, number | 'repeated'>();
  for (let job = 0; job < instance.size; job++) jobOf.set(idOf(job), jobOf.has(idOf(job)) ? 'repeated' : job);

  const runs: { job: number; start: number }[] = [];
  for (const { id, start: time, index = -1 } of rows) {
    const job = index in instance.jobs.due && idOf(index) === String(id) ? index : jobOf.get(String(id));
    const start = ticksOf(instance, time);
    if (job === undefined) problems.add(`"${id}" is not in the job list`);
    else if (job === 'repeated')
      problems.add(`several jobs have the id "${id}"; add an index column, from 0, to say which`);
    else if (Number.isNaN(start)) problems.add(`"${id}" has no usable start time`);
    else runs.push({ job, start });
  }
  const { duration } = instance.jobs;
  runs.sort((a, b) => a.start - b.start || duration[a.job] - duration[b.job]);
  const order = Int32Array.from(runs, (run) => run.job);
  const starts = Float64Array.from(runs, (run) => run.start);
  const model = new CheckerModel(instance);
  const outcome = checkFeasible(model, order, starts, problems);
  const { maxLateness, makespan } = outcome;
  return {
    valid: problems.count === 0,
    problems: problems.list(),
    maxLateness: maxLateness === -Infinity ? null : timeOf(instance, maxLateness),
    makespan: runs.length === 0 ? 0 : timeOf(instance, makespan),
    ...(options.sums && problems.count === 0 && known(instance, sumsOf(model, order, outcome))),
  };
}

function known(
  { rules }: Instance,
  { weightedLateJobs, weightedTardiness, totalChangeover, ...sums }: Sums,
): Partial<Sums> {
  return {
    ...sums,
    ...(rules.weighted && { weightedLateJobs, weightedTardiness }),
    ...(rules.changeovers && { totalChangeover }),
  };
}
