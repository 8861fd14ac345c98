import { createInstance, evaluate, jobAt, selectJobs } from '@duefront/core';
import { expect, test } from 'vitest';

const JOBS = [
  { id: 'A', release: 5, duration: 2 },
  { id: 'B', duration: 2 },
  { id: 'B', duration: 1 },
];

test("a job's own field called pin is not read", () => {
  const instance = createInstance([
    { duration: 1, pin: 'hinge' },
    { duration: 1, pin: 7 },
  ]);
  expect([instance.features, jobAt(instance, 1)]).toEqual([[], expect.not.objectContaining({ pin: 7 })]);
});

test('a pin is exact, goes by its index where ids repeat, and stays with its job in a selection', () => {
  const instance = createInstance(JOBS, { pins: [{ id: 'B', index: 2, start: 7.25 }] });
  expect([0, 1, 2].map((job) => jobAt(instance, job).pin)).toEqual([undefined, undefined, 7.25]);
  expect(jobAt(selectJobs(instance, [2, 0]), 0).pin).toBe(7.25);
});

test('a default release does not keep a job from its pin, but a start does', () => {
  const pins = [{ id: 'B', index: 1, start: 1 }];
  expect(evaluate(createInstance(JOBS, { pins }), [1, 0, 2]).violations).toEqual([]);
  expect(evaluate(createInstance(JOBS, { pins, start: 2 }), [1, 0, 2]).violations).toEqual([1]);
});

test.each([
  [[{ id: 'Z', start: 1 }], 'unknown-id'],
  [[{ id: 'B', start: 1 }], 'repeated-id'],
  [[{ id: 'A', start: '1' }], 'not-a-number'],
  [
    [
      { id: 'A', start: 6 },
      { id: 'A', start: 7 },
    ],
    'bad-option',
  ],
  [[6, null, null], 'bad-shape'],
  [{ A: 6 }, 'bad-option'],
])('the pins %j are refused as %s', (pins, code) => {
  expect(() => createInstance(JOBS, { pins })).toThrow(expect.objectContaining({ code }));
});
