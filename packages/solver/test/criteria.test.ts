import { createInstance, evaluate, toResult } from '@duefront/core';
import { generate, orderBook } from '@duefront/lab';
import { createSearchEngine } from '@duefront/search';
import { approximateFront, explainPoint, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyJobs,
  bestOf,
  equalJobs,
  everyOutcome,
  FIELDS,
  outcomeOf,
  thrown,
  valuesAt,
  withRules,
  withWeights,
} from '#support';

const numRuns = Number(process.env.RUNS ?? 300) / 3;
const NAMES = Object.keys(FIELDS);
const cases = withWeights(withRules(fc.oneof(anyJobs(6), equalJobs(6))));
const pair = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 });
const ids = (point) =>
  point
    .schedule()
    .map(({ id }) => id)
    .join('');
const ABC = [
  { id: 'A', release: 3, duration: 3, due: 1 },
  { id: 'B', release: 0, duration: 5, due: 14 },
  { id: 'C', release: 5, duration: 2, due: 11 },
];

describe('the polish', () => {
  test('no job is late without need, whichever way the schedule is asked for', async () => {
    const instance = createInstance(ABC);
    const front = await solveFront(instance);
    const answers = [front, await solveSchedule(instance), await pickPoint(instance, toResult(front), {})];
    expect(answers.map(({ points }) => ids(points.at(-1)))).toEqual(['ACB', 'ACB', 'ACB']);
  });

  test('on small lists every schedule has the fewest late jobs, and then the least tardiness, of its equals', async () => {
    const agrees = fc.asyncProperty(
      cases,
      fc.oneof(fc.constant(['lateness', 'makespan']), pair),
      async ({ jobs, options }, criteria) => {
        const outcomes = everyOutcome(jobs, options);
        for (const point of (await solveFront(createInstance(jobs, options), { criteria })).points) {
          const values = outcomeOf(jobs, options, point.schedule());
          const limits = Object.fromEntries(criteria.map((name) => [name, values[name]]));
          expect([[values['late-jobs'], values.tardiness]]).toEqual(
            bestOf(outcomes, ['late-jobs', 'tardiness'], { limits }),
          );
        }
      },
    );
    await fc.assert(agrees, { numRuns: 2 * numRuns });
  });

  test('the 24 order books have 158 late jobs, and a second run gives the same schedules', async () => {
    let late = 0;
    for (const [size, load, seed] of [40, 80, 120].flatMap((n) =>
      [0.8, 0.95].flatMap((l) => [1, 2, 3, 4].map((s) => [n, l, s])),
    )) {
      const solve = async () => toResult(await solveSchedule(createInstance(orderBook(size, { load, seed }))));
      const result = await solve();
      late += result.points[0].lateJobs;
      if (size === 80) expect(await solve()).toEqual(result);
    }
    expect(late).toBe(158);
  });

  test('a long list, an approximation and a cut run keep their figures, with fewer late jobs than the plain rule', async () => {
    const long = createInstance(orderBook(15_000));
    const packed = createInstance(generate('packing', 200));
    for (const front of [
      await solveSchedule(long),
      await approximateFront(long),
      await solveFront(packed, { stepLimit: 20 }),
    ]) {
      expect(verifyResult(front.instance, toResult(front, { schedules: true })).valid).toBe(true);
    }
    const plain = createSearchEngine(long);
    while (!plain.step());
    const lateJobs = (front) => evaluate(long, front.points[0].order()).lateJobs;
    expect(lateJobs(await solveSchedule(long))).toBeLessThan(lateJobs(plain.front()));
  });
});

describe('any criteria', () => {
  test('a front within a limit is right, passes verify, and each of its rows is found again from the saved result', async () => {
    const limit = fc.option(fc.tuple(fc.constantFrom(...NAMES), fc.nat(40)), { freq: 2 });
    const agrees = fc.asyncProperty(cases, pair, limit, async ({ jobs, options }, criteria, limited) => {
      const instance = createInstance(jobs, options);
      const limits = limited ? Object.fromEntries([limited]) : undefined;
      const front = await solveFront(instance, { criteria, limits, proof: true });
      const truth = bestOf(everyOutcome(jobs, options), criteria, { front: true, limits });
      expect(front.points.map((point) => valuesAt(point, criteria))).toEqual(truth);
      const isPaper = String(criteria) === 'lateness,makespan' && NAMES.indexOf(limited?.[0]) < 2;
      const valid = isPaper || truth.length > 0;
      expect(verifyResult(instance, toResult(front))).toMatchObject({ valid, proved: isPaper, refuted: false });
      expect(toResult(front).version).toBe(isPaper && !limited && !instance.rules.pin ? 1 : 2);
      for (const [place, values] of truth.slice(0, 3).entries()) {
        const saved = toResult(front, { schedules: place === 1 });
        const point = place + 1;
        for (const one of [
          await pickPoint(instance, saved, { point }),
          await solveSchedule(instance, { criteria, limits, point }),
        ]) {
          expect([one.status, valuesAt(one.points[0], criteria)]).toEqual(['optimal', values]);
          expect(verifyResult(instance, toResult(one)).valid).toBe(true);
        }
      }
    });
    await fc.assert(agrees, { numRuns: 2 * numRuns });
  });

  test('past exhaustive search, the labels alone and the whole portfolio agree', async () => {
    for (const [seed, criteria] of NAMES.flatMap((a, place) => NAMES.slice(place + 1).map((b) => [b, a])).entries()) {
      const jobs = orderBook(13, { seed, load: 1.3 }).map((job) => ({
        ...job,
        release: seed % 3 ? job.release + job.duration : 0,
      }));
      const instance = createInstance(jobs);
      const labels = createSearchEngine(instance, { question: { criteria }, method: 'labels' });
      while (!labels.step());
      const fronts = [labels.front(), await solveFront(instance, { criteria })];
      const [expected, found] = fronts.map(({ status, points }) => [
        status,
        points.map((point) => valuesAt(point, criteria)),
      ]);
      expect(found).toEqual(expected);
    }
  });

  test("an order book's front has every count of late jobs; a refuted makespan says nothing about it", async () => {
    const front = await solveFront(createInstance(orderBook(80, { load: 0.95 })), {
      criteria: ['late-jobs', 'lateness'],
    });
    expect(front.points.map(({ lateJobs, maxLateness }) => `${lateJobs} ${maxLateness}`).join(', ')).toBe(
      '11 470, 10 495, 9 525, 8 560, 7 570, 6 600, 5 690, 4 795, 3 6810',
    );
  });

  test('a cut run has a bound for each criterion, and its gap is in the first', async () => {
    const instance = createInstance(orderBook(300, { load: 1.1 }));
    const { status, points, lowerBounds, gap } = await solveSchedule(instance, {
      minimize: 'weighted-tardiness',
      thenBy: ['late-jobs'],
      stepLimit: 20,
    });
    const least = (field) => Math.min(...lowerBounds.map((bound) => bound[field]));
    expect([status, gap]).toEqual(['feasible', points[0].weightedTardiness - least('weightedTardiness')]);
    expect(gap).toBeLessThan(points[0].weightedTardiness / 2);
    expect(least('lateJobs')).toBeGreaterThan(0);
  });

  test('the least late end of a cut front of late jobs is about as good as the plan with no criteria', async () => {
    const instance = createInstance(generate('windows', 300));
    const [plain] = toResult(await solveSchedule(instance)).points;
    const [first] = (await solveFront(instance, { criteria: ['late-jobs', 'lateness'], stepLimit: 100 })).points;
    expect(first.maxLateness).toBe(plain.maxLateness);
    expect(first.lateJobs).toBeLessThanOrEqual(1.1 * plain.lateJobs);
  });

  test('a question that an older release could ask is stored as it was then', async () => {
    const result = toResult(
      await solveSchedule(createInstance(ABC), { minimize: 'makespan', thenBy: ['lateness'], limits: { lateness: 6 } }),
    );
    expect([result.version, result.request]).toEqual([1, { minimize: 'makespan', maxLateness: 6 }]);
  });

  test('an impossible limit names few jobs, and the least that can be had', async () => {
    const jobs = [...ABC, { id: 'D', release: 5, duration: 5, due: 11 }];
    const { status, conflict } = await solveSchedule(createInstance(jobs), { limits: { 'late-jobs': 1 } });
    expect([status, conflict.jobs, conflict.minimal, conflict.least]).toEqual([
      'infeasible',
      ['A', 'C', 'D'],
      true,
      { lateJobs: 2 },
    ]);
  });

  test.each([
    [{ minimize: 'late' }, /Choose among .*"late-jobs"/],
    [{ minimize: 'tardiness', thenBy: ['tardiness'] }, /named twice/],
    [{ thenBy: ['tardiness'] }, /Add "minimize"/],
    [{ criteria: ['tardiness'], point: 1 }, /two criteria/],
    [{ criteria: ['tardiness', 'lateness'] }, /Add "point"/],
    [{ limits: { lateJobs: 1 } }, /Choose among .*"late-jobs"/],
    [{ limits: { tardiness: '5' } }, /expected a number/],
    [{ minimize: 'late-jobs', method: 'sweep' }, /sweep cannot honour a goal on the number of late jobs/],
  ])('%j is refused', async (options, message) => {
    await expect(solveSchedule(createInstance({ duration: 1, due: [1, 1] }), options)).rejects.toThrow(message);
  });
});

describe('weights', () => {
  const weighing = (...weights) => createInstance(weights.map((weight) => ({ duration: 0.1, due: 0, weight })));

  test('are exact decimals, and 1 where there is none', async () => {
    const { points } = await solveSchedule(weighing(0.1, 0.2, null), {
      minimize: 'weighted-tardiness',
      thenBy: ['weighted-late-jobs'],
    });
    expect(points[0]).toMatchObject({ weightedTardiness: 0.17, weightedLateJobs: 1.3 });
  });

  test.each([
    ['negative-weight', [1, -2], 1],
    ['not-a-number', ['12 kg', 1], 0],
    ['too-large', [1 / 3, 1], undefined],
    ['too-large', [2 ** 49, 1, 1], undefined],
  ])('are read only by a weighted criterion, which refuses them: %s', async (code, weights, job) => {
    const instance = weighing(...weights);
    expect(toResult(await solveSchedule(instance))).toMatchObject({ version: 1, status: 'optimal' });
    const error = await thrown(() => solveSchedule(instance, { minimize: 'weighted-tardiness' }));
    expect([error.code, error.place.job]).toEqual([code, job]);
  });

  test('an unweighted sum that could pass exact arithmetic is refused too', async () => {
    const instance = createInstance({ duration: new Array(100).fill(2 ** 42 + 1), due: new Array(100).fill(1) });
    await expect(solveSchedule(instance, { minimize: 'flow-time' })).rejects.toThrow(/total flow time .* too large/);
  });
});

test('an explanation says whom each late job is late for', async () => {
  const jobs = [
    { id: 'long', duration: 6, due: 6 },
    { id: 'a', duration: 2, due: 4 },
    { id: 'b', duration: 2, due: 7 },
    { id: 'overdue', duration: 1, due: 0 },
  ];
  const front = await solveSchedule(createInstance(jobs), { minimize: 'late-jobs' });
  expect((await explainPoint(front)).sacrifices).toEqual([
    { index: 0, lateness: 5, otherwise: 'makes-late', inFavourOf: [1, 2], count: 2 },
    { index: 3, lateness: 1, unavoidable: 1, otherwise: 'impossible', inFavourOf: [], count: 0 },
  ]);
});

test('in a schedule with the fewest late jobs, none could be on time for nothing', async () => {
  const holds = fc.asyncProperty(cases, async ({ jobs, options }) => {
    const { points, explanation } = await solveSchedule(createInstance(jobs, options), {
      minimize: 'late-jobs',
      explain: true,
    });
    const sacrifices = explanation?.sacrifices ?? [];
    expect(sacrifices.length).toBe(points[0]?.lateJobs ?? 0);
    for (const { otherwise } of sacrifices.filter(({ unavoidable }) => unavoidable === undefined)) {
      expect(['breaks-rule', 'makes-late']).toContain(otherwise);
    }
  });
  await fc.assert(holds, { numRuns: 2 * numRuns });
});
