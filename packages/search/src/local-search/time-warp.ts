import type { Windows } from '../relaxation/windows';

/** What a tick of idle time costs at the very start. It falls to 0 at the end, so that spare time drifts to the end. */
const WAIT_WEIGHT = 0.3;

/**
 * An order of items that may miss deadlines, and the cost of changing it. An item that would end late pays for the
 * *overrun* and is taken to end on time, so one miss does not spread, and a change is felt only as far as the next
 * wait or miss. Reference: Nagata, Bräysy and Dullaert (2010), time warp.
 *
 * The one move exchanges the `a` items from position `i` with the `b` items from position `j`, where i + a ≤ j.
 * Either count may be 0, which makes it an insertion.
 */
export class TimeWarpSequence {
  overrun = 0;
  /** Positions looked at so far. */
  visits = 0;
  /** `free[k]` is when the first k items are done. */
  readonly free: Float64Array;
  /** The overrun at each position. */
  readonly excess: Float64Array;
  /** The overrun and the weighted wait at each position. */
  private readonly cost: Float64Array;
  /** By item: the cost of waiting one tick for it. */
  private readonly waitWeight: Float64Array;
  private readonly positionOf: Int32Array;
  private readonly moved = new Int32Array(8);

  /** The cost is the overrun, the weighted waits, and `endWeight` times the end of the last item. */
  constructor(
    private readonly windows: Windows,
    readonly items: Int32Array,
    private readonly endWeight: number,
  ) {
    const { size, release, duration } = windows;
    let end = release[0];
    for (let item = 0; item < size; item++) end = Math.max(end, release[item]) + duration[item];
    this.waitWeight = release.map((time) => (WAIT_WEIGHT * (end - time)) / (end - release[0] + 1));
    this.cost = new Float64Array(size);
    this.free = new Float64Array(items.length + 1).fill(release[0]);
    this.excess = new Float64Array(items.length);
    this.positionOf = new Int32Array(items.length);
    this.retime(0, items.length);
  }

  get end(): number {
    return this.free[this.items.length];
  }

  /** Whether the move changes the cost by at most `allowance`. It may overlook a gain far behind a loss. */
  accepts(i: number, a: number, j: number, b: number, allowance: number): boolean {
    const { items, free, cost, waitWeight } = this;
    const { size, release, duration, deadline } = this.windows;
    const hopeless = allowance + this.overrun + (this.endWeight + WAIT_WEIGHT) * this.longest(i, a, j, b);
    let time = free[i];
    let added = 0;
    let removed = 0;
    let visits = 0;
    // The new order from i is: B, the middle, A, the rest. Once a time agrees with the old one, that part is unchanged.
    for (let part = 0; part < 4; part++) {
      const to = part === 0 ? j + b : part === 1 ? j : part === 2 ? i + a : size;
      for (let position = part === 0 ? j : part === 1 ? i + a : part === 2 ? i : j + b; position < to; position++) {
        if (part & 1 && time === free[position]) {
          time = free[to];
          break;
        }
        const item = items[position];
        if (time < release[item]) {
          removed -= (release[item] - time) * waitWeight[item];
          time = release[item];
        }
        time += duration[item];
        removed += cost[position];
        visits++;
        if (time <= deadline[item]) continue;
        added += time - deadline[item];
        time = deadline[item];
        if (added <= hopeless) continue;
        this.visits += visits;
        return false;
      }
    }
    this.visits += visits;
    return added - removed + this.endWeight * (time - free[size]) <= allowance && this.keepsArcs(i, a, j, b);
  }

  exchange(i: number, a: number, j: number, b: number): void {
    const { items, moved } = this;
    for (let k = 0; k < a; k++) moved[k] = items[i + k];
    for (let k = 0; k < b; k++) moved[a + k] = items[j + k];
    if (a !== b) items.copyWithin(i + b, i + a, j);
    for (let k = 0; k < b; k++) items[i + k] = moved[a + k];
    for (let k = 0; k < a; k++) items[j + b - a + k] = moved[k];
    if (a === b) this.retime(i, i + a);
    this.retime(a === b ? j : i, j + b);
  }

  /** The work that the move shifts, which is about the most that it can take off the end. */
  private longest(i: number, a: number, j: number, b: number): number {
    const { duration } = this.windows;
    let work = 0;
    for (let k = 0; k < a; k++) work += duration[this.items[i + k]];
    for (let k = 0; k < b; k++) work += duration[this.items[j + k]];
    return work;
  }

  private keepsArcs(i: number, a: number, j: number, b: number): boolean {
    const { items, positionOf } = this;
    if (!this.windows.links) return true;
    const [before, after] = this.windows.links;
    for (let position = i; position < i + a; position++) {
      for (let arc = after.first[items[position]]; arc < after.first[items[position] + 1]; arc++) {
        const other = positionOf[after.items[arc]];
        if (other >= i + a && other < j + b) return false;
      }
    }
    for (let position = j; position < j + b; position++) {
      for (let arc = before.first[items[position]]; arc < before.first[items[position] + 1]; arc++) {
        const other = positionOf[before.items[arc]];
        if (other >= i && other < j) return false;
      }
    }
    return true;
  }

  /** Times positions [from, to), and those after them until the times agree with the old ones. */
  private retime(from: number, to: number): void {
    const { items, free, excess, positionOf } = this;
    const { size, release, duration, deadline } = this.windows;
    let time = free[from];
    let change = 0;
    let position = from;
    for (let agrees = false; position < size && (position < to || !agrees); position++) {
      const item = items[position];
      const wait = time < release[item] ? release[item] - time : 0;
      time += wait + duration[item];
      const late = time > deadline[item] ? time - deadline[item] : 0;
      time -= late;
      change += late - excess[position];
      excess[position] = late;
      this.cost[position] = late + wait * this.waitWeight[item];
      positionOf[item] = position;
      agrees = free[position + 1] === time;
      free[position + 1] = time;
    }
    this.overrun += change;
    this.visits += position - from;
  }
}
