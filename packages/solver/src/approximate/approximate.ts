import {
  type Criteria,
  type Engine,
  type Front,
  type FrontPoint,
  type Instance,
  solutionOf,
  type StopReason,
  toTicks,
} from '@duefront/core';
import {
  type Candidate,
  checkOptions,
  createFront,
  jobsOfRanks,
  onOneMachine,
  type SequenceEvaluator,
  type SortedJobs,
  sortForSchrage,
  toGoal,
} from '@duefront/core/internal';
import { distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { createParetoEngine } from '@duefront/pareto';
import { withLazyPolish } from '../polish';
import { RUN_RULES, type RunOptions } from '../run/options';
import { evaluatorByRank, schrageWithBound } from './schrage-bound';
import { runEngine } from '../run/budget';

/**
 * A front in polynomial time for any lengths: the orders of the nearest equal-length instance's front and of Schrage's
 * rule, run on `instance`, without those that another beats.
 *
 * Every point of the exact front is within `distance` (ρ^p) of one of these, in both criteria, unless a limit cut the
 * run. `gap` is then at most `distance`; it is always less than the longest duration. The status is `optimal` only
 * where the points meet their lower bounds.
 *
 * Cost: the nearest instance's front, and one more pass for each of its points. There is no time limit by default.
 * Rejects with an `InputError` (`unsupported-rule`) for a rule under which the metric guarantees nothing.
 */
export async function approximateFront(instance: Instance, options: RunOptions = {}): Promise<Front> {
  checkOptions(options, RUN_RULES);
  return withLazyPolish(await runEngine(new Approximation(instance), options));
}

class Approximation implements Engine {
  private readonly distance: number;
  private readonly evaluator: SequenceEvaluator;
  /** Every order tried, Schrage's first. */
  private readonly candidates: Omit<Candidate, 'proved'>[] = [];
  /** Every schedule is at least as late and as long as one of these. */
  private lowerBounds: Criteria[] = [];
  private readonly steps: Generator<void, void, void>;
  private finished = false;

  constructor(private readonly instance: Instance) {
    this.distance = distanceToEqualLength(instance).distance;
    const sorted = sortForSchrage(instance);
    this.evaluator = evaluatorByRank(instance, sorted);
    if (instance.size > 0) this.startFromSchrage(sorted);
    this.steps = this.run(sorted);
  }

  step(): boolean {
    return (this.finished = this.steps.next().done === true);
  }

  front(stoppedBy: StopReason = 'aborted'): Front {
    const { instance, distance, lowerBounds } = this;
    // No other bound of a staircase is below a point that lies on one, so nothing beats that point.
    const boundAt = new Map(lowerBounds.map(({ makespan, maxLateness }) => [makespan, maxLateness]));
    const candidates = undominated(this.candidates).map((candidate) => ({
      ...candidate,
      proved: boundAt.get(candidate.makespan) === candidate.maxLateness,
    }));
    const exact = candidates.filter(({ proved }) => proved).length === lowerBounds.length;
    const open = exact ? undefined : { stoppedBy: this.finished ? 'approximation' : stoppedBy, lowerBounds };
    const findings = { method: 'metric', candidates, open, dueDateRule: this.candidates.at(0) } as const;
    return { ...createFront(instance, toGoal(instance), findings), distance };
  }

  /** Schrage's makespan is the least, and its lateness is less than the longest duration above the preemptive bound. */
  private startFromSchrage(sorted: SortedJobs): void {
    const { ranks, criteria, bound } = schrageWithBound(this.evaluator, sorted);
    this.candidates.push({ ...criteria, solution: () => onOneMachine(jobsOfRanks(ranks, sorted)) });
    this.lowerBounds = [{ maxLateness: bound, makespan: criteria.makespan }];
  }

  private *run(sorted: SortedJobs): Generator<void, void, void> {
    const { instance, candidates } = this;
    const [ideal] = this.lowerBounds;
    // Where Schrage's schedule meets both bounds it is the whole front, and beats all that could follow.
    if (!ideal || candidates[0].maxLateness === ideal.maxLateness) return;

    const nearest = nearestEqualLength(instance);
    const { engine, ranksOf } = sweepInRanks(nearest, sorted);
    const tried = new Set<number | null>();
    let points: readonly FrontPoint[] = [];
    // A schedule is tried as soon as it appears, proved or not: the sweep still holds it, so its order is cheap.
    for (let solved = false; !solved;) {
      solved = engine.step();
      points = engine.front('aborted').points;
      for (const point of points) {
        if (tried.has(point.maxLateness)) continue;
        tried.add(point.maxLateness);
        candidates.push({
          ...this.evaluator.run(ranksOf(point)),
          solution: () => onOneMachine(jobsOfRanks(ranksOf(point), sorted)),
        });
      }
      if (!solved) yield;
    }

    // On `instance`, an order ends no job sooner than on `nearest` by more than the jobs are shorter in all.
    const shorter = totalShortfall(instance.jobs.duration, nearest.jobs.duration[0]);
    this.lowerBounds = undominated(
      points.map(({ maxLateness, makespan }) => ({
        maxLateness: Math.max(ideal.maxLateness, toTicks(nearest, maxLateness ?? -Infinity) - shorter),
        makespan: Math.max(ideal.makespan, toTicks(nearest, makespan) - shorter),
      })),
    );
  }
}

/** The sweep on `nearest`, and the orders of its points as ranks in `sorted`, which is of the instance that it is near. */
function sweepInRanks(
  nearest: Instance,
  sorted: SortedJobs,
): { engine: Engine; ranksOf: (point: FrontPoint) => Int32Array } {
  const { arrivals, ranking } = sorted;
  if (nearest.model.plain) {
    // Both instances sort alike. The sweep uses the jobs' names only for its orders, so it is given ranks for names.
    const renamed = { arrivals: { ...arrivals, job: ranking.rank }, ranking };
    return {
      engine: createParetoEngine(nearest, { sorted: renamed }),
      ranksOf: (point) => solutionOf(point).sequences[0],
    };
  }
  // Precedence makes a job's window depend on the lengths of others.
  const rankOf = new Int32Array(nearest.size);
  arrivals.job.forEach((job, arrival) => (rankOf[job] = ranking.rank[arrival]));
  return {
    engine: createParetoEngine(nearest),
    ranksOf: (point) => solutionOf(point).sequences[0].map((job) => rankOf[job]),
  };
}

/** Σ max(0, length − duration), without a branch that half of the jobs would take. */
function totalShortfall(duration: Float64Array, length: number): number {
  let total = 0;
  for (let job = 0; job < duration.length; job++)
    total += (Math.abs(length - duration[job]) + length - duration[job]) / 2;
  return total;
}

/** By rising makespan. Of equal points the first stays. */
function undominated<Point extends Criteria>(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of [...points].sort((a, b) => a.makespan - b.makespan || a.maxLateness - b.maxLateness)) {
    if (kept.length === 0 || point.maxLateness < kept[kept.length - 1].maxLateness) kept.push(point);
  }
  return kept;
}
