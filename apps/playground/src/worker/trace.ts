import { traceAlgorithmM } from '@duefront/pareto';
import { describeStep } from '@duefront/report';
import type { Trace } from './messages';
import type { Jobs } from './session';

const MAX_STEPS = 5000;

export function recordTrace({ list: { instance }, clock }: Jobs): Trace {
  const steps: Trace['steps'][number][] = [];
  let bound: number | null = null;
  for (const step of traceAlgorithmM(instance)) {
    if (steps.length === MAX_STEPS) return { steps, complete: false };
    if (step.type === 'bound') bound = step.latenessBelow;
    steps.push({ ...step, sentence: describeStep(instance, step, clock, { bound }) });
  }
  return { steps, complete: true };
}
