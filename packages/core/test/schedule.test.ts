import { deliberateWaits, JOB_TIME_RULES, preemptiveBound } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, scheduleRows, schrageOrder, tardiness, timetable, toLateness, toTime } from '@duefront/core';
import { anyJobs, exhaustiveFront, replay, RULES, withRules } from '#support';

test("Schrage's order is legal under every rule but hard deadlines and pins, and has the values that its timetable claims", () => {
  const rules = fc
    .subarray(RULES.filter((rule) => !JOB_TIME_RULES.includes(rule)))
    .chain((on) => withRules(anyJobs(9), on));
  const legal = fc.property(rules, ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const table = timetable(instance, schrageOrder(instance));
    const values = [toLateness(instance, table.maxLateness), toTime(instance, table.makespan)];
    expect(replay(jobs, options, scheduleRows(instance, table))).toEqual(values);
  });
  fc.assert(legal, { numRuns: 1000 });
});

test("Schrage's rule has the least makespan, and with the preemptive bound it brackets the least lateness", () => {
  const brackets = fc.property(anyJobs(6), (jobs) => {
    const instance = createInstance(jobs);
    const { release, duration, due } = instance.jobs;
    const front = exhaustiveFront(jobs);
    const least = front.at(-1)[0];
    fc.pre(least !== null);
    const table = timetable(instance, schrageOrder(instance));
    const { maxLateness, from, to } = preemptiveBound(release, duration, due);
    const work = duration.reduce((sum, length, job) => sum + (release[job] >= from && due[job] <= to ? length : 0), 0);
    expect(toTime(instance, table.makespan)).toBe(front[0][1]);
    expect(toTime(instance, maxLateness)).toBeLessThanOrEqual(least);
    expect(table.maxLateness - maxLateness).toBeLessThan(Math.max(...duration, 1));
    expect(from + work - to).toBe(maxLateness);
  });
  fc.assert(brackets, { numRuns: 500 });
});

test('a job that pauses lists its pieces, and one that may not waits for a stretch that fits', () => {
  const downtime = [
    { from: 2, to: 4 },
    { from: 5, to: 6 },
    { from: 6, to: 7 },
  ];
  const [paused, whole] = [true, false].map((pause) => {
    const instance = createInstance([{ duration: 4, due: 9 }], { downtime, pause });
    return scheduleRows(instance, timetable(instance, [0]))[0];
  });
  expect(paused.pieces.map(({ start, end }) => [start, end])).toEqual([
    [0, 2],
    [4, 5],
    [7, 8],
  ]);
  expect(whole).toEqual({ index: 0, id: '1', start: 7, end: 11, lateness: 2 });
});

test('a wait is deliberate only if another job could have started', () => {
  const instance = createInstance({ release: [0, 3, 40], duration: 10, due: [20, 13, 45] });
  const table = timetable(instance, [1, 0, 2]);
  expect(deliberateWaits(instance, table)).toEqual([{ from: 0, to: 3, position: 0, passedOver: 0 }]);
  expect(tardiness(instance, table)).toEqual({ lateJobs: 2, totalTardiness: 8 });
});

test.each([[[0]], [[0, 0]], [[0, 2]], [[0, 0.5]], [[1, 0]]])('the order %j is refused', (order) => {
  const instance = createInstance({ duration: 1, due: [1, 2], after: [[], [1]] });
  expect(() => timetable(instance, order)).toThrow(expect.objectContaining({ code: 'bad-order' }));
});
