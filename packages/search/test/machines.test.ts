import { createInstance } from '@duefront/core';
import { createSearchEngine } from '@duefront/search';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyJobs,
  everyShopOutcome,
  MACHINE_RULES,
  withChangeovers,
  withMachines,
  withRules,
  withWeights,
} from '#support';
import { anyGoalAgrees, check, NAMES, numRuns } from './agreement';

const weighted = (size, rules) => withWeights(withRules(anyJobs(size), rules));

describe.each(['auto', 'branch'])('the method %s equals exhaustive search', (method) => {
  test('on identical machines', () => {
    fc.assert(anyGoalAgrees(withMachines(weighted(5, []), []), method), { numRuns });
  });

  test('with every rule', () => {
    fc.assert(anyGoalAgrees(withMachines(weighted(5)), method), { numRuns: 2 * numRuns });
  });

  test('with every rule and changeovers', () => {
    fc.assert(anyGoalAgrees(withMachines(withChangeovers(weighted(5))), method), { numRuns: 2 * numRuns });
  });

  test('on machines that share no job, which are solved apart', () => {
    const apart = ({ jobs, options }) => {
      const names = ['M1', 'M2', 'M3'].slice(0, options.machines.length);
      const machine = (index) => (index % 2 ? names.slice(1, 3) : names[0]);
      return { jobs: jobs.map((job, index) => ({ ...job, machine: machine(index) })), options };
    };
    const cases = withMachines(fc.oneof(weighted(6), withChangeovers(weighted(6))));
    fc.assert(anyGoalAgrees(cases.map(apart), method), { numRuns });
  });

  test('without due dates', () => {
    const undated = ({ jobs, options }) => ({ jobs: jobs.map((job) => ({ ...job, due: null })), options });
    fc.assert(anyGoalAgrees(withMachines(withChangeovers(weighted(4))).map(undated), method), { numRuns });
  });

  test('with precedence and waits across unlike machines', () => {
    fc.assert(anyGoalAgrees(withMachines(weighted(5, ['after']), MACHINE_RULES), method), { numRuns });
  });
});

test('seven jobs on up to three machines equal exhaustive search in every criterion', () => {
  const seven = (cases) => withMachines(cases).filter(({ jobs }) => jobs.length === 7);
  const agrees = fc.property(fc.oneof(seven(weighted(7)), seven(withChangeovers(weighted(7)))), (given) => {
    const outcomes = everyShopOutcome(given.jobs, given.options);
    NAMES.forEach((name, place) => {
      check(given, outcomes, [name, NAMES[(place + 3) % NAMES.length]], { front: place % 2 === 0 });
    });
  });
  fc.assert(agrees, { numRuns: Math.ceil(numRuns / 150) });
});

test('no jobs need no machines', () => {
  const engine = createSearchEngine(createInstance([], { machines: 3 }));
  expect([engine.step(), engine.front().points]).toEqual([true, []]);
});
