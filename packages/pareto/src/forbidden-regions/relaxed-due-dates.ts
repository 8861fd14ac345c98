import type { Ranking } from '@duefront/core/internal';
import type { ForwardPass } from './forward-pass';
import type { Deadlines } from './backward-pass';

/** A relaxation that keeps more than this share of the due dates saves too little to be worth a second try. */
const LARGEST_SHARE = 1 / 4;

/**
 * A relaxation with few due dates: those of the jobs that are later than `lateness` in the forward pass's schedule.
 * Every other job is due at the next of these, or never. Null if too many remain.
 *
 * Its regions hold for the true due dates too, and the backward pass finds them without leaving the processor's cache.
 * If the schedule that waits them out meets the bound, it is the one that all regions would have given.
 */
export function relaxDueDates(
  { rank, due }: Ranking,
  { sequence, end }: ForwardPass,
  lateness: number,
): Deadlines | null {
  const size = rank.length;
  const kept = new Float64Array(Math.floor(size * LARGEST_SHARE) + 1);
  let count = 0;
  for (let position = 0; position < size; position++) {
    const time = due[sequence[position]];
    if (end[position] - time <= lateness) continue;
    if (count === kept.length - 1) return null;
    kept[count++] = time;
  }
  kept[count++] = Infinity;
  const keptDue = kept.slice(0, count).sort();
  const placeOfRank = new Int32Array(size);
  for (let index = 0, place = 0; index < size; index++) {
    while (keptDue[place] < due[index]) place++;
    placeOfRank[index] = place;
  }
  const keptRank = new Int32Array(size);
  for (let arrival = 0; arrival < size; arrival++) keptRank[arrival] = placeOfRank[rank[arrival]];
  return { rank: keptRank, due: keptDue };
}
