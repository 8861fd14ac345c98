import type { Ranking } from '@duefront/core/internal';
import type { Positions } from './positions';

/** Deadlines that hold at any common shift. */
export interface Deadlines {
  /** Ascending. */
  readonly due: Float64Array;
  /** For each arrival, the place of its deadline in `due`. */
  readonly rank: Int32Array;
}

/** A relaxation that keeps more than this share of the due dates saves too little to be worth a second try. */
const LARGEST_SHARE = 1 / 4;
/** Jobs less late than the latest by more than this many durations, shared among the machines, are unlikely to decide any bound. */
const MARGIN = 4;

/**
 * A relaxation with few due dates: those of the jobs that are near `maxLateness` in the forward pass's schedule,
 * and those of an earlier relaxation, which are `known`. Every other job is due at the next of these, or never. Null if too many remain.
 *
 * Its regions hold for the true due dates too, and the backward pass finds them without leaving the processor's cache.
 * If the schedule that waits them out meets the bound, it is the one that all regions would have given.
 */
export function relaxDueDates(
  { rank, due }: Ranking,
  { sequence, end, duration, machines }: Positions<unknown>,
  maxLateness: number,
  known: Float64Array = new Float64Array(0),
): Deadlines | null {
  const lateness = maxLateness - (MARGIN * duration) / machines;
  const size = rank.length;
  const kept = new Float64Array(Math.floor(size * LARGEST_SHARE) + 1);
  kept.set(known);
  let count = known.length;
  for (let position = 0; position < size; position++) {
    const time = due[sequence[position]];
    if (end[position] - time <= lateness) continue;
    if (count >= kept.length - 1) return null;
    kept[count++] = time;
  }
  if (known.length === 0) kept[count++] = Infinity;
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
