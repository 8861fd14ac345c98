import { changeoverTime, earliestFit, RankSet, sortedIndexes } from '@duefront/core/internal';
import { jobLinks, type WindowBuilder } from '../relaxation/windows';

/** At a change of family, this many of the most urgent ready jobs are compared. */
const CANDIDATES = 200;

/** How far batching may depart from the order of urgency. */
export interface Batching {
  /** A run goes on while its family has a ready job that is due within this long of the most urgent one. */
  readonly lookAhead: number;
  /** At a change, a tick of changeover counts as this many ticks of urgency. */
  readonly aversion: number;
}

/**
 * Schrage's rule for families: the machine stays with its family for as long as `batching` allows, and then changes to the
 * ready job that is best in urgency and changeover together. `due` is by job, in whole ticks. The order respects the
 * precedence, and may miss hard deadlines. Cost: near-linear.
 */
export function batchedOrder({ problem, arrivals }: WindowBuilder, due: Float64Array, batching: Batching): Int32Array {
  const { size, model } = problem;
  const { release, duration, walls, precedence } = model;
  const changeovers = model.changeovers!;
  const { family } = changeovers;
  const byDue = sortedIndexes(due);
  const byFamily = sortedIndexes(Float64Array.from(byDue, (job) => family[job])).map((rank) => byDue[rank]);
  const [dueRank, familyRank, firstRank] = [size, size, changeovers.names.length].map(
    (length) => new Int32Array(length),
  );
  for (let rank = size - 1; rank >= 0; rank--) {
    dueRank[byDue[rank]] = familyRank[byFamily[rank]] = firstRank[family[byFamily[rank]]] = rank;
  }
  const [urgent, grouped] = [new RankSet(size), new RankSet(size)];
  const successors = jobLinks(problem)?.[1];
  const waiting = new Int32Array(size).map((_, job) =>
    precedence ? precedence.first[job + 1] - precedence.first[job] : 0,
  );
  const free = (job: number): void => {
    if (waiting[job]-- > 0) return;
    urgent.add(dueRank[job]);
    grouped.add(familyRank[job]);
  };
  const choose = (current: number, first: number): number => {
    const next: number | undefined = byFamily[grouped.next(firstRank[current] ?? 0)];
    if (family[next] === current && due[next] <= due[first] + batching.lookAhead) return next;
    let [best, least] = [first, Infinity];
    for (let job = first, left = CANDIDATES; left > 0 && due[job] < least; left--) {
      const score = due[job] + batching.aversion * changeoverTime(changeovers, current, job);
      if (score < least && (family[job] !== current || job === first)) [best, least] = [job, score];
      job = byDue[dueRank[job] + 1 < size ? urgent.next(dueRank[job] + 1) : size];
    }
    return best;
  };

  const order = new Int32Array(size);
  let time = changeovers.from;
  for (let position = 0, arrived = 0, current = changeovers.start; position < size;) {
    while (arrived < size && arrivals.release[arrived] <= time) free(arrivals.job[arrived++]);
    const first: number | undefined = byDue[urgent.next(0)];
    if (first === undefined) {
      time = arrivals.release[arrived];
      continue;
    }
    const job = (order[position++] = choose(current, first));
    urgent.delete(dueRank[job]);
    grouped.delete(familyRank[job]);
    time = earliestFit(walls, Math.max(time + changeoverTime(changeovers, current, job), release[job]), duration[job]);
    time += duration[job];
    current = family[job];
    for (let arc = successors?.first[job] ?? 0; successors && arc < successors.first[job + 1]; arc++)
      free(successors.items[arc]);
  }
  return order;
}
