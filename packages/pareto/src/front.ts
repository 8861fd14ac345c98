import type { Engine, Front, Instance, Question } from '@duefront/core';
import { checkOptions, QUESTION_RULES } from '@duefront/core/internal';
import { createParetoEngine, PARETO_RULES, type ParetoOptions } from './engine';

/**
 * Every best trade-off between maximum lateness and makespan for jobs of one length, by rising makespan.
 * Cost with the sweep: near-linear for each point. Throws an `InputError` for unequal lengths.
 */
export function paretoFront(instance: Instance, options: ParetoOptions = {}): Front {
  checkOptions(options, PARETO_RULES);
  return runToEnd(createParetoEngine(instance, options));
}

/**
 * The one point of the front that answers a question, or an `infeasible` front with the jobs to blame.
 * Cost: one bound for each halving of the range of lateness, however many points the front has.
 */
export function paretoSchedule(instance: Instance, options: Question & ParetoOptions = {}): Front {
  checkOptions(options, { ...QUESTION_RULES, ...PARETO_RULES });
  const { method, proof, minimize, maxLateness, finishBy } = options;
  return runToEnd(createParetoEngine(instance, { method, proof, question: { minimize, maxLateness, finishBy } }));
}

function runToEnd(engine: Engine): Front {
  while (!engine.step());
  return engine.front();
}
