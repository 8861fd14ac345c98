import { type Instance, type Timetable, toLateness, toTime, type WaitReason } from '@duefront/core';
import { Timeline, type Wait, workingTime } from '@duefront/core/internal';

/** Starts the job that was passed over instead, and follows the delay until it does harm or has died away. */
export function explainWait(instance: Instance, table: Timetable, wait: Wait): WaitReason {
  const { from, to, position, passedOver } = wait;
  const { model } = instance;
  const timeline = new Timeline(model, workingTime(model.calendar, from));
  timeline.place(passedOver);
  let worst = { index: table.order[position], lateness: -Infinity, missesDeadline: false };
  let endsLater = false;
  let tardier: typeof worst | undefined;
  for (let place = position; place < instance.size; place++) {
    const index = table.order[place];
    if (index === passedOver) continue;
    timeline.place(index);
    const { end } = timeline;
    const lateness = Math.max(end, table.end[place]) - model.due[index];
    const missesDeadline = end > (model.deadline?.[index] ?? Infinity);
    endsLater ||= end > table.makespan;
    if (lateness > worst.lateness || missesDeadline) worst = { index, lateness, missesDeadline };
    if (lateness > 0 && end > table.end[place]) tardier ??= { index, lateness, missesDeadline };
    if (missesDeadline || lateness > table.maxLateness || end <= table.end[place]) break;
  }
  const addsTardiness =
    !endsLater && !worst.missesDeadline && worst.lateness <= table.maxLateness && tardier !== undefined;
  if (addsTardiness) worst = tardier!;
  return {
    from: toTime(instance, from),
    to: toTime(instance, to),
    waitsFor: table.order[position],
    passedOver,
    otherwise: {
      ...worst,
      lateness: toLateness(instance, worst.lateness),
      ...(endsLater && { endsLater }),
      ...(addsTardiness && { addsTardiness }),
    },
  };
}
