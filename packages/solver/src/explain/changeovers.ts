import { type ChangeoverReason, type Instance, type Timetable, toTime } from '@duefront/core';
import { changeoverAt, CRITERIA, familyBefore, measure, Timeline } from '@duefront/core/internal';

export const MOST_CHANGES = 50;
/** Positions to time for all changes together. Past it, the later ones go unexplained. */
const WORK = 20_000_000;

/** The positions [from, to) of jobs of one family. */
interface Run {
  readonly family: number;
  readonly from: number;
  to: number;
}

type Otherwise = NonNullable<ChangeoverReason['otherwise']>;

/** For the changes of family in a timetable: what would follow if the run that each begins joined another. Cost: linear for each. */
export function explainChangeovers(instance: Instance, table: Timetable): ChangeoverReason[] {
  const changeovers = instance.rules.changeovers!;
  const { order } = table;
  const runs: Run[] = [];
  order.forEach((job, from) => {
    if (runs.at(-1)?.family === changeovers.family[job]) runs[runs.length - 1].to++;
    else runs.push({ family: changeovers.family[job], from, to: from + 1 });
  });
  const count = Math.max(1, Math.min(MOST_CHANGES, Math.floor(WORK / instance.size)));
  const changes = runs.filter(
    ({ family, from }) =>
      family !== familyBefore(changeovers, order, from) && changeoverAt(changeovers, order, from) > 0,
  );
  return changes.slice(0, count).map((run) => {
    const next = runs.find(({ family, from }) => family === run.family && from > run.from);
    const previous = runs.findLast(({ family, from }) => family === run.family && from < run.from);
    const place = next ? next.from - (run.to - run.from) : previous?.to;
    return {
      index: order[run.from],
      from: changeovers.names[familyBefore(changeovers, order, run.from)] ?? null,
      to: changeovers.names[run.family],
      time: toTime(instance, changeoverAt(changeovers, order, run.from)),
      ...(place !== undefined && {
        otherwise: { joins: next ? 'next' : 'previous', ...outcomeOf(instance, table, movedTo(order, run, place)) },
      }),
    };
  });
}

function movedTo(order: Int32Array, { from, to }: Run, place: number): Int32Array {
  const moved = order.slice();
  if (place > from) moved.copyWithin(from, to, place + to - from);
  else moved.copyWithin(place + to - from, place, from);
  moved.set(order.subarray(from, to), place);
  return moved;
}

function outcomeOf(instance: Instance, table: Timetable, order: Int32Array): Omit<Otherwise, 'joins'> {
  const { model, size } = instance;
  const [before, after] = [table.order, order].map(
    (jobs) => measure(instance, [CRITERIA.changeover], { order: jobs, end: table.end }).totalChangeover!,
  );
  const saves = toTime(instance, before - after);
  const oldEnd = new Float64Array(size);
  table.order.forEach((job, position) => (oldEnd[job] = table.end[position]));
  const isDone = new Uint8Array(size);
  const timeline = new Timeline(model);
  let worst = { index: -1, lateness: 0 };
  for (const index of order) {
    timeline.place(index);
    const { precedence, deadline, due } = model;
    const awaited = precedence?.before.subarray(precedence.first[index], precedence.first[index + 1]);
    if (timeline.end > (deadline?.[index] ?? Infinity) || awaited?.some((job) => !isDone[job])) {
      return { saves, harm: 'breaks-rule', index };
    }
    isDone[index] = 1;
    const lateness = timeline.end - due[index];
    // Where no job is late, one harms by using up the time that all had to spare.
    const isHarmed = timeline.end > oldEnd[index] && lateness > Math.min(0, table.maxLateness);
    if (isHarmed && (worst.index < 0 || lateness > worst.lateness)) worst = { index, lateness };
  }
  if (worst.index >= 0) return { saves, harm: 'makes-late', ...worst, lateness: toTime(instance, worst.lateness) };
  return timeline.end > table.makespan
    ? { saves, harm: 'ends-later', index: order[size - 1] }
    : { saves, harm: 'none' };
}
