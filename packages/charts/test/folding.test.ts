import { createInstance, type Interval, timetable } from '@duefront/core';
import { timetableOf } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commonBreaks, Folding, ganttChart, type GanttChart, type TimeLabels } from '../src';
import { parseSvg, spansOf, textsOf } from './parse';

/** Hours from Monday 1 March 2027. */
const labels: TimeLabels = {
  kind: 'dates',
  unit: 'hours',
  time: String,
  duration: String,
  wall: (hours) => Date.UTC(2027, 2, 1) + hours * 3_600_000,
};

/** Jobs that fill `days` working days from 08:00 to 16:00, Monday to Friday. */
function weeks(days: number, perDay = 1) {
  const starts = Array.from({ length: days + 1 }, (_, day) => 24 * (day + 2 * Math.floor(day / 5)) + 8);
  const downtime = starts.slice(1).map((to, day) => ({ from: starts[day] + 8, to }));
  const jobs = Array.from({ length: days * perDay }, () => ({ release: 8, duration: 8 / perDay, due: 16 }));
  const instance = createInstance(jobs, { downtime });
  return { instance, starts, table: timetable(instance, [...jobs.keys()]) };
}

const pathsOf = ({ svg }: GanttChart, name: string) => parseSvg(svg).filter(({ classes }) => classes.includes(name));
const widthOf = ({ xOf }: GanttChart, from: number, to: number): number => xOf(to) - xOf(from);

test('a night and a weekend are equally narrow, each has a mark, and working time stays to scale', () => {
  const { instance, table, starts } = weeks(7);
  const view = { from: 8, to: starts[6] + 8 };
  const chart = ganttChart(instance, table, { fold: true, labels, view });
  const day = widthOf(chart, 8, 16);
  expect(7 * day).toBeGreaterThan(0.85 * (chart.plot.right - chart.plot.left));
  expect(widthOf(chart, starts[5], starts[5] + 4)).toBeCloseTo(day / 2);
  expect(widthOf(chart, starts[4] + 8, starts[5])).toBeCloseTo(widthOf(chart, 16, 32));
  const marks = [...pathsOf(chart, 'df-fold')[0].attributes.d.matchAll(/M([\d.]+)/g)].map(([, x]) => +x + 3.5);
  expect(marks).toEqual(starts.slice(1, 7).map((to, k) => expect.closeTo(chart.xOf((starts[k] + 8 + to) / 2), 0)));
  expect(textsOf(chart.svg)).toContain('Breaks cut short');
  expect(starts.slice(0, 7).map((start) => chart.jobAt(chart.xOf(start + 1), chart.plot.top + 5))).toEqual([
    0, 1, 2, 3, 4, 5, 6,
  ]);
  expect(chart.jobAt(chart.xOf(24), chart.plot.top + 5)).toBe(-1);
});

test('without the option, time is to scale', () => {
  const { instance, table } = weeks(7);
  const chart = ganttChart(instance, table, { labels });
  expect(widthOf(chart, 16, 32)).toBeCloseTo(2 * widthOf(chart, 8, 16));
  expect(pathsOf(chart, 'df-fold')).toEqual([]);
});

test('the axis names the days on which work resumes, and no day of the weekend', () => {
  const { instance, table, starts } = weeks(10);
  const chart = ganttChart(instance, table, { fold: true, labels, width: 900, view: { from: 8, to: starts[9] + 8 } });
  const days = textsOf(chart.svg).filter((text) => /^[A-Z][a-z]{2} \d\d?$/.test(text));
  expect(days.toReversed()).toEqual([
    'Mon 1',
    'Tue 2',
    'Wed 3',
    'Thu 4',
    'Fri 5',
    'Mon 8',
    'Tue 9',
    'Wed 10',
    'Thu 11',
    'Fri 12',
  ]);
});

test('the first day is named where its work starts, and has the month', () => {
  const { instance, table } = weeks(10);
  const texts = textsOf(ganttChart(instance, table, { fold: true, labels, width: 900 }).svg).toReversed();
  expect(texts.filter((text) => /^(Mon 1|Tue 2|Mar 2027|Sun \d+)$/.test(text))).toEqual(['Mar 2027', 'Mon 1', 'Tue 2']);
});

test.for([280, 320, 375])('at a width of %i, a week of unequal days has several of them named', (width) => {
  const starts = [8, 32, 56, 80, 104, 176];
  const hours = [8, 8, 1, 1, 8];
  const downtime = hours.map((length, day) => ({ from: starts[day] + length, to: starts[day + 1] }));
  const jobs = hours.map((duration, day) => ({ id: `A job with a long name ${day}`, release: 8, duration, due: 16 }));
  const instance = createInstance(jobs, { downtime });
  const chart = ganttChart(instance, timetable(instance, [...jobs.keys()]), { fold: true, labels, width });
  expect(textsOf(chart.svg).filter((text) => /^[A-Z][a-z]{2} \d\d?$/.test(text)).length).toBeGreaterThan(1);
});

test('a view inside a fold has ticks of its own', () => {
  const { instance, table } = weeks(3);
  const folding = Folding.of(instance, { from: 8, to: 64 });
  expect(textsOf(ganttChart(instance, table, { folding, labels, view: { from: 18, to: 30 } }).svg)).toContain('00:00');
});

test('a summary is folded as its axis is', () => {
  const { instance, table, starts } = weeks(6, 80);
  const chart = ganttChart(instance, table, { fold: true, view: { from: 8, to: starts[5] + 8 } });
  const busy = spansOf(pathsOf(chart, 'df-bar')[0]);
  const isBusy = (time: number): boolean => busy.some(([from, to]) => from <= chart.xOf(time) && chart.xOf(time) <= to);
  expect(starts.slice(0, 6).map((start) => isBusy(start + 7))).toEqual(Array(6).fill(true));
  expect(starts.slice(1, 6).map((to, day) => isBusy((starts[day] + 8 + to) / 2))).toEqual(Array(5).fill(false));
});

test('with machines, only the time in which none works is folded', () => {
  const machines = [
    { name: 'Early', downtime: [{ from: 8, to: 24 }] },
    { name: 'Late', downtime: [{ from: 14, to: 30 }] },
  ];
  const shop = createInstance([{ release: 0, duration: 3, due: 40 }], { machines });
  const view = { from: 0, to: 40 };
  expect(commonBreaks(shop, view)).toEqual([{ from: 14, to: 24 }]);
  const chart = ganttChart(shop, timetableOf(shop, { sequences: [[0], []] }), { fold: true, view });
  expect(widthOf(chart, 8, 14)).toBeCloseTo(widthOf(chart, 0, 6));
  expect(widthOf(chart, 14, 24)).toBeLessThan(widthOf(chart, 0, 1));
});

test('a place is the time less what each fold before it saves, and leads back to that time', () => {
  const parts = fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 2, max: 9 })), { maxLength: 5 });
  const agrees = fc.property(parts, fc.integer({ min: -4, max: 150 }), (lengths, halves) => {
    let end = 0;
    const folds = lengths.map(([work, pause]): Interval => ({ from: (end += work), to: (end += pause) }));
    const time = halves / 2;
    const saved = folds.map(({ from, to }) => Math.max(0, Math.min(time, to) - from) * (1 - 1 / (to - from)));
    const folding = new Folding(folds, 1);
    expect(folding.placeOf(time)).toBeCloseTo(saved.reduce((place, less) => place - less, time));
    expect(folding.timeAt(folding.placeOf(time))).toBeCloseTo(time);
    expect(folding.around(time)).toBe(folds.find(({ from, to }) => from < time && time < to));
    expect(folding.shifted(7).placeOf(time + 7)).toBeCloseTo(folding.placeOf(time) + 7);
  });
  fc.assert(agrees, { numRuns: 300 });
});
