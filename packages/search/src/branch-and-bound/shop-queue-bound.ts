import type { Problem } from '@duefront/core';
import { type Criterion, weightsOf } from '@duefront/core/internal';
import type { PartialSchedule } from './partial-schedule';

/**
 * What the jobs without a place add to a sum by waiting for each other. The k-th of them to end does so no sooner than the machines
 * can do the k shortest, nor than the k-th of their own earliest ends; and tardiness is least if that one has the k-th due date.
 */
export class QueueBound {
  private readonly byLength: number[];
  private readonly byDue: number[];
  private readonly ends: Float64Array;
  private count = 0;

  constructor(
    private readonly problem: Problem,
    private readonly partial: PartialSchedule,
  ) {
    const { size, jobs, model } = problem;
    this.byLength = [...jobs.duration.keys()].sort((a, b) => jobs.duration[a] - jobs.duration[b]);
    this.byDue = [...model.due.keys()].sort((a, b) => model.due[a] - model.due[b] || 0);
    this.ends = new Float64Array(size);
  }

  /** Finds the least k-th ends. `earliestEnd` is by job. */
  update(earliestEnd: Float64Array): void {
    const { partial, ends } = this;
    const { jobs, model } = this.problem;
    const { machines } = model.shop!;
    this.count = 0;
    for (let job = 0; job < ends.length; job++) if (partial.machine[job] < 0) ends[this.count++] = earliestEnd[job];
    ends.subarray(0, this.count).sort();
    const freeOf = (machine: number): number => Math.max(partial.free[machine], partial.now);
    const byFree = [...machines.keys()].sort((a, b) => freeOf(a) - freeOf(b));
    // Invariant: the first `joined` machines, with `speed` in all, have done the shortest `place` jobs by `time`.
    let [time, speed, joined, place] = [freeOf(byFree[0]), 0, 0, 0];
    for (const job of this.byLength) {
      if (partial.machine[job] >= 0) continue;
      let work = jobs.duration[job];
      for (; joined < byFree.length && (freeOf(byFree[joined]) - time) * speed <= work; joined++) {
        work -= (freeOf(byFree[joined]) - time) * speed;
        time = freeOf(byFree[joined]);
        speed += machines[byFree[joined]].speed;
      }
      time += work / speed;
      ends[place] = Math.max(ends[place], Math.ceil(time - 1e-6 - Math.abs(time) * 2 ** -44));
      place++;
    }
  }

  /** How far a sum must exceed its value at `earliestEnd`. Weighted jobs all count with the least weight among them. */
  excess(criterion: Criterion, earliestEnd: Float64Array): number {
    const { partial, ends } = this;
    const { due } = this.problem.model;
    const steps = criterion.weighted && weightsOf(this.problem).steps;
    let [excess, weight, place, onTime] = [0, steps ? Infinity : 1, 0, 0];
    for (const job of this.byDue) {
      if (partial.machine[job] >= 0) continue;
      if (steps) weight = Math.min(weight, steps[job]);
      const [end, alone] = [ends[place++], earliestEnd[job]];
      if (criterion.name === 'flow-time') excess += end - alone;
      else if (criterion.unit === 'length') excess += Math.max(0, end - due[job]) - Math.max(0, alone - due[job]);
      else if (alone > due[job]) continue;
      else if (ends[onTime] <= due[job]) onTime++;
      else excess++;
    }
    return excess > 0 ? weight * excess : 0;
  }
}
