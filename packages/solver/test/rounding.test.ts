import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { readAnswer, readJobList } from '@duefront/io';
import { pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { anyJobs, exhaustiveFront, pairs, withRules } from '#support';

test('three jobs of two thirds are all done by 2', async () => {
  const instance = createInstance({ duration: 0.6666666666666666, due: [2, 2, 2] });
  const front = await solveSchedule(instance, { maxLateness: 0 });
  expect(toResult(front)).toMatchObject({ status: 'optimal', rounded: true, loosened: true });
});

test('what whole numbers allow, their thirds and sevenths allow too', async () => {
  let rounded = 0;
  const cases = withRules(anyJobs(5), ['deadline', 'after', 'start', 'downtime', 'pause']);
  const property = fc.asyncProperty(cases, fc.constantFrom(3, 7, 11), async ({ jobs, options }, parts) => {
    const divided = (given) =>
      JSON.parse(JSON.stringify(given), (key, value) =>
        ['release', 'duration', 'due', 'deadline', 'start', 'from', 'to'].includes(key) && value
          ? value / parts
          : value,
      );
    for (const [lateness, makespan] of exhaustiveFront(jobs, options)) {
      // Due dates that this point only just meets.
      const tight = jobs.map((job) => (job.due === null ? job : { ...job, due: job.due + lateness }));
      const instance = createInstance(divided(tight), divided(options));
      const { status } = await solveSchedule(instance, { maxLateness: 0, finishBy: makespan / parts });
      expect(status).toBe('optimal');
      rounded += instance.rounded;
    }
  });
  await fc.assert(property, { numRuns: 400 });
  expect(rounded).toBeGreaterThan(200);
});

test('a saved result that was rounded to the nearest tick still holds', async () => {
  const stored = (name) => readFileSync(new URL(`../../../test/released/0.1.0/files/${name}`, import.meta.url), 'utf8');
  const saved = JSON.parse(stored('thirds-proof.json'));
  const list = await readJobList(stored('thirds.csv'));
  const answer = await readAnswer(stored('thirds-proof.json'), list);
  const instance = createInstance({
    id: ['A', 'B', 'C'],
    release: [0, 2 / 3, 1],
    duration: [5 / 3, 5 / 3, 2 / 3],
    due: [9, 7 / 3, 7],
  });
  const today = await solveFront(structuredClone(instance), { proof: true });
  expect(pairs(today)).not.toEqual(pairs(saved));
  const verdicts = [
    [instance, saved],
    [answer.instance, answer.result],
    [instance, toResult(today)],
  ];
  expect(verdicts.map(([jobs, result]) => verifyResult(jobs, result).proved)).toEqual([true, true, true]);
  expect(pairs(await pickPoint(instance, saved, 2))).toEqual([pairs(saved)[1]]);
});
