import { createInstance, InputError, selectJobs, toResult } from '@duefront/core';
import { toGoal } from '@duefront/core/internal';
import { verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerFrom, anyJobs, caseJobs, exhaustiveFront, pairs, questions, replay, RULES, withRules } from '#support';
import { createSearchEngine } from '../src';
import { engineFor, METHODS, search } from './support';

const numRuns = Number(process.env.RUNS ?? 120);
const maybeQuestions = fc.option(questions, { nil: undefined, freq: 3 });

describe.each(METHODS)('%s', (method) => {
  test.each([[[]], ...RULES.map((rule) => [[rule, ...(rule === 'pause' ? ['downtime'] : [])]]), [undefined]])(
    'the front is the one found by trying every order, under the rules %j',
    (rules) => {
      const agrees = fc.property(withRules(anyJobs(7), rules), ({ jobs, options }) => {
        const front = search(jobs, { rules: options, method });
        const expected = exhaustiveFront(jobs, options);
        expect(pairs(front)).toEqual(expected);
        expect(front.status).toBe(expected.length > 0 ? 'optimal' : 'infeasible');
        expect(front.points.map((point) => replay(jobs, options, point.schedule()))).toEqual(expected);
        expect(front.points.every((point) => point.proved)).toBe(true);
      });
      fc.assert(agrees, { numRuns });
    },
  );

  test('a question gets its point of the front, with a proof that verify accepts', () => {
    const agrees = fc.property(withRules(anyJobs(7)), maybeQuestions, ({ jobs, options }, question) => {
      const front = search(jobs, { rules: options, question, method, proof: true });
      const all = exhaustiveFront(jobs, options);
      expect(pairs(front)).toEqual(question ? answerFrom(all, question) : all);
      expect(verifyResult(front.instance, toResult(front))).toMatchObject({ valid: true, proved: true, problems: [] });
    });
    fc.assert(agrees, { numRuns: 2 * numRuns });
  });

  test('the jobs of a conflict cannot meet the request even alone', () => {
    const suffices = fc.property(withRules(anyJobs(7)), questions, ({ jobs, options }, question) => {
      const { instance, conflict } = search(jobs, { rules: options, question, method });
      fc.pre(conflict !== undefined);
      const part = selectJobs(instance, conflict!.indexes);
      const engine = createSearchEngine(part, { goal: toGoal(part, question) });
      while (!engine.step());
      expect(engine.front('aborted').status).toBe('infeasible');
    });
    fc.assert(suffices, { numRuns });
  });

  test('after every step, the schedules are legal and the bounds and marks are true', () => {
    const honest = fc.property(withRules(anyJobs(7)), maybeQuestions, ({ jobs, options }, question) => {
      const all = exhaustiveFront(jobs, options);
      const { maxLateness = Infinity, finishBy = Infinity } = question ?? {};
      const allowed = all.filter(([late, makespan]) => (late ?? -Infinity) <= maxLateness && makespan <= finishBy);
      const engine = engineFor(jobs, { rules: options, question, method });
      do {
        const { status, points, lowerBounds, gap } = engine.front('step-limit');
        for (const point of points) {
          const values = replay(jobs, options, point.schedule());
          expect([point.maxLateness, point.makespan]).toEqual(values);
          if (point.proved) expect(all).toContainEqual(values);
        }
        if (status === 'infeasible') expect(allowed).toEqual([]);
        if (!lowerBounds) continue;
        for (const [late, makespan] of allowed) {
          expect(lowerBounds.some((bound) => bound.maxLateness! <= late && bound.makespan <= makespan)).toBe(true);
        }
        if (gap !== null) expect(points.at(-1)!.maxLateness! - gap).toBeLessThanOrEqual(allowed.at(-1)[0] ?? 0);
      } while (!engine.step());
    });
    fc.assert(honest, { numRuns });
  });

  test.each([
    ['tight-metric.csv', '-1,22 -2,29'],
    ['carlier-1982.csv', '53,37 50,38'],
    ['pinedo-3-2-5.csv', '5,17'],
  ])('%s has its known front', (file, expected) => {
    expect(pairs(search(caseJobs(file), { method })).join(' ')).toBe(expected);
  });

  test('a hard deadline outranks an earlier due date among jobs of one length', () => {
    const jobs = [
      { duration: 2, due: 2 },
      { duration: 2, due: 10, deadline: 2 },
    ];
    expect(pairs(search(jobs, { method }))).toEqual([[2, 4]]);
  });
});

test('no jobs have an optimal front of no points', () => {
  expect(search([])).toMatchObject({ status: 'optimal', points: [] });
});

test('bad options are refused', () => {
  const instance = createInstance([{ duration: 1, due: 1 }]);
  const goal = toGoal(instance);
  expect(() => createSearchEngine(instance, { goal, method: 'guess' as never })).toThrow(InputError);
  expect(() => createSearchEngine(instance, { goal, memoryLimit: NaN })).toThrow(/memoryLimit/);
});
