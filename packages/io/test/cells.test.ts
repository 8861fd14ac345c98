import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCell } from '../src/cells/cell';
import { Column } from '../src/cells/column';
import { midnight } from '../src/time/units';
import { messageOf } from '../../../apps/cli/src/error-message';
import { readJobList } from '../src';
import { notesOf, read, refusal } from './helpers';

const tabbed = (...rows) => ['id\trelease\tduration\tdue', ...rows.map((row) => row.join('\t'))].join('\n');
const dueOf = async (cell, options?) => (await read(tabbed(['A', 0, 1, cell]), options))[0][3];
const dated = (due, duration = '1h', release = '2026-01-01 00:00') => tabbed(['A', release, duration, due]);

describe('numbers', () => {
  test.each([
    ['1,5', 1.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234', 1234],
    ["1'234.5", 1234.5],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ['0,125', 0.125],
    ['1e3', 1000],
    ['1,5E+02', 150],
    ['\u22127', -7],
    ['(7)', -7],
    ['7-', -7],
    [' +.5 ', 0.5],
    ['１２', 12],
    ['NA', null],
    ['', null],
  ])('%j is %s', async (cell, value) => expect(await dueOf(cell)).toBe(value));

  test.each(['1S', '1,2,3', '1.2.3,4', '0x10', '1 2', 'Infinity', '1e999', '#REF!', '--5', '5%'])(
    '%j is refused',
    async (cell) =>
      expect((await refusal(tabbed(['A', 0, 1, 2], ['B', 0, 1, cell]))).place).toMatchObject({ row: 3, column: 'due' }),
  );

  test('1,500 is settled by the option, by other numbers or by other columns, and is otherwise asked about', async () => {
    expect(messageOf(await refusal(tabbed(['A', 0, 1, '1,500'])))).toContain('--decimal point|comma');
    expect(await dueOf('1,500', { decimal: 'point' })).toBe(1500);
    expect(await dueOf('1.500', { decimal: 'comma' })).toBe(1500);
    expect((await read(tabbed(['A', 0, '0,5', '1,500'])))[0][3]).toBe(1.5);
    expect((await read(tabbed(['A', 0, '0.5', '1,500'])))[0][3]).toBe(1500);
    expect((await read('id;duration;due;price\nA;1;1.500;9,95'))[0][3]).toBe(1500);
    expect((await refusal(tabbed(['A', '0,5', '0.5', '1,500']))).code).toBe('ambiguous-decimal');
  });

  test('1.500 is a decimal between commas, a question between semicolons and a noted guess elsewhere', async () => {
    expect(await readJobList('duration,due\n1,1.500')).toMatchObject({ notes: [] });
    expect((await refusal('duration;due\n1;1.500')).setting?.option).toBe('decimal');
    expect(await notesOf('duration\tdue\n1\t1.500')).toContain('decimal point');
  });

  test.each(['duration,due\n0.10000000000000000001,1', '[{"duration":0.10000000000000000001,"due":1}]'])(
    'digits that a double drops count as rounding: %s',
    async (text) => {
      const { instance, notes } = await readJobList(text);
      expect([instance.rounded, notes.join()]).toEqual([true, expect.stringContaining('rounded')]);
    },
  );

  test('trailing zeros do not count as rounding', async () => {
    expect((await readJobList('duration,due\n0.10000000000000000000,1')).instance.rounded).toBe(false);
  });

  test('a whole number beyond exact ticks is refused at its cell', async () => {
    const error = await refusal(tabbed(['A', 0, 1, 5], ['B', 0, 1, '9007199254740993']));
    expect(error).toMatchObject({ code: 'too-large', place: { row: 3, column: 'due' } });
  });
});

describe('units', () => {
  test.each([
    '90 min',
    '1.5h',
    '1,5 Std',
    '1:30',
    '01:30:00',
    'PT1H30M',
    '1h30',
    '1 h 30 min',
    '0 days 01:30:00',
    '5400s',
  ])('%s is 90 minutes', async (cell) => expect((await read(dated('2026-01-02', cell)))[0][2]).toBe(90));

  test('a heading converts its column exactly, and the option is the unit of the rest', async () => {
    const list = 'release,Duration_min,Due (days)\n0.1,20,0.5';
    expect(await read(list, { unit: 'hours' })).toEqual([['1', 0.1, 1 / 3, 12]]);
    expect((await readJobList(list, { unit: 'hours' })).instance.tick).toEqual({ numerator: 1, denominator: 30 });
    expect((await refusal(list)).setting?.option).toBe('unit');
  });

  test.each([
    ['duration_s', 'seconds'],
    ['Duration (s)', 'seconds'],
    ['DURATIONHOURS', 'hours'],
    ['processing time in days', 'days'],
    ['Hours', 'hours'],
    ['durations', undefined],
    ['Duration (p)', undefined],
  ])('the heading %s has the unit %s', async (heading, unit) => {
    expect((await readJobList(`${heading},due\n1,2`)).instance.axis.unit).toBe(unit);
  });

  test('a bare duration beside dates, and one cell with a unit among bare ones, are asked about', async () => {
    expect((await refusal(dated('2026-01-02', '2'))).code).toBe('ambiguous-unit');
    expect((await refusal(tabbed(['A', 0, 15, 20], ['B', 0, '1s', 20]))).place.row).toBe(3);
  });

  test('a row of units below the header counts as part of it', async () => {
    expect(await read('job,duration,due\n,min,h\nA,30,2')).toEqual([['A', 0, 30, 120]]);
  });
});

describe('dates', () => {
  test.each([
    '2026-12-31 17:00',
    '2026-12-31T17:00:00.000',
    '2026/12/31 17:00',
    '31/12/2026 17:00',
    '12/31/2026 5:00 PM',
    '12/31/26 5pm',
    '31.12.2026, 17.00',
    '31 Dec 2026 17:00',
    '31-DEC-26 17:00',
    'Thursday, December 31st, 2026 at 5:00 p.m.',
    'Thu 31 Dec 2026 17:00',
    '31. Dezember 2026 17:00 Uhr',
    '2026年12月31日 17:00',
    '20261231T170000',
  ])('%s', async (cell) => expect((await read(dated(cell)))[0][3]).toBe('2026-12-31T17:00:00'));

  test.each([
    '2026-02-29',
    '31/04/2026',
    '2026-01-01 25:00',
    '13/13/2026',
    '1 Foo 2026',
    '1/1/2026 13:00 PM',
    '17:00',
    '5',
  ])('%s is refused among dates', async (cell) =>
    expect((await refusal(dated(cell))).place).toMatchObject({ row: 2, column: 'due' }),
  );

  test('a day begins for a release and ends for a due date', async () => {
    expect(await read(dated('2026-03-02', '1h', '2026-03-02'))).toEqual([
      ['A', '2026-03-02T00:00:00', 60, '2026-03-03T00:00:00'],
    ]);
  });

  test('the whole file settles the order of day and month', async () => {
    expect((await read(dated('3/4/2026 9:00', '1h', '2/13/2026')))[0][3]).toBe('2026-03-04T09:00:00');
    expect((await read('release,duration,due,ordered\n1/1/2026,1h,3/4/2026 9:00,30/12/2025'))[0][3]).toBe(
      '2026-04-03T09:00:00',
    );
    expect((await refusal(dated('3/4/2026'))).setting).toEqual({ option: 'dateOrder', choices: ['dmy', 'mdy'] });
    expect((await refusal(dated('13/4/2026', '1h', '2/13/2026'))).code).toBe('mixed-date-order');
    expect((await refusal(dated('13/4/2026'), { dateOrder: 'mdy' })).code).toBe('mixed-date-order');
  });

  test('a day and its time may stand in two columns', async () => {
    const text =
      'Due time,id,Release date,Release time,duration,Due date\n5 PM,A,13/03/2026,8:00,1h,14/03/2026\n,B,13/03/2026,,1h,14/03/2026';
    expect(await read(text)).toEqual([
      ['A', '2026-03-13T08:00:00', 60, '2026-03-14T17:00:00'],
      ['B', '2026-03-13T00:00:00', 60, '2026-03-15T00:00:00'],
    ]);
  });

  test('times of day are on one day', async () => {
    expect(await read(dated('5:30 PM', '0:45', '8:00'))).toEqual([['A', '08:00:00', 45, '17:30:00']]);
  });

  test('numbers are dates only where they cannot well be anything else, and with a note', async () => {
    const serials = 'release,duration_min,due\n46094.25,90,46095.5';
    expect(await read(serials)).toEqual([['1', '2026-03-13T06:00:00', 90, '2026-03-14T12:00:00']]);
    expect(await notesOf(serials)).toContain("spreadsheet's dates");
    expect(await read(serials, { unit: 'minutes' })).toEqual([['1', 46094.25, 90, 46095.5]]);
    expect((await read(dated('20260314', '1h', '20260313')))[0][3]).toBe('2026-03-15T00:00:00');
    expect((await read(dated('1773450000', '1h', '1773446400')))[0][3]).toBe('2026-03-14T01:00:00Z');
  });

  test('an empty release is the start, else the earliest release; dates need one of them', async () => {
    const list = tabbed(['A', '', '1h', '2026-03-03'], ['B', '2026-03-02 08:00', '1h', '2026-03-03']);
    expect((await read(list))[0][1]).toBe('2026-03-02T08:00:00');
    expect((await read(list, { start: '2026-03-01' }))[0][1]).toBe('2026-03-01T00:00:00');
    expect(messageOf(await refusal('duration,due\n1h,2026-03-03'))).toContain('--start');
  });

  test('days are counted as the language counts them', () => {
    const agrees = fc.property(
      fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
      (date) => {
        const day = midnight(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
        expect(day / 1000).toBe(Math.floor(date.getTime() / 864e5) * 864e5);
      },
    );
    fc.assert(agrees, { numRuns: 2000 });
  });
});

describe('time zones', () => {
  const berlin = { timeZone: 'Europe/Berlin' };

  test('a skipped time is refused, and a repeated one is the earlier', async () => {
    expect((await refusal(dated('2026-03-29 02:30'), berlin)).code).toBe('skipped-time');
    expect((await read(dated('2026-10-25 02:30'), berlin))[0][3]).toBe('2026-10-25T02:30:00+02:00');
    expect(await notesOf(dated('2026-10-25 02:30'), berlin)).toContain('earlier');
    expect(await notesOf(dated('2026-10-25 03:00'), berlin)).toBe('');
  });

  test('a day whose midnight is skipped begins when the clocks jump', async () => {
    const [job] = await read(dated('2026-09-07', '1h', '2026-09-06'), { timeZone: 'America/Santiago' });
    expect(job[1]).toBe('2026-09-06T01:00:00-03:00');
  });

  test('offsets stand alone, but need a zone beside plain times', async () => {
    expect((await read(dated('2026-01-02T00:00Z', '1h', '2026-01-01T08:00+05:30')))[0][3]).toBe(
      '2026-01-02T05:30:00+05:30',
    );
    expect(messageOf(await refusal(dated('2026-01-02T00:00Z')))).toContain('--time-zone');
    expect((await read(dated('2026-01-02T00:00Z'), berlin))[0][3]).toBe('2026-01-02T01:00:00+01:00');
    expect((await refusal(dated('2026-01-02'), { timeZone: 'Mars/Olympus' })).code).toBe('unknown-zone');
  });
});

test('the short paths read every cell as the general one does', () => {
  const part = (...choices) => fc.constantFrom(...choices);
  const date = fc.tuple(
    part(
      '2026-03-13',
      '2026/2/29',
      '2024.02.29',
      '3/4/2026',
      '13.04.2026',
      '04-13-2026',
      '4/4/2026',
      '123/4/2026',
      '3/4/26',
    ),
    part('', ' 9:05', 'T23:59:59', ' 12:00', ' 0:30:00.25', 'T10:00:00.1234567', ' 24:00', ' 10:60', ' 13:00'),
    part('', '', ' AM', ' PM', 'Z', '+01:00', '-00:00', '-09:30', '+25:00', ' ', 'x'),
  );
  const cells = fc.oneof(
    date.map((parts) => parts.join('')),
    fc.stringMatching(/^-?[0-9]{0,5}\.?[0-9]{0,4}$/),
  );
  const agrees = fc.property(cells, (cell) => {
    const column = new Column('due', 0);
    column.pushText(`9,${cell},9`, 2, 2 + cell.length);
    const { kind, value, other = NaN, shows } = readCell(cell);
    const shown = Object.keys(column.shows).find((convention) => column.shows[convention] === 0);
    expect([column.kinds[0], column.values[0], column.others?.[0] ?? NaN, shown]).toEqual([kind, value, other, shows]);
  });
  fc.assert(agrees, { numRuns: 5000 });
});
