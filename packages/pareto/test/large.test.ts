import { toGoal } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, timetable, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { createParetoEngine, paretoFront, paretoSchedule } from '@duefront/pareto';
import { verifyResult } from '@duefront/verify';
import { pairs } from '#support';
import { quadraticFront } from './quadratic';

const FAMILIES = ['uniform', 'windows', 'mixed', 'rush', 'plateau', 'bursts', 'nested'];
const instances = (most) =>
  fc
    .tuple(
      fc.constantFrom(...FAMILIES),
      fc.integer({ min: 10, max: most }),
      fc.nat(1e6),
      fc.constantFrom(2, 7, 30, 1000),
    )
    .map(([family, jobs, seed, duration]) => generate(family, jobs, { seed, duration }));
const runs = (count) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });

test('the sweep, Algorithm M and the quadratic form agree', () => {
  const agree = fc.property(fc.noBias(instances(60)), (jobs) => {
    const expected = quadraticFront(jobs);
    for (const method of ['sweep', 'm']) expect(pairs(paretoFront(createInstance(jobs), { method }))).toEqual(expected);
  });
  fc.assert(agree, runs(150));
});

test('the sweep and the quadratic form agree under downtime and hard deadlines', () => {
  const breaks = fc.array(fc.tuple(fc.nat(100), fc.integer({ min: 1, max: 15 })), { maxLength: 12, size: 'max' });
  const agree = fc.property(fc.noBias(instances(40)), fc.noBias(breaks), fc.nat(40), (jobs, spans, slack) => {
    const [p] = jobs.duration;
    const downtime = spans.map(([at, length]) => {
      const from = Math.floor((at * jobs.due.length * p) / 70);
      return { from, to: from + Math.ceil((length * p) / 10) };
    });
    const deadline = jobs.release.map((release, job) => (job % 5 === 0 ? release + (3 + slack) * p : Infinity));
    const front = paretoFront(createInstance({ ...jobs, deadline }, { downtime }));
    expect(pairs(front)).toEqual(quadraticFront({ ...jobs, deadline }, downtime));
  });
  fc.assert(agree, runs(150));
});

test('the sweep and Algorithm M build the same schedules for up to 1,500 jobs, in any order of asking', () => {
  const agree = fc.property(fc.noBias(instances(1500)), (jobs) => {
    const instance = createInstance(jobs);
    const [sweep, m] = ['sweep', 'm'].map((method) => paretoFront(instance, { method }));
    expect(pairs(sweep)).toEqual(pairs(m));
    for (const place of [sweep.points.length - 1, 0, sweep.points.length >> 1]) {
      const order = sweep.points[place].order();
      expect(order.join()).toBe(m.points[place].order().join());
      expect(
        pairs({ points: [timetable(instance, order)] })[0].map((ticks) => ticks * instance.tick.numerator),
      ).toEqual(pairs(m)[place]);
    }
  });
  fc.assert(agree, runs(60));
});

test('shuffling, shifting beyond 2^31 and scaling move the front as predicted', () => {
  const jobs = generate('rush', 200, { duration: 30 });
  const base = pairs(paretoFront(createInstance(jobs)));
  const [scale, shift] = [2 ** 26 + 1, 2 ** 45 + 1];
  const moved = {
    release: jobs.release.map((time) => time * scale + shift).reverse(),
    duration: 30 * scale,
    due: jobs.due.map((time) => time * scale - 7).reverse(),
  };
  expect(base.length).toBeGreaterThan(15);
  for (const method of ['sweep', 'm']) {
    const expected = base.map(([late, end]) => [late * scale + shift + 7, end * scale + shift]);
    expect(pairs(paretoFront(createInstance(moved), { method }))).toEqual(expected);
  }
});

function stepsFor(instance, question) {
  const engine = createParetoEngine(instance, { goal: toGoal(instance, question) });
  let steps = 1;
  while (!engine.step()) steps++;
  return steps;
}

test('one schedule costs a few bounds, not a front', () => {
  const instance = createInstance(generate('rush', 2000, { duration: 100_000 }));
  const front = paretoFront(instance);
  const { maxLateness, makespan } = front.points[front.points.length >> 1];
  expect(front.points.length).toBeGreaterThan(400);
  for (const question of [{}, { maxLateness }, { finishBy: makespan }, { minimize: 'makespan' }]) {
    expect(stepsFor(instance, question)).toBeLessThan(30);
  }
  expect(pairs(paretoSchedule(instance, { finishBy: makespan }))).toEqual([[maxLateness, makespan]]);
});

test('a plateau is galloped over, also where it does not end on the lower bound', () => {
  const jobs = generate('plateau', 2000, { duration: 100_000 });
  for (const offset of [0, 0, 0].keys()) {
    // Three jobs that overlap slightly, long before the rest, raise the least lateness above each job's own.
    jobs.release.push(-1e6 + offset * 99_000);
    jobs.duration.push(100_000);
    jobs.due.push(-1e6 + offset * 99_000 + 100_000);
  }
  const instance = createInstance(jobs);
  expect(pairs(paretoFront(instance)).map(([late]) => late)).toEqual([2000]);
  expect(stepsFor(instance)).toBeLessThan(40);
});

test.each(['windows', 'mixed', 'rush'])(
  'under shifts, a long %s list gets a front that the checker proves',
  (family) => {
    const downtime = Array.from({ length: 80 }, (_, night) => ({ from: 3000 * night + 1000, to: 3000 * night + 3000 }));
    const onClock = (time) => time + 2000 * Math.floor(time / 1000);
    for (let seed = 1; seed <= 4; seed++) {
      const { release, duration, due } = generate(family, 2500, { duration: 13, seed });
      const instance = createInstance({ release: release.map(onClock), duration, due: due.map(onClock) }, { downtime });
      expect(verifyResult(instance, toResult(paretoFront(instance, { proof: true }))).problems).toEqual([]);
    }
  },
);
