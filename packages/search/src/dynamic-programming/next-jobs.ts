import type { CriterionName, Problem } from '@duefront/core';
import { type Criterion, deadlinesFor, earliestFit, NO_LIMITS, weightsOf } from '@duefront/core/internal';

/** The jobs worth adding to a label. */
export interface NextJobs {
  readonly jobs: Int32Array;
  /** By job: the working time at which it would end. */
  readonly end: Float64Array;
  /** Fills `jobs` and `end` for a label that holds the jobs of `done` and has come to `time`. Returns how many. */
  find(done: Int32Array, time: number): number;
}

export function has(set: Int32Array, job: number): boolean {
  return (set[job >> 5] & (1 << (job & 31))) !== 0;
}

/** A family's part in the hash of a set, beside the keys of its jobs. */
export function familyKey(family: number): number {
  return Math.imul(family + 1, 0x9e3779b1);
}

/** Whether all the jobs that `job` waits for are done. */
export function isFree({ model: { precedence } }: Problem, done: Int32Array, job: number): boolean {
  if (!precedence) return true;
  for (let arc = precedence.first[job]; arc < precedence.first[job + 1]; arc++) {
    if (!has(done, precedence.before[arc])) return false;
  }
  return true;
}

/** From the start on. Whatever the criteria, a job is left out if another could end before it starts. */
export class FirstJobs implements NextJobs {
  readonly jobs: Int32Array;
  readonly end: Float64Array;

  constructor(private readonly problem: Problem) {
    this.jobs = new Int32Array(problem.size);
    this.end = new Float64Array(problem.size);
  }

  find(done: Int32Array, time: number): number {
    const { jobs, end } = this;
    const { release, duration, walls } = this.problem.model;
    let count = 0;
    let soonest = -1;
    for (let job = 0; job < jobs.length; job++) {
      if (has(done, job) || !isFree(this.problem, done, job)) continue;
      end[job] = earliestFit(walls, Math.max(time, release[job]), duration[job]) + duration[job];
      if (soonest < 0 || end[job] < end[soonest]) soonest = job;
      jobs[count++] = job;
    }
    let kept = 0;
    for (let place = 0; place < count; place++) {
      const job = jobs[place];
      if (job === soonest || end[job] - duration[job] < end[soonest]) jobs[kept++] = job;
    }
    return kept;
  }
}

/** For each dominance rule, the criteria that it never makes worse. */
const SOUND_FOR: Record<'onTimeLast' | 'shorterFirst', readonly CriterionName[]> = {
  onTimeLast: ['makespan', 'late-jobs', 'weighted-late-jobs', 'tardiness', 'weighted-tardiness'],
  shorterFirst: ['lateness', 'makespan', 'tardiness', 'weighted-tardiness', 'flow-time'],
};

/**
 * From the end backwards, which is where tardiness arises. Requires one release, no downtime and no precedence: the jobs
 * that are left then end at a known time. Two rules of Emmons (1969) apply, each where it suits all the criteria:
 * - A job that is on time even as the last goes last.
 * - Job i goes before job j if it is no longer, weighs no less, and is due no later than j is due or could end.
 */
export class LastJobs implements NextJobs {
  readonly jobs: Int32Array;
  readonly end: Float64Array;
  private readonly onTimeLast: boolean;
  private readonly deadlines: Float64Array;
  /** For each job, the set of those that it goes before. */
  private readonly precedes: Int32Array[];

  constructor(
    private readonly problem: Problem,
    criteria: readonly Criterion[],
  ) {
    const { size } = problem;
    const { release, duration, due } = problem.model;
    const isSound = (rule: keyof typeof SOUND_FOR): boolean =>
      criteria.every(({ name }) => SOUND_FOR[rule].includes(name));
    const deadlines = (this.deadlines = deadlinesFor(problem, NO_LIMITS));
    const weight = criteria.some(({ weighted }) => weighted) ? weightsOf(problem).steps : new Float64Array(size);
    // Lateness counts before the due date too, so there a due date cannot give way to the earliest end.
    const countsEarliness = criteria.some(({ name }) => name === 'lateness');
    const dueBy = countsEarliness ? due : due.map((time, job) => Math.max(time, release[job] + duration[job]));
    // A job goes only before those after it in this order, so no jobs wait for each other in a circle.
    const ranked = Array.from(due.keys()).sort(
      (a, b) => duration[a] - duration[b] || weight[b] - weight[a] || due[a] - due[b] || a - b,
    );
    this.precedes = ranked.map(() => new Int32Array(Math.ceil(size / 32)));
    for (const [place, i] of isSound('shorterFirst') ? ranked.entries() : []) {
      for (const j of ranked.slice(place + 1)) {
        const goesBefore = weight[i] >= weight[j] && due[i] <= dueBy[j] && deadlines[i] <= deadlines[j];
        if (goesBefore) this.precedes[i][j >> 5] |= 1 << (j & 31);
      }
    }
    this.onTimeLast = isSound('onTimeLast');
    this.jobs = new Int32Array(size);
    this.end = new Float64Array(size);
  }

  find(done: Int32Array, time: number): number {
    const { jobs, deadlines } = this;
    const { due } = this.problem.model;
    let count = 0;
    for (let job = 0; job < jobs.length; job++) {
      if (has(done, job)) continue;
      this.end[job] = time;
      if (this.onTimeLast && due[job] >= time && deadlines[job] >= time) {
        jobs[0] = job;
        return 1;
      }
      const precedes = this.precedes[job];
      let word = 0;
      while (word < done.length && (precedes[word] & ~done[word]) === 0) word++;
      if (word === done.length) jobs[count++] = job;
    }
    return count;
  }
}
