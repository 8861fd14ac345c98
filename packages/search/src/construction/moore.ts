import type { LateChoice } from '../branch-and-cut/late-choice';
import type { Coroutine } from '../portfolio/coroutine';
import { ThetaTree } from '../relaxation/theta-tree';
import { leavesFor } from '../relaxation/windows';
import { fillGaps } from './gap-filling';

/**
 * Moore's rule with releases, weights and deadlines: take the jobs by due date, and whenever a window is overloaded, let
 * its job with the most work for its weight be late. With one release, no weights and no deadlines it is exact.
 * `weight` is by job. Returns an order that respects the precedence. Cost: O(n log n). Reference: Moore (1968).
 */
export function* mooreOrder(choice: LateChoice, weight: Float64Array): Coroutine<Int32Array> {
  const { builder, size, duration, loose } = choice;
  const { job } = builder.arrivals;
  const tree = new ThetaTree(choice.release);
  const candidates = new MaxTree(size);
  const late = new Uint8Array(size);
  for (const [place, event] of choice.events.entries()) {
    const [at, time] = [event >> 1, choice.timeOf(event)];
    tree.set(at, duration[at]);
    candidates.set(at, event & 1 || !choice.hasChoice(at) ? 0 : duration[at] / (weight[job[at]] + 1e-9));
    while (tree.end > time) {
      const dropped = candidates.bestFrom(tree.lastOverloaded(time));
      if (dropped < 0) break;
      candidates.set(dropped, 0);
      if (loose[dropped] <= time) continue;
      tree.set(dropped, 0);
      late[dropped] = 1;
    }
    if (place % 4096 === 4095) yield 40_000;
  }
  yield 100 + 10 * (size % 4096);
  const deadlines = choice.deadlines((at) => late[at] === 1);
  const windows = builder.windows(job, deadlines, builder.horizon);
  return builder.jobsOf(windows, (yield* fillGaps(windows)).items);
}

/** A score for each leaf, and the best of those from some leaf on. */
class MaxTree {
  private readonly leaves: number;
  private readonly score: Float64Array;

  constructor(size: number) {
    this.leaves = leavesFor(size);
    this.score = new Float64Array(2 * this.leaves);
  }

  set(leaf: number, value: number): void {
    const { score } = this;
    let node = this.leaves + leaf;
    score[node] = value;
    for (node >>= 1; node >= 1; node >>= 1) score[node] = Math.max(score[2 * node], score[2 * node + 1]);
  }

  /** Of equals the last, which lies in the most windows; -1 if none is above 0. */
  bestFrom(leaf: number): number {
    const { score, leaves } = this;
    let best = leaves + leaf;
    for (let node = best; node > 1; node >>= 1) if (node % 2 === 0 && score[node + 1] >= score[best]) best = node + 1;
    if (score[best] === 0) return -1;
    while (best < leaves) best = 2 * best + +(score[2 * best + 1] >= score[2 * best]);
    return best - leaves;
  }
}
