// The paper's procedures under its own names. They take its strict bound y, as `latenessBelow`.
import {
  type Front,
  type FrontPoint,
  InputError,
  type Instance,
  type ScheduledJob,
  scheduleRows,
  toLateness,
  toTime,
  type TradeOff,
} from '@duefront/core';
import { type Candidate, checkOptions, createFront, timetableOf, toGoal } from '@duefront/core/internal';
import { finish, inTurns } from '../bound-solver';
import { pullPosition, restrictedRelease } from './crisis';
import { AlgorithmMSolver } from './bound-solver';
import { ALGORITHM_M, requireMethod } from '../requirements';
import { AuxiliaryAlgorithm } from './auxiliary';

/** The paper's bound y: every job's lateness must be strictly below it. */
export interface StrictBound {
  readonly latenessBelow: number;
}

/** A schedule π from the auxiliary algorithm, with what CHECK needs to go on from it. */
export interface AuxiliarySchedule extends TradeOff, StrictBound {
  readonly instance: Instance;
  /** @internal What its restricted sets left: for each position, the tick before which it may not start, or -Infinity. */
  readonly barriers: Float64Array;
  /** The job at each position. Of m machines, position k is on the one at k mod m. */
  order(): Int32Array;
  schedule(): ScheduledJob[];
}

/** The auxiliary problem: the least makespan with every lateness below y. Null if there is no such schedule. */
export function solveAuxiliary(instance: Instance, bound: StrictBound): AuxiliarySchedule | null {
  return runFrom(instance, bound);
}

/**
 * CHECK(π, N, y): the auxiliary problem for a tighter bound, starting from the restricted sets of `previous`.
 * By Lemma 1 the result is that of `solveAuxiliary`.
 */
export function check(previous: AuxiliarySchedule, bound: StrictBound): AuxiliarySchedule | null {
  if (bound.latenessBelow > previous.latenessBelow) {
    const problem = `CHECK can only tighten a bound, and ${bound.latenessBelow} is above ${previous.latenessBelow}`;
    throw new InputError('bad-option', problem, 'Use solveAuxiliary for a looser one', { field: 'latenessBelow' });
  }
  return runFrom(previous.instance, bound, previous.barriers);
}

function runFrom(instance: Instance, bound: StrictBound, barriers?: Float64Array): AuxiliarySchedule | null {
  checkOptions(bound, { latenessBelow: 'number' });
  const { latenessBelow = Infinity } = bound;
  requireMethod(ALGORITHM_M, instance);
  const atMost = toGoal(instance, { maxLateness: latenessBelow }).maxLateness;
  const auxiliary = new AuxiliaryAlgorithm(instance);
  auxiliary.restart(toTime(instance, atMost) === latenessBelow ? atMost - 1 : atMost, barriers);
  if (instance.size === 0 || !auxiliary.run(Infinity)) return null;
  const { maxLateness, makespan } = auxiliary.criteria();
  return {
    instance,
    latenessBelow,
    maxLateness: toLateness(instance, maxLateness),
    makespan: toTime(instance, makespan),
    barriers: auxiliary.barrier,
    order: () => auxiliary.order(),
    schedule: () => scheduleRows(instance, timetableOf(instance, inTurns(instance, auxiliary.order()))),
  };
}

/** What CRISIS(X) finds. Jobs are indexes into the input. */
export interface Crisis {
  /** Pull(X): the last job before X that is due later than X. */
  readonly pull: number;
  /** S(A, X]: the jobs after Pull(X), up to and with X. */
  readonly restricted: number[];
  /** Their earliest release. Nothing may start before it at the position of Pull(X). */
  readonly barrier: number;
}

/** CRISIS(X) for the job X at `position` of a whole or partial `order`. Null if it fails, as X has no Pull. */
export function crisis(instance: Instance, order: ArrayLike<number>, position: number): Crisis | null {
  requireMethod(ALGORITHM_M, instance);
  const { due, release } = instance.model;
  if (due[order[position]] === undefined) {
    throw new InputError('bad-order', `the order has no job at position ${position}`, 'Count positions from 0');
  }
  const pull = pullPosition(order, due, position);
  if (pull < 0) return null;
  return {
    pull: order[pull],
    restricted: Array.from({ length: position - pull }, (_, place) => order[pull + 1 + place]),
    barrier: toTime(instance, restrictedRelease(order, release, pull, position)),
  };
}

/** How to run Algorithm M. */
export interface AlgorithmMOptions {
  /** False solves every bound from a cold start, to show what CHECK saves. Default: true. */
  readonly warmStart?: boolean;
}

/** What Algorithm M found, and how much work it did. */
export interface AlgorithmMResult {
  /** Φ as the paper builds it, by falling lateness. A member that the next one dominates has `proved: false`. */
  readonly phi: readonly FrontPoint[];
  /** The members of Φ that nothing dominates. */
  readonly front: Front;
  /** How often Schrage's rule filled a position. */
  readonly placements: number;
  /** How often CRISIS ran. */
  readonly crises: number;
}

/** Algorithm M: start with y = ∞, set y to each schedule's maximum lateness, and stop at the first failure. */
export function algorithmM(instance: Instance, options: AlgorithmMOptions = {}): AlgorithmMResult {
  checkOptions(options, { warmStart: 'boolean' });
  const { warmStart = true } = options;
  requireMethod(ALGORITHM_M, instance);
  const solver = new AlgorithmMSolver(instance, warmStart);
  const phi: Candidate[] = [];
  for (let next = Infinity; instance.size > 0 && next > -Infinity;) {
    const bound = next;
    const found = finish(solver.solve(bound));
    if (!found) break;
    const last = phi.length - 1;
    if (phi[last]?.makespan === found.makespan) phi[last] = { ...phi[last], proved: false };
    phi.push({ ...found, proved: true, solution: () => inTurns(instance, solver.order(bound)) });
    next = found.maxLateness - 1;
  }
  const toFront = (candidates: Candidate[]): Front =>
    createFront(instance, toGoal(instance), { method: 'm', candidates });
  const { placements, crises } = solver.auxiliary;
  return { phi: toFront(phi).points, front: toFront(phi.filter(({ proved }) => proved)), placements, crises };
}
