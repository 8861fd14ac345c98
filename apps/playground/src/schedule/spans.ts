import { type Interval, toTicks, toTime } from '@duefront/core';
import { countBelow } from '@duefront/core/internal';
import type { Subject } from './subject';

/** How many jobs to show on each side, for context. */
const NEIGHBOURS = 8;

function around({ jobs: { instance }, schedule: { start, end } }: Subject, first: number, last: number): Interval {
  // With machines, the job that starts last need not end last.
  const ends = end.subarray(first, last + NEIGHBOURS + 1);
  return {
    from: toTime(instance, start[Math.max(0, first - NEIGHBOURS)]),
    to: toTime(
      instance,
      ends.reduce((latest, time) => Math.max(latest, time), end[0]),
    ),
  };
}

/** When the jobs that force the lateness run. */
export function blamedSpan(subject: Subject): Interval {
  const { order } = subject.schedule;
  const blamed = new Set(subject.blame?.jobs);
  const isBlamed = (job: number): boolean => blamed.has(job);
  return around(subject, order.findIndex(isBlamed), order.findLastIndex(isBlamed));
}

/** When a job runs; undefined if the schedule lacks it, or if it has a row in this view and runs there. */
export function spanToFind(subject: Subject, job: number, view: Interval, hasRow: boolean): Interval | undefined {
  const { order, start, end } = subject.schedule;
  const position = order.indexOf(job);
  if (position < 0) return undefined;
  const [from, to] = [start[position], end[position]].map((ticks) => toTime(subject.jobs.instance, ticks));
  return hasRow && to > view.from && from < view.to ? undefined : around(subject, position, position);
}

/** When the first job that moved runs, from the time `after` on; past the last, it starts again. */
export function nextMoveSpan(subject: Subject, after: number): Interval {
  const { order, start } = subject.schedule;
  const moved = new Set(subject.plan?.moved?.jobs);
  const first = countBelow(start, toTicks(subject.jobs.instance, after));
  const ahead = order.findIndex((job, position) => position >= first && moved.has(job));
  const position = ahead >= 0 ? ahead : order.findIndex((job) => moved.has(job));
  return around(subject, position, position);
}
