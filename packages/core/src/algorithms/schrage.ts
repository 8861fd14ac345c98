import { earliestFit } from '../time/calendar';
import { checkInstance } from '../errors/guards';
import { listOrder } from '../machines/list-scheduling';
import { deadlinesFor, type Problem } from '../problem/model';
import { RankSet } from './rank-set';
import { byRank, jobsOfRanks, rankByDue, sortByRelease, type SortedJobs } from './ranking';

/**
 * Schrage's rule, the plain earliest-due-date plan: whenever the machine is free, start the released job that is due
 * first; ties go to the earlier release. Returns the order, which respects the precedence. With machines it is the same
 * rule for whichever is free first, and `timetable` gives each job its machine.
 *
 * On one machine without rules its makespan is the least possible, and its maximum lateness is less than the longest duration above
 * the least possible. A hard deadline counts as a due date here, and may be missed.
 * Cost: near-linear. Reference: Schrage (1970).
 */
export function schrageOrder(problem: Problem): Int32Array {
  checkInstance(problem);
  const sorted = sortForSchrage(problem);
  if (problem.model.shop)
    return listOrder(
      problem,
      sorted.ranking.arrival.map((arrival) => sorted.arrivals.job[arrival]),
    );
  return jobsOfRanks(schrageRanks(sorted, byRank(problem.model.duration, sorted), problem.model.walls), sorted);
}

/** The same as ranks. `duration` is by rank: looked up in the loop, each of those reads would wait for the one before. */
export function schrageRanks(
  { arrivals, ranking: { rank } }: SortedJobs,
  duration: Float64Array,
  walls: Float64Array,
): Int32Array {
  const size = rank.length;
  const ready = new RankSet(size);
  const order = new Int32Array(size);
  let time = -Infinity;
  // Invariant: `ready` holds the ranks of the first `arrived` arrivals that are not yet placed.
  for (let position = 0, arrived = 0; position < size; position++) {
    if (arrived === position) time = Math.max(time, arrivals.release[arrived]);
    while (arrived < size && arrivals.release[arrived] <= time) ready.add(rank[arrived++]);
    const chosen = ready.next(0);
    ready.delete(chosen);
    order[position] = chosen;
    time = earliestFit(walls, time, duration[chosen]) + duration[chosen];
  }
  return order;
}

/** The jobs by earliest start, and by the due dates that the rules leave them. */
export function sortForSchrage(problem: Problem): SortedJobs {
  const { model } = problem;
  const due = model.plain ? model.due : deadlinesFor(problem, { maxLateness: 0, makespan: Infinity });
  const arrivals = sortByRelease(model.release, model.precedence?.order);
  return { arrivals, ranking: rankByDue(arrivals, due) };
}
