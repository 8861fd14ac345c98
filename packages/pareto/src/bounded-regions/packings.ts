import { type BoundedRegions, doubled } from './regions';

/**
 * Backward packings of jobs of one length on m machines. A packing is the latest start of each of its next m jobs, falling.
 * To pack a job is to give it the first of those starts, s, and to append s − p. A job that starts before a region's release
 * brings that region's limits in.
 */
export class Packings {
  /** Packing k is `starts[k * m, (k + 1) * m)`. Packing 0 is the one in hand. */
  starts: Float64Array;
  /** For each packing, how many regions it has passed. */
  private readonly passed: Int32Array;
  private readonly unused: number[] = [];
  private count = 1;
  private readonly machines: number;
  private readonly ring: Float64Array;

  constructor(
    private readonly regions: BoundedRegions,
    private readonly duration: number,
    capacity: number,
  ) {
    this.machines = regions.machines;
    this.starts = new Float64Array(16 * this.machines);
    this.passed = new Int32Array(capacity + 2);
    this.ring = new Float64Array(this.machines);
  }

  clear(): void {
    this.count = 1;
    this.unused.length = 0;
  }

  create(): number {
    if (this.unused.length > 0) return this.unused.pop()!;
    if (this.count * this.machines === this.starts.length) this.starts = doubled(this.starts);
    return this.count++;
  }

  discard(packing: number): void {
    this.unused.push(packing);
  }

  /** Makes `packing` go on from `above`, or from empty machines if that is -1, with no start after `latest`. */
  begin(packing: number, above: number, latest: number): void {
    const { starts, machines } = this;
    const [to, from] = [packing * machines, above * machines];
    for (let q = 0; q < machines; q++)
      starts[to + q] = above >= 0 && starts[from + q] < latest ? starts[from + q] : latest;
    this.passed[packing] = above >= 0 ? this.passed[above] : 0;
  }

  /** Copies packing 0 to `packing`. Returns whether that changed it. */
  keep(packing: number): boolean {
    const { starts, machines } = this;
    let changed = false;
    for (let q = 0, at = packing * machines; q < machines; q++, at++) {
      if (starts[at] !== starts[q]) changed = true;
      starts[at] = starts[q];
    }
    this.passed[packing] = this.passed[0];
    return changed;
  }

  pack(packing: number, jobs: number): void {
    const { starts, machines, duration, regions, ring } = this;
    const { release, latest } = regions;
    const base = packing * machines;
    let passed = this.passed[packing];
    let next = passed < regions.count ? release[passed] : -Infinity;
    let first = 0;
    for (let q = 0; q < machines; q++) ring[q] = starts[base + q];
    // Invariant: the packing is `ring`, read round from `first`, and `next` is the release of the first region to come.
    while (jobs > 0) {
      if (ring[first] < next) {
        passed = regions.countAfter(ring[first], passed + 1);
        next = passed < regions.count ? release[passed] : -Infinity;
        for (let q = 0, at = first, limit = (passed - 1) * machines; q < machines; q++, limit++) {
          if (latest[limit] < ring[at]) ring[at] = latest[limit];
          if (++at === machines) at = 0;
        }
        continue;
      }
      const last = ring[first === 0 ? machines - 1 : first - 1];
      if (jobs >= 2 * machines && last - duration >= next) {
        // Until the next region, each round of m jobs moves every start back by p.
        const rounds = Math.min(
          Math.floor(jobs / machines),
          duration > 0 ? Math.floor((last - next) / duration) + 1 : jobs,
        );
        for (let q = 0; q < machines; q++) ring[q] -= rounds * duration;
        jobs -= rounds * machines;
        continue;
      }
      ring[first] -= duration;
      if (++first === machines) first = 0;
      jobs--;
    }
    for (let q = 0; q < machines; q++) {
      starts[base + q] = ring[first];
      if (++first === machines) first = 0;
    }
    this.passed[packing] = passed;
  }
}
