import { createClock, readJobList } from '@duefront/io';
import { solveFront } from '@duefront/solver';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notesOf, read, refusal } from './helpers';

const START = { start: '2027-03-15' };
const dueOf = async (cell, options?) => (await read(`id;p;due\nA;1h;${cell}`, { ...START, ...options }))[0][3];

describe('placeholders', () => {
  test.each([
    ...['00.00.0000', '0000-00-00', '0000-00-00 00:00:00', '1/0/1900', '00.01.1900', 'TBD', 'tbc', '?'],
    ...['01.01.1900', '1 January 1900', '1899-12-30', '0001-01-01T00:00:00', '1753-01-01', '1970-01-01'],
    ...['31.12.9999', '9999-12-31 23:59:59', '31-DEC-4712'],
  ])('%s is no due date, with a note', async (cell) => {
    const source = `id;p;due\nA;1h;${cell}\nB;1h;2027-03-16`;
    expect((await read(source, START)).map((job) => job[3])).toEqual([null, '2027-03-17T00:00:00']);
    expect(await notesOf(source, START)).toContain(`Read as no due date: "${cell}" in row 2.`);
    expect(await dueOf(cell)).toBeNull();
  });

  test('stand among dates in digits too, and a 0 among plain numbers is 0', async () => {
    const dues = async (cells, options?) =>
      (await read(`p,due\n${cells.map((cell) => `1h,${cell}`).join('\n')}`, options)).map((job) => job[3]);
    expect(await dues(['00000000', '99991231', '20270316'], START)).toEqual([null, null, '2027-03-17T00:00:00']);
    expect(await dues(['0', '5'])).toEqual([0, 5]);
  });

  test('are real days beside other times near them', async () => {
    expect(await read('id,r,p,d\nA,1900-01-01 00:00,1h,1900-01-01 17:00')).toEqual([
      ['A', '1900-01-01T00:00:00', 60, '1900-01-01T17:00:00'],
    ]);
  });

  test('an empty release is the start, and an undecided one is refused', async () => {
    const source = (cell) => `id;release;p;due\nA;${cell};1h;2027-03-16`;
    for (const cell of ['00.00.0000', '1900-01-01'])
      expect((await read(source(cell), START))[0][1]).toBe('2027-03-15T00:00:00');
    expect((await refusal(source('TBD'), START)).place).toMatchObject({ row: 2, column: 'release' });
  });
});

describe('ASAP', () => {
  test.each([
    [{}, '2027-03-15T09:00:00'],
    [{ shifts: 'Mon-Fri 08:00-16:00' }, '2027-03-16T12:00:00'],
    [{ shifts: 'Mon-Fri 08:00-16:00', pause: true }, '2027-03-16T09:00:00'],
    [{ machines: 'machine,speed\nSlow,1\nFast,2' }, '2027-03-15T04:30:00'],
  ])("with %j is the job's earliest end, after its predecessor", async (rules, due) => {
    const source = 'id,p,due,after\nA,5h,2027-04-01,\nB,4h,asap,A';
    expect((await read(source, { ...START, ...rules }))[1][3]).toBe(due);
    expect(
      (await solveFront((await readJobList(source, { ...START, ...rules })).instance)).points.at(-1).maxLateness,
    ).toBe(0);
  });

  test('works among plain numbers, and is no hard deadline', async () => {
    expect((await read('r,p,d\n-5,2,ASAP\n0,1,9'))[0][3]).toBe(-3);
    expect((await refusal('p,due,deadline\n2,9,ASAP')).place.column).toBe('deadline');
  });
});

describe('calendar weeks', () => {
  test.each(['KW 11/2027', 'KW11', 'CW 11 2027', '2027-W11', '2027W11', 'Week 11', 'wk 11/27', '11. KW 2027'])(
    '%s ends with its Sunday',
    async (cell) => expect(await dueOf(cell)).toBe('2027-03-22T00:00:00'),
  );

  test('a release is the Monday, a weekday may be given, and a week must exist', async () => {
    expect((await read('r,p,d\n2027-W11,1h,2027-W11-5'))[0].slice(1)).toEqual([
      '2027-03-15T00:00:00',
      60,
      '2027-03-20T00:00:00',
    ]);
    expect(await dueOf('2026-W53')).toBe('2027-01-04T00:00:00');
    expect((await refusal('p,d\n1h,2027-W53', START)).code).toBe('not-a-date');
  });

  test('the week of any Thursday is the one that ISO 8601 counts from its year', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(3000), async (weeks) => {
        const thursday = new Date(Date.UTC(2004, 0, 1 + 7 * weeks));
        const year = thursday.getUTCFullYear();
        const week = 1 + Math.floor((+thursday - Date.UTC(year, 0, 1)) / (7 * 86_400_000));
        expect(await dueOf(`KW ${week}/${year}`)).toBe(new Date(+thursday + 4 * 86_400_000).toJSON().slice(0, 19));
      }),
      { numRuns: 50 },
    ));
});

describe('dates with no year', () => {
  test.each([
    ['19-Mar', '2027-03-20T00:00:00'],
    ['Fri 19 Mar 14:00', '2027-03-19T14:00:00'],
    ['March 19th', '2027-03-20T00:00:00'],
    ['3/19', '2027-03-20T00:00:00'],
    ['08.04.', '2027-04-09T00:00:00'],
    ['3月19日', '2027-03-20T00:00:00'],
    ['28 Dec', '2026-12-29T00:00:00'],
  ])('%s is due at %s', async (cell, due) => expect(await dueOf(cell)).toBe(due));

  test('pass into the new year, with a note, also in options', async () => {
    const source = 'p,due\n1h,28 Dec\n1h,5 Jan\n1h,KW 1';
    const options = { start: '2026-12-21', downtime: [{ from: '24 Dec', to: '2 Jan' }] };
    const list = await readJobList(source, options);
    expect((await read(source, options)).map((job) => job[3].slice(0, 10))).toEqual([
      '2026-12-29',
      '2027-01-06',
      '2027-01-11',
    ]);
    expect(list.notes.join()).toContain('in 2026 or 2027');
    expect(list.settings.downtime).toEqual([{ from: '2026-12-24T00:00:00', to: '2027-01-03T00:00:00' }]);
    const clock = await createClock(list.instance);
    expect(clock.json(clock.parseTime('4 Jan'))).toBe('2027-01-04T00:00:00');
  });

  test.each([
    ['19-Mar', {}, 'has no year'],
    ['3/4', START, 'day or the month first'],
    ['29 Feb', START, 'there is no "29 Feb"'],
    ['Mar-27', START, 'a month and its year'],
  ])('%s with %j is refused', async (cell, options, words) => {
    expect((await refusal(`p,due\n1h,${cell}`, options)).problem).toContain(words);
  });
});

test('dots put the day first, unless something says otherwise', async () => {
  expect(await dueOf('08.03.2027')).toBe('2027-03-09T00:00:00');
  expect(await dueOf('8. 3. 2027 9:00')).toBe('2027-03-08T09:00:00');
  expect(await dueOf('08.03.2027', { dateOrder: 'mdy' })).toBe('2027-08-04T00:00:00');
  expect(await dueOf('08.03.2027\nB;1h;08.23.2027')).toBe('2027-08-04T00:00:00');
  expect((await refusal('p;due\n1h;08.03.2027\n1h;08/03/2027', START)).code).toBe('ambiguous-date-order');
});

describe('times of day', () => {
  test('in digits get a note, and are read under a heading that says hhmm', async () => {
    const source = (mark) => `id,Ready${mark},p (min),Due${mark}\nA,0850,5,0905\nB,5,5,1000`;
    expect(await notesOf(source('').replace(',5,5', ',0855,5'))).toContain('If it is the time 08:50');
    expect((await read(source(' (hhmm)'))).map((job) => [job[1], job[3]])).toEqual([
      ['08:50:00', '09:05:00'],
      ['00:05:00', '10:00:00'],
    ]);
  });

  test('whose zeros a spreadsheet has dropped get it too, and ordinary numbers do not', async () => {
    const source = (step) => `p,d\n${Array.from({ length: 12 }, (_, job) => `5,${800 + step * job}`).join('\n')}`;
    expect(await notesOf(source(5))).toContain('08:00');
    for (const step of [7, 100]) expect(await notesOf(source(step))).toBe('');
  });

  test.each([
    ['22:00,1h,01:00', {}, '25:00'],
    ['22:00,1h,23:30\n00:30,1h,02:00', {}, '24:30'],
    [',1h,03:00', { start: '22:00' }, '27:00'],
  ])('%j past midnight gets a note', async (rows, options, cure) => {
    expect(await notesOf(`r,p,d\n${rows}`, options)).toContain(`write ${cure}`);
  });

  test.each(['22:00,1h,25:00', '06:00,1h,17:00', '00:00,1h,18:00'])('%s gets none', async (row) => {
    expect(await notesOf(`r,p,d\n${row}`)).toBe('');
  });
});

test('one heading with hhmm speaks for all times, and a column of such digits joins its date', async () => {
  expect(await read('Job,Release (hhmm),Duration (min),Due\nA,0850,30,0930')).toEqual(
    await read('Job,Release,Duration (min),Due\nA,08:50,30,09:30'),
  );
  expect(await read('Job,Release,Duration (min),Due date,Due time\nA,2027-03-08,30,2027-03-09,0850')).toEqual([
    ['A', '2027-03-08T00:00:00', 30, '2027-03-09T08:50:00'],
  ]);
});

test('numbers under "Due week" get a note that they are no calendar weeks', async () => {
  expect(await notesOf('Order,Duration (h),Due week\nA,2,10')).toContain('If they are calendar weeks');
  expect(await notesOf('Order,Duration (h),Due (weeks)\nA,2,10')).not.toContain('calendar weeks');
});

test('a midnight with no day, among dates, is no date', async () => {
  const jobs = await read('id,release,duration,due\nA,2027-03-08,1h,2027-03-09\nB,2027-03-08,1h,00:00:00');
  expect(jobs.map(([, , , due]) => due)).toEqual(['2027-03-10T00:00:00', null]);
});
