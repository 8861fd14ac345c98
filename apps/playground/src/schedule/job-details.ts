import { jobAt, scheduledJob, toTime } from '@duefront/core';
import { ruleColumns } from '@duefront/io';
import type { Details } from '../chart/tooltip';
import type { Subject } from './subject';

export function jobDetails({ jobs: { instance, clock }, plan }: Subject, job: number): Details {
  const { id, release, duration, due, after, family } = jobAt(instance, job);
  const run = plan && scheduledJob(instance, plan.timetable, plan.timetable.order.indexOf(job));
  const facts: [string, string][] = [];
  if (family !== undefined && family !== id) facts.push(['Family', family]);
  if (run?.changeover) facts.push(['Changeover', clock.duration(run.changeover)]);
  if (run) facts.push(['Starts', clock.time(run.start)], ['Ends', clock.time(run.end)]);
  if (run?.pieces) facts.push(['Pieces', String(run.pieces.length)]);
  facts.push(['Takes', clock.duration(duration)], ['Released', clock.time(release)]);
  if (due !== null) facts.push(['Due', clock.limit(due)]);
  for (const { label, kind, ticks } of ruleColumns(instance)) {
    const isMoved = ticks !== instance.model.due || ticks[job] !== instance.jobs.due[job];
    const write = kind === 'end' ? clock.limit : clock.time;
    if (ticks[job] < Infinity && isMoved) facts.push([label, write(toTime(instance, ticks[job]))]);
  }
  if (after.length > 0) facts.push(['After', after.slice(0, 3).join(', ') + (after.length > 3 ? ', …' : '')]);
  if (run && run.lateness !== null) facts.push(['Lateness', clock.duration(run.lateness)]);
  return { title: id, facts };
}
