import { NO_FAMILY } from '../changeovers/changeovers';
import { type ChangeoverTimes, resolveChangeovers } from '../changeovers/resolve';
import { checkOptions } from '../errors/guards';
import { InputError } from '../errors/input-error';
import { type CheckedMachine, type MachineList, resolveMachines } from '../machines/resolve';
import { atSpeeds } from '../machines/speeds';
import { type ReplanOptions, resolveReplanning } from '../replanning/replan';
import type { TimeAxis } from '../time/axis';
import type { Interval } from '../time/interval';
import { checkJobs, fillReleases, type Job, type JobColumns, notANumber } from './columns';
import { withEarlierRounding } from './earlier-rounding';
import { type Instance, inTicks } from './instance';
import { jobId } from './jobs';
import { resolvePins } from './pins';
import type { PlanRow } from './plan-row';
import { resolvePrecedence } from './precedence';
import { resolveWaits } from './waits';
import { weightsOf } from './weights';

/** The rules beyond the jobs' own fields, and what the numbers mean. */
export interface InstanceOptions extends ReplanOptions {
  /** Every machine is busy until this time. */
  readonly start?: number;
  /** When no machine is available. Intervals may overlap, and come in any order. */
  readonly downtime?: readonly Interval[];
  /** A job may pause over downtime and resume after it. Otherwise it must fit in one stretch. */
  readonly pause?: boolean;
  /** Count only lateness that a plan could avoid: a due date before the job's earliest possible end moves there. */
  readonly avoidable?: boolean;
  /**
   * Jobs that start exactly then. Without `divisor`, rows of a schedule will do. Pins that cannot be kept make the answer
   * `infeasible`.
   */
  readonly pins?: readonly PlanRow[];
  /**
   * The time that the machine needs between jobs of two families; within a family it is 0 unless a table says otherwise.
   * With this option, even if it is 0, the jobs' `family` and their own `changeover` are read.
   */
  readonly changeover?: ChangeoverTimes;
  /** What every machine is set up for at the start. Without it, the first job needs only its own set-up. */
  readonly startFamily?: string | number;
  /** The machines. With any but the default, the number 1, the jobs' `machine` is read, and a schedule's rows have one. */
  readonly machines?: MachineList;
  /** Read the jobs' `wait`. */
  readonly waits?: boolean;
  /** Check the jobs' `weight` now, and show it wherever the jobs are written. The weighted criteria use it either way. */
  readonly weighted?: boolean;
  /** @internal The heading of a column that may hold weights and was not read. The weighted criteria then refuse. */
  readonly unreadWeights?: string;
  /**
   * All times given here are in 1 / `divisor` of the unit that results use. With 60, jobs come in minutes and results
   * are in hours, and 20 minutes is exactly a third of one. Default: 1.
   */
  readonly divisor?: number;
  readonly axis?: TimeAxis;
  /** @internal Rounds fine decimals as for a saved result that has `rounded` and no `loosened`, and not in the jobs' favour. */
  readonly rounding?: 'nearest';
}

/**
 * Checks and copies jobs, given as rows or as columns. Decimals are exact: 0.1 + 0.2 is 0.3.
 * Cost: linear. Throws an `InputError` that names the job and the field.
 */
export function createInstance(jobs: readonly Job[] | JobColumns, options: InstanceOptions = {}): Instance {
  checkRules(options);
  const { downtime = [], pause = false, avoidable = false, weighted = false, divisor = 1, axis = {} } = options;
  const {
    ids,
    release,
    duration,
    due,
    deadline,
    after,
    weight = options.unreadWeights,
    ...onRequest
  } = checkJobs(jobs);
  const size = due.length;
  const idOf = (job: number): string => jobId({ ids }, job);
  const pinnedTo = new Map<number, string>();
  const pin = resolvePins(options.pins ?? [], size, idOf, pinnedTo);
  const { start = -Infinity, changeover, machines: list = 1 } = options;
  const checked = list === 1 ? undefined : resolveMachines(list, onRequest.machine, size, pinnedTo);
  for (const machine of checked?.list ?? []) checkDowntime(machine.downtime);
  const today = {
    jobs: { ids, release, duration, after },
    idOf,
    machines: checked,
    start: options.start,
    hasChangeovers: changeover !== undefined,
  };
  const isReplanned = options.keep !== undefined || options.freeze !== undefined || options.progress;
  const {
    after: links,
    families: begun,
    ...replanning
  } = isReplanned ? resolveReplanning(options, onRequest, today) : { after, families: [] };
  const precedence = resolvePrecedence(links, idOf);
  fillReleases(release, options.start ?? firstStart(checked?.list), pin);
  const startFamily = (checked ? undefined : begun[0]) ?? options.startFamily;
  const families = checked?.list.map(({ family }, machine) => begun[machine] ?? family);
  const changeovers =
    changeover === undefined ? undefined : resolveChangeovers(changeover, startFamily, onRequest, size, idOf, families);
  const setUpFor = (family: string | number | undefined): number =>
    !changeovers ? NO_FAMILY : family === undefined ? changeovers.start : changeovers.names.indexOf(String(family));
  const machines = checked && {
    ...checked,
    list: checked.list.map((machine, index) => ({ ...machine, family: setUpFor(families![index]), duration })),
  };
  const wait = options.waits ? resolveWaits(onRequest.wait, size) : undefined;
  const rules = { start, deadline, pin, precedence, downtime, pause, avoidable, weighted, changeovers, machines, wait };
  const labels = { ids, axis: { ...axis } };
  const { rounding } = options;
  const all = { ...rules, ...replanning, ...(rounding && { rounding }) };
  const instance = atSpeeds(inTicks(labels, { release, duration, due, weight }, all, divisor));
  if (weighted) weightsOf(instance);
  if (!instance.rounded || rounding) return instance;
  return withEarlierRounding(instance, () => createInstance(jobs, { ...options, rounding: 'nearest' }));
}

/** When the first machine is free, if each has a start of its own. */
function firstStart(machines: readonly CheckedMachine[] = []): number | undefined {
  const first = Math.min(...machines.map(({ start }) => start));
  return Number.isFinite(first) ? first : undefined;
}

function checkRules(options: InstanceOptions): void {
  checkOptions(options, {
    start: 'any',
    downtime: 'array',
    pause: 'boolean',
    avoidable: 'boolean',
    pins: 'array',
    changeover: 'any',
    startFamily: 'cell',
    machines: 'any',
    waits: 'boolean',
    keep: 'object',
    freeze: 'any',
    progress: 'boolean',
    weighted: 'boolean',
    unreadWeights: 'string',
    divisor: 'number',
    axis: 'object',
    rounding: ['nearest'],
  });
  const { start, downtime = [], divisor = 1, axis = {} } = options;
  checkOptions(axis, { unit: ['seconds', 'minutes', 'hours', 'days'], origin: 'string', timeZone: 'string' });
  if (start !== undefined && !Number.isFinite(start)) throw notANumber(start, 'start');
  if (options.startFamily !== undefined && options.changeover === undefined) {
    throw new InputError('bad-option', 'there are no changeovers', 'Add "changeover"', { field: 'startFamily' });
  }
  if (!Number.isSafeInteger(divisor) || divisor < 1) {
    throw new InputError('bad-option', `found ${divisor}`, 'Give a whole number from 1 up', { field: 'divisor' });
  }
  checkDowntime(downtime);
}

function checkDowntime(downtime: readonly Interval[]): void {
  for (const { from, to } of downtime) {
    for (const time of [from, to]) if (!Number.isFinite(time)) throw notANumber(time, 'downtime');
    if (to >= from) continue;
    const problem = `the interval from ${from} to ${to} ends before it begins`;
    throw new InputError('backwards-downtime', problem, 'Swap the two times', { field: 'downtime' });
  }
}
