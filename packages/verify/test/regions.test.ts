import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRegions } from '../src/proofs/forbidden-regions';

/** The rule as it is stated: count each step's jobs, and pack them back one at a time. */
function refutes({ release, deadline, duration: [p], walls }, steps) {
  const regions = [];
  for (const [from, to] of steps) {
    const known = [...regions, ...[...walls].filter((wall) => wall > from).map((wall) => [wall - p, wall])];
    const inside = release.filter((time, job) => time >= from && deadline[job] <= to).length;
    if (inside === 0) return false;
    let start = to;
    for (let packed = 0; packed < inside; packed++) {
      start -= p;
      for (let hit; (hit = known.find(([left, right]) => left < start && start < right));) start = hit[0];
    }
    if (start < from) return true;
    regions.push([start - p, from]);
  }
  return false;
}

test('long lists of steps are accepted only where packing job by job ends in an overload', () => {
  const seen = { accepted: 0, refused: 0 };
  const rows = fc.array(fc.tuple(fc.nat(5), fc.nat(9), fc.nat(6)), { minLength: 12, maxLength: 40, size: 'max' });
  const sound = fc.property(fc.noBias(rows), fc.array(fc.nat(300), { maxLength: 3 }), (list, walls) => {
    let time = 0;
    const release = Float64Array.from(list, ([gap]) => (time += 4 + gap));
    const deadline = Float64Array.from(list, ([, slack], job) => release[job] + 6 + slack);
    const duration = new Float64Array(list.length).fill(6);
    const windows = {
      size: list.length,
      release,
      deadline,
      duration,
      length: 6,
      walls: Float64Array.from(new Set(walls)).sort(),
      precedence: null,
    };
    const steps = list
      .map(([, , reach], job) => [release[job], Math.max(deadline[job], deadline[job + reach] ?? 0)])
      .reverse();
    const accepted = checkRegions(windows, steps.flat()) === undefined;
    seen[accepted ? 'accepted' : 'refused']++;
    if (accepted) expect(refutes(windows, steps)).toBe(true);
  });
  fc.assert(sound, { numRuns: 2000 });
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(200);
});
