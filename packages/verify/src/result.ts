import type { Instance } from '@duefront/core';
import { asObject, checkPoint, type Untrusted } from './schedule/point';
import { uncheckedFeatures } from './features';
import { Problems, type VerifyOptions } from './problems';
import { checkProof, type Claim, type Pair } from './proofs/proof';
import { isBefore } from './units';
import { CheckerModel } from './model';

/** What a check of a result found. */
export interface Verdict {
  /** Every point has a schedule that is legal, meets the request, and has the values claimed. */
  readonly valid: boolean;
  /** The result is valid, and its proof shows that nothing better exists and no point is missing. */
  readonly proved: boolean;
  /** The result holds something false: an illegal schedule, a wrong value or a proof that fails. */
  readonly refuted: boolean;
  /** Why it is not valid or not proved. */
  readonly problems: string[];
}

/**
 * Checks a result, with its times as plain numbers, against the jobs. It trusts nothing in the result, not even its
 * shape. Cost: linear for each point; for a proof of equal lengths, usually near-linear for each corner.
 */
export function verifyResult(instance: Instance, result: unknown, options: VerifyOptions = {}): Verdict {
  const problems = new Problems(instance, options);
  const fail = (valid: boolean, refuted: boolean, message?: string): Verdict => {
    if (message) problems.add(message);
    return { valid, proved: false, refuted, problems: problems.list() };
  };
  const unchecked = uncheckedFeatures(instance);
  if (unchecked) return fail(false, false, unchecked);
  const { version, status, jobs, gap, request = {}, points, proof } = asObject(result);
  const claim = request === asObject(request) ? toClaim(instance, asObject(request)) : undefined;
  if ((version !== 1 && version !== 2) || !Array.isArray(points))
    return fail(false, false, 'this is not a result of version 1 or 2; toResult makes one of a front');
  if (points.some((point) => typeof asObject(point).makespan === 'string'))
    return fail(false, false, 'the result has its times as text; read it with readAnswer of @duefront/io');
  if (!claim) return fail(false, true, 'its request is malformed');
  if (claim.want !== 'front' && points.length > 1)
    return fail(false, true, 'one point was asked for, and there are several');
  if (jobs !== undefined && jobs !== instance.size) return fail(false, true, `it is not for ${instance.size} jobs`);
  if (status === 'optimal' && (gap ?? 0) !== 0) return fail(false, true, 'it is called optimal, and its gap is not 0');
  const hasAnswer = points.length > 0 || instance.size === 0;
  if (!(hasAnswer ? ['optimal', 'feasible'] : ['infeasible', 'unknown']).includes(status as string)) {
    return fail(false, true, `its status does not fit its ${points.length} points`);
  }

  const model = new CheckerModel(instance);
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
    const last = reached.at(-1);
    if (isBefore(claim.maxLateness, maxLateness) || isBefore(claim.makespan, makespan)) {
      problems.add('the schedule breaks a limit of the request');
    }
    if (last && !(isBefore(last.makespan, makespan) && isBefore(maxLateness, last.maxLateness))) {
      problems.add('it must end later, and be less late, than the point before it');
    }
    reached.push({ maxLateness, makespan });
  }
  problems.where = '';
  if (problems.count > 0) return fail(false, true);
  if (proof === undefined || proof === null) return fail(true, false, 'the result has no proof');
  const fault = checkProof(model, claim, reached, proof);
  return fault
    ? fail(true, true, `the proof fails: ${fault}`)
    : { valid: true, proved: true, refuted: false, problems: [] };
}

/** What a request asks, with its limits rounded down to whole ticks; undefined if it is malformed. */
function toClaim(instance: Instance, { minimize, maxLateness, finishBy, point }: Untrusted): Claim | undefined {
  const [late, finish] = [maxLateness, finishBy].map((limit) => {
    if (limit === undefined) return Infinity;
    if (typeof limit !== 'number') return NaN;
    const whole = Math.round((limit * instance.tick.denominator) / instance.tick.numerator);
    const ticks = (whole * instance.tick.numerator) / instance.tick.denominator > limit ? whole - 1 : whole;
    // No schedule's values lie this far out, and sums with a limit must stay exact.
    return ticks > 2 ** 51 ? Infinity : Math.max(ticks, -(2 ** 51) - 1);
  });
  const want = point !== undefined ? 'point' : (minimize ?? 'front');
  if (want !== 'front' && want !== 'point' && want !== 'lateness' && want !== 'makespan') return undefined;
  return Number.isNaN(late + finish) ? undefined : { want, maxLateness: late, makespan: finish };
}
