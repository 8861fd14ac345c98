import { readFileSync } from 'node:fs';
import { jobAt } from '@duefront/core';
import { createClock, readAnswer, readJobList, readTable, toText, writeJobList, writeResult } from '@duefront/io';
import { solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import * as xlsx from '@duefront/xlsx';
import { expect, test } from 'vitest';
import { essence, refusal } from './helpers';

const PINNED = { columns: { pin: 'pin' } };
const SHIFTS = { ...PINNED, shifts: 'Mon-Fri 08:00-16:00' };
const dated = (pin) =>
  `id,release,duration,due,Pin\nA,2027-03-08 08:00,3 h,2027-03-08 12:00,\nB,2027-03-08 08:00,2 h,2027-03-09,${pin}`;

test('a column of pins is not read unless it is named, however odd its cells, and gets a note', async () => {
  const plain = await readJobList('id,p,d\nA,1,5\nB,2,6');
  const list = await readJobList('id,p,d,Pin\nA,1,5,3\nB,2,6,M8 dowel');
  expect(list.instance).toEqual(plain.instance);
  expect(list.notes).toContain(list.suggestions[0].note);
  expect(list.suggestions[0].setting).toEqual({ option: 'columns', field: 'pin', choices: ['Pin'] });
  expect(jobAt((await readJobList('PIN,p,d\nAB12,1,5')).instance, 0).id).toBe('AB12');
  expect((await readJobList('id,p,d,Pin\nA,1,5,3', { columns: { pin: '' } })).suggestions).toBeUndefined();
});

test('a pin is read as a release is, and a bad one is named by its row', async () => {
  const { instance } = await readJobList('id;p (h);d (h);Fix (min)\nA;1;5;90\nB;1;5;n/a\nC;1;5;', {
    columns: { pin: 'fix' },
  });
  expect([0, 1, 2].map((job) => jobAt(instance, job).pin)).toEqual([1.5, undefined, undefined]);
  expect(await refusal(dated('yes'), PINNED)).toMatchObject({ code: 'not-a-date', place: { row: 3, column: 'Pin' } });
  expect((await refusal(dated('9999-12-31 23:00'), PINNED)).place).toMatchObject({ row: 3, column: 'Pin' });
});

test('shifts reach a pin that lies months ahead, also for a plan that is checked', async () => {
  const saturday = await readJobList(dated('2027-09-11 09:00'), SHIFTS);
  expect((await solveFront(saturday.instance)).conflict.jobs).toEqual(['B']);
  const list = await readJobList(dated('2027-09-10 09:00'), SHIFTS);
  const plan = await toText(writeResult(await solveSchedule(list.instance), { format: 'csv', list }));
  expect(plan).toMatch(
    /^id,start,end,lateness,release,duration,due,pin,unit\n.*\nB,2027-09-10 09:00,.*,2027-09-10 09:00,minutes\n$/,
  );
  const problemsOf = async (text) => {
    const { instance, rows } = await readAnswer(text, list);
    return verifyPlan(instance, rows).problems;
  };
  expect(await problemsOf(plan)).toEqual([]);
  expect(await problemsOf(plan.replace('B,2027-09-10', 'B,2028-09-11'))).toEqual([
    expect.stringContaining('is pinned'),
  ]);
});

test.each([
  ['dates', dated('2027-03-09 00:00')],
  ['thirds of an hour', 'id,p (h),d (h),pin (h)\nA,20 min,5,20 min\nB,1,5,'],
])('a list with pins in %s reads back from every format that holds them', async (_, text) => {
  const list = await readJobList(text, PINNED);
  const files = await Promise.all(['csv', 'json', 'jsonl'].map((format) => toText(writeJobList(list, { format }))));
  for (const file of [...files, await xlsx.writeJobListWorkbook(list)]) {
    expect(essence(await readJobList(file, { ...PINNED, workbooks: async () => xlsx }))).toEqual(essence(list));
  }
  await expect(toText(writeJobList(list, { format: 'rpq' }))).rejects.toMatchObject({ code: 'cannot-write' });
});

test('a calendar says that a job is pinned', async () => {
  const list = await readJobList(dated('2027-03-09 09:00'), PINNED);
  const calendar = await toText(writeResult(await solveSchedule(list.instance), { format: 'ics' }));
  expect(calendar.replaceAll('\r\n ', '').match(/Pin: [^\r]*/g)).toEqual(['Pin: Tue 9 Mar 2027 09:00']);
});

test('a stored result of version 2 is read, and is still proved', async () => {
  const list = await readJobList(dated('2027-03-08 09:00'), SHIFTS);
  const { instance, result } = await readAnswer(readFileSync(new URL('fixtures/result-2.json', import.meta.url)), list);
  expect([result.version, verifyResult(instance, result).proved]).toEqual([2, true]);
  expect((await createClock(instance)).json(result.points[0].makespan)).toBe('2027-03-08T14:00:00');
});

test('a heading that names a pin is not also taken for a hard deadline', async () => {
  const { notes } = await readJobList('id,release,duration,due,Must start at\nA,0,1,5,3');
  expect(notes).toEqual([expect.stringContaining("each job's pinned start")]);
});

test.each([
  ['Pin date', 'Pin time', 'Pin date'],
  ['Fixed start', 'Fixed start time', 'fixed start'],
  ['Visit day', 'Visit time', '5'],
])('a pin may be split over "%s" and "%s", in a file or a table', async (day, time, pin) => {
  const free = 'A,2027-03-08 08:00,1 h,2027-03-12,,\n'.repeat(30);
  const file = (headings, cells) =>
    `id,release,duration,due,${headings}\n${free}B,2027-03-08 08:00,2 h,2027-03-12,${cells}`;
  const { instance } = await readJobList(file('pin,other', '2027-03-09 10:00,'), PINNED);
  const split = file(`${day},${time}`, '2027-03-09,10:00');
  for (const source of [split, await readTable(split)]) {
    const list = await readJobList(source, { columns: { pin } });
    expect(list.instance).toEqual(instance);
    expect(list.notes).toContain(`"${day}" and "${time}" were read as one date and time.`);
  }
});

test.each(['seconds', 'minutes', 'hours', 'days'])('pins that are written in %s are offered again', async (unit) => {
  const list = await readJobList('id,p,d,pin\nA,1,5,3\nB,2,6,', { ...PINNED, unit });
  const { suggestions } = await readJobList(await toText(writeJobList(list, { format: 'csv' })));
  expect(suggestions.map(({ setting }) => setting.choices)).toEqual([[`pin_${unit}`]]);
  expect((await readJobList(`id,p in ${unit},d\nA,1,5`)).instance.axis.unit).toBe(unit);
});

test('an appointment, with only a pin, is not doubted as a job', async () => {
  expect((await readJobList('id,r,p,d,pin\nA,0,1,5,\nVisit,,1,,3', PINNED)).notes).toEqual([]);
});

test("a plan's pins get a note unless the job list's are read", async () => {
  const notes = async (options) =>
    (await readAnswer('id,start,pin\nA,0,3', await readJobList('id,p,d,Fix\nA,1,5,3', options))).notes;
  expect(await notes({})).toEqual([expect.stringContaining('"pin" is not checked')]);
  expect(await notes({ columns: { pin: 'Fix' } })).toEqual([]);
});
