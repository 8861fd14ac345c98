import { type Criterion, NO_LIMITS, sortedIndexes, type Values } from '@duefront/core/internal';
import { JobCosts } from '../job-costs';
import type { Archive } from '../portfolio/archive';
import type { Coroutine } from '../portfolio/coroutine';
import { ThetaTree } from './theta-tree';
import type { WindowBuilder } from './windows';

const LEVELS = 24;

/** Gives the archive `overdueWorkBound`, if `criterion` is a tardiness. */
export function* boundTardiness(builder: WindowBuilder, archive: Archive<Values>, criterion: Criterion): Coroutine {
  if (!criterion.name.endsWith('tardiness')) return;
  const least = yield* overdueWorkBound(builder, new JobCosts(builder.problem, [[criterion, 1]]));
  archive.refute({ ...NO_LIMITS, [criterion.field]: least - 1 });
}

/**
 * A bound on tardiness, plain or weighted, for lists of any length. At each time, the jobs that are due by then have at
 * least some work left, even if they may be interrupted. A tick of overdue work costs its job's weight over its duration.
 * So for each of a few levels of that ratio, the jobs at or above it pay the step from the level below on all their
 * overdue work. Cost: O(n log n).
 */
export function* overdueWorkBound({ problem, arrivals }: WindowBuilder, { onTime, rate }: JobCosts): Coroutine<number> {
  const { release, job } = arrivals;
  const duration = release.map((_, at) => problem.model.duration[job[at]]);
  // A job that is due before its release has no work until then.
  const due = release.map((time, at) => Math.max(time, onTime[job[at]]));
  const ratio = duration.map((length, at) => (length > 0 && due[at] < Infinity ? rate[job[at]] / length : 0));
  const ascending = ratio.toSorted();
  const byDue = sortedIndexes(due);
  const tree = new ThetaTree(release);
  let [bound, below] = [0, 0];
  for (let part = 0; part < LEVELS; part++) {
    const level = ascending[Math.floor((part * ascending.length) / LEVELS)];
    if (level === below) continue;
    tree.clear();
    for (let place = 0; place < byDue.length && due[byDue[place]] < Infinity; place++) {
      const at = byDue[place];
      if (ratio[at] >= level) tree.set(at, duration[at]);
      const left = Math.max(0, tree.end - due[at]);
      const span = Math.min(left, (due[byDue[place + 1]] ?? Infinity) - due[at]);
      bound += (level - below) * span * (left - span / 2);
      if (place % 8192 === 8191) yield 40_000;
    }
    below = level;
    yield 50 + 5 * (byDue.length % 8192);
  }
  return Math.ceil(bound * (1 - 1e-9));
}
