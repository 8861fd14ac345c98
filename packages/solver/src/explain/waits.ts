import { type Instance, type Timetable, toLateness, toTime, type WaitReason } from '@duefront/core';
import { changeoverTime, familyBefore, Timeline, type Wait } from '@duefront/core/internal';

/** Starts the job that was passed over instead, and follows the delay until it does harm or has died away. */
export function explainWait(instance: Instance, table: Timetable, wait: Wait, positionOf: Int32Array): WaitReason {
  const { from, to, position, passedOver } = wait;
  const { model } = instance;
  const left = positionOf[passedOver];
  let timeline = Timeline.before(model, table, position);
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
    if (missesDeadline || lateness > table.maxLateness) break;
    if (end > table.end[place]) continue;
    if (!model.changeovers || place > left) break;
    // The delay has died away, but the job after the one that was moved has another changeover now.
    timeline = Timeline.before(model, table, left);
    place = left;
  }
  const added = addedChangeover(instance, table.order, position, left);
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
      ...(added > 0 && { addsChangeover: toTime(instance, added) }),
    },
  };
}

/** The changeover time that is added if the job at the position `from` moves forward to `to`. */
function addedChangeover({ rules: { changeovers } }: Instance, order: Int32Array, to: number, from: number): number {
  if (!changeovers || from === to) return 0;
  /** The changeover for the job at `position`, if it follows the one at `previous`. */
  const time = (previous: number, position: number): number =>
    position < order.length
      ? changeoverTime(changeovers, familyBefore(changeovers, order, previous + 1), order[position])
      : 0;
  const before = time(to - 1, to) + time(from - 1, from) + time(from, from + 1);
  return time(to - 1, from) + time(from, to) + time(from - 1, from + 1) - before;
}
