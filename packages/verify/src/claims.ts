// What a result claims beside its schedules. A false claim is often plain to see; a true one would take a solver to confirm.
import type { Instance } from '@duefront/core';
import type { Problems } from './problems';
import type { Request } from './request';
import { asObject, type Untrusted } from './schedule/point';

const listOf = (value: unknown): Untrusted[] => (Array.isArray(value) ? value.map(asObject) : []);

/** Adds the claims that contradict the jobs, or the result's own `points`, whose figures have been checked. */
export function checkClaims(
  instance: Instance,
  result: Untrusted,
  asked: Request,
  points: readonly Untrusted[],
  problems: Problems,
): void {
  const { status, gap = null, lowerBounds, conflict, explanation } = result;
  if (gap !== null && !(typeof gap === 'number' && gap >= 0)) problems.add('its gap must be a number, 0 or more');
  if (status === 'optimal' && points.some(({ proved }) => proved === false))
    problems.add('it is called optimal, and one of its points is not proved');
  const value = (of: Untrusted): number => (of[asked.first] as number | null) ?? -Infinity;
  const least = listOf(lowerBounds).reduce((bound, corner) => Math.min(bound, value(corner)), Infinity);
  if (lowerBounds !== undefined && points.some((point) => !(value(point) >= least)))
    problems.add(`one of its points has a lower ${asked.first} than its lower bounds allow`);
  if (conflict !== undefined && status !== 'infeasible')
    problems.add('it has a conflict, and is not called infeasible');
  for (const blame of [conflict, asObject(explanation).conflict])
    if (blame !== undefined) checkConflict(instance, asObject(blame), problems);
  if (status === 'infeasible' && !asked.isLimited && !mayForbid(instance))
    problems.add(
      'it is called infeasible, but with no limit, hard deadline or pin, the jobs can be planned in any order that they may take',
    );
}

function mayForbid({ rules }: Instance): boolean {
  return (
    [rules.deadline, rules.pin].some((times) => times?.some((time) => time < Infinity)) ||
    (rules.kept ?? rules.progress) !== undefined
  );
}

function checkConflict({ size, ids }: Instance, { jobs, indexes, reasons }: Untrusted, problems: Problems): void {
  const isJob = (index: unknown): index is number =>
    Number.isInteger(index) && (index as number) >= 0 && (index as number) < size;
  const areJobs = (list: unknown): list is number[] => Array.isArray(list) && list.length > 0 && list.every(isJob);
  const isReal =
    areJobs(indexes) &&
    Array.isArray(jobs) &&
    jobs.length === indexes.length &&
    indexes.every((index, place) => jobs[place] === (ids?.[index] ?? String(index + 1))) &&
    listOf(reasons).every((reason) => areJobs(reason.indexes));
  if (!isReal) problems.add('its conflict names jobs that are not these');
}

/** The claims of a result that are neither confirmed nor refuted here, as phrases. */
export function skippedClaims(result: Untrusted, isProved: boolean): string[] {
  const { status, request, points, gap, lowerBounds, conflict, explanation, distance, earlier } = result;
  const claims: [isMade: unknown, phrase: string][] = [
    [!isProved && status === 'infeasible', 'that no schedule exists'],
    [!isProved && status === 'optimal' && listOf(points).length > 0, 'that nothing better exists'],
    [
      !isProved && status === 'feasible' && listOf(points).some(({ proved }) => proved),
      'that the points which it calls proved are best',
    ],
    [asObject(request).point !== undefined, 'the number of its point'],
    [!isProved && status === 'feasible' && gap !== null, 'its gap'],
    [lowerBounds, 'its lower bounds'],
    [conflict, 'that the jobs of its conflict are to blame'],
    [explanation, 'its explanation'],
    [distance !== undefined, 'its distance from equal lengths'],
    [listOf(earlier).length > 0, 'its earlier dates'],
    [listOf(points).some(({ changes }) => changes), 'its list of changes'],
  ];
  return claims.flatMap(([isMade, phrase]) => (isMade ? phrase : []));
}
