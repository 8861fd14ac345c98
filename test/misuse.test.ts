// Slips of callers without a type checker. Each would otherwise answer another question than the one that was meant.
import { frontChart, ganttChart } from '@duefront/charts';
import { createInstance, InputError, jobAt, selectJobs, timetable, toResult } from '@duefront/core';
import { createClock, readAnswer, ReadError, readJobList, toText, writeJobList, writeResult } from '@duefront/io';
import { generate } from '@duefront/lab';
import { distance, nearestEqualLength } from '@duefront/metric';
import { paretoFront, paretoSchedule, solveAuxiliary } from '@duefront/pareto';
import { chartSvg } from '@duefront/report';
import { createSearchEngine } from '@duefront/search';
import { approximateFront, explainPoint, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import { describe, expect, test, vi } from 'vitest';
import { thrown } from '#support';

const jobs = [
  { id: 'A', release: 0, duration: 10, due: 50 },
  { id: 'B', release: 3, duration: 10, due: 13 },
];
const instance = createInstance(jobs);
const front = paretoFront(instance);
const clock = await createClock(instance);
const DATED = 'id,release,duration,due\nA,2026-03-13 08:00,2h,2026-03-13 18:00\nB,2026-03-13 08:30,1h,2026-03-13 09:30';

describe.each([
  ['rows', jobs],
  ['a job list', { instance }],
  ['JSON of an instance', JSON.parse(JSON.stringify(instance))],
  ['nothing', undefined],
])('%s in place of an instance', (_, wrong) => {
  test.each(
    [
      ...[
        solveFront,
        solveSchedule,
        approximateFront,
        paretoFront,
        paretoSchedule,
        createSearchEngine,
        nearestEqualLength,
      ],
      function distanceOf(value) {
        return distance(value, instance);
      },
      function timetableOf(value) {
        return timetable(value, [0, 1]);
      },
      function verifyPlanOf(value) {
        return verifyPlan(value, []);
      },
    ].map((call) => [call.name, call]),
  )('is refused by %s', async (_, call) => {
    expect((await thrown(() => call(wrong)))?.message).toContain('Pass what createInstance returned');
  });
});

test.each([
  ['Call it "due"', () => createInstance([{ duration: 1, dueDate: 5 }])],
  ['Call it "release"', () => createInstance({ releases: [1], duration: 1, due: [5] })],
  ['Call it "after"', () => createInstance([jobs[0], { ...jobs[1], depends_on: ['A'] }])],
  ['Write "downtime"', () => createInstance(jobs, { downTime: [] })],
  ['Give an array', () => createInstance(jobs, { downtime: { from: 0, to: 1 } })],
  ['Give true or false', () => createInstance(jobs, { pause: 'false' })],
  ['Choose among "seconds"', () => createInstance(jobs, { axis: { unit: 'hour' } })],
  ['none at the index 7', () => jobAt(instance, 7)],
  ['none at the index 2', () => selectJobs(instance, [0, 2])],
  ['Write "maxLateness"', () => solveSchedule(instance, { maxlateness: -5 })],
  ['found the text "0"', () => solveSchedule(instance, { maxLateness: '0' })],
  ['"finishBy": there is no such option', () => solveFront(instance, { finishBy: 20 })],
  ['Expected options, found 10', () => solveFront(instance, 10)],
  ['Give an AbortSignal', () => solveFront(instance, { signal: new AbortController() })],
  ['Choose among "latenessBelow"', () => solveAuxiliary(instance, { maxLateness: 5 })],
  ['Write "timeZone"', () => readJobList(DATED, { timezone: 'Europe/Berlin' })],
  ['which time zone the plain times are in', () => readJobList(DATED, { start: new Date(0) })],
  ['found "Invalid Date"', () => readJobList([{ duration: '1h', due: new Date('soon') }])],
  ['Give text, a number or a Date', () => readJobList({ headings: ['duration', 'due'], rows: [['1h', {}]] })],
  ['Pass bytes, text, an array of jobs', () => readJobList(new ArrayBuffer(8))],
  ['position as text', () => readJobList(DATED, { columns: { due: 2 } })],
  ['Choose among "json"', () => toText(writeResult(front, { format: 'JSON' }))],
  ['Name one', () => toText(writeJobList({ instance }, {}))],
  ['Give a number', () => frontChart(front, { width: '100%' })],
  ['not a timetable', () => ganttChart(instance, front.points[0])],
  ['Choose among "front"', () => chartSvg(front, clock, { chart: 'Gantt' })],
  ['Write "seed"', () => generate('rush', 3, { Seed: 2 })],
])('a slip is refused: %s (%#)', async (words, slip) => {
  const error = await thrown(slip);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(words);
});

test("jobs may carry fields of the caller's own, and columns need no due dates", () => {
  expect(createInstance([{ duration: 1, due: 5, dueDate: 'Friday', customer: 'Acme', ready: true }]).size).toBe(1);
  expect(paretoFront(createInstance({ release: [0, 3], duration: 10 })).points).toMatchObject([
    { maxLateness: null, makespan: 20 },
  ]);
});

test('a point counts from 1 wherever it is named', async () => {
  const { points } = await solveSchedule(instance, { point: 1 });
  const rows = (await toText(writeResult(front, { format: 'csv', point: 1 }))).trim().split('\n').slice(1);
  expect([points[0].schedule().map(({ id }) => id), rows.map((row) => row[0])]).toEqual([
    ['A', 'B'],
    ['A', 'B'],
  ]);
});

test('an error is an InputError to a second copy of core too', async () => {
  vi.resetModules();
  const copy = await import('@duefront/core');
  expect(copy.InputError).not.toBe(InputError);
  const error = await thrown(() => copy.createInstance([{ duration: -1 }]));
  expect([error instanceof InputError, error instanceof ReadError, new Error('') instanceof InputError]).toEqual([
    true,
    false,
    false,
  ]);
});

describe('with dates and shifts', async () => {
  const list = await readJobList(DATED, { shifts: 'Mon-Fri 08:00-17:00' });
  const solved = await solveFront(list.instance, { proof: true });
  const written = await toText(writeResult(solved, { format: 'json', list }));

  test('a result reads back, with its times as text or as numbers', async () => {
    for (const text of [written, JSON.stringify(toResult(solved))]) {
      const { instance, result } = await readAnswer(text, list);
      expect(verifyResult(instance, result).proved).toBe(true);
    }
    expect((await thrown(() => pickPoint(list.instance, JSON.parse(written), 1))).message).toContain('readAnswer');
  });

  test('work on a far Sunday is never valid', async () => {
    const { parseTime } = await createClock(list.instance);
    const rows = [
      ['A', '2026-03-13 08:00'],
      ['B', '2027-03-28 03:00'],
    ];
    const unread = verifyPlan(
      list.instance,
      rows.map(([id, start]) => ({ id, start: parseTime(start) })),
    );
    expect(unread).toMatchObject({
      valid: false,
      problems: [expect.stringContaining('the shifts are known only up to')],
    });
    const read = await readAnswer({ headings: ['id', 'start'], rows }, list);
    expect(verifyPlan(read.instance, read.rows).problems).toEqual([expect.stringContaining('meets the downtime')]);
  });
});

test('a point is asked for by its number, and of a saved result', async () => {
  await expect(explainPoint(front, { index: 0 })).rejects.toThrow('"point"');
  await expect(explainPoint(front, { point: '1' })).rejects.toThrow('Give a number');
  await expect(pickPoint(instance, front, { point: 1 })).rejects.toThrow('toResult');
});
