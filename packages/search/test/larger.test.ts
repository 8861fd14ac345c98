// Past the sizes that trying every order can reach, the methods check each other, the sweep and the proofs.
import { createInstance, type Job, timetable, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, equalJobs, pairs, replay, withRules } from '#support';
import { engineFor, METHODS, rowsOf, search } from './support';

const numRuns = Number(process.env.RUNS ?? 100);
const proved = { valid: true, proved: true, problems: [] };

describe('methods agree', () => {
  test('on up to 14 jobs under any rules', () => {
    const agree = fc.property(withRules(anyJobs(14)), ({ jobs, options }) => {
      const [auto, branch, labels] = METHODS.map((method) => search(jobs, { rules: options, method }));
      expect(pairs(branch)).toEqual(pairs(labels));
      expect(pairs(auto)).toEqual(pairs(labels));
      expect(auto.points.map((point) => replay(jobs, options, point.schedule()))).toEqual(pairs(auto));
    });
    fc.assert(agree, { numRuns });
  });

  test.each(['nearEqual', 'packing', 'mixedLengths', 'headsTails'] as const)('on %s, with proofs', (family) => {
    for (let seed = 1; seed <= numRuns / 20; seed++) {
      const jobs = generate(family, 14, { seed });
      const [auto, branch, labels] = METHODS.map((method) => search(jobs, { method, proof: method === 'auto' }));
      expect([pairs(auto), pairs(branch)]).toEqual([pairs(labels), pairs(labels)]);
      expect(verifyResult(auto.instance, toResult(auto))).toMatchObject(proved);
    }
  });

  test.each(METHODS)('%s finds the front of the sweep on equal lengths', (method) => {
    const agrees = fc.property(withRules(equalJobs(12)), ({ jobs, options }) => {
      expect(pairs(search(jobs, { rules: options, method }))).toEqual(
        pairs(paretoFront(createInstance(jobs, options))),
      );
    });
    fc.assert(agrees, { numRuns });
  });

  test.each(['rush', 'mixed', 'windows', 'bursts'] as const)('with the sweep on 60 jobs of %s', (family) => {
    const jobs = generate(family, 60);
    expect(pairs(search(jobs))).toEqual(pairs(paretoFront(createInstance(jobs))));
  });
});

test('shuffling, shifting and scaling move the front as predicted', () => {
  const jobs = rowsOf(generate('packing', 20));
  const big = 2 ** 33 + 1;
  const moved = jobs.toReversed().map(({ release, duration, due }) => ({
    release: (release! - 5000) * big + 1,
    duration: duration * big,
    due: (due! - 4000) * big,
  }));
  const expected = pairs(search(jobs)).map(([late, end]) => [(late - 1000) * big + 1, (end - 5000) * big + 1]);
  expect(pairs(search(moved))).toEqual(expected);
});

describe('easy lists are settled in the first step', () => {
  const { release, duration, due } = generate('mixedLengths', 5000);
  const rising = (values: number[]) => values.toSorted((a, b) => a - b);
  test.each([
    ['no releases', { duration, due }],
    ['agreeable releases and due dates', { release: rising(release), duration, due: rising(due) }],
    ['one due date', { release, duration, due: due.map(() => 0) }],
  ])('%s', (_, jobs) => {
    const untouched = { [Symbol.iterator]: (): never => expect.unreachable('the seeds were read') };
    const engine = engineFor(jobs, { seeds: untouched });
    expect(engine.step()).toBe(true);
    expect(engine.front('aborted').status).toBe('optimal');
  });
});

describe('stretches that cannot affect each other', () => {
  const parts = Array.from({ length: 300 }, (_, part) => rowsOf(generate('packing', 10, { seed: part + 1 })));
  const jobs: Job[] = parts.flatMap((rows, part) =>
    rows.map((job) => ({ ...job, release: job.release! + part * 5000, due: job.due! + 7 * (part % 3) + part * 5000 })),
  );

  test('cost the sum of their searches, not the product', () => {
    const front = search(jobs, { method: 'branch', question: {}, proof: true, steps: 500 });
    expect(verifyResult(front.instance, toResult(front))).toMatchObject(proved);
  });

  test('leave the blame with the few jobs that are at fault', () => {
    const clash = [
      { release: 752_400, duration: 10, deadline: 752_412 },
      { release: 752_405, duration: 2, deadline: 752_408 },
    ];
    expect(search([...jobs, ...clash], { steps: 500 }).conflict?.indexes).toEqual([3000, 3001]);
  });
});

test('jobs without due dates are packed into shifts', () => {
  const jobs = [5, 4, 3, 3, 3, 2].map((duration) => ({ duration, due: null }));
  const downtime = [10, 30, 50].map((from) => ({ from, to: from + 10 }));
  for (const method of METHODS) expect(pairs(search(jobs, { rules: { downtime }, method }))).toEqual([[null, 30]]);
});

test('a job that fits in none of many short shifts waits for the last break', () => {
  const downtime = Array.from({ length: 300 }, (_, shift) => ({ from: 4 * shift + 3, to: 4 * shift + 4 }));
  const jobs = [1, 2, 4, 5].map((duration) => ({ duration, due: 1300 }));
  const front = search(jobs, { rules: { downtime }, method: 'branch', proof: true });
  expect(pairs(front)).toEqual([[-91, 1209]]);
  expect(verifyResult(front.instance, toResult(front))).toMatchObject(proved);
});

describe('a run that is cut short', () => {
  const jobs = generate('packing', 32, { seed: 4 });
  const exact = pairs(search(jobs));

  test.each(METHODS)('%s has true bounds and marks after every step, and never loses ground', (method) => {
    const engine = engineFor(jobs, { method });
    let before: number[][] = [];
    for (let step = 0; step < 40 && !engine.step(); step++) {
      const front = engine.front('step-limit');
      const covers = (list: number[][], [late, end]: number[]) => list.some(([a, b]) => a <= late && b <= end);
      expect(front).toMatchObject({ status: 'feasible', stoppedBy: 'step-limit' });
      expect(exact.filter((point) => !covers(pairs({ points: front.lowerBounds }), point))).toEqual([]);
      expect(before.filter((point) => !covers(pairs(front), point))).toEqual([]);
      expect(exact).toEqual(expect.arrayContaining(pairs({ points: front.points.filter((point) => point.proved) })));
      before = pairs(front);
    }
    expect(before.length).toBeGreaterThan(0);
  });

  test('repeats exactly', () => {
    const run = () => toResult(search(generate('nearEqual', 100), { steps: 25 }), { schedules: true });
    expect(run()).toEqual(run());
  });

  test('while proving has the optimal front and no proof', () => {
    const engine = engineFor(generate('nearEqual', 24), { proof: true });
    while (engine.front('aborted').status !== 'optimal') expect(engine.step()).toBe(false);
    expect(engine.front('aborted').proof).toBeNull();
  });

  test('is unknown until it has a schedule', () => {
    expect(engineFor(jobs).front('aborted')).toMatchObject({ status: 'unknown', stoppedBy: 'aborted', points: [] });
  });
});

test('a seed that is better than anything found is kept', () => {
  const jobs = generate('packing', 150);
  const best = search(jobs, { steps: 60 }).points.at(-1)!;
  let read = false;
  const engine = engineFor(jobs, {
    seeds: (function* () {
      yield best.order();
      read = true;
    })(),
  });
  while (!read) engine.step();
  expect(engine.front('aborted').points.at(-1)).toMatchObject({
    maxLateness: best.maxLateness,
    makespan: best.makespan,
  });
});

test.each(METHODS)('with almost no memory, %s still finds the front', (method) => {
  const jobs = generate('packing', 16);
  expect(pairs(search(jobs, { method, memoryLimit: 1 }))).toEqual(pairs(search(jobs)));
});

test('a chain of 50,000 jobs beside a hard spot overflows no stack', () => {
  const chain = Array.from({ length: 50_000 }, (_, job) => ({
    release: 0,
    duration: 1 + (job % 7),
    due: 1e6,
    after: job > 0 ? [String(job)] : [],
  }));
  const front = search([...chain, { release: 2, duration: 5, due: 7 }], { steps: 2000 });
  expect(front.status).toBe('optimal');
  expect(front.points.map((point) => timetable(front.instance, point.order()).maxLateness)).toEqual([1, 0]);
});
