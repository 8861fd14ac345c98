import type { Instance } from '@duefront/core';
import { checkPromise } from './schedule/promise';
import { asObject, checkPoint, type Untrusted } from './schedule/point';
import { checkClaims, skippedClaims } from './claims';
import { uncheckedFeatures } from './features';
import { Problems, type VerifyOptions } from './problems';
import { checkProof, type Pair } from './proofs/proof';
import { readRequest, type Request } from './request';
import { isBefore } from './units';
import { createModel } from './model';

/** What a check of a result found. */
export interface Verdict {
  /**
   * Every point has a schedule that is legal, meets the request, and has the values claimed. A result that says there is no
   * schedule is valid only with its proof.
   */
  readonly valid: boolean;
  /** The result is valid, and its proof shows that nothing better exists and no point is missing. */
  readonly proved: boolean;
  /** The result holds something false: an illegal schedule, a wrong value or a proof that fails. */
  readonly refuted: boolean;
  /** Why it is not valid or not proved. */
  readonly problems: string[];
  /** With the option `skipped`: the claims that were neither confirmed nor refuted, such as "its gap". */
  readonly skipped?: string[];
}

/**
 * Checks a result, with its times as plain numbers, against the jobs. It trusts nothing in the result, not even its
 * shape. Cost: linear for each point; for a proof of equal lengths, usually near-linear for each corner.
 */
export function verifyResult(instance: Instance, result: unknown, options: VerifyOptions = {}): Verdict {
  const verdict = judge(instance.roundedFor?.(asObject(result)) ?? instance, result, options);
  return options.skipped ? { ...verdict, skipped: skippedClaims(asObject(result), verdict.proved) } : verdict;
}

function judge(instance: Instance, result: unknown, options: VerifyOptions): Verdict {
  const problems = new Problems(instance, options);
  const fail = (valid: boolean, refuted: boolean, message?: string): Verdict => {
    if (message) problems.add(message);
    return { valid, proved: false, refuted, problems: problems.list() };
  };
  const unchecked = uncheckedFeatures(instance);
  if (unchecked) return fail(false, false, unchecked);
  const { version, status, jobs, gap, request = {}, points, proof } = asObject(result);
  const asked = request === asObject(request) ? readRequest(instance, asObject(request)) : undefined;
  if ((version !== 1 && version !== 2) || !Array.isArray(points))
    return fail(false, false, 'this is not a result of version 1 or 2; toResult makes one of a front');
  if (points.some((point) => typeof asObject(point).makespan === 'string'))
    return fail(false, false, 'the result has its times as text; read it with readAnswer of @duefront/io');
  if (!asked) return fail(false, true, 'its request is malformed');
  const { claim, fields } = asked;
  if (typeof instance.jobs.weight === 'string' && fields.some((field) => field.startsWith('weighted')))
    return fail(
      false,
      false,
      `the result needs weights, and the column "${instance.jobs.weight}" was not read as such`,
    );
  if (claim.want !== 'front' && points.length > 1)
    return fail(false, true, 'one point was asked for, and there are several');
  if (jobs !== undefined && jobs !== instance.size)
    return fail(false, true, `it is not for ${instance.size} job${instance.size === 1 ? '' : 's'}`);
  if (status === 'optimal' && (gap ?? 0) !== 0) return fail(false, true, 'it is called optimal, and its gap is not 0');
  const hasAnswer = points.length > 0 || instance.size === 0;
  if (!(hasAnswer ? ['optimal', 'feasible'] : ['infeasible', 'unknown']).includes(status as string)) {
    return fail(false, true, `its status does not fit its ${points.length} points`);
  }

  const model = createModel(instance);
  const reached: Pair[] = [];
  for (const [place, point] of points.entries()) {
    const { schedule } = asObject(point);
    if (!Array.isArray(schedule)) {
      problems.where = '';
      return fail(
        false,
        problems.count > 0,
        `point ${place + 1} has no schedule to check; save the result with its schedules`,
      );
    }
    problems.where = points.length > 1 ? `point ${place + 1}: ` : '';
    const outcome = checkPoint(model, asObject(point), schedule, problems);
    if (!outcome) return fail(false, true);
    const { maxLateness, makespan } = outcome;
    checkFigures(asked, outcome, asObject(point), place > 0 ? asObject(points[place - 1]) : undefined, problems);
    if (asObject(request).quote !== undefined) checkPromise(instance, asObject(result), schedule, problems);
    reached.push({ maxLateness, makespan });
  }
  problems.where = '';
  if (problems.count > 0) return fail(false, true);
  checkClaims(instance, asObject(result), asked, points.map(asObject), problems);
  // With no schedule, what is left to be valid is the claim that there is none.
  const isValid = status !== 'infeasible';
  if (problems.count > 0) return fail(isValid, true);
  const cause = asked.isProvable ? unprovable(instance) : asObject(request).quote ? 'quotes' : 'these criteria';
  const checked =
    points.length > 0
      ? 'each schedule and its figures were checked, but not that it is best'
      : 'it has no schedule to check';
  if (cause) return fail(isValid, false, `${checked}: ${cause} have no proofs`);
  if (proof === undefined || proof === null) return fail(isValid, false, 'the result has no proof');
  const fault = checkProof(model, claim, reached, proof);
  return fault
    ? fail(isValid, true, `the proof fails: ${fault}`)
    : { valid: true, proved: true, refuted: false, problems: [] };
}

/** The rule of this instance for which there are no proofs, if it has one. */
function unprovable({ rules }: Instance): string | undefined {
  if (rules.machines) return 'several machines';
  if (rules.changeovers) return 'changeovers';
  if (rules.kept ?? rules.progress) return 'plans that are under way';
  return rules.wait && rules.precedence ? 'waits' : undefined;
}

/** Holds a point to the request, and to the point `before` it. Its figures have been checked against its schedule. */
function checkFigures(
  asked: Request,
  outcome: Pair,
  point: Untrusted,
  before: Untrusted | undefined,
  problems: Problems,
): void {
  const { claim, axes, fields, limits } = asked;
  const value = (field: string, of = point): number => (of[field] as number | null) ?? -Infinity;
  for (const field of new Set(fields)) if (!(field in point)) problems.add(`it lacks its ${field}`);
  const breaksSum = limits.some(([field, limit]) => value(field) > limit + Math.abs(limit) * 1e-15);
  if (breaksSum || isBefore(claim.maxLateness, outcome.maxLateness) || isBefore(claim.makespan, outcome.makespan)) {
    problems.add('the schedule breaks a limit of the request');
  }
  if (!before || (value(axes[0]) < value(axes[0], before) && value(axes[1]) > value(axes[1], before))) return;
  const demand = asked.isProvable
    ? 'end later, and be less late,'
    : `have a higher ${axes[1]}, and a lower ${axes[0]},`;
  problems.add(`it must ${demand} than the point before it`);
}
