import type { Instance } from '@duefront/core';
import type { Precedence } from '@duefront/core/internal';
import type { Breaks } from './schedule/breaks';
import { earliestEnds, Machines } from './schedule/machines';

/**
 * What one pair of limits demands, in ticks of working time: each job runs without a gap inside [release, deadline],
 * crosses no wall, and keeps the precedence. Every schedule within the limits does, so a proof only has to refute this.
 */
export interface Windows {
  readonly size: number;
  readonly release: Float64Array;
  readonly duration: Float64Array;
  /** The duration of every job, if they all have the same. */
  readonly length: number | undefined;
  readonly deadline: Float64Array;
  readonly walls: Float64Array;
  readonly precedence: Precedence | null;
}

/** An instance as the checker sees it: worked out here from the jobs and rules as given, never from `instance.model`. */
export interface CheckerModel {
  readonly instance: Instance;
  readonly machines: Machines;
  /** What lateness is measured from. */
  readonly due: Float64Array;
}

export function createModel(instance: Instance): CheckerModel {
  const machines = new Machines(instance);
  const { due } = instance.jobs;
  const ends = instance.rules.avoidable ? earliestEnds(instance, machines) : undefined;
  return { instance, machines, due: ends ? due.map((time, job) => Math.max(time, ends[job])) : due };
}

/** What proofs are checked against. Requires one machine, and no changeovers or waits. */
export class ProofModel {
  private readonly instance: Instance;
  private readonly breaks: Breaks;
  private readonly due: Float64Array;
  private readonly earliestEnd: Float64Array;
  private readonly release: Float64Array;
  private readonly walls: Float64Array;
  private readonly length: number | undefined;
  private readonly deadline: Float64Array;
  /** Each job's latest end on the clock, by its hard deadline and its pin. */
  private readonly latestEnd: Float64Array | null;

  constructor({ instance, machines, due }: CheckerModel) {
    this.instance = instance;
    this.due = due;
    const { size, jobs, rules } = instance;
    const { precedence, pin } = rules;
    this.latestEnd = pin ? pin.map((_, job) => rules.deadline?.[job] ?? Infinity) : rules.deadline;
    const breaks = (this.breaks = machines.list[0].breaks);
    const earliestEnd = (this.earliestEnd = new Float64Array(size));
    this.release = new Float64Array(size);
    this.deadline = new Float64Array(size);
    this.length = jobs.duration[0];
    const hasBreaks = breaks.from.length > 0;
    // No job starts before its release, its pin, the machine's start, or the earliest end of a job that it waits for.
    for (let place = 0; place < size; place++) {
      const job = precedence ? precedence.order[place] : place;
      if (jobs.duration[job] !== jobs.duration[0]) this.length = undefined;
      let ready = Math.max(jobs.release[job], rules.start);
      const pinned = pin ? pin[job] : Infinity;
      if (pinned < Infinity && pinned > ready) ready = pinned;
      for (let arc = precedence?.first[job] ?? 0; precedence && arc < precedence.first[job + 1]; arc++) {
        ready = Math.max(ready, earliestEnd[precedence.before[arc]]);
      }
      const start = hasBreaks ? breaks.start(ready, jobs.duration[job]) : ready;
      earliestEnd[job] = hasBreaks ? breaks.end(start, jobs.duration[job]) : start + jobs.duration[job];
      this.release[job] = hasBreaks ? breaks.working(start) : start;
      if (!this.latestEnd || pinned === Infinity) continue;
      // A job that starts at its pin ends at a known time. If it cannot start then, no schedule exists and any limit is true.
      const end = start === pinned ? earliestEnd[job] : pinned + jobs.duration[job];
      this.latestEnd[job] = Math.min(this.latestEnd[job], end);
    }
    this.walls = rules.pause ? new Float64Array(0) : breaks.from.map((from) => breaks.working(from));
  }

  /** Valid until the next call. */
  windows(maxLateness: number, makespan: number): Windows {
    const { breaks, due, release, earliestEnd, walls, length, deadline, latestEnd: hard } = this;
    const { size, jobs, rules } = this.instance;
    const { duration } = jobs;
    const { precedence } = rules;
    for (let job = 0; job < size; job++) {
      let latest = due[job] + maxLateness;
      if (latest > makespan) latest = makespan;
      if (hard && latest > hard[job]) latest = hard[job];
      deadline[job] = breaks.from.length === 0 ? latest : breaks.working(latest);
      // Working time cannot tell the two edges of a break apart. A job that is too late on the clock must stay so.
      if (latest < earliestEnd[job]) deadline[job] = Math.min(deadline[job], release[job] + duration[job] - 1);
    }
    // A job ends by the latest start of each job that waits for it.
    for (let place = size - 1; precedence && place >= 0; place--) {
      const job = precedence.order[place];
      for (let arc = precedence.first[job]; arc < precedence.first[job + 1]; arc++) {
        const earlier = precedence.before[arc];
        deadline[earlier] = Math.min(deadline[earlier], deadline[job] - duration[job]);
      }
    }
    return { size, release, duration, length, deadline, walls, precedence };
  }
}
