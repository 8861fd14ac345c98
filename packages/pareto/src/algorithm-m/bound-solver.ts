import type { Criteria, Problem } from '@duefront/core';
import { type BoundSolver, finish, type Steps } from '../bound-solver';
import { AuxiliaryAlgorithm } from './auxiliary';

const MOVES_PER_STEP = 1 << 16;

/** Solves each bound by CHECK where it is tighter than the last one, and from a cold start otherwise. */
export class AlgorithmMSolver implements BoundSolver {
  readonly auxiliary: AuxiliaryAlgorithm;
  /** Rebuilds orders. Asked for in the order in which they were found, they cost one more run in all. */
  private replay: AlgorithmMSolver | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly warmStart = true,
  ) {
    this.auxiliary = new AuxiliaryAlgorithm(problem);
  }

  *solve(bound: number): Steps<Criteria | null> {
    const { auxiliary } = this;
    if (this.warmStart && bound <= auxiliary.bound) auxiliary.check(bound);
    else auxiliary.restart(bound);
    for (;;) {
      const feasible = auxiliary.run(MOVES_PER_STEP);
      if (feasible !== undefined) return feasible ? auxiliary.criteria() : null;
      yield;
    }
  }

  order(bound: number): Int32Array {
    this.replay ??= new AlgorithmMSolver(this.problem);
    finish(this.replay.solve(bound));
    return this.replay.auxiliary.order();
  }
}
