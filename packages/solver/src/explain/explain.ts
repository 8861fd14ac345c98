import { type Explanation, type Front, InputError, solutionOf, toTime } from '@duefront/core';
import { CRITERIA, isPairOnly, objectivesOf, pointIndex, timetableOf, toGoal } from '@duefront/core/internal';
import { findBottleneck } from './bottleneck';
import { decide, shrinkConflict } from './conflict';
import { explainLanes } from './lanes';
import { openSession, type Session } from '../run/session';
import { type PointOption, RUN_RULES, type RunOptions, splitPoint } from '../run/options';

/** A point that is proved under a limit on a sum may owe its lateness to that, so the search for other causes is brief. */
const STEPS_BESIDE_SUMS = 200;

/**
 * Why a point of a front cannot be less late, whom its late jobs are late for, why its machine waits when it does,
 * what each change of family bought, and which of several machines is the bottleneck.
 * Cost: about that of proving the point again.
 */
export function explainPoint(front: Front, options?: RunOptions & PointOption): Promise<Explanation>;
/** The same for `front.points[index]`, so counting from 0. */
export function explainPoint(front: Front, index: number, options?: RunOptions): Promise<Explanation>;
export async function explainPoint(
  front: Front,
  which: number | (RunOptions & PointOption) = {},
  more: RunOptions = {},
): Promise<Explanation> {
  const [point, options] = splitPoint<RunOptions>(which, more, RUN_RULES);
  const index =
    typeof which === 'object' ? pointIndex(front.points, front.points.length > 0 ? point : (point ?? 1)) : which;
  if (!(index in front.points)) {
    const problem = `the front has no point at index ${index}`;
    throw new InputError('no-such-point', problem, `Give an index from 0 and below ${front.points.length}`);
  }
  return explain(await openSession(front.instance, options), front, index);
}

export async function explain(session: Session, front: Front, index: number): Promise<Explanation> {
  const { instance, points, request } = front;
  const table = timetableOf(instance, solutionOf(points[index]));
  const rest = {
    ...explainLanes(instance, table),
    ...(instance.rules.machines && { bottleneck: findBottleneck(instance, table, request) }),
  };
  const isMinimised = objectivesOf(request).includes(CRITERIA.lateness);
  if (table.maxLateness === -Infinity || !points[index].proved || !isMinimised) return rest;

  // The strongest true statement first: at any finish time, then by the one asked for, then by this schedule's own.
  const isLeast = points.every(({ maxLateness }) => maxLateness! >= points[index].maxLateness!);
  const isPair = isPairOnly(request);
  const finishes = new Set([
    ...(isLeast ? [Infinity, toGoal(instance, { finishBy: request.finishBy }).makespan] : []),
    ...(isPair ? [table.makespan] : []),
  ]);
  for (const makespan of finishes) {
    const limits = { maxLateness: table.maxLateness - 1, makespan };
    const { conflict } = await decide(session, instance, limits, isPair ? Infinity : STEPS_BESIDE_SUMS);
    if (!conflict) continue;
    const cap = makespan === Infinity ? {} : { finishBy: toTime(instance, makespan) };
    return { conflict: await shrinkConflict(session, instance, limits, conflict), ...cap, ...rest };
  }
  return rest;
}
