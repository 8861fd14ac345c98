import type { Problem } from '@duefront/core';
import { ShopTimeline } from '@duefront/core/internal';

/** The first jobs of a schedule of a shop, by rising start. The last can be taken back. */
export class PartialSchedule extends ShopTimeline {
  readonly order: Int32Array;
  count = 0;
  /** By position: the state of that job's machine before it. */
  private readonly wasFree: Float64Array;
  private readonly wasFamily: Int32Array;

  constructor(problem: Problem) {
    super(problem);
    this.order = new Int32Array(problem.size);
    this.wasFree = new Float64Array(problem.size);
    this.wasFamily = new Int32Array(problem.size);
  }

  /** No job to come starts before this. */
  get now(): number {
    return this.count > 0 ? this.start[this.order[this.count - 1]] : -Infinity;
  }

  /** Of jobs that start at once, those of no length come first, and the others by index. So each schedule has one order. */
  mayFollow(job: number, start: number): boolean {
    const last = this.order[this.count - 1];
    return start > this.now || (start === this.now && (job > last || this.end[last] === start));
  }

  push(job: number, machine: number): void {
    this.wasFree[this.count] = this.free[machine];
    this.wasFamily[this.count] = this.family[machine];
    this.order[this.count++] = job;
    this.place(job, machine);
  }

  pop(): void {
    const job = this.order[--this.count];
    this.free[this.machine[job]] = this.wasFree[this.count];
    this.family[this.machine[job]] = this.wasFamily[this.count];
    this.machine[job] = -1;
  }
}
