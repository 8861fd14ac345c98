import { leavesFor } from './windows';

/**
 * Work at leaves that ascend by release, and the earliest that all of it can be done if jobs may be interrupted.
 * Each change costs O(log n). Reference: Vilím (2004), the Θ-tree.
 */
export class ThetaTree {
  private readonly leaves: number;
  private readonly work: Float64Array;
  private readonly ends: Float64Array;

  constructor(private readonly release: Float64Array) {
    this.leaves = leavesFor(release.length);
    this.work = new Float64Array(2 * this.leaves);
    this.ends = new Float64Array(2 * this.leaves).fill(-Infinity);
  }

  /** -Infinity without work. */
  get end(): number {
    return this.ends[1];
  }

  clear(): void {
    this.work.fill(0);
    this.ends.fill(-Infinity);
  }

  set(leaf: number, amount: number): void {
    const { work, ends } = this;
    let node = this.leaves + leaf;
    work[node] = amount;
    ends[node] = amount > 0 ? this.release[leaf] + amount : -Infinity;
    for (node >>= 1; node >= 1; node >>= 1) {
      const right = 2 * node + 1;
      work[node] = work[right - 1] + work[right];
      ends[node] = Math.max(ends[right], ends[right - 1] + work[right]);
    }
  }

  /** The last leaf from which the work cannot be done by `time`. Requires `end > time`. */
  lastOverloaded(time: number): number {
    let node = 1;
    while (node < this.leaves) {
      node = 2 * node + 1;
      if (this.ends[node] <= time) time -= this.work[node--];
    }
    return node - this.leaves;
  }
}
