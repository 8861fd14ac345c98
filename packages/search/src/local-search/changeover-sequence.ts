import type { Problem } from '@duefront/core';
import { changeoverTime, earliestFit } from '@duefront/core/internal';
import type { JobCosts } from '../job-costs';
import { jobLinks, type Windows } from '../relaxation/windows';

/** What an order costs. */
export interface Prices {
  /** Of the jobs' ends; null if they cost nothing. */
  readonly costs: JobCosts | null;
  /** In working time. A job that would end later pays `penalty` for each tick, and is taken to end on time: time warp. */
  readonly deadlines: Float64Array;
  readonly penalty: number;
  /** For a tick of changeover, and for a tick of the last job's end. */
  readonly changeover: number;
  readonly end: number;
}

/**
 * An order of all jobs under changeovers, and the cost of changing it. The one move exchanges the `a` jobs from position
 * `i` with the `b` jobs from position `j`, where i + a ≤ j. Either count may be 0, which makes it an insertion.
 *
 * A move shifts four segments in time. Running totals sum up each segment (idle time, time warp, cost and its slope), so
 * a move is bounded in O(1), and only one that passes is timed job by job.
 * References: Nagata, Bräysy and Dullaert (2010); Vidal, Crainic, Gendreau and Prins (2013).
 */
export class ChangeoverSequence {
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  /** Positions looked at so far. */
  visits = 0;
  // The entry k of each of these is about the first k jobs: their last family, when they are done, and their totals.
  readonly family: Int32Array;
  readonly free: Float64Array;
  readonly warp: Float64Array;
  readonly changed: Float64Array;
  readonly slope: Float64Array;
  private readonly idle: Float64Array;
  private readonly cost: Float64Array;
  // The same without time warp: when they are done, and their maximum lateness in working time.
  readonly end: Float64Array;
  readonly lateness: Float64Array;
  private readonly changeovers: NonNullable<Problem['model']['changeovers']>;
  private readonly release: Float64Array;
  private readonly duration: Float64Array;
  private readonly due: Float64Array;
  private readonly walls: Float64Array | null;
  private readonly links: Windows['links'];
  private readonly moved: Int32Array;
  /** The bound on each of a move's segments. */
  private readonly bounds = new Float64Array(4);
  private prices!: Prices;
  /** No job's cost has a step in it, so ending sooner gains no more than its slope. */
  private isConvex = true;

  constructor(private readonly problem: Problem) {
    const { size, model } = problem;
    ({ release: this.release, duration: this.duration, due: this.due } = model);
    this.changeovers = model.changeovers!;
    this.walls = model.walls.length > 0 ? model.walls : null;
    this.links = jobLinks(problem);
    [this.order, this.positionOf, this.moved] = [0, 1, 2].map(() => new Int32Array(size));
    [this.free, this.warp, this.changed, this.slope, this.idle, this.cost, this.end, this.lateness] = Array.from(
      { length: 8 },
      () => new Float64Array(size + 1),
    );
    this.family = new Int32Array(size + 1).fill(this.changeovers.start);
    this.free[0] = this.end[0] = this.changeovers.from;
    this.lateness[0] = -Infinity;
  }

  load(order: Int32Array, prices: Prices): void {
    this.order.set(order);
    this.prices = prices;
    this.isConvex = !this.problem.model.earliestEnd && !prices.costs?.fixed.some(Boolean);
    this.retime(0);
  }

  get total(): number {
    const { penalty, changeover, end } = this.prices;
    const size = this.order.length;
    return this.cost[size] + penalty * this.warp[size] + changeover * this.changed[size] + end * (this.free[size] - this.free[0]);
  }

  /** Whether the move keeps the precedence and adds at most `allowance`. It may overlook a gain that the bound cannot see. */
  accepts(i: number, a: number, j: number, b: number, allowance: number): boolean {
    const { order, free, family, changed, idle, warp, cost, slope, bounds, release, duration, changeovers, walls } = this;
    const { costs, deadlines, penalty, changeover: changeoverPrice, end: endPrice } = this.prices;
    const size = order.length;
    this.visits += 10;
    let time = free[i];
    let current = family[i];
    let change = 0;
    let later = 0;
    // The new order from i is: B, the middle, A, the rest.
    for (let part = 0; part < 4; part++) {
      const from = part === 0 ? j : part === 1 ? i + a : part === 2 ? i : j + b;
      const to = part === 0 ? j + b : part === 1 ? j : part === 2 ? i + a : size;
      bounds[part] = 0;
      if (from === to) continue;
      const first = order[from];
      const last = order[to - 1];
      const gap = changeoverTime(changeovers, current, first);
      change += changeoverPrice * (gap - changed[from + 1] + changed[from]);
      const ends = (time + gap > release[first] ? time + gap : release[first]) + duration[first];
      let shift = ends - free[from + 1] - warp[from + 1] + warp[from];
      let bound: number;
      if (shift >= 0) {
        const early = Math.max(0, Math.min(shift, ends - deadlines[first]));
        shift = Math.max(0, shift - early - idle[to] + idle[from + 1]);
        const late = Math.max(0, free[to] + shift - deadlines[last]);
        shift -= late;
        bound = penalty * (early + late) + shift * (slope[to] - slope[from]);
        // The slope does not see a job that becomes late, as one in a block that moves far does.
        if (part === 2 && costs !== null && change + later + bound - cost[size] + cost[j + b] < allowance) {
          bound = penalty * (early + late) - cost[to] + cost[from];
          for (let position = from; position < to; position++) bound += costs.of(order[position], free[position + 1] + shift);
        }
      } else {
        const regained = Math.min(-shift, warp[to] - warp[from]);
        const held = cost[to] - cost[from];
        bound = (this.isConvex ? Math.max(shift * (slope[to] - slope[from]), -held) : -held) - penalty * regained;
        shift = Math.max(shift + regained, Math.min(0, release[last] + duration[last] - free[to]));
      }
      later += bounds[part] = bound;
      time = free[to] + shift;
      current = family[to];
    }
    const ending = endPrice * (time - free[size]);

    if (change + later + ending > allowance) return false;

    time = free[i];
    current = family[i];
    for (let part = 0; part < 4; part++) {
      const from = part === 0 ? j : part === 1 ? i + a : part === 2 ? i : j + b;
      const to = part === 0 ? j + b : part === 1 ? j : part === 2 ? i + a : size;
      if (from === to) continue;
      later -= bounds[part];
      const hopeless = allowance - later - ending - Math.min(0, bounds[part]);
      let gap = changeoverTime(changeovers, current, order[from]);
      let position = from;
      while (position < to) {
        const job = order[position];
        const ready = time + gap > release[job] ? time + gap : release[job];
        time = (walls === null ? ready : earliestFit(walls, ready, duration[job])) + duration[job];
        if (time > deadlines[job]) {
          change += penalty * (time - deadlines[job]);
          time = deadlines[job];
        }
        change -= penalty * (warp[position + 1] - warp[position]);
        if (costs !== null) change += costs.of(job, time) - cost[position + 1] + cost[position];
        position++;
        if (time === free[position] || change > hopeless || position === to) break;
        gap = changed[position + 1] - changed[position];
      }
      this.visits += position - from;
      if (change > hopeless) return false;
      if (position < to) time = free[to];
      current = family[to];
    }
    return change + endPrice * (time - free[size]) <= allowance && this.keepsPrecedence(i, a, j, b);
  }

  exchange(i: number, a: number, j: number, b: number): void {
    const { order, moved } = this;
    let count = 0;
    for (let position = j; position < j + b; position++) moved[count++] = order[position];
    for (let position = i + a; position < j; position++) moved[count++] = order[position];
    for (let position = i; position < i + a; position++) moved[count++] = order[position];
    for (let place = 0; place < count; place++) order[i + place] = moved[place];
    this.retime(i);
  }

  private keepsPrecedence(i: number, a: number, j: number, b: number): boolean {
    const { links } = this;
    return !links || !(this.isLinked(links[1], i, i + a, i + a, j + b) || this.isLinked(links[0], j, j + b, i, j));
  }

  /** Whether a job in the positions [from, to) has a link to one in [low, high). */
  private isLinked({ first, items }: NonNullable<Windows['links']>[0], from: number, to: number, low: number, high: number): boolean {
    const { order, positionOf } = this;
    for (let position = from; position < to; position++) {
      for (let arc = first[order[position]]; arc < first[order[position] + 1]; arc++) {
        if (positionOf[items[arc]] >= low && positionOf[items[arc]] < high) return true;
      }
    }
    return false;
  }

  private retime(from: number): void {
    const { order, positionOf, free, family, changed, idle, warp, cost, slope, end, lateness } = this;
    const { release, duration, due, changeovers, walls } = this;
    const { costs, deadlines } = this.prices;
    let time = free[from];
    let unwarped = end[from];
    let worst = lateness[from];
    for (let position = from; position < order.length; position++) {
      const job = order[position];
      const gap = changeoverTime(changeovers, family[position], job);
      const ready = time + gap > release[job] ? time + gap : release[job];
      const start = walls === null ? ready : earliestFit(walls, ready, duration[job]);
      idle[position + 1] = idle[position] + start - time - gap;
      time = start + duration[job];
      const excess = time > deadlines[job] ? time - deadlines[job] : 0;
      free[position + 1] = time -= excess;
      warp[position + 1] = warp[position] + excess;
      changed[position + 1] = changed[position] + gap;
      family[position + 1] = changeovers.family[job];
      positionOf[job] = position;
      end[position + 1] = unwarped = (unwarped + gap > release[job] ? unwarped + gap : release[job]) + duration[job];
      lateness[position + 1] = worst = unwarped - due[job] > worst ? unwarped - due[job] : worst;
      cost[position + 1] = costs === null ? 0 : cost[position] + costs.of(job, time);
      slope[position + 1] = costs === null ? 0 : slope[position] + costs.slope(job, time);
    }
    this.visits += 2 * (order.length - from);
  }
}
