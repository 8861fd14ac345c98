import { type Criterion, deadlinesFor, type Values } from '@duefront/core/internal';
import type { Archive } from '../portfolio/archive';
import type { Coroutine } from '../portfolio/coroutine';
import { IDLE } from '../portfolio/interleave';
import { hullOf } from '../portfolio/objective-space';
import { Random } from '../random';
import { FamilyEntries } from '../relaxation/family-entries';
import type { RestBound } from '../relaxation/start-graph';
import type { WindowBuilder } from '../relaxation/windows';
import { ChangeoverLabels } from './changeover-labels';
import { familyKey, FirstJobs, LastJobs, type NextJobs } from './next-jobs';
import { type LabelBounds, VectorBounds } from './vector-bounds';
import { VectorLayer } from './vector-layer';

/** With more jobs, even a narrow beam takes long, and no pass would be a proof. */
export const MOST_JOBS_FOR_VECTORS = 300;
const BATCH = 20_000;

/**
 * Dynamic programming over the sets of jobs that run first, or last, for any criteria: passes with ever wider beams, until one
 * is never cut, which settles the goal. `restOf` gives a criterion's Lagrangian bound as it stands.
 * Exponential at worst. Reference: Held and Karp (1962).
 */
export function* searchVectors(
  builder: WindowBuilder,
  archive: Archive<Values>,
  restOf: (criterion: Criterion) => RestBound | null,
  bytes: number,
): Coroutine {
  const { size } = builder.problem;
  const { criteria } = archive.goal;
  // A layer holds up to `size` extensions of each label before it is cut, and the one before it is still there.
  const perLabel = VectorLayer.bytesPerLabel(Math.ceil(size / 32), criteria.length + 1);
  const mostLabels = Math.max(4 * size, bytes / (6 * perLabel));
  const widest = Math.max(1, Math.min(mostLabels, bytes / (24 * size)));
  for (let width = Math.min(widest, Math.ceil(2000 / size ** 2)); ; width = Math.min(widest, 4 * width)) {
    yield* new VectorPass(builder, archive, criteria.map(restOf), width, mostLabels).run();
    if (width === widest) yield IDLE;
  }
}

class VectorPass {
  private readonly criteria: readonly Criterion[];
  private readonly backwards: boolean;
  private readonly bounds: LabelBounds;
  private readonly next: NextJobs;
  private readonly deadlines: Float64Array;
  private readonly keys: Int32Array;
  /** The archive's open corners, as a number for each criterion. */
  private readonly corners: Float64Array[];
  private readonly hull: Values;
  /** For each criterion, the least bound of the labels that the beam cut off. */
  private readonly cut: Float64Array;
  // The label in hand, and its bounds.
  private readonly set: Int32Array;
  private readonly label: Float64Array;
  private readonly bound: Float64Array;
  private visits = 0;

  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive<Values>,
    rests: readonly (RestBound | null)[],
    private readonly width: number,
    private readonly mostLabels: number,
  ) {
    const { problem } = builder;
    const criteria = (this.criteria = archive.goal.criteria);
    const random = new Random();
    this.hull = hullOf(archive.open);
    this.corners = archive.open.map((corner) => Float64Array.from(criteria, ({ field }) => corner[field]));
    this.deadlines = deadlinesFor(problem, this.hull);
    this.backwards = builder.neverIdle && !problem.model.earliestEnd && !problem.model.precedence;
    const { changeovers } = problem.model;
    if (changeovers) {
      this.bounds = this.next = new ChangeoverLabels(
        builder,
        FamilyEntries.of(changeovers),
        criteria,
        rests,
        this.deadlines,
      );
    } else {
      this.bounds = new VectorBounds(builder, criteria, rests, this.deadlines, this.backwards);
      this.next = this.backwards ? new LastJobs(problem, criteria) : new FirstJobs(problem);
    }
    this.keys = new Int32Array(problem.size).map(() => random.next());
    this.cut = new Float64Array(criteria.length).fill(Infinity);
    [this.set, this.label] = this.bounds.root();
    this.bound = new Float64Array(criteria.length);
  }

  *run(): Coroutine {
    const { archive, criteria, set, label } = this;
    const { size } = this.builder.problem;
    const open = archive.open;
    let layer = new VectorLayer(set.length, label.length);
    layer.add(set, 0, label, 0, 0);
    /** For each layer, the parent and the job of each label that was kept. */
    const history: [Int32Array, Int32Array][] = [];
    yield 200 + 30 * size;
    for (let depth = 0; layer.count > 0; depth++) {
      const kept = yield* this.select(layer);
      history.push([kept.map((one) => layer.parent[one]), kept.map((one) => layer.job[one])]);
      if (depth === size) break;
      layer = yield* this.extend(layer, kept);
    }
    for (const last of history[size]?.[0].keys() ?? []) {
      const order = new Int32Array(size);
      for (let depth = size, at = last; depth > 0; at = history[depth--][0][at])
        order[depth - 1] = history[depth][1][at];
      archive.offer(this.backwards ? order.reverse() : order);
      yield 100 + 8 * size;
    }
    // Whatever lies in the corners that the pass began with is now known, or completes a label that was cut off.
    const isInside = (corner: Values): boolean => open.some((other) => archive.space.within(corner, other));
    for (const corner of archive.open.filter(isInside)) {
      if (this.cut.some((least, k) => least > corner[criteria[k].field] || least === Infinity)) archive.refute(corner);
      else {
        for (const [k, { field }] of archive.goal.objectives.entries()) {
          archive.refute({ ...corner, [field]: Math.ceil(this.cut[k]) - 1 });
        }
      }
    }
  }

  private load(layer: VectorLayer, one: number): void {
    const { set, label } = this;
    for (let word = 0; word < set.length; word++) set[word] = layer.sets[one * set.length + word];
    for (let k = 0; k < label.length; k++) label[k] = layer.values[one * label.length + k];
  }

  /**
   * How far `bound` is from leaving the open corners, as a share of the limits of the corner that suits it best: the
   * larger, the more promising. Negative if it lies in none.
   */
  private promise(): number {
    const { corners, bound } = this;
    let best = -1;
    for (let place = 0; place < corners.length; place++) {
      const corner = corners[place];
      let room = 0;
      for (let k = 0; k < bound.length && room >= 0; k++) {
        if (bound[k] > corner[k]) room = -1;
        else if (bound[k] === -Infinity) continue;
        else if (corner[k] < Infinity) room += (corner[k] - bound[k]) / (Math.abs(corner[k]) + 1);
        else room += 1e-3 / (Math.max(0, bound[k]) + 1);
      }
      if (room > best) best = room;
    }
    this.visits += corners.length;
    return best;
  }

  /** The labels that are neither dominated nor bounded away; of too many, the most promising. */
  private *select(layer: VectorLayer): Coroutine<Int32Array> {
    const { bound, cut } = this;
    const promise = new Float64Array(layer.count).fill(-1);
    const bounds = new Float64Array(layer.count * bound.length);
    for (let one = 0; one < layer.count; one++) {
      if (layer.job[one] < 0) continue;
      this.load(layer, one);
      if (this.bounds.complete(this.set, this.label, bound)) promise[one] = this.promise();
      for (let k = 0; k < bound.length; k++) bounds[one * bound.length + k] = bound[k];
      this.visits += (this.keys.length * (bound.length + 1)) >> 2;
      if (this.visits > BATCH) yield this.takeWork();
    }
    const threshold = Math.max(
      0,
      layer.count > this.width ? promise.toSorted()[layer.count - Math.floor(this.width)] : 0,
    );
    let ties = Math.floor(this.width) - promise.reduce((count, value) => count + +(value > threshold), 0);
    const kept: number[] = [];
    for (let one = 0; one < layer.count; one++) {
      if (promise[one] > threshold || (promise[one] === threshold && ties-- > 0)) kept.push(one);
      else if (promise[one] >= 0) {
        for (let k = 0; k < cut.length; k++) cut[k] = Math.min(cut[k], bounds[one * cut.length + k]);
      }
    }
    yield this.takeWork() + 50 + 3 * layer.count;
    return Int32Array.from(kept);
  }

  private *extend(layer: VectorLayer, kept: Int32Array): Coroutine<VectorLayer> {
    const { set, label, bound, bounds, next, cut } = this;
    const longer = new VectorLayer(set.length, label.length);
    const extended = new Float64Array(label.length);
    const family = this.builder.problem.model.changeovers?.family;
    for (let place = 0; place < kept.length; place++) {
      this.load(layer, kept[place]);
      bounds.complete(set, label, bound);
      if (longer.count > this.mostLabels) {
        for (let k = 0; k < cut.length; k++) cut[k] = Math.min(cut[k], bound[k]);
        continue;
      }
      const count = next.find(set, label[0]);
      const setUpFor = set[set.length - 1];
      for (let choice = 0; choice < count; choice++) {
        const job = next.jobs[choice];
        if (next.end[job] > this.deadlines[job]) continue;
        bounds.extend(label, job, next.end[job], extended);
        bounds.completeQuickly(extended, job, bound);
        if (this.promise() < 0) continue;
        let hash = layer.hash[kept[place]] ^ this.keys[job];
        if (family) hash ^= familyKey(setUpFor) ^ familyKey((set[set.length - 1] = family[job]));
        set[job >> 5] ^= 1 << (job & 31);
        longer.add(set, hash, extended, place, job);
        set[job >> 5] ^= 1 << (job & 31);
      }
      this.visits += 5 * count + ((this.keys.length * (bound.length + 2)) >> 2);
      if (this.visits > BATCH) yield this.takeWork();
    }
    return longer;
  }

  private takeWork(): number {
    const work = this.visits;
    this.visits = 0;
    return work;
  }
}
