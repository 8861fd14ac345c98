import { expect, test } from 'vitest';
import { hypervolumes, type Pair } from '../src/fronts';

test('a hypervolume is the share of the common box that a front dominates', () => {
  const ends: Pair[] = [
    [0, 10],
    [10, 0],
  ];
  // The box is 12 by 12, and the ends leave a square of 10 by 10 uncovered.
  const volumes = hypervolumes([ends, [[0, 0]], []]);
  [44 / 144, 1, 0].forEach((expected, list) => expect(volumes[list]).toBeCloseTo(expected));
});
