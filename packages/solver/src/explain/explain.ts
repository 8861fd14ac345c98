import {
  type Explanation,
  type Front,
  InputError,
  type Instance,
  type Timetable,
  timetable,
  toLateness,
  toTime,
  type WaitReason,
} from '@duefront/core';
import {
  checkOptions,
  deliberateWaits,
  earliestFit,
  endOnClock,
  toGoal,
  type Wait,
  workingTime,
} from '@duefront/core/internal';
import { decide, shrinkConflict } from './conflict';
import { openSession, type Session } from '../run/session';
import { RUN_RULES, type RunOptions } from '../run/options';

/**
 * Why the point at `index` of a front, from 0, cannot be less late, and why its machine waits when it does.
 * Cost: about that of proving the point again.
 */
export async function explainPoint(front: Front, index: number, options: RunOptions = {}): Promise<Explanation> {
  checkOptions(options, RUN_RULES);
  if (!(index in front.points)) {
    const problem = `the front has ${front.points.length} points, and none at index ${index}`;
    throw new InputError('no-such-point', problem, 'Count the points from 0');
  }
  return explain(await openSession(front.instance, options), front, index);
}

export async function explain(session: Session, front: Front, index: number): Promise<Explanation> {
  const { instance, points, request } = front;
  const table = timetable(instance, points[index].order());
  const waits = deliberateWaits(instance, table).map((wait) => describeWait(instance, table, wait));
  if (table.maxLateness === -Infinity || !points[index].proved) return { waits };

  // The strongest true statement first: at any finish time, then by the one asked for, then by this schedule's own.
  const isLast = index === points.length - 1;
  const finishes = new Set([
    ...(isLast ? [Infinity, toGoal(instance, { finishBy: request.finishBy }).makespan] : []),
    table.makespan,
  ]);
  for (const makespan of finishes) {
    const limits = { maxLateness: table.maxLateness - 1, makespan };
    const { conflict } = await decide(session, instance, limits, Infinity);
    if (!conflict) continue;
    const cap = makespan === Infinity ? {} : { finishBy: toTime(instance, makespan) };
    return { conflict: await shrinkConflict(session, instance, limits, conflict), ...cap, waits };
  }
  return { waits };
}

/** Starts the job that was passed over instead, and follows the delay until it does harm or has died away. */
function describeWait(instance: Instance, table: Timetable, { from, to, position, passedOver }: Wait): WaitReason {
  const { jobs, model, rules } = instance;
  let free = workingTime(rules.calendar, from) + jobs.duration[passedOver];
  let worst = { index: table.order[position], lateness: -Infinity, missesDeadline: false };
  let endsLater = false;
  for (let place = position; place < instance.size; place++) {
    const index = table.order[place];
    if (index === passedOver) continue;
    free = earliestFit(model.walls, Math.max(free, model.release[index]), jobs.duration[index]) + jobs.duration[index];
    const end = endOnClock(rules.calendar, free);
    const lateness = Math.max(end, table.end[place]) - model.due[index];
    const missesDeadline = end > (rules.deadline?.[index] ?? Infinity);
    endsLater ||= end > table.makespan;
    if (lateness > worst.lateness || missesDeadline) worst = { index, lateness, missesDeadline };
    if (missesDeadline || lateness > table.maxLateness || end <= table.end[place]) break;
  }
  return {
    from: toTime(instance, from),
    to: toTime(instance, to),
    waitsFor: table.order[position],
    passedOver,
    otherwise: { ...worst, lateness: toLateness(instance, worst.lateness), ...(endsLater && { endsLater }) },
  };
}
