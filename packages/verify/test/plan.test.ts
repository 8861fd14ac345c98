import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, scheduleRows, schrageOrder, timetable } from '@duefront/core';
import { verifyPlan } from '@duefront/verify';
import { anyJobs, replay, withRules } from '#support';

test('a plan with one job moved is valid exactly when a tick-by-tick replay accepts it, under every rule', () => {
  const seen = { true: 0, false: 0 };
  const agrees = fc.property(
    withRules(anyJobs(5)),
    fc.nat(),
    fc.integer({ min: -4, max: 4 }),
    ({ jobs, options }, pick, shift) => {
      fc.pre(!options.pause && jobs.every((job) => job.duration > 0));
      const instance = createInstance(jobs, options);
      const rows = scheduleRows(instance, timetable(instance, schrageOrder(instance)));
      const moved = rows[pick % rows.length];
      [moved.start, moved.end] = [moved.start + shift, moved.end + shift];
      let values;
      try {
        values = replay(
          jobs,
          options,
          rows.toSorted((a, b) => a.start - b.start),
        );
      } catch {
        values = undefined;
      }
      const verdict = verifyPlan(instance, rows.map(({ id, start }) => ({ id, start })).reverse());
      seen[verdict.valid]++;
      expect(verdict.valid ? [verdict.maxLateness, verdict.makespan] : undefined).toEqual(values);
    },
  );
  fc.assert(agrees, { numRuns: 1000 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
});

test('every violation is listed, in words', () => {
  const jobs = [
    { id: 'A', release: 2, duration: 4, due: 9, deadline: 4 },
    { id: 'B', release: 0, duration: 4, due: 9, after: ['A'] },
    { id: 'C', release: 0, duration: 4, due: 9 },
  ];
  const instance = createInstance(jobs, { start: 2, downtime: [{ from: 6, to: 8 }] });
  const rows = [
    { id: 'A', start: 1 },
    { id: 'B', start: 3 },
    { id: 'Z', start: 9 },
  ];
  expect(verifyPlan(instance, rows, { formatTime: (time) => `${time}h` }).problems).toEqual([
    '"Z" is not in the job list.',
    '"A" starts at 1h, before its release at 2h.',
    '"A" starts at 1h, before the machine is free at 2h.',
    '"A" ends at 5h, after its hard deadline 4h.',
    '"B" starts at 3h, while "A" runs until 5h.',
    '"B" starts at 3h, and meets the downtime from 6h to 8h.',
    '"C" is missing.',
    '"B" starts at 3h, but must wait for "A", which ends at 5h.',
  ]);
});

test('a job may pause over downtime, but not start in it', () => {
  const instance = createInstance([{ id: 'A', duration: 4, due: 9 }], { downtime: [{ from: 6, to: 8 }], pause: true });
  expect(verifyPlan(instance, [{ id: 'A', start: 5 }])).toMatchObject({ valid: true, makespan: 11 });
  expect([6, 7].map((start) => verifyPlan(instance, [{ id: 'A', start }]).valid)).toEqual([false, false]);
});

test('starts between ticks are taken as they are, not snapped', () => {
  const instance = createInstance(
    { id: ['A', 'B'], duration: 10, due: [10, 20] },
    { downtime: [{ from: 30, to: 40 }] },
  );
  const plan = (a, b) =>
    verifyPlan(instance, [
      { id: 'A', start: a },
      { id: 'B', start: b },
    ]);
  expect(plan(0.1, 10.1)).toEqual({ valid: true, problems: [], maxLateness: 0.1, makespan: 20.1 });
  expect([plan(0.2, 10.1).valid, plan(0, 20.1).valid]).toEqual([false, false]);
});

test('repeated ids need an index', () => {
  const instance = createInstance({ id: ['A', 'A'], duration: [1, 2], due: [1, 3] });
  const rows = [
    { id: 'A', start: 0 },
    { id: 'A', start: 1 },
  ];
  expect(verifyPlan(instance, rows).problems[0]).toContain('index column');
  expect(
    verifyPlan(
      instance,
      rows.map((row, index) => ({ ...row, index })),
    ).valid,
  ).toBe(true);
});

test.each([
  ['starts so large that durations vanish', { duration: 1 }, [1e17, 1e17], false],
  ['a small fault beside a coarse tick', { release: 864e5, duration: 864e5 }, [864e5 - 8, 2 * 864e5], false],
  ['the rounding of large decimals', { release: 17e8, duration: 0.3 }, [1700000000.01, 1700000000.31], true],
])('the tolerance is not fooled by %s', (_, job, starts, valid) => {
  const rows = starts.map((start, index) => ({ id: String(index + 1), start }));
  expect(verifyPlan(createInstance([job, job]), rows).valid).toBe(valid);
});

test('jobs of no length that start together change over in the order of their rows, and a problem says so', () => {
  const jobs = ['a', 'b'].map((id) => ({ id, duration: 0, due: 0, family: id }));
  const instance = createInstance(jobs, { changeover: { a: { a: 0, b: 3 }, b: { a: 0, b: 0 } } });
  const check = (...ids) =>
    verifyPlan(
      instance,
      ids.map((id) => ({ id, start: 0 })),
    );
  expect(check('b', 'a').valid).toBe(true);
  expect(check('a', 'b').problems).toEqual([expect.stringContaining('in the order of their rows')]);
});
