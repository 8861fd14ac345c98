import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { solveFront } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { FIELDS, valuesAt } from '#support';

// Limits are taken from the whole front, since one that is drawn at random seldom falls between its points.
test.each([
  ['sweep', 1, ['lateness', 'makespan']],
  ['sweep', 1, ['makespan', 'lateness']],
  ['sweep', 2, ['lateness', 'makespan']],
  ['m', 1, ['lateness', 'makespan']],
  ['m', 2, ['lateness', 'makespan']],
  ['search', 1, ['lateness', 'makespan']],
  ['search', 2, ['lateness', 'makespan']],
  ['auto', 1, ['late-jobs', 'makespan']],
  ['auto', 1, ['tardiness', 'makespan']],
])('%s on %i: a limit on either of %j keeps just the points within it', async (method, machines, criteria) => {
  let cuts = 0;
  const property = fc.asyncProperty(fc.noBias(fc.nat(1e6)), fc.integer({ min: 1, max: 8 }), async (seed, stepLimit) => {
    const { release, ...jobs } = generate('rush', 8, { seed });
    const [fast, due] = [
      release.map((time) => time / machines),
      jobs.due.map((time, job) => time - release[job] * (1 - 1 / machines)),
    ];
    const instance = createInstance({ ...jobs, release: fast, due }, { machines });
    const whole = (await solveFront(instance, { method, criteria })).points;
    const values = (points) => points.map((point) => valuesAt(point, criteria));
    for (const name of criteria) {
      const limit = whole[seed % whole.length][FIELDS[name]];
      const isWithin = (point) => point[FIELDS[name]] <= limit;
      const options = { method, criteria, limits: { [name]: limit }, proof: true };
      const [front, cut] = [await solveFront(instance, options), await solveFront(instance, { ...options, stepLimit })];
      expect(values(front.points)).toEqual(values(whole.filter(isWithin)));
      for (const one of [front, cut])
        expect(verifyResult(instance, toResult(one, { schedules: true })).refuted).toBe(false);
      cuts += front.points.length < whole.length;
    }
  });
  await fc.assert(property, { numRuns: 15 });
  expect(cuts).toBeGreaterThan(0);
});
