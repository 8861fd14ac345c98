import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignSlots, Ring } from '../src/forbidden-regions/ring';

test('the ring gives each deadline the loss that moving them one by one gives', () => {
  let moved = 0;
  // A period above the number of deadlines takes the other way of assigning slots.
  const periods = fc.integer({ min: 1, max: 30 });
  const steps = fc.array(fc.tuple(fc.integer({ min: -60, max: 60 }), fc.nat(20), fc.nat(30)), {
    maxLength: 20,
    size: 'max',
  });
  const agrees = fc.property(periods, steps, (period, list) => {
    const deadlines = Float64Array.from(list, ([deadline]) => deadline);
    const ring = new Ring(list.length, period);
    ring.reset(assignSlots(deadlines, new Float64Array(0), period));
    const losses = [];
    list.forEach(([, drawn, width], node) => {
      ring.add(node);
      losses.push(0);
      const onto = drawn % losses.length;
      const target = deadlines[onto] - losses[onto];
      ring.absorb(onto, Math.min(width, period));
      losses.forEach((loss, other) => {
        const past = (((deadlines[other] - loss - target) % period) + period) % period;
        if (past < width) losses[other] += past;
      });
      expect(losses.map((_, other) => ring.lossOf(other))).toEqual(losses);
    });
    if (losses.some((loss) => loss > period)) moved++;
  });
  fc.assert(agrees, { numRuns: 300 });
  expect(moved).toBeGreaterThan(30);
});
