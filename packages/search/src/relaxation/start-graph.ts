import { countBelow, earliestFit, mostChangeover } from '@duefront/core/internal';
import type { JobCosts } from '../job-costs';
import type { Coroutine } from '../portfolio/coroutine';
import type { WindowBuilder } from './windows';

/** A lower bound on what some jobs cost: their `price`s, plus `from` or `until` the time that they run from or until. */
export interface RestBound {
  readonly price: Float64Array;
  from(time: number): number;
  until(time: number): number;
}

const MOST_ARCS = 2_000_000;
const BYTES_PER_ARC = 12;
/** With fewer slots than this for a job, rounding the durations down leaves too weak a bound. */
const LEAST_SLOTS_PER_JOB = 8;
/** More than the rounding of a path's sum, as a share of the size of its terms. */
const MARGIN = 1e-11;

/**
 * Time in slots, with an arc for each job and each slot in which it may start. Where there are too many ticks, a slot is
 * several; starts and durations are then rounded down, so that every schedule is still a path and costs no less.
 */
export class StartGraph {
  /** The arcs of slot t are [first[t], first[t + 1]). */
  private readonly first: Int32Array;
  private readonly job: Int32Array;
  private readonly cost: Float64Array;
  /** By job, in slots. A job shorter than one has no arcs, and costs what it would with the machine to itself. */
  private readonly length: Int32Array;
  private readonly alone: Float64Array;
  /** The shortest paths from each slot to the end, and from the start to each slot. */
  private readonly behind: Paths;
  private readonly ahead: Paths;

  private constructor(
    size: number,
    private readonly origin: number,
    private readonly ticks: number,
    private readonly slots: number,
    /** Whether a path may leave a slot empty. */
    private readonly idles: boolean,
  ) {
    this.first = new Int32Array(slots + 1);
    this.job = new Int32Array(slots * size);
    this.cost = new Float64Array(slots * size);
    this.length = new Int32Array(size);
    this.alone = new Float64Array(size);
    this.behind = new Paths(slots);
    this.ahead = new Paths(slots);
  }

  /** Null if the list is too long for a useful graph of at most `bytes`. */
  static *of(
    builder: WindowBuilder,
    costs: JobCosts,
    deadlines: Float64Array,
    bytes: number,
  ): Coroutine<StartGraph | null> {
    const { size, model } = builder.problem;
    const { release, duration, walls } = model;
    const origin = builder.arrivals.release[0];
    const horizon = Math.min(
      latestEnd(builder),
      deadlines.reduce((last, time) => Math.max(last, time), origin),
    );
    const mostSlots = Math.min(MOST_ARCS, bytes / BYTES_PER_ARC) / size;
    if (mostSlots < LEAST_SLOTS_PER_JOB * size) return null;
    const ticks = Math.max(1, Math.ceil((horizon - origin) / Math.min(mostSlots, 200 * size)));
    const graph = new StartGraph(
      size,
      origin,
      ticks,
      Math.floor((horizon - origin) / ticks),
      ticks > 1 || !builder.neverIdle,
    );
    const { first, length, alone, slots } = graph;
    for (let job = 0; job < size; job++) {
      length[job] = Math.floor(duration[job] / ticks);
      if (length[job] === 0) alone[job] = costs.of(job, release[job] + duration[job]);
    }
    for (let slot = 0, count = 0; slot < slots; slot++) {
      const from = origin + slot * ticks;
      for (let job = 0; job < size; job++) {
        if (length[job] === 0 || release[job] >= from + ticks) continue;
        const start = earliestFit(walls, Math.max(from, release[job]), duration[job]);
        if (start >= from + ticks || start + duration[job] > Math.min(horizon, deadlines[job])) continue;
        graph.job[count] = job;
        graph.cost[count++] = costs.of(job, start + duration[job]);
      }
      first[slot + 1] = count;
      if (slot % 64 === 0) yield 64 * size;
    }
    return graph;
  }

  /** Of one shortest path. */
  get work(): number {
    return (this.first[this.slots] >> 2) + (this.slots >> 1);
  }

  /** The bound at these prices. Writes into `missing` 1 less the times that the shortest path runs each job. */
  shortestPath(price: Float64Array, missing: Float64Array): number {
    const { behind, length, slots } = this;
    this.passBackwards(price);
    for (let job = 0; job < missing.length; job++) missing[job] = +(length[job] > 0);
    for (let slot = 0, last = -1; slot < slots;) {
      const job = behind.job[slot] === last && last >= 0 ? behind.otherJob[slot] : behind.job[slot];
      const at = behind.job[slot] === last && last >= 0 ? behind.otherAt[slot] : behind.at[slot];
      if (job < 0) break;
      missing[job]--;
      [slot, last] = [at + length[job], job];
    }
    return behind.best[0] + this.paid(price) - this.margin(price);
  }

  /** Drops the arcs that no path of at most `cutoff` uses. Returns the bound that these prices give for a schedule's rest. */
  reduce(price: Float64Array, cutoff: number): RestBound {
    const { first, job: jobOf, cost, length, ahead, behind, slots, origin, ticks, alone } = this;
    this.passBackwards(price);
    const margin = this.margin(price);
    const room = cutoff + margin - this.paid(price);
    ahead.reset(0, this.idles);
    let count = 0;
    for (let slot = 0, arc = 0; slot < slots; slot++) {
      if (slot > 0 && this.idles) ahead.inherit(slot, slot - 1);
      for (const end = first[slot + 1]; arc < end; arc++) {
        const job = jobOf[arc];
        const reached = ahead.without(slot, job) + cost[arc] - price[job];
        const total = reached + behind.without(slot + length[job], job);
        if (total > room || total === Infinity) continue;
        ahead.offer(slot + length[job], job, reached, slot);
        jobOf[count] = job;
        cost[count++] = cost[arc];
      }
      first[slot + 1] = count;
    }
    this.passBackwards(price);
    if (this.idles) ahead.inherit(slots, Math.max(0, slots - 1));
    const byTime = ({ best }: Paths): RestBound['from'] => {
      const safe = best.map((value) => value - margin);
      return (time) => safe[Math.max(0, Math.min(slots, Math.floor((time - origin) / ticks)))];
    };
    const paid = price.map((value, job) => (length[job] > 0 ? value : alone[job]));
    return { price: paid, from: byTime(behind), until: byTime(ahead) };
  }

  private passBackwards(price: Float64Array): void {
    const { first, job: jobOf, cost, length, behind, slots } = this;
    const { best, other, job: firstJob } = behind;
    behind.reset(slots, this.idles);
    for (let slot = slots - 1; slot >= 0; slot--) {
      // The two best arcs of the slot. They are of different jobs.
      let least = Infinity;
      let second = Infinity;
      let leastJob = -1;
      let secondJob = -1;
      for (let arc = first[slot], end = first[slot + 1]; arc < end; arc++) {
        const job = jobOf[arc];
        const next = slot + length[job];
        const value = cost[arc] - price[job] + (firstJob[next] === job ? other[next] : best[next]);
        if (value >= second) continue;
        second = value < least ? least : value;
        secondJob = value < least ? leastJob : job;
        if (value >= least) continue;
        least = value;
        leastJob = job;
      }
      if (this.idles) behind.inherit(slot, slot + 1);
      behind.offer(slot, leastJob, least, slot);
      behind.offer(slot, secondJob, second, slot);
    }
  }

  private paid(price: Float64Array): number {
    return price.reduce((total, value, job) => total + (this.length[job] > 0 ? value : this.alone[job]), 0);
  }

  private margin(price: Float64Array): number {
    const terms = price.reduce((total, value, job) => total + Math.abs(value) + this.alone[job], 1);
    return MARGIN * (terms + Math.min(Math.abs(this.behind.best[0]), 2 ** 53));
  }
}

/**
 * For each slot, the shortest path and the shortest that has another job nearest to that slot, so that no job follows
 * itself. `job` is that nearest job, -1 for a path of idle time alone, and `at` the slot in which it starts.
 */
class Paths {
  readonly best: Float64Array;
  readonly job: Int32Array;
  readonly at: Int32Array;
  readonly other: Float64Array;
  readonly otherJob: Int32Array;
  readonly otherAt: Int32Array;

  constructor(slots: number) {
    [this.best, this.other] = [0, 1].map(() => new Float64Array(slots + 1));
    [this.job, this.at, this.otherJob, this.otherAt] = [0, 1, 2, 3].map(() => new Int32Array(slots + 1));
  }

  /** Paths begin at the slot `source`, and with idle time at any. */
  reset(source: number, idles: boolean): void {
    this.best.fill(idles ? 0 : Infinity)[source] = 0;
    this.other.fill(idles ? 0 : Infinity)[source] = 0;
    this.job.fill(-1);
    this.otherJob.fill(-1);
  }

  without(slot: number, job: number): number {
    return this.job[slot] === job ? this.other[slot] : this.best[slot];
  }

  /** A slot of idle time. */
  inherit(slot: number, from: number): void {
    this.offer(slot, this.job[from], this.best[from], this.at[from]);
    this.offer(slot, this.otherJob[from], this.other[from], this.otherAt[from]);
  }

  offer(slot: number, job: number, value: number, at: number): void {
    if (value >= this.other[slot]) return;
    if (value < this.best[slot]) {
      if (job !== this.job[slot]) this.setOther(slot, this.job[slot], this.best[slot], this.at[slot]);
      this.best[slot] = value;
      this.job[slot] = job;
      this.at[slot] = at;
    } else if (job !== this.job[slot]) this.setOther(slot, job, value, at);
  }

  private setOther(slot: number, job: number, value: number, at: number): void {
    this.other[slot] = value;
    this.otherJob[slot] = job;
    this.otherAt[slot] = at;
  }
}

/** No job ends later if each starts as early as its order allows: a wall wastes less than the longest duration. */
function latestEnd({ problem, arrivals, horizon }: WindowBuilder): number {
  const { duration, walls, changeovers } = problem.model;
  const lastRelease = arrivals.release[problem.size - 1];
  const longest = duration.reduce((most, length) => Math.max(most, length));
  let end = duration.reduce((total, length) => total + length, lastRelease + mostChangeover(changeovers));
  for (let wall = countBelow(walls, lastRelease); wall < walls.length && walls[wall] < end; wall++) end += longest;
  return Math.min(end, horizon);
}
