import type { Criteria, Problem } from '@duefront/core';
import { countBelow, deadlinesFor, Timeline } from '@duefront/core/internal';
import { branchAndBound, type SearchLimits } from './carlier';
import type { Coroutine } from '../portfolio/coroutine';
import type { Tree } from './proof-tree';
import type { WindowBuilder } from '../relaxation/windows';

/** Stretches are joined until they have this many jobs, since each costs a little to set up. */
const SHORTEST_STRETCH = 48;

export type Answer =
  | { readonly is: 'met'; readonly order: Int32Array }
  /** The jobs of `blamed` cannot all keep the windows that they have in the whole problem. */
  | { readonly is: 'refuted'; readonly blamed: Int32Array; readonly tree: Tree | null }
  | { readonly is: 'unknown' };

/**
 * Decides whether some schedule meets `limits`, one stretch of time after another; `effort` is for each stretch.
 *
 * A stretch ends where its jobs could be done before the next is released. If they cannot meet the limits, nothing can.
 * If they can and do end by then, the rest is independent of them. Otherwise the stretch is doubled and solved again.
 */
export function decide(builder: WindowBuilder, limits: Criteria, effort: SearchLimits): Coroutine<Answer> {
  return meetDeadlines(builder, deadlinesFor(builder.problem, limits), effort);
}

/** The same for any deadlines in working time that leave room for each job's successors. */
export function* meetDeadlines(
  builder: WindowBuilder,
  deadlines: Float64Array,
  effort: SearchLimits,
): Coroutine<Answer> {
  const { problem } = builder;
  const { release, walls } = problem.model;
  const { order, count } = boundedFirst(builder.arrivals.job, deadlines);
  yield 100 + 2 * problem.size;
  let unknown = false;
  for (let from = 0, least = SHORTEST_STRETCH; from < count;) {
    const { to, end } = stretchFrom(problem, order, from, least, count);
    const jobs = order.subarray(from, to);
    // Deadlines may lie years away, so walls are left out past a generous guess at the end, which doubles with `least`.
    const guess = end + (end - release[jobs[0]] + 1) * Math.max(1, least / jobs.length);
    const until = Math.min(guess, latestOf(jobs, deadlines));
    const windows = builder.windows(jobs, deadlines, until);
    const verdict = yield* branchAndBound(windows, effort);
    if (verdict.is === 'refuted') {
      const blamed = windows.name.filter((name, item) => verdict.blamed[item] === 1 && name < problem.size);
      return { is: 'refuted', blamed, tree: verdict.tree };
    }
    if (verdict.is === 'unknown') unknown = true;
    else if (!unknown) {
      const sequence = builder.jobsOf(windows, verdict.items);
      const free = Math.min(to < count ? release[order[to]] : Infinity, walls[countBelow(walls, until)] ?? Infinity);
      if (workingEnd(problem, sequence) > free) {
        least = 2 * Math.max(least, jobs.length);
        continue;
      }
      jobs.set(sequence);
    }
    from = to;
    least = SHORTEST_STRETCH;
  }
  return unknown ? { is: 'unknown' } : { is: 'met', order };
}

/** Moves the jobs with no deadline to the end, where they harm nothing: their successors have none either. */
function boundedFirst(arrivals: Int32Array, deadlines: Float64Array): { order: Int32Array; count: number } {
  const order = new Int32Array(arrivals.length);
  let count = 0;
  let back = order.length;
  for (let place = 0; place < arrivals.length; place++) {
    order[deadlines[arrivals[place]] < Infinity ? count++ : --back] = arrivals[place];
  }
  order.subarray(count).reverse();
  return { order, count };
}

/** The shortest stretch order[from, to) of at least `least` jobs, within the first `count`, and its earliest end. */
function stretchFrom(
  { model }: Problem,
  order: Int32Array,
  from: number,
  least: number,
  count: number,
): { to: number; end: number } {
  let end = -Infinity;
  let to = from;
  for (; to < count && (end > model.release[order[to]] || to - from < least); to++) {
    end = Math.max(end, model.release[order[to]]) + model.duration[order[to]];
  }
  return { to, end };
}

function latestOf(jobs: Int32Array, deadlines: Float64Array): number {
  let latest = -Infinity;
  for (let place = 0; place < jobs.length; place++) latest = Math.max(latest, deadlines[jobs[place]]);
  return latest;
}

/** The working time by which `sequence` is done. */
function workingEnd({ model }: Problem, sequence: Int32Array): number {
  const timeline = new Timeline(model);
  for (let position = 0; position < sequence.length; position++) timeline.place(sequence[position]);
  return timeline.free;
}
