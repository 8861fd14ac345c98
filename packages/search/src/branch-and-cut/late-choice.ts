import { deadlinesFor, leaveRoomForSuccessors, sortedIndexes, type Values } from '@duefront/core/internal';
import { onTimeUntil } from '../job-costs';
import type { WindowBuilder } from '../relaxation/windows';

/**
 * Counting late jobs as a choice of deadlines. Each job has two: a tight one that keeps it on time, and a loose one that
 * the limits on lateness and makespan leave it. Jobs are numbered by arrival here, and times are working times.
 */
export class LateChoice {
  readonly size: number;
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly tight: Float64Array;
  readonly loose: Float64Array;
  /** 1 for a job that cannot be on time. Its two deadlines are the loose one. */
  readonly hopeless: Uint8Array;
  /** All finite deadlines, ascending: 2 · arrival for a tight one, and 1 more for a loose one. */
  readonly events: Int32Array;

  constructor(
    readonly builder: WindowBuilder,
    limits: Values,
  ) {
    const { problem, arrivals } = builder;
    const size = (this.size = problem.size);
    const byArrival = (column: Float64Array): Float64Array => arrivals.release.map((_, at) => column[arrivals.job[at]]);
    this.release = arrivals.release;
    this.duration = byArrival(problem.model.duration);
    this.loose = byArrival(deadlinesFor(problem, limits));
    this.tight = byArrival(onTimeUntil(problem));
    this.hopeless = new Uint8Array(size);
    const times = new Float64Array(2 * size);
    let count = 0;
    for (let at = 0; at < size; at++) {
      this.hopeless[at] = +(this.tight[at] < this.release[at] + this.duration[at]);
      if (this.hopeless[at] || this.tight[at] > this.loose[at]) this.tight[at] = this.loose[at];
      times[2 * at] = this.tight[at];
      times[2 * at + 1] = this.hasChoice(at) ? this.loose[at] : Infinity;
      count += +(times[2 * at] < Infinity) + +(times[2 * at + 1] < Infinity);
    }
    this.events = sortedIndexes(times).subarray(0, count);
  }

  hasChoice(arrival: number): boolean {
    return this.tight[arrival] < this.loose[arrival];
  }

  timeOf(event: number): number {
    return (event & 1 ? this.loose : this.tight)[event >> 1];
  }

  /** By job: the deadlines if the arrivals for which `isLate` holds may be late. */
  deadlines(isLate: (arrival: number) => boolean): Float64Array {
    const { problem, arrivals } = this.builder;
    const deadlines = new Float64Array(this.size);
    arrivals.job.forEach((job, at) => (deadlines[job] = isLate(at) ? this.loose[at] : this.tight[at]));
    return leaveRoomForSuccessors(problem.model, deadlines);
  }
}
