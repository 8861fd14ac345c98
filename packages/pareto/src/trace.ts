import { type Instance, toLateness, toTime, type TraceStep } from '@duefront/core';
import { requirePaperInstance } from './requirements';
import { Move, Sequencer } from './sequencer';

/**
 * Algorithm M one step at a time, computed as it is read. The solver itself records nothing: this watches it.
 * Throws an `InputError` at once for unequal lengths, hard deadlines, precedence or downtime.
 */
export function traceAlgorithmM(instance: Instance): Generator<TraceStep, void, void> {
  requirePaperInstance(instance);
  return steps(instance, new Sequencer(instance));
}

function* steps(instance: Instance, sequencer: Sequencer): Generator<TraceStep, void, void> {
  if (instance.size === 0) return;
  const time = (ticks: number): number => toTime(instance, ticks);
  let count = 0;
  let previousMakespan = -Infinity;
  yield { type: 'bound', latenessBelow: null, kept: 0 };
  for (;;) {
    const last = sequencer.filled - 1;
    if (sequencer.inCrisis) {
      yield { type: 'crisis', position: last, job: sequencer.jobAt(last), lateness: time(sequencer.latenessAt(last)) };
    }
    const move = sequencer.advance();
    if (move === Move.Placed) {
      const position = last + 1;
      const job = sequencer.jobAt(position);
      const end = sequencer.end[position];
      const start = end - sequencer.duration;
      const lateness = toLateness(instance, sequencer.latenessAt(position));
      yield { type: 'place', position, job, start: time(start), end: time(end), lateness, waited: sequencer.waited };
    } else if (move === Move.Pulled) {
      const position = sequencer.filled;
      const restricted = Array.from({ length: last - position }, (_, place) => sequencer.jobAt(position + 1 + place));
      const barrier = time(sequencer.barrier[position]);
      yield { type: 'pull', position, job: sequencer.jobAt(position), restricted, barrier };
    } else if (move === Move.Failed) {
      yield { type: 'fail', position: last, job: sequencer.jobAt(last) };
      return;
    } else {
      const { maxLateness, makespan } = sequencer.criteria();
      const values = { maxLateness: toLateness(instance, maxLateness), makespan: time(makespan) };
      yield { type: 'schedule', count: ++count, ...values, replacesPrevious: makespan === previousMakespan };
      if (maxLateness === -Infinity) return;
      previousMakespan = makespan;
      sequencer.check(maxLateness - 1);
      yield { type: 'bound', latenessBelow: time(maxLateness), kept: sequencer.filled };
    }
  }
}
