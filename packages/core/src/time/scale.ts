import { InputError } from '../errors/input-error';
import type { Tick } from './ticks';

/**
 * The most that the largest time plus all durations may come to, in ticks. A solver adds a due date to a lateness and
 * takes work off the result, so this leaves a factor of 8 below 2^53.
 */
export const MAX_TICKS = 2 ** 50;
/** Rounding stops short of the limit, so that the noise in the last digits of a float is rounded away too. */
const ROUNDED_TICKS = 2 ** 46;
/** Rounding may move a time by this share of the mean duration. Any more, and it would be another problem. */
const ROUNDING_ERROR = 1e-3;
const MAX_SCALE = 1e15;
/** A float is this near, as a share of itself, to the decimal that it stands for. All such noise adds up to less than a tick. */
const NOISE = 2 ** -51;

/** How decimals that are too fine become whole ticks. */
export interface Rounding {
  /** The columns to round up: those that a job must end by. The others are rounded down. */
  readonly up: readonly (Float64Array | null)[];
  /** All go to the nearest tick instead. */
  readonly nearest: boolean;
}

/** The whole number at or below `value`, or the one that only a float's noise keeps it from. */
export function roundDown(value: number): number {
  return Math.floor(value + Math.min(Math.abs(value) * NOISE, 0.125));
}

/**
 * Rewrites `durations` and `times` in place as whole numbers of the coarsest tick that fits them all.
 * Infinite entries stay. The numbers come in units of 1 / `divisor`. `otherWork` is the most time that the machine
 * spends beside the durations. Cost: linear.
 *
 * Rounding only loosens the problem: a schedule of the exact jobs, with its starts rounded down, is one of the rounded
 * jobs, and no later. So a bound, or a proof that there is no schedule, holds for the exact jobs too.
 */
export function scaleToTicks(
  durations: Float64Array,
  times: readonly Float64Array[],
  divisor: number,
  otherWork = 0,
  { up, nearest }: Rounding = { up: [], nearest: true },
): { tick: Tick; rounded: boolean } {
  const columns = [durations, ...times];
  const reach = sum(durations) + otherWork + Math.max(...times.map(largestMagnitude));
  if (reach > MAX_TICKS) {
    const problem = `the times and durations reach ${reach}, and exact arithmetic ends at ${MAX_TICKS}`;
    throw new InputError('too-large', problem, 'Use a larger unit, or count time from a later origin');
  }
  const finest = largestScale(reach, MAX_TICKS);
  let scale = 1;
  for (const column of columns) scale = exactScale(column, scale, finest);
  const rounded = scale > finest;
  if (rounded) scale = roundingScale(columns, reach);
  for (const column of scale > 1 || rounded ? columns : []) {
    if (rounded && !nearest) multiplyAndLoosen(column, scale, up.includes(column) ? -1 : 1);
    else multiply(column, scale);
  }

  let common = 0;
  for (const column of columns) common = commonDivisor(column, common);
  if (common > 1) for (const column of columns) divide(column, common);
  const numerator = common || 1;
  const shared = gcd(numerator, scale * divisor);
  return { tick: { numerator: numerator / shared, denominator: (scale * divisor) / shared }, rounded };
}

/** `columns` begins with the durations. */
function roundingScale(columns: readonly Float64Array[], reach: number): number {
  const allowed = (ROUNDING_ERROR * sum(columns[0])) / columns[0].length || Infinity;
  for (const limit of [ROUNDED_TICKS, MAX_TICKS]) {
    const scale = largestScale(reach, limit);
    const moves = (value: number): boolean => Math.abs(Math.round(value * scale) / scale - value) > allowed;
    if (0.5 / scale <= allowed || !columns.some((column) => column.some(moves))) return scale;
  }
  const problem = `beside times that reach ${reach}, the decimals are too fine for exact arithmetic`;
  throw new InputError(
    'too-large',
    problem,
    'Count time from a later origin, and leave out a due date that means never',
  );
}

function largestScale(reach: number, limit: number): number {
  let scale = 1;
  while (scale < MAX_SCALE && reach * scale * 10 <= limit) scale *= 10;
  return scale;
}

/** The least power of ten from `scale` up that makes every entry whole, or the first one past `finest`. */
export function exactScale(column: Float64Array, scale: number, finest: number): number {
  for (let index = 0; index < column.length && scale <= finest; index++) {
    const value = column[index];
    if (Math.floor(value) === value) continue;
    while (scale <= finest && Math.round(value * scale) / scale !== value) scale *= 10;
  }
  return scale;
}

export function commonDivisor(column: Float64Array, common: number): number {
  for (let index = 0; index < column.length && common !== 1; index++) {
    const value = Math.abs(column[index]);
    if (value !== Infinity && Math.floor(value / common) * common !== value) common = gcd(value, common);
  }
  return common;
}

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}

export function sum(column: Float64Array): number {
  let total = 0;
  for (let index = 0; index < column.length; index++) total += column[index];
  return total;
}

/** The largest finite magnitude, or 0. */
export function largestMagnitude(column: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < column.length; index++) {
    const value = Math.abs(column[index]);
    if (value > largest && value !== Infinity) largest = value;
  }
  return largest;
}

function multiply(column: Float64Array, scale: number): void {
  for (let index = 0; index < column.length; index++) column[index] = Math.round(column[index] * scale) + 0;
}

/** With a `sign` of -1 it rounds up. */
function multiplyAndLoosen(column: Float64Array, scale: number, sign: number): void {
  for (let index = 0; index < column.length; index++)
    column[index] = sign * roundDown(sign * column[index] * scale) + 0;
}

function divide(column: Float64Array, common: number): void {
  for (let index = 0; index < column.length; index++) column[index] /= common;
}
