// Edge finding and the trail, each on its own.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EdgeFinder } from '../src/branch-and-bound/edge-finding';
import { flatten } from '../src/branch-and-bound/proof-tree';
import { Trail } from '../src/branch-and-bound/trail';

/** From rows of [release, duration, deadline], by rising release. */
function windowsOf(rows) {
  const [release, duration, deadline] = [0, 1, 2].map((column) => Float64Array.from(rows, (row) => row[column]));
  return { size: rows.length, name: Int32Array.from(rows.keys()), release, duration, deadline, links: null };
}

const tightRows = fc
  .array(fc.tuple(fc.nat(14), fc.nat(5), fc.nat(12)), { minLength: 1, maxLength: 6, size: 'max' })
  .map((rows) =>
    rows.map(([release, length, slack]) => [release, length, release + length + slack]).sort((a, b) => a[0] - b[0]),
  );

/** When the rows can all be done, if they may be interrupted. */
const earliestEnd = (rows) =>
  rows.toSorted((a, b) => a[0] - b[0]).reduce((end, [release, length]) => Math.max(end, release) + length, -Infinity);

/** Each row's earliest start over all the orders that keep every window; Infinity if there is no such order. */
function earliestStarts(rows) {
  const least = rows.map(() => Infinity);
  const extend = (starts, free) => {
    if (starts.size === rows.length) for (const [item, start] of starts) least[item] = Math.min(least[item], start);
    rows.forEach(([release, length, deadline], item) => {
      const start = Math.max(free, release);
      if (!starts.has(item) && start + length <= deadline) extend(new Map([...starts, [item, start]]), start + length);
    });
  };
  extend(new Map(), -Infinity);
  return least;
}

test.each([0, 1])('edge finding on side %i makes every deduction of the rule, and loses no schedule', (side) => {
  let [raised, overloaded] = [0, 0];
  const agrees = fc.property(tightRows, (given) => {
    const trail = new Trail(windowsOf(given), false);
    const pass = new EdgeFinder(windowsOf(given), trail).pass(side);
    let step = pass.next();
    while (!step.done) step = pass.next();

    const rows = side === 0 ? given : given.map(([release, length, deadline]) => [-deadline, length, -release]);
    const dueBy = (limit) => rows.filter((row) => row[2] <= limit);
    expect(step.value !== null).toBe(rows.some(([, , limit]) => earliestEnd(dueBy(limit)) > limit));
    if (step.value) {
      const { near, far } = step.value;
      const inside = dueBy(-far).filter(([release]) => release >= near);
      expect(inside.reduce((work, [, length]) => work + length, 0)).toBeGreaterThan(-far - near);
      overloaded++;
      return;
    }
    const possible = earliestStarts(rows);
    rows.forEach((row, item) => {
      const sets = rows.filter(([, , limit]) => limit < row[2] && earliestEnd([...dueBy(limit), row]) > limit);
      const byRule = Math.max(row[0], ...sets.map(([, , limit]) => earliestEnd(dueBy(limit))));
      const head = trail.heads.value[side][item];
      expect(head).toBeGreaterThanOrEqual(byRule);
      expect(head).toBeLessThanOrEqual(possible[item]);
      if (head > row[0]) raised++;
    });
  });
  fc.assert(agrees, { numRuns: 1000 });
  expect(Math.min(raised, overloaded)).toBeGreaterThan(30);
});

test('unwinding the trail gives back the heads of each node on the way', () => {
  const changes = fc.array(fc.record({ side: fc.nat(1), item: fc.nat(5), near: fc.nat(20), work: fc.nat(9) }));
  const restores = fc.property(tightRows, changes, (rows, list) => {
    const trail = new Trail(windowsOf(rows), false);
    const heads = () => trail.heads.value.map((side) => [...side]);
    const before = list.map(({ side, item: drawn, near, work }) => {
      const [old, item] = [heads(), drawn % rows.length];
      trail.branch({ side, near, far: 0, item, work });
      expect(heads()).toEqual(old.with(side, old[side].with(item, Math.max(old[side][item], near + work))));
      return old;
    });
    for (const old of before.reverse()) expect([trail.unwind(), heads()]).toEqual(['skipped', old]);
    expect(trail.length).toBe(0);
  });
  fc.assert(restores);
});

test('a failure reopens only the branch that it relies on, and both cases make a proof', () => {
  // Item 0 fits neither before item 1 nor after it. Items 2 and 3 have nothing to do with that.
  const rows = [
    [0, 4, 7],
    [2, 2, 5],
    [20, 4, 40],
    [22, 2, 25],
  ];
  const trail = new Trail(windowsOf(rows), true);
  trail.branch({ side: 0, near: 2, far: -5, item: 0, work: 2 });
  trail.branch({ side: 0, near: 22, far: -25, item: 2, work: 2 });
  trail.fail({ side: 0, near: 4, far: -7 });
  expect([trail.unwind(), trail.unwind()]).toEqual(['skipped', 'branched']);
  expect(trail.heads.value.map((side) => [...side])).toEqual([
    [0, 2, 20, 22],
    [-3, -5, -40, -25],
  ]);
  trail.fail({ side: 0, near: 0, far: -3 });
  expect([trail.unwind(), trail.length, [...trail.blamed]]).toEqual(['explained', 0, [1, 1, 0, 0]]);
  expect(flatten(trail.tree)).toEqual([0, 2, 5, -1, 0, 3, -1, 4, 7]);
});
