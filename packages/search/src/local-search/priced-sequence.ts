import type { Problem } from '@duefront/core';
import { earliestFit } from '@duefront/core/internal';
import type { JobCosts } from '../job-costs';

/** Past a move, a gain from ending sooner is followed for this many positions. */
const FOLLOWED_GAIN = 30;

/**
 * An order of all jobs, its times and its costs. A move takes the job at position `from` to position `to`; with `swap`,
 * the job there takes its place, and otherwise those in between close up.
 */
export class PricedSequence {
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  /** `free[k]` is the working time at which the first k jobs are done. */
  readonly free: Float64Array;
  /** By position. */
  readonly cost: Float64Array;
  /** Positions looked at so far. */
  visits = 0;
  private readonly release: Float64Array;
  private readonly duration: Float64Array;
  private readonly walls: Float64Array | null;

  constructor(
    { size, model }: Problem,
    readonly costs: JobCosts,
    order: Int32Array,
  ) {
    this.release = model.release;
    this.duration = model.duration;
    this.walls = model.walls.length > 0 ? model.walls : null;
    this.order = order.slice();
    this.positionOf = new Int32Array(size);
    this.free = new Float64Array(size + 1).fill(model.release.reduce((first, time) => Math.min(first, time)));
    this.cost = new Float64Array(size);
    this.retime(0, size);
  }

  /** When `job` ends if the machine is free from `time`. */
  endOf(job: number, time: number): number {
    const ready = this.release[job] > time ? this.release[job] : time;
    return (this.walls === null ? ready : earliestFit(this.walls, ready, this.duration[job])) + this.duration[job];
  }

  total(costs = this.costs): number {
    const { order, free, cost } = this;
    let total = 0;
    if (costs === this.costs) for (let position = 0; position < order.length; position++) total += cost[position];
    else
      for (let position = 0; position < order.length; position++)
        total += costs.of(order[position], free[position + 1]);
    this.visits += order.length >> (costs === this.costs ? 3 : 0);
    return total;
  }

  /**
   * At least what a move would add to `costs`, and exactly that but for a gain far behind it. It stops early once the
   * answer cannot be below `cutoff`.
   */
  price(from: number, to: number, swap: boolean, cutoff: number, costs = this.costs): number {
    const { order, free, cost } = this;
    const isOwn = costs === this.costs;
    const first = from < to ? from : to;
    const last = from < to ? to : from;
    const shift = swap ? 0 : from < to ? 1 : -1;
    let time = free[first];
    let change = 0;
    let position = first;
    for (; position < order.length; position++) {
      if (position > last) {
        if (time === free[position] || (time > free[position] ? change >= cutoff : position > last + FOLLOWED_GAIN))
          break;
      }
      const source =
        position > last ? position : position === to ? from : swap && position === from ? to : position + shift;
      time = this.endOf(order[source], time);
      change += costs.of(order[source], time) - (isOwn ? cost[source] : costs.of(order[source], free[source + 1]));
    }
    this.visits += position - first;
    return change;
  }

  move(from: number, to: number, swap: boolean): void {
    const { order } = this;
    const job = order[from];
    if (swap) order[from] = order[to];
    else if (from < to) order.copyWithin(from, from + 1, to + 1);
    else order.copyWithin(to + 1, to, from);
    order[to] = job;
    this.retime(Math.min(from, to), Math.max(from, to) + 1);
  }

  copy(other: PricedSequence): void {
    this.order.set(other.order);
    this.positionOf.set(other.positionOf);
    this.free.set(other.free);
    this.cost.set(other.cost);
    this.visits += 10 + (this.order.length >> 4);
  }

  /** Times positions [from, to), and those after them until the times agree with the old ones. */
  private retime(from: number, to: number): void {
    const { order, free, cost, costs, positionOf } = this;
    let position = from;
    for (let agrees = false; position < order.length && (position < to || !agrees); position++) {
      const job = order[position];
      const end = this.endOf(job, free[position]);
      agrees = free[position + 1] === end;
      free[position + 1] = end;
      cost[position] = costs.of(job, end);
      positionOf[job] = position;
    }
    this.visits += position - from;
  }
}
