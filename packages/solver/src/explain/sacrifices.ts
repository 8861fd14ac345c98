import { type Instance, type Sacrifice, type Timetable, toTime } from '@duefront/core';
import { changeoverAt, Timeline } from '@duefront/core/internal';

export const MOST_SACRIFICES = 50;
const MOST_NAMED = 20;
/** Positions to time for all jobs together. Past it, the less late jobs go unexplained. */
const WORK = 20_000_000;

const FIRST_PLACES = 20;

type Harm = Exclude<Sacrifice['otherwise'], 'impossible'>;

/** For the latest jobs of a timetable: who would suffer if that job were on time. Cost: about linear for each. */
export function findSacrifices(instance: Instance, table: Timetable): Sacrifice[] {
  const { due } = instance.model;
  const lateness = table.end.map((end, position) => end - due[table.order[position]]);
  const count = Math.max(1, Math.min(MOST_SACRIFICES, Math.floor(WORK / instance.size)));
  const threshold = Math.max(1, lateness.toSorted().at(-count) ?? 1);
  const late: number[] = [];
  lateness.forEach((value, position) => value >= threshold && late.push(position));
  return late
    .sort((a, b) => lateness[b] - lateness[a])
    .slice(0, count)
    .map((position) => ({
      index: table.order[position],
      lateness: toTime(instance, lateness[position]),
      ...ifOnTime(instance, table, position),
    }));
}

function ifOnTime(instance: Instance, table: Timetable, position: number): Omit<Sacrifice, 'index' | 'lateness'> {
  const { model } = instance;
  const { order, end } = table;
  const job = order[position];
  const moving = withPredecessors(instance, order, position);
  /** The machine once the job, and those that it waits for, have moved forward to the position `from`. */
  const movedTo = (from: number): Timeline => {
    const timeline = Timeline.before(model, table, from);
    for (const place of moving) if (place >= from) timeline.place(order[place]);
    return timeline;
  };
  // Under changeovers a job may end sooner behind another than at the very front.
  let soonest = { from: 0, end: movedTo(0).end };
  for (let from = 1; model.changeovers && from <= Math.min(position, FIRST_PLACES); from++) {
    const { end } = movedTo(from);
    if (end < soonest.end) soonest = { from, end };
  }
  const target = Math.max(model.due[job], soonest.end);
  const least = target > model.due[job] && { unavoidable: toTime(instance, target - model.due[job]) };
  if (end[position] <= target) return { ...least, otherwise: 'impossible', inFavourOf: [], count: 0 };
  // Invariant: it ends by the target from `from`, and not from `tooLate`.
  let [from, tooLate] = [soonest.from, position];
  while (from + 1 < tooLate) {
    const middle = (from + tooLate) >> 1;
    if (movedTo(middle).end <= target) from = middle;
    else tooLate = middle;
  }

  const timeline = movedTo(from);
  const moved = new Set(moving);
  const harmed: Record<Harm, number[]> = { 'breaks-rule': [], 'makes-late': [], 'makes-later': [], delays: [] };
  for (let place = from; place < order.length; place++) {
    if (moved.has(place)) continue;
    const other = order[place];
    timeline.place(other);
    if (timeline.end <= end[place]) {
      if (place > position) break;
    } else if (timeline.end > (model.deadline?.[other] ?? Infinity)) harmed['breaks-rule'].push(other);
    else if (timeline.end <= model.due[other]) harmed.delays.push(other);
    else harmed[end[place] <= model.due[other] ? 'makes-late' : 'makes-later'].push(other);
  }
  const otherwise = (Object.keys(harmed) as Harm[]).find((harm) => harmed[harm].length > 0) ?? 'delays';
  const added = addedChangeover(instance, order, from, moved);
  return {
    ...least,
    otherwise,
    inFavourOf: harmed[otherwise].slice(0, MOST_NAMED),
    count: harmed[otherwise].length,
    ...(added > 0 && { addsChangeover: toTime(instance, added) }),
  };
}

/** The changeover time that is added if the jobs at the positions `moved` go no later than the position `from`. */
function addedChangeover({ rules }: Instance, order: Int32Array, from: number, moved: ReadonlySet<number>): number {
  const { changeovers } = rules;
  if (!changeovers) return 0;
  const isAhead = (place: number): boolean => place < from || moved.has(place);
  const changed = order.slice();
  const ahead = order.filter((_, place) => isAhead(place));
  changed.set(ahead);
  changed.set(
    order.filter((_, place) => !isAhead(place)),
    ahead.length,
  );
  return order.reduce(
    (sum, _, place) => sum + changeoverAt(changeovers, changed, place) - changeoverAt(changeovers, order, place),
    0,
  );
}

/** The positions of the job at `position` and of all that must run before it, ascending. */
function withPredecessors({ model: { precedence } }: Instance, order: Int32Array, position: number): number[] {
  if (!precedence) return [position];
  const needed = new Set([order[position]]);
  for (const job of needed) {
    for (let arc = precedence.first[job]; arc < precedence.first[job + 1]; arc++) needed.add(precedence.before[arc]);
  }
  return Array.from(order.keys()).filter((place) => needed.has(order[place]));
}
