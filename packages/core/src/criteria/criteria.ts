import { type Tick, toLateness, toTime } from '../time/ticks';

/** The name of a criterion, as the command takes it. */
export type CriterionName = 'lateness' | 'makespan' | 'late-jobs' | 'tardiness';

/** A measure of a schedule, for which less is better. It is the largest, or the sum, of a cost for each job. */
export interface Criterion<Field extends string = string> {
  readonly name: CriterionName;
  /** Its key in a point, and its heading in a table for programs. */
  readonly field: Field;
  /** A `length` or a `time` is in ticks until it is shown. A `time` is a point on the clock, and may be a date. */
  readonly unit: 'length' | 'time' | 'count';
  readonly combine: 'max' | 'sum';
  /** What one job adds, from its end and its due date in ticks. */
  readonly cost: (end: number, due: number) => number;
  /** What a sentence calls it. */
  readonly noun: string;
  /** Its heading in a table for people. */
  readonly heading: string;
}

export const CRITERIA = {
  /** L_max. */
  lateness: {
    name: 'lateness',
    field: 'maxLateness',
    unit: 'length',
    combine: 'max',
    cost: (end: number, due: number): number => end - due,
    noun: 'maximum lateness',
    heading: 'Max lateness',
  },
  /** C_max. */
  makespan: {
    name: 'makespan',
    field: 'makespan',
    unit: 'time',
    combine: 'max',
    cost: (end: number): number => end,
    noun: 'finish time',
    heading: 'Finish',
  },
  /** Σ U_j. */
  'late-jobs': {
    name: 'late-jobs',
    field: 'lateJobs',
    unit: 'count',
    combine: 'sum',
    cost: (end: number, due: number): number => (end > due ? 1 : 0),
    noun: 'number of late jobs',
    heading: 'Late jobs',
  },
  /** Σ T_j. */
  tardiness: {
    name: 'tardiness',
    field: 'totalTardiness',
    unit: 'length',
    combine: 'sum',
    cost: (end: number, due: number): number => (end > due ? end - due : 0),
    noun: 'total tardiness',
    heading: 'Tardiness',
  },
} as const satisfies { readonly [Name in CriterionName]: Criterion & { name: Name } };

/** The two criteria that a front trades against each other. Its points come by rising value of the second. */
export const FRONT_CRITERIA = [CRITERIA.lateness, CRITERIA.makespan] as const;

/** A criterion's value for jobs that end at `end`, by position. The largest of no costs is -Infinity. Cost: linear. */
export function measure(
  { combine, cost }: Criterion,
  due: Float64Array,
  { order, end }: { readonly order: Int32Array; readonly end: Float64Array },
): number {
  let value = combine === 'max' ? -Infinity : 0;
  for (let position = 0; position < order.length; position++) {
    const share = cost(end[position], due[order[position]]);
    value = combine === 'max' ? Math.max(value, share) : value + share;
  }
  return value;
}

/** The values of `criteria` in the caller's units, each under its field. Null where no job counts towards one. */
export function inUnits<Field extends string>(
  instance: { readonly tick: Tick },
  criteria: readonly Criterion<Field>[],
  valueOf: (criterion: Criterion<Field>) => number,
): Record<Field, number | null> {
  const values = {} as Record<Field, number | null>;
  for (const criterion of criteria) {
    const { field, unit } = criterion;
    const value = valueOf(criterion);
    values[field] = unit === 'count' ? value : (unit === 'time' ? toTime : toLateness)(instance, value);
  }
  return values;
}
