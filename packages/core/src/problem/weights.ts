import { InputError } from '../errors/input-error';
import { commonDivisor, exactScale, MAX_TICKS } from '../time/scale';
import type { Tick } from '../time/ticks';
import type { Jobs } from './rules';

/** The jobs' weights as whole numbers of one step, as times are whole numbers of a tick. */
export interface Weights {
  readonly steps: Float64Array;
  /** The size of a step, in the caller's weights. */
  readonly step: Tick;
}

/** What it takes to weigh jobs. An instance has it. */
export interface Weighable {
  readonly jobs: Jobs;
}

const MOST_DECIMALS = 9;
const scaled = new WeakMap<Jobs, Weights>();

/**
 * Weights are checked only when they are first needed, since a program may have a field `weight` that means something
 * else. Without any, every job weighs 1. Throws an `InputError` that names the job. Cost: linear, once.
 */
export function weightsOf({ jobs }: Weighable): Weights {
  let weights = scaled.get(jobs);
  if (!weights) scaled.set(jobs, (weights = scale(jobs)));
  return weights;
}

function scale({ weight, due }: Jobs): Weights {
  if (typeof weight === 'string') {
    const remedy = 'Read the job list with the option "weighted", "weights" or "columns.weight"';
    throw new InputError('weights-not-read', `the column "${weight}" was not read as weights`, remedy);
  }
  const steps = weight?.slice() ?? new Float64Array(due.length).fill(1);
  steps.forEach(checkWeight);
  const denominator = exactScale(steps, 1, 10 ** MOST_DECIMALS);
  let total = 0;
  for (let job = 0; job < steps.length; job++) total += steps[job] = Math.round(steps[job] * denominator);
  if (denominator > 10 ** MOST_DECIMALS || total > MAX_TICKS) {
    const problem = 'the weights have too many digits to be added up exactly';
    throw new InputError('too-large', problem, 'Round them, or use smaller ones', { field: 'weight' });
  }
  const numerator = commonDivisor(steps, 0) || 1;
  return { steps: steps.map((value) => value / numerator), step: { numerator, denominator } };
}

/** A job's weight as it was given. */
export function weightAt({ jobs: { weight } }: Weighable, job: number): number {
  return typeof weight === 'object' ? weight[job] : 1;
}

function checkWeight(value: number, job: number): void {
  const place = { job, field: 'weight' };
  if (!Number.isFinite(value)) throw new InputError('not-a-number', 'this is no finite number', 'Enter one', place);
  if (value >= 0) return;
  const problem = `a weight cannot be negative, found ${value}`;
  throw new InputError('negative-weight', problem, 'Enter 0 or more: how much it matters if the job is late', place);
}
