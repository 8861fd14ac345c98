import { createInstance, type Front, type InstanceOptions, type Job } from '@duefront/core';
import { createSearchEngine, type SearchOptions } from '../src';

export const METHODS = ['auto', 'branch', 'labels'] as const;

export interface Run extends SearchOptions {
  readonly rules?: InstanceOptions;
  readonly steps?: number;
}

export function engineFor(jobs: Parameters<typeof createInstance>[0], { rules, steps: _, ...options }: Run = {}) {
  return createSearchEngine(createInstance(jobs, rules), options);
}

/** The answer after `steps` steps, or at the end. The default makes a search that is stuck fail its test, not hang. */
export function search(jobs: Parameters<typeof createInstance>[0], run: Run = {}): Front {
  const engine = engineFor(jobs, run);
  for (let step = 0; step < (run.steps ?? 1500) && !engine.step(); step++);
  return engine.front('step-limit');
}

export function rowsOf({ release, duration, due }: Record<'release' | 'duration' | 'due', number[]>): Job[] {
  return release.map((_, job) => ({ release: release[job], duration: duration[job], due: due[job] }));
}

/** Runs a coroutine to its end. */
export function finish(coroutine) {
  for (let next = coroutine.next(); ; next = coroutine.next()) if (next.done) return next.value;
}
