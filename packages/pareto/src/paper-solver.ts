import type { Criteria, Problem } from '@duefront/core';
import { type BoundSolver, finish, type Steps } from './bound-solver';
import { Sequencer } from './sequencer';

const MOVES_PER_STEP = 1 << 16;

/** Solves each bound by CHECK where it is tighter than the last one, and from a cold start otherwise. */
export class PaperSolver implements BoundSolver {
  readonly sequencer: Sequencer;
  /** Rebuilds orders. Asked for in the order in which they were found, they cost one more run in all. */
  private replay: PaperSolver | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly warmStart = true,
  ) {
    this.sequencer = new Sequencer(problem);
  }

  *solve(bound: number): Steps<Criteria | null> {
    const { sequencer } = this;
    if (this.warmStart && bound <= sequencer.bound) sequencer.check(bound);
    else sequencer.restart(bound);
    for (;;) {
      const feasible = sequencer.run(MOVES_PER_STEP);
      if (feasible !== undefined) return feasible ? sequencer.criteria() : null;
      yield;
    }
  }

  order(bound: number): Int32Array {
    this.replay ??= new PaperSolver(this.problem);
    finish(this.replay.solve(bound));
    return this.replay.sequencer.order();
  }
}
