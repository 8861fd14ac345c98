import type { Criteria } from '@duefront/core';
import { type Arrivals, type Ranking, RankSet } from '@duefront/core/internal';
import type { Regions } from './backward-pass';

/**
 * The sweep's forward pass: Schrage's rule, waiting out each forbidden region. With the regions of feasible deadlines
 * it meets them all, and starts every position as early as any schedule that does. Cost: near-linear, no allocation.
 */
export class ForwardPass {
  /** The rank at each position, and when it ends in working time. */
  readonly sequence: Int32Array;
  readonly end: Float64Array;
  private readonly ready: RankSet;
  /** The position of the latest job, as `criteria` found it. */
  private latest = 0;

  constructor(
    private readonly arrivals: Arrivals,
    private readonly duration: number,
  ) {
    const size = arrivals.release.length;
    this.sequence = new Int32Array(size);
    this.end = new Float64Array(size);
    this.ready = new RankSet(size);
  }

  run({ rank }: Ranking, regions: Regions): void {
    const { duration, sequence, end, ready } = this;
    const { release } = this.arrivals;
    const { left, right } = regions;
    const size = sequence.length;
    let region = regions.count - 1;
    let time = -Infinity;
    let arrived = 0;
    // Invariant: `ready` holds the ranks of the first `arrived` arrivals that have no position; `least` is its least, or `size`.
    let least = size;
    for (let position = 0; position < size; position++) {
      if (arrived === position && release[arrived] > time) time = release[arrived];
      for (; region >= 0 && left[region] < time; region--) if (right[region] > time) time = right[region];
      // A newcomer that is more urgent than all who wait runs at once, and never enters the set.
      let chosen = size;
      for (; arrived < size && release[arrived] <= time; arrived++) {
        const arriving = rank[arrived];
        const waiting = Math.max(arriving, chosen);
        chosen = Math.min(arriving, chosen);
        if (waiting === size) continue;
        ready.add(waiting);
        least = Math.min(least, waiting);
      }
      if (chosen > least) {
        if (chosen < size) ready.add(chosen);
        ready.delete((chosen = least));
        least = position + 1 === arrived ? size : ready.next(least);
      }
      sequence[position] = chosen;
      end[position] = time += duration;
    }
  }

  order({ arrival }: Ranking): Int32Array {
    const { sequence } = this;
    const { job } = this.arrivals;
    const order = new Int32Array(sequence.length);
    for (let position = 0; position < order.length; position++) order[position] = job[arrival[sequence[position]]];
    return order;
  }

  /** Writes the arrival at each position `into` a buffer, and returns it. */
  arrivalOrder({ arrival }: Ranking, into: Int32Array): Int32Array {
    const { sequence } = this;
    for (let position = 0; position < into.length; position++) into[position] = arrival[sequence[position]];
    return into;
  }

  /** The schedule's values, where the ranking is by due date and there is no downtime. */
  criteria({ due }: Ranking): Criteria {
    const { sequence, end } = this;
    let maxLateness = -Infinity;
    for (let position = 0; position < end.length; position++) {
      const lateness = end[position] - due[sequence[position]];
      if (lateness <= maxLateness) continue;
      maxLateness = lateness;
      this.latest = position;
    }
    return { maxLateness, makespan: end[end.length - 1] };
  }

  /**
   * After `criteria`: a lower bound on the lateness of every schedule. The jobs that run right before the latest one and
   * are due no later cannot all end sooner than their earliest release allows.
   */
  urgentRunBound({ arrival, due }: Ranking): number {
    const { sequence, latest } = this;
    const limit = due[sequence[latest]];
    let earliest = Infinity;
    let bound = -Infinity;
    for (let position = latest; position >= 0 && due[sequence[position]] <= limit; position--) {
      earliest = Math.min(earliest, this.arrivals.release[arrival[sequence[position]]]);
      bound = Math.max(bound, earliest + (latest - position + 1) * this.duration - limit);
      if (bound === this.end[latest] - limit) break;
    }
    return bound;
  }
}
