import { createInstance, type InstanceOptions, type Job, timetable, toTime } from '@duefront/core';
import { distance } from '@duefront/metric';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, exhaustiveFront, withRules } from '#support';

type Row = Job & { release: number; due: number | null };
const rho = (a: Job[], b: Job[], options?: InstanceOptions) =>
  distance(createInstance(a, options), createInstance(b, options)).distance;

const nudge = fc.integer({ min: -3, max: 3 });
const nudges = fc.array(fc.tuple(nudge, nudge, nudge), { minLength: 7, maxLength: 7 });
const moved = (jobs: Row[], by: number[][]): Row[] =>
  jobs.map((job, index) => ({
    ...job,
    release: job.release + by[index][0],
    duration: Math.max(0, job.duration + by[index][1]),
    due: job.due === null ? null : job.due + by[index][2],
  }));

/** The definition, on whole numbers in one order. */
function terms(a: Row[], b: Row[]) {
  const spread = (values: number[]) => (values.length > 0 ? Math.max(...values) - Math.min(...values) : 0);
  return {
    release: spread(a.map((job, index) => job.release - b[index].release)),
    due: spread(a.flatMap((job, index) => (job.due === null ? [] : job.due - b[index].due!))),
    duration: a.reduce((total, job, index) => total + Math.abs(job.duration - b[index].duration), 0),
  };
}

function* orders(rest: number[], first: number[] = []): Generator<number[]> {
  if (rest.length === 0) yield first;
  for (const job of rest) {
    yield* orders(
      rest.filter((other) => other !== job),
      [...first, job],
    );
  }
}

describe('ρ', () => {
  test('has the three terms of its definition, in whatever order the jobs come', () => {
    const property = fc.property(anyJobs(), nudges, (a, by) => {
      const b = moved(a, by);
      const { release, due, duration } = terms(a, b);
      const expected = { distance: release + due + duration, terms: { release, due, duration } };
      expect(distance(createInstance(a), createInstance(b))).toEqual(expected);
      expect(distance(createInstance(a), createInstance(b.toReversed()))).toEqual(expected);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('is symmetric and obeys the triangle inequality', () => {
    const property = fc.property(anyJobs(), nudges, nudges, (a, toB, toC) => {
      const [b, c] = [moved(a, toB), moved(a, toC)];
      expect(rho(a, b)).toBeGreaterThanOrEqual(0);
      expect(rho(a, b)).toBe(rho(b, a));
      expect(rho(a, c)).toBeLessThanOrEqual(rho(a, b) + rho(b, c));
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('is 0 under a shift of all releases or all due dates, and under no other change', () => {
    const property = fc.property(anyJobs(), nudge, nudge, fc.nat(6), (a: Row[], release, due, pick) => {
      const shift = a.map(() => [release, 0, due]);
      const b = moved(a, shift);
      expect(rho(a, b)).toBe(0);
      const job = pick % a.length;
      const changed = (change: Partial<Row>) => rho(a, b.with(job, { ...b[job], ...change }));
      const othersDue = a.some((other, index) => index !== job && other.due !== null);
      expect(changed({ duration: b[job].duration + 1 })).toBe(1);
      expect(changed({ release: b[job].release + 1 })).toBe(a.length > 1 ? 1 : 0);
      if (b[job].due !== null) expect(changed({ due: b[job].due + 1 })).toBe(othersDue ? 1 : 0);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test.for([[], ['start'], ['avoidable'], ['after'], ['start', 'avoidable', 'after']].map((rules) => ({ rules })))(
    'bounds the error of every order that is best for the other instance, with rules $rules',
    ({ rules }) => {
      let errors = 0;
      const property = fc.property(withRules(anyJobs(5), rules), nudges, ({ jobs, options }, by) => {
        fc.pre(jobs.some((job: Row) => job.due !== null));
        const others = moved(jobs, by);
        const [a, b] = [createInstance(jobs, options), createInstance(others, options)];
        const [bestA, bestB] = [jobs, others].map((rows) => exhaustiveFront(rows, options).at(-1)[0]);
        const limit = distance(a, b).distance;
        const legal = (order: number[]) =>
          order.every((job, place) =>
            (jobs[job].after ?? []).every((id: string) => order.slice(0, place).some((first) => jobs[first].id === id)),
          );
        for (const order of orders([...jobs.keys()])) {
          if (!legal(order) || toTime(b, timetable(b, order).maxLateness) !== bestB) continue;
          const error = toTime(a, timetable(a, order).maxLateness) - bestA;
          expect(error).toBeLessThanOrEqual(limit);
          if (error > 0) errors++;
        }
      });
      fc.assert(property, { numRuns: 400 });
      expect(errors).toBeGreaterThan(20);
    },
  );
});

describe('exact arithmetic', () => {
  test('decimals give the decimal answer, across different ticks', () => {
    const scales = fc.constantFrom(1, 10, 100, 1000);
    const property = fc.property(anyJobs(), nudges, scales, scales, (a: Row[], by, scaleA, scaleB) => {
      const b = moved(a, by);
      const map = (jobs: Row[], f: (time: number) => number) =>
        jobs.map(({ release, duration, due }) => ({ release: f(release), duration: f(duration), due: due && f(due) }));
      const { release, due, duration } = terms(
        map(a, (time) => time * (1000 / scaleA)),
        map(b, (time) => time * (1000 / scaleB)),
      );
      const found = rho(
        map(a, (time) => time / scaleA),
        map(b, (time) => time / scaleB),
      );
      expect(found).toBe((release + due + duration) / 1000);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('thirds against tenths', () => {
    const thirds = createInstance([{ duration: 20 }, { duration: 40 }], { divisor: 60 });
    expect(distance(thirds, createInstance([{ duration: 0.3 }, { duration: 0.7 }])).distance).toBe(1 / 15);
  });

  test('a common tick beyond 2^53 loses nothing', () => {
    const late = [1e15 + 1, 1e15 + 2].map((release) => ({ release, duration: 1 }));
    const fine = [0.000001, 1.000002].map((release) => ({ release, duration: 1 }));
    expect(rho(late, fine)).toBe(0.000001);
  });

  test('different units are converted to that of the first', () => {
    const hours = createInstance([{ duration: 1.5 }], { axis: { unit: 'hours' } });
    const minutes = createInstance([{ duration: 60 }], { axis: { unit: 'minutes' } });
    expect([distance(hours, minutes).distance, distance(minutes, hours).distance]).toEqual([0.5, 30]);
  });
});

describe('matching', () => {
  const named = (ids: string) => [...ids].map((id, index) => ({ id, duration: index + 1 }));

  test('jobs that share an id pair off in order, and numbers stand for missing ids', () => {
    expect(rho(named('aab'), named('baa'))).toBe(1 + 1 + 2);
    expect(rho([{ duration: 2 }, { duration: 1 }], named('21'))).toBe(0);
    expect(rho([], [])).toBe(0);
  });

  test.for([
    ['ab', 'ac', 'Job "b" is in the first list and not in the second'],
    ['a', 'ab', 'Job "b" is in the second list and not in the first'],
    ['aab', 'abb', 'The first list has more jobs with the id "a" than the second'],
    ['ab', 'abb', 'The second list has more jobs with the id "b" than the first'],
  ])('%s against %s is refused', ([a, b, message]) => {
    const error = { name: 'InputError', code: 'different-jobs', message: expect.stringContaining(message) };
    expect(() => rho(named(a), named(b))).toThrow(expect.objectContaining(error));
  });

  test('a due date on one side only is infinitely far', () => {
    const found = distance(createInstance([{ duration: 1, due: 4 }]), createInstance([{ duration: 3 }]));
    expect(found).toEqual({ distance: Infinity, terms: { release: 0, due: Infinity, duration: 2 } });
  });
});

describe('shop rules', () => {
  const jobs = [
    { id: 'a', release: 0, duration: 2, due: 1 },
    { id: 'b', release: 5, duration: 1, due: 9 },
  ];
  const plain = createInstance(jobs);
  const code = (code: string) => expect.objectContaining({ name: 'InputError', code });

  test('a start time moves releases, and avoidable lateness moves due dates', () => {
    expect(distance(plain, createInstance(jobs, { start: 3 })).terms).toEqual({ release: 3, due: 0, duration: 0 });
    expect(distance(plain, createInstance(jobs, { avoidable: true })).terms).toEqual({
      release: 0,
      due: 1,
      duration: 0,
    });
  });

  test('precedence must be the same on both sides', () => {
    const linked = [jobs[0], { ...jobs[1], after: ['a'] }];
    expect(rho(linked, linked.toReversed())).toBe(0);
    expect(() => rho(linked, jobs)).toThrow(code('different-precedence'));
    expect(() => rho(jobs, linked)).toThrow(code('different-precedence'));
  });

  test('hard deadlines and downtime are refused on either side', () => {
    const downtime = [{ from: 1, to: 2 }];
    for (const other of [
      createInstance([jobs[0], { ...jobs[1], deadline: 20 }]),
      createInstance(jobs, { downtime }),
      createInstance(jobs, { downtime, pause: true }),
    ]) {
      expect(() => distance(plain, other)).toThrow(code('unsupported-rule'));
      expect(() => distance(other, plain)).toThrow(code('unsupported-rule'));
    }
  });
});
