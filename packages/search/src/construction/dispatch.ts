import type { Problem } from '@duefront/core';
import { earliestFit, RankSet, sortedIndexes } from '@duefront/core/internal';
import type { JobCosts } from '../job-costs';
import { jobLinks, type WindowBuilder } from '../relaxation/windows';

/** Jobs that can be added and taken in one fixed order of priority: by rising key, to four decimals. */
class Queue {
  private readonly jobs: Int32Array;
  private readonly rank: Int32Array;
  private readonly members: RankSet;

  constructor(readonly key: Float64Array) {
    this.jobs = sortedIndexes(key.map((value) => Math.round(Math.max(-1e15, Math.min(1e15, value * 1e4)))));
    this.rank = new Int32Array(key.length);
    this.jobs.forEach((job, rank) => (this.rank[job] = rank));
    this.members = new RankSet(key.length);
  }

  add(job: number): void {
    this.members.add(this.rank[job]);
  }

  delete(job: number): void {
    this.members.delete(this.rank[job]);
  }

  /** -1 if it is empty. */
  first(): number {
    return this.jobs[this.members.next(0)] ?? -1;
  }
}

/**
 * The apparent tardiness cost rule: whenever the machine is free, start the ready job with the highest
 * (w / p) · exp(−slack / lookAhead), where w is what a tick costs once the job is late. For flow time that is the
 * shortest job. The order respects the precedence, and may miss hard deadlines.
 *
 * In logarithms, the jobs with slack keep their order as time passes, and so do those without. So two queues make it
 * near-linear. Reference: Vepsalainen and Morton (1987).
 */
export function apparentTardinessCost(builder: WindowBuilder, costs: JobCosts, lookAhead: number): Int32Array {
  const { problem, arrivals } = builder;
  const links = jobLinks(problem);
  const { release, duration, walls } = problem.model;
  const origin = arrivals.release[0];
  const latestStart = duration.map((length, job) =>
    costs.flow > 0 ? origin : Math.min(costs.onTime[job], costs.deadlines[job], builder.horizon + length) - length,
  );
  const ratio = duration.map((length, job) => Math.log((length + 1e-9) / (costs.flow + costs.rate[job] + 1e-30)));
  const urgent = new Queue(ratio);
  const relaxed = new Queue(ratio.map((value, job) => value + (latestStart[job] - origin) / lookAhead));
  const bySlack = new Queue(latestStart);
  const waiting = predecessorCounts(problem);
  const free = (job: number): void => {
    if (waiting[job]-- > 0) return;
    relaxed.add(job);
    bySlack.add(job);
  };

  const order = new Int32Array(problem.size);
  let time = origin;
  for (let position = 0, arrived = 0; position < order.length;) {
    while (arrived < order.length && arrivals.release[arrived] <= time) free(arrivals.job[arrived++]);
    for (let job = bySlack.first(); job >= 0 && latestStart[job] <= time; job = bySlack.first()) {
      bySlack.delete(job);
      relaxed.delete(job);
      urgent.add(job);
    }
    const [a, b] = [urgent.first(), relaxed.first()];
    if (a < 0 && b < 0) {
      time = arrivals.release[arrived];
      continue;
    }
    const job = b < 0 || (a >= 0 && ratio[a] <= relaxed.key[b] - (time - origin) / lookAhead) ? a : b;
    for (const queue of job === a ? [urgent] : [relaxed, bySlack]) queue.delete(job);
    order[position++] = job;
    time = earliestFit(walls, Math.max(time, release[job]), duration[job]) + duration[job];
    for (let arc = links?.[1].first[job] ?? 0; links && arc < links[1].first[job + 1]; arc++) free(links[1].items[arc]);
  }
  return order;
}

function predecessorCounts({ size, model: { precedence } }: Problem): Int32Array {
  return new Int32Array(size).map((_, job) => (precedence ? precedence.first[job + 1] - precedence.first[job] : 0));
}
