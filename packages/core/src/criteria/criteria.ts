import { type Tick, toLateness, toTime } from '../time/ticks';
import { type Completions, lateJobs, makespan, maxLateness, totalTardiness } from './measures';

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
  /** Its value in ticks, or as a count. Cost: linear. */
  readonly measure: (completions: Completions) => number;
  /** What a sentence calls it. */
  readonly noun: string;
  /** Its heading in a table for people. */
  readonly heading: string;
}

export const CRITERIA = {
  lateness: {
    name: 'lateness',
    field: 'maxLateness',
    unit: 'length',
    combine: 'max',
    measure: maxLateness,
    noun: 'maximum lateness',
    heading: 'Max lateness',
  },
  makespan: {
    name: 'makespan',
    field: 'makespan',
    unit: 'time',
    combine: 'max',
    measure: makespan,
    noun: 'finish time',
    heading: 'Finish',
  },
  'late-jobs': {
    name: 'late-jobs',
    field: 'lateJobs',
    unit: 'count',
    combine: 'sum',
    measure: lateJobs,
    noun: 'number of late jobs',
    heading: 'Late jobs',
  },
  tardiness: {
    name: 'tardiness',
    field: 'totalTardiness',
    unit: 'length',
    combine: 'sum',
    measure: totalTardiness,
    noun: 'total tardiness',
    heading: 'Tardiness',
  },
} as const satisfies { readonly [Name in CriterionName]: Criterion & { name: Name } };

/** The two criteria that a front trades against each other. Its points come by rising value of the second. */
export const FRONT_CRITERIA = [CRITERIA.lateness, CRITERIA.makespan] as const;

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
