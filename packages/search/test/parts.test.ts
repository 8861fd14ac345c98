// Small lists are settled before the heuristics get a turn, so each part meets a simple twin here.
import { createInstance, scheduleRows, timetable } from '@duefront/core';
import { deadlinesFor, toGoal } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerFrom, anyJobs, exhaustiveFront, replay, withRules } from '#support';
import { makespanSubproblem, frontSubproblem } from '../src/dynamic-programming/subproblem';
import { Archive } from '../src/portfolio/archive';
import { fillGaps } from '../src/construction/gap-filling';
import { Heuristics } from '../src/portfolio/heuristics';
import { pass } from '../src/dynamic-programming/labelling';
import { Layer } from '../src/dynamic-programming/layer';
import { relaxedBound } from '../src/relaxation/preemptive';
import { TimeWarpSequence } from '../src/local-search/time-warp';
import { pairSpace, within } from '../src/portfolio/objective-space';
import { WindowBuilder, type Windows } from '../src/relaxation/windows';
import { finish } from './support';

const numRuns = Number(process.env.RUNS ?? 300);
const limit = fc.integer({ min: -2, max: 12 });
/** A job of length 1 keeps the tick at 1, so that ticks are the twin's numbers. */
const instances = (size: number) =>
  withRules(anyJobs(size).map(([first, ...rest]) => [{ ...first, duration: 1 }, ...rest])).map(({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const builder = new WindowBuilder(instance);
    const archive = () =>
      new Archive(instance, pairSpace(toGoal(instance)), relaxedBound(instance, builder.arrivals.job), 99);
    const front = () => exhaustiveFront(jobs, options);
    const replayed = (order) => replay(jobs, options, scheduleRows(instance, timetable(instance, order)));
    return { instance, builder, archive, front, replayed };
  });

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

const windowsOf = (builder: WindowBuilder, maxLateness: number) =>
  builder.windows(builder.arrivals.job, deadlinesFor(builder.problem, { maxLateness, makespan: Infinity }), Infinity);
const weights = { length: 0.1, urgency: 0.1 };

test('labels aimed at one limit find the least makespan under it, and rule out any less', () => {
  const agrees = fc.property(instances(7), limit, ({ builder, front, ...make }, maxLateness) => {
    const archive = make.archive();
    const subproblem = makespanSubproblem(builder, archive, { maxLateness, makespan: Infinity });
    finish(pass(builder, archive, { subproblem, width: Infinity, weights, bytes: Infinity }));
    const expected = answerFrom(front(), { maxLateness })[0]?.[1];
    expect(archive.points[0]?.makespan).toBe(expected);
    expect(archive.least('makespan', { maxLateness, makespan: Infinity })).toBe(expected ?? Infinity);
  });
  fc.assert(agrees, { numRuns });
});

test('the bounds from a beam that is cut are true', () => {
  const honest = fc.property(instances(7), limit, fc.integer({ min: 1, max: 4 }), (made, maxLateness, width) => {
    const archive = made.archive();
    const { builder } = made;
    for (const subproblem of [
      frontSubproblem(builder, archive),
      makespanSubproblem(builder, archive, { maxLateness, makespan: Infinity }),
    ]) {
      finish(pass(builder, archive, { subproblem, width, weights, bytes: Infinity }));
    }
    for (const [late, makespan] of made.front()) {
      expect(archive.isOpen({ maxLateness: late ?? -Infinity, makespan })).toBe(true);
    }
  });
  fc.assert(honest, { numRuns });
});

test('the heuristics alone keep the rules, and find nearly every small front', () => {
  let missed = 0;
  const legal = fc.property(instances(7), ({ builder, front, replayed, ...make }) => {
    const archive = make.archive();
    const points = front().map(([late, makespan]) => ({ maxLateness: late ?? -Infinity, makespan }));
    const isFound = () => points.every((point) => archive.points.some((ours) => within(ours, point)));
    const coroutine = new Heuristics(builder, archive, builder.arrivals.job).run([]);
    for (let turn = 0; turn < 500 && archive.open.length > 0 && (turn < 50 || !isFound()); turn++) coroutine.next();
    for (const { order, maxLateness, makespan } of archive.points) {
      expect(replayed(order)).toEqual([maxLateness === -Infinity ? null : maxLateness, makespan]);
    }
    if (!isFound()) missed++;
  });
  fc.assert(legal, { numRuns });
  expect(missed).toBeLessThan(numRuns / 20);
});

test('filling gaps says rightly whether it met the deadlines', () => {
  const honest = fc.property(instances(20), limit, ({ instance, builder }, maxLateness) => {
    const windows = windowsOf(builder, maxLateness);
    const { items, met } = finish(fillGaps(windows));
    expect(met).toBe(overrunOf(windows, items) === 0);
    const table = timetable(instance, builder.jobsOf(windows, items));
    if (met) expect(table.maxLateness).toBeLessThanOrEqual(maxLateness);
  });
  fc.assert(honest, { numRuns });
});

test('a sequence keeps its overrun and the precedence through any moves that it accepts', () => {
  const moves = fc.array(fc.tuple(fc.nat(12), fc.nat(2), fc.nat(6), fc.nat(2)), { minLength: 30, maxLength: 30 });
  const tracks = fc.property(instances(20), limit, moves, ({ instance, builder }, maxLateness, list) => {
    const windows = windowsOf(builder, maxLateness);
    const sequence = new TimeWarpSequence(windows, Int32Array.from(windows.name.keys()), 0.25);
    for (const [i, a, gap, b] of list) {
      const j = i + a + gap;
      if (j + b <= windows.size && sequence.accepts(i, a, j, b, 20)) sequence.exchange(i, a, j, b);
    }
    expect(sequence.overrun).toBe(overrunOf(windows, sequence.items));
    expect(() => timetable(instance, builder.jobsOf(windows, sequence.items))).not.toThrow();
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
