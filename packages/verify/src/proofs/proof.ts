import { asObject } from '../schedule/point';
import { checkRegions } from './forbidden-regions';
import { checkTree } from './tree';
import { LARGEST } from '../units';
import { type CheckerModel, ProofModel } from '../model';

/** A maximum lateness and a makespan in whole ticks: a schedule's values, or inclusive limits. */
export interface Pair {
  readonly maxLateness: number;
  readonly makespan: number;
}

/** The limits of a request, and what it asks for within them. `point` asks only for a point that nothing dominates. */
export interface Claim extends Pair {
  readonly want: 'front' | 'lateness' | 'makespan' | 'point';
}

/**
 * The limits that nothing may meet if `points` are the answer. Whole ticks lose nothing: starting every job as early
 * as its order allows puts it on a tick, and makes neither criterion worse.
 * - No points: the request's own limits.
 * - A front: a schedule that its points do not cover ends before the first, or is less late than one point and ends
 *   before the next, or is less late than the last.
 * - One point: better in the first criterion within the other's limit, or as good in it and better in the second.
 */
function corners(claim: Claim, points: readonly Pair[]): Pair[] {
  if (points.length === 0) return [claim];
  const [first] = points;
  const keepsLateness = claim.want === 'lateness' || claim.want === 'point';
  const keepsMakespan = claim.want === 'makespan' || claim.want === 'point';
  // Without due dates every schedule is as late as any other, and only the makespan can be beaten.
  if (first.maxLateness === -Infinity) return [{ maxLateness: Infinity, makespan: first.makespan - 1 }];
  const beyond = keepsMakespan ? first.makespan : claim.makespan;
  return [
    { maxLateness: keepsLateness ? first.maxLateness : claim.maxLateness, makespan: first.makespan - 1 },
    ...points.map(({ maxLateness }, place) => ({
      maxLateness: maxLateness - 1,
      makespan: place + 1 < points.length ? points[place + 1].makespan - 1 : beyond,
    })),
  ];
}

/** What is wrong with a proof that `points`, whose schedules are legal, answer the claim; undefined if it holds. */
export function checkProof(
  model: CheckerModel,
  claim: Claim,
  points: readonly Pair[],
  proof: unknown,
): string | undefined {
  const { version, corners: given } = asObject(proof);
  if (version !== 1) return 'its version is not 1, the only one that this release knows';
  if (points.some((point) => point.makespan % 1 || point.maxLateness % 1)) return 'a point lies between ticks';
  const needed = model.instance.size === 0 ? [] : corners(claim, points);
  if (!Array.isArray(given) || given.length !== needed.length) return `it must refute ${needed.length} corners`;
  const demands = new ProofModel(model);
  for (const [place, { maxLateness, makespan }] of needed.entries()) {
    const { kind, steps } = asObject(given[place]);
    const check = kind === 'regions' ? checkRegions : kind === 'tree' ? checkTree : undefined;
    const fault = check && isSteps(steps) ? check(demands.windows(maxLateness, makespan), steps) : 'it is malformed';
    if (fault) return `at corner ${place + 1}, ${fault}`;
  }
  return undefined;
}

function isSteps(steps: unknown): steps is number[] {
  if (!Array.isArray(steps)) return false;
  for (const step of steps) if (!Number.isInteger(step) || Math.abs(step as number) > LARGEST) return false;
  return true;
}
