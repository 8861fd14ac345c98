import type { Changeovers } from '../changeovers/changeovers';
import type { Machines } from '../machines/machines';
import type { ReplanRules } from '../replanning/kept';
import type { Calendar } from '../time/calendar';
import type { Precedence } from './precedence';

/** The jobs as they were given, in ticks on the clock. A missing due date is Infinity. */
export interface Jobs {
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly due: Float64Array;
  /** Unchecked, and not in ticks: read it with `weightsOf`. Text is the heading of a column that a reader left unread. */
  readonly weight?: Float64Array | string;
}

/** The rules that give a job a time of its own. Whatever scales, selects or copies jobs takes these along. */
export const JOB_TIME_RULES = ['deadline', 'pin'] as const;

/** For each such rule a time for each job, with Infinity for none; null if no job has one. */
export type JobTimes = Readonly<Record<(typeof JOB_TIME_RULES)[number], Float64Array | null>>;

/** The shop rules as they were given, in ticks on the clock. Engines read the `Model` that these are compiled to. */
export interface Rules extends JobTimes, ReplanRules {
  /** Every machine is busy until then; -Infinity if it is free from the earliest release. */
  readonly start: number;
  readonly precedence: Precedence | null;
  /** The downtime that all machines share. */
  readonly calendar: Calendar;
  readonly pause: boolean;
  readonly avoidable: boolean;
  /** The caller said that `weight` holds weights, so they are checked, and are written with the jobs. */
  readonly weighted?: boolean;
  readonly changeovers?: Changeovers;
  /** Absent for one machine without a name. */
  readonly machines?: Machines;
  /** By job: the time after its end before the jobs that come after it may start. */
  readonly wait?: Float64Array;
  /** As a machine's, for one that has no name. */
  readonly pausesUntil?: number;
  /** As the instance's option. */
  readonly rounding?: 'nearest';
  /** Where shifts go on for ever: the time up to which `calendar` has them. Every order of the jobs ends by then. */
  readonly horizon?: number;
}

export function isPinned({ rules: { pin } }: { readonly rules: JobTimes }, job: number): boolean {
  return pin !== null && pin[job] < Infinity;
}

/** Whether a job that runs at these times, and no sooner than it may, misses its hard deadline or its pin. */
export function breaksRule({ deadline, pin }: JobTimes, job: number, start: number, end: number): boolean {
  return (deadline !== null && end > deadline[job]) || (pin !== null && start > pin[job]);
}

/** A machine without a start of its own is free from the instance's, or else from the earliest release. */
export function freeFrom({ release }: Jobs, { start }: Rules): number {
  return start > -Infinity ? start : release.reduce((first, time) => Math.min(first, time), release[0] ?? 0);
}

/** The columns of the rules that are in use. */
export function jobTimeColumns(rules: JobTimes): Float64Array[] {
  return JOB_TIME_RULES.flatMap((name) => (rules[name] ? [rules[name]] : []));
}

export function mapJobTimes(rules: JobTimes, change: (column: Float64Array) => Float64Array): JobTimes {
  return Object.fromEntries(JOB_TIME_RULES.map((name) => [name, rules[name] && change(rules[name])])) as JobTimes;
}
