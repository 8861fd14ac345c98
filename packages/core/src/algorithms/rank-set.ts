/**
 * A set of whole numbers in [0, capacity), as a tree of 32-bit words: a bit is set where the word below it is not
 * empty. Every operation takes at most one step for each level, and 5 million numbers need five levels.
 */
export class RankSet {
  private readonly words: Int32Array;
  /** Where each level begins in `words`, leaves first. Each ends in a spare empty word, so `next` may look one past. */
  private readonly levels: Int32Array;

  constructor(capacity: number) {
    const levels: number[] = [];
    let total = 0;
    let count = Math.max(capacity, 1);
    do {
      count = Math.ceil(count / 32);
      levels.push(total);
      total += count + 1;
    } while (count > 1);
    this.levels = Int32Array.from(levels);
    this.words = new Int32Array(total);
  }

  clear(): void {
    this.words.fill(0);
  }

  has(rank: number): boolean {
    return (this.words[rank >>> 5] & (1 << rank)) !== 0;
  }

  // Most calls end at the leaves, so that part of each is kept small enough to be inlined.

  add(rank: number): void {
    const word = this.words[rank >>> 5];
    this.words[rank >>> 5] = word | (1 << rank);
    if (word === 0) this.addAbove(rank >>> 5);
  }

  delete(rank: number): void {
    if ((this.words[rank >>> 5] &= ~(1 << rank)) === 0) this.deleteAbove(rank >>> 5);
  }

  /** The least member from `rank` up, or -1. Requires `rank` ≤ capacity. */
  next(rank: number): number {
    const word = this.words[rank >>> 5] & (-1 << rank);
    return word === 0 ? this.nextAbove((rank >>> 5) + 1) : (rank & ~31) | lowestBit(word);
  }

  private addAbove(rank: number): void {
    const { words, levels } = this;
    for (let level = 1; level < levels.length; level++) {
      const place = levels[level] + (rank >>> 5);
      const word = words[place];
      words[place] = word | (1 << rank);
      if (word !== 0) return;
      rank >>>= 5;
    }
  }

  private deleteAbove(rank: number): void {
    const { words, levels } = this;
    for (let level = 1; level < levels.length; level++) {
      if ((words[levels[level] + (rank >>> 5)] &= ~(1 << rank)) !== 0) return;
      rank >>>= 5;
    }
  }

  private nextAbove(rank: number): number {
    const { words, levels } = this;
    for (let level = 1; level < levels.length; level++) {
      const word = words[levels[level] + (rank >>> 5)] & (-1 << rank);
      if (word === 0) {
        rank = (rank >>> 5) + 1;
        continue;
      }
      rank = (rank & ~31) | lowestBit(word);
      while (level-- > 0) rank = (rank << 5) | lowestBit(words[levels[level] + rank]);
      return rank;
    }
    return -1;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
