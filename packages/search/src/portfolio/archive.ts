import { type Criteria, type Problem, timetable } from '@duefront/core';
import { type Candidate, cornersOf, type Goal, onOneMachine } from '@duefront/core/internal';

export type Axis = keyof Criteria;

export interface Point extends Criteria {
  readonly order: Int32Array;
}

export function within(point: Criteria, limits: Criteria): boolean {
  return point.maxLateness <= limits.maxLateness && point.makespan <= limits.makespan;
}

const byMakespan = (a: Criteria, b: Criteria): number => a.makespan - b.makespan || a.maxLateness - b.maxLateness;

/**
 * All that the methods know, and all that they share: two staircases. `points` are the best schedules so far, and
 * `lowerBounds` is a bound from below. The goal is settled when no corner of the first lies on or above the second.
 */
export class Archive {
  /** By rising makespan, none dominated; at most one unless the goal is the front. */
  points: readonly Point[] = [];
  /** Every schedule within the goal's limits is at least as late and as long as one of these. By rising makespan. */
  lowerBounds: readonly Criteria[];
  /** The corners of `points` that may still hold a schedule, by rising makespan. Their union only ever shrinks. */
  open: readonly Criteria[] = [];
  /** Counts the changes to either staircase. */
  version = 0;

  /** `capacity` is the number of points past which `suggest` adds no more. */
  constructor(
    readonly problem: Problem,
    readonly goal: Goal,
    bound: Criteria,
    private readonly capacity: number,
  ) {
    this.lowerBounds = within(bound, goal) ? [bound] : [];
    this.changed();
  }

  /** Keeps a copy of `order` if it is legal and an improvement. Returns its values; null if it misses a hard deadline. */
  offer(order: Int32Array): Criteria | null {
    return this.consider(order, Infinity);
  }

  /** As `offer`, for a schedule that exactness does not depend on: a full archive takes it only in place of another. */
  suggest(order: Int32Array): Criteria | null {
    return this.consider(order, this.capacity);
  }

  /** Records that no schedule meets `limits`. */
  refute(limits: Criteria): void {
    if (!this.isOpen(limits)) return;
    const raised = this.lowerBounds.flatMap((bound) =>
      within(bound, limits)
        ? [
            { maxLateness: limits.maxLateness + 1, makespan: bound.makespan },
            { maxLateness: bound.maxLateness, makespan: limits.makespan + 1 },
          ]
        : [bound],
    );
    const lowerBounds: Criteria[] = [];
    for (const bound of raised.filter((one) => one.makespan < Infinity && within(one, this.goal)).sort(byMakespan)) {
      if (bound.maxLateness < (lowerBounds.at(-1)?.maxLateness ?? Infinity)) lowerBounds.push(bound);
    }
    this.lowerBounds = lowerBounds;
    this.changed();
  }

  /** False if it is known that no schedule meets `limits`. */
  isOpen(limits: Criteria): boolean {
    return this.lowerBounds.some((bound) => within(bound, limits));
  }

  /** A lower bound on one criterion of the schedules that meet `limits`; Infinity if there are none. */
  least(axis: Axis, limits: Criteria): number {
    return this.lowerBounds.reduce(
      (least, bound) => (within(bound, limits) ? Math.min(least, bound[axis]) : least),
      Infinity,
    );
  }

  candidates(): Candidate[] {
    return this.points.map(({ maxLateness, makespan, order }) => ({
      maxLateness,
      makespan,
      proved:
        !this.isOpen({ maxLateness, makespan: makespan - 1 }) &&
        (maxLateness === -Infinity || !this.isOpen({ maxLateness: maxLateness - 1, makespan })),
      solution: () => onOneMachine(order.slice()),
    }));
  }

  private consider(jobs: Int32Array, capacity: number): Criteria | null {
    const { order, maxLateness, makespan, meetsDeadlines } = timetable(this.problem, jobs);
    if (!meetsDeadlines) return null;
    const point = { maxLateness, makespan, order };
    if (!this.open.some((corner) => within(point, corner))) return point;
    const kept = this.goal.want === 'front' ? this.points.filter((other) => !within(point, other)) : [];
    if (kept.length >= capacity && kept.length === this.points.length) return point;
    this.points = [...kept, point].sort(byMakespan);
    this.changed();
    return point;
  }

  private changed(): void {
    this.open = cornersOf(this.goal, this.points).filter((corner) => this.isOpen(corner));
    this.version++;
  }
}
