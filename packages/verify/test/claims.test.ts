import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { anyJobs, questions, withRules } from '#support';

const saved = (front) => JSON.parse(JSON.stringify(toResult(front, { schedules: true })));
const two = createInstance({ id: ['A', 'B'], release: [0, 3], duration: 10, due: [50, 13] });
const hard = createInstance(generate('packing', 60));
const front = saved(await solveFront(two));
const cut = saved(await solveFront(hard, { stepLimit: 3 }));
const impossible = saved(await solveSchedule(two, { maxLateness: 0, finishBy: 20, proof: true }));

test.each([
  ['a negative gap', hard, { ...cut, gap: -1 }, 'gap must be'],
  ['a gap in words', hard, { ...cut, gap: 'small' }, 'gap must be'],
  ['bounds above its own points', hard, { ...cut, lowerBounds: [{ maxLateness: 1e9, makespan: 0 }] }, 'lower bounds'],
  ['optimal with an unproved point', hard, { ...cut, status: 'optimal', gap: 0 }, 'not proved'],
  ['a conflict beside a schedule', two, { ...front, conflict: impossible.conflict }, 'has a conflict'],
  ['no schedule, where nothing forbids one', two, { ...front, status: 'infeasible', points: [] }, 'no limit'],
  ...[{ jobs: ['A', 'Z'] }, { indexes: [0, 2] }, { jobs: [], indexes: [] }, { reasons: [{ indexes: [7] }] }].map(
    (lie) => [
      `a conflict with ${JSON.stringify(lie)}`,
      two,
      { ...impossible, conflict: { ...impossible.conflict, ...lie } },
      'names jobs',
    ],
  ),
])('%s is refuted', (_, instance, result, problem) => {
  const verdict = verifyResult(instance, result);
  expect(verdict).toMatchObject({ proved: false, refuted: true, problems: [expect.stringContaining(problem)] });
});

test('that there is no schedule is valid only with its proof', () => {
  expect(verifyResult(two, impossible)).toMatchObject({ valid: true, proved: true });
  expect(verifyResult(two, { ...impossible, proof: null })).toMatchObject({ valid: false, refuted: false });
});

test('the claims that were not checked are named', async () => {
  const skipped = (instance, result) => verifyResult(instance, result, { skipped: true }).skipped;
  expect(skipped(two, saved(await solveFront(two, { proof: true })))).toEqual([]);
  expect(skipped(two, front)).toEqual(['that nothing better exists']);
  expect(skipped(two, impossible)).toEqual(['that the jobs of its conflict are to blame']);
  expect(skipped(hard, cut)).toEqual(expect.arrayContaining(['its gap', 'its lower bounds']));
  const point = saved(await solveSchedule(two, { point: 2, proof: true, explain: true }));
  expect(skipped(two, point)).toEqual(['the number of its point', 'its explanation']);
});

test('no claim of the solver is refuted, wherever it is cut short', async () => {
  const limits = fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined });
  const property = fc.asyncProperty(
    withRules(anyJobs(8)),
    fc.option(questions),
    limits,
    async ({ jobs, options }, question, stepLimit) => {
      const instance = createInstance(jobs, options);
      const answer = await (question ? solveSchedule : solveFront)(instance, { ...question, stepLimit });
      expect(verifyResult(instance, saved(answer)).refuted).toBe(false);
    },
  );
  await fc.assert(property, { numRuns: 600 });
});
