import { preemptiveBound } from '../algorithms/preemptive-bound';
import type { Criteria } from '../criteria/trade-off';
import type { Problem } from '../problem/model';
import { workingTime } from '../time/calendar';
import type { Interval } from '../time/interval';
import { MAX_TICKS } from '../time/scale';
import type { Shop, Station } from './shop';

/** Of more sets of eligible machines than this, only those with the most work for each machine are pools. */
const MOST_POOLS = 64;

/**
 * Some machines, and the jobs that can run nowhere else. Taken as one machine that has all their speed and may interrupt
 * jobs, they are a relaxation: the work in any window must fit in the machines' time in it.
 */
export class Pool {
  /** By place in `jobs`: a duration, at the machines' speed if they have one, and else at speed 1. */
  readonly work: Float64Array;
  readonly isOneSpeed: boolean;
  /** One machine of each kind, and how much of that work all of its kind do in a tick. */
  readonly kinds: readonly (readonly [station: Station, rate: number])[];

  constructor(
    shop: Shop,
    readonly machines: Int32Array,
    readonly jobs: Int32Array,
    atSpeedOne: Float64Array,
  ) {
    const stations = Array.from(machines, (machine) => shop.machines[machine]);
    const isOneSpeed = (this.isOneSpeed = stations.every(({ speed }) => speed === stations[0].speed));
    const rates = new Map<number, number>();
    for (const { like, speed } of stations) rates.set(like, (rates.get(like) ?? 0) + (isOneSpeed ? 1 : speed));
    this.kinds = Array.from(rates, ([like, rate]) => [shop.machines[like], rate]);
    this.work = Float64Array.from(jobs, (job) => (isOneSpeed ? stations[0].duration : atSpeedOne)[job]);
  }

  /** The work that the machines can do from their starts until `time` on the clock. */
  capacityBy(time: number): number {
    let total = 0;
    for (const [{ calendar, free }, rate] of this.kinds) {
      if (time > free) total += rate * (workingTime(calendar, time) - workingTime(calendar, free));
    }
    return total;
  }

  /**
   * The window on the clock whose jobs exceed the capacity by most, if any do. `head` and `deadline` are by job. Capacities are
   * rounded in the jobs' favour, since speeds need not be whole. Cost: near-linear for each kind of machine.
   */
  overload(head: Float64Array, deadline: Float64Array): Overload | undefined {
    const { jobs, work } = this;
    const slack = this.kinds.every(([, rate]) => Number.isInteger(rate)) ? 0 : 2 ** -40;
    const from = Float64Array.from(jobs, (job) => Math.floor(this.capacityBy(head[job]) * (1 - slack)));
    const to = Float64Array.from(jobs, (job) => Math.ceil(this.capacityBy(deadline[job]) * (1 + slack)));
    if (from.some((time) => time > MAX_TICKS)) return undefined;
    const bound = preemptiveBound(
      from,
      work,
      to.map((time) => (time > MAX_TICKS ? Infinity : time)),
    );
    if (bound.maxLateness <= 0) return undefined;
    const window = { from: Infinity, to: -Infinity, jobs: [] as number[], work: 0, machines: this.machines };
    jobs.forEach((job, place) => {
      if (from[place] < bound.from || to[place] > bound.to) return;
      window.from = Math.min(window.from, head[job]);
      window.to = Math.max(window.to, deadline[job]);
      window.jobs.push(job);
      window.work += work[place];
    });
    return { ...window, capacity: Math.max(0, this.capacityBy(window.to) - this.capacityBy(window.from)) };
  }
}

/** Jobs that must run on `machines` inside a window on the clock, and cannot. A lone job that is too long has no `capacity`. */
export interface Overload extends Interval {
  readonly jobs: number[];
  readonly machines: Int32Array;
  readonly work: number;
  readonly capacity?: number;
}

/** All machines together, and each set that some job names. Cost: O(n) for each. */
export function poolsOf({ size, jobs, model }: Problem): Pool[] {
  const shop = model.shop!;
  const { machines, sets, setOf } = shop;
  const work = new Float64Array(sets.length);
  setOf.forEach((set, job) => (work[set] += (jobs.duration[job] + 1) / sets[set].length));
  const heaviest = [...sets.keys()].filter((set) => work[set] > 0).sort((a, b) => work[b] - work[a]);
  const candidates = [Int32Array.from(machines.keys()), ...heaviest.slice(0, MOST_POOLS).map((set) => sets[set])];
  const all = Int32Array.from({ length: size }, (_, job) => job);
  return [...new Map(candidates.map((set) => [set.join(), set])).values()].map((pool) => {
    const isIn = new Uint8Array(machines.length);
    for (const machine of pool) isIn[machine] = 1;
    const isInside = sets.map((set) => set.every((machine) => isIn[machine]));
    return new Pool(
      shop,
      pool,
      all.filter((job) => isInside[setOf[job]]),
      jobs.duration,
    );
  });
}

/** Each job's latest end on the clock under `limits` and the hard rules, with room for its waits and successors. */
export function latestEnds({ model }: Problem, { maxLateness, makespan }: Criteria): Float64Array {
  const { due, deadline, precedence } = model;
  const { shortest, wait } = model.shop!;
  const latest = due.map((time, job) =>
    Math.min(time < Infinity ? time + maxLateness : Infinity, makespan, deadline ? deadline[job] : Infinity),
  );
  if (!precedence) return latest;
  const { first, before, order } = precedence;
  for (let position = order.length - 1; position >= 0; position--) {
    const job = order[position];
    for (let arc = first[job]; arc < first[job + 1]; arc++) {
      const other = before[arc];
      latest[other] = Math.min(latest[other], latest[job] - shortest[job] - (wait ? wait[other] : 0));
    }
  }
  return latest;
}

/** A job that cannot meet `limits` even alone, or else an overloaded window of a pool. Requires a problem with a shop. */
export function findOverload(problem: Problem, limits: Criteria, pools = poolsOf(problem)): Overload | undefined {
  const { earliestStart, earliestEnd, shortest, sets, setOf } = problem.model.shop!;
  const latest = latestEnds(problem, limits);
  const job = earliestEnd.findIndex((end, index) => end > latest[index]);
  if (job >= 0) {
    return { from: earliestStart[job], to: latest[job], jobs: [job], machines: sets[setOf[job]], work: shortest[job] };
  }
  // The fewer the machines, the more the window says.
  for (const pool of pools.toSorted((a, b) => a.machines.length - b.machines.length)) {
    const overload = pool.overload(earliestStart, latest);
    if (overload) return overload;
  }
  return undefined;
}
