/**
 * The labels for all sets of one size. A label is a set of jobs, the time that they reach, and their value in each
 * criterion. Of two labels on one set, one that is no worse in any of these replaces the other.
 */
export class VectorLayer {
  count = 0;
  sets: Int32Array;
  /** `width` numbers for each label: its working time, and then its criteria. */
  values: Float64Array;
  hash: Int32Array;
  /** Its label in the layer before, and the job that it adds; -1 once it is dominated. */
  parent: Int32Array;
  job: Int32Array;
  private next: Int32Array;
  private buckets: Int32Array;

  constructor(
    readonly words: number,
    readonly width: number,
    capacity = 16,
  ) {
    this.sets = new Int32Array(capacity * words);
    this.values = new Float64Array(capacity * width);
    [this.hash, this.parent, this.job, this.next] = [0, 1, 2, 3].map(() => new Int32Array(capacity));
    this.buckets = new Int32Array(2 * capacity).fill(-1);
  }

  static bytesPerLabel(words: number, width: number): number {
    return 4 * words + 8 * width + 24;
  }

  add(set: Int32Array, hash: number, vector: Float64Array, parent: number, job: number): void {
    const { words, width, sets, values } = this;
    for (let other = this.buckets[hash & (this.buckets.length - 1)]; other >= 0; other = this.next[other]) {
      let isSame = this.hash[other] === hash && this.job[other] >= 0;
      for (let word = 0; isSame && word < words; word++) isSame = sets[other * words + word] === set[word];
      if (!isSame) continue;
      let better = false;
      let worse = false;
      for (let k = 0; k < width; k++) {
        if (vector[k] < values[other * width + k]) better = true;
        else if (vector[k] > values[other * width + k]) worse = true;
      }
      if (!better) return;
      if (!worse) this.job[other] = -1;
    }
    if (this.count === this.hash.length) this.grow();
    const label = this.count++;
    for (let word = 0; word < words; word++) this.sets[label * words + word] = set[word];
    for (let k = 0; k < width; k++) this.values[label * width + k] = vector[k];
    this.hash[label] = hash;
    this.parent[label] = parent;
    this.job[label] = job;
    this.link(label);
  }

  private link(label: number): void {
    const bucket = this.hash[label] & (this.buckets.length - 1);
    this.next[label] = this.buckets[bucket];
    this.buckets[bucket] = label;
  }

  private grow(): void {
    const larger = new VectorLayer(this.words, this.width, 2 * this.count);
    for (const name of ['sets', 'values', 'hash', 'parent', 'job'] as const) larger[name].set(this[name]);
    Object.assign(this, larger, { count: this.count });
    for (let label = 0; label < this.count; label++) if (this.job[label] >= 0) this.link(label);
  }
}
