import type { Interval } from '../time/interval';
import type { Criteria } from '../criteria/trade-off';
import { deadlinesFor, type Problem } from '../problem/model';
import { RankSet } from './rank-set';
import { rankByDue, sortByRelease } from './ranking';

/** The least maximum lateness if jobs could be interrupted, and the window that forces it. */
export interface PreemptiveBound {
  /** -Infinity if no job has a due date. */
  readonly maxLateness: number;
  /** The jobs released at `from` or later and due by `to` take `to - from + maxLateness` in all. */
  readonly from: number;
  readonly to: number;
}

/**
 * A lower bound on the maximum lateness of every schedule. Given deadlines for `due`, a positive bound means that
 * they cannot be met. Cost: near-linear. Reference: Horn (1974), the preemptive earliest-due-date rule.
 */
export function preemptiveBound(release: Float64Array, duration: Float64Array, due: Float64Array): PreemptiveBound {
  const size = release.length;
  const arrivals = sortByRelease(release);
  const ranking = rankByDue(arrivals, due);
  const left = new Float64Array(size);
  const ready = new RankSet(size);
  let time = -Infinity;
  let maxLateness = -Infinity;
  let to = Infinity;
  for (let done = 0, arrived = 0; done < size;) {
    if (arrived === done) time = Math.max(time, arrivals.release[arrived]);
    for (; arrived < size && arrivals.release[arrived] <= time; arrived++) {
      ready.add(ranking.rank[arrived]);
      left[ranking.rank[arrived]] = duration[arrivals.job[arrived]];
    }
    const running = ready.next(0);
    const run = Math.min(left[running], arrived < size ? arrivals.release[arrived] - time : Infinity);
    time += run;
    left[running] -= run;
    if (left[running] > 0) continue;
    ready.delete(running);
    done++;
    if (time - ranking.due[running] <= maxLateness) continue;
    to = ranking.due[running];
    maxLateness = time - to;
  }
  let from = Infinity;
  for (let arrival = size - 1, work = 0; arrival >= 0 && from === Infinity; arrival--) {
    if (due[arrivals.job[arrival]] > to) continue;
    work += duration[arrivals.job[arrival]];
    if (arrivals.release[arrival] + work - to === maxLateness) from = arrivals.release[arrival];
  }
  return { maxLateness, from, to };
}

/**
 * The window of working time with the most excess work under `limits`, and the jobs inside it, ascending. Undefined if
 * no window is overloaded. Cost: near-linear.
 */
export function overloadedWindow(problem: Problem, limits: Criteria): (Interval & { jobs: number[] }) | undefined {
  const { release, duration } = problem.model;
  const deadline = deadlinesFor(problem, limits);
  const { maxLateness: excess, from, to } = preemptiveBound(release, duration, deadline);
  if (excess <= 0) return undefined;
  return { from, to, jobs: Array.from(release.keys()).filter((job) => release[job] >= from && deadline[job] <= to) };
}
