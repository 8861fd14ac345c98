import {
  type Front,
  type FrontPoint,
  InputError,
  type Instance,
  type Question,
  type Result,
  type ScheduledJob,
  type Solution,
  solutionOf,
  type Timetable,
  toTicks,
  toTime,
  type TradeOff,
} from '@duefront/core';
import {
  checkQuestion,
  createPoint,
  type Criterion,
  figuresOf,
  axesOf,
  type Goal,
  isPairOnly,
  isWholeFront,
  limitsOf,
  measure,
  objectivesOf,
  onMachines,
  pointIndex,
  scaleOf,
  solutionIn,
  timetableOf,
  toFrontGoal,
  toGoal,
} from '@duefront/core/internal';
import { withPolish } from './polish';
import type { Session } from './run/session';

/** On one machine the first step has the preemptive bound. A shop's pools need a bisection. */
const SHOP_BOUND_STEPS = 20;

/** @internal Keeps one row of a whole front. The two corners beside it, of the front's proof, show that nothing dominates it. */
export function pickFromFront(front: Front, point: number): Front {
  const request = { ...front.request, point };
  if (front.points.length === 0 && front.status !== 'optimal') return { ...front, request };
  if (isUnreached(front, point)) return unreached({ ...front, request });
  const picked = front.points[pointIndex(front.points, point)];
  const proof = front.proof && { ...front.proof, corners: front.proof.corners.slice(point - 1, point + 1) };
  const gap = front.lowerBounds ? gapOf(front.instance, request, picked, front.lowerBounds) : 0;
  return { ...front, request, points: [picked], gap, ...(proof && { proof }) };
}

/** A front that was cut short may have more points than were found. */
function isUnreached({ status, points }: Front | Result, point = 0): boolean {
  return (status === 'feasible' || status === 'unknown') && Number.isInteger(point) && point > points.length;
}

function unreached({ dueDateRule: _, ...front }: Front): Front {
  return { ...front, status: 'unknown', points: [], gap: null, ...(front.proof && { proof: null }) };
}

/** What a saved result's points answer. One schedule that is best in lateness and makespan is a point of their front. */
export function requestOf(saved: Result): Question {
  const given: unknown = saved?.points;
  if (!Array.isArray(given) || 'instance' in saved) {
    throw new InputError('bad-shape', 'this is not a saved result', 'Pass what toResult gave for a front');
  }
  if (typeof saved.points[0]?.makespan === 'string') {
    throw new InputError('bad-shape', 'this result has its times as text', 'Read it with readAnswer of @duefront/io');
  }
  const { minimize, thenBy, criteria, maxLateness, finishBy, limits } = saved.request ?? {};
  const asked = Object.entries({ minimize, thenBy, criteria, maxLateness, finishBy, limits });
  const request: Question = Object.fromEntries(asked.filter(([, value]) => value !== undefined));
  checkQuestion(request);
  return minimize && isPairOnly(request) ? {} : request;
}

/** The goal that a saved request stands for. Without `minimize` that is a front. */
export function goalOf(instance: Instance, request: Question): Goal {
  return request.minimize ? toGoal(instance, request) : toFrontGoal(instance, request);
}

/** A proof lists its corners by rising makespan, so a front that is turned round has none, nor has a point of one. */
export function withoutTurnedProof(front: Front): Front {
  return front.proof && front.request.criteria ? { ...front, proof: null } : front;
}

export async function pickFromResult(
  session: Session,
  instance: Instance,
  saved: Result,
  row: number | undefined,
): Promise<Front> {
  const isBeyond = isWholeFront({ request: saved.request ?? {} }) && isUnreached(saved, row);
  const point = isBeyond ? row! : pointIndex(saved.points, saved.points.length > 0 ? row : (row ?? 1)) + 1;
  const request = { ...requestOf(saved), point };
  const wanted = saved.points[point - 1];
  if (saved.jobs !== instance.size) throw mismatch(`it is for ${saved.jobs} jobs, and here are ${instance.size}`);
  if (isBeyond) {
    const { method, stoppedBy } = saved;
    const lowerBounds = quickBounds(session, instance, request);
    return { instance, method, request, status: 'unknown', points: [], gap: null, stoppedBy, lowerBounds };
  }
  const objectives = objectivesOf(request);
  const limits = Object.fromEntries(objectives.map((one) => [one.field, ticksOf(instance, one, wanted) ?? Infinity]));
  const isWanted = (values: TradeOff): boolean =>
    objectives.every((one) => (ticksOf(instance, one, values) ?? Infinity) === limits[one.field]);

  const meets = (values: TradeOff): boolean =>
    objectives.every((one) => (ticksOf(instance, one, values) ?? -Infinity) <= limits[one.field]);
  let known = wanted.schedule && solutionOfRows(instance, wanted.schedule);
  if (!known && !wanted.proved && (instance.rules.changeovers ?? instance.model.shop)) {
    // Annealing seldom hits a given point by aiming at it. But search repeats exactly, so the whole front passes it again.
    const whole = session.side(instance, goalOf(instance, requestOf(saved)));
    const front = await session.budget.solveSubproblem(whole, Infinity, ({ points }) => points.some(meets));
    const met = front.points.find(meets);
    known = met && solutionOf(met);
  }
  const table = known && rerun(instance, known);
  const kept = table && toPoint(instance, request, table);
  if (wanted.schedule && !(kept && table.meetsDeadlines && isWanted(kept)))
    throw mismatch(`its schedule ${point} does not hold here`);

  // A point that was never proved is only looked for: proving it could take as long as the run that gave up.
  const [minimize, ...thenBy] = objectives.map(({ name }) => name);
  const goal = { ...toGoal(instance, { minimize, thenBy, limits: limitsOf(request) }), ...limits };
  const engine = session.main(goal, table && solutionIn(instance, table));
  const reached = await session.budget.solve(engine, wanted.proved ? undefined : (front) => front.points.length > 0);
  const found = withoutTurnedProof({ ...(await withPolish(reached, engine)), request });
  const [best = kept] = found.points;
  if (found.status === 'infeasible' || (wanted.proved && best && !isWanted(best))) {
    throw mismatch(`its point ${point} is not on the front of these jobs`);
  }
  const points = !best ? [] : [kept && isWanted(best) ? { ...kept, proved: best.proved } : best];
  if (found.status === 'optimal' || !best) return { ...found, points };
  const lowerBounds = quickBounds(session, instance, request);
  const stoppedBy = wanted.proved ? found.stoppedBy : (saved.stoppedBy ?? found.stoppedBy);
  return {
    ...found,
    points,
    status: 'feasible',
    stoppedBy,
    lowerBounds,
    gap: gapOf(instance, request, best, lowerBounds),
  };
}

function ticksOf(instance: Instance, criterion: Criterion, values: TradeOff): number | null {
  const value = values[criterion.field];
  if (value === undefined) throw mismatch(`its points have no ${criterion.field}`);
  return value === null ? null : toTicks(scaleOf(instance, criterion), value);
}

/** Bounds on the whole front of these jobs. The saved ones may belong to other jobs. */
export function quickBounds(
  session: Session,
  instance: Instance,
  { point: _, ...request }: Front['request'],
): readonly TradeOff[] {
  const engine = session.side(instance, goalOf(instance, request));
  for (let steps = instance.model.shop ? SHOP_BOUND_STEPS : 1; steps > 0 && !engine.step();) steps--;
  const { lowerBounds, points } = engine.front('step-limit');
  const figures = (point: TradeOff): unknown =>
    Object.fromEntries(figuresOf(request).map(({ field }) => [field, point[field]]));
  return lowerBounds ?? (points.map(figures) as TradeOff[]);
}

/** How much better in the first criterion a schedule could be that is no worse than `point` in the other. */
export function gapOf(
  instance: Instance,
  request: Question,
  point: TradeOff,
  lowerBounds: readonly TradeOff[],
): number {
  const first = axesOf(request)[0];
  const others = request.minimize ? [] : objectivesOf(request).filter((criterion) => criterion !== first);
  const ticks = (values: TradeOff, criterion = first): number =>
    toTicks(scaleOf(instance, criterion), values[criterion.field] ?? 0);
  const reachable = lowerBounds.filter((bound) => others.every((other) => ticks(bound, other) <= ticks(point, other)));
  const gap = reachable.reduce((most, bound) => Math.max(most, ticks(point) - ticks(bound)), 0);
  return toTime(scaleOf(instance, first), gap);
}

function solutionOfRows({ rules }: Instance, rows: readonly ScheduledJob[]): Solution {
  const names: (string | undefined)[] = rules.machines?.list.map(({ name }) => name) ?? [undefined];
  const machines = rows.map(({ machine }) => names.indexOf(machine));
  const stray = rows[machines.indexOf(-1)];
  if (stray) {
    const { id, machine } = stray;
    throw mismatch(
      machine === undefined
        ? `it gives "${id}" no machine`
        : `it runs "${id}" on "${machine}", and there is no such machine`,
    );
  }
  const order = rows.map(({ index }) => (Number.isInteger(index) ? index : -1));
  return onMachines(order, names.length, (position) => machines[position]);
}

export function rerun(instance: Instance, solution: Solution): Timetable | undefined {
  try {
    return timetableOf(instance, solution);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function toPoint(instance: Instance, request: Question, table: Timetable): FrontPoint {
  const figures = figuresOf(request);
  const solution = (): Solution => solutionIn(instance, table);
  return createPoint(instance, { ...table, ...measure(instance, figures, table), proved: false, solution }, figures);
}

function mismatch(problem: string): InputError {
  const remedy = 'Give the same job list and rules that it was made from, or solve the front again';
  return new InputError('result-mismatch', `the saved result does not belong to these jobs: ${problem}`, remedy);
}
