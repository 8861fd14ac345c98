import { createInstance, jobAt } from '@duefront/core';
import { solveFront, solveSchedule } from '@duefront/solver';
import { expect, test } from 'vitest';
import { exhaustiveFront, pairs } from '#support';
import { describeAbandoned, describeFront, describeTradeOff } from '../src';
import { example, EXAMPLES } from './examples';

const FRONTS = {
  'paint-line.csv': [
    [250, '2027-03-08T14:35'],
    [125, '2027-03-08T15:05'],
    [70, '2027-03-08T15:15'],
    [55, '2027-03-08T15:20'],
    [30, '2027-03-08T15:25'],
    [0, '2027-03-08T15:35'],
  ],
  'oven.csv': [
    [35, 280],
    [20, 285],
    [10, 295],
    [0, 325],
  ],
  'print-shop.csv': [
    [35, '2027-03-09T15:50'],
    [20, '2027-03-09T16:15'],
    [10, '2027-03-09T16:25'],
    [0, '2027-03-09T16:40'],
  ],
  'orders.csv': [[270, '2027-03-09T23:00']],
  'machine-shop.csv': [
    [3, '2027-03-09T09:00'],
    [0, '2027-03-09T11:00'],
  ],
  'workshop.csv': [
    [19, '2027-03-11T16:00'],
    [4, '2027-03-12T10:30'],
    [0, '2027-03-12T12:00'],
  ],
};

test.each(EXAMPLES.map(({ file }) => file))('%s has the front that its story tells', async (file) => {
  const { instance, clock } = await example(file);
  const front = await solveFront(instance);
  const written = (time) => (clock.kind === 'dates' ? clock.json(time).slice(0, 16) : time);
  expect(front.status).toBe('optimal');
  expect(pairs(front).map(([lateness, makespan]) => [lateness, written(makespan)])).toEqual(FRONTS[file]);
});

test.each(['oven.csv', 'print-shop.csv'])('trying every order of %s gives the same front', async (file) => {
  const { instance } = await example(file);
  const jobs = Array.from({ length: instance.size }, (_, index) => jobAt(instance, index));
  expect(pairs(await solveFront(instance))).toEqual(exhaustiveFront(jobs));
});

test('with dates, sentences use dates and lengths of time', async () => {
  const { instance, clock } = await example('print-shop.csv');
  const front = await solveFront(instance);
  expect(describeTradeOff(front.points, 1, clock)).toBe('finish 25 min later, be 15 min less late');
  expect(describeFront(front, clock)).toMatch(/finishing 50 min later/);
});

test('giving up on a job is said only where another order would be less late', async () => {
  const said = async (jobs) =>
    describeAbandoned(
      await solveSchedule(createInstance(jobs), { minimize: 'late-jobs' }),
      { time: String, duration: String },
      'Limit it',
    );
  const jobs = [
    { id: 'old', duration: 4, due: 1 },
    { id: 'new', duration: 2, due: 3 },
  ];
  expect(await said(jobs)).toMatch(/old, which is overdue in any plan, runs after 1 job due later, and ends 5 late/);
  expect(await said([{ ...jobs[0], after: ['new'] }, jobs[1]])).toBeUndefined();
  expect(await said([jobs[0], { ...jobs[1], deadline: 2 }])).toBeUndefined();
});
