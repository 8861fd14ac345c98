import {
  createInstance,
  type Front,
  type Instance,
  schrageOrder,
  timetable,
  toLateness,
  toResult,
  toTime,
} from '@duefront/core';
import { deadlinesFor, preemptiveBound, sortForSchrage } from '@duefront/core/internal';
import { FAMILIES, generate } from '@duefront/lab';
import { distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { paretoFront } from '@duefront/pareto';
import { approximateFront } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, caseJobs, equalJobs, exhaustiveFront, pairs, replay, withRules } from '#support';
import { evaluatorByRank, schrageWithBound } from '../src/approximate/schrage-bound';

type Pair = [number | null, number];
const lateness = ([maxLateness]: Pair) => maxLateness ?? -Infinity;
const within = (point: Pair, of: Pair, margin = 0) =>
  lateness(point) <= lateness(of) + margin && point[1] <= of[1] + margin;
const excess = (shown: Pair[], exact: Pair[]) => (shown.at(-1)![0] ?? 0) - (exact.at(-1)![0] ?? 0);

/** Lengths that differ by little, where ρ^p is small enough to say something. */
const nearlyEqualJobs = fc
  .tuple(equalJobs(), fc.array(fc.constantFrom(0, 0, 0, 1, -1), { minLength: 7, maxLength: 7 }))
  .map(([jobs, by]) => jobs.map((job, index) => ({ ...job, duration: Math.max(0, job.duration + by[index]) })));

/** What must hold wherever a run stops. */
function expectTruthful(front: Front, jobs: unknown, options: unknown, exact: Pair[]) {
  const shown: Pair[] = pairs(front);
  front.points.forEach((point, place) => {
    expect(replay(jobs, options, point.schedule())).toEqual(shown[place]);
    if (point.proved) expect(exact).toContainEqual(shown[place]);
    if (place === 0) return;
    expect(point.makespan).toBeGreaterThan(shown[place - 1][1]);
    expect(point.maxLateness).toBeLessThan(lateness(shown[place - 1]));
  });
  expect(excess(shown, exact)).toBeLessThanOrEqual(front.gap!);
  if (front.status === 'optimal') return expect(shown).toEqual(exact);
  const bounds: Pair[] = pairs({ points: front.lowerBounds });
  for (const point of exact) expect(bounds.some((bound) => within(bound, point))).toBe(true);
}

describe.for([
  { lengths: 'any', lists: anyJobs(), rules: [] },
  { lengths: 'nearly equal', lists: nearlyEqualJobs, rules: [] },
  { lengths: 'any', lists: anyJobs(), rules: ['after'] },
  { lengths: 'nearly equal', lists: nearlyEqualJobs, rules: ['start', 'avoidable', 'after'] },
])('$lengths lengths with rules $rules', ({ lists, rules }) => {
  test('every exact point is within ρ^p, the gap is true, and Schrage does no better', async () => {
    let inexact = 0;
    const property = fc.asyncProperty(withRules(lists, rules), async ({ jobs, options }) => {
      const instance = createInstance(jobs, options);
      const front = await approximateFront(instance);
      const [shown, exact]: Pair[][] = [pairs(front), exhaustiveFront(jobs, options)];
      const { distance } = distanceToEqualLength(instance);
      expect(front).toMatchObject({ method: 'metric', distance });
      expectTruthful(front, jobs, options, exact);
      for (const point of exact) expect(shown.some((ours) => within(ours, point, distance))).toBe(true);

      const { maxLateness, makespan } = timetable(instance, schrageOrder(instance));
      expect(within(shown[0], [toLateness(instance, maxLateness), toTime(instance, makespan)])).toBe(true);
      expect(front.gap).toBeLessThanOrEqual(distance);
      expect(front.gap).toBeLessThan(Math.max(1, ...jobs.map((job) => job.duration)));
      if (front.status === 'optimal') return;
      expect(front).toMatchObject({ status: 'feasible', stoppedBy: 'approximation' });
      inexact++;
    });
    await fc.assert(property, { numRuns: 600 });
    expect(inexact).toBeGreaterThan(15);
  });

  test('it is truthful after any number of steps', async () => {
    const property = fc.asyncProperty(withRules(lists, rules), async ({ jobs, options }) => {
      const exact = exhaustiveFront(jobs, options);
      for (let stepLimit = 0, stopped = true; stopped; stepLimit++) {
        const front = await approximateFront(createInstance(jobs, options), { stepLimit });
        expectTruthful(front, jobs, options, exact);
        stopped = front.stoppedBy === 'step-limit';
      }
    });
    await fc.assert(property, { numRuns: 150 });
  });
});

test("the bound from the jobs near Schrage's latest is the preemptive bound of all", () => {
  const expectSameBound = (instance: Instance) => {
    const due = deadlinesFor(instance, { maxLateness: 0, makespan: Infinity });
    const { maxLateness } = preemptiveBound(instance.model.release, instance.jobs.duration, due);
    const sorted = sortForSchrage(instance);
    expect(schrageWithBound(evaluatorByRank(instance, sorted), sorted).bound).toBe(maxLateness);
  };
  for (const rules of [[], ['after', 'start']]) {
    const property = fc.property(withRules(anyJobs(16), rules), ({ jobs, options }) =>
      expectSameBound(createInstance(jobs, options)),
    );
    fc.assert(property, { numRuns: 1500 });
  }
  for (const family of Object.keys(FAMILIES)) {
    for (let seed = 1; seed <= 20; seed++) expectSameBound(createInstance(generate(family, 300, { seed })));
  }
});

test('equal lengths give the exact front, proved', async () => {
  const property = fc.asyncProperty(equalJobs(), async (jobs) => {
    const front = await approximateFront(createInstance(jobs));
    expect(front).toMatchObject({ status: 'optimal', distance: 0, gap: 0 });
    expect(pairs(front)).toEqual(exhaustiveFront(jobs));
  });
  await fc.assert(property, { numRuns: 300 });
});

// With equal lengths the slack jobs exactly fill the time before the urgent one. As they are, they run over into it.
describe.for([[1], [9], [2, 3, 0, 0], [1, 0], [4, 1, 3, 0, 0, 0]].map((extra) => ({ extra })))(
  'the bound is tight when slack jobs are longer by $extra',
  ({ extra }) => {
    const jobs = [
      ...extra.map((more) => ({ release: 0, duration: 10 + more, due: 1000 })),
      { release: 10 * extra.length, duration: 10, due: 10 * extra.length + 10 },
    ];
    const instance = createInstance(jobs);
    const { distance } = distanceToEqualLength(instance);

    test("the nearest instance's best order is exactly ρ^p from the optimum", () => {
      const order = paretoFront(nearestEqualLength(instance)).points.at(-1)!.order();
      const error = toTime(instance, timetable(instance, order).maxLateness) - exhaustiveFront(jobs).at(-1)[0];
      expect(distance).toBe(extra.reduce((total, more) => total + more));
      expect(error).toBe(distance);
    });

    test('so is the approximation, and its gap says so', async () => {
      const front = await approximateFront(instance);
      expect([excess(pairs(front), exhaustiveFront(jobs)), front.gap]).toEqual([distance, distance]);
    });
  },
);

test('decimals are exact', async () => {
  const jobs = caseJobs('tight-metric.csv').map(({ release, duration, due }) => ({
    release: release / 10,
    duration: duration / 10,
    due: due / 10,
  }));
  const front = await approximateFront(createInstance(jobs));
  expect(front).toMatchObject({ status: 'feasible', distance: 0.1, gap: 0.1 });
  expect(pairs(front)).toEqual([[-0.1, 2.2]]);
});

test("a long front keeps every useful order of the nearest instance's, and passes verify", async () => {
  const jobs = generate('rush', 400);
  jobs.duration[0]++;
  const instance = createInstance(jobs);
  const front = await approximateFront(instance);
  const shown: Pair[] = pairs(front);
  const { points } = paretoFront(nearestEqualLength(instance));
  expect(points.length).toBeGreaterThan(40);
  for (const point of points) {
    const { maxLateness, makespan } = timetable(instance, point.order());
    expect(shown.some((ours) => within(ours, [maxLateness, makespan]))).toBe(true);
  }
  expect(verifyResult(instance, toResult(front, { schedules: true }))).toMatchObject({ valid: true, refuted: false });
  const cut = await approximateFront(instance, { stepLimit: 40 });
  expect(cut.stoppedBy).toBe('step-limit');
  expect(cut.points.length).toBeGreaterThan(1);
});

test("an aborted run still has Schrage's schedule", async () => {
  const front = await approximateFront(createInstance(generate('packing', 30)), { signal: AbortSignal.abort() });
  expect(front).toMatchObject({ status: 'feasible', stoppedBy: 'aborted', points: [{ proved: false }] });
});

test('no jobs give no points', async () => {
  expect(await approximateFront(createInstance([]))).toMatchObject({ status: 'optimal', points: [], distance: 0 });
});

test('hard deadlines and downtime are refused', async () => {
  for (const instance of [
    createInstance([{ duration: 1, deadline: 3 }]),
    createInstance([{ duration: 1 }], { downtime: [{ from: 0, to: 1 }] }),
  ]) {
    await expect(approximateFront(instance)).rejects.toMatchObject({ name: 'InputError', code: 'unsupported-rule' });
  }
});
