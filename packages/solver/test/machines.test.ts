import { createInstance, selectJobs, toResult } from '@duefront/core';
import { orderBook } from '@duefront/lab';
import { approximateFront, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyJobs,
  bestOf,
  equalJobs,
  everyShopOutcome,
  pairs,
  questions,
  shopOutcomeOf,
  valuesAt,
  withChangeovers,
  withMachines,
  withRules,
} from '#support';

const numRuns = Number(process.env.RUNS ?? 150);
const NAMES = ['lateness', 'makespan'];
const lists = withRules(fc.oneof(anyJobs(5), equalJobs(5)));
const cases = withMachines(fc.oneof(lists, withChangeovers(lists)));

test('the front equals exhaustive search, its polished schedules reach it, and each is found again from the saved front', async () => {
  const agrees = fc.asyncProperty(cases, async ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const front = await solveFront(instance);
    const truth = bestOf(everyShopOutcome(jobs, options), NAMES, { front: true });
    expect(front.points.map((point) => valuesAt(point, NAMES))).toEqual(truth);
    for (const [index, point] of front.points.entries()) {
      const values = shopOutcomeOf(jobs, options, point.schedule());
      expect(NAMES.map((name) => values[name] + 0)).toEqual(truth[index]);
      const picked = await pickPoint(instance, toResult(front, { schedules: index % 2 === 0 }), {
        point: index + 1,
        explain: true,
      });
      expect(pairs(picked)).toEqual([pairs(front)[index]]);
    }
  });
  await fc.assert(agrees, { numRuns });
});

test('the jobs of a conflict cannot meet the request alone, and of a minimal one each is needed', async () => {
  const holds = fc.asyncProperty(withMachines(lists), questions, async ({ jobs, options }, question) => {
    const instance = createInstance(jobs, options);
    const { conflict } = await solveSchedule(instance, question);
    if (!conflict) return;
    const statusOf = async (indexes) => (await solveSchedule(selectJobs(instance, indexes), question)).status;
    expect(await statusOf(conflict.indexes)).toBe('infeasible');
    for (const { work, capacity } of conflict.reasons)
      if (capacity !== undefined) expect(work).toBeGreaterThan(capacity);
    for (const job of conflict.minimal ? conflict.indexes : []) {
      expect(await statusOf(conflict.indexes.filter((other) => other !== job))).toBe('optimal');
    }
  });
  await fc.assert(holds, { numRuns });
});

test('equal lengths on identical machines go to the sweep, and the rest to search', async () => {
  const method = async (machines, fields) =>
    (await solveFront(createInstance([{ duration: 2 }, { duration: 2, ...fields }], { machines }))).method;
  expect([await method(2), await method(2, { duration: 3 }), await method(2, { machine: '1' })]).toEqual([
    'sweep',
    'search',
    'search',
  ]);
});

test('200 jobs that are each tied to one of five machines are proved, as five lists of one machine', async () => {
  const jobs = orderBook(200, { machines: 5 }).map((job, index) => ({ ...job, machine: `${1 + (index % 5)}` }));
  const least = async (rows, options) =>
    await solveSchedule(createInstance(rows, options), { minimize: 'late-jobs', stepLimit: 500 });
  const parts = await Promise.all([1, 2, 3, 4, 5].map((k) => least(jobs.filter(({ machine }) => machine === `${k}`))));
  const lateJobs = parts.reduce((sum, { points }) => sum + points[0].lateJobs, 0);
  expect(lateJobs).toBeGreaterThan(0);
  expect(await least(jobs, { machines: 5 })).toMatchObject({ status: 'optimal', points: [{ lateJobs }] });
});

test('a saved schedule on a machine that is gone is refused by name', async () => {
  const jobs = [{ id: 'A', duration: 2, due: 1 }];
  const saved = toResult(await solveSchedule(createInstance(jobs, { machines: ['Old'] })));
  await expect(pickPoint(createInstance(jobs, { machines: ['New'] }), saved, {})).rejects.toThrow('runs "A" on "Old"');
});

test('the metric refuses machines', async () => {
  await expect(approximateFront(createInstance([{ duration: 1 }], { machines: 2 }))).rejects.toThrow(
    'several machines',
  );
});

test('a machine that waits for a job from another is explained by the harm on any machine', async () => {
  const jobs = [
    { id: 'cut', duration: 3, machine: 'Saw' },
    { id: 'long', duration: 10, due: 50, machine: 'Mill' },
    { id: 'urgent', duration: 10, machine: 'Mill', after: ['cut'] },
    { id: 'trim', duration: 1, due: 14, machine: 'Saw', after: ['urgent'] },
  ];
  const { explanation } = await solveSchedule(createInstance(jobs, { machines: 'listed' }), { explain: true });
  const otherwise = { index: 3, lateness: 7, missesDeadline: false };
  expect(explanation.waits).toEqual([{ from: 0, to: 3, machine: 'Mill', waitsFor: 2, passedOver: 1, otherwise }]);
});

test('a run that is cut short bounds the finish by the work on each machine, also from a saved front', async () => {
  const jobs = orderBook(200, { machines: 5, load: 1.1 });
  const instance = createInstance(jobs, { machines: 5, changeover: 10 });
  const least = jobs.reduce((work, { duration }) => work + duration, 0) / 5;
  const front = await solveFront(instance, { stepLimit: 20 });
  const picked = await pickPoint(instance, toResult(front, { schedules: true }), { stepLimit: 20 });
  for (const { lowerBounds } of [front, picked])
    expect(Math.min(...lowerBounds.map(({ makespan }) => makespan))).toBeGreaterThanOrEqual(least);
});

describe('the bottleneck', () => {
  const explained = async (jobs, machines) =>
    (await solveSchedule(createInstance(jobs, { machines }), { explain: true })).explanation;

  test('is where the latest job queues, and not where it runs longest', async () => {
    const jobs = [
      { id: 'other', release: 0, duration: 2, due: 2, machine: 'Saw' },
      { id: 'cut', duration: 2, machine: 'Saw', release: 1 },
      { id: 'mill', duration: 9, due: 11, machine: 'Mill', after: ['cut'] },
    ];
    const { bottleneck } = await explained(jobs, ['Saw', 'Mill']);
    expect(bottleneck).toEqual({
      machine: 'Saw',
      index: 2,
      criterion: 'lateness',
      path: [0, 1, 2],
      jobs: 2,
      time: 4,
      sharedWith: [],
    });
  });

  test('is shared by machines that may run the same jobs, and three of their jobs are the conflict', async () => {
    const jobs = [4, 4, 4, 4].map((duration) => ({ duration, due: 4, machine: 'Mills' }));
    const { bottleneck, conflict, sacrifices } = await explained(jobs, [
      'Saw',
      ...['A', 'B'].map((name) => ({ name, group: 'Mills' })),
    ]);
    expect([bottleneck.machine, ...bottleneck.sharedWith].sort()).toEqual(['A', 'B']);
    expect([conflict.indexes.length, sacrifices.map(({ otherwise }) => otherwise)]).toEqual([
      3,
      ['makes-late', 'makes-late'],
    ]);
  });
});
