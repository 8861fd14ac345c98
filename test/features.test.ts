// An instance names what it uses, and whatever does not know one of those names must refuse it.
import { createInstance, evaluate, selectJobs, toResult } from '@duefront/core';
import { CRITERIA, requireSupport, toGoal } from '@duefront/core/internal';
import { distance, distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { algorithmM, createParetoEngine, paretoFront, traceAlgorithmM } from '@duefront/pareto';
import { createSearchEngine } from '@duefront/search';
import { approximateFront, solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import { describe, expect, test } from 'vitest';

const JOBS = [
  { id: 'A', release: 0, duration: 10, due: 50 },
  { id: 'B', release: 3, duration: 10, due: 13 },
];
const plain = createInstance(JOBS);

test.each([
  ['unequal-lengths', { duration: 9 }, {}],
  ['deadline', { deadline: 99 }, {}],
  ['precedence', { after: ['A'] }, {}],
  ['start', {}, { start: 0 }],
  ['downtime', {}, { downtime: [{ from: 1, to: 2 }] }],
  ['pause', {}, { pause: true }],
  ['avoidable', {}, { avoidable: true }],
  ['pin', {}, { pins: [{ id: 'B', start: 3 }] }],
  ['changeovers', {}, { changeover: 0 }],
])('an instance is stamped with %s only if it uses that', (feature, fields, options) => {
  const instance = createInstance([JOBS[0], { ...JOBS[1], ...fields }], options);
  expect([plain.features, structuredClone(instance).features]).toEqual([[], [feature]]);
});

describe.each([
  ['a newer core', ['tooling'], '"tooling"'],
  ['an older core', undefined, 'older @duefront/core'],
])('an instance from %s', (_, features, words) => {
  const instance = { ...plain, features };
  const calls = {
    ...{ solveFront, solveSchedule, approximateFront, paretoFront, algorithmM, traceAlgorithmM, createSearchEngine },
    ...{ distanceToEqualLength, nearestEqualLength },
    distance: (other) => distance(plain, other),
    evaluate: (other) => evaluate(other, [0, 1]),
    selectJobs: (other) => selectJobs(other, [0]),
  };
  test.each(Object.entries(calls))('is refused by %s', async (_, call) => {
    await expect((async () => call(instance))()).rejects.toThrow(words);
  });

  test('gets no verdict', () => {
    const front = paretoFront(plain, { proof: true });
    const problems = [expect.stringContaining(words)];
    expect(verifyResult(instance, toResult(front))).toEqual({ valid: false, proved: false, refuted: false, problems });
    expect(verifyPlan(instance, front.points[0].schedule())).toMatchObject({ valid: false, problems });
  });
});

test('a method refuses a rule of its own core that it does not declare', () => {
  const method = { features: ['start'], criteria: [], refusal: 'it cannot honour' };
  expect(() => requireSupport(method, createInstance(JOBS, { start: 1 }))).not.toThrow();
  expect(() => requireSupport(method, createInstance(JOBS, { start: 1, pause: true }))).toThrow(
    'cannot honour pausing. Update',
  );
});

test.each([createParetoEngine, createSearchEngine])(
  'an engine refuses a criterion that it does not declare',
  (create) => {
    const goal = { ...toGoal(plain), criteria: [{ name: 'energy', noun: 'energy used' }, CRITERIA.makespan] };
    expect(() => create(plain, { goal })).toThrow('a goal on the energy used');
  },
);
