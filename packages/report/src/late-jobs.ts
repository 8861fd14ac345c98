import {
  type Front,
  type Instance,
  type Sacrifice,
  schrageOrder,
  solutionOf,
  timetable,
  type Timetable,
  toTime,
  type TradeOff,
} from '@duefront/core';
import {
  CRITERIA,
  criteriaOf,
  deadlinesFor,
  isPinned,
  isWholeFront,
  latestEnds,
  objectivesOf,
  percentOnTime,
  timetableOf,
} from '@duefront/core/internal';
import { countsLateJobs } from './criteria/words';
import { earliestEndOf } from './earliest';
import { anyTimeRule } from './rule-words';
import { amount, counted, digits, howLate, jobName, jobNames, listed, opening, type Wording } from './words';

/** How many of the latest jobs are looked at for one that was given up. */
const CANDIDATES = 20;

/** Which jobs of a schedule are late, and the share that is on time. Cost: linear. */
export function describeLateJobs(instance: Instance, table: Timetable, clock: Wording): string {
  const { order, end, maxLateness } = table;
  const { due } = instance.model;
  if (maxLateness === -Infinity) return 'No job has a due date.';
  const worst = jobName(instance, order[order.findIndex((job, at) => end[at] - due[job] === maxLateness)]);
  const lateness = toTime(instance, maxLateness);
  const by = amount(clock, lateness);
  const late = order.filter((job, at) => end[at] > due[job]);
  if (late.length === 0) return `No job is late; ${worst} comes closest, and is ${howLate(lateness, clock)}.`;
  const share = `That leaves ${percentOnTime(instance, late.length)}% on time.`;
  if (late.length === 1) return `One job is late: ${worst}, by ${by}. ${share}`;
  const count = `${digits(late.length)} of the ${counted(instance.size, 'job')} are late`;
  return `${count}: ${jobNames(instance, late)}. The latest is ${worst}, by ${by}. ${share}`;
}

/** @internal Whom a late job is late for. */
export function describeSacrifice(instance: Instance, sacrifice: Sacrifice, clock: Wording): string {
  const { index, lateness, unavoidable, otherwise, inFavourOf, count, addsChangeover } = sacrifice;
  const late = `${opening(jobName(instance, index))} is ${howLate(lateness, clock)}`;
  if (otherwise === 'impossible')
    return `${late}, and could end no sooner even if it went first${instance.rules.machines ? ' on its machine' : ''}.`;
  const best = unavoidable === undefined ? 'on time' : `only ${howLate(unavoidable, clock)}`;
  const cost = addsChangeover ? ` Changeovers would take ${amount(clock, addsChangeover)} longer.` : '';
  if (count === 0) return `${late}, and could be ${best} without delaying another job.${cost}`;
  const others = jobNames(instance, inFavourOf, count);
  const they = count === 1 ? 'that job' : 'they';
  const harm = {
    'breaks-rule': `${they} would miss ${anyTimeRule(instance)}`,
    'makes-late': `${they} would be late`,
    'makes-later': `${they} would be later still`,
    delays: `${they} would end later, though in time`,
  };
  return `${late} for the sake of ${others}: if it moved up to be ${best}, ${harm[otherwise]}.${cost}`;
}

/**
 * @internal Says when counting late jobs has given up on one, in the last schedule of an answer: it waits behind jobs that are
 * due later, since it is late either way. Undefined otherwise. `remedy` is the last sentence. Cost: linear.
 */
export function describeAbandoned(front: Front, clock: Wording, remedy: string): string | undefined {
  const { instance, request, points } = front;
  const watchesLateness = criteriaOf(request).includes(CRITERIA.lateness);
  const [first] = objectivesOf(request);
  const isLimited = request.maxLateness !== undefined;
  if (points.length === 0 || !countsLateJobs(first) || isLimited || request.quote) return undefined;
  if (watchesLateness && !request.minimize) return undefined;
  const { order, start, end, machine, maxLateness } = timetableOf(instance, solutionOf(points[points.length - 1]));
  const plain = timetable(instance, schrageOrder(instance));
  if (plain.meetsDeadlines && plain.maxLateness >= maxLateness) return undefined;
  const { duration, due, deadline, shop } = instance.model;
  const earliest = (job: number): number => earliestEndOf(instance, job);
  const isOverdue = (job: number): boolean => earliest(job) > due[job];
  // A job may be urgent for one that waits for it. One with a hard deadline or a pin may have had no choice.
  const urgency = (shop ? latestEnds : deadlinesFor)(instance, { maxLateness: 0, makespan: Infinity });
  const passes = (at: number, job: number): boolean =>
    urgency[order[at]] > urgency[job] &&
    start[at] >= earliest(job) - duration[job] &&
    (deadline?.[order[at]] ?? Infinity) === Infinity;
  // Of the latest jobs that others have passed: one that is overdue, if there is one.
  const lateness = (at: number): number => end[at] - due[order[at]];
  const late = Array.from(order.keys()).filter((at) => lateness(at) > 0 && !isPinned(instance, order[at]));
  const passed = late
    .sort((a, b) => lateness(b) - lateness(a))
    .slice(0, CANDIDATES)
    .map((at) => ({
      at,
      ahead: order
        .subarray(0, at)
        .filter((_, before) => machine?.[before] === machine?.[at] && passes(before, order[at])).length,
    }))
    .filter(({ ahead }) => ahead > 0);
  if (passed.length === 0) return undefined;
  const { at: worst, ahead } = passed.find(({ at }) => isOverdue(order[at])) ?? passed[0];
  const job = order[worst];
  const who = `${jobName(instance, job)}${isOverdue(job) ? ', which is overdue in any plan,' : ''}`;
  return [
    `Counting late jobs gives up on a job once it is late: ${isWholeFront(front) && points.length > 1 ? 'in the last point, ' : ''}${who}`,
    `runs after ${counted(ahead, 'job')} due later, and ends ${howLate(toTime(instance, end[worst] - due[job]), clock)}.`,
    `Each new plan may put it back again. ${remedy}.`,
  ].join(' ');
}

/** @internal What letting a few jobs be later would buy, from `findFewerLateJobs`. */
export function describeFewerLateJobs(
  { lateJobs, fewer, proved }: { lateJobs: number; fewer: readonly TradeOff[]; proved: boolean },
  now: TradeOff,
  clock: Wording,
): string {
  const late = lateJobs === 1 ? 'One job is late' : `${digits(lateJobs)} jobs are late`;
  const fewest = fewer.at(-1);
  if (!fewest) return proved ? `${late}, and no schedule has fewer.` : `${late}.`;
  // Only a schedule that is not proved best can be beaten at no cost.
  if (fewest.maxLateness! <= now.maxLateness!)
    return `${late}. A schedule exists with ${digits(fewest.lateJobs!)} late and none later, so let the search run longer.`;
  // The knee: the point that lies furthest below the straight line from here to the fewest.
  const bend = (point: TradeOff): number =>
    (lateJobs - point.lateJobs!) / (lateJobs - fewest.lateJobs!) -
    (point.maxLateness! - now.maxLateness!) / (fewest.maxLateness! - now.maxLateness! || 1);
  const knee = fewer.reduce((best, point) => (bend(point) > bend(best) ? point : best), fewest);
  const offers = [...new Set([knee, fewest])].map(
    (point) => `to ${digits(point.lateJobs!)} if the worst may be ${howLate(point.maxLateness!, clock)}`,
  );
  return `${late}. Letting some be later would cut that ${listed(offers)}.`;
}
