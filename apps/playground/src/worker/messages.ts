// What the worker hands to the page. All of it is plain data.
import type { Front, Instance, Interval, Timetable, TradeOff } from '@duefront/core';
import type { Field, JobList, ReadError } from '@duefront/io';
import type { TraceStep } from '@duefront/pareto';

/** A fault in the input. `row` is an index into the table's rows, and `column` a heading. */
export interface Fault {
  readonly code: string;
  readonly problem: string;
  readonly remedy: string;
  readonly row?: number;
  readonly column?: string;
  readonly field?: string;
  /** The setting that would settle this one. */
  readonly setting?: ReadError['setting'];
}

/** Why there is no answer, and the setting that would settle it, if one would. */
export interface Refusal {
  readonly faults: readonly Fault[];
  readonly setting?: ReadError['setting'];
  readonly input?: ReadError['input'];
}

export type OrRefusal<T> =
  { readonly value: T; readonly refusal?: undefined } | { readonly value?: undefined; readonly refusal: Refusal };

/** The table as io understood it. */
export interface Reading extends Omit<JobList, 'others'> {
  /** What was taken for granted about the plan in force. These are not among the `notes`. */
  readonly planNotes: readonly string[];
}

export type Point = TradeOff & { readonly proved: boolean };

/** Jobs that stand in the way, with the argument in words. */
export interface Blame {
  readonly jobs: readonly number[];
  readonly window?: Interval;
  readonly sentences: readonly string[];
}

export interface Answer extends Pick<Front, 'status' | 'request' | 'lowerBounds' | 'stoppedBy'> {
  /** Names this front in later calls. */
  readonly serial: number;
  readonly points: readonly Point[];
  readonly headline: string;
  readonly standing: string;
  readonly dueDateRule?: string;
  readonly overdue?: string;
  /** Counting late jobs has given up on one. */
  readonly abandoned?: string;
  readonly blame?: Blame;
}

/** One point's schedule. */
export interface Plan {
  readonly index: number;
  readonly timetable: Timetable;
  /** Against the point `from`, or without that against the plan in force. */
  readonly moved?: { readonly from?: number; readonly jobs: ArrayLike<number> & Iterable<number> };
  /** The jobs that the plan in force lacks, and what else differs from it in words. */
  readonly added?: readonly number[];
  readonly changes: readonly string[];
  readonly tradeOff: string;
  readonly summary: string;
}

export interface Reasons {
  readonly blame?: Blame;
  readonly bottleneck?: string;
  /** The first few deliberate idle times, and how many there are. */
  readonly waits: readonly string[];
  readonly waitCount: number;
  /** For the latest few jobs: whom each is late for. */
  readonly sacrifices: readonly string[];
  /** What the first few changes of family bought. */
  readonly changeovers: readonly string[];
}

export interface ProofCheck {
  readonly outcome: 'checked' | 'missing' | 'refuted';
  readonly sentence: string;
}

export interface Trace {
  readonly steps: readonly (TraceStep & { readonly sentence: string })[];
  /** False if there are more steps than the page keeps. */
  readonly complete: boolean;
}

export interface Approximation {
  readonly nearest: Instance;
  readonly distance: number;
  readonly median: number;
  readonly gap: number | null;
  readonly points: readonly TradeOff[];
  /** The least late of the approximate orders, run on the jobs and on the nearest instance. */
  readonly onJobs: Timetable;
  readonly onNearest: Timetable;
  readonly aboutNearest: string;
  readonly aboutFront: string;
}

export type Draggable = Extract<Field, 'release' | 'due' | 'pin'>;

/** The answer to an order. `instance` has the order's jobs last. */
export interface Quoted extends Pick<Front, 'status' | 'instance'> {
  readonly headline: string;
  readonly standing: string;
  /** When the order runs; or, without a promise, why there is none. */
  readonly sentences: readonly string[];
  /** What each earlier date would cost. */
  readonly earlier: readonly string[];
  readonly notes: readonly string[];
  readonly plan?: Pick<Plan, 'timetable' | 'changes'> & { readonly moved?: number[]; readonly added: number[] };
}
