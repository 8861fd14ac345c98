import {
  CRITERIA,
  type Criterion,
  endOnClock,
  NO_LIMITS,
  RankSet,
  sortedIndexes,
  type Values,
} from '@duefront/core/internal';
import { JobCosts } from '../job-costs';
import { isSum } from '../portfolio/objective-space';
import { relaxedBound } from './preemptive';
import type { WindowBuilder } from './windows';

/** Bounds on `criteria` that hold even if jobs may be interrupted, and 0 for the other sums. Cost: O(n log n). */
export function relaxedValues(builder: WindowBuilder, criteria: readonly Criterion[]): Values {
  const values = { ...NO_LIMITS, ...relaxedBound(builder.problem, builder.arrivals.job) };
  for (const criterion of Object.values<Criterion>(CRITERIA).filter(isSum)) {
    values[criterion.field] = criteria.includes(criterion) ? relaxedSum(builder, criterion) : 0;
  }
  return values;
}

function relaxedSum(builder: WindowBuilder, criterion: Criterion): number {
  const { problem } = builder;
  const { release, duration } = problem.model;
  const costs = new JobCosts(problem, [[criterion, 1]]);
  const alone = release.reduce((total, time, job) => total + costs.of(job, time + duration[job]), 0);
  return costs.flow > 0 ? Math.max(alone, preemptiveFlowTime(builder)) : alone;
}

/** The least total flow time if jobs may be interrupted: always run the one with the least work left (Schrage, 1968). */
function preemptiveFlowTime({ problem, arrivals }: WindowBuilder): number {
  const { size, jobs, model } = problem;
  const lengths = arrivals.release.map((_, at) => model.duration[arrivals.job[at]]);
  const byLength = sortedIndexes(lengths);
  const rank = new Int32Array(size);
  byLength.forEach((at, place) => (rank[at] = place));
  const fresh = new RankSet(size);
  // What is left of interrupted jobs. Each was the shortest when it began, so the last is the shortest.
  const begun: number[] = [];
  let total = 0;
  for (let done = 0, arrived = 0, time = -Infinity; done < size;) {
    if (arrived === done) time = Math.max(time, arrivals.release[arrived]);
    while (arrived < size && arrivals.release[arrived] <= time) fresh.add(rank[arrived++]);
    const next = fresh.next(0);
    if (lengths[byLength[next]] < (begun.at(-1) ?? Infinity)) {
      fresh.delete(next);
      begun.push(lengths[byLength[next]]);
    }
    const left = begun.pop()!;
    const run = Math.min(left, (arrivals.release[arrived] ?? Infinity) - time);
    time += run;
    if (run < left) begun.push(left - run);
    else total += endOnClock(model.calendar, time) - jobs.release[done++];
  }
  return total;
}
