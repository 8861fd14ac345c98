import type { Problem } from '@duefront/core';
import { type Changeovers, changeoverTime, sortedIndexes } from '@duefront/core/internal';
import type { Random } from '../random';
import type { ChangeoverSequence } from './changeover-sequence';

const P = globalThis.P ?? {};

/**
 * Draws moves of a `ChangeoverSequence`. A *run* is a stretch of jobs of one family. A block is one job, a few, the head or
 * the tail of a run, or whole runs, so the moves split, merge and reorder runs. It goes beside a job of its family, to the
 * edge of a run or anywhere, or changes places with another block.
 */
export class BlockMoves {
  private readonly changeovers: Changeovers;
  cf = P.cf ?? Infinity; kin = P.kin ?? 12; swap = P.swap ?? 4; tau = P.tau ?? 0.5; far = P.far ?? 2; near = P.near ?? 4; runs = P.runs ?? 12;
  /** The block that was cut last is the positions [from, to). */
  private from = 0;
  private to = 0;
  /** The jobs by family, and within one by due date; each job's place there; and where each family begins. */
  private readonly members: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly first: Int32Array;

  constructor(
    { size, model }: Problem,
    private readonly sequence: ChangeoverSequence,
    private readonly random: Random,
  ) {
    const { family, names } = (this.changeovers = model.changeovers!);
    const byDue = sortedIndexes(model.due);
    this.members = sortedIndexes(Float64Array.from(byDue, (job) => family[job])).map((rank) => byDue[rank]);
    this.placeOf = new Int32Array(size);
    this.members.forEach((job, place) => (this.placeOf[job] = place));
    this.first = new Int32Array(names.length + 1);
    for (const index of family) this.first[index + 1]++;
    for (let index = 0; index < names.length; index++) this.first[index + 1] += this.first[index];
  }

  /**
   * Tries one block, and makes the first of its moves that adds at most `allowance`. Returns whether it made one.
   * `typical` is the length of a usual changeover.
   */
  attempt(allowance: number, typical: number): boolean {
    const { random } = this;
    const { order, family, positionOf } = this.sequence;
    const size = order.length;
    const bits = random.next();
    const position = random.below(size);
    this.cut(position, bits & 7);
    const { from, to } = this;
    const own = family[position + 1];
    const count = this.first[own + 1] - this.first[own];
    const toKin = count > 1 && ((bits >>> 20) & 15) < this.kin;
    const isSwap = ((bits >>> 24) & 15) < this.swap;
    if (!toKin && !isSwap) return this.insert(from, to, allowance, this.tau * typical * (Math.clz32(random.next()) + random.fraction()));
    let target = toKin ? this.placeOf[order[position]] + this.offset(count) : position + this.offset(size);
    if (toKin) target = target >= this.first[own] && target < this.first[own + 1] ? positionOf[this.members[target]] : -1;
    if (target < 0 || target >= size || (target >= from && target < to)) return false;
    if (isSwap) this.cut(target, (bits & 7) < 2 ? 0 : (bits >>> 7) & 7);
    else if (bits & 128) this.from = this.to = target + ((bits >>> 8) & 1);
    else this.from = this.to = bits & 256 ? this.runStart(target) : this.runEnd(target);
    return this.exchange(from, to, this.from, this.to, allowance);
  }

  private readonly pred = new Int32Array(6000).fill(-2);
  kick(): void {
    const { random, sequence } = this;
    const size = sequence.order.length;
    for (let left = 1 + random.below(P.kicks ?? 2); left > 0; ) {
      const L = P.kl ?? 8;
      const a = 1 + random.below(L), b = 1 + random.below(L);
      const i = random.below(size), j = i + a + Math.floor(size * random.small());
      if (j + b > size) continue;
      sequence.exchange(i, a, j, b);
      left--;
    }
  }
  swapIf(p: number, q: number, allowance: number, most: number): boolean {
    const { changeovers } = this; const { order, family, changed } = this.sequence; const size = order.length;
    let added = changeoverTime(changeovers, family[p], order[q]) + changeoverTime(changeovers, family[q], order[p]) - changed[p + 1] + changed[p] - changed[q + 1] + changed[q];
    if (p + 1 < size) added += changeoverTime(changeovers, family[q + 1], order[p + 1]) - changed[p + 2] + changed[p + 1];
    if (q + 1 < size) added += changeoverTime(changeovers, family[p + 1], order[q + 1]) - changed[q + 2] + changed[q + 1];
    return added <= most * (P.sw ?? 2) && this.exchange(p, p + 1, q, q + 1, allowance);
  }
  settle(): void { const {order} = this.sequence; for (let p = 0; p < order.length; p++) this.pred[order[p]] = p ? order[p-1] : -1; }
  descend(typical: number, all: boolean): void {
    const { sequence, pred, random } = this;
    const { order } = sequence;
    const size = order.length;
    const L = P.L ?? 12, most = typical * (P.dt ?? 1), eps = -1e-6, R = P.R ?? size;
    if (all) pred.fill(-2);
    for (let clean = 0, p = random.below(size); clean < size; p = p + 1 < size ? p + 1 : 0) {
      const before = p ? order[p-1] : -1;
      if (pred[order[p]] === before) { clean++; continue; }
      clean = 0;
      const job = order[p];
      let moved = false;
      for (let l = 1; l <= L && !moved; l++) {
        if (p + l <= size) moved = this.insert(p, p + l, eps, most, R) || this.insert(p, p + l, eps, most, -R);
        if (!moved && p - l >= 0) moved = this.insert(p - l, p, eps, most, R) || this.insert(p - l, p, eps, most, -R);
      }
      if (!P.noswap) for (let q = 0; q < size && !moved; q++) moved = this.swapIf(p, q, eps, most) || (p > 0 && this.swapIf(p - 1, q, eps, most));
      if (!moved) pred[job] = before;
    }
  }

  /** Tries the block at each place in a random stretch where it adds at most `most` changeover time. */
  private insert(from: number, to: number, allowance: number, most: number, offset = this.far * this.offset(this.sequence.order.length)): boolean {
    const { changeovers, sequence } = this;
    const { order, family, changed } = sequence;
    const size = order.length;
    const closed = to < size ? changeoverTime(changeovers, family[from], order[to]) - changed[to + 1] + changed[to] : 0;
    const room = most - closed + changed[from + 1] - changed[from];
    if (to - from > 1 && most - room + changed[to + 1] - changed[to] > this.cf * most) return false;
    const [first, last] = [order[from], family[to]];
    const step = offset > 0 ? -1 : 1;
    const near = offset > 0 ? to : from;
    const far = Math.max(0, Math.min(size, near + offset));
    sequence.visits += Math.abs(far - near) >> 1;
    const { table } = changeovers;
    if (table !== null && changeovers.own === null) {
      const count = changeovers.names.length;
      const column = family[from + 1], row = last * count;
      for (let place = far; place !== near; place += step) {
        let added = family[place] < 0 ? 0 : table[family[place] * count + column];
        if (place < size) added += table[row + family[place + 1]] - changed[place + 1] + changed[place];
        if (added <= room && this.exchange(from, to, place, place, allowance)) return true;
      }
      return false;
    }
    for (let place = far; place !== near; place += step) {
      let added = changeoverTime(changeovers, family[place], first);
      if (place < size) added += changeoverTime(changeovers, last, order[place]) - changed[place + 1] + changed[place];
      if (added <= room && this.exchange(from, to, place, place, allowance)) return true;
    }
    return false;
  }

  /** Exchanges two blocks, of which the second may be empty, unless they overlap or it adds more than `allowance`. */
  private exchange(from: number, to: number, otherFrom: number, otherTo: number, allowance: number): boolean {
    const isFirst = otherFrom >= to;
    if (!isFirst && otherTo > from) return false;
    const i = isFirst ? from : otherFrom;
    const j = isFirst ? otherFrom : from;
    const a = (isFirst ? to : otherTo) - i;
    const b = (isFirst ? otherTo : to) - j;
    if ((j === i + a && a * b === 0) || !this.sequence.accepts(i, a, j, b, allowance)) return false;
    this.sequence.exchange(i, a, j, b);
    return true;
  }

  /** A distance in either direction, below `most`, and spread evenly over the scales of length. */
  private offset(most: number): number {
    const { random } = this;
    const bits = random.next();
    const reach = Math.min(most - 1, this.near << (((bits >>> 1) & 0xffff) % Math.max(1, 31 - Math.clz32(most))));
    const distance = 1 + random.below(reach);
    return bits & 1 ? distance : -distance;
  }

  private cut(position: number, shape: number): void {
    const size = this.sequence.order.length;
    this.from = shape === 3 || shape > 4 ? this.runStart(position) : position;
    this.to = shape >= 4 ? this.runEnd(position) : position + 1;
    if (shape === 2) this.to = Math.min(size, this.to + 1 + this.random.below(3));
    const runs = shape < 6 ? 0 : 1 + Math.floor(this.runs * this.random.small());
    for (let left = runs; left > 0 && this.to < size; left--) this.to = this.runEnd(this.to);
  }

  private runStart(position: number): number {
    const { family } = this.sequence;
    let start = position;
    while (start > 0 && family[start] === family[position + 1]) start--;
    this.sequence.visits += (position - start) >> 2;
    return start;
  }

  private runEnd(position: number): number {
    const { family } = this.sequence;
    let end = position + 1;
    while (end + 1 < family.length && family[end + 1] === family[position + 1]) end++;
    this.sequence.visits += (end - position) >> 2;
    return end;
  }
}
