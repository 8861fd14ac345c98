import { below } from '../schedule/breaks';
import type { Windows } from '../model';

/** The packings of one corner may meet this many regions in all, which bounds the time that a check can take. */
const MOST_VISITS = 1e8;
/** Up to here, counting each step's jobs afresh is the faster way. */
const FEW_STEPS = 8;

/**
 * Checks a refutation for jobs of one length p: pairs (r, D) by falling r. Returns what is wrong with it, if anything.
 *
 * The k ≥ 1 jobs whose windows lie inside [r, D] must all run there. Packing k jobs backwards from D, each as late as
 * the forbidden regions allow, gives the latest time c at which the first of them can start.
 * - If c < r, they do not fit, and the windows are refuted.
 * - Otherwise nothing may start in (c − p, r). Such a job would be none of the k, which are not released yet, and would
 *   still be running at c, so that none of them could start in [r, c]. With k = 0 this argument is void.
 * A wall at w forbids starts in (w − p, w) without any argument.
 */
export function checkRegions(windows: Windows, steps: readonly number[]): string | undefined {
  const { size, length, walls } = windows;
  if (length === undefined) return 'regions only hold for jobs of one length';
  if (steps.length % 2 !== 0 || steps.length > 2 * size) return 'its steps are not pairs, at most one for each job';
  const from = new Float64Array(steps.length / 2);
  const to = new Float64Array(from.length);
  for (let step = 0; step < from.length; step++) {
    from[step] = steps[2 * step];
    to[step] = steps[2 * step + 1];
    if (step > 0 && from[step] >= from[step - 1]) return `the release of step ${step + 1} does not fall`;
  }
  const inside =
    from.length > FEW_STEPS
      ? countInside(windows, from, to)
      : Int32Array.from(from, (time, step) => count(windows, time, to[step]));
  return pack(from, to, inside, length, walls);
}

/** Follows the steps, of which step k has `inside[k]` jobs between `from[k]` and `to[k]`. */
function pack(
  from: Float64Array,
  to: Float64Array,
  inside: Int32Array,
  length: number,
  walls: Float64Array,
): string | undefined {
  // Forbidden regions (left, right), by falling right. Overlooking one only makes c later, so it is always safe.
  const left: number[] = [];
  const right: number[] = [];
  // Long packings, to go on from where a deadline comes again. The later step has all of the earlier one's jobs.
  const packings = new Map<number, { end: number; packed: number; region: number }>();
  let visits = 0;
  for (let step = 0, wall = length > 0 ? walls.length - 1 : -1; step < from.length; step++) {
    if (inside[step] === 0) return `step ${step + 1} holds no job`;
    for (; wall >= 0 && walls[wall] > from[step]; wall--) {
      left.push(walls[wall] - length);
      right.push(walls[wall]);
    }
    // Invariant: after `packed` jobs, the next one back must end by `end`.
    const kept = packings.get(to[step]);
    let end = kept ? kept.end : to[step];
    let packed = kept ? kept.packed : 0;
    let region = kept ? kept.region : firstUnder(left, to[step]);
    const isLong = left.length - region > 8;
    for (; region < left.length && length > 0; region++) {
      const fitting = Math.max(0, Math.floor((end - right[region]) / length));
      if (packed + fitting >= inside[step]) break;
      if (++visits > MOST_VISITS) return 'it takes too long to check';
      packed += fitting;
      // The next job would start before the region's right end, so it must start by its left end.
      end = Math.min(end - fitting * length, left[region] + length);
    }
    if (isLong || kept) packings.set(to[step], { end, packed, region });
    const critical = end - (inside[step] - packed) * length;
    if (critical < from[step]) return undefined;
    if (critical - length >= from[step]) continue;
    left.push(critical - length);
    right.push(from[step]);
  }
  return 'no step is overloaded';
}

/** Where a falling list first goes below `value`. */
function firstUnder(falling: readonly number[], value: number): number {
  let low = 0;
  for (let high = falling.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (falling[middle] < value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many jobs have a release ≥ `from` and a deadline ≤ `to`. */
function count({ release, deadline }: Windows, from: number, to: number): number {
  let inside = 0;
  for (let job = 0; job < release.length; job++) inside += +(release[job] >= from) & +(deadline[job] <= to);
  return inside;
}

/** The same for every step at once. Cost: O((jobs + steps) log steps). */
function countInside({ size, release, deadline }: Windows, from: Float64Array, to: Float64Array): Int32Array {
  const opens = from.slice().reverse();
  const closes = to.slice().sort();
  // Each job joins at the first step that its release reaches: `joining` heads a list for each step, linked by `next`.
  const joining = new Int32Array(from.length + 1).fill(-1);
  const next = new Int32Array(size);
  for (let job = 0; job < size; job++) {
    if (deadline[job] > closes[closes.length - 1]) continue;
    const step = from.length - below(opens, release[job] + 1);
    next[job] = joining[step];
    joining[step] = job;
  }
  // A Fenwick tree counts the jobs that have joined, by the first entry of `closes` that their deadline meets.
  const tree = new Int32Array(closes.length + 1);
  const inside = new Int32Array(from.length);
  for (let step = 0; step < from.length; step++) {
    for (let job = joining[step]; job >= 0; job = next[job]) {
      for (let node = below(closes, deadline[job]) + 1; node < tree.length; node += node & -node) tree[node]++;
    }
    for (let node = below(closes, to[step]) + 1; node > 0; node -= node & -node) inside[step] += tree[node];
  }
  return inside;
}
