import type { Problem } from '@duefront/core';
import { changeoverTime, sortedIndexes } from '@duefront/core/internal';
import type { Random } from '../random';
import type { ChangeoverSequence } from './changeover-sequence';

/** Of 16 draws, how many look for another job of the block's family, and how many exchange two blocks. */
const TO_KIN = 13;
const SWAPS = 4;
/** The most whole runs that a block adds to its first. */
const MOST_RUNS = 8;
/** Of 16 draws of two jobs in one run, how many are kept. Such moves are many, and seldom gain. */
const WITHIN_RUN = 2;
/** An insertion at any place may add a random changeover time, on average about this share of a usual one. */
const ADDED_SHARE = 0.12;

/**
 * Random moves of a `ChangeoverSequence`. A *run* is a stretch of jobs of one family. A block is one job, a few, the head or
 * the tail of a run, or whole runs, so the moves split, merge and reorder runs. It goes beside a job of its family or to
 * any place with cheap changeovers, or changes places with another block.
 */
export class BlockMoves {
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
    const { family, names } = sequence.changeovers;
    const byDue = sortedIndexes(model.due);
    this.members = sortedIndexes(Float64Array.from(byDue, (job) => family[job])).map((rank) => byDue[rank]);
    this.placeOf = new Int32Array(size);
    this.members.forEach((job, place) => (this.placeOf[job] = place));
    this.first = new Int32Array(names.length + 1);
    for (const index of family) this.first[index + 1]++;
    for (let index = 0; index < names.length; index++) this.first[index + 1] += this.first[index];
  }

  /**
   * Draws a block, and makes a move of it that adds at most `allowance`. Returns whether it found one. `typical` is the
   * length of a usual changeover.
   */
  attempt(allowance: number, typical: number): boolean {
    const { random, sequence, first } = this;
    const { order, family, changed, positionOf } = sequence;
    const size = order.length;
    const bits = random.next();
    const position = random.below(size);
    const own = family[position + 1];
    const count = first[own + 1] - first[own];
    const toKin = count > 1 && ((bits >>> 20) & 15) < TO_KIN;
    const isSwap = ((bits >>> 24) & 15) < SWAPS;
    let target = (toKin ? this.placeOf[order[position]] : position) + this.offset(toKin ? count : size);
    if (toKin) target = target >= first[own] && target < first[own + 1] ? positionOf[this.members[target]] : -1;
    if (toKin && (target < 0 || (changed[target + 1] === changed[position + 1] && bits >>> 28 >= WITHIN_RUN)))
      return false;
    this.cut(position, bits & 7);
    const { from, to } = this;
    if (!toKin && !isSwap) {
      const most = ADDED_SHARE * typical * (Math.clz32(random.next()) + random.fraction());
      return insertBlock(sequence, from, to, 2 * (target - position), most, allowance);
    }
    if (target < 0 || target >= size) return false;
    if (isSwap) this.cut(target, (bits & 7) < 2 ? 0 : (bits >>> 7) & 7);
    else if (bits & 128) this.from = this.to = target + ((bits >>> 8) & 1);
    else this.from = this.to = bits & 256 ? this.runStart(target) : this.runEnd(target);
    return sequence.tryMove(from, to, this.from, this.to, allowance);
  }

  /** A distance in either direction, below `most`, and spread evenly over the scales of length. */
  private offset(most: number): number {
    const bits = this.random.next();
    const reach = Math.min(most - 1, 2 << (((bits >>> 1) & 0xffff) % (32 - Math.clz32(most))));
    const distance = 1 + this.random.below(reach);
    return bits & 1 ? distance : -distance;
  }

  /** By `shape`: one job (0, 1), a few (2), the head of its run (3), the tail (4), the run (5), or several runs. */
  private cut(position: number, shape: number): void {
    const size = this.sequence.order.length;
    this.from = shape === 3 || shape > 4 ? this.runStart(position) : position;
    this.to = shape >= 4 ? this.runEnd(position) : position + 1;
    if (shape === 2) this.to = Math.min(size, this.to + 1 + this.random.below(3));
    const runs = shape < 6 ? 0 : 1 + Math.floor(MOST_RUNS * this.random.small());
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

/**
 * Tries the block of positions [from, to) at each place up to `offset` away, from the far end, where it adds at most `most`
 * changeover time. Makes the first move that adds at most `allowance`, and returns whether there was one.
 */
export function insertBlock(
  sequence: ChangeoverSequence,
  from: number,
  to: number,
  offset: number,
  most: number,
  allowance: number,
): boolean {
  const { changeovers, order, family, changed } = sequence;
  const size = order.length;
  const closing = to < size ? changeoverTime(changeovers, family[from], order[to]) - changed[to + 1] + changed[to] : 0;
  const room = most - closing + changed[from + 1] - changed[from];
  const first = order[from];
  const last = family[to];
  const step = offset > 0 ? -1 : 1;
  const near = offset > 0 ? to : from;
  const far = Math.max(0, Math.min(size, near + offset));
  sequence.visits += Math.abs(far - near) >> 1;
  for (let place = far; place !== near; place += step) {
    let added = changeoverTime(changeovers, family[place], first);
    if (place < size) added += changeoverTime(changeovers, last, order[place]) - changed[place + 1] + changed[place];
    if (added <= room && sequence.tryMove(from, to, place, place, allowance)) return true;
  }
  return false;
}
