import { schrageOrder, timetable, type TradeOff } from '@duefront/core';
import { criteriaOf, inUnits, isNewQuestion, isWholeFront, measure, figuresOf } from '@duefront/core/internal';
import { comparison } from './criteria/front';
import { havingAll } from './criteria/words';
import { timeRuleWords } from './rule-words';
import { amount, digits, type FrontSummary, listed, minus, type Wording, worstCase } from './words';

const lateness = ({ maxLateness }: TradeOff): number => maxLateness ?? 0;

/**
 * How the plain earliest-due-date rule (Schrage's) does beside an answer. Undefined where there is nothing to compare.
 * Cost: at most one run of the rule, near-linear.
 */
export function describeDueDateRule(front: FrontSummary, clock: Wording): string | undefined {
  const { instance, points } = front;
  if (points.length === 0 || points[0].maxLateness === null || front.request.quote) return undefined;
  const plain = front.dueDateRule ?? runDueDateRule(front);
  const rule = `The plain earliest-due-date rule${instance.rules.kept ? ', which pays no heed to the old order,' : ''}`;
  const limits = timeRuleWords(instance).map(({ noun }) => `a ${noun}`);
  if (!plain) return `${rule} would miss ${limits.join(' or ')}.`;
  if (isNewQuestion(front.request)) return `${rule} would have ${havingAll(criteriaOf(front.request), plain, clock)}.`;
  const same = points.findIndex((point) => equal(point, plain));
  if (same >= 0)
    return points.length === 1
      ? `${rule} does just as well in lateness and finish.`
      : `${rule} gives point ${digits(same + 1)}.`;
  const values = `would finish at ${clock.time(plain.makespan)} with a maximum lateness of ${amount(clock, lateness(plain))}`;
  const better = points.findLastIndex((point) => beats(point, plain));
  if (better < 0) return `${rule} ${values}.`;
  return `${rule} ${values}; ${pointName(front, better)} ${advantage(points[better], plain, clock)}.`;
}

/** Undefined if it misses a hard deadline or a pin. */
function runDueDateRule({ instance, request }: FrontSummary): TradeOff | undefined {
  const table = timetable(instance, schrageOrder(instance));
  const figures = figuresOf(request);
  return table.meetsDeadlines ? inUnits(instance, figures, measure(instance, figures, table)) : undefined;
}

/** How a plan from elsewhere, as `verifyPlan` found it, compares with the front of its jobs. */
export function describePlan(
  plan: TradeOff & { readonly valid: boolean },
  front: FrontSummary,
  clock: Wording,
): string {
  if (!plan.valid) return 'The plan is not valid, so it is not compared with the front.';
  if (front.request.criteria) return comparison(plan, front, clock);
  const { points, status } = front;
  const values = `The plan finishes at ${clock.time(plan.makespan)}, and ${worstCase(plan.maxLateness, clock)}.`;
  if (points.length === 0) return `${values} No schedule was found to compare it with.`;
  const same = points.findIndex((point) => equal(point, plan));
  if (same >= 0 && !points[same].proved) return `${values} It equals the best found, which is not proved best.`;
  if (same >= 0 && points.length === 1) return `${values} No schedule does better.`;
  if (same >= 0)
    return `${values} No schedule beats it: it is point ${digits(same + 1)} of the ${digits(points.length)} on the front.`;
  const ends = [points.findIndex((point) => beats(point, plan)), points.findLastIndex((point) => beats(point, plan))];
  if (ends[0] < 0)
    return `${values} No schedule found beats it${status === 'optimal' ? '' : ', but the front is not proved'}.`;
  const name = (index: number): string =>
    points.length === 1 ? 'the best schedule' : `point ${digits(index + 1)} of the front`;
  const better = [...new Set(ends)].map((index) => `${name(index)} ${advantage(points[index], plan, clock)}`);
  return `${values} It can be beaten: ${better.join('; ')}.`;
}

function equal(a: TradeOff, b: TradeOff): boolean {
  return minus(a.makespan, b.makespan) === 0 && minus(lateness(a), lateness(b)) === 0;
}

function beats(a: TradeOff, b: TradeOff): boolean {
  return minus(a.makespan, b.makespan) <= 0 && minus(lateness(a), lateness(b)) <= 0 && !equal(a, b);
}

function pointName(front: FrontSummary, index: number): string {
  return isWholeFront(front) && front.points.length > 1 ? `point ${digits(index + 1)}` : 'this schedule';
}

/** What `better` gains over `other`, as verbs. */
function advantage(better: TradeOff, other: TradeOff, clock: Wording): string {
  const sooner = minus(other.makespan, better.makespan);
  const gain = minus(lateness(other), lateness(better));
  const finish = sooner > 0 ? `finishes ${amount(clock, sooner)} sooner` : 'finishes just as soon';
  if (gain === 0) return better.maxLateness === null ? finish : `${finish} with the same lateness`;
  return listed([
    finish,
    lateness(other) > 0 ? `is ${amount(clock, gain)} less late` : `has ${amount(clock, gain)} more to spare`,
  ]);
}
