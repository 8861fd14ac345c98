import { CRITERIA, type Criterion, deadlinesFor, NO_LIMITS, type Values, weightsOf } from '@duefront/core/internal';
import { batchedOrder } from '../construction/batching';
import { apparentTardinessCost } from '../construction/dispatch';
import { JobCosts, type Term } from '../job-costs';
import { BlockMoves } from '../local-search/block-moves';
import { ChangeoverSequence, type Prices } from '../local-search/changeover-sequence';
import { crossover, evolve } from '../local-search/memetic';
import { RunSequence } from '../local-search/run-sequence';
import { Random } from '../random';
import type { WindowBuilder } from '../relaxation/windows';
import type { Archive } from './archive';
import type { Coroutine } from './coroutine';
import { isSum } from './objective-space';

const P = (globalThis as any).P ?? {};
const BATCH = 500;
const STAGES = 16;

export class ChangeoverHeuristics {
  private readonly random = new Random();
  private readonly sequence: ChangeoverSequence;
  private readonly moves: BlockMoves;
  private readonly meanDuration: number;
  private readonly watches: boolean;

  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive<Values>,
    private start: Int32Array,
  ) {
    const { problem } = builder;
    this.sequence = new ChangeoverSequence(problem);
    this.moves = new BlockMoves(problem, this.sequence, this.random);
    this.meanDuration = problem.model.duration.reduce((total, length) => total + length) / problem.size || 1;
    this.watches = !problem.model.earliestEnd && archive.goal.criteria.every((one) => !isSum(one) || one === CRITERIA.changeover);
  }

  *construct(): Coroutine {
    const { builder, archive, meanDuration } = this;
    const { problem, horizon } = builder;
    const { size, model } = problem;
    const capped = (due: Float64Array): Float64Array => due.map((time) => Math.min(time, horizon));
    const urgencies = [capped(deadlinesFor(problem, { maxLateness: 0, makespan: Infinity }))];
    for (const criterion of archive.goal.objectives.filter((one) => isSum(one) && one !== CRITERIA.changeover)) {
      const costs = new JobCosts(problem, [[criterion.unit === 'count' ? CRITERIA.tardiness : criterion, 1]], deadlinesFor(problem, archive.goal));
      const ends = new Float64Array(size);
      let time = 0;
      for (const job of apparentTardinessCost(builder, costs, (size / 8) * meanDuration)) ends[job] = time += model.duration[job];
      urgencies.push(ends);
    }
    for (let jobs = size; jobs >= 1; jobs /= 1.6) {
      for (const due of urgencies) {
        for (const aversion of [jobs / 2, 4 * jobs]) {
          archive.suggest(batchedOrder(builder, due, { lookAhead: jobs * meanDuration, aversion }));
          yield 500 + 60 * size;
        }
      }
    }
  }

  *improve(): Coroutine {
    const { size } = this.builder.problem;
    for (let round = 0; ; round++) {
      const isFront = this.archive.goal.want === 'front';
      const moves = (this.random.fraction() < (P.sh ?? 0) ? 0.1 : 1) * size * Math.min(P.max ?? 5000, (isFront ? P.f0 ?? 50 : P.s0 ?? 100) * (1 + round * (isFront ? P.fg ?? 0.01 : P.sg ?? 0.5)));
      yield* this.anneal(round, moves);
    }
  }

  private *anneal(round: number, moves: number): Coroutine {
    const { builder, archive, random, sequence } = this;
    const { problem } = builder;
    const { size } = problem;
    const { goal, points, open } = archive;
    const isFront = goal.want === 'front';
    let corner = isFront || round % 4 === 3 ? open[random.below(open.length)] : open[0];
    const neighboursOf = (c: Values) => points.filter((point) => goal.objectives.every(({ field }) => point[field] <= c[field] + 1));
    const area = (c: Values) => { const n = neighboursOf(c); return n.length < 2 ? P.edge ?? Infinity : goal.objectives.reduce((p, { field }) => p * Math.abs(n[0][field] - n[1][field]), 1); };
    for (let k = 0; isFront && k < (P.tour ?? 1); k++) { const other = open[random.below(open.length)]; if (area(other) > area(corner)) corner = other; }
    const misses = (point: Values): Criterion[] => goal.objectives.filter(({ field }) => point[field] > corner[field]);
    const neighbours = neighboursOf(corner);
    const from = neighbours.at(random.below(neighbours.length)) ?? points.at(0);
    const target = from ? (misses(from)[0] ?? goal.objectives[0]) : undefined;
    const limits = { ...corner };
    if (target && from) limits[target.field] = goal[target.field];
    let late = target?.name === 'lateness' ? 1 : 0;
    let end = target?.name === 'makespan' ? 1 : 0;
    let floor = late ? archive.least('maxLateness', corner) : 0;
    let thrift = target?.name === 'makespan' ? (P.tm ?? 0.2) : target && isSum(target) && target.unit !== 'count' ? (P.ts ?? 0) : (P.tl ?? 0.3);
    if (isFront && from) {
      const at = points.indexOf(from); const w = P.w ?? 3; const a = points[Math.max(0, at - w)], b = points[Math.min(points.length - 1, at + w)];
      late = (P.lam ?? 1) * ((b.makespan - a.makespan) / (a.maxLateness - b.maxLateness) || 1) * 2 ** ((P.ls ?? 2) * (2 * random.fraction() - 1));
      floor = archive.least('maxLateness', corner);
      if (random.fraction() < (P.fl ?? 0.3) && neighbours.length > 1) { floor = neighbours[1].maxLateness + Math.floor(random.fraction() * (neighbours[0].maxLateness - neighbours[1].maxLateness)); late *= P.flm ?? 3; }
      end = 1 / Math.max(1, late); late *= end; thrift = P.tf ?? 0.1;
      limits.maxLateness = goal.maxLateness; limits.makespan = goal.makespan;
    }
    this.floor = floor;
    const due = deadlinesFor(problem, { maxLateness: floor, makespan: Infinity });
    const sums = goal.criteria.filter((one) => isSum(one) && (one === target || limits[one.field] < Infinity));
    const weights = sums.map((one): number => (one === target ? 1 : 2));
    let penalty = P.pen ?? 2;
    const deadlines = deadlinesFor(problem, limits);
    let marginal = 1;
    const pricesNow = (): Prices => {
      const terms = sums.map((one, place): Term => [one, (weights[place] * (one === target ? 1 : marginal)) / this.perTick(one)]);
      const ofJobs = terms.filter(([one]) => one !== CRITERIA.changeover);
      const packing = problem.model.walls.length > 0 ? (P.pack ?? 1) / (this.meanDuration * size) : 0;
      return {
        costs: ofJobs.length > 0 || packing > 0 ? new JobCosts(problem, ofJobs, undefined, 0, packing) : null,
        deadlines, due, lateness: late,
        penalty: !target ? 1 : penalty * marginal,
        changeover: thrift + (terms.find(([one]) => one === CRITERIA.changeover)?.[1] ?? 0),
        end,
      };
    };
    let begin = from?.order ?? this.start;
    if (isFront && from && random.fraction() < (P.x ?? 0)) begin = crossover(points[Math.max(0, Math.min(points.length - 1, points.indexOf(from) + random.below(11) - 5))].order, begin, random);
    sequence.load(begin, pricesNow());
    if (target && isSum(target)) marginal = Math.max(1, sequence.slope[size] / 2);
    let changes = 0;
    for (let position = 0; position < size; position++) changes += +(sequence.changed[position + 1] > sequence.changed[position]);
    const typical = (sequence.changed[size] / (changes || 1) + this.meanDuration / 10) || 1;
    const heat = (moves < size * (P.f0 ?? 50) * 0.9 ? P.shh ?? 0.3 : 1) * (P.heat ?? 0.5) * typical * marginal * 2 ** (-(P.spread ?? 2) * random.fraction());
    if (P.evolve && round > 0) return yield* evolve(sequence, (P.dt ?? 0.7) * typical, random, (order) => archive.suggest(order));
    const best = sequence.order.slice();
    if (random.fraction() < (P.rp ?? 0) && from && (!target || !isSum(target))) {
      const runs = (this.runs ??= new RunSequence(problem, random));
      runs.load(sequence.order, sequence.free[size] - sequence.late[size], pricesNow());
      const was = [sequence.free[size], sequence.late[size] + floor, '>', runs.makespan, runs.lateness + floor]; let acc = 0;
      let least = Infinity; const total = Math.ceil(runs.count * P.rm * (1 + round * (P.rg ?? 0.01))); const h = (P.rh ?? 0.5) * typical * 2 ** (-(P.rs ?? 2) * random.fraction());
      for (let k = 0; k < total; k++) {
        const bits = random.next();
        if (k % 100 === 99) yield 100 * (20 + size);
        if (!runs.attempt(h * (1 - k / total) * (Math.clz32(bits) + (bits & 255) / 256), typical)) continue;
        acc++; if (this.watches && archive.open.some((c) => runs.lateness + floor <= c.maxLateness && runs.makespan <= c.makespan)) archive.suggest(runs.order);
        if (runs.total < least) { least = runs.total; best.set(runs.order); }
      }
      sequence.load(best); if (P.dbg && round % 12 == 0) console.log(round, runs.count, total, acc, h.toFixed(1), late.toFixed(2), was.join(' '), '=>', sequence.free[size], sequence.late[size] + floor);
    }
    for (let stage = 0; stage < STAGES; stage++) {
      sequence.load(sequence.order, pricesNow());
      const temperature = heat * (P.cool ?? 0.1) ** (stage / (STAGES - 1));
      let least = sequence.isFeasible ? sequence.total : Infinity;
      let isNew = false;
      for (let left = moves / STAGES; left > 0; left -= BATCH) {
        for (let move = 0; move < BATCH && move < left; move++) {
          const bits = random.next();
          if (!this.moves.attempt(temperature * (Math.clz32(bits) + (bits & 255) / 256), typical) || !sequence.isFeasible) continue;
          if (this.watches) this.watch();
          if (sequence.total >= least) continue;
          least = sequence.total;
          best.set(sequence.order);
          isNew = true;
        }
        yield 8 * Math.min(left, BATCH) + sequence.takeWork();
      }
      if (isNew && !this.watches) archive.suggest(best);
      const now = this.watches ? null : archive.suggest(sequence.order);
      if (!target && archive.points.length > 0) return;
      penalty = !sequence.isFeasible ? penalty * 1.5 : Math.max(P.minPen ?? 1.2, penalty / 1.2);
      sums.forEach((one, place) => {
        if (one !== target && now) weights[place] *= now[one.field] > limits[one.field] ? 2 : 0.7;
      });
      yield 200 + 20 * size;
    }
    if (archive.points.length === 0) this.start = sequence.order.slice();
  }

  private runs?: RunSequence;
  private floor = 0;
  private watch(): void {
    const { sequence, archive } = this;
    const size = sequence.order.length;
    const { open } = archive;
    const late = sequence.late[size] + this.floor, end = sequence.free[size];
    for (let place = 0; place < open.length; place++) {
      const corner = open[place];
      if (late > corner.maxLateness || end > corner.makespan || sequence.changed[size] > corner.totalChangeover) continue;
      archive.suggest(sequence.order);
      sequence.visits += 500 + 10 * size + 100 * open.length;
      return;
    }
  }

  private perTick({ unit, weighted }: Criterion): number {
    const { problem } = this.builder;
    const weight = weighted ? weightsOf(problem).steps.reduce((total, steps) => total + steps) / problem.size : 1;
    return (weight || 1) / (unit === 'count' ? this.meanDuration : 1);
  }
}
