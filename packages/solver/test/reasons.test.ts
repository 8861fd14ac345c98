import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, toResult } from '@duefront/core';
import { explainPoint, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { answerFrom, anyJobs, equalJobs, exhaustiveFront, questions, RULES, withRules } from '#support';

// Without `avoidable`, a part of a list has the due dates of the whole.
const lists = fc
  .subarray(RULES.filter((rule) => rule !== 'avoidable'))
  .chain((rules) => withRules(fc.oneof(equalJobs(6), anyJobs(6)), rules));

function canMeet(jobs, options, indexes, question) {
  const part = indexes.map((index) => jobs[index]);
  const kept = part.map((job) => ({ ...job, after: job.after?.filter((id) => part.some((other) => other.id === id)) }));
  return kept.length === 0 || answerFrom(exhaustiveFront(kept, options), question).length > 0;
}

test('a conflict is infeasible alone, minimal, and says what can be had instead', async () => {
  const blames = fc.asyncProperty(lists, questions, async ({ jobs, options }, question) => {
    const { conflict } = await solveSchedule(createInstance(jobs, options), question);
    fc.pre(conflict !== undefined);
    const { indexes, reasons } = conflict;
    expect(conflict).toMatchObject({ minimal: true, jobs: indexes.map((index) => jobs[index].id) });
    expect(canMeet(jobs, options, indexes, question)).toBe(false);
    for (const index of indexes)
      expect(
        canMeet(
          jobs,
          options,
          indexes.filter((other) => other !== index),
          question,
        ),
      ).toBe(true);
    for (const reason of reasons) {
      expect(indexes).toEqual(expect.arrayContaining(reason.indexes));
      expect(reason.work).toBe(reason.indexes.reduce((sum, index) => sum + jobs[index].duration, 0));
    }
    const front = exhaustiveFront(jobs, options);
    const [inTime] = answerFrom(front, { minimize: 'lateness', finishBy: question.finishBy });
    expect([conflict.leastLateness, conflict.leastMakespan]).toEqual(
      inTime ? [inTime[0], undefined] : [undefined, front[0]?.[1]],
    );
  });
  await fc.assert(blames, { numRuns: 400 });
});

test('two jobs that need 10 between 0 and 8 are picked out of a crowd', async () => {
  const crowd = Array.from({ length: 5000 }, (_, place) => ({
    id: `C${place}`,
    release: place,
    duration: 5,
    due: 1e6,
  }));
  const jobs = [
    ...crowd,
    { id: 'One', release: 0, duration: 5, due: 8 },
    { id: 'Two', release: 1, duration: 5, due: 7 },
  ];
  expect((await solveSchedule(createInstance(jobs), { maxLateness: 0 })).conflict).toEqual({
    jobs: ['One', 'Two'],
    indexes: [5000, 5001],
    minimal: true,
    reasons: [{ indexes: [5000, 5001], from: 0, to: 8, work: 10 }],
    leastLateness: 3,
  });
});

test('where no window is overloaded, a chain of blocked starts gives the reason', async () => {
  const instance = createInstance({ id: ['Slack', 'Rush'], release: [0, 3], duration: 5, due: [11, 9] });
  expect((await solveSchedule(instance, { maxLateness: 0 })).conflict.reasons).toEqual([
    { indexes: [1], from: 3, to: 9, work: 5, blocks: { from: -1, to: 3 } },
    { indexes: [0, 1], from: 0, to: 11, work: 10 },
  ]);
});

test('a point that was picked by its row is explained too', async () => {
  const instance = createInstance({ release: [0, 3], duration: 10, due: [50, 13] });
  const { explanation } = await solveSchedule(instance, { point: 1, explain: true });
  expect(explanation).toMatchObject({ finishBy: 20, conflict: { indexes: [0, 1] } });
});

test('the jobs that explain a point rule out any less lateness', async () => {
  const explains = fc.asyncProperty(lists, async ({ jobs, options }) => {
    const front = await solveFront(createInstance(jobs, options));
    for (const [index, { maxLateness }] of front.points.entries()) {
      const { conflict, finishBy } = await explainPoint(front, index);
      if (maxLateness === null) expect(conflict).toBeUndefined();
      else expect(canMeet(jobs, options, conflict.indexes, { maxLateness: maxLateness - 0.5, finishBy })).toBe(false);
      expect(finishBy === undefined).toBe(index === front.points.length - 1);
    }
  });
  await fc.assert(explains, { numRuns: 300 });
});

test('a wait is explained by the job that would suffer without it', async () => {
  const instance = createInstance({ release: [0, 3], duration: 10, due: [50, 13] });
  const { explanation } = await solveSchedule(instance, { explain: true });
  const otherwise = { index: 1, lateness: 7, missesDeadline: false };
  expect(explanation.waits).toEqual([{ from: 0, to: 3, waitsFor: 1, passedOver: 0, otherwise }]);
  expect(explanation.conflict.indexes).toEqual([1]);
});

test('a wait may be there for the finish time alone', async () => {
  const jobs = { release: [0, 2], duration: [3, 5], due: [null, null] };
  const instance = createInstance(jobs, { downtime: [{ from: 7, to: 9 }] });
  const { points, explanation } = await solveSchedule(instance, { explain: true });
  expect(points[0].makespan).toBe(12);
  expect(explanation.waits).toMatchObject([{ from: 0, to: 2, otherwise: { endsLater: true } }]);
});

test('the option `point` counts from 1 in explainPoint and pickPoint, and their older forms still work', async () => {
  const instance = createInstance({ release: [0, 3], duration: 10, due: [50, 13] });
  const front = await solveFront(instance);
  const saved = toResult(front);
  for (const point of [1, 2]) {
    expect(await explainPoint(front, { point })).toEqual(await explainPoint(front, point - 1));
    for (const which of [{ point }, point]) {
      expect((await pickPoint(instance, saved, which)).points[0].makespan).toBe([20, 23][point - 1]);
    }
  }
  expect((await explainPoint(front)).waits).toHaveLength(1);
  expect((await explainPoint(front, { point: 1 })).waits).toHaveLength(0);
  expect((await pickPoint(instance, saved, { explain: true })).request).toEqual({ point: 2 });
  await expect(explainPoint(front, { index: 0 })).rejects.toMatchObject({ code: 'bad-option' });
});
