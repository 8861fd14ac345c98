import { type Changeovers, closeUnderPaths, timeBetween } from '@duefront/core/internal';

/** Up to this many families, the shortest tour of every set of them is kept. */
const MOST_FOR_TOURS = 10;

/**
 * A lower bound on the changeover time that a growing set of jobs needs, whichever other jobs run between them. Each
 * family of the set must be entered once: by its cheapest way in, or with few families by the shortest tour of them all.
 * Tours follow shortest paths, so the triangle inequality is not assumed. Each call costs O(1).
 */
export class FamilyEntries {
  /** The bound for the families added since `begin`. */
  least = 0;
  /** By set of families, and then by the one that the machine is set up for; the last of those stands for any. */
  private readonly tours: Float64Array | null;
  private readonly addedIn: Int32Array;
  private round = 0;
  private from = 0;
  private set = 0;
  private total = 0;
  private dearest = 0;

  /** `cheapest` is each family's cheapest way in, and `between` the least direct time from one family to another. */
  constructor(
    private readonly cheapest: Float64Array,
    between: (from: number, to: number) => number,
  ) {
    const count = cheapest.length;
    this.addedIn = new Int32Array(count);
    this.tours = count <= MOST_FOR_TOURS ? shortestTours(count, between) : null;
  }

  /** For all the jobs of an instance. Cost: linear in its table. */
  static of(changeovers: Changeovers): FamilyEntries {
    const { names, family, table, time, own } = changeovers;
    const count = names.length;
    const leastOwn = new Float64Array(count).fill(Infinity);
    family.forEach((index, job) => (leastOwn[index] = Math.min(leastOwn[index], own?.[job] ?? 0)));
    const way = new Float64Array(count).fill(table && count > 1 ? Infinity : time);
    for (let from = 0; table && from < count; from++) {
      for (let to = 0; to < count; to++) if (to !== from) way[to] = Math.min(way[to], table[from * count + to]);
    }
    const cheapest = way.map((length, to) => length + leastOwn[to]);
    return new FamilyEntries(cheapest, (from, to) => timeBetween(changeovers, from, to) + leastOwn[to]);
  }

  /** Empties the set. The machine is set up for the family `from`; if that is negative, for whichever is best. */
  begin(from: number): void {
    this.round++;
    this.from = from < 0 ? this.addedIn.length : from;
    this.least = this.set = this.total = this.dearest = 0;
    if (from >= 0) this.addedIn[from] = this.round;
  }

  add(family: number): void {
    const { addedIn, tours } = this;
    if (addedIn[family] === this.round) return;
    addedIn[family] = this.round;
    const way = this.cheapest[family];
    if (this.from === addedIn.length && way > this.dearest) this.dearest = way;
    this.least = (this.total += way) - this.dearest;
    if (tours === null) return;
    const tour = tours[(this.set |= 1 << family) * (addedIn.length + 1) + this.from];
    if (tour > this.least) this.least = tour;
  }
}

/** Reference: Held and Karp (1962). */
function shortestTours(count: number, between: (from: number, to: number) => number): Float64Array {
  const direct = new Float64Array(count * count).map((_, cell) => between(Math.floor(cell / count), cell % count));
  const path = closeUnderPaths(direct, new Float64Array(count));
  const width = count + 1;
  const tours = new Float64Array(width << count).fill(Infinity, width);
  for (let set = 1; set < 1 << count; set++) {
    for (let next = 0; next < count; next++) {
      if (!(set & (1 << next))) continue;
      const rest = tours[(set ^ (1 << next)) * width + next];
      for (let from = 0; from <= count; from++) {
        const way = from === count ? 0 : path[from * count + next];
        tours[set * width + from] = Math.min(tours[set * width + from], way + rest);
      }
    }
  }
  return tours;
}
