import { type Instance, selectJobs } from '@duefront/core';
import { goalWithin, sortedIndexes } from '@duefront/core/internal';
import { finish } from '../bound-solver';
import { EpsilonConstraint } from '../epsilon-constraint';
import { type Layout, Sweep } from './sweep';

/** The bottleneck takes up to this share of the jobs, so that bisecting on it costs about one bound on them all. */
const SHARE = 1 / 16;
/** Below this many jobs, bounds on them all are cheap enough. */
const SMALLEST = 1000;
/** How many jobs are taken on either side of a run. */
const MARGIN = 3;
/** One position in this many is sampled, to find how late the latest share of them are. */
const STRIDE = 31;

/**
 * A lower bound on the lateness: the optimum of the jobs that are latest in `layout`, each with the busy run of more
 * urgent jobs before it. It is usually the optimum of the whole. That matters under downtime, where a night lies between
 * one lateness and the next, and bisecting on all jobs would take some twenty bounds.
 */
export function bottleneckBound(instance: Instance, layout: Layout): number {
  const { size } = instance;
  if (size < SMALLEST) return -Infinity;
  const taken = new Uint8Array(size);
  const jobs: number[] = [];
  for (const latest of latestPositions(layout.lateness)) {
    if (jobs.length >= size * SHARE) break;
    if (taken[latest]) continue;
    const first = Math.max(0, runStart(instance, layout, latest) - MARGIN);
    for (
      let position = Math.min(latest + MARGIN, size - 1);
      position >= first && jobs.length < size * SHARE;
      position--
    ) {
      if (!taken[position]) jobs.push(layout.order[position]);
      taken[position] = 1;
    }
  }
  const goal = goalWithin('lateness', { maxLateness: Infinity, makespan: Infinity });
  const sweep = new Sweep(selectJobs(instance, jobs));
  const outerLoop = new EpsilonConstraint(sweep, goal, { gallop: true, latenessBound: () => sweep.latenessBound() });
  finish(outerLoop.descend());
  return outerLoop.settled[0].maxLateness;
}

/** About the latest `SHARE` of the positions, the latest first. Sorting them all would cost a tenth of the solve. */
function latestPositions(lateness: Float64Array): Int32Array {
  const sample = new Float64Array(Math.floor(lateness.length / STRIDE)).map((_, place) => lateness[place * STRIDE]);
  const least = sample.sort()[Math.floor(sample.length * (1 - SHARE))];
  const positions: number[] = [];
  for (let position = 0; position < lateness.length; position++) {
    if (lateness[position] >= least) positions.push(position);
  }
  const earliness = new Float64Array(positions).map((position) => -lateness[position]);
  return sortedIndexes(earliness).map((place) => positions[place]);
}

/** Where the busy run up to `latest` begins: after a gap with room for a job, or once many of its jobs are less urgent. */
function runStart({ jobs, model }: Instance, { order, end }: Layout, latest: number): number {
  let first = latest;
  for (let lessUrgent = 0; first > 0; first--) {
    if (end[first] - end[first - 1] >= 2 * jobs.duration[0]) break;
    if (model.due[order[first - 1]] > model.due[order[latest]]) lessUrgent++;
    if (lessUrgent > MARGIN + (latest - first) / 4) break;
  }
  return first;
}
