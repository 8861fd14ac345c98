import { createInstance, evaluate, schrageOrder, selectJobs, solutionOf, toResult } from '@duefront/core';
import { distanceToEqualLength } from '@duefront/metric';
import { traceAlgorithmM } from '@duefront/pareto';
import { createSearchEngine } from '@duefront/search';
import { approximateFront, explainPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerFrom, anyJobs, equalJobs, exhaustiveFront, pairs, questions, replay, RULES, withRules } from '#support';

const numRuns = Number(process.env.RUNS ?? 150);
const OTHERS = RULES.filter((rule) => rule !== 'pin');

/** Random pins mostly clash. These come from a schedule with random waits, and only a few are then moved by a tick. */
function pinned(rules) {
  const draws = fc.tuple(fc.nat(9), fc.nat(2), fc.constantFrom(...Array(14).fill(0), 1, -1));
  const lists = withRules(fc.oneof(equalJobs(6), anyJobs(6)), rules);
  return fc.tuple(lists, fc.array(draws, { minLength: 6, maxLength: 6 })).map(([{ jobs, options }, drawn]) => {
    const delayed = createInstance(
      jobs.map((job, index) => ({ ...job, release: job.release + drawn[index][0] })),
      options,
    );
    const pins = evaluate(delayed, schrageOrder(delayed))
      .schedule.filter(({ index }, position) => position === 0 || drawn[index][1] === 0)
      .map(({ id, index, start }) => ({ id, start: start + drawn[index][2] }));
    return { jobs, options: { ...options, pins } };
  });
}

describe.each([
  ['alone', []],
  ...OTHERS.filter((rule) => rule !== 'pause').map((rule) => [`with ${rule}`, [rule]]),
  ['with pausing', ['downtime', 'pause']],
  ['with every other rule', OTHERS],
])('pins %s', (_, rules) => {
  test('every method gives the front of exhaustive search, with a proof that verify accepts', async () => {
    let feasible = 0;
    const agrees = fc.asyncProperty(pinned(rules), questions, async ({ jobs, options }, question) => {
      const instance = createInstance(jobs, options);
      const truth = exhaustiveFront(jobs, options);
      const front = await solveFront(instance, { proof: true });
      expect(front.points.map((point) => replay(jobs, options, point.schedule()))).toEqual(truth);
      expect(verifyResult(instance, toResult(front))).toMatchObject({ proved: true, problems: [] });
      expect(pairs(await solveSchedule(instance, question))).toEqual(answerFrom(truth, question));
      for (const method of ['branch', 'labels']) {
        const engine = createSearchEngine(instance, { method });
        while (!engine.step());
        expect(pairs(engine.front())).toEqual(truth);
      }
      if (truth.length > 0) feasible++;
      else expect((await solveFront(selectJobs(instance, front.conflict.indexes))).status).toBe('infeasible');
    });
    await fc.assert(agrees, { numRuns });
    expect(feasible).toBeGreaterThan(numRuns / 5);
  });
});

test('verify accepts a plan exactly when the twin does, wherever its pinned job is put', () => {
  let [valid, invalid] = [0, 0];
  const agrees = fc.property(pinned(['downtime', 'start']), fc.integer({ min: -1, max: 1 }), (made, shift) => {
    const { jobs, options } = made;
    const instance = createInstance(jobs, options);
    const moved = createInstance(jobs, {
      ...options,
      pins: options.pins.map((pin) => ({ ...pin, start: pin.start + shift })),
    });
    const { schedule } = evaluate(moved, schrageOrder(moved));
    let holds = true;
    try {
      replay(jobs, options, schedule);
    } catch {
      holds = false;
    }
    expect(verifyPlan(instance, schedule).valid).toBe(holds);
    if (holds) valid++;
    else invalid++;
  });
  fc.assert(agrees, { numRuns: 4 * numRuns });
  expect(Math.min(valid, invalid)).toBeGreaterThan(numRuns / 5);
});

const JOBS = [
  { id: 'A', release: 0, duration: 4, due: 4 },
  { id: 'B', release: 0, duration: 4, due: 20 },
  { id: 'C', release: 0, duration: 4, due: 20 },
];
const withPins = (starts) =>
  createInstance(JOBS, { pins: Object.entries(starts).map(([id, start]) => ({ id, start })) });

test('pins that clash are infeasible, and only they are named', async () => {
  const { status, conflict } = await solveFront(withPins({ A: 0, B: 10, C: 12.5 }));
  expect([status, conflict.jobs, conflict.minimal]).toEqual(['infeasible', ['B', 'C'], true]);
});

test('a wait for a pinned job is explained by its pin', async () => {
  const front = await solveSchedule(withPins({ B: 2 }));
  expect(evaluate(front.instance, solutionOf(front.points[0])).schedule.map(({ id, start }) => id + start)).toEqual([
    'B2',
    'A6',
    'C10',
  ]);
  const { waits, conflict } = await explainPoint(front);
  expect(waits).toMatchObject([{ from: 0, to: 2, waitsFor: 1, otherwise: { index: 1, missesDeadline: true } }]);
  expect(conflict.jobs).toEqual(['A', 'B']);
});

test('a result has version 2 only with pins, and a proof for pinned jobs does not hold without them', async () => {
  const result = toResult(await solveFront(withPins({ B: 2 }), { proof: true }));
  expect([result.version, toResult(await solveFront(withPins({}))).version]).toEqual([2, 1]);
  expect(verifyResult(withPins({}), result)).toMatchObject({ proved: false, refuted: true });
  expect(verifyResult(withPins({ B: 3 }), result).problems[0]).toBe('"B" starts at 2, and is pinned to start at 3.');
});

test('Algorithm M and the metric refuse pins by name', async () => {
  const instance = withPins({ B: 2 });
  const refusal = { code: 'unsupported-rule', message: expect.stringContaining('pinned jobs') };
  await expect(solveFront(instance, { method: 'm' })).rejects.toMatchObject(refusal);
  await expect(approximateFront(instance)).rejects.toMatchObject(refusal);
  for (const call of [traceAlgorithmM, distanceToEqualLength]) expect(() => call(instance)).toThrow('pinned jobs');
});
