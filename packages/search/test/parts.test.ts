// Small lists are settled before the heuristics get a turn, so each part meets a simple twin here.
import { createInstance, timetable } from '@duefront/core';
import { deadlinesFor, toGoal } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerFrom, anyJobs, exhaustiveFront, withRules } from '#support';
import { cornerAim, wholeAim } from '../src/aim';
import { Archive, within } from '../src/archive';
import { fillGaps } from '../src/fill';
import { Heuristics } from '../src/heuristics';
import { pass } from '../src/labels';
import { Layer } from '../src/layer';
import { relaxedBound } from '../src/relaxation';
import { Sequence } from '../src/sequence';
import type { Task } from '../src/task';
import { Shop, type Windows } from '../src/windows';

const numRuns = Number(process.env.RUNS ?? 300);
const limit = fc.integer({ min: -2, max: 12 });
/** A job of length 1 keeps the tick at 1, so that ticks are the twin's numbers. */
const shops = (size: number) =>
  withRules(anyJobs(size).map(([first, ...rest]) => [{ ...first, duration: 1 }, ...rest])).map(({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const shop = new Shop(instance);
    const archive = () => new Archive(instance, toGoal(instance), relaxedBound(instance, shop.arrivals.job), 99);
    const front = () => exhaustiveFront(jobs, options);
    return { instance, shop, archive, front };
  });

function finish<Result>(task: Task<Result>): Result {
  for (let next = task.next(); ; next = task.next()) if (next.done) return next.value;
}

function overrunOf({ release, duration, deadline }: Windows, items: Int32Array): number {
  let time = -Infinity;
  let overrun = 0;
  for (const item of items) {
    const end = Math.max(time, release[item]) + duration[item];
    time = Math.min(end, deadline[item]);
    overrun += end - time;
  }
  return overrun;
}

const windowsOf = (shop: Shop, maxLateness: number) =>
  shop.windows(shop.arrivals.job, deadlinesFor(shop.problem, { maxLateness, makespan: Infinity }), Infinity);
const taste = { length: 0.1, urgency: 0.1 };

test('labels aimed at one limit find the least makespan under it, and rule out any less', () => {
  const agrees = fc.property(shops(7), limit, ({ shop, front, ...make }, maxLateness) => {
    const archive = make.archive();
    const aim = cornerAim(shop, archive, { maxLateness, makespan: Infinity });
    finish(pass(shop, archive, { aim, width: Infinity, taste, bytes: Infinity }));
    const expected = answerFrom(front(), { maxLateness })[0]?.[1];
    expect(archive.points[0]?.makespan).toBe(expected);
    expect(archive.least('makespan', { maxLateness, makespan: Infinity })).toBe(expected ?? Infinity);
  });
  fc.assert(agrees, { numRuns });
});

test('the bounds from a beam that is cut are true', () => {
  const honest = fc.property(shops(7), limit, fc.integer({ min: 1, max: 4 }), (made, maxLateness, width) => {
    const archive = made.archive();
    const { shop } = made;
    for (const aim of [wholeAim(shop, archive), cornerAim(shop, archive, { maxLateness, makespan: Infinity })]) {
      finish(pass(shop, archive, { aim, width, taste, bytes: Infinity }));
    }
    for (const [late, makespan] of made.front()) {
      expect(archive.isOpen({ maxLateness: late ?? -Infinity, makespan })).toBe(true);
    }
  });
  fc.assert(honest, { numRuns });
});

test('the heuristics alone keep the rules, and find nearly every small front', () => {
  let missed = 0;
  const legal = fc.property(shops(7), ({ instance, shop, front, ...make }) => {
    const archive = make.archive();
    const points = front().map(([late, makespan]) => ({ maxLateness: late ?? -Infinity, makespan }));
    const isFound = () => points.every((point) => archive.points.some((ours) => within(ours, point)));
    const task = new Heuristics(shop, archive, shop.arrivals.job).run([]);
    for (let turn = 0; turn < 500 && archive.open.length > 0 && (turn < 50 || !isFound()); turn++) task.next();
    for (const { order } of archive.points) expect(timetable(instance, order).meetsDeadlines).toBe(true);
    if (!isFound()) missed++;
  });
  fc.assert(legal, { numRuns });
  expect(missed).toBeLessThan(numRuns / 20);
});

test('filling gaps says rightly whether it met the deadlines', () => {
  const honest = fc.property(shops(20), limit, ({ instance, shop }, maxLateness) => {
    const windows = windowsOf(shop, maxLateness);
    const { items, met } = finish(fillGaps(windows));
    expect(met).toBe(overrunOf(windows, items) === 0);
    const table = timetable(instance, shop.jobsOf(windows, items));
    if (met) expect(table.maxLateness).toBeLessThanOrEqual(maxLateness);
  });
  fc.assert(honest, { numRuns });
});

test('a sequence keeps its overrun and the precedence through any moves that it accepts', () => {
  const moves = fc.array(fc.tuple(fc.nat(12), fc.nat(2), fc.nat(6), fc.nat(2)), { minLength: 30, maxLength: 30 });
  const tracks = fc.property(shops(20), limit, moves, ({ instance, shop }, maxLateness, list) => {
    const windows = windowsOf(shop, maxLateness);
    const sequence = new Sequence(windows, Int32Array.from(windows.name.keys()), 0.25);
    for (const [i, a, gap, b] of list) {
      const j = i + a + gap;
      if (j + b <= windows.size && sequence.accepts(i, a, j, b, 20)) sequence.exchange(i, a, j, b);
    }
    expect(sequence.overrun).toBe(overrunOf(windows, sequence.items));
    expect(() => timetable(instance, shop.jobsOf(windows, sequence.items))).not.toThrow();
  });
  fc.assert(tracks, { numRuns });
});

test('a layer keeps the undominated labels of each set, however its hashes collide', () => {
  const labels = fc.array(fc.tuple(fc.nat(40), fc.nat(5), fc.nat(5)), { maxLength: 200, size: 'max' });
  const layer = new Layer(2);
  const agrees = fc.property(labels, (list) => {
    layer.clear();
    for (const [set, end, late] of list) layer.add(Int32Array.of(7, set), set % 5, end, late);
    const kept = list.filter(([set, end, late]) =>
      list.every(([other, a, b]) => other !== set || a > end || b > late || (a === end && b === late)),
    );
    expect(layer.live).toBe(new Set(kept.map(String)).size);
    const covered = ([set, end, late]: number[]) => layer.covers(layer.find(Int32Array.of(7, set), set % 5), end, late);
    expect(list.every(covered)).toBe(true);
  });
  fc.assert(agrees, { numRuns });
});
