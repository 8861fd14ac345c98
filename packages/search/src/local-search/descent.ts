import type { Problem } from '@duefront/core';
import type { JobCosts } from '../job-costs';
import type { Coroutine } from '../portfolio/coroutine';
import { jobLinks, type Windows } from '../relaxation/windows';
import type { PricedSequence } from './priced-sequence';

/** A limit on a sum. No move takes the sum past it, or further past it. */
export interface Guard {
  readonly costs: JobCosts;
  readonly limit: number;
}

/** Where idle time makes the quick estimate of a move unsafe, moves up to this far are priced in full. */
const PRICED_REACH = 16;
/** After a move, the jobs this near to either end of it are looked at again. */
const NEIGHBOURS = 2;
const BATCH = 20_000;

/**
 * Descent by insertions and swaps, with don't-look bits: each job in a queue makes its best move, and a move queues the
 * jobs around it. While the machine is not idle, an insertion is priced in O(1) from the one before, and a swap is
 * bounded in O(1) and priced only if it may be the best. Orders always respect the precedence.
 * Reference: den Besten, Stützle and Dorigo (2001), here with releases, walls and any costs that never fall.
 */
export class Descent {
  /** How many positions a job may move. */
  reach = Infinity;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  private readonly links: Windows['links'];
  private readonly hasWalls: boolean;
  private head = 0;
  private count = 0;
  /** What each guard's sum may still rise by. */
  private room: number[] = [];
  // The best move so far of the job in hand.
  private gain = 0;
  private target = 0;
  private swaps = false;

  constructor(
    private readonly problem: Problem,
    readonly sequence: PricedSequence,
    private readonly guards: readonly Guard[],
  ) {
    this.links = jobLinks(problem);
    this.hasWalls = problem.model.walls.length > 0;
    this.queue = new Int32Array(problem.size);
    this.queued = new Uint8Array(problem.size);
  }

  /** Queues the jobs at the positions from `first` to `last`. */
  wake(first: number, last: number): void {
    const { queue, queued } = this;
    const { order } = this.sequence;
    for (let position = Math.max(0, first); position <= last && position < order.length; position++) {
      if (queued[order[position]]) continue;
      queued[order[position]] = 1;
      queue[(this.head + this.count++) % queue.length] = order[position];
    }
  }

  /** Makes a move whatever it costs, and queues the jobs around it. */
  force(from: number, to: number, swap: boolean): void {
    this.sequence.move(from, to, swap);
    this.wake(from - NEIGHBOURS, from + NEIGHBOURS);
    this.wake(to - NEIGHBOURS, to + NEIGHBOURS);
  }

  /** The first or the last position that the job at `position` may take. `side` is 0 for earlier and 1 for later. */
  furthest(position: number, side: 0 | 1): number {
    const { order, positionOf } = this.sequence;
    let bound = side === 0 ? 0 : order.length - 1;
    if (!this.links) return bound;
    const { first, items } = this.links[side];
    for (let arc = first[order[position]]; arc < first[order[position] + 1]; arc++) {
      bound = side === 0 ? Math.max(bound, positionOf[items[arc]] + 1) : Math.min(bound, positionOf[items[arc]] - 1);
    }
    return bound;
  }

  /** Whether the job at `to` may go to `from` in a swap. */
  maySwap(from: number, to: number): boolean {
    return from < to ? this.furthest(to, 0) <= from : this.furthest(to, 1) >= from;
  }

  /** Runs until no queued job has a move that gains. Returns whether any had. */
  *run(): Coroutine<boolean> {
    const { sequence, queue } = this;
    let moved = false;
    this.measureRoom();
    while (this.count > 0) {
      const job = queue[this.head];
      this.head = (this.head + 1) % queue.length;
      this.count--;
      this.queued[job] = 0;
      if (this.improve(sequence.positionOf[job])) moved = true;
      if (sequence.visits >= BATCH) yield this.takeWork();
    }
    return moved;
  }

  /** The work since the last call. */
  takeWork(): number {
    const { visits } = this.sequence;
    this.sequence.visits = 0;
    return visits;
  }

  private measureRoom(): void {
    if (this.guards.length === 0) return;
    this.room = this.guards.map(({ costs, limit }) => Math.max(0, limit - this.sequence.total(costs)));
  }

  private improve(from: number): boolean {
    this.gain = 0;
    this.tryLater(from, Math.min(this.furthest(from, 1), from + this.reach));
    this.tryEarlier(from, Math.max(this.furthest(from, 0), from - this.reach));
    if (this.gain === 0) return false;
    this.force(from, this.target, this.swaps);
    this.measureRoom();
    return true;
  }

  private tryLater(from: number, last: number): void {
    const { sequence } = this;
    const { order, free, cost, costs } = sequence;
    const { duration, release } = this.problem.model;
    const job = order[from];
    // The jobs that it passes end at `time` without it, and their costs have changed by `passed`. They now cost `held`
    // in all, and `slope` for a tick.
    let time = free[from];
    let passed = 0;
    let held = 0;
    let slope = 0;
    let to = from + 1;
    for (; to <= last; to++) {
      const other = order[to];
      const own = costs.of(job, free[to + 1]) - cost[from];
      if (release[other] < free[from + 1]) {
        const bound = own + costs.of(other, free[from] + duration[other]) - cost[to];
        this.boundSwap(from, to, bound, duration[other] - duration[job], held, slope);
      }
      time = sequence.endOf(other, time);
      passed += costs.of(other, time) - cost[to];
      held += cost[to];
      slope += costs.slope(other, free[to + 1]);
      const end = sequence.endOf(job, time);
      if (end === free[to + 1]) this.consider(from, to, false, passed + own, held + cost[from]);
      else if (end < free[to + 1] || passed + own < -this.gain) this.priceInFull(from, to, false, held + cost[from]);
      if (free[to + 1] > costs.deadlines[job] && cost[from] + held < own) break;
    }
    sequence.visits += 3 * (to - from);
  }

  private tryEarlier(from: number, first: number): void {
    const { sequence } = this;
    const { order, free, cost, costs } = sequence;
    const { duration, release } = this.problem.model;
    const job = order[from];
    const length = duration[job];
    let passed = 0;
    let held = 0;
    let slope = 0;
    let isBusy = !this.hasWalls && free[from] + length === free[from + 1];
    let to = from - 1;
    for (; to >= first && free[to + 1] > release[job]; to--) {
      const other = order[to];
      const end = sequence.endOf(job, free[to]);
      const own = costs.of(job, end) - cost[from];
      const bound = own + costs.of(other, free[from + 1]) - cost[to];
      this.boundSwap(from, to, bound, length - duration[other], held, slope);
      passed += costs.of(other, free[to + 1] + length) - cost[to];
      held += cost[to];
      slope += costs.slope(other, free[to + 1]);
      isBusy &&= free[to] + duration[other] === free[to + 1];
      if (isBusy && end === free[to] + length) this.consider(from, to, false, passed + own, held + cost[from]);
      else if (passed + own < -this.gain || (!isBusy && from - to <= PRICED_REACH)) {
        this.priceInFull(from, to, false, held + cost[from]);
      }
    }
    sequence.visits += 3 * (from - to);
  }

  /** `own` is what the two jobs' costs would change by, and `shift` how much later those in between would end. */
  private boundSwap(from: number, to: number, own: number, shift: number, held: number, slope: number): void {
    const bound = own + Math.max(shift * slope, -held);
    // Between walls, a swap can gain by how the jobs then fit, which the bound does not see.
    const mayRepack = this.hasWalls && shift !== 0 && own <= held && Math.abs(from - to) <= PRICED_REACH;
    if ((bound < -this.gain || mayRepack) && Math.abs(from - to) > 1 && this.maySwap(from, to)) {
      this.priceInFull(from, to, true, held + this.sequence.cost[from] + this.sequence.cost[to]);
    }
  }

  private priceInFull(from: number, to: number, swap: boolean, scale: number): void {
    this.consider(from, to, swap, this.sequence.price(from, to, swap, -this.gain), scale);
  }

  /** `scale` is the size of the costs that `change` was worked out from, which says how much of it may be rounding. */
  private consider(from: number, to: number, swap: boolean, change: number, scale: number): void {
    if (change >= -this.gain || -change <= 1e-12 * scale) return;
    const { guards, room, sequence } = this;
    for (let place = 0; place < guards.length; place++) {
      if (sequence.price(from, to, swap, room[place] + 1, guards[place].costs) > room[place]) return;
    }
    this.gain = -change;
    this.target = to;
    this.swaps = swap;
  }
}
