import type { Solution } from '@duefront/core';

/**
 * The fewest jobs that must be taken out and put back to turn one order into another, in their new order. The rest
 * only shift. Cost: O(n log n), by the longest increasing subsequence.
 */
export function movedJobs(before: ArrayLike<number>, after: ArrayLike<number>): number[];
/** The same for a sequence on each machine, machine by machine. A job that changes its machine has moved. */
export function movedJobs(before: Solution, after: Solution): number[];
export function movedJobs(before: ArrayLike<number> | Solution, after: ArrayLike<number> | Solution): number[] {
  const [old, now] = [before, after].map((one): readonly ArrayLike<number>[] =>
    'sequences' in one ? one.sequences : [one],
  );
  const size = now.reduce((total, jobs) => total + jobs.length, 0);
  const was = new Int32Array(size).fill(-1);
  return now.flatMap((jobs, machine) => {
    const own = old[machine] ?? [];
    for (let position = 0; position < own.length; position++) was[own[position]] = position;
    const moved = outOfOrder(was, jobs);
    for (let position = 0; position < own.length; position++) was[own[position]] = -1;
    return moved;
  });
}

/** The jobs of `after` outside a longest run that rises in `was`, which is by job, and -1 for one that was elsewhere. */
function outOfOrder(was: Int32Array, after: ArrayLike<number>): number[] {
  const size = after.length;
  // Invariant: tails[k] ends the increasing run of length k + 1 that has the least last value.
  const tails: number[] = [];
  const previous = new Int32Array(size);
  for (let position = 0; position < size; position++) {
    if (was[after[position]] < 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (was[after[tails[middle]]] < was[after[position]]) low = middle + 1;
      else high = middle;
    }
    previous[position] = low > 0 ? tails[low - 1] : -1;
    tails[low] = position;
  }
  const moved: number[] = [];
  for (let position = size - 1, kept = tails.at(-1); position >= 0; position--) {
    if (position === kept) kept = previous[position];
    else moved.push(after[position]);
  }
  return moved.reverse();
}
