import { type Arrivals, RankSet } from '@duefront/core/internal';
import type { Deadlines } from '../sweep/relaxed-due-dates';
import { Packings } from './packings';
import { BoundedRegions } from './regions';

const NONE = -1;

/**
 * The backward pass on m identical machines. For each release r, from last to first, it keeps the latest schedule of the
 * jobs released at r or later: by falling deadline, each as late as the jobs after it and the known regions allow. If that
 * starts before r, nothing is feasible. Otherwise what it leaves for earlier starts is the region of r.
 *
 * The schedule is held as *blocks*. A block has the jobs of a live deadline and of those below that it has dropped, and
 * keeps only the packing after its last job. A deadline is dropped once the jobs above it reach down to it, since it can
 * never bind again.
 *
 * Reference: Simons and Warmuth (1989), who keep a packing for every deadline, in O(mn²).
 */
export class ParallelBackwardPass {
  readonly regions: BoundedRegions;
  private readonly packings: Packings;
  /** For a dropped deadline, a later one that took its jobs; for a live one, itself. */
  private readonly heir: Int32Array;
  /** For a live deadline: the live one before it, the jobs of its block, and its packing if it has jobs. */
  private readonly previous: Int32Array;
  private readonly load: Int32Array;
  private readonly packing: Int32Array;
  /** The live deadlines that have jobs, and for each the one before it. */
  private readonly loaded: RankSet;
  private readonly below: Int32Array;
  private readonly atWall: Float64Array;

  constructor(
    private readonly arrivals: Arrivals,
    private readonly duration: number,
    private readonly machines: number,
    private readonly walls: Float64Array,
  ) {
    const size = arrivals.release.length;
    this.regions = new BoundedRegions(machines, size + walls.length);
    this.packings = new Packings(this.regions, duration, size);
    [this.heir, this.previous, this.load, this.packing, this.below] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(size + 1),
    );
    this.loaded = new RankSet(size + 1);
    this.atWall = new Float64Array(machines);
  }

  /** Finds the regions for the deadlines `due + shift`. Returns whether they can be met. */
  find({ rank, due }: Deadlines, shift: number): boolean {
    const { duration, machines, walls, regions, packings, heir } = this;
    const { release } = this.arrivals;
    let wall = duration > 0 ? walls.length - 1 : -1;
    let lowest = due.length;
    this.reset(due.length);
    for (let arrival = release.length - 1; arrival >= 0; arrival--) {
      const time = release[arrival];
      for (; wall >= 0 && walls[wall] > time; wall--)
        regions.add(walls[wall], this.atWall.fill(walls[wall] - duration), 0);
      let node = rank[arrival];
      if (due[node] < Infinity) {
        while (heir[node] !== node) node = heir[node] = heir[heir[node]];
        this.addJob(node, due, shift - duration);
        lowest = this.loaded.next(0);
      }
      if (lowest === due.length) continue;
      const at = this.packing[lowest] * machines;
      // The last entry of a packing is p before the start of its earliest job.
      const room = packings.starts[at + machines - 1];
      if (room + duration < time) return false;
      if (room < time && arrival > 0 && release[arrival - 1] < time) regions.add(time, packings.starts, at);
    }
    return true;
  }

  private reset(size: number): void {
    for (let node = 0; node < size; node++) {
      this.heir[node] = node;
      this.previous[node] = node - 1;
    }
    this.load.fill(0);
    this.loaded.clear();
    this.loaded.add(size);
    this.below[size] = this.packing[size] = NONE;
    this.regions.count = 0;
    this.packings.clear();
  }

  /** Adds a job to the block of `node`, and packs again the blocks that this pushes. A latest start is `due + offset`. */
  private addJob(node: number, due: Float64Array, offset: number): void {
    const { machines, packings, heir, previous, load, packing, loaded, below } = this;
    if (load[node]++ === 0) {
      const above = loaded.next(node);
      loaded.add(node);
      below[node] = below[above];
      below[above] = node;
      packings.begin((packing[node] = packings.create()), packing[above], due[node] + offset);
    }
    packings.pack(packing[node], 1);
    const { starts } = packings;
    for (;;) {
      const own = packing[node];
      let before = previous[node];
      for (; before >= 0 && starts[own * machines] <= due[before] + offset; before = previous[before]) {
        heir[before] = node;
        if (load[before] === 0) continue;
        packings.pack(own, load[before]);
        packings.discard(packing[before]);
        load[node] += load[before];
        loaded.delete(before);
        below[node] = below[before];
      }
      previous[node] = before;
      node = below[node];
      if (node === NONE || starts[(own + 1) * machines - 1] >= due[node] + offset) return;
      packings.begin(0, own, due[node] + offset);
      packings.pack(0, load[node]);
      if (!packings.keep(packing[node])) return;
    }
  }
}
