/**
 * The fewest jobs that must be taken out and put back to turn one order into another, in their new order. The rest
 * only shift. Cost: O(n log n), by the longest increasing subsequence.
 */
export function movedJobs(before: ArrayLike<number>, after: ArrayLike<number>): number[] {
  const size = after.length;
  const was = new Int32Array(size);
  for (let position = 0; position < size; position++) was[before[position]] = position;
  // Invariant: tails[k] ends the increasing run of length k + 1 that has the least last value.
  const tails: number[] = [];
  const previous = new Int32Array(size);
  for (let position = 0; position < size; position++) {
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
