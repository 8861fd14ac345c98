import type { TimeAxis } from '../time/axis';
import { createCalendar } from '../time/calendar';
import { checkJobs, type Job, type JobColumns, notANumber } from './columns';
import { InputError, shown } from '../errors/input-error';
import { checkOptions } from '../errors/guards';
import { createModel, type Problem, type Rules } from './model';
import { resolvePrecedence } from './precedence';
import { scaleToTicks } from '../time/scale';
import { type Tick, toTime } from '../time/ticks';

/** The half-open interval [from, to). */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** The rules that concern the whole machine, and what the numbers mean. */
export interface InstanceOptions {
  /** The machine is busy until this time. */
  readonly start?: number;
  /** When the machine is not available. Intervals may overlap, and come in any order. */
  readonly downtime?: readonly Interval[];
  /** A job may pause over downtime and resume after it. Otherwise it must fit in one stretch. */
  readonly pause?: boolean;
  /** Count only lateness that a plan could avoid: a due date before the job's earliest possible end moves there. */
  readonly avoidable?: boolean;
  /**
   * All times given here are in 1 / `divisor` of the unit that results use. With 60, jobs come in minutes and results
   * are in hours, and 20 minutes is exactly a third of one. Default: 1.
   */
  readonly divisor?: number;
  readonly axis?: TimeAxis;
}

/** Checked jobs and rules in exact ticks. It can be sent to a worker, but not saved as JSON. Treat it as read-only. */
export interface Instance extends Problem {
  /** Null where jobs go by their numbers. Read them with `jobId`. */
  readonly ids: readonly string[] | null;
  readonly tick: Tick;
  /** Some decimals were too fine for exact ticks, and were rounded. */
  readonly rounded: boolean;
  /** All durations are the same. */
  readonly equalLength: boolean;
  readonly axis: TimeAxis;
}

/**
 * Checks and copies jobs, given as rows or as columns. Decimals are exact: 0.1 + 0.2 is 0.3.
 * Cost: linear. Throws an `InputError` that names the job and the field.
 */
export function createInstance(jobs: readonly Job[] | JobColumns, options: InstanceOptions = {}): Instance {
  checkRules(options);
  const { downtime = [], pause = false, avoidable = false, divisor = 1, axis = {} } = options;
  const { ids, release, duration, due, deadline, after } = checkJobs(jobs, options.start);
  const start = Float64Array.of(options.start ?? -Infinity);
  const from = Float64Array.from(downtime, (interval) => interval.from);
  const to = Float64Array.from(downtime, (interval) => interval.to);
  const times = [release, due, start, from, to, ...(deadline ? [deadline] : [])];
  const { tick, rounded } = scaleToTicks(duration, times, divisor);
  const precedence = resolvePrecedence(after, (job) => jobId({ ids }, job));
  const rules: Rules = { start: start[0], deadline, precedence, calendar: createCalendar(from, to), pause, avoidable };
  const ticks = { release, duration, due };
  const model = createModel(ticks, rules);
  return {
    size: due.length,
    ids,
    tick,
    rounded,
    equalLength: allEqual(duration),
    axis: { ...axis },
    jobs: ticks,
    rules,
    model,
  };
}

function checkRules(options: InstanceOptions): void {
  checkOptions(options, {
    start: 'any',
    downtime: 'array',
    pause: 'boolean',
    avoidable: 'boolean',
    divisor: 'number',
    axis: 'object',
  });
  const { start, downtime = [], divisor = 1, axis = {} } = options;
  checkOptions(axis, { unit: ['seconds', 'minutes', 'hours', 'days'], origin: 'string', timeZone: 'string' });
  if (start !== undefined && !Number.isFinite(start)) throw notANumber(start, 'start');
  if (!Number.isSafeInteger(divisor) || divisor < 1) {
    throw new InputError('bad-option', `found ${divisor}`, 'Give a whole number from 1 up', { field: 'divisor' });
  }
  for (const { from, to } of downtime) {
    for (const time of [from, to]) if (!Number.isFinite(time)) throw notANumber(time, 'downtime');
    if (to >= from) continue;
    const problem = `the interval from ${from} to ${to} ends before it begins`;
    throw new InputError('backwards-downtime', problem, 'Swap the two times', { field: 'downtime' });
  }
}

export function allEqual(values: Float64Array): boolean {
  for (let index = 1; index < values.length; index++) if (values[index] !== values[0]) return false;
  return true;
}

/** The id of the job at `index`: its own, or its number from 1. */
export function jobId({ ids }: Pick<Instance, 'ids'>, index: number): string {
  return ids ? ids[index] : String(index + 1);
}

/** A job with nothing left to a default. */
export interface ResolvedJob extends Job {
  readonly id: string;
  readonly release: number;
  readonly due: number | null;
  readonly deadline: number | null;
  readonly after: string[];
}

export function checkIndex({ size }: Instance, index: number): void {
  if (Number.isInteger(index) && index >= 0 && index < size) return;
  throw new InputError('no-such-job', `there are ${size} jobs, and none at the index ${shown(index)}`, 'Count from 0');
}

/** The job at `index` as it was given, in the caller's units. */
export function jobAt(instance: Instance, index: number): ResolvedJob {
  checkIndex(instance, index);
  const { release, duration, due } = instance.jobs;
  const { deadline, precedence } = instance.rules;
  const limit = (ticks = Infinity): number | null => (ticks === Infinity ? null : toTime(instance, ticks));
  const before = precedence?.before.subarray(precedence.first[index], precedence.first[index + 1]) ?? [];
  return {
    id: jobId(instance, index),
    release: toTime(instance, release[index]),
    duration: toTime(instance, duration[index]),
    due: limit(due[index]),
    deadline: limit(deadline?.[index]),
    after: Array.from(before, (job) => jobId(instance, job)),
  };
}
