import type { Problem } from '@duefront/core';
import { type Arrivals, countBelow, mostChangeover, type Precedence, sortByRelease } from '@duefront/core/internal';

/** Item i is linked to `items[first[i] .. first[i + 1])`. */
export interface Links {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/**
 * Items that must each run inside a window of working time, one at a time. An item is a job or a wall: a wall at w is
 * an item of no length with the window [w, w], which no job can cross, so the methods need no rule for walls.
 *
 * Items are numbered by rising release, and each after those that it waits for.
 */
export interface Windows {
  readonly size: number;
  /** The job's index; for wall k, the number of jobs plus k. */
  readonly name: Int32Array;
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly deadline: Float64Array;
  /** Each item's predecessors, then its successors. Null if there are none at all. */
  readonly links: readonly [Links, Links] | null;
}

/** Makes the `Windows` of a problem for any deadlines, and sorts its jobs only once for all of them. */
export class WindowBuilder {
  readonly arrivals: Arrivals;
  /** In working time. No job ends after it, unless the machine waits for nothing. */
  readonly horizon: number;
  /** Scratch: the item of each job; -1 between calls. */
  private readonly itemOf: Int32Array;

  constructor(readonly problem: Problem) {
    this.arrivals = sortByRelease(problem.model.release, problem.model.precedence?.order);
    const lastEvent = Math.max(this.arrivals.release[problem.size - 1], problem.model.walls.at(-1) ?? -Infinity);
    const { duration, changeovers } = problem.model;
    this.horizon = duration.reduce((total, length) => total + length, lastEvent + mostChangeover(changeovers));
    this.itemOf = new Int32Array(problem.model.precedence ? problem.size : 0).fill(-1);
  }

  /** All jobs are released at once and there are no walls or changeovers, so no order leaves the machine idle before `horizon`. */
  get neverIdle(): boolean {
    const { release } = this.arrivals;
    const { walls, changeovers } = this.problem.model;
    return release[0] === release[release.length - 1] && walls.length === 0 && !changeovers;
  }

  /** `jobs`, which are in order of arrival, with the walls from their first release up to `until`. Cost: linear. */
  windows(jobs: Int32Array, deadlines: Float64Array, until: number): Windows {
    const { model, size: wallNames } = this.problem;
    const { walls } = model;
    const lengths = this.problem.model.duration;
    let wall = countBelow(walls, model.release[jobs[0]] + 1);
    const lastWall = Math.max(wall, countBelow(walls, until));
    const size = jobs.length + lastWall - wall;
    const name = new Int32Array(size);
    const release = new Float64Array(size);
    const duration = new Float64Array(size);
    const deadline = new Float64Array(size);
    for (let item = 0, next = 0; item < size; item++) {
      if (wall < lastWall && (next === jobs.length || walls[wall] <= model.release[jobs[next]])) {
        release[item] = deadline[item] = walls[wall];
        name[item] = wallNames + wall++;
        continue;
      }
      const job = (name[item] = jobs[next++]);
      release[item] = model.release[job];
      duration[item] = lengths[job];
      deadline[item] = deadlines[job];
    }
    return { size, name, release, duration, deadline, links: model.precedence && this.link(name, model.precedence) };
  }

  /** The jobs among `items`, in that order. */
  jobsOf({ name }: Windows, items: Int32Array): Int32Array {
    const { size } = this.problem;
    const jobs = new Int32Array(items.length);
    let count = 0;
    for (let position = 0; position < items.length; position++) {
      if (name[items[position]] < size) jobs[count++] = name[items[position]];
    }
    return count === jobs.length ? jobs : jobs.subarray(0, count);
  }

  private link(name: Int32Array, precedence: Precedence): Windows['links'] {
    const { itemOf } = this;
    const first = new Int32Array(name.length + 1);
    const items: number[] = [];
    name.forEach((job, item) => {
      if (job < itemOf.length) {
        itemOf[job] = item;
        for (let arc = precedence.first[job]; arc < precedence.first[job + 1]; arc++) {
          if (itemOf[precedence.before[arc]] >= 0) items.push(itemOf[precedence.before[arc]]);
        }
      }
      first[item + 1] = items.length;
    });
    for (const job of name) if (job < itemOf.length) itemOf[job] = -1;
    if (items.length === 0) return null;
    const before = { first, items: Int32Array.from(items) };
    return [before, reverse(before)];
  }
}

/** Each job's predecessors, then its successors, by the jobs' own indexes. Null if there are none at all. */
export function jobLinks({ model: { precedence } }: Problem): Windows['links'] {
  const before = precedence && { first: precedence.first, items: precedence.before };
  return before && [before, reverse(before)];
}

function reverse({ first, items }: Links): Links {
  const reversed = { first: new Int32Array(first.length), items: new Int32Array(items.length) };
  for (const item of items) reversed.first[item + 1]++;
  for (let item = 1; item < first.length; item++) reversed.first[item] += reversed.first[item - 1];
  const next = reversed.first.slice();
  for (let item = 0; item + 1 < first.length; item++) {
    for (let arc = first[item]; arc < first[item + 1]; arc++) reversed.items[next[items[arc]]++] = item;
  }
  return reversed;
}

/** The least power of two that is at least `size`: the leaves of a tree over that many items. */
export function leavesFor(size: number): number {
  return size <= 1 ? 1 : 2 ** (32 - Math.clz32(size - 1));
}
