import type { Instance } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import { matchJobs } from './match';
import { requireMetricRules } from './rules';

/** A value of the metric ρ, in the caller's units. */
export interface Distance {
  /** The sum of the terms. Infinity if some job has a due date in one instance only. */
  readonly distance: number;
  /** With Δ the difference for each job, and a spread the largest Δ minus the least. */
  readonly terms: {
    /** The spread of Δ release. */
    readonly release: number;
    /** The spread of Δ due, over the jobs that have a due date. */
    readonly due: number;
    /** Σ |Δ duration|. */
    readonly duration: number;
  };
}

/**
 * ρ(a, b). An order with the least maximum lateness for one instance is at most this much worse than the best for the
 * other. It is 0 between instances that differ by a shift of all releases, or of all due dates.
 *
 * Jobs are matched by id. A release counts from the machine's start, and a due date where `avoidable` moved it.
 * The sums are exact whatever the two ticks. If the instances name different units, the result is in that of `a`.
 *
 * Cost: linear. Throws an `InputError`: `different-jobs`, `different-precedence`, or `unsupported-rule` for hard
 * deadlines or downtime. Reference: Lazarev, Arkhipov and Werner, section 4.
 */
export function distance(a: Instance, b: Instance): Distance {
  requireMetricRules(a);
  requireMetricRules(b);
  const partner = matchJobs(a, b);
  const { scaleA, scaleB, denominator } = commonTick(a, b);
  const difference = (ticksA: number, ticksB: number): bigint => BigInt(ticksA) * scaleA - BigInt(ticksB) * scaleB;

  const release = new Spread();
  const due = new Spread();
  let duration = 0n;
  let infinite = false;
  partner.forEach((other, job) => {
    release.add(difference(readyAt(a, job), readyAt(b, other)));
    const longer = difference(a.jobs.duration[job], b.jobs.duration[other]);
    duration += longer < 0n ? -longer : longer;
    const dueA = a.model.due[job];
    const dueB = b.model.due[other];
    if (dueA !== Infinity && dueB !== Infinity) due.add(difference(dueA, dueB));
    else if (dueA !== dueB) infinite = true;
  });
  return {
    distance: infinite ? Infinity : quotient(release.width + due.width + duration, denominator),
    terms: {
      release: quotient(release.width, denominator),
      due: infinite ? Infinity : quotient(due.width, denominator),
      duration: quotient(duration, denominator),
    },
  };
}

/** Not the model's release, which also waits for predecessors and would count their durations a second time. */
function readyAt({ jobs, rules }: Instance, job: number): number {
  return Math.max(jobs.release[job], rules.start);
}

/** A tick of `a` is `scaleA / denominator` of the unit of `a`, and a tick of `b` is `scaleB / denominator` of it. */
function commonTick(a: Instance, b: Instance): { scaleA: bigint; scaleB: bigint; denominator: bigint } {
  const [unitA, unitB] =
    a.axis.unit && b.axis.unit ? [BigInt(UNIT_SECONDS[a.axis.unit]), BigInt(UNIT_SECONDS[b.axis.unit])] : [1n, 1n];
  const belowA = BigInt(a.tick.denominator);
  const belowB = BigInt(b.tick.denominator) * unitA;
  return {
    scaleA: BigInt(a.tick.numerator) * belowB,
    scaleB: BigInt(b.tick.numerator) * unitB * belowA,
    denominator: belowA * belowB,
  };
}

/** Reduces the fraction first, so that the division is the only rounding wherever its parts fit in a float. */
function quotient(numerator: bigint, denominator: bigint): number {
  let [common, rest] = [denominator, numerator];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  return Number(numerator / common) / Number(denominator / common);
}

class Spread {
  private least?: bigint;
  private most?: bigint;

  add(value: bigint): void {
    if (this.least === undefined || value < this.least) this.least = value;
    if (this.most === undefined || value > this.most) this.most = value;
  }

  get width(): bigint {
    return (this.most ?? 0n) - (this.least ?? 0n);
  }
}
