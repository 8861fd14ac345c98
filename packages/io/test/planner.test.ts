// Sheets as planners keep them, where a quiet misreading would give a plan that is "proved" and wrong.
import { jobAt } from '@duefront/core';
import { solveSchedule } from '@duefront/solver';
import { describe, expect, test } from 'vitest';
import { createClock, readAnswer, readJobList, toText, writeResult } from '../src';
import { notesOf, read, refusal } from './helpers';

const lines = (...rows: string[]): string => rows.join('\n');
const HEAD = 'Job,Release,Duration (hours),Due';
const TWO = ['Rough,2027-03-08 08:00,2,2027-03-10', 'Finish,2027-03-08 08:00,1,2027-03-09'];
const withColumn = (heading: string, first: string, second: string): string =>
  lines(`${HEAD},${heading}`, `${TWO[0]},${first}`, `${TWO[1]},${second}`);

describe('a rule under another heading', () => {
  test.each(['Run after', 'Must follow'])('%s holds predecessors', async (heading) => {
    expect(jobAt((await readJobList(withColumn(heading, '', 'Rough'))).instance, 1).after).toEqual(['Rough']);
  });

  // These may as well describe a job, so they are never taken for a rule.
  test.each([
    ['Blocked by', 'Rough', 'predecessors'],
    ['Previous op', '1', 'predecessors'],
    ['Must ship by', '2027-03-08 10:00', 'hard deadline'],
    ['Latest finish', '10', 'hard deadline'],
  ])('%s gets a note', async (heading, cell, rule) => {
    expect(await notesOf(withColumn(heading, '', cell))).toContain(`is not used. If it holds the ${rule}`);
  });

  test('a vague due date beside a deadline is not dropped in silence', async () => {
    expect(await notesOf('Job,Release,Duration,Ship by,Deadline\nA,0,2,2,9')).toContain('"Ship by" is not used');
  });

  test('is pointed out by its cells', async () => {
    expect(await notesOf(withColumn('Needs', '', 'Rough'))).toContain('If it holds the predecessors');
    expect(await notesOf(withColumn('Truck leaves by', '2027-03-08 10:00', ''))).toContain(
      'If it holds the hard deadline',
    );
    expect(await notesOf(withColumn('Last modified', '2027-03-01', '2027-03-02'))).toBe('');
    expect(await notesOf(withColumn('Previous op', 'Saw', 'Saw'))).toBe('');
    expect(await notesOf(withColumn('Part', 'Rough', 'Finish'))).toBe('');
  });
});

test('with no id heading, predecessors refer to what alone fits, and both readings are asked about', async () => {
  const list = (...rows: string[]): string => lines('Ticket,Cost,Release,Duration,Due,After', ...rows);
  const { instance, notes } = await readJobList(list('103,7,0,1,9,', '101,7,0,2,9,', '102,7,0,1,9,101'));
  expect([jobAt(instance, 2).after, notes]).toEqual([['101'], ['The column "Ticket" was taken as the id.']]);
  expect(await notesOf(list('50,7,0,1,9,', '60,7,0,2,9,1'))).toContain("refers to the jobs' numbers");
  const both = list('2,7,0,1,9,', '3,7,0,2,9,1', '1,7,0,1,9,');
  expect((await refusal(both)).setting).toMatchObject({ option: 'columns', field: 'id' });
  expect((await readJobList(both, { columns: { id: '' } })).instance.ids).toBeNull();
});

test.each([
  [',Acme Total', ',Pell Total'],
  ['Acme Total,', 'Pell Total,'],
])('subtotals are left out: %s', async (first, second) => {
  const rows = ['A,Acme,0,2,9', 'B,Acme,0,3,9', `${first},,5,`, 'C,Pell,0,1,9', `${second},,1,`, ',Grand Total,,6,'];
  expect((await read(lines('Job,Customer,Release,Duration,Due', ...rows))).map(([id]) => id)).toEqual(['A', 'B', 'C']);
});

test('a job may end in "total", and a row with only a duration gets a note', async () => {
  expect(await read('Job,Release,Duration,Due\nA,0,2,9\nB,0,1,9\nOil for Total,0,3,9')).toHaveLength(3);
  expect(await notesOf(lines(HEAD, ...TWO, 'Capacity,,40,'))).toContain(
    'neither a release nor a due date, first row 4',
  );
});

test.each([
  ['mm:ss', '01:30', 1.5],
  ['min:sec', '75:30', 75.5],
  ['mm:ss', '0:01:30', 1.5],
  ['hh:mm', '01:30', 90],
  ['hh:mm:ss', '01:30', 90],
])('a duration in %s of %s', async (form, cell, minutes) => {
  expect((await read(`Job,Release,Duration (${form}),Due\nA,2027-03-08 08:00,${cell},2027-03-09`))[0][2]).toBe(minutes);
});

test('an afternoon shift that is written as a morning gets a note', async () => {
  const notes = (shifts: string) => notesOf(lines(HEAD, ...TWO), { shifts });
  expect(await notes('Mon-Fri 08:00-12:00,01:00-05:00')).toContain('is before noon');
  expect(await notes('Mon-Fri 08:00-12:00,13:00-17:00')).toBe('');
  expect(await notes('Mon-Fri 22:00-24:00,00:00-06:00')).not.toContain('before noon');
});

test('downtime and plans may have one date beside their times', async () => {
  const list = await readJobList(lines(HEAD, ...TWO), { downtime: 'Date,From,To\n2027-03-08,09:00,10:30' });
  expect(list.settings.downtime).toEqual([{ from: '2027-03-08T09:00:00', to: '2027-03-08T10:30:00' }]);
  expect(await readAnswer('Order,Date,Start\nRough,2027-03-09,08:00', list)).toMatchObject({ rows: [{ start: 32 }] });
});

test('beside a list with only times of day, a date column is left alone', async () => {
  const list = await readJobList('Job,Release,Duration,Due\nA,08:00,1h,12:00', {
    downtime: 'Date,From,To\n2027-03-08,09:00,10:30',
  });
  expect(await readAnswer('id,start,Date\nA,08:00,2027-03-08', list)).toMatchObject({ rows: [{ start: 480 }] });
});

test("a plan's end that does not fit gets a note", async () => {
  const list = await readJobList('id,duration,due\nA,2,9\nB,1,9');
  const notes = async (end: number) => (await readAnswer(`id,start,end\nA,0,${end}\nB,2,3`, list)).notes;
  expect([await notes(2), await notes(2.75)]).toEqual([[], [expect.stringContaining('The end of "A" does not fit')]]);
});

test('a due date without a time is shown on its own day', async () => {
  const { instance } = await readJobList(lines(HEAD, ...TWO));
  const clock = await createClock(instance);
  const { due } = jobAt(instance, 1);
  expect([clock.limit(due), clock.time(due), clock.limit(due + 1)]).toEqual([
    'Tue 9 Mar 2027 24:00',
    'Wed 10 Mar 2027 00:00',
    'Wed 10 Mar 2027 01:00',
  ]);
  expect(clock.parseTime(clock.limit(due))).toBe(due);
});

test("a job's event keeps its identifier when other jobs come and go", async () => {
  const identifiers = async (...rows: string[]) => {
    const front = await solveSchedule((await readJobList(lines(HEAD, ...rows))).instance);
    return (await toText(writeResult(front, { format: 'ics' }))).match(/^UID:.*/gm);
  };
  const before = await identifiers('Done,2027-03-01 08:00,1,2027-03-02', ...TWO);
  expect(await identifiers(...TWO)).toEqual(before.slice(1));
  expect(await identifiers(TWO[0].replace('03-10', '03-17'))).not.toEqual(await identifiers(TWO[0]));
  expect(new Set(await identifiers(TWO[0], TWO[0])).size).toBe(2);
});
