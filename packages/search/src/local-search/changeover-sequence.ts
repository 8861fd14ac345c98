import type { Problem } from '@duefront/core';
import { changeoverTime, countBelow, earliestFit } from '@duefront/core/internal';
import type { JobCosts } from '../job-costs';
import { jobLinks, type Links, type Windows } from '../relaxation/windows';

/** What an order costs. Times are working times. */
export interface Prices {
  /** Of the jobs' ends; null if they cost nothing. */
  readonly costs: JobCosts | null;
  /** A job that would end later pays `penalty` for each tick, and is taken to end on time: time warp. */
  readonly deadlines: Float64Array;
  readonly penalty: number;
  /** `lateness` is paid for each tick of the most by which any job ends after its `due`. */
  readonly due: Float64Array;
  readonly lateness: number;
  /** For a tick of changeover, and for a tick of the last job's end. */
  readonly changeover: number;
  readonly end: number;
}

/**
 * An order of all jobs under changeovers, and the cost of changing it. The one move exchanges the `a` jobs from position
 * `i` with the `b` jobs from position `j`, where i + a ≤ j. Either count may be 0, which makes it an insertion.
 *
 * A move shifts four segments in time: B, the middle, A and the rest. Running totals sum up each segment (idle time, time
 * warp, cost and its slope), so a move is bounded in O(1), and only one that passes is timed job by job.
 * References: Nagata, Bräysy and Dullaert (2010); Vidal, Crainic, Gendreau and Prins (2013).
 */
export class ChangeoverSequence {
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  readonly changeovers: NonNullable<Problem['model']['changeovers']>;
  /** Positions looked at so far. */
  visits = 0;
  // The entry k of each of these is about the first k jobs: their last family, when they are done, their maximum
  // lateness, and their totals.
  readonly family: Int32Array;
  readonly free: Float64Array;
  readonly late: Float64Array;
  readonly warp: Float64Array;
  readonly changed: Float64Array;
  readonly slope: Float64Array;
  private readonly idle: Float64Array;
  private readonly cost: Float64Array;
  /** The first position with the maximum lateness. */
  private critical = 0;
  private readonly release: Float64Array;
  private readonly duration: Float64Array;
  private readonly walls: Float64Array | null;
  private readonly links: Windows['links'];
  private readonly moved: Int32Array;
  /** The bound on each segment of the move in hand, and then on what it does to the end and to the lateness. */
  private readonly bounds = new Float64Array(6);
  private prices!: Prices;
  /** No job's cost has a step in it, so ending sooner gains no more than its slope. */
  private isConvex = true;

  constructor(private readonly problem: Problem) {
    const { size, model } = problem;
    this.release = model.release;
    this.duration = model.duration;
    this.changeovers = model.changeovers!;
    this.walls = model.walls.length > 0 ? model.walls : null;
    this.links = jobLinks(problem);
    [this.order, this.positionOf, this.moved] = [0, 1, 2].map(() => new Int32Array(size));
    const totals = Array.from({ length: 7 }, () => new Float64Array(size + 1));
    [this.free, this.late, this.warp, this.changed, this.slope, this.idle, this.cost] = totals;
    this.family = new Int32Array(size + 1).fill(this.changeovers.start);
    this.free[0] = this.changeovers.from;
    this.late[0] = -Infinity;
  }

  load(order: Int32Array, prices = this.prices): void {
    if (prices !== this.prices) this.isConvex = !this.problem.model.earliestEnd && !prices.costs?.fixed.some(Boolean);
    this.prices = prices;
    this.order.set(order);
    this.retime(0, order.length);
  }

  get total(): number {
    const { penalty, lateness, changeover, end } = this.prices;
    const size = this.order.length;
    const ofMaxima = lateness * Math.max(0, this.late[size]) + end * (this.free[size] - this.free[0]);
    return this.cost[size] + penalty * this.warp[size] + changeover * this.changed[size] + ofMaxima;
  }

  /** The work since the last call. */
  takeWork(): number {
    const { visits } = this;
    this.visits = 0;
    return visits;
  }

  /** No job misses its deadline. */
  get isFeasible(): boolean {
    return this.warp[this.order.length] === 0;
  }

  /**
   * Exchanges the blocks of positions [from, to) and [otherFrom, otherTo), of which the second may be empty, if that keeps
   * the precedence and adds at most `allowance`. It may overlook a gain that the bound cannot see.
   */
  tryMove(from: number, to: number, otherFrom: number, otherTo: number, allowance: number): boolean {
    const isFirst = otherFrom >= to;
    if (!isFirst && otherTo > from) return false;
    const i = isFirst ? from : otherFrom;
    const j = isFirst ? otherFrom : from;
    const a = (isFirst ? to : otherTo) - i;
    const b = (isFirst ? otherTo : to) - j;
    if (j === i + a && a * b === 0) return false;
    const room = allowance - this.bound(i, a, j, b, allowance);
    if (room < 0 || !this.keepsPrecedence(i, a, j, b) || !this.staysWithin(i, a, j, b, room)) return false;
    const { order, moved } = this;
    let count = 0;
    for (let position = j; position < j + b; position++) moved[count++] = order[position];
    for (let position = i + a; position < j; position++) moved[count++] = order[position];
    for (let position = i; position < i + a; position++) moved[count++] = order[position];
    for (let place = 0; place < count; place++) order[i + place] = moved[place];
    this.retime(i, j + b);
    return true;
  }

  /** About the least that a move adds. Leaves its parts in `bounds`. */
  private bound(i: number, a: number, j: number, b: number, allowance: number): number {
    const { order, free, family, changed, idle, warp, late, cost, slope, bounds, release, duration, critical } = this;
    const { costs, deadlines, due, penalty } = this.prices;
    const size = order.length;
    let time = free[i];
    let current = family[i];
    let worst = late[i];
    let total = 0;
    for (let part = 0; part < 4; part++) {
      const from = part === 0 ? j : part === 1 ? i + a : part === 2 ? i : j + b;
      const to = part === 0 ? j + b : part === 1 ? j : part === 2 ? i + a : size;
      bounds[part] = 0;
      if (from === to) continue;
      const first = order[from];
      const last = order[to - 1];
      const gap = changeoverTime(this.changeovers, current, first);
      const ends = (time + gap > release[first] ? time + gap : release[first]) + duration[first];
      total += this.prices.changeover * (gap - changed[from + 1] + changed[from]);
      let shift = ends - free[from + 1] - warp[from + 1] + warp[from];
      const held = cost[to] - cost[from];
      if (shift >= 0) {
        // Idle time takes up a delay, and so does time warp, at its price.
        const early = Math.max(0, Math.min(shift, ends - deadlines[first]));
        shift = Math.max(0, shift - early - idle[to] + idle[from + 1]);
        const over = Math.max(0, free[to] + shift - deadlines[last]);
        shift -= over;
        let rise = shift * (slope[to] - slope[from]);
        // The slope does not see a job that becomes late, as one in a block that moves far does.
        if (part === 2 && costs !== null && total + rise - cost[size] + cost[j + b] < allowance) {
          rise = -held;
          for (let position = from; position < to; position++)
            rise += costs.of(order[position], free[position + 1] + shift);
        }
        bounds[part] = rise + penalty * (early + over);
      } else {
        const regained = Math.min(-shift, warp[to] - warp[from]);
        bounds[part] =
          (this.isConvex ? Math.max(shift * (slope[to] - slope[from]), -held) : -held) - penalty * regained;
        shift = Math.max(shift + regained, Math.min(0, release[last] + duration[last] - free[to]));
      }
      total += bounds[part];
      time = free[to] + shift;
      current = family[to];
      if (time - due[last] > worst) worst = time - due[last];
      if (critical >= from && critical < to && late[size] + shift > worst) worst = late[size] + shift;
    }
    this.visits += 10;
    bounds[4] = this.prices.end * (time - free[size]);
    bounds[5] = worst > 0 ? worst : 0;
    return total + bounds[4] + this.prices.lateness * (bounds[5] - (late[size] > 0 ? late[size] : 0));
  }

  /** Times a move job by job, and says whether it adds at most `room` more than its `bounds`. */
  private staysWithin(i: number, a: number, j: number, b: number, room: number): boolean {
    const { order, free, family, changed, warp, late, cost, bounds, release, duration, walls, critical } = this;
    const { costs, deadlines, due, penalty, lateness } = this.prices;
    const size = order.length;
    let time = free[i];
    let current = family[i];
    let worst = bounds[5];
    for (let part = 0; part < 4; part++) {
      const from = part === 0 ? j : part === 1 ? i + a : part === 2 ? i : j + b;
      const to = part === 0 ? j + b : part === 1 ? j : part === 2 ? i + a : size;
      if (from === to) continue;
      room += bounds[part];
      // A segment that moves forward may yet gain all of its bound.
      const hopeless = Math.min(0, bounds[part]);
      let gap = changeoverTime(this.changeovers, current, order[from]);
      let position = from;
      while (room >= hopeless) {
        const job = order[position];
        const ready = time + gap > release[job] ? time + gap : release[job];
        time = (walls === null ? ready : earliestFit(walls, ready, duration[job])) + duration[job];
        if (time > deadlines[job]) {
          room -= penalty * (time - deadlines[job]);
          time = deadlines[job];
        }
        if (time - due[job] > worst) {
          room -= lateness * (time - due[job] - worst);
          worst = time - due[job];
        }
        room += penalty * (warp[position + 1] - warp[position]);
        if (costs !== null) room -= costs.of(job, time) - cost[position + 1] + cost[position];
        if (++position === to) break;
        // Once a time agrees with the old one, the rest of the segment is unchanged, and only its lateness is unknown.
        if (
          time === free[position] &&
          (lateness === 0 || worst >= late[to] || (critical >= position && critical < to))
        ) {
          if (late[to] > worst) room -= lateness * (late[to] - worst);
          worst = Math.max(worst, late[to]);
          time = free[to];
          break;
        }
        gap = changed[position + 1] - changed[position];
      }
      this.visits += position - from;
      if (room < hopeless) return false;
      current = family[to];
    }
    return this.prices.end * (time - free[size]) - bounds[4] <= room;
  }

  private keepsPrecedence(i: number, a: number, j: number, b: number): boolean {
    const { links } = this;
    return !links || !(this.isLinked(links[1], i, i + a, i + a, j + b) || this.isLinked(links[0], j, j + b, i, j));
  }

  /** Whether a job in the positions [from, to) has a link to one in [low, high). */
  private isLinked({ first, items }: Links, from: number, to: number, low: number, high: number): boolean {
    const { order, positionOf } = this;
    for (let position = from; position < to; position++) {
      for (let arc = first[order[position]]; arc < first[order[position] + 1]; arc++) {
        if (positionOf[items[arc]] >= low && positionOf[items[arc]] < high) return true;
      }
    }
    return false;
  }

  /** Times the positions [from, to), and the rest unless the job after them leaves every total as it was. */
  private retime(from: number, to: number): void {
    const { order, positionOf, free, family, changed, idle, warp, late, cost, slope, release, duration, walls } = this;
    const { costs, deadlines, due } = this.prices;
    let time = free[from];
    let waited = idle[from];
    let warped = warp[from];
    let spent = changed[from];
    let worst = late[from];
    let position = from;
    for (let agrees = false; position < order.length && !agrees; position++) {
      const job = order[position];
      const gap = changeoverTime(this.changeovers, family[position], job);
      const ready = time + gap > release[job] ? time + gap : release[job];
      const start = walls === null ? ready : earliestFit(walls, ready, duration[job]);
      waited += start - time - gap;
      spent += gap;
      time = start + duration[job];
      if (time > deadlines[job]) {
        warped += time - deadlines[job];
        time = deadlines[job];
      }
      if (time - due[job] > worst) worst = time - due[job];
      const next = position + 1;
      if (costs !== null) {
        cost[next] = cost[position] + costs.of(job, time);
        slope[next] = slope[position] + costs.slope(job, time);
      } else {
        agrees =
          position === to &&
          time === free[next] &&
          waited === idle[next] &&
          spent === changed[next] &&
          worst === late[next];
        cost[next] = slope[next] = 0;
      }
      free[next] = time;
      idle[next] = waited;
      warp[next] = warped;
      changed[next] = spent;
      late[next] = worst;
      family[next] = this.changeovers.family[job];
      positionOf[job] = position;
    }
    this.critical = countBelow(late, late[order.length]) - 1;
    this.visits += 10 + 2 * (position - from);
  }
}
