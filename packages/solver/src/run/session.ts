import type { Engine, Instance } from '@duefront/core';
import { checkInstance, type Goal } from '@duefront/core/internal';
import { createParetoEngine } from '@duefront/pareto';
import { SEARCH_SECONDS, type SolveOptions } from './options';
import { Budget } from './budget';

/** What one call to the front door works with. */
export interface Session {
  readonly budget: Budget;
  /** The engine for the caller's own question. `known` is an order for search to start from. */
  main(goal: Goal, known?: Int32Array): Engine;
  /** An engine for a side question about these jobs, or some of them. */
  side(jobs: Instance, goal: Goal): Engine;
}

/** Picks the method. Search is loaded only if it is needed, which keeps it out of the start-up of equal lengths. */
export async function openSession(instance: Instance, options: SolveOptions): Promise<Session> {
  checkInstance(instance);
  const { method = 'auto', proof, memoryLimit } = options;
  if (method !== 'search' && (method !== 'auto' || instance.equalLength)) {
    return {
      budget: new Budget(options),
      main: (goal) => createParetoEngine(instance, { goal, method, proof }),
      side: (jobs, goal) => createParetoEngine(jobs, { goal }),
    };
  }
  const budget = new Budget({ ...options, timeLimit: options.timeLimit ?? SEARCH_SECONDS });
  const { seededSearch } = await import('../seeded-search');
  return {
    budget,
    main: (goal, known) => seededSearch(instance, { goal, proof, memoryLimit }, known),
    side: (jobs, goal) =>
      jobs.equalLength ? createParetoEngine(jobs, { goal }) : seededSearch(jobs, { goal, memoryLimit }),
  };
}
