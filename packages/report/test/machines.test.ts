import { createInstance, timetable } from '@duefront/core';
import { createConflict, findOverload, overloadReason, timetableOf } from '@duefront/core/internal';
import { createClock } from '@duefront/io';
import {
  chartSvg,
  describeConflict,
  describeExplanation,
  describeOverdue,
  describeSchedule,
  describeStep,
  htmlReport,
} from '@duefront/report';
import { solveSchedule } from '@duefront/solver';
import { expect, test } from 'vitest';

const clock = { time: String, duration: String };
const job = (id, duration, more = {}) => ({ id, release: 0, duration, due: 20, ...more });

function conflictOf(jobs, options) {
  const instance = createInstance(jobs, options);
  const overload = findOverload(instance, { maxLateness: Infinity, makespan: Infinity });
  const conflict = createConflict(instance, overload.jobs, [overloadReason(instance, overload)]);
  return describeConflict({ instance, conflict, request: {}, points: [] }, clock).join(' ');
}

const three = (more) => ['A', 'B', 'C'].map((id) => job(id, 4, { deadline: 5, ...more }));
const down = [{ from: 2, to: 4 }];

test.each([
  [three(), { machines: 2 }, 'A, B and C need 12 between 0 and 5, when the 2 machines can do only 10 of work.'],
  [
    three({ machine: ['1', '3'] }),
    { machines: 3 },
    'A, B and C need 12 between 0 and 5, when machines 1 and 3 can do only 10 of work.',
  ],
  [
    three({ machine: 'Saw' }),
    { machines: ['Mill', { name: 'Saw', speed: 2 }] },
    'A, B and C need 6 on Saw between 0 and 5, which is 1 more than there is.',
  ],
  [
    three({ machine: 'Saw', deadline: 13 }),
    { machines: ['Mill', { name: 'Saw', downtime: down }], pause: true },
    'A, B and C need 12 on Saw between 0 and 13, when that machine is available for only 11.',
  ],
  [
    three({ deadline: 3 }),
    { machines: ['Mill', { name: 'Saw', speed: 2 }] },
    'A, B and C need 12 at speed 1 between 0 and 3, when the 2 machines can do only 9 of work.',
  ],
  [
    [job('A', 4, { deadline: 5 })],
    { machines: ['Mill', 'Saw'].map((name) => ({ name, downtime: down })), pause: true },
    'A needs 4 between 0 and 5, and no machine that may run it has that time.',
  ],
  [
    [job('A', 4, { machine: 'Saw' })],
    { machines: ['Mill', { name: 'Saw', start: 3 }], pins: [{ id: 'A', start: 1 }] },
    'A is pinned to start at 1, before Saw is free at 3.',
  ],
  [
    [job('A', 4)],
    {
      machines: [
        { name: 'Mill', downtime: down },
        { name: 'Saw', start: 3 },
      ],
      pins: [{ id: 'A', start: 1 }],
    },
    'A is pinned to start at 1, and no machine that may run it is available for it then.',
  ],
])('a conflict names the machines that lack the time: %#', (jobs, options, sentence) => {
  expect(conflictOf(jobs, options)).toBe(sentence);
});

test('changeovers and waits are counted on each machine, not between neighbours in time', () => {
  const jobs = [
    job('A', 4, { family: 'Red' }),
    job('B', 4, { family: 'Blue' }),
    job('C', 4, { family: 'Red' }),
    job('D', 4, { family: 'Red', release: 1 }),
  ];
  const instance = createInstance(jobs, { machines: 2, changeover: 3 });
  const summary = (...sequences) => describeSchedule(instance, timetableOf(instance, { sequences }), clock);
  expect(summary([0, 2, 3], [1])).toMatch(/No time goes into changeovers. No machine waits while one of its jobs/);
  expect(summary([3, 0], [1, 2])).toMatch(/changes over once, for 3. A machine waits on purpose once, for 1.$/);
});

test('a wait after a job is no idle time on purpose, and counts in what is overdue', () => {
  const instance = createInstance([job('A', 2, { wait: 30 }), job('B', 2, { after: ['A'] })], { waits: true });
  const table = timetable(instance, [0, 1]);
  expect(describeSchedule(instance, table, clock)).toMatch(/The machine never waits while a job could run.$/);
  const front = { instance, request: {}, points: [table] };
  expect(describeOverdue(front, clock, 'Ask')).toMatch(/^B is at least 14 late in any plan/);
});

test('a job is overdue by its time on the quickest machine', () => {
  const machines = ['Mill', { name: 'Saw', speed: 2, downtime: down }];
  const instance = createInstance([job('A', 60), job('B', 2)], { machines, pause: true });
  const front = { instance, request: {}, points: [timetable(instance, [0, 1])] };
  expect(describeOverdue(front, clock, 'Ask')).toMatch(/^A is at least 12 late in any plan/);
});

test.each([
  [
    { path: [0, 1, 2], jobs: 2, time: 8, sharedWith: ['2', '3'] },
    'The bottleneck is machine 1: it spends 8 on 2 jobs of the chain that leads to C, the last job to end. In that chain each job starts as soon as the one before allows; it is A, B and C. Machines 2 and 3 may run those jobs too, so the lack of time is shared.',
  ],
  [
    { path: [2], jobs: 1, time: 4, sharedWith: [] },
    'There is no bottleneck: no other job holds up C, the last job to end. The highest load is on machine 1.',
  ],
])('an explanation names the bottleneck: %#', (found, sentence) => {
  const bottleneck = { machine: '1', index: 2, criterion: 'makespan', ...found };
  const instance = createInstance(three(), { machines: 3 });
  const front = { instance, request: {}, points: [{ maxLateness: null }], explanation: { waits: [], bottleneck } };
  expect(describeExplanation(front, clock)).toEqual([sentence]);
});

test('a step of Algorithm M names its machine', () => {
  const step = { type: 'place', position: 1, job: 1, start: 0, end: 4, lateness: -16, waited: false, machine: '2' };
  expect(describeStep(createInstance(three(), { machines: 2 }), step, clock)).toMatch(/runs on machine 2 from 0 to 4/);
});

test("the documents have each machine's load, and keep its name as text", async () => {
  const jobs = [job('A', 4, { machine: '<i>Saw', wait: 3 }), job('B', 1, { machine: 'Mill', after: ['A'] })];
  const instance = createInstance(jobs, { machines: ['Mill', '<i>Saw', 'Spare'], waits: true });
  const answer = [await solveSchedule(instance, { explain: true }), await createClock(instance)];
  const [html, svg] = [await htmlReport(...answer), await chartSvg(...answer)];
  const rowsOf = (name) =>
    new RegExp(`<table class="${name}">.*?</table>`, 's')
      .exec(html)[0]
      .split('</tr>')
      .slice(1, -1)
      .map((row) => row.replace(/(<[^>]*>|\s)+/g, ' ').trim());
  expect(rowsOf('loads')).toEqual(['Mill 1 1 8 8 13%', '&lt;i&gt;Saw 1 4 8 4 50%', 'Spare 0 0 8 0%']);
  expect(rowsOf('jobs')).toEqual(['1 A &lt;i&gt;Saw 0 4 0 20 16 early 3', '2 B Mill 7 8 0 20 12 early']);
  expect(html).toMatch(/The bottleneck is &lt;i&gt;Saw.*from 2 jobs on 3 machines/s);
  expect(svg).toMatch(/>Mill<.*>13%<.*>&lt;i&gt;Saw<.*>50%<.*>Spare<.*>0%</s);
  expect(html + svg).not.toContain('<i>');
});
