import { changeoverTime } from '@duefront/core/internal';
import type { Coroutine } from '../portfolio/coroutine';
import type { Random } from '../random';
import { insertBlock } from './block-moves';
import type { ChangeoverSequence } from './changeover-sequence';

const LONGEST_BLOCK = 12;
const REACH = 60;
/** A move must gain more than rounding could. */
const LEAST_GAIN = 1e-9;
const BATCH = 20_000;

/**
 * Descent by insertions of blocks and by swaps, at each place where a job follows another than it did in `settled`, or
 * without that everywhere. Moves that add more than `most` changeover time are not priced, since they seldom gain.
 */
export function* descend(
  sequence: ChangeoverSequence,
  settled: Int32Array | null,
  most: number,
  random: Random,
): Coroutine {
  const { order } = sequence;
  const size = order.length;
  /** By job: the one that it followed when it last had no move. */
  const followed = new Int32Array(size).fill(-2);
  settled?.forEach((job, position) => (followed[job] = position > 0 ? settled[position - 1] : -1));
  for (let clean = 0, position = random.below(size); clean < size; position = (position + 1) % size) {
    const [job, before] = [order[position], position > 0 ? order[position - 1] : -1];
    clean = followed[job] === before ? clean + 1 : 0;
    if (clean === 0 && !improveAt(sequence, position, most)) followed[job] = before;
    if (sequence.visits > BATCH) yield sequence.takeWork();
  }
}

/** Makes the first move that gains, of those that part the job at `position` from the one before it. */
function improveAt(sequence: ChangeoverSequence, position: number, most: number): boolean {
  const size = sequence.order.length;
  const allowance = -LEAST_GAIN * (1 + Math.abs(sequence.total));
  const insert = (from: number, to: number): boolean =>
    from >= 0 &&
    to <= size &&
    (insertBlock(sequence, from, to, REACH, most, allowance) ||
      insertBlock(sequence, from, to, -REACH, most, allowance));
  for (let length = 1; length <= LONGEST_BLOCK; length++) {
    if (insert(position, position + length) || insert(position - length, position)) return true;
  }
  for (let other = Math.max(0, position - REACH); other < Math.min(size, position + REACH); other++) {
    for (let own = Math.max(0, position - 1); own <= position; own++) {
      const added = replacing(sequence, own, other) + replacing(sequence, other, own);
      if (added <= 2 * most && sequence.tryMove(own, own + 1, other, other + 1, allowance)) return true;
    }
  }
  sequence.visits += 2 * Math.min(size, 2 * REACH);
  return false;
}

/** The changeover time that is added around `position` if the job at `other` takes its place. */
function replacing(
  { changeovers, order, family, changed }: ChangeoverSequence,
  position: number,
  other: number,
): number {
  const into = changeoverTime(changeovers, family[position], order[other]) + changed[position];
  if (position + 1 === order.length) return into - changed[position + 1];
  return into + changeoverTime(changeovers, family[other + 1], order[position + 1]) - changed[position + 2];
}
