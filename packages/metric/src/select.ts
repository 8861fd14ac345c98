const BUCKETS = 2048;

/**
 * The value that would be at `rank` (from 0) if `values` were sorted. They are whole numbers, and stay as they are.
 *
 * Cost: linear in the worst case. Each pass settles 11 bits of the answer, so ticks take at most five after the first.
 */
export function select(values: Float64Array, rank: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  let width = 1;
  while (width * BUCKETS <= high - low) width *= BUCKETS;
  const counts = new Int32Array(Math.min(BUCKETS, high - low + 1));
  // Invariant: the answer is at `rank` among the values in [low, low + width × BUCKETS).
  for (; width >= 1; width /= BUCKETS) {
    countBuckets(values, low, width, counts);
    let bucket = 0;
    while (rank >= counts[bucket]) rank -= counts[bucket++];
    low += bucket * width;
  }
  return low;
}

/** `width` is a power of two, so multiplying by its inverse is exact. */
function countBuckets(values: Float64Array, low: number, width: number, counts: Int32Array): void {
  const inverse = 1 / width;
  counts.fill(0);
  for (let index = 0; index < values.length; index++) {
    const bucket = (values[index] - low) * inverse;
    if (bucket >= 0 && bucket < counts.length) counts[Math.floor(bucket)]++;
  }
}
