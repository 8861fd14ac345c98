import { readFileSync } from 'node:fs';
import { solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import ICAL from 'ical.js';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readAnswer, readJobList, readSavedSettings, toText, writeJobList, writeResult } from '../src';
import { resultSchema } from '../src/schemas';
import { essence, failure } from './helpers';

const LIST = `id,release,duration (h),due,Eligible machines,Resource,family,after,Drying time
cut,2027-03-08 08:00,2,2027-03-08 10:00,=Saw,Ann,Red,,3
mill,2027-03-08 08:00,3,2027-03-08 15:00,Mills,Bob,Red,cut,
bore,2027-03-08 08:00,1,2027-03-08 09:00,"Mill A, Mill B",Ann,Blue,,
`;
const OPTIONS = {
  machines: 'machine,group,speed,shifts\n=Saw,,,\nMill A,Mills,1.5,08:00-16:00\nMill B,Mills,,12:00-20:00',
  changeover: '30 min',
  columns: { wait: 'Drying time' },
};
const list = await readJobList(LIST, OPTIONS);
const front = await solveSchedule(list.instance, { explain: true });
const written = (format) => toText(writeResult(front, { format, list }));

test.each(['csv', 'tsv', 'json', 'jsonl'])('a list in %s reads back with its machines and waits', async (format) => {
  const text = await toText(writeJobList(list, { format }));
  expect(essence(await readJobList(text, { ...OPTIONS, columns: { wait: 'wait' } }))).toEqual(essence(list));
});

test('RPQ refuses machines', async () => {
  const plain = await readJobList('p,d\n1,2', { machines: 2 });
  expect((await failure(toText(writeJobList(plain, { format: 'rpq' })))).message).toContain('cannot hold machines');
});

test('JSON has version 2, dated loads and the settings, and is verified after reading it back', async () => {
  const text = await written('json');
  const saved = v.parse(resultSchema, JSON.parse(text));
  expect([saved.version, saved.points[0].machines[1]]).toEqual([
    2,
    {
      machine: 'Mill A',
      jobs: 2,
      work: 8 / 3,
      changeover: 0.5,
      available: 7,
      load: 9.5 / 21,
      end: '2027-03-08T15:00:00',
    },
  ]);
  const again = await readJobList(LIST, { ...(await readSavedSettings(text)), unit: 'minutes', changeover: '30 min' });
  const { instance, result } = await readAnswer(text, again);
  expect(verifyResult(instance, result)).toMatchObject({ valid: true, refuted: false });
});

test('a stored result with machines is still read and verified', async () => {
  const stored = readFileSync(new URL('fixtures/result-2-machines.json', import.meta.url));
  const { instance, result } = await readAnswer(stored, await readJobList(LIST, await readSavedSettings(stored)));
  expect(verifyResult(instance, result)).toMatchObject({ valid: true, refuted: false });
});

test('a table names each machine as text, and is a plan that verify accepts', async () => {
  const text = await written('csv');
  expect(text.split('\n').map((line) => line.split(',').slice(0, 2).join())).toEqual([
    'id,machine',
    "cut,'=Saw",
    'bore,Mill A',
    'mill,Mill A',
    '',
  ]);
  const { instance, rows, notes } = await readAnswer(text.replaceAll('Mill A', 'mill  a'), list);
  expect([verifyPlan(instance, rows).problems, notes]).toEqual([[], []]);
  expect((await readAnswer(text, await readJobList(LIST))).notes.join()).toContain('It names several machines');
});

test("a plan's machine is not the list of those that may run the job", async () => {
  const { rows } = await readAnswer('id,start,Eligible machines,Resource\nmill,2027-03-08,Mills,Mill B', list);
  expect(rows[0].machine).toBe('Mill B');
});

test("a plan that runs years later is held to each machine's shifts", async () => {
  const problemsAt = async (time) => {
    const plan = `id,start,machine\ncut,2027-03-08 08:00,\nbore,2027-03-08 08:00,Mill A\nmill,2031-06-02 ${time},Mill B`;
    const { instance, rows } = await readAnswer(plan, list);
    return verifyPlan(instance, rows).problems;
  };
  expect([await problemsAt('12:00'), await problemsAt('11:00')]).toEqual([[], [expect.stringContaining('downtime')]]);
});

test("a calendar has each event's machine as its location, and the loads", async () => {
  const calendar = new ICAL.Component(ICAL.parse(await written('ics')));
  const events = calendar.getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));
  expect(events.map(({ summary, location }) => [summary, location])).toEqual([
    ['cut', '=Saw'],
    ['bore', 'Mill A'],
    ['Change over from Blue to Red', 'Mill A'],
    ['mill', 'Mill A'],
  ]);
  expect(calendar.getFirstPropertyValue('x-wr-caldesc')).toContain('Load of Mill A: 45%');
});

test('waits on one machine give version 2, and shifts that reach past them', async () => {
  const lone = await readJobList(LIST.replace(',,3', ',,2000'), { shifts: '08:00-16:00', columns: OPTIONS.columns });
  const text = await toText(writeResult(await solveFront(lone.instance), { format: 'json', schedules: true }));
  const { result } = await readAnswer(text, lone);
  expect([result.version, verifyResult(lone.instance, result).valid]).toEqual([2, true]);
});
