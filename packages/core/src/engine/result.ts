import { type Front, type FrontPoint, isWholeFront, type Outcome } from './front';
import { figuresOf, isNewQuestion } from './question';
import type { QuoteTerms } from './quote';
import { changesOf, type PlanChanges } from '../replanning/changes';
import { fingerprintOf } from '../replanning/fingerprint';
import type { KeptRow } from '../replanning/kept';
import { jobId } from '../problem/jobs';
import type { Criterion } from '../criteria/criteria';
import type { TradeOff } from '../criteria/trade-off';
import type { TimeAxis } from '../time/axis';
import { checkOptions } from '../errors/guards';
import type { MachineLoad } from '../machines/loads';
import { resultVersion } from '../problem/features';
import type { Instance } from '../problem/instance';
import { type ScheduledJob, scheduleFigures, scheduleRows } from '../solution/schedule';
import { toTicks, toTime } from '../time/ticks';
import { solutionOf } from '../solution/solution';
import type { Timetable } from '../solution/table';
import { timetableOf } from '../solution/timetable';

/** One point of a result. */
export interface ResultPoint extends TradeOff {
  readonly proved: boolean;
  /** With the schedule, or with criteria other than lateness and makespan. */
  readonly lateJobs?: number;
  readonly totalTardiness?: number;
  /** With the schedule, if the instance has machines. */
  readonly machines?: readonly MachineLoad[];
  /** With the schedule, if a plan was kept. */
  readonly changes?: PlanChanges<string>;
  readonly schedule?: readonly ScheduledJob[];
}

/** A front as plain data, which can cross a worker or be saved as JSON. `unit`, `origin` and `timeZone` are its axis. */
export interface Result extends Outcome, TimeAxis, Partial<QuoteTerms> {
  /** 2 if the instance or the request uses something that version 1 does not have, such as pins or other criteria. */
  readonly version: 1 | 2;
  /** How many jobs there are. */
  readonly jobs: number;
  /** The question, and any settings that the caller recorded beside it. */
  readonly request: Front['request'] & Readonly<Record<string, unknown>>;
  /** The length of a tick. Every time in the result is a whole number of these. */
  readonly resolution: number;
  /** Present if some decimals of the input were rounded. */
  readonly rounded?: true;
  /** With `rounded`: in the jobs' favour. Without it, to the nearest tick. */
  readonly loosened?: true;
  /** If a plan was kept: the done jobs that are still awaited, or that a machine is still set up for. */
  readonly history?: readonly KeptRow[];
  /** On one schedule that is not proved: a digest of the jobs, rules and goal, by which `keep` tells that nothing has changed. */
  readonly fingerprint?: string;
  readonly points: readonly ResultPoint[];
}

/** What to put in a result. */
export interface ResultOptions {
  /** Give each point its schedule. Default: where one schedule or a proof was asked for. */
  readonly schedules?: boolean;
  /** Settings to record in `request`. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** The oldest version of a result that can hold an answer to `request`. */
export function versionOf({ features }: Instance, request: Front['request']): 1 | 2 {
  return isNewQuestion(request) || request.quote ? 2 : resultVersion(features);
}

/** The same front always gives the same result, with its fields in the same order. */
export function toResult(front: Front, options: ResultOptions = {}): Result {
  checkOptions(options, { schedules: 'boolean', settings: 'object' });
  const { instance, request, status, method, gap, points, proof, dueDateRule: _, ...rest } = front;
  const { schedules = !isWholeFront(front) || proof !== undefined, settings } = options;
  const figures = figuresOf(request);
  const history = instance.rules.kept?.history ?? [];
  const isCut = status === 'feasible' && request.minimize !== undefined && points.length === 1;
  return {
    version: versionOf(instance, request),
    status,
    method,
    jobs: instance.size,
    request: { ...request, ...settings },
    ...instance.axis,
    resolution: toTime(instance, 1),
    ...(instance.rounded && { rounded: true }),
    ...(instance.rounded && !instance.rules.rounding && { loosened: true }),
    gap,
    ...rest,
    ...(history.length > 0 && { history }),
    ...(isCut && { fingerprint: fingerprintOf(instance, request, toTicks(instance, points[0].makespan)) }),
    points: points.map((point) => toResultPoint(instance, point, figures, schedules)),
    ...(proof !== undefined && { proof }),
  };
}

function toResultPoint(
  instance: Instance,
  point: FrontPoint,
  figures: readonly Criterion[],
  withSchedule: boolean,
): ResultPoint {
  const criteria = Object.fromEntries(figures.map(({ field }) => [field, point[field]])) as unknown as TradeOff;
  const values = { ...criteria, proved: point.proved };
  if (!withSchedule) return values;
  const table = timetableOf(instance, solutionOf(point));
  const changes = changedIds(instance, table);
  return {
    ...values,
    ...scheduleFigures(instance, table),
    ...(changes && { changes }),
    schedule: scheduleRows(instance, table),
  };
}

/** The changes of a schedule as a result has them. Undefined if no plan is kept. */
export function changedIds(instance: Instance, table: Timetable): PlanChanges<string> | undefined {
  const changes = changesOf(instance, table);
  if (!changes) return undefined;
  const idOf = (job: number | string): string => (typeof job === 'string' ? job : jobId(instance, job));
  const lists = Object.entries(changes) as [string, (number | string)[]][];
  return Object.fromEntries(lists.map(([name, jobs]) => [name, jobs.map(idOf)])) as unknown as PlanChanges<string>;
}
