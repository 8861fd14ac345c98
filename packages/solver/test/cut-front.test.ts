import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { pickFromFront, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { anyJobs, exhaustiveFront, pairs } from '#support';

const instance = createInstance({ release: [0, 3], duration: 10, due: [50, 13] });

test('a point beyond the end of a cut front is unknown, and beyond a whole one an error', async () => {
  const cut = await solveFront(instance, { stepLimit: 1 });
  expect([cut.status, cut.points.length]).toEqual(['feasible', 1]);
  const unknown = { status: 'unknown', points: [], request: { point: 2 }, stoppedBy: 'step-limit' };
  expect(pickFromFront(cut, 2)).toMatchObject(unknown);
  expect(await pickPoint(instance, toResult(cut), 2)).toMatchObject(unknown);
  await expect(solveSchedule(instance, { point: 3 })).rejects.toThrow('2 points');
});

test('no step limit makes a point of the front an error', async () => {
  let unknown = 0;
  const property = fc.asyncProperty(anyJobs(6), fc.integer({ min: 1, max: 4 }), async (jobs, stepLimit) => {
    const truth = exhaustiveFront(jobs);
    const front = await solveSchedule(createInstance(jobs), { point: truth.length, stepLimit });
    if (front.status === 'optimal') expect(pairs(front)).toEqual([truth.at(-1)]);
    else expect(['feasible', 'unknown']).toContain(front.status);
    unknown += front.status === 'unknown';
  });
  await fc.assert(property, { numRuns: 300 });
  expect(unknown).toBeGreaterThan(0);
});
