const NONE = -1;

/** `array` at twice its length. */
export function doubled<Numbers extends Int32Array | Float64Array>(array: Numbers): Numbers {
  const grown = new (array.constructor as new (length: number) => Numbers)(2 * array.length);
  grown.set(array);
  return grown;
}

/**
 * The partial schedules of one length. A *set* is the jobs that they have done, as bits, found by a hash that the
 * caller keeps; sets are compared in full, so a collision costs only time. Each set has a list of *labels*: pairs of an
 * end and a lateness, none at least as good as another in both.
 */
export class Layer {
  sets = 0;
  /** Labels that were ever added; `live` counts those that no later one has replaced. */
  labels = 0;
  live = 0;
  bits: Int32Array;
  hash = new Int32Array(16);
  /** Each set's first label. */
  first = new Int32Array(16);
  /** Each label's successor in its list, or -1. */
  next = new Int32Array(16);
  end = new Float64Array(16);
  lateness = new Float64Array(16);
  /** A lower bound on the makespan of its completions, in working time. */
  finish = new Float64Array(16);
  /** Lower is more promising. A beam sets it to Infinity for the labels that it cuts. */
  score = new Float64Array(16);
  /** The job that a label did last, with its bits inverted if the machine waited for it. */
  job = new Int32Array(16);
  /** Where the jobs before that one are recorded. */
  parent = new Int32Array(16);
  private table = new Int32Array(32).fill(NONE);

  constructor(readonly words: number) {
    this.bits = new Int32Array(16 * words);
  }

  get bytes(): number {
    return this.bits.byteLength + 16 * this.hash.length + 44 * this.next.length;
  }

  clear(): void {
    const { table, hash } = this;
    const mask = table.length - 1;
    if (8 * this.sets > table.length) table.fill(NONE);
    else {
      for (let set = 0; set < this.sets; set++) {
        for (let slot = hash[set] & mask; table[slot] !== NONE; slot = (slot + 1) & mask) table[slot] = NONE;
      }
    }
    this.sets = this.labels = this.live = 0;
  }

  /** The set with these bits, or -1. */
  find(bits: Int32Array, hash: number): number {
    return this.table[this.slotOf(bits, hash)];
  }

  /** Adds a label to a set unless one there is at least as good. Returns it for the caller to fill in, or -1. */
  add(bits: Int32Array, hash: number, end: number, lateness: number): number {
    const set = this.enter(bits, hash);
    const { first, next } = this;
    let place = NONE;
    for (let label = first[set], before = NONE; label !== NONE; label = next[label]) {
      if (this.end[label] <= end && this.lateness[label] <= lateness) return NONE;
      if (end > this.end[label] || lateness > this.lateness[label]) before = label;
      else if (place === NONE) place = before = label;
      else {
        next[before] = next[label];
        this.score[label] = Infinity;
        this.live--;
      }
    }
    if (place === NONE) place = this.append(set);
    this.end[place] = end;
    this.lateness[place] = lateness;
    return place;
  }

  /** Whether the set has a label that is at least as good as this pair. */
  covers(set: number, end: number, lateness: number): boolean {
    for (let label = this.first[set]; label !== NONE; label = this.next[label]) {
      if (this.end[label] <= end && this.lateness[label] <= lateness) return true;
    }
    return false;
  }

  private slotOf(bits: Int32Array, hash: number): number {
    const { table, words } = this;
    const mask = table.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const set = table[slot];
      if (set === NONE) return slot;
      if (this.hash[set] !== hash) continue;
      let word = 0;
      while (word < words && this.bits[set * words + word] === bits[word]) word++;
      if (word === words) return slot;
    }
  }

  private enter(bits: Int32Array, hash: number): number {
    if (this.sets === this.hash.length) this.growSets();
    const slot = this.slotOf(bits, hash);
    if (this.table[slot] !== NONE) return this.table[slot];
    const set = (this.table[slot] = this.sets++);
    for (let word = 0; word < this.words; word++) this.bits[set * this.words + word] = bits[word];
    this.hash[set] = hash;
    this.first[set] = NONE;
    return set;
  }

  private append(set: number): number {
    if (this.labels === this.next.length) {
      this.next = doubled(this.next);
      this.end = doubled(this.end);
      this.lateness = doubled(this.lateness);
      this.finish = doubled(this.finish);
      this.score = doubled(this.score);
      this.job = doubled(this.job);
      this.parent = doubled(this.parent);
    }
    this.next[this.labels] = this.first[set];
    this.live++;
    return (this.first[set] = this.labels++);
  }

  private growSets(): void {
    this.bits = doubled(this.bits);
    this.hash = doubled(this.hash);
    this.first = doubled(this.first);
    const table = (this.table = new Int32Array(2 * this.hash.length).fill(NONE));
    const mask = table.length - 1;
    for (let set = 0; set < this.sets; set++) {
      let slot = this.hash[set] & mask;
      while (table[slot] !== NONE) slot = (slot + 1) & mask;
      table[slot] = set;
    }
  }
}
