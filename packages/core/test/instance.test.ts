import { toGoal } from '@duefront/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance, InputError, jobAt, scheduleRows, timetable, toTime } from '@duefront/core';

describe('exact time', () => {
  test('0.1 + 0.2 is 0.3', () => {
    const instance = createInstance({ duration: [0.1, 0.2], due: [0.3, 0.3] });
    expect(scheduleRows(instance, timetable(instance, [0, 1]))[1]).toEqual({
      index: 1,
      id: '2',
      start: 0.1,
      end: 0.3,
      lateness: 0,
    });
  });

  test('the tick is the coarsest that fits', () => {
    expect(toTime(createInstance({ release: [3000], duration: 1500, due: [-4500] }), 1)).toBe(1500);
    expect(createInstance({ release: [0], duration: 1.5, due: [4] }).tick).toEqual({ numerator: 1, denominator: 2 });
    expect(createInstance({ duration: 20, due: [60] }, { divisor: 60 }).tick).toEqual({ numerator: 1, denominator: 3 });
  });

  test('decimals of up to 13 digits come back as they went in', () => {
    const digits = fc.integer({ min: -1e12, max: 1e12 });
    const exact = fc.property(digits, digits, digits, fc.nat(9), (r, p, d, places) => {
      const [release, duration, due] = [r, Math.abs(p), d].map((value) => Number(`${value}e-${places}`));
      const instance = createInstance([{ release, duration, due }]);
      expect(instance.rounded).toBe(false);
      expect(jobAt(instance, 0)).toMatchObject({ release, duration, due });
    });
    fc.assert(exact, { numRuns: 1000 });
  });

  test('the noise of floats is rounded away, and that is recorded', () => {
    const instance = createInstance({ duration: [0.1 + 0.2, 0.3], due: [4.199999999999999, 12] });
    expect(instance).toMatchObject({ rounded: true, equalLength: true, tick: { numerator: 3, denominator: 10 } });
  });

  test('a huge time never rounds the durations away', () => {
    expect(jobAt(createInstance({ duration: [0.1 + 0.2, 0.4], due: [1, 1e13] }), 0).duration).toBe(0.3);
    expect(() => createInstance({ duration: [1 / 3, 0.4], due: [1, 1e14] })).toThrow(/too fine/);
  });

  test('a limit between ticks is rounded down, and one on a tick is kept', () => {
    const instance = createInstance({ duration: 0.1, due: [1] });
    const limits = [0.3, 0.29, -0.3, -0.31, 1e300].map((maxLateness) => toGoal(instance, { maxLateness }).maxLateness);
    expect(limits).toEqual([3, 2, -3, -4, Infinity]);
  });
});

test('rows and columns give one instance, which copies its input and can cross a worker', () => {
  const release = Float64Array.of(1, 2);
  const columns = createInstance({ id: ['A', 7], release, duration: 3, due: [9, Infinity], after: [[], ['A']] });
  release[0] = 99;
  const rows = createInstance([
    { id: 'A', release: 1, duration: 3, due: 9 },
    { id: 7, release: 2, duration: 3, after: ['A'] },
  ]);
  expect(structuredClone(columns)).toEqual(rows);
  expect(jobAt(rows, 1)).toEqual({ id: '7', release: 2, duration: 3, due: null, deadline: null, after: ['A'] });
});

test('a missing release is the start, else the earliest release, else 0', () => {
  const jobs = { release: [null, 5], duration: 1, due: [9, 9] };
  const instances = [
    createInstance(jobs, { start: 2 }),
    createInstance(jobs),
    createInstance({ duration: 1, due: [9] }),
  ];
  expect(instances.map((instance) => jobAt(instance, 0).release)).toEqual([2, 5, 0]);
});

test('a chain of 200,000 jobs needs no deep recursion', () => {
  const size = 200_000;
  const after = Array.from({ length: size }, (_, job) => (job + 1 < size ? [job + 2] : []));
  expect(createInstance({ duration: 1, due: new Float64Array(size), after }).model.release[0]).toBe(size - 1);
});

const job = { duration: 1, due: 1 };
test.each([
  [
    'not-a-number',
    [job, { duration: '2', due: 1 }],
    {},
    'Job 2, field "duration": expected a finite number, found the text "2"',
  ],
  ['not-a-number', [{ ...job, release: NaN }], {}, 'field "release"'],
  ['not-a-number', [{ ...job, due: -Infinity }], {}, 'field "due"'],
  ['not-a-number', [job], { start: NaN }, 'start'],
  ['negative-duration', [{ duration: -1 }], {}, 'found -1'],
  ['bad-shape', { duration: [1], due: [1, 2] }, {}, 'it has 1 entries'],
  ['bad-shape', undefined, {}, 'Pass an array of jobs'],
  ['bad-shape', [null], {}, 'must be an object'],
  ['too-large', [{ ...job, due: 2 ** 53 }], {}, 'larger unit'],
  ['too-many-jobs', { duration: 1, due: { length: 5_000_001 } }, {}, 'limit is 5000000'],
  ['unknown-id', [{ ...job, id: 'A', after: ['Z'] }], {}, '"A" comes after "Z"'],
  [
    'repeated-id',
    [
      { ...job, id: 'A' },
      { ...job, id: 'A' },
      { ...job, after: ['A'] },
    ],
    {},
    'several jobs',
  ],
  [
    'cycle',
    [
      { ...job, id: 'A', after: ['B'] },
      { ...job, id: 'B', after: ['A'] },
    ],
    {},
    '"A" after "B" after "A"',
  ],
  ['backwards-downtime', [job], { downtime: [{ from: 2, to: 1 }] }, 'ends before it begins'],
  ['bad-option', [job], { divisor: 0.5 }, 'divisor'],
])('bad input is refused with the code %s (%#)', (code, jobs, options, words) => {
  const create = () => createInstance(jobs, options);
  expect(create).toThrow(InputError);
  expect(create).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
