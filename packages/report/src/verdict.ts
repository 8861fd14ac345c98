// What a check of a saved result found, and of which question.
import type { Front } from '@duefront/core';
import { objectivesOf } from '@duefront/core/internal';
import { limitPhrases, theLeast } from './criteria/words';
import { listed, type Wording } from './words';

/** What a check of a saved result found, from the fields of `verifyResult`. Its problems are listed apart. */
export function describeVerdict(verdict: { valid: boolean; proved: boolean; refuted?: boolean }): string {
  if (!verdict.valid) return 'Not valid: the result does not hold for these jobs.';
  if (verdict.refuted)
    return 'Not proved: no schedule in the result breaks a rule, but its proof or one of its claims is false.';
  if (verdict.proved)
    return 'Valid and proved: its schedules hold for these jobs, and its proof shows that nothing better answers its question.';
  return 'Valid, not proved: its schedules hold for these jobs, but it has no proof that nothing better exists.';
}

/** @internal What a request asks for: "every best trade-off between … and …, among the schedules with a finish by 30". */
export function describeQuestion(request: Front['request'], clock: Wording): string {
  const objectives = objectivesOf(request);
  const pair = objectives.map(({ noun }) => noun).join(' and ');
  const wanted = request.quote
    ? 'the earliest promise for an order'
    : request.point !== undefined
      ? `one of the best trade-offs between ${pair}`
      : request.minimize
        ? objectives.map(theLeast).join(', and then ')
        : `every best trade-off between ${pair}`;
  const limits = limitPhrases(request, clock);
  return `${wanted}, among ${limits.length > 0 ? `only the schedules with ${listed(limits)}` : 'all schedules'}`;
}
