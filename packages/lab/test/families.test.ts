import { createHash } from 'node:crypto';
import { createInstance } from '@duefront/core';
import { FAMILIES, generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { expect, test } from 'vitest';

// Published figures name a family, a size and a seed, so these must never change.
const DIGESTS = {
  uniform: 'c59949820222',
  windows: 'f2c04f29852d',
  mixed: '675b0d7d87ce',
  rush: 'e00473e2e559',
  plateau: '18628d3ebfa2',
  bursts: 'f8b29fda742c',
  nested: 'f2c368cffdcd',
  headsTails: '16f1fbbbe0d9',
  mixedLengths: '65b9ebff4391',
  nearEqual: 'cd6c13daa85e',
  packing: '63fe16886bac',
};

test.for(Object.entries(FAMILIES))('%s gives the same numbers as ever', ([family]) => {
  const text = JSON.stringify([generate(family, 200), generate(family, 31, { seed: 7, duration: 13 })]);
  expect(createHash('sha256').update(text).digest('hex').slice(0, 12)).toBe(DIGESTS[family]);
});

test.for(Object.entries(FAMILIES))('%s is exact from one job to the longest lengths', ([family, sentence]) => {
  for (const jobs of [1, 2, 50]) {
    for (const duration of [1, 1e13 / jobs]) {
      expect(createInstance(generate(family, jobs, { duration }))).toMatchObject({ size: jobs, rounded: false });
    }
  }
  expect(createInstance(generate(family, 50)).equalLength).toBe(sentence.startsWith('Equal lengths'));
});

test('rush has a long front, and plateau hides it', () => {
  const points = (family: string) => paretoFront(createInstance(generate(family, 400))).points.length;
  expect(points('rush')).toBeGreaterThan(40);
  expect(points('plateau')).toBe(1);
});

test.for([
  [() => generate('rsuh', 5), 'unknown-family', 'There is no family called "rsuh". Choose one of uniform, windows'],
  [() => generate('constructor', 5), 'unknown-family', 'constructor'],
  [() => generate('rush', 0), 'bad-option', 'Field "jobs": found 0. Give a whole number from 1 to 5000000'],
  [() => generate('rush', 2.5), 'bad-option', 'found 2.5'],
  [() => generate('rush', 1e9), 'bad-option', 'jobs'],
  [() => generate('rush', 5, { seed: -1 }), 'bad-option', 'seed'],
  [() => generate('rush', 5, { duration: NaN }), 'bad-option', 'duration'],
  [() => generate('rush', 1000, { duration: 1e12 }), 'too-large', 'at most 10000000000'],
] as const)('bad arguments are refused: %#', ([call, code, message]) => {
  expect(call).toThrow(
    expect.objectContaining({ name: 'InputError', code, message: expect.stringContaining(message) }),
  );
});
