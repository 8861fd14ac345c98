import type { Criteria, Problem } from '@duefront/core';
import { type Arrivals, gather, rankByDue, type Ranking, RankSet, sortByRelease } from '@duefront/core/internal';
import { machineCount } from '../bound-solver';
import { pullPosition, restrictedRelease } from './crisis';

export const Move = { Placed: 0, Pulled: 1, Complete: 2, Failed: 3 } as const;
export type Move = (typeof Move)[keyof typeof Move];

/**
 * The paper's auxiliary algorithm as a machine that makes one move at a time: Schrage's rule fills positions in order,
 * and CRISIS empties some again. The paper reschedules each restricted set as a block; here the set leaves a *barrier*
 * on the position of its Pull instead, which has the same effect.
 *
 * Invariant: in every schedule that meets the bound, position k starts at `barrier[k]` or later. So a complete
 * schedule starts each position as early as possible, and has the least makespan.
 * On m identical machines, position k is on machine k mod m, and only the time from which it is free changes.
 * Ties: earliest due date, then earliest release, then input order. Reference: Simons (1978; 1983 for m machines).
 */
export class AuxiliaryAlgorithm {
  readonly duration: number;
  readonly end: Float64Array;
  readonly barrier: Float64Array;
  /** Inclusive, in ticks: the paper's strict y, less one. */
  bound = Infinity;
  filled = 0;
  /** The last filled position breaks the bound. */
  inCrisis = false;
  /** A barrier delayed the last placement. */
  waited = false;
  placements = 0;
  crises = 0;

  private readonly machines: number;
  private readonly arrivals: Arrivals;
  private readonly ranking: Ranking;
  private readonly releaseOfRank: Float64Array;
  /** The rank at each position. Emptied positions keep theirs until they are filled again. */
  private readonly sequence: Int32Array;
  /** How many jobs had been released when each position started. */
  private readonly arrivedAt: Int32Array;
  /** The ranks of the first `arrived` arrivals that have no position. */
  private readonly ready: RankSet;
  private arrived = 0;

  constructor(problem: Problem) {
    const { size, model } = problem;
    this.machines = machineCount(problem);
    this.duration = model.duration[0] ?? 0;
    this.arrivals = sortByRelease(model.release);
    this.ranking = rankByDue(this.arrivals, model.due);
    this.releaseOfRank = gather(this.arrivals.release, this.ranking.arrival);
    this.sequence = new Int32Array(size);
    this.arrivedAt = new Int32Array(size);
    this.end = new Float64Array(size);
    this.barrier = new Float64Array(size).fill(-Infinity);
    this.ready = new RankSet(size);
  }

  /** Begins the auxiliary problem afresh, or from the barriers that some looser bound left. */
  restart(bound: number, barriers?: Float64Array): void {
    this.bound = bound;
    this.filled = this.arrived = 0;
    this.inCrisis = false;
    this.ready.clear();
    if (barriers) this.barrier.set(barriers);
    else this.barrier.fill(-Infinity);
  }

  /** CHECK's warm start: takes a tighter bound, keeps the barriers, and goes back to the first position that breaks it. */
  check(bound: number): void {
    this.bound = bound;
    let position = 0;
    while (position < this.filled && this.latenessAt(position) <= bound) position++;
    this.inCrisis = position < this.filled;
    if (position + 1 < this.filled) this.emptyFrom(position + 1);
  }

  advance(): Move {
    if (this.inCrisis) return this.crisis();
    if (this.filled === this.sequence.length) return Move.Complete;
    this.place();
    return Move.Placed;
  }

  /** Makes up to `moves` moves. Returns whether a schedule meets the bound, or undefined if that is still open. */
  run(moves: number): boolean | undefined {
    for (let count = 0; count < moves; count++) {
      const move = this.advance();
      if (move >= Move.Complete) return move === Move.Complete;
    }
    return undefined;
  }

  jobAt(position: number): number {
    return this.arrivals.job[this.ranking.arrival[this.sequence[position]]];
  }

  latenessAt(position: number): number {
    return this.end[position] - this.ranking.due[this.sequence[position]];
  }

  /** Of a complete schedule. */
  criteria(): Criteria {
    let maxLateness = -Infinity;
    for (let position = 0; position < this.filled; position++) {
      maxLateness = Math.max(maxLateness, this.latenessAt(position));
    }
    return { maxLateness, makespan: this.end[this.filled - 1] };
  }

  /** Of a complete schedule. */
  order(): Int32Array {
    return this.sequence.map((_, position) => this.jobAt(position));
  }

  private place(): void {
    const { release } = this.arrivals;
    const position = this.filled++;
    // A position starts no sooner than the one before it starts, and the one before it on its machine ends.
    const afterPrevious = position === 0 ? -Infinity : this.end[position - 1] - this.duration;
    const free = position < this.machines ? afterPrevious : Math.max(afterPrevious, this.end[position - this.machines]);
    const possible = this.arrived === position ? Math.max(free, release[position]) : free;
    const start = Math.max(possible, this.barrier[position]);
    while (this.arrived < release.length && release[this.arrived] <= start) {
      this.ready.add(this.ranking.rank[this.arrived++]);
    }
    const rank = this.ready.next(0);
    this.ready.delete(rank);
    this.sequence[position] = rank;
    this.arrivedAt[position] = this.arrived;
    this.end[position] = start + this.duration;
    this.waited = start > possible;
    this.inCrisis = this.latenessAt(position) > this.bound;
    this.placements++;
  }

  private crisis(): Move {
    const position = this.filled - 1;
    const pull = pullPosition(this.sequence, this.ranking.due, position);
    this.crises++;
    if (pull < 0) return Move.Failed;
    this.barrier[pull] = restrictedRelease(this.sequence, this.releaseOfRank, pull, position);
    this.emptyFrom(pull);
    this.inCrisis = false;
    return Move.Pulled;
  }

  private emptyFrom(position: number): void {
    while (this.filled > position) this.ready.add(this.sequence[--this.filled]);
    const arrived = position === 0 ? 0 : this.arrivedAt[position - 1];
    while (this.arrived > arrived) this.ready.delete(this.ranking.rank[--this.arrived]);
  }
}
