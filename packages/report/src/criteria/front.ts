// The sentences of ../front.ts, for any criteria and limits.
import type { TradeOff } from '@duefront/core';
import { axesOf, type Criterion, isWholeFront, objectivesOf } from '@duefront/core/internal';
import { counted, digits, type FrontSummary, listed, minus, type Wording } from '../words';
import { bareValue, change, differenceText, havingAll, limitPhrases, theLeast } from './words';

/** Requires a point. */
export function headline(front: FrontSummary, clock: Wording): string {
  const { instance, status, points, request } = front;
  const objectives = objectivesOf(request);
  const limits = listed(limitPhrases(request, clock));
  const [first, last] = [points[0], points[points.length - 1]];
  const values = havingAll(objectives, first, clock);
  if (request.point !== undefined) return `Point ${request.point} of the front has ${values}.`;
  if (!isWholeFront(front)) {
    const aims = objectives.map(theLeast).join(', then ');
    const schedule = status === 'optimal' ? 'The schedule with' : 'The best schedule found for';
    return `${schedule} ${aims}${limits && `, given ${limits}`}${limits || objectives.length > 1 ? ',' : ''} has ${values}.`;
  }
  const jobs = `${counted(instance.size, 'job')}${limits && `, given ${limits}`}`;
  if (points.length === 1) {
    if (status !== 'optimal') return `The best schedule found for the ${jobs}${limits && ','} has ${values}.`;
    return `There is nothing to trade${limits && `, given ${limits}`}: one schedule has both ${listed(objectives.map(theLeast))}. It has ${values}.`;
  }
  const count = `${digits(points.length)} ${status === 'optimal' ? 'best trade-offs' : 'trade-offs found'}`;
  const [falls, rises] = objectives.map(
    (one) => `from ${bareValue(one, first[one.field] ?? 0, clock)} to ${bareValue(one, last[one.field] ?? 0, clock)}`,
  );
  return `${count} for ${jobs}: the ${objectives[0].noun} falls ${falls} as the ${objectives[1].noun} rises ${rises}.`;
}

/** What is proved of one schedule that is `optimal`. */
export function provedClaim({ request }: FrontSummary): string {
  const [first, ...rest] = objectivesOf(request).map(({ noun }) => `the ${noun}`);
  if (!request.minimize)
    return `Proved: no schedule lowers ${first} without raising ${rest[0]}, or the other way round.`;
  const limited = (request.limits ?? request.maxLateness ?? request.finishBy) === undefined ? '' : ' within the limits';
  return `Proved: no schedule${limited} lowers ${first}${rest.map((noun) => `, or keeps that and lowers ${noun}`).join('')}.`;
}

/** How far a run that was cut short may be from the best, in each criterion. Requires a point. */
export function gaps({ request, points, lowerBounds = [] }: FrontSummary, clock: Wording): string {
  const sentences = objectivesOf(request).flatMap((criterion) => {
    const shown = leastOf(points, criterion);
    const bound = Math.min(shown, leastOf(lowerBounds, criterion));
    const subject = `The ${points.length > 1 ? 'least ' : ''}${criterion.noun} shown`;
    if (shown === -Infinity) return [];
    if (bound === shown) return `${subject} is the best possible.`;
    const gap = differenceText(criterion, minus(shown, bound), clock);
    return `${subject} is at most ${gap} above the best possible, which is ${bareValue(criterion, bound, clock)} or more.`;
  });
  return sentences.join(' ');
}

function leastOf(points: readonly TradeOff[], { field }: Criterion): number {
  return points.reduce((least, point) => Math.min(least, point[field] ?? -Infinity), Infinity);
}

export function tradeOff(
  points: readonly TradeOff[],
  index: number,
  [first, second]: readonly Criterion[],
  clock: Wording,
): string {
  if (index === 0) return theLeast(second).slice('the '.length);
  const [gain, cost] = [first, second].map((criterion) => change(criterion, points[index - 1], points[index], clock));
  return `${gain} for ${cost}`;
}

export function point({ points, request, status }: FrontSummary, index: number, clock: Wording): string {
  const values = havingAll(objectivesOf(request), points[index], clock);
  if (points.length === 1) return `This schedule has ${values}.`;
  const axes = axesOf(request);
  const found = status === 'optimal' ? 'possible' : 'found';
  if (index === 0) return `Point 1 has ${values}. That is ${theLeast(axes[1])} ${found}.`;
  const least = index === points.length - 1 ? `: ${theLeast(axes[0])} ${found}` : '';
  return `Point ${digits(index + 1)} has ${values}. Against point ${digits(index)} that is ${tradeOff(points, index, axes, clock)}${least}.`;
}

/** How a valid plan from elsewhere compares with the points of a front. */
export function comparison(plan: TradeOff, { points, request, status }: FrontSummary, clock: Wording): string {
  const objectives = objectivesOf(request);
  const values = `The plan has ${havingAll(objectives, plan, clock)}.`;
  const gains = points.map((other) =>
    objectives.every(({ field }) => minus(other[field] ?? 0, plan[field] ?? 0) <= 0)
      ? listed(objectives.flatMap((criterion) => change(criterion, plan, other, clock) || []))
      : '',
  );
  const ends = new Set([gains.findIndex(Boolean), gains.findLastIndex(Boolean)]);
  if (ends.has(-1))
    return `${values} No schedule ${status === 'optimal' ? 'beats it' : 'found beats it, but the front is not proved'}.`;
  const name = (index: number): string =>
    points.length === 1 ? 'the best schedule' : `point ${digits(index + 1)} of the front`;
  return `${values} It can be beaten: ${[...ends].map((index) => `${name(index)} has ${gains[index]}`).join('; ')}.`;
}
