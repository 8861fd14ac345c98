import { createInstance, schrageOrder, timetable } from '@duefront/core';
import { timetableOf } from '@duefront/core/internal';
import { expect, test } from 'vitest';
import { ganttChart, movedJobs } from '../src';
import { parseSvg, spansOf, textsOf } from './parse';

const shop = createInstance(
  [
    { id: 'Long', release: 0, duration: 40, due: 50, family: 'Red' },
    { id: 'First', release: 0, duration: 4, due: 5, family: 'Red' },
    { id: 'Second', release: 0, duration: 12, due: 12, family: 'Blue' },
  ],
  {
    machines: ['Mill', { name: '<Saw>', speed: 2, downtime: [{ from: 8, to: 20 }] }, 'Spare'],
    changeover: 3,
    pause: true,
    pins: [{ id: 'Long', start: 0 }],
  },
);
const table = timetableOf(shop, { sequences: [[0], [1, 2], []] });

/** The spans of the paths of one class that begin inside a box, as times. */
function timesIn(chart, { top, bottom }, name) {
  return parseSvg(chart.svg)
    .filter(({ classes }) => classes.includes(name))
    .filter(({ attributes: { d } }) => +/ ([\d.]+)/.exec(d)[1] >= top && +/ ([\d.]+)/.exec(d)[1] < bottom)
    .flatMap(spansOf)
    .map((span) => span.map((x) => Math.round(chart.timeAt(x)) + 0).join('-'));
}

test('each machine has a lane with its own name, load, jobs, downtime and changeovers', () => {
  const chart = ganttChart(shop, table);
  expect(textsOf(chart.svg).join()).toMatch(/Mill,100%.*<Saw>,39%.*Spare,0%/);
  const onLanes = (name) => chart.lanes.map((lane) => timesIn(chart, lane, name));
  expect(onLanes('df-red')).toEqual([['0-40'], ['0-2'], []]);
  expect(onLanes('df-blue')).toEqual([[], ['5-8', '20-23'], []]);
  expect(onLanes('df-change')).toEqual([[], ['2-5'], []]);
  expect(onLanes('df-down')).toEqual([[], ['8-20'], []]);
  const middles = chart.lanes.map(({ top, bottom }) => (top + bottom) / 2);
  expect(middles.map((y) => chart.jobAt(chart.xOf(6), y))).toEqual([0, 2, -1]);
});

test('a row pauses over the downtime of its own machine only', () => {
  const chart = ganttChart(shop, table);
  const row = (place) => ({
    top: chart.rowTop + place * chart.rowHeight,
    bottom: chart.rowTop + (place + 1) * chart.rowHeight,
  });
  expect(chart.rows).toEqual([0, 1, 2]);
  expect(timesIn(chart, row(0), 'df-red')).toEqual(['0-40']);
  expect(timesIn(chart, row(2), 'df-blue')).toEqual(['5-8', '20-23']);
});

test('a view has the jobs that still run in it, though later ones have ended', () => {
  const view = { from: 30, to: 45 };
  expect(ganttChart(shop, table, { view }).rows).toEqual([0]);
  expect(textsOf(ganttChart(shop, table, { view, maxRows: 0 }).svg)).toContain('Greatest lateness: −10');
});

test('a timetable without its machines is refused, and an empty one has empty lanes', () => {
  expect(() => ganttChart(shop, { ...table, machine: undefined })).toThrow(/timetable with machines/);
  const none = { order: new Int32Array(), start: new Float64Array(), end: new Float64Array() };
  const chart = ganttChart(shop, none, { rows: [0, 1] });
  expect([chart.lanes.length, textsOf(chart.svg).join()]).toEqual([3, expect.not.stringContaining('%')]);
});

test('a wait is drawn after its job, and is no idle time on purpose', () => {
  const jobs = [
    { id: 'Paint', duration: 2, due: 9, wait: 5 },
    { id: 'Pack', duration: 2, due: 9, after: ['Paint'] },
  ];
  const instance = createInstance(jobs, { waits: true });
  const chart = ganttChart(instance, timetable(instance, [0, 1]));
  expect(timesIn(chart, chart.plot, 'df-early')).toEqual(['2-7']);
  expect(textsOf(chart.svg)).not.toContain('Idle on purpose');
});

test.each([10_000, 100_000])('200 machines with %i jobs each keep their name, in under 1.5 MB', (size) => {
  const jobs = Array.from({ length: size }, (_, job) => ({ duration: 3 + ((job * 7) % 11), due: job / 25 }));
  const instance = createInstance(jobs, { machines: 200 });
  const { svg, lanes } = ganttChart(instance, timetable(instance, schrageOrder(instance)));
  expect(textsOf(svg).filter((text) => /^Machine \d+$/.test(text))).toHaveLength(200);
  expect(lanes[1].top - lanes[0].top).toBeGreaterThanOrEqual(14);
  expect(svg.length).toBeLessThan(1.5e6);
});

test('a job has moved if it changed its machine, or its order on it', () => {
  const before = {
    sequences: [
      [0, 1, 2, 3],
      [4, 5],
    ],
  };
  expect(movedJobs(before, before)).toEqual([]);
  expect(
    movedJobs(before, {
      sequences: [
        [3, 0, 2],
        [4, 1, 5],
      ],
    }),
  ).toEqual([3, 1]);
  expect(
    movedJobs(before, {
      sequences: [
        [4, 5],
        [0, 1, 2, 3],
      ],
    }),
  ).toHaveLength(6);
});
