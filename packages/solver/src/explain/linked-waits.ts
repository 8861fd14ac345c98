import { type Instance, type Timetable, timetableOf, toLateness, toTime, type WaitReason } from '@duefront/core';
import { breaksRule, CRITERIA, deliberateWaits, lanesOf, measure, solutionIn } from '@duefront/core/internal';

/** Jobs to time for all waits together. Past it, the later waits go unexplained. */
const WORK = 1_000_000;
const LEAST_WAITS = 10;

/**
 * The deliberate waits of a shop with precedence. Starting the job that was passed over can delay any machine, so the whole
 * schedule is timed again for each. That job was ready before the awaited one started, so this makes no cycle.
 */
export function explainLinkedWaits(instance: Instance, table: Timetable): WaitReason[] {
  const { sequences } = solutionIn(instance, table);
  const waits = lanesOf(instance, table).flatMap((lane, machine) =>
    deliberateWaits(lane.instance, lane.table).map((wait) => ({ ...wait, machine, name: lane.name })),
  );
  const first = waits.sort((a, b) => a.from - b.from).slice(0, Math.max(LEAST_WAITS, WORK / instance.size));
  return first.map(({ from, to, position, passedOver, machine, name }) => {
    const jobs = sequences[machine];
    const moved = jobs.slice().copyWithin(position + 1, position, passedOver);
    moved[position] = jobs[passedOver];
    const changed = timetableOf(instance, { sequences: sequences.with(machine, moved) });
    return {
      from: toTime(instance, from),
      to: toTime(instance, to),
      waitsFor: jobs[position],
      ...(name !== undefined && { machine: name }),
      passedOver: jobs[passedOver],
      otherwise: harmOf(instance, table, changed, jobs[position]),
    };
  });
}

/** The first job that breaks a rule in `changed`; failing that the latest of those that end later, or else `awaited`. */
function harmOf(instance: Instance, table: Timetable, changed: Timetable, awaited: number): WaitReason['otherwise'] {
  const { due } = instance.model;
  const oldEnd = new Float64Array(instance.size);
  table.order.forEach((job, position) => (oldEnd[job] = table.end[position]));
  let worst = { index: awaited, lateness: -Infinity, missesDeadline: false };
  for (const [position, index] of changed.order.entries()) {
    const end = changed.end[position];
    if (end <= oldEnd[index]) continue;
    const missesDeadline = breaksRule(instance.rules, index, changed.start[position], end);
    if (missesDeadline || end - due[index] > worst.lateness)
      worst = { index, lateness: end - due[index], missesDeadline };
    if (missesDeadline) break;
  }
  const endsLater = changed.makespan > table.makespan;
  const addsTardiness =
    !endsLater && !worst.missesDeadline && worst.lateness > 0 && worst.lateness <= table.maxLateness;
  const [before, after] = [table, changed].map((one) => measure(instance, [CRITERIA.changeover], one).totalChangeover!);
  return {
    ...worst,
    lateness: toLateness(instance, worst.lateness),
    ...(endsLater && { endsLater }),
    ...(addsTardiness && { addsTardiness }),
    ...(after > before && { addsChangeover: toTime(instance, after - before) }),
  };
}
