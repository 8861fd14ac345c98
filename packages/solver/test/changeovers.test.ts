import { createInstance, toResult } from '@duefront/core';
import { orderBookWithChangeovers } from '@duefront/lab';
import { distanceToEqualLength } from '@duefront/metric';
import { traceAlgorithmM } from '@duefront/pareto';
import { approximateFront, explainPoint, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, exhaustiveFront, outcomeOf, pairs, replay, withChangeovers, withRules } from '#support';
import { hasProgressed } from '../src/run/stall';

const cases = withChangeovers(withRules(anyJobs(6)));

test('the solver agrees with trying every order, verify accepts its schedules, and each point can be picked and explained', async () => {
  const agrees = fc.asyncProperty(cases, async ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const front = await solveFront(instance, { proof: true });
    const result = toResult(front, { schedules: true });
    expect([pairs(front), result.version, result.proof]).toEqual([exhaustiveFront(jobs, options), 2, null]);
    const valid = front.status !== 'infeasible';
    expect(verifyResult(instance, result)).toMatchObject({ valid, proved: false, refuted: false });
    for (const [index, point] of result.points.entries()) {
      expect(point.totalChangeover).toBe(outcomeOf(jobs, options, point.schedule).changeover);
      expect(pairs(await pickPoint(instance, result, { point: index + 1, explain: true }))).toEqual([
        pairs(front)[index],
      ]);
    }
  });
  await fc.assert(agrees, { numRuns: 200 });
});

test('verify and the twin agree on plans in which one start has moved', async () => {
  const agrees = fc.asyncProperty(
    cases,
    fc.nat(),
    fc.integer({ min: -4, max: 2 }),
    async ({ jobs, options }, pick, shift) => {
      const instance = createInstance(jobs, { ...options, pause: false });
      const [point] = (await solveSchedule(instance)).points;
      if (!point || jobs.some(({ duration }) => duration === 0)) return;
      const rows = point
        .schedule()
        .map((row, place) =>
          place === pick % jobs.length ? { ...row, start: row.start + shift, end: row.end + shift } : row,
        );
      let isLegal = true;
      try {
        replay(
          jobs,
          { ...options, pause: false },
          rows.toSorted((a, b) => a.start - b.start),
        );
      } catch {
        isLegal = false;
      }
      expect(verifyPlan(instance, rows).valid).toBe(isLegal);
    },
  );
  await fc.assert(agrees, { numRuns: 400 });
});

test('the jobs of a conflict fail by themselves, and without any one of a minimal set the rest do not', async () => {
  const holds = fc.asyncProperty(
    withChangeovers(withRules(anyJobs(6), ['deadline', 'start'])),
    async ({ jobs, options }) => {
      const { conflict } = await solveFront(createInstance(jobs, options));
      if (!conflict) return;
      const fits = (indexes) =>
        indexes.length === 0 ||
        exhaustiveFront(
          indexes.map((job) => jobs[job]),
          options,
        ).length > 0;
      const { indexes, minimal } = conflict;
      expect(fits(indexes)).toBe(false);
      if (minimal) expect(indexes.filter((job) => !fits(indexes.filter((other) => other !== job)))).toEqual([]);
    },
  );
  await fc.assert(holds, { numRuns: 400 });
});

const PAINT = [
  { id: 'A', family: 'Red', duration: 10, due: 10 },
  { id: 'B', family: 'White', duration: 10, due: 25 },
  { id: 'C', family: 'Red', duration: 10, due: 99 },
];
const paint = createInstance(PAINT, { changeover: 5 });

test('an explanation says what each change of family bought', async () => {
  expect((await explainPoint(await solveFront(paint))).changeovers).toEqual([
    { index: 1, from: 'Red', to: 'White', time: 5 },
    {
      index: 2,
      from: 'White',
      to: 'Red',
      time: 5,
      otherwise: { joins: 'previous', saves: 5, harm: 'makes-late', index: 1, lateness: 10 },
    },
  ]);
});

test('verify names a changeover that has no room, and a wrong length', async () => {
  const plan = PAINT.map(({ id }, place) => ({ id, start: [0, 12, 27][place] }));
  expect(verifyPlan(paint, plan).problems).toEqual([
    '"B" starts at 12, but the changeover from "Red" to "White" takes 5, and has only 2 after "A" ends at 10.',
  ]);
  const result = toResult(await solveSchedule(paint));
  expect(verifyResult(createInstance(PAINT), result).problems[0]).toContain('"B" the wrong changeover');
});

test('ties go to less changing over', async () => {
  const jobs = Array.from({ length: 12 }, (_, job) => ({ family: job % 3, duration: 1, release: 0, due: 500 + job }));
  const instance = createInstance([...jobs, { family: 0, duration: 1, release: 400, due: 401 }], { changeover: 5 });
  expect(toResult(await solveSchedule(instance)).points[0].totalChangeover).toBe(10);
});

test.each([
  ['the metric', () => distanceToEqualLength(paint)],
  ['the approximation', () => approximateFront(paint)],
  ['the trace', () => [...traceAlgorithmM(createInstance([{ duration: 1 }, { duration: 2 }], { changeover: 1 }))]],
  ['the sweep', () => solveFront(paint, { method: 'sweep' })],
])('%s refuses changeovers by name', async (_, call) => {
  await expect((async () => call())()).rejects.toMatchObject({
    code: 'unsupported-rule',
    message: expect.stringContaining('changeovers'),
  });
});

test('with no limit, a run that has long ceased to improve stops and says so; with one, it goes on', async () => {
  const { jobs, changeover } = orderBookWithChangeovers(70, { seed: 2 });
  const instance = createInstance(jobs, { changeover });
  let steps = 0;
  const question = { minimize: 'tardiness', onProgress: (progress) => (steps = progress.steps) };
  expect(await solveSchedule(instance, question)).toMatchObject({ status: 'feasible', stoppedBy: 'stalled' });
  expect((await solveSchedule(instance, { ...question, stepLimit: steps + 200 })).stoppedBy).toBe('step-limit');
});

test('progress is a clear gain in a point or in a bound', () => {
  const front = (makespan, bound) => ({
    request: {},
    points: [{ maxLateness: 50, makespan }],
    lowerBounds: [{ maxLateness: 0, makespan: bound }],
  });
  const gains = [front(1100, 100), front(1099, 101), front(1050, 100), front(1100, 150)];
  expect(gains.map((now) => hasProgressed(now, gains[0]))).toEqual([false, false, true, true]);
});

test('each point of a saved front that is not proved can be had again without its schedule', async () => {
  const { jobs, changeover } = orderBookWithChangeovers(60);
  const instance = createInstance(jobs, { changeover });
  const front = await solveFront(instance, { stepLimit: 60 });
  for (const point of [1, front.points.length >> 1, front.points.length]) {
    const picked = await pickPoint(instance, toResult(front), { point, stepLimit: 60 });
    expect([picked.status, pairs(picked)]).toEqual(['feasible', [pairs(front)[point - 1]]]);
  }
});

test('a late job that saves changeovers says how much', async () => {
  const jobs = [
    { family: 'Red', duration: 10, due: 10 },
    { family: 'White', duration: 10, due: 99 },
  ];
  const instance = createInstance(jobs, { changeover: { Red: { White: 9 }, White: { Red: 2 } } });
  const { explanation } = await solveSchedule(instance, { minimize: 'changeover', explain: true });
  expect(explanation.sacrifices).toMatchObject([{ index: 0, lateness: 12, addsChangeover: 7 }]);
});
