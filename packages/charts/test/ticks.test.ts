import { expect, test } from 'vitest';
import { durationTicks, numberLabel, timeTicks } from '../src/ticks';

const HOUR = 3_600_000;
/** Hours from midnight on Saturday 27 March 2027. With `jump`, the clocks go forward at 02:00 on the Sunday. */
const hours = (kind, jump = false) => ({
  kind,
  unit: 'hours',
  time: String,
  duration: (length) => `${Math.round(length * 60)} min`,
  wall: (time) => Date.UTC(2027, 2, 27) + (time + (jump && time >= 26 ? 1 : 0)) * HOUR,
});
const shown = (ticks) => ticks.map(({ value, label, note }) => [value, label, ...(note ? [note] : [])]);

test('numbers have a true minus sign, groups from 10,000 up, and no binary noise', () => {
  expect([-5, 9999, 12345.5, 0.1 + 0.2, 2 ** 50].map(numberLabel)).toEqual([
    '−5',
    '9999',
    '12,345.5',
    '0.3',
    '1,125,899,906,842,624',
  ]);
});

test('hours name their day once', () => {
  expect(shown(timeTicks(hours('dates'), 10, 37, 4))).toEqual([
    [12, '12:00', 'Sat 27 Mar'],
    [18, '18:00'],
    [24, '00:00', 'Sun 28 Mar'],
    [30, '06:00'],
    [36, '12:00'],
  ]);
});

test('times of day alone name no date', () => {
  expect(shown(timeTicks(hours('times'), 8, 9, 2))).toEqual([
    [8, '08:00'],
    [8.5, '08:30'],
    [9, '09:00'],
  ]);
});

test('days stay on midnight across a change of the clocks, and a skipped hour has no tick', () => {
  expect(shown(timeTicks(hours('dates', true), 0, 72, 3))).toEqual([
    [0, 'Sat 27', 'Mar 2027'],
    [24, 'Sun 28'],
    [47, 'Mon 29'],
    [71, 'Tue 30'],
  ]);
  expect(timeTicks(hours('dates', true), 24, 27, 4).map(({ label }) => label)).toEqual([
    '00:00',
    '01:00',
    '03:00',
    '04:00',
  ]);
});

test('a year is ticked in months', () => {
  expect(timeTicks(hours('dates'), 0, 24 * 365, 4).map(({ label, note }) => [label, note])).toEqual([
    ['Apr', '2027'],
    ['Jul', undefined],
    ['Oct', undefined],
    ['Jan', '2028'],
  ]);
});

test('lengths of time beside dates are round on a clock', () => {
  expect(durationTicks(hours('dates'), -0.3, 0.8, 4).map(({ label }) => label)).toEqual([
    '−15 min',
    '0',
    '15 min',
    '30 min',
    '45 min',
  ]);
  expect(durationTicks(hours('dates'), 0, 100, 4).map(({ value }) => value)).toEqual([0, 24, 48, 72, 96]);
});
