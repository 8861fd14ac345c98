import type { Question, StopReason, TradeOff } from '@duefront/core';
import { axesOf, isNewQuestion, isWholeFront } from '@duefront/core/internal';
import * as anyCriteria from './criteria/front';
import { limitPhrases } from './criteria/words';
import { isQuote, quoteClaim, quoteHeadline } from './quote';
import { describeMoved } from './schedule';
import { timeRuleWords } from './rule-words';
import { amount, counted, digits, type FrontSummary, limitText, listed, minus, type Wording, worstCase } from './words';

/** The headline: what a front, one schedule or a failure means. */
export function describeFront(front: FrontSummary, clock: Wording): string {
  if (isQuote(front)) return quoteHeadline(front, clock);
  return headline(front, clock) + (front.points.length > 0 ? describeMoved(front.instance, clock) : '');
}

function headline(front: FrontSummary, clock: Wording): string {
  const { instance, status, points } = front;
  const jobs = counted(instance.size, 'job');
  if (instance.size === 0) return 'There are no jobs to schedule.';
  if (status === 'infeasible') return `No schedule can ${demands(front, clock)}.`;
  if (points.length === 0 && (front.request.point ?? 1) > 1)
    return `The front for the ${jobs} was cut short before it had a point ${front.request.point}.`;
  if (points.length === 0) return `No schedule was found for the ${jobs}.`;
  if (isNewQuestion(front.request)) return anyCriteria.headline(front, clock);
  const [first, last] = [points[0], points[points.length - 1]];
  const values = `finishes at ${clock.time(first.makespan)}, and ${worstCase(first.maxLateness, clock)}`;
  if (!isWholeFront(front)) return `${subject(front, clock)} ${values}.`;
  if (points.length === 1) {
    if (status !== 'optimal') return `The best schedule found for the ${jobs} ${values}.`;
    if (first.maxLateness === null) return `The shortest schedule for the ${jobs} ${values}.`;
    return `There is nothing to trade: one schedule is both the shortest and the least late. It ${values}.`;
  }
  const count = `${digits(points.length)} ${status === 'optimal' ? 'best trade-offs' : 'trade-offs found'}`;
  const later = amount(clock, minus(last.makespan, first.makespan));
  const [from, to] = [first, last].map(({ maxLateness }) => amount(clock, maxLateness ?? 0));
  return `${count} for ${jobs}: finishing ${later} later cuts the maximum lateness from ${from} to ${to}.`;
}

function subject({ request, status }: FrontSummary, clock: Wording): string {
  const { point, minimize, maxLateness, finishBy } = request;
  if (point !== undefined) return `Point ${point} of the front`;
  const limits = [
    maxLateness === undefined ? '' : ` with a lateness of at most ${amount(clock, maxLateness)}`,
    finishBy === undefined ? '' : ` that ends by ${limitText(clock, finishBy)}`,
  ];
  const found = status === 'optimal' ? '' : ' found';
  return `The ${minimize === 'makespan' ? 'shortest' : 'least late'} schedule${found}${limits.join('')}`;
}

/** All that a schedule was asked to do, as verbs. */
function demands({ instance, request }: FrontSummary, clock: Wording): string {
  const { maxLateness, finishBy, limits } = request;
  const lateness =
    maxLateness === 0 ? 'have every job on time' : `keep the lateness to ${amount(clock, maxLateness ?? 0)}`;
  const verbs = [
    ...timeRuleWords(instance).map(({ demand }) => demand),
    maxLateness === undefined ? '' : lateness,
    finishBy === undefined ? '' : `finish by ${limitText(clock, finishBy)}`,
    ...limitPhrases({ limits }, clock).map((phrase) =>
      phrase === 'no late job' ? 'have every job on time' : `have ${phrase}`,
    ),
  ];
  return listed(verbs.filter(Boolean)) || 'follow the rules';
}

const STOPPED: Record<StopReason, string> = {
  'time-limit': 'the time limit was reached',
  'step-limit': 'the step limit was reached',
  aborted: 'the run was stopped',
  approximation: 'this is an approximation',
  stalled: 'the search had long ceased to find better, and stopped. A time limit makes it go on for that long',
  'short-search': 'a change to a plan gets a short search. A time limit makes it go on for that long',
  unchanged: 'nothing has changed since the plan in force was made, so it stands and was not searched again',
};

/** @internal */
export const NUMBERS_MAY_CHANGE = 'Points may be missing or be beaten, so their numbers may change.';

/** How far an answer can be trusted: proved or not, why it stopped, its gap, and whether it carries a proof. */
export function describeStatus(front: FrontSummary, clock: Wording): string {
  const { proof } = front;
  const attached = proof ? ' A proof that can be checked is included.' : ' No checkable proof was produced.';
  return claim(front, clock) + (proof === undefined ? '' : attached);
}

/** The status alone, for a document that cannot hold a proof. */
export function claim(front: FrontSummary, clock: Wording): string {
  const isLoose = front.instance.rounded && front.points.length > 0;
  return (
    statusClaim(front, clock) +
    (isLoose ? ' These figures are for the rounded times; the exact ones may give worse.' : '')
  );
}

function statusClaim(front: FrontSummary, clock: Wording): string {
  const { status, points, gap, stoppedBy = 'aborted' } = front;
  if (status === 'infeasible') return 'Proved impossible.';
  if (status === 'unknown')
    return `Not settled: ${STOPPED[stoppedBy]}. ${(front.request.point ?? 1) > 1 ? 'That point' : 'A schedule'} may still exist.`;
  if (isQuote(front)) return quoteClaim(front, STOPPED[stoppedBy], clock);
  if (status === 'optimal') {
    if (isWholeFront(front)) return 'Proved: no schedule does better, and no trade-off is missing.';
    if (isNewQuestion(front.request)) return anyCriteria.provedClaim(front);
    return 'Proved: no schedule is less late without finishing later, or shorter without being later.';
  }
  const proved = points.filter((point) => point.proved).length;
  const sentences = [`Not proved ${isWholeFront(front) ? 'exact' : 'best'}: ${STOPPED[stoppedBy]}.`];
  if (isNewQuestion(front.request)) sentences.push(anyCriteria.gaps(front, clock));
  else if (points[0]?.maxLateness === null) return sentences[0];
  else if (gap) sentences.push(`The least lateness shown is at most ${amount(clock, gap)} above the best possible.`);
  else sentences.push('Even so, the least lateness shown is the best possible.');
  if (proved > 0 && points.length > 1) {
    sentences.push(`${digits(proved)} of the ${digits(points.length)} points ${proved === 1 ? 'is' : 'are'} proved.`);
  }
  if (isWholeFront(front) || front.request.point !== undefined) sentences.push(NUMBERS_MAY_CHANGE);
  return sentences.join(' ');
}

/** What the point at `index` buys over the one before, for a table: "finish 24 later, be 10 less late". */
export function describeTradeOff(points: readonly TradeOff[], index: number, clock: Wording): string;
/** The same for the criteria of `request`. */
export function describeTradeOff(points: readonly TradeOff[], index: number, clock: Wording, request: Question): string;
export function describeTradeOff(
  points: readonly TradeOff[],
  index: number,
  clock: Wording,
  request: Question = {},
): string {
  if (request.criteria) return anyCriteria.tradeOff(points, index, axesOf(request), clock);
  if (index === 0) {
    const both = points.length === 1 && points[0].maxLateness !== null;
    return both ? 'earliest finish and least lateness' : 'earliest finish';
  }
  const { later, gain, spare } = step(points[index - 1], points[index], clock);
  return `finish ${later} later, ${spare ? `have ${gain} more to spare` : `be ${gain} less late`}`;
}

function step(before: TradeOff, after: TradeOff, clock: Wording): { later: string; gain: string; spare: boolean } {
  return {
    later: amount(clock, minus(after.makespan, before.makespan)),
    gain: amount(clock, minus(before.maxLateness ?? 0, after.maxLateness ?? 0)),
    spare: (before.maxLateness ?? 0) <= 0,
  };
}

/** The point at `index`, from 0, and how it differs from its neighbour. */
export function describePoint(front: FrontSummary, index: number, clock: Wording): string {
  if (isNewQuestion(front.request)) return anyCriteria.point(front, index, clock);
  const { points, status } = front;
  const { makespan, maxLateness } = points[index];
  const values = `finishes at ${clock.time(makespan)}, and ${worstCase(maxLateness, clock)}.`;
  if (points.length === 1) return `This schedule ${values}`;
  const found = status === 'optimal' ? 'possible' : 'found';
  if (index === 0) return `Point 1 ${values} That is the earliest finish ${found}.`;
  const { later, gain, spare } = step(points[index - 1], points[index], clock);
  const bought = spare ? `has ${gain} more to spare` : `is ${gain} less late`;
  const least = index === points.length - 1 ? `: the least lateness ${found}` : '';
  return `Point ${digits(index + 1)} ${values} It ends ${later} after point ${digits(index)}, and ${bought}${least}.`;
}
