import { createInstance, toResult } from '@duefront/core';
import { solveFront } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import { expect, test } from 'vitest';

const JOBS = [
  { id: 'A', duration: 3, due: 3, weight: 0.1 },
  { id: 'B', duration: 1, due: 2, weight: 0.2 },
  { id: 'C', duration: 2, due: 3, weight: 0.7 },
];
const instance = createInstance(JOBS, { weighted: true });
const question = { criteria: ['weighted-late-jobs', 'flow-time'], limits: { 'weighted-tardiness': 9 } };
const solved = toResult(await solveFront(instance, question), { schedules: true });
const [point] = solved.points;

test('a result of other criteria is valid and not proved, and says what was checked', () => {
  expect(verifyResult(instance, solved)).toEqual({
    valid: true,
    proved: false,
    refuted: false,
    problems: [expect.stringMatching(/figures were checked, but not that it is best/)],
  });
});

test.each([
  ['weightedLateJobs is not', { points: [{ ...point, weightedLateJobs: 0 }] }],
  ['weightedTardiness is not', { points: [{ ...point, weightedTardiness: point.weightedTardiness + 0.1 }] }],
  ['totalFlowTime is not', { points: [{ ...point, totalFlowTime: 1 }] }],
  [
    'lacks its totalFlowTime',
    { points: [Object.fromEntries(Object.entries(point).filter(([key]) => key !== 'totalFlowTime'))] },
  ],
  ['must have a higher totalFlowTime', { points: [point, point] }],
  ['breaks a limit', { request: { ...question, limits: { 'late-jobs': 0 } } }],
  ['malformed', { request: { criteria: ['earliness', 'lateness'] } }],
])('a false result is refuted: %s', (problem, change) => {
  expect(verifyResult(instance, { ...solved, ...change })).toMatchObject({
    refuted: true,
    problems: [expect.stringContaining(problem)],
  });
});

test("a plan's sums are worked out, with decimal weights", () => {
  const rows = Object.entries({ A: 0, B: 3, C: 4 }).map(([id, start]) => ({ id, start }));
  const sums = { lateJobs: 2, weightedLateJobs: 0.9, totalTardiness: 5, weightedTardiness: 2.5, totalFlowTime: 13 };
  expect(verifyPlan(instance, rows, { sums: true })).toMatchObject(sums);
});
