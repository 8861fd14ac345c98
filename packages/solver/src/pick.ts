import {
  type Front,
  type FrontPoint,
  InputError,
  type Instance,
  type Result,
  type Timetable,
  timetable,
  toTicks,
  toTime,
  type TradeOff,
} from '@duefront/core';
import { createPoint, onOneMachine, pointIndex, toGoal } from '@duefront/core/internal';
import type { Session } from './run/session';

/** Keeps one row of a whole front. The two corners beside it, of the front's proof, show that nothing dominates it. */
export function pickFromFront(front: Front, point: number): Front {
  if (front.points.length === 0 && front.status !== 'optimal') return { ...front, request: { point } };
  const picked = front.points[pointIndex(front.points, point)];
  const proof = front.proof && { ...front.proof, corners: front.proof.corners.slice(point - 1, point + 1) };
  const gap = front.lowerBounds ? gapOf(front.instance, picked, front.lowerBounds) : 0;
  return { ...front, request: { point }, points: [picked], gap, ...(proof && { proof }) };
}

export async function pickFromResult(
  session: Session,
  instance: Instance,
  saved: Result,
  row: number | undefined,
): Promise<Front> {
  const given: unknown = saved?.points;
  if (!Array.isArray(given) || 'instance' in saved) {
    throw new InputError('bad-shape', 'this is not a saved result', 'Pass what toResult gave for a front');
  }
  const point = pointIndex(saved.points, row ?? (saved.points.length || 1)) + 1;
  const wanted = saved.points[point - 1];
  if (typeof wanted.makespan === 'string') {
    throw new InputError('bad-shape', 'this result has its times as text', 'Read it with readAnswer of @duefront/io');
  }
  if (saved.jobs !== instance.size) throw mismatch(`it is for ${saved.jobs} jobs, and here are ${instance.size}`);
  const limits = {
    maxLateness: wanted.maxLateness === null ? Infinity : toTicks(instance, wanted.maxLateness),
    makespan: toTicks(instance, wanted.makespan),
  };
  const isWanted = ({ maxLateness, makespan }: TradeOff): boolean =>
    (maxLateness === null ? Infinity : toTicks(instance, maxLateness)) === limits.maxLateness &&
    toTicks(instance, makespan) === limits.makespan;

  const table =
    wanted.schedule &&
    rerun(
      instance,
      wanted.schedule.map((row) => row.index),
    );
  const kept = table && toPoint(instance, table);
  if (wanted.schedule && !(kept && table.meetsDeadlines && isWanted(kept)))
    throw mismatch(`its schedule ${point} does not hold here`);

  // A point that was never proved is only looked for: proving it could take as long as the run that gave up.
  const engine = session.main({ ...toGoal(instance, {}), ...limits }, table && onOneMachine(table.order));
  const found = await session.budget.solve(engine, wanted.proved ? undefined : (front) => front.points.length > 0);
  const [best = kept] = found.points;
  if (found.status === 'infeasible' || (wanted.proved && best && !isWanted(best))) {
    throw mismatch(`its point ${point} is not on the front of these jobs`);
  }
  const points = !best ? [] : [kept && isWanted(best) ? { ...kept, proved: best.proved } : best];
  if (found.status === 'optimal' || !best) return { ...found, request: { point }, points };
  const lowerBounds = quickBounds(session, instance);
  const stoppedBy = wanted.proved ? found.stoppedBy : (saved.stoppedBy ?? found.stoppedBy);
  const gap = gapOf(instance, best, lowerBounds);
  return { ...found, request: { point }, points, status: 'feasible', stoppedBy, lowerBounds, gap };
}

/** Bounds on the whole front of these jobs. The saved ones may belong to other jobs. */
function quickBounds(session: Session, instance: Instance): readonly TradeOff[] {
  const engine = session.side(instance, toGoal(instance));
  engine.step();
  const { lowerBounds, points } = engine.front('step-limit');
  return lowerBounds ?? points.map(({ maxLateness, makespan }) => ({ maxLateness, makespan }));
}

/** How much less late a schedule could be that ends no later than `point`. */
function gapOf(instance: Instance, point: TradeOff, lowerBounds: readonly TradeOff[]): number {
  const ticks = ({ maxLateness }: TradeOff): number => toTicks(instance, maxLateness ?? 0);
  const reachable = lowerBounds.filter(({ makespan }) => makespan <= point.makespan);
  return toTime(
    instance,
    reachable.reduce((gap, bound) => Math.max(gap, ticks(point) - ticks(bound)), 0),
  );
}

function rerun(instance: Instance, order: number[]): Timetable | undefined {
  try {
    return timetable(instance, order);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function toPoint(instance: Instance, { order, maxLateness, makespan }: Timetable): FrontPoint {
  return createPoint(instance, { maxLateness, makespan, proved: false, solution: () => onOneMachine(order.slice()) });
}

function mismatch(problem: string): InputError {
  const remedy = 'Give the same job list and rules that it was made from, or solve the front again';
  return new InputError('result-mismatch', `the saved result does not belong to these jobs: ${problem}`, remedy);
}
