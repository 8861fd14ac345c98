import { type Instance, toLateness, toTime, type TraceStep } from '@duefront/core';
import { ALGORITHM_M, requireMethod } from '../requirements';
import { Move, AuxiliaryAlgorithm } from './auxiliary';

/**
 * Algorithm M one step at a time, computed as it is read. The solver itself records nothing: this watches it.
 * Throws an `InputError` at once for unequal lengths, and for a rule that the paper does not have.
 */
export function traceAlgorithmM(instance: Instance): Generator<TraceStep, void, void> {
  requireMethod(ALGORITHM_M, instance);
  return steps(instance, new AuxiliaryAlgorithm(instance));
}

function* steps(instance: Instance, auxiliary: AuxiliaryAlgorithm): Generator<TraceStep, void, void> {
  if (instance.size === 0) return;
  const time = (ticks: number): number => toTime(instance, ticks);
  const machines = instance.rules.machines?.list;
  let count = 0;
  let previousMakespan = -Infinity;
  yield { type: 'bound', latenessBelow: null, kept: 0 };
  for (;;) {
    const last = auxiliary.filled - 1;
    if (auxiliary.inCrisis) {
      yield { type: 'crisis', position: last, job: auxiliary.jobAt(last), lateness: time(auxiliary.latenessAt(last)) };
    }
    const move = auxiliary.advance();
    if (move === Move.Placed) {
      const position = last + 1;
      const job = auxiliary.jobAt(position);
      const end = auxiliary.end[position];
      const start = end - auxiliary.duration;
      const lateness = toLateness(instance, auxiliary.latenessAt(position));
      yield {
        type: 'place',
        position,
        job,
        start: time(start),
        end: time(end),
        lateness,
        waited: auxiliary.waited,
        ...(machines && { machine: machines[position % machines.length].name }),
      };
    } else if (move === Move.Pulled) {
      const position = auxiliary.filled;
      const restricted = Array.from({ length: last - position }, (_, place) => auxiliary.jobAt(position + 1 + place));
      const barrier = time(auxiliary.barrier[position]);
      yield { type: 'pull', position, job: auxiliary.jobAt(position), restricted, barrier };
    } else if (move === Move.Failed) {
      yield { type: 'fail', position: last, job: auxiliary.jobAt(last) };
      return;
    } else {
      const { maxLateness, makespan } = auxiliary.criteria();
      const values = { maxLateness: toLateness(instance, maxLateness), makespan: time(makespan) };
      yield { type: 'schedule', count: ++count, ...values, replacesPrevious: makespan === previousMakespan };
      if (maxLateness === -Infinity) return;
      previousMakespan = makespan;
      auxiliary.check(maxLateness - 1);
      yield { type: 'bound', latenessBelow: time(maxLateness), kept: auxiliary.filled };
    }
  }
}
