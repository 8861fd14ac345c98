import { createInstance, evaluate, scheduleRows, schrageOrder, timetable, toLateness, toTime } from '@duefront/core';
import { SequenceEvaluator } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, replay, withRules } from '#support';

const JOBS = [
  { id: 'cut', release: 0, duration: 0.1, due: 1 },
  { id: 'weld', release: 0, duration: 0.2, due: 0.2, deadline: 0.25 },
];

test("a plan is evaluated in the caller's units, from ids, indexes or a solution", () => {
  const instance = createInstance(JOBS);
  for (const plan of [['cut', 'weld'], [0, 1], Int32Array.of(0, 1), { sequences: [Int32Array.of(0, 1)] }]) {
    expect(evaluate(instance, plan)).toEqual({
      ...{
        maxLateness: 0.1,
        makespan: 0.3,
        lateJobs: 1,
        totalTardiness: 0.1,
        totalFlowTime: 0.4,
        feasible: false,
        violations: [1],
      },
      schedule: [
        { index: 0, id: 'cut', start: 0, end: 0.1, lateness: -0.9 },
        { index: 1, id: 'weld', start: 0.1, end: 0.3, lateness: 0.1 },
      ],
    });
  }
  expect(evaluate(createInstance([]), [])).toMatchObject({ maxLateness: null, makespan: 0, feasible: true });
});

test.each([
  [undefined, 'bad-shape'],
  ['cut', 'bad-shape'],
  [[{ id: 'cut' }, { id: 'weld' }], 'bad-shape'],
  [['cut'], 'bad-order'],
  [[1, 2], 'bad-order'],
  [{ sequences: [[0], [1]] }, 'bad-order'],
])('the plan %j is refused as %s', (plan, code) => {
  expect(() => evaluate(createInstance(JOBS), plan)).toThrow(expect.objectContaining({ code }));
});

test('the criteria and the feasibility of a plan are those of the twin, in every form of the evaluator', () => {
  const agrees = fc.property(withRules(anyJobs(8)), ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const order = schrageOrder(instance);
    const { maxLateness, makespan, lateJobs, totalTardiness, feasible, schedule } = evaluate(instance, order);
    if (feasible) expect(replay(jobs, options, schedule)).toEqual([maxLateness, makespan]);
    else expect(() => replay(jobs, options, schedule)).toThrow('cannot run');
    const late = schedule.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
    expect([lateJobs, totalTardiness]).toEqual([late.length, late.reduce((sum, lateness) => sum + lateness, 0)]);

    const table = timetable(instance, order);
    const quick = new SequenceEvaluator(instance.model).run(order);
    expect(scheduleRows(instance, table)).toEqual(schedule);
    for (const ticks of [table, quick]) {
      expect([toLateness(instance, ticks.maxLateness), toTime(instance, ticks.makespan)]).toEqual([
        maxLateness,
        makespan,
      ]);
    }
  });
  fc.assert(agrees, { numRuns: 500 });
});

test.each([
  [['b', 'a'], '"b" must come after "a"'],
  [['a', 'a'], '"a" is in the order twice'],
  [[0, 2], 'No job has the index 2'],
])('the fault of the plan %j is named', (plan, words) => {
  const jobs = [
    { id: 'a', duration: 1, due: 1 },
    { id: 'b', duration: 1, due: 1, after: ['a'] },
  ];
  expect(() => evaluate(createInstance(jobs), plan)).toThrow(words);
});
