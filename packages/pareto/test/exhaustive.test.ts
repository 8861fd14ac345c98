import { toGoal } from '@duefront/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance, scheduleRows, schrageOrder, selectJobs, timetable } from '@duefront/core';
import { createParetoEngine, paretoFront, paretoSchedule } from '@duefront/pareto';
import { answerFrom, equalJobs, exhaustiveFront, pairs, questions, replay, RULES, withRules } from '#support';

function expectAnswer(front, jobs, options, expected) {
  expect(pairs(front)).toEqual(expected);
  expect(front.status).toBe(expected.length > 0 ? 'optimal' : 'infeasible');
  expect(front.points.map((point) => replay(jobs, options, point.schedule()))).toEqual(expected);
}

test('the generator makes long fronts, not only single points', () => {
  const sizes = fc.sample(equalJobs(6), 500).map((jobs) => exhaustiveFront(jobs).length);
  expect(sizes.filter((size) => size > 1).length).toBeGreaterThan(75);
  expect(Math.max(...sizes)).toBeGreaterThan(2);
});

describe.each([
  ['sweep', undefined],
  ['m', ['start', 'avoidable']],
])('%s', (method, rules) => {
  test('the front equals the one found by trying every order', () => {
    const agrees = fc.property(equalJobs(), (jobs) => {
      expectAnswer(paretoFront(createInstance(jobs), { method }), jobs, {}, exhaustiveFront(jobs));
    });
    fc.assert(agrees, { numRuns: 1000 });
  });

  test("the front reports what Schrage's rule alone gives", () => {
    const agrees = fc.property(equalJobs(12), (jobs) => {
      const instance = createInstance(jobs);
      const rows = scheduleRows(instance, timetable(instance, schrageOrder(instance)));
      expect(pairs({ points: [paretoFront(instance, { method }).dueDateRule] })).toEqual([replay(jobs, {}, rows)]);
    });
    fc.assert(agrees);
  });

  test('every question gets its point of that front, or jobs that cannot meet it alone', () => {
    const agrees = fc.property(withRules(equalJobs(6), rules), questions, ({ jobs, options }, question) => {
      const instance = createInstance(jobs, options);
      const front = paretoSchedule(instance, { ...question, method });
      expectAnswer(front, jobs, options, answerFrom(exhaustiveFront(jobs, options), question));
      if (front.conflict)
        expect(paretoSchedule(selectJobs(instance, front.conflict.indexes), question).points).toEqual([]);
    });
    fc.assert(agrees, { numRuns: 1000 });
  });

  test('a run stopped at any step has valid schedules and true bounds', () => {
    const honest = fc.property(withRules(equalJobs(6), rules), fc.option(questions), ({ jobs, options }, question) => {
      const instance = createInstance(jobs, options);
      const { maxLateness = Infinity, finishBy = Infinity } = question ?? {};
      const truth = exhaustiveFront(jobs, options);
      const allowed = truth.filter(([late, end]) => (late ?? -Infinity) <= maxLateness && end <= finishBy);
      const engine = createParetoEngine(instance, { method, goal: toGoal(instance, question ?? undefined) });
      do {
        const front = engine.front('step-limit');
        for (const point of front.points) {
          expect(replay(jobs, options, point.schedule())).toEqual([point.maxLateness, point.makespan]);
          if (point.proved) expect(truth).toContainEqual([point.maxLateness, point.makespan]);
        }
        for (const [late, end] of allowed) {
          expect(front.lowerBounds.some((bound) => bound.maxLateness <= late && bound.makespan <= end)).toBe(true);
        }
      } while (!engine.step());
    });
    fc.assert(honest, { numRuns: 300 });
  });
});

const combinations = Array.from({ length: 2 ** RULES.length - 1 }, (_, set) =>
  RULES.filter((_, place) => (set + 1) & (1 << place)),
).filter((rules) => rules.includes('downtime') || !rules.includes('pause'));

test.each(combinations.map((rules) => [rules.join(' + '), rules]))('the sweep is exact under %s', (_, rules) => {
  const agrees = fc.property(withRules(equalJobs(6), rules), ({ jobs, options }) => {
    expectAnswer(paretoFront(createInstance(jobs, options)), jobs, options, exhaustiveFront(jobs, options));
  });
  fc.assert(agrees, { numRuns: Number(process.env.RUNS ?? 60) });
});
