import { figureSvg } from '@duefront/charts';
import { createInstance } from '@duefront/core';
import { type Experiment, EXPERIMENTS, generate, runExperiment } from '@duefront/lab';
import { algorithmM } from '@duefront/pareto';
import { describe, expect, test } from 'vitest';
import { exhaustiveFront } from '#support';
import { halvingGaps } from '../src/climb';
import { fitExponent } from '../src/statistics';

const records = ({ columns, rows }: Experiment) =>
  rows.map((row) => Object.fromEntries(columns.map((column, place) => [column, row[place]])));

/** A clock on which every run takes 25 ms. */
function steadyClock() {
  let now = 0;
  return () => (now += 25);
}

function expectPrintable(experiment: Experiment) {
  for (const row of experiment.rows) expect(row).toHaveLength(experiment.columns.length);
  expect(experiment.rows.flat().join(' ')).not.toMatch(/[,"\n]/);
  expect([experiment.rows, experiment.summary, figureSvg(experiment.figure)].join()).not.toMatch(
    /NaN|Infinity|undefined/,
  );
}

describe.for(Object.keys(EXPERIMENTS))('%s', (name) => {
  const run = (options = {}) => runExperiment(name, { sizes: [7, 4, 7], repeats: 2, now: steadyClock(), ...options });

  test('repeats exactly, follows its seed, and reports its progress', async () => {
    const progress: { done: number; total: number }[] = [];
    const first = await run({ onProgress: (state) => progress.push(state) });
    expect(first).toMatchObject({ name, complete: true });
    expect([...new Set(records(first).map((row) => row.jobs))]).toEqual([4, 7]);
    expect(first.summary.length).toBeGreaterThan(0);
    expectPrintable(first);
    expect(await run()).toEqual(first);
    expect((await run({ seed: 50 })).rows).not.toEqual(first.rows);
    const { total } = progress[0];
    expect([progress[0].done, progress.at(-1)!.done]).toEqual([0, total]);
  });

  test('takes a single job, once', async () => {
    expectPrintable(await run({ sizes: [1], repeats: 1 }));
  });

  test('can be stopped at once, or part of the way', async () => {
    const none = await run({ signal: AbortSignal.abort() });
    expect(none).toMatchObject({ complete: false, rows: [] });
    expectPrintable(none);
    for (const looks of [3, 10, 17]) {
      let count = 0;
      const signal = Object.defineProperty(new AbortController().signal, 'aborted', { get: () => ++count > looks });
      const some = await run({ signal });
      expect(some.complete).toBe(false);
      expectPrintable(some);
    }
  });

  test.for([
    { sizes: [] },
    { sizes: [0] },
    { sizes: [2.5] },
    { sizes: [1e7] },
    { repeats: 0 },
    { repeats: 1e9 },
    { seed: -1 },
  ])('refuses %o', async (options) => {
    await expect(run(options)).rejects.toMatchObject({ code: 'bad-option', place: { field: Object.keys(options)[0] } });
  });
});

test('an unknown experiment is refused, with the choices', async () => {
  await expect(runExperiment('size')).rejects.toThrow('Choose one of front-size, metric-error, scaling');
});

test('machines shows that a second machine ends the trade-off of the same jobs, and not that of the same load', async () => {
  const rows = records(await runExperiment('machines', { sizes: [30], repeats: 10 }));
  const mean = (setting, machines) =>
    rows.find((row) => row.family === 'rush' && row.setting === setting && row.machines === machines).meanPoints;
  expect([mean('same jobs', 1), mean('same jobs', 2)]).toEqual([mean('same load', 1), 1]);
  expect(mean('same load', 2)).toBeGreaterThan(3);
});

test("front-size beats the paper's n + 1, with instances that exhaustive search confirms", async () => {
  const rows = records(await runExperiment('front-size', { sizes: [2, 3, 4, 5, 6, 7], repeats: 30 }));
  const found = rows.filter((row) => row.releases !== null);
  for (const { releases, dues, duration, jobs, mostPoints } of found) {
    const due = String(dues).split(' ').map(Number);
    const list = String(releases)
      .split(' ')
      .map((release, job) => ({ release: Number(release), duration, due: due[job] }));
    expect(list).toHaveLength(Number(jobs));
    expect(exhaustiveFront(list)).toHaveLength(Number(mostPoints));
  }
  expect(found.some((row) => row.mostPoints! > row.paperLimit!)).toBe(true);
  for (const row of rows) expect(row.mostPoints).toBeLessThanOrEqual(Number(row.duration));
});

test("erratum: a front can grow as n², far beyond the paper's n + 1", () => {
  for (let k = 1; k <= 30; k++) {
    const points = [2 * k - 1, 2 * k].map((jobs) => halvingGaps(jobs, 2 ** k).points);
    expect(points).toEqual([(k * (k + 1)) / 2, (k * (k + 1)) / 2 + 1]);
  }
});

test('metric-error finds each error within its promise, and none at equal lengths', async () => {
  const rows = records(await runExperiment('metric-error', { sizes: [8], repeats: 10 }));
  for (const row of rows as Record<string, number>[]) {
    expect(row.proved).toBe(10);
    expect(row.worstShare).toBeLessThanOrEqual(1);
    expect(row.schrageError).toBeLessThan(row.longest);
    expect(row.approximateError).toBeGreaterThanOrEqual(0);
    expect(row.approximateError).toBeLessThanOrEqual(Math.min(row.nearestError, row.schrageError, row.gap));
    if (row.spread === 0) expect([row.distance, row.nearestError, row.gap]).toEqual([0, 0, 0]);
  }
  expect(rows.some((row) => Number(row.approximateError) > 0)).toBe(true);
});

test("scaling counts Algorithm M's placements, and times by the clock that it is given", async () => {
  const result = await runExperiment('scaling', { sizes: [50, 100], repeats: 1, now: steadyClock() });
  const rows = records(result);
  for (const row of rows) expect(row).toMatchObject({ milliseconds: 25, timeExponent: 0 });
  const steps = (method: string) =>
    rows.find((row) => row.family === 'rush' && row.jobs === 100 && row.method === method)!.steps;
  const instance = createInstance(generate('rush', 100, { duration: 1e6 }));
  const [warm, cold] = [true, false].map((warmStart) => algorithmM(instance, { warmStart }).placements);
  expect([steps('m'), steps('m-cold')]).toEqual([warm, cold]);
  expect(warm).toBeLessThan(cold);
});

test('scaling leaves out what would take too long, and says so', async () => {
  const result = await runExperiment('scaling', { sizes: [10_001], repeats: 1, now: steadyClock() });
  expect(records(result).map((row) => `${row.family} ${row.method}`)).toEqual(['uniform sweep', 'bursts sweep']);
  expect(result.summary.at(-1)).toContain('left out');
});

test('the fit recovers an exponent', () => {
  expect(fitExponent([10, 20, 70].map((x) => [x, 3 * x ** 2.5]))).toBeCloseTo(2.5, 10);
  expect(fitExponent([[10, 1]])).toBeNull();
});
