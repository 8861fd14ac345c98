import { jobAt, scheduledJob, toTime } from '@duefront/core';
import type { Details } from '../chart/tooltip';
import type { Subject } from './subject';

export function jobDetails({ jobs: { instance, clock }, plan }: Subject, job: number): Details {
  const { id, release, duration, due, deadline, after } = jobAt(instance, job);
  const run = plan && scheduledJob(instance, plan.timetable, plan.timetable.order.indexOf(job));
  const facts: [string, string][] = [];
  if (run) facts.push(['Starts', clock.time(run.start)], ['Ends', clock.time(run.end)]);
  if (run?.pieces) facts.push(['Pieces', String(run.pieces.length)]);
  facts.push(['Takes', clock.duration(duration)], ['Released', clock.time(release)]);
  if (due !== null) facts.push(['Due', clock.limit(due)]);
  const counted = toTime(instance, instance.model.due[job]);
  if (due !== null && counted !== due) facts.push(['Late only after', clock.limit(counted)]);
  if (deadline !== null) facts.push(['Hard deadline', clock.limit(deadline)]);
  if (after.length > 0) facts.push(['After', after.slice(0, 3).join(', ') + (after.length > 3 ? ', …' : '')]);
  if (run && run.lateness !== null) facts.push(['Lateness', clock.duration(run.lateness)]);
  return { title: id, facts };
}
