import { type Front, InputError, type Instance, type Question, type Result } from '@duefront/core';
import {
  checkOptions,
  EXACT_METHODS,
  type Goal,
  type OptionRules,
  QUESTION_RULES,
  toGoal,
} from '@duefront/core/internal';
import { bestAttainable, shrinkConflict } from './explain/conflict';
import { openSession, type Session } from './run/session';
import { explain } from './explain/explain';
import { type PointOption, RUN_RULES, type SolveOptions, splitPoint } from './run/options';
import { pickFromFront, pickFromResult } from './pick';

const SOLVE_RULES: OptionRules<SolveOptions> = {
  ...RUN_RULES,
  method: ['auto', ...EXACT_METHODS],
  proof: 'boolean',
  memoryLimit: 'number',
};

/**
 * Every best trade-off between maximum lateness and makespan, for jobs of any lengths under any rules.
 * Equal lengths take near-linear time for each point. Unequal lengths are NP-hard: see `status` for what was proved.
 */
export async function solveFront(instance: Instance, options: SolveOptions = {}): Promise<Front> {
  checkOptions(options, SOLVE_RULES);
  return solve(await openSession(instance, options), instance, toGoal(instance));
}

/** How to get one schedule. */
export interface PickOptions extends SolveOptions {
  /** Add an `explanation`: why the schedule cannot be less late, and why the machine waits. */
  readonly explain?: boolean;
}

/** Which one schedule is wanted, and how to get it. */
export interface ScheduleOptions extends PickOptions, Question {
  /** In place of a question: that row of the front, from 1. This alone costs the whole front. */
  readonly point?: number;
}

/** One point of the front: by default the least lateness, and then the least makespan. */
export async function solveSchedule(instance: Instance, options: ScheduleOptions = {}): Promise<Front> {
  checkOptions(options, { ...QUESTION_RULES, ...SOLVE_RULES, explain: 'boolean', point: 'number' });
  const { point, minimize, maxLateness, finishBy } = options;
  const goal = toGoal(instance, point === undefined ? { minimize, maxLateness, finishBy } : undefined);
  const session = await openSession(instance, options, goal);
  if (point === undefined) return explained(session, await solve(session, instance, goal), options);
  if (minimize !== undefined || maxLateness !== undefined || finishBy !== undefined) {
    const problem = 'a point of the front cannot be combined with a limit or a criterion to minimize';
    throw new InputError('bad-option', problem, 'Ask for one or the other', { field: 'point' });
  }
  const front = await solve(session, instance, goal);
  return explained(session, pickFromFront(front, point), options);
}

/**
 * Row `point`, from 1, of a saved front, with its schedule. The result is not taken on trust: the point is found again
 * for these jobs, at the cost of one point. Throws an `InputError` if it belongs to other jobs or rules.
 */
export function pickPoint(instance: Instance, saved: Result, options: PickOptions & PointOption): Promise<Front>;
/** The same, with `point`, from 1, apart from the options. */
export function pickPoint(instance: Instance, saved: Result, point: number, options?: PickOptions): Promise<Front>;
export async function pickPoint(
  instance: Instance,
  saved: Result,
  which: number | (PickOptions & PointOption),
  more: PickOptions = {},
): Promise<Front> {
  const [row, options] = splitPoint<PickOptions>(which, more, { ...SOLVE_RULES, explain: 'boolean' });
  const session = await openSession(instance, options);
  return explained(session, await pickFromResult(session, instance, saved, row), options);
}

async function solve(session: Session, instance: Instance, goal: Goal): Promise<Front> {
  const front = await session.budget.solve(session.main(goal));
  if (!front.conflict) return front;
  const conflict = await shrinkConflict(session, instance, goal, front.conflict);
  return { ...front, conflict: { ...conflict, ...(await bestAttainable(session, instance, goal.request)) } };
}

async function explained(session: Session, front: Front, options: PickOptions): Promise<Front> {
  return options.explain && front.points.length > 0
    ? { ...front, explanation: await explain(session, front, 0) }
    : front;
}
