// The usual rules of thumb, in their plain quadratic form: a baseline that shares no code with search.
import type { ShopJob } from './shops';

type Priority = (job: ShopJob, time: number) => number;

/** Whenever the machine is free, starts the released job with the least key. */
function dispatch(jobs: readonly ShopJob[], keyOf: Priority): number[] {
  const waiting = [...jobs.keys()].sort((a, b) => jobs[b].release - jobs[a].release);
  const ready: number[] = [];
  const order: number[] = [];
  for (let time = -Infinity; order.length < jobs.length;) {
    if (ready.length === 0) time = Math.max(time, jobs[waiting.at(-1)!].release);
    while (waiting.length > 0 && jobs[waiting.at(-1)!].release <= time) ready.push(waiting.pop()!);
    let [best, least] = [0, Infinity];
    for (let place = 0; place < ready.length; place++) {
      const key = keyOf(jobs[ready[place]], time);
      if (key < least) [best, least] = [place, key];
    }
    order.push(...ready.splice(best, 1));
    time += jobs[order[order.length - 1]].duration;
  }
  return order;
}

/** The jobs that Moore's rule lets be late: by due date, and at each miss the one with the most work for its `weight`. */
function mooreRejects(jobs: readonly ShopJob[], weight: (job: ShopJob) => number): Set<ShopJob> {
  const kept: ShopJob[] = [];
  const rejected = new Set<ShopJob>();
  let time = 0;
  for (const job of jobs.toSorted((a, b) => a.due - b.due)) {
    kept.push(job);
    for (time += job.duration; time > job.due;) {
      const worst = kept.reduce((one, other) =>
        other.duration / weight(other) > one.duration / weight(one) ? other : one,
      );
      kept.splice(kept.indexOf(worst), 1);
      rejected.add(worst);
      time -= worst.duration;
    }
  }
  return rejected;
}

/** The orders of EDD, and of WSPT, ATC and Moore with and without the weights. */
export function dispatchOrders(jobs: readonly ShopJob[]): number[][] {
  const meanDuration = jobs.reduce((total, { duration }) => total + duration, 0) / jobs.length;
  const rules = [({ weight }: ShopJob) => weight, () => 1].flatMap((weight): Priority[] => {
    const rejected = mooreRejects(jobs, weight);
    const apparentCost =
      (lookAhead: number): Priority =>
      (job, time) =>
        Math.log(job.duration / weight(job)) + Math.max(0, job.due - job.duration - time) / (lookAhead * meanDuration);
    const moore: Priority = (job, time) => job.due + (rejected.has(job) || time + job.duration > job.due ? 2 ** 40 : 0);
    return [(job) => job.duration / weight(job), apparentCost(1), apparentCost(2), apparentCost(4), moore];
  });
  return [({ due }: ShopJob) => due, ...rules].map((rule) => dispatch(jobs, rule));
}
