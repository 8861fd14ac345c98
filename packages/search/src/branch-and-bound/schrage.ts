import { RankSet } from '@duefront/core/internal';
import { type Heads, opposite, type Side } from './heads';
import type { Span, Split } from './split';
import type { Windows } from '../relaxation/windows';

/**
 * Schrage's rule on the present heads in one direction of time, and what its misses say about where to branch.
 * Requires heads that have followed the arcs; the order then respects the precedence. Cost: near-linear.
 * Reference: Carlier (1982).
 */
export class Schrage {
  /** By how much the worst item misses its deadline; at most 0 if none does. */
  excess = 0;
  private worst = 0;
  private readonly order: Int32Array;
  private readonly end: Float64Array;
  private readonly rank: Int32Array;
  private readonly ready: RankSet;

  constructor(
    private readonly windows: Windows,
    private readonly heads: Heads,
    private readonly side: Side,
  ) {
    this.order = new Int32Array(windows.size);
    this.end = new Float64Array(windows.size);
    this.rank = new Int32Array(windows.size);
    this.ready = new RankSet(windows.size);
  }

  /** Returns whether every item meets its deadline. */
  run(): boolean {
    const { heads, side, order, end, rank, ready } = this;
    const { size, duration } = this.windows;
    const head = heads.value[side];
    const far = heads.value[opposite(side)];
    const byHead = heads.sorted(side);
    const byFar = heads.sorted(opposite(side));
    for (let place = 0; place < size; place++) rank[byFar[place]] = size - 1 - place;
    let time = -Infinity;
    let excess = -Infinity;
    for (let position = 0, arrived = 0; position < size; position++) {
      if (arrived === position && time < head[byHead[arrived]]) time = head[byHead[arrived]];
      while (arrived < size && head[byHead[arrived]] <= time) ready.add(rank[byHead[arrived++]]);
      const chosen = ready.next(0);
      ready.delete(chosen);
      const item = (order[position] = byFar[size - 1 - chosen]);
      end[position] = time += duration[item];
      if (time + far[item] <= excess) continue;
      excess = time + far[item];
      this.worst = position;
    }
    this.excess = excess;
    return excess <= 0;
  }

  /** The items of the last run, forwards in time. */
  items(): Int32Array {
    return this.side === 0 ? this.order : this.order.toReversed();
  }

  /** The cause of the worst miss. */
  criticalBlock(): Span | Split {
    return this.fault(this.worst).cause;
  }

  /** Splits for misses whose causes overlap neither each other nor the worst one's, from the earliest on. */
  otherCriticalBlocks(): Split[] {
    const far = this.heads.value[opposite(this.side)];
    const splits: Split[] = [];
    for (let position = this.order.length - 1; position >= 0; position--) {
      if (this.end[position] + far[this.order[position]] <= 0) continue;
      const { cause, from } = this.fault(position);
      if ('item' in cause && (position < this.worst || from > this.worst)) splits.push(cause);
      position = from;
    }
    return splits.reverse();
  }

  /**
   * Walks back from a miss through the items that are due no later. If it reaches idle time, they overload a span.
   * Otherwise it reaches an item that began before any of them was released, and has no room among them.
   */
  private fault(position: number): { cause: Span | Split; from: number } {
    const { heads, side, order, end } = this;
    const { duration } = this.windows;
    const head = heads.value[side];
    const farHead = heads.value[opposite(side)];
    const far = farHead[order[position]];
    let near = Infinity;
    let work = 0;
    for (let from = position; ; from--) {
      const item = order[from];
      if (farHead[item] < far) return { cause: { side, near, far, item, work }, from };
      near = Math.min(near, head[item]);
      work += duration[item];
      if (from === 0 || end[from - 1] < end[from] - duration[item]) return { cause: { side, near, far }, from };
    }
  }
}
