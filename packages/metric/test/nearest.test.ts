import { createInstance, jobAt, timetable } from '@duefront/core';
import { distance, distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, caseJobs, exhaustiveFront, withRules } from '#support';

const ofLengths = (lengths: number[]) => createInstance(lengths.map((duration) => ({ duration })));
const code = (code: string) => expect.objectContaining({ name: 'InputError', code });

test('ρ^p is the sum over ⌊n/2⌋ pairs, and the paper stops at ⌊(n − 1)/2⌋', () => {
  const lengths = fc.constantFrom(1, 5, 2047, 2048, 2049, 2 ** 22, 2 ** 33 + 1, 2 ** 44).chain((most) => {
    const length = fc.oneof(fc.integer({ min: 0, max: most }), fc.constantFrom(0, most - 1, most));
    return fc.array(length, { minLength: 1, maxLength: 30, size: 'max' });
  });
  const property = fc.property(lengths, (values) => {
    const sorted = values.toSorted((a, b) => a - b);
    const sum = (pairs: number) =>
      sorted.slice(0, Math.floor(pairs)).reduce((total, short, place) => total + sorted.at(-1 - place)! - short, 0);
    const exact = sum(values.length / 2);
    expect(distanceToEqualLength(ofLengths(values))).toEqual({
      distance: exact,
      terms: { release: 0, due: 0, duration: exact },
      median: sorted[(values.length - 1) >> 1],
      paperSum: sum((values.length - 1) / 2),
    });
  });
  fc.assert(property, { numRuns: 2000 });
});

test('the nearest instance is at ρ^p, and no equal-length instance is nearer', () => {
  const property = fc.property(anyJobs(), fc.nat(6), fc.integer({ min: -2, max: 2 }), (jobs, moved, by) => {
    const instance = createInstance(jobs);
    const least = distanceToEqualLength(instance).distance;
    const nearest = nearestEqualLength(instance);
    expect(new Set(nearest.jobs.duration).size).toBe(1);
    expect(distance(instance, nearest).distance).toBe(least);
    for (let duration = 0; duration <= 13; duration += 0.5) {
      const equal = jobs.map((job) => ({ ...job, duration }));
      const shifted = equal.map((job, index) => (index === moved ? { ...job, release: job.release + by } : job));
      for (const other of [equal, shifted]) {
        expect(distance(instance, createInstance(other)).distance).toBeGreaterThanOrEqual(least);
      }
    }
  });
  fc.assert(property, { numRuns: 300 });
});

test('under a start time, avoidable lateness and precedence it is still at ρ^p', () => {
  const property = fc.property(withRules(anyJobs(), ['start', 'avoidable', 'after']), ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    expect(distance(instance, nearestEqualLength(instance))).toEqual({
      distance: distanceToEqualLength(instance).distance,
      terms: distanceToEqualLength(instance).terms,
    });
  });
  fc.assert(property, { numRuns: 300 });
});

test("erratum: the paper's sum is 0 for two jobs whose error is 1", () => {
  const jobs = caseJobs('tight-metric.csv');
  const instance = createInstance(jobs);
  expect(distanceToEqualLength(instance)).toMatchObject({ distance: 1, paperSum: 0, median: 7 });
  // J1 first is best when both take 7, as it ends just when J2 is released. Taking 8, it holds J2 up.
  const nearest = jobs.map((job) => ({ ...job, duration: 7 }));
  expect(timetable(nearestEqualLength(instance), [0, 1]).maxLateness).toBe(exhaustiveFront(nearest).at(-1)[0]);
  expect(timetable(instance, [0, 1]).maxLateness - exhaustiveFront(jobs).at(-1)[0]).toBe(1);
});

test('decimals are exact, and the nearest instance keeps everything but the lengths', () => {
  const jobs = [0.1, 0.3, 0.2, 0.7].map((duration, index) => ({ id: `J${index}`, release: 0.05, duration, due: 1.1 }));
  const instance = createInstance(jobs, { axis: { unit: 'hours' } });
  expect(distanceToEqualLength(instance)).toMatchObject({ distance: 0.7, paperSum: 0.6, median: 0.2 });
  const nearest = nearestEqualLength(instance);
  expect(nearest).toMatchObject({ equalLength: true, axis: { unit: 'hours' } });
  expect(jobAt(nearest, 3)).toEqual({ ...jobAt(instance, 3), duration: 0.2 });
  expect(jobAt(instance, 3).duration).toBe(0.7);
});

test('no jobs, and one job, are at distance 0', () => {
  expect(distanceToEqualLength(ofLengths([]))).toMatchObject({ distance: 0, median: 0, paperSum: 0 });
  expect(nearestEqualLength(ofLengths([])).size).toBe(0);
  expect(distanceToEqualLength(ofLengths([5]))).toMatchObject({ distance: 0, median: 5, paperSum: 0 });
});

test('hard deadlines and downtime are refused, unless they are to be kept', () => {
  const jobs = [
    { release: 0, duration: 1, due: 5, deadline: 9 },
    { release: 1, duration: 3, due: 5 },
  ];
  const options = { downtime: [{ from: 2, to: 4 }] };
  for (const instance of [createInstance(jobs), createInstance([jobs[1]], options)]) {
    expect(() => distanceToEqualLength(instance)).toThrow(code('unsupported-rule'));
    expect(() => nearestEqualLength(instance)).toThrow(code('unsupported-rule'));
  }
  const equal = jobs.map((job) => ({ ...job, duration: 1 }));
  expect(nearestEqualLength(createInstance(jobs, options), { keepRules: true })).toEqual(
    createInstance(equal, options),
  );
});

test('a nearest instance beyond exact arithmetic is refused', () => {
  const instance = ofLengths([1, 2 ** 49 - 1, 2 ** 49 - 1]);
  expect(distanceToEqualLength(instance).distance).toBe(2 ** 49 - 2);
  expect(() => nearestEqualLength(instance)).toThrow(code('too-large'));
});
