import type { Criteria } from '@duefront/core';
import { type Arrivals, type Ranking, RankSet } from '@duefront/core/internal';

/** The schedule of a forward pass, by rising start. Of m machines, position k is on the one at k mod m. */
export abstract class Positions<Regions> {
  /** The rank at each position, and when it ends in working time. */
  readonly sequence: Int32Array;
  readonly end: Float64Array;
  protected readonly ready: RankSet;
  /** The position of the latest job, as `criteria` found it. */
  private latest = 0;

  constructor(
    protected readonly arrivals: Arrivals,
    readonly duration: number,
    readonly machines = 1,
  ) {
    const size = arrivals.release.length;
    this.sequence = new Int32Array(size);
    this.end = new Float64Array(size);
    this.ready = new RankSet(size);
  }

  /** Schrage's rule, which keeps to the regions. */
  abstract run(ranking: Ranking, regions: Regions): void;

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
      bound = Math.max(bound, earliest + Math.ceil((latest - position + 1) / this.machines) * this.duration - limit);
      if (bound === this.end[latest] - limit) break;
    }
    return bound;
  }
}
