import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import {
  answerFrom,
  anyJobs,
  caseJobs,
  equalJobs,
  exhaustiveFront,
  pairs,
  questions,
  replay,
  withRules,
} from '#support';

const load = (name) => createInstance(caseJobs(name));
const hard = () => createInstance(generate('packing', 300));

test('every question gets the answer of exhaustive search, for any lengths and rules', async () => {
  const lists = withRules(fc.oneof(equalJobs(6), anyJobs(6)));
  const agrees = fc.asyncProperty(lists, questions, async ({ jobs, options }, question) => {
    const instance = createInstance(jobs, options);
    const truth = exhaustiveFront(jobs, options);
    const one = await solveSchedule(instance, question);
    expect(pairs(await solveFront(instance))).toEqual(truth);
    expect(one.points.map((point) => replay(jobs, options, point.schedule()))).toEqual(answerFrom(truth, question));
  });
  await fc.assert(agrees, { numRuns: 500 });
});

test('the method is picked by the lengths, and reported', async () => {
  const [equal, unequal] = [load('eight-points.csv'), load('carlier-1982.csv')];
  const fronts = await Promise.all([
    solveFront(equal),
    solveFront(equal, { method: 'm' }),
    solveFront(equal, { method: 'search' }),
  ]);
  expect([...fronts, await solveFront(unequal)].map(({ method }) => method)).toEqual([
    'sweep',
    'm',
    'search',
    'search',
  ]);
  for (const front of fronts) expect(pairs(front)).toEqual(exhaustiveFront(caseJobs('eight-points.csv')));
  for (const method of ['sweep', 'm'])
    await expect(solveFront(unequal, { method })).rejects.toThrow(/"auto" or "search"/);
});

test.each([{ method: 'fast' }, { timeLimit: -1 }, { stepLimit: NaN }, { minimize: 'cost' }, { point: 1, finishBy: 3 }])(
  'the options %o are refused',
  async (options) => {
    await expect(solveSchedule(load('dominated.csv'), options)).rejects.toMatchObject({ code: 'bad-option' });
  },
);

describe('stopping', () => {
  test('a step limit gives the same honest answer every time', async () => {
    const [first, second] = [await solveFront(hard(), { stepLimit: 20 }), await solveFront(hard(), { stepLimit: 20 })];
    const result = toResult(first, { schedules: true });
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'step-limit', lowerBounds: expect.any(Array) });
    expect(toResult(second, { schedules: true })).toEqual(result);
    expect(verifyResult(hard(), result).valid).toBe(true);
  });

  test('no time at all still gives a schedule, and no steps at all gives unknown', async () => {
    expect(await solveFront(hard(), { timeLimit: 0 })).toMatchObject({ status: 'feasible', stoppedBy: 'time-limit' });
    expect(await solveFront(hard(), { stepLimit: 0 })).toMatchObject({ status: 'unknown', points: [], gap: null });
  });

  test('an abort from another task is heard, and progress is reported until then', async () => {
    const controller = new AbortController();
    const onProgress = ({ front }) => front.points.length > 0 && setTimeout(() => controller.abort());
    const front = await solveFront(hard(), { signal: controller.signal, onProgress });
    expect(front).toMatchObject({ status: 'feasible', stoppedBy: 'aborted' });
  });

  test('each improvement is announced once, and the last is the answer', async () => {
    const seen = [];
    const front = await solveFront(load('eight-points.csv'), {
      onImprovement: (best) => seen.push(JSON.stringify(pairs(best))),
    });
    expect(new Set(seen).size).toBe(seen.length);
    expect(seen.length).toBeGreaterThan(6);
    expect(seen.at(-1)).toBe(JSON.stringify(pairs(front)));
  });
});

describe.each(['eleven-points.csv', 'carlier-1982.csv'])('picking a point of %s', (name) => {
  test('each row comes back proved, from a fresh front or a saved one', async () => {
    const instance = load(name);
    const front = await solveFront(instance);
    for (let point = 1; point <= front.points.length; point++) {
      for (const picked of [
        await solveSchedule(instance, { point, proof: true }),
        await pickPoint(instance, toResult(front), point, { proof: true }),
        await pickPoint(instance, toResult(front, { schedules: true }), point, { proof: true }),
      ]) {
        expect([picked.status, picked.request, pairs(picked)]).toEqual([
          'optimal',
          { point },
          [pairs(front)[point - 1]],
        ]);
        expect(verifyResult(instance, toResult(picked)).proved).toBe(true);
      }
    }
  });

  test('a missing row, and a result for other jobs, are errors', async () => {
    const front = await solveFront(load(name));
    await expect(solveSchedule(load(name), { point: 99 })).rejects.toMatchObject({ code: 'no-such-point' });
    for (const shift of [-3, 3]) {
      const other = createInstance(caseJobs(name).map((job) => ({ ...job, due: job.due + shift })));
      for (const schedules of [false, true]) {
        await expect(pickPoint(other, toResult(front, { schedules }), 1)).rejects.toMatchObject({
          code: 'result-mismatch',
        });
      }
    }
  });
});

test('a saved point that was not proved keeps its schedule, and is not called optimal', async () => {
  const saved = toResult(await solveFront(hard(), { stepLimit: 30 }), { schedules: true });
  const place = saved.points.length - 1;
  const picked = await pickPoint(hard(), saved, place + 1);
  expect(picked.status).toBe('feasible');
  expect(picked.points[0].schedule()).toEqual(saved.points[place].schedule);
});

test("a saved result's lower bounds are not passed on", async () => {
  const saved = toResult(await solveFront(hard(), { stepLimit: 30 }), { schedules: true });
  const { points, lowerBounds, gap } = await pickPoint(hard(), { ...saved, lowerBounds: saved.points }, 1);
  expect(gap).toBeGreaterThan(0);
  expect(lowerBounds[0].maxLateness).toBe(points[0].maxLateness - gap);
  await expect(pickPoint(hard(), {}, 1)).rejects.toMatchObject({ code: 'bad-shape' });
});

test.each(['sweep', 'm', 'search'])('an empty list is settled by %s before any step', async (method) => {
  expect(await solveFront(createInstance([]), { method, stepLimit: 0 })).toMatchObject({
    status: 'optimal',
    points: [],
  });
});
