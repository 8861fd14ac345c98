import type { Instance } from '@duefront/core';
import type { Claim } from './proofs/proof';
import { asObject, type Untrusted } from './schedule/point';

/** The criteria that verify checks, and the field of each in a point. */
const FIELDS = new Map<unknown, string>([
  ['lateness', 'maxLateness'],
  ['makespan', 'makespan'],
  ['late-jobs', 'lateJobs'],
  ['weighted-late-jobs', 'weightedLateJobs'],
  ['tardiness', 'totalTardiness'],
  ['weighted-tardiness', 'weightedTardiness'],
  ['flow-time', 'totalFlowTime'],
  ['changeover', 'totalChangeover'],
  ['moved', 'movedJobs'],
]);

/** What a result's request asks. */
export interface Request {
  /** The part about lateness and makespan, with its limits rounded down to whole ticks. */
  readonly claim: Claim;
  /** The fields of a front's two criteria. */
  readonly axes: readonly string[];
  /** The field of the criterion that comes first. */
  readonly first: string;
  /** It has a limit of any kind, or a quote's promises to keep. */
  readonly isLimited: boolean;
  /** Every field that a point must have. */
  readonly fields: readonly string[];
  /** The limits in the caller's units, by field. */
  readonly limits: readonly (readonly [field: string, limit: number])[];
  /** Proofs are about lateness and makespan alone, in that order. */
  readonly isProvable: boolean;
}

/** Undefined if the request is malformed, or names a criterion that is not known here. */
export function readRequest(instance: Instance, request: Untrusted): Request | undefined {
  const {
    minimize,
    thenBy = [],
    criteria = ['lateness', 'makespan'],
    maxLateness,
    finishBy,
    limits = {},
    point,
    quote,
  } = request;
  if (!Array.isArray(thenBy) || !Array.isArray(criteria) || criteria.length !== 2 || limits !== asObject(limits))
    return undefined;
  const limited = Object.entries(asObject(limits));
  const names: unknown[] = [
    ...(criteria as unknown[]),
    ...(thenBy as unknown[]),
    ...limited.map(([name]) => name),
    minimize ?? 'lateness',
  ];
  const [late, finish] = [maxLateness, finishBy].map((limit) => limitInTicks(instance, limit));
  const isKnown = names.every((name) => FIELDS.has(name)) && limited.every(([, limit]) => typeof limit === 'number');
  if (!isKnown || Number.isNaN(late + finish)) return undefined;
  const fields = names.map((name) => FIELDS.get(name)!);
  const isPair = fields.every((field) => field === 'maxLateness' || field === 'makespan');
  const first = minimize === undefined ? 'front' : minimize === 'makespan' ? 'makespan' : 'lateness';
  return {
    claim: { want: (point ?? quote) === undefined ? first : 'point', maxLateness: late, makespan: finish },
    axes: fields.slice(0, 2),
    first: FIELDS.get(minimize ?? criteria[0])!,
    isLimited: late < Infinity || finish < Infinity || limited.length > 0 || quote !== undefined,
    fields,
    limits: limited.map(([name, limit]) => [FIELDS.get(name)!, limit as number]),
    isProvable: isPair && fields[0] === 'maxLateness' && limited.length === 0 && quote === undefined,
  };
}

function limitInTicks({ tick }: Instance, limit: unknown): number {
  if (limit === undefined) return Infinity;
  if (typeof limit !== 'number') return NaN;
  const whole = Math.round((limit * tick.denominator) / tick.numerator);
  const ticks = (whole * tick.numerator) / tick.denominator > limit ? whole - 1 : whole;
  // No schedule's values lie this far out, and sums with a limit must stay exact.
  return ticks > 2 ** 51 ? Infinity : Math.max(ticks, -(2 ** 51) - 1);
}
