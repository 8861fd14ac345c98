import { MinHeap } from '../algorithms/min-heap';
import { RankSet } from '../algorithms/rank-set';
import type { Problem } from '../problem/model';
import { successorsOf } from '../problem/precedence';
import { ShopTimeline } from './shop-timeline';

/**
 * List scheduling: whenever a machine is free, take the first job of `byPriority` that is ready and may run there. That job
 * goes to the machine where it ends first. Returns the jobs in the order taken, for `timetable`.
 * Requires a problem with a shop. Cost: O(n · machines). Reference: Graham (1966).
 */
export function listOrder(problem: Problem, byPriority: Int32Array): Int32Array {
  const { size, model } = problem;
  const { precedence } = model;
  const { machines, sets, setOf, ready } = model.shop!;
  const timeline = new ShopTimeline(problem);
  const rank = new Int32Array(size);
  byPriority.forEach((job, place) => (rank[job] = place));
  const successors = precedence && successorsOf(precedence);
  const waiting = precedence?.first.slice(1).map((end, job) => end - precedence.first[job]);
  /** Jobs that wait for no other job, by the time at which they are ready. */
  const arriving = new MinHeap(size);
  for (let job = 0; job < size; job++) if (!waiting?.[job]) arriving.push(job, ready[job]);
  // Each machine has a queue of the ready jobs that name it. Those that can run anywhere share one more.
  const anywhere = Int32Array.of(machines.length);
  const queuesOf = sets.map((set) => (set.length === machines.length ? anywhere : set));
  const queues = Array.from({ length: machines.length + 1 }, () => new RankSet(size));
  const queued = new Int32Array(machines.length + 1);
  const order = new Int32Array(size);
  for (let count = 0, now = -Infinity; count < size;) {
    let next = -1;
    for (let machine = 0; machine < machines.length; machine++) {
      const hasWork = queued[machine] + queued[machines.length] > 0;
      if (hasWork && (next < 0 || timeline.free[machine] < timeline.free[next])) next = machine;
    }
    if (next < 0 || arriving.leastKey() <= Math.max(now, timeline.free[next])) {
      now = Math.max(now, arriving.leastKey());
      const job = arriving.pop();
      for (const queue of queuesOf[setOf[job]]) {
        queues[queue].add(rank[job]);
        queued[queue]++;
      }
      continue;
    }
    // An empty queue gives -1, which is the largest number without a sign.
    const job = (order[count++] =
      byPriority[Math.min(queues[next].next(0) >>> 0, queues[machines.length].next(0) >>> 0)]);
    for (const queue of queuesOf[setOf[job]]) {
      queues[queue].delete(rank[job]);
      queued[queue]--;
    }
    timeline.place(job, timeline.bestMachine(job));
    if (!successors || !waiting) continue;
    for (let arc = successors.first[job]; arc < successors.first[job + 1]; arc++) {
      const later = successors.after[arc];
      if (--waiting[later] === 0) arriving.push(later, timeline.ready(later));
    }
  }
  return order;
}
