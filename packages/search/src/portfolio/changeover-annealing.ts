import type { Problem } from '@duefront/core';
import { CRITERIA, type Criterion, deadlinesFor, type Values, weightsOf } from '@duefront/core/internal';
import { JobCosts, type Term } from '../job-costs';
import { BlockMoves } from '../local-search/block-moves';
import { ChangeoverSequence, type Prices } from '../local-search/changeover-sequence';
import type { Random } from '../random';
import type { Archive } from './archive';
import type { Aim } from './changeover-aims';
import type { Coroutine } from './coroutine';
import { isSum } from './objective-space';

/** One run of annealing. */
export interface Cooling {
  readonly moves: number;
  /** The most work for them all. In a long list, one move can cost as much as a pass over it. */
  readonly work: number;
  /** The number of temperatures. Penalties are adjusted between them. */
  readonly stages: number;
  /** The first temperature, in usual changeovers. */
  readonly heat: number;
}

const WORK_PER_MOVE = 8;
/** The work between two yields. */
const BATCH = 20_000;
/**
 * The last temperature, as a share of the first. Where a changeover delays many late jobs, it costs far more than the order
 * within a run, which settles only in the cold.
 */
const COOLED = { usual: 0.1, manyLate: 0.02 };
const LEAST_PENALTY = 1.2;
/**
 * What a tick of changeover costs in itself. A maximum is deaf to most moves, and this leads the search on through them:
 * time that is saved anywhere can be spent later. A sum of times needs no such help.
 */
const THRIFT = { front: 0.1, makespan: 0.2, other: 0.05 };
/**
 * When a round aims at lateness alone, a job that is within about `jobs` lengths of the worst pays `price` for each tick. The
 * maximum falls only when all of those gain, and this rewards each.
 */
const NEAR_WORST = { jobs: 3, price: 0.15 };

/** Simulated annealing under changeovers, towards one `Aim` at a time. What it finds goes to the archive. */
export class ChangeoverAnnealing {
  readonly sequence: ChangeoverSequence;
  readonly meanDuration: number;
  /** The sequence's totals are all of the goal's criteria, so every order that is passed can be tested for the archive. */
  readonly watches: boolean;
  /** The length of a usual changeover in the order that was loaded. */
  typical = 1;
  private readonly moves: BlockMoves;
  private readonly meanWeight: number;
  private aim!: Aim;
  /** What a tick's delay costs in the target, which is the unit of temperatures and penalties. */
  private marginal = 1;
  private penalty = 1;
  /** The lateness above which a job is near the worst. */
  private nearWorst = Infinity;
  /** The sums that the aim holds to a limit, and the price of each: a Lagrange multiplier. */
  private held = new Map<Criterion, number>();

  constructor(
    private readonly problem: Problem,
    private readonly archive: Archive<Values>,
    private readonly random: Random,
  ) {
    const mean = (values: Float64Array): number => values.reduce((total, value) => total + value) / problem.size || 1;
    this.sequence = new ChangeoverSequence(problem);
    this.moves = new BlockMoves(problem, this.sequence, random);
    this.meanDuration = mean(problem.model.duration);
    this.meanWeight = archive.goal.criteria.some(({ weighted }) => weighted) ? mean(weightsOf(problem).steps) : 1;
    this.watches =
      !problem.model.earliestEnd && archive.goal.criteria.every((one) => !isSum(one) || one === CRITERIA.changeover);
  }

  /** How much of a criterion a tick is worth. A late job counts as a job's length. */
  readonly perTick = ({ unit, weighted }: Criterion): number =>
    (weighted ? this.meanWeight : 1) / (unit === 'count' ? this.meanDuration : 1);

  /** Puts `order` into the sequence, at the prices for `aim`. `penalty` is what a tick beyond a limit costs at first. */
  load(aim: Aim, order: Int32Array, penalty: number): void {
    const { sequence, problem } = this;
    const isHeld = (one: Criterion): boolean => isSum(one) && !aim.targets.has(one) && aim.limits[one.field] < Infinity;
    this.aim = aim;
    this.penalty = penalty;
    this.marginal = 1;
    const isAlone = aim.targets.size === 1 && aim.targets.has(CRITERIA.lateness);
    const margin = Math.ceil(NEAR_WORST.jobs * this.meanDuration * (0.5 + this.random.fraction()));
    this.nearWorst = isAlone && aim.from ? Math.max(aim.floor, aim.from.maxLateness - margin) : Infinity;
    this.held = new Map(this.archive.goal.criteria.filter(isHeld).map((one) => [one, penalty]));
    sequence.load(order, this.prices());
    if ([...aim.targets.keys()].some(isSum)) this.marginal = Math.max(1, this.slopeOfTargets() / 2);
    const { changed } = sequence;
    const changes = changed.reduce((count, total, place) => count + +(total > changed[place - 1]), 0);
    this.typical = changed[problem.size] / (changes || 1) + this.meanDuration / 10;
  }

  /** Anneals from the order that is loaded. An aim without targets ends at the first schedule within the limits. */
  *run({ moves, work, stages, heat }: Cooling): Coroutine {
    const { archive, random, sequence, aim, typical, watches } = this;
    const best = sequence.order.slice();
    const cooled = this.marginal > 1 ? COOLED.manyLate : COOLED.usual;
    for (let stage = 0; stage < stages; stage++) {
      sequence.load(sequence.order, this.prices());
      const temperature = heat * typical * this.marginal * cooled ** (stage / (stages - 1));
      const atFirst = sequence.isFeasible ? sequence.total : Infinity;
      let least = atFirst;
      for (let left = moves / stages, spent = 0; left > 0 && spent < work / stages;) {
        for (const most = Math.min(BATCH, work / stages); left > 0 && sequence.visits < most; left--) {
          sequence.visits += WORK_PER_MOVE;
          // Leading zeros and a fraction stand in for -log₂ of a uniform number, which is slower.
          const bits = random.next();
          const allowance = temperature * (Math.clz32(bits) + (bits & 255) / 256);
          if (!this.moves.attempt(allowance, typical) || !sequence.isFeasible) continue;
          if (watches) this.watch();
          else if (sequence.total < least) {
            least = sequence.total;
            best.set(sequence.order);
          }
        }
        spent += sequence.visits;
        yield sequence.takeWork();
      }
      if (least < atFirst) archive.suggest(best);
      const values = watches && this.held.size === 0 ? null : archive.suggest(sequence.order);
      if (aim.targets.size === 0 && archive.points.length > 0) return;
      this.penalty = sequence.isFeasible ? Math.max(LEAST_PENALTY, this.penalty / 1.2) : 1.5 * this.penalty;
      for (const [one, price] of values ? this.held : []) {
        this.held.set(one, price * (values![one.field] > aim.limits[one.field] ? 2 : 0.7));
      }
      yield 200 + 20 * best.length;
    }
  }

  private prices(): Prices {
    const { problem, marginal, meanDuration } = this;
    const { targets, limits, floor } = this.aim;
    const sums = [
      ...[...targets].filter(([one]) => isSum(one)),
      ...[...this.held].map(([one, price]): Term => [one, price * marginal]),
    ].map(([one, price]): Term => [one, price / this.perTick(one)]);
    const ofJobs = sums.filter(([one]) => one !== CRITERIA.changeover);
    // Time that is left idle before a break shows in no criterion until a whole job fits, so it gets a price of its own.
    const packing = problem.model.walls.length > 0 ? 1 / (meanDuration * problem.size) : 0;
    const nearLimit = deadlinesFor(problem, { maxLateness: this.nearWorst, makespan: Infinity });
    const hasCosts = ofJobs.length > 0 || packing > 0 || this.nearWorst < Infinity;
    return {
      costs: hasCosts ? new JobCosts(problem, ofJobs, nearLimit, NEAR_WORST.price, packing) : null,
      deadlines: deadlinesFor(problem, limits),
      penalty: targets.size === 0 ? 1 : this.penalty * marginal,
      due: deadlinesFor(problem, { maxLateness: floor, makespan: Infinity }),
      lateness: targets.get(CRITERIA.lateness) ?? 0,
      changeover: thriftFor(targets) + (sums.find(([one]) => one === CRITERIA.changeover)?.[1] ?? 0),
      end: targets.get(CRITERIA.makespan) ?? 0,
    };
  }

  /** What it costs in the targets if every job of the sequence ends a tick later. */
  private slopeOfTargets(): number {
    const { order, free } = this.sequence;
    const terms = [...this.aim.targets].filter(([one]) => isSum(one));
    const costs = new JobCosts(
      this.problem,
      terms.map(([one, price]) => [one, price / this.perTick(one)]),
    );
    return order.reduce((total, job, position) => total + costs.slope(job, free[position + 1]), 0);
  }

  /** Hands the order to the archive if it lies in an open corner. */
  private watch(): void {
    const { sequence, archive } = this;
    const { open } = archive;
    const size = sequence.order.length;
    const lateness = sequence.late[size] + this.aim.floor;
    const makespan = sequence.free[size];
    const changed = sequence.changed[size];
    for (const corner of open) {
      if (lateness > corner.maxLateness || makespan > corner.makespan || changed > corner.totalChangeover) continue;
      archive.suggest(sequence.order);
      sequence.visits += 500 + 10 * size + 100 * open.length;
      return;
    }
  }
}

function thriftFor(targets: Aim['targets']): number {
  if ([...targets.keys()].some((one) => isSum(one) && one.unit !== 'count')) return 0;
  return targets.size > 1 ? THRIFT.front : targets.has(CRITERIA.makespan) ? THRIFT.makespan : THRIFT.other;
}
