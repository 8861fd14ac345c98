import { CRITERIA, type Criterion, deadlinesFor, NO_LIMITS, type Values, weightsOf } from '@duefront/core/internal';
import { batchedOrder } from '../construction/batching';
import { apparentTardinessCost } from '../construction/dispatch';
import { JobCosts, type Term } from '../job-costs';
import { BlockMoves } from '../local-search/block-moves';
import { ChangeoverSequence, type Prices } from '../local-search/changeover-sequence';
import { Random } from '../random';
import type { WindowBuilder } from '../relaxation/windows';
import type { Archive } from './archive';
import type { Coroutine } from './coroutine';
import { isSum } from './objective-space';

const P = globalThis.P ?? {};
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
      const moves = size * Math.min(P.max ?? 5000, (isFront ? P.f0 ?? 50 : P.s0 ?? 100) * (1 + round * (isFront ? P.fg ?? 0.05 : P.sg ?? 0.5)));
      yield* this.anneal(round, moves);
    }
  }

  private *anneal(round: number, moves: number): Coroutine {
    const { builder, archive, random, sequence } = this;
    const { problem } = builder;
    const { size } = problem;
    const { goal, points, open } = archive;
    const isFront = goal.want === 'front';
    const corner = isFront || round % 4 === 3 ? open[random.below(open.length)] : open[0];
    const misses = (point: Values): Criterion[] => goal.objectives.filter(({ field }) => point[field] > corner[field]);
    const neighbours = points.filter((point) => misses(point).every(({ field }) => point[field] === corner[field] + 1));
    const from = neighbours.at(random.below(neighbours.length)) ?? points.at(0);
    const target = from ? (misses(from)[0] ?? goal.objectives[0]) : undefined;
    const limits = { ...corner };
    if (target && from) limits[target.field] = goal[target.field];
    if (target?.name === 'lateness') {
      const room = corner.maxLateness - archive.least('maxLateness', corner);
      limits.maxLateness = corner.maxLateness - Math.floor(room * (P.deep ?? 0.3) * random.small());
    }
    const sums = goal.criteria.filter((one) => isSum(one) && (one === target || limits[one.field] < Infinity));
    const weights = sums.map((one): number => (one === target ? 1 : 2));
    let penalty = P.pen ?? 2;
    const thrift = target?.name === 'makespan' ? (P.tm ?? 0.2) : target && isSum(target) && target.unit !== 'count' ? (P.ts ?? 0) : (P.tl ?? 0.3);
    let deadlines = deadlinesFor(problem, limits);
    let marginal = 1;
    const pricesNow = (): Prices => {
      const terms = sums.map((one, place): Term => [one, (weights[place] * (one === target ? 1 : marginal)) / this.perTick(one)]);
      const ofJobs = terms.filter(([one]) => one !== CRITERIA.changeover);
      const packing = problem.model.walls.length > 0 ? (P.pack ?? 1) / (this.meanDuration * size) : 0;
      return {
        costs: ofJobs.length > 0 || packing > 0 ? new JobCosts(problem, ofJobs, undefined, 0, packing) : null,
        deadlines,
        penalty: target?.name === 'lateness' || !target ? 1 : penalty * marginal,
        changeover: thrift + (terms.find(([one]) => one === CRITERIA.changeover)?.[1] ?? 0),
        end: target?.name === 'makespan' ? 1 : 0,
      };
    };
    sequence.load(from?.order ?? this.start, pricesNow());
    if (target && isSum(target)) marginal = Math.max(1, sequence.slope[size] / 2);
    let changes = 0;
    for (let position = 0; position < size; position++) changes += +(sequence.changed[position + 1] > sequence.changed[position]);
    const typical = (sequence.changed[size] / (changes || 1) + this.meanDuration / 10) || 1;
    const heat = (P.heat ?? 1) * typical * marginal * 2 ** (-(P.spread ?? 3) * random.fraction());
    if (P.pop) {
      const { moves: m } = this; const prices = pricesNow();
      const pop: {o: Int32Array, c: number}[] = []; const child = new Int32Array(size), used = new Uint8Array(size);
      let least = Infinity;
      const dist = (a: Int32Array, b: Int32Array) => { const nx = new Int32Array(size); for (let k = 1; k < size; k++) nx[a[k-1]] = a[k]; let d = 0; for (let k = 1; k < size; k++) d += +(nx[b[k-1]] !== b[k]); return d; };
      for (let fail = 0; fail < (P.pat ?? 500); fail++) {
        sequence.visits = 0; P.n++;
        if (pop.length < P.pop) { for (let k = 0; k < 5 * size; k++) m.attempt(Infinity, Infinity); m.descend(typical * 3, true); fail = 0; }
        else {
          const x = random.below(pop.length); let y = random.below(pop.length - 1); if (y >= x) y++;
          const A = pop[x].o, B = pop[y].o; const len = 3 + random.below(size * (P.xl ?? 0.7)), i = random.below(size - len + 1);
          used.fill(0); for (let k = i; k < i + len; k++) used[child[k] = A[k]] = 1;
          let at = 0; for (const job of B) { if (used[job]) continue; if (at === i) at += len; child[at++] = job; }
          sequence.load(B, prices); m.settle(); sequence.load(child, prices); if (random.fraction() < (P.mut ?? 0.3)) m.kick(); m.descend(P.abs ?? typical, false);
        }
        const c = sequence.total, o = sequence.order.slice();
        if (c < least) { least = c; fail = 0; archive.suggest(o); }
        const close = pop.filter((q) => dist(q.o, o) < (P.md ?? 6));
        if (close.every((q) => q.c > c)) {
          if (close.length) { pop.splice(pop.indexOf(close.sort((a, b) => b.c - a.c)[0]), 1); }
          pop.push({ o, c }); pop.sort((a, b) => a.c - b.c); if (pop.length > P.pop) pop.pop();
        }
        yield sequence.visits;
      }
      P.log?.(archive.suggest(pop[0].o), P.n); return;
    }
    if (P.ils) {
      const { moves: m } = this; const prices = pricesNow();
      for (let k = 0; k < 5 * size; k++) m.attempt(Infinity, Infinity);
      m.descend(typical * 3, true);
      const cur = sequence.order.slice(); let c = sequence.total, least = c; const best = cur.slice();
      for (let fail = 0; fail < P.ils; fail++) {
        sequence.visits = 0; m.settle(); m.kick(); m.descend(typical, false); P.n++;
        if (sequence.total < least * (P.full ?? 1) && sequence.total !== c) m.descend(2 * typical, true);
        if (sequence.total < least) { least = sequence.total; best.set(sequence.order); fail = 0; }
        if (sequence.total <= c + (P.it ?? 0.1) * typical * Math.max(1, sequence.slope[size] / 2) * -Math.log(random.fraction())) { c = sequence.total; cur.set(sequence.order); } else sequence.load(cur, prices);
        yield sequence.visits;
      }
      P.log?.(archive.suggest(best), P.n); archive.suggest(best); return;
    }
    if (P.mix) for (let k = 0; k < 20 * size; k++) this.moves.attempt(Infinity, Infinity);
    const best = sequence.order.slice();
    for (let stage = 0; stage < STAGES; stage++) {
      sequence.load(sequence.order, pricesNow());
      const temperature = heat * (P.cool ?? 0.05) ** (stage / (STAGES - 1));
      let least = sequence.warp[size] === 0 || target?.name === 'lateness' ? sequence.total : Infinity;
      let isNew = false;
      for (let left = moves / STAGES; left > 0; left -= BATCH) {
        sequence.visits = 0;
        for (let move = 0; move < BATCH; move++) {
          const bits = random.next();
          if (!this.moves.attempt(temperature * (Math.clz32(bits) + (bits & 255) / 256), typical)) continue;
          if (P.acc !== undefined) P.acc++;
          if (this.watches) this.watch();
          if (sequence.total >= least || (sequence.warp[size] > 0 && target?.name !== 'lateness')) continue;
          least = sequence.total;
          best.set(sequence.order);
          isNew = true;
        }
        if (P.acc !== undefined) P.n += BATCH;
        yield 8 * BATCH + sequence.visits;
      }
      if (isNew) archive.suggest(best);
      const now = archive.suggest(sequence.order);
      if (!target && archive.points.length > 0) return;
      penalty = sequence.warp[size] > 0 ? penalty * 1.5 : Math.max(P.minPen ?? 1.5, penalty / 1.2);
      sums.forEach((one, place) => {
        if (one !== target && now) weights[place] *= now[one.field] > limits[one.field] ? 2 : 0.7;
      });
      if (target?.name === 'lateness' && now && now.maxLateness <= limits.maxLateness) {
        limits.maxLateness = now.maxLateness - Math.ceil(typical * random.fraction() + 1e-9);
        deadlines = deadlinesFor(problem, limits);
      }
      yield 200 + 20 * size;
    }
    P.log?.(archive.suggest(best), heat);
    if (archive.points.length === 0) this.start = sequence.order.slice();
  }

  private watch(): void {
    const { sequence, archive } = this;
    const size = sequence.order.length;
    if (sequence.warp[size] > 0 && this.builder.problem.model.deadline) return;
    const { open } = archive;
    for (let place = 0; place < open.length; place++) {
      const corner = open[place];
      if (sequence.lateness[size] > corner.maxLateness || sequence.end[size] > corner.makespan || sequence.changed[size] > corner.totalChangeover) continue;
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
