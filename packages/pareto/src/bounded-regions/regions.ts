/**
 * Bounded regions for m machines, by falling release. The jobs released at `release[g]` or later leave this much room for
 * those that start before then: counting those from the last, the (q + 1)-th must start by `latest[g * m + q]`.
 * On one machine that is a forbidden region. Each entry is at most that of the region before.
 */
export class BoundedRegions {
  readonly release: Float64Array;
  latest: Float64Array;
  count = 0;

  constructor(
    readonly machines: number,
    capacity: number,
  ) {
    this.release = new Float64Array(capacity);
    this.latest = new Float64Array(machines * 16);
  }

  /** Adds the region whose latest starts are `starts[from, from + m)`, unless the one before says as much. */
  add(release: number, starts: Float64Array, from: number): void {
    const { machines, count } = this;
    const at = count * machines;
    if (at === this.latest.length) this.latest = doubled(this.latest);
    const { latest } = this;
    let isNew = false;
    for (let q = 0; q < machines; q++) {
      const before = count > 0 ? latest[at - machines + q] : Infinity;
      const start = starts[from + q];
      latest[at + q] = start < before ? start : before;
      if (start < before && start < release) isNew = true;
    }
    if (isNew) this.release[this.count++] = release;
  }

  /** How many regions have a release after `time`, given that the first `known` do. Cost: the logarithm of the difference. */
  countAfter(time: number, known: number): number {
    const { release, count } = this;
    for (let stride = 1; stride > 0;) {
      if (known + stride <= count && release[known + stride - 1] > time) {
        known += stride;
        stride *= 2;
      } else stride >>= 1;
    }
    return known;
  }
}

export function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}
