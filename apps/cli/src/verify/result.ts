import { type Instance, type Question, type Result, toResult } from '@duefront/core';
import { limitsOf, objectivesOf } from '@duefront/core/internal';
import type { Answer, Clock } from '@duefront/io';
import { describeQuestion, describeVerdict } from '@duefront/report';
import { type Verdict, verifyResult } from '@duefront/verify';
import { solve } from '../solve';
import { note } from '../terminal/messages';
import type { Check, CheckFlags } from './check';

type Finding = Verdict & { readonly sentence: string };

export async function checkResult(
  { instance, result }: Answer & { kind: 'result' },
  clock: Clock,
  flags: CheckFlags,
): Promise<Check> {
  const verdict = verifyResult(instance, result, { formatTime: (time) => clock.time(time), skipped: true });
  const isBareClaim =
    !verdict.refuted &&
    !verdict.proved &&
    result.status === 'infeasible' &&
    !result.request?.quote &&
    isReadable(instance, result);
  if (!isBareClaim && (flags.method ?? flags.timeLimit ?? flags.stepLimit ?? flags.criteria) !== undefined)
    note('This result is checked without solving, so --criteria, --method and the limits have no effect.');
  const found = isBareClaim
    ? await solveAgain(instance, result, verdict, clock, flags)
    : { ...verdict, sentence: sentenceOf(verdict, result) };
  const { valid, proved, refuted, problems, skipped = [], sentence } = found;
  const fields = { valid, proved, problems };
  const passed = valid && !refuted;
  if (!passed) return { fields, passed, sentence };
  const question = describeQuestion(result.request ?? {}, clock);
  const afterword = `Its question: ${question}.${skipped.length > 0 ? ` Not checked: ${skipped.join('; ')}.` : ''}`;
  const qualifiers = {
    ...(question !== describeQuestion({}, clock) && { question }),
    ...(skipped.length > 0 && { skipped }),
  };
  return { fields: { ...fields, ...qualifiers }, passed, sentence, afterword };
}

/** Whether verify gets as far as the result's claim: it knows the version, the rules and the request. */
function isReadable(instance: Instance, result: Result): boolean {
  return verifyResult(instance, { ...result, status: 'unknown', conflict: undefined }).valid;
}

function sentenceOf(verdict: Verdict, { status }: Result): string {
  if (verdict.refuted) return describeVerdict(verdict);
  if (status === 'infeasible' && verdict.proved)
    return 'Valid and proved: its proof shows that no schedule answers its question.';
  if (status === 'infeasible')
    return 'Not checked: the result says that there is no schedule, and has no proof of that.';
  if (!verdict.valid) return 'Not checked: save the result with --proof or --schedules.';
  return status === 'unknown'
    ? 'Nothing to check: the result has no schedule, and does not say that there is none.'
    : describeVerdict(verdict);
}

/** With no proof, the claim that there is no schedule is put to the solver. What that brings back is checked in turn. */
async function solveAgain(
  instance: Instance,
  result: Result,
  verdict: Verdict,
  clock: Clock,
  flags: CheckFlags,
): Promise<Finding> {
  const { solveSchedule } = await import('@duefront/solver');
  const request = result.request ?? {};
  const question: Question = { minimize: objectivesOf(request)[0].name, limits: limitsOf(request) };
  const front = await solve({ ...flags, proof: true }, clock, (options) =>
    solveSchedule(instance, { ...options, ...question }),
  );
  const again = verifyResult(instance, toResult(front));
  if (front.points.length > 0 && again.valid) {
    const problem = `There is a legal plan that meets its request, and finishes at ${clock.time(front.points[0].makespan)}.`;
    const refuted = { valid: false, proved: false, refuted: true, problems: [problem] };
    return { ...refuted, sentence: describeVerdict(refuted) };
  }
  if (front.status !== 'infeasible')
    return { ...verdict, sentence: `${sentenceOf(verdict, result)} Solving again did not settle it.` };
  const how = again.proved ? 'gave one, which was checked' : 'finds no schedule either. That rests on the solver alone';
  const skipped = verdict.skipped?.slice(again.proved ? 1 : 0);
  return {
    ...verdict,
    valid: true,
    problems: [],
    skipped,
    sentence: `Confirmed: the result says that there is no schedule. It has no proof, but solving again ${how}.`,
  };
}
