import { evaluate, jobAt, toTime } from '@duefront/core';
import { onMachines, timetableOf } from '@duefront/core/internal';
import { createClock, MACHINE_HEADINGS, readJobList, readMachineTable } from '@duefront/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notesOf, refusal } from './helpers';

const jobs = (...cells) => ({
  headings: ['id', 'duration', 'due', 'machine'],
  rows: cells.map((cell, job) => [`J${job + 1}`, 4, 9, cell]),
});
const namesOf = ({ instance }) => instance.rules.machines.list.map(({ name }) => name);
const eligible = ({ instance }) => {
  const { list, sets, setOf } = instance.rules.machines;
  return Array.from(setOf, (set: number) => Array.from(sets[set], (at: number) => list[at].name).join('+'));
};
const DATED = `id,release,duration,due,machine
A,2026-03-02 08:00,6 h,2026-03-04,
B,2026-03-02 08:00,2 h,2026-03-04,Saw
`;

describe('the setting', () => {
  test.each([
    [3, ['1', '2', '3']],
    [' 2 ', ['1', '2']],
    ['Mill A, Mill B', ['Mill A', 'Mill B']],
    ['Mill A,', ['Mill A']],
    ['machine\nMill A\nMill B\n', ['Mill A', 'Mill B']],
    ['Our machines\n\nMachine;Speed\nMill A;1,5\nMill B;\nTotal;2\n', ['Mill A', 'Mill B']],
    ['[{"name":"Mill A"},{"name":7}]', ['Mill A', '7']],
    [
      {
        headings: MACHINE_HEADINGS,
        rows: [
          ['Saw', '', '', '', '', ''],
          ['', '', '', '', '', ''],
        ],
      },
      ['Saw'],
    ],
  ])('%j gives its machines', async (machines, names) => {
    expect(namesOf(await readJobList(jobs(''), { machines }))).toEqual(names);
  });

  test.each(['machnies', 'machines.csv', 'a.csv,b.csv', '', 0, '2.5', '-1', '3 machines'])(
    '%j is refused',
    async (machines) => {
      expect(await refusal(jobs(''), { machines })).toMatchObject({ code: 'bad-option', input: 'machines' });
    },
  );

  test('a lone name is a machine if a job names it', async () => {
    expect(namesOf(await readJobList(jobs('saw'), { machines: 'Saw' }))).toEqual(['Saw']);
  });

  test.each([undefined, 1, '1'])('with %j, odd cells mean nothing, and a note names the setting', async (machines) => {
    const list = await readJobList(jobs('[', '??', -1), { machines });
    expect([list.instance.features, list.settings, list.others.length]).toEqual([[], {}, 1]);
    expect(list.suggestions).toMatchObject([{ setting: { option: 'machines', choices: ['listed'] } }]);
  });

  test('a sheet of the workbook may hold the machines', async () => {
    const sheets = [
      {
        name: 'Shop',
        rows: [
          ['Machine', 'Speed'],
          ['Saw', 2],
        ],
      },
      {
        name: 'Jobs',
        rows: [
          ['id', 'duration', 'due'],
          ['A', 4, 9],
        ],
      },
    ];
    const bytes = Uint8Array.of(0x50, 0x4b, 3, 4);
    const workbooks = async () => ({ readSheets: async () => sheets });
    expect(namesOf(await readJobList(bytes, { machines: 'shop', workbooks }))).toEqual(['Saw']);
    expect((await refusal(bytes, { machines: 'Shp', workbooks })).message).toContain('there is no sheet "Shp"');
  });
});

describe('the column', () => {
  test.each(['Machine', 'Eligible machines', 'Compatible_Machines', 'Resource', 'Work centre', 'Work center'])(
    'may be headed %s',
    async (heading) => {
      expect(eligible(await readJobList(`duration,due,${heading}\n1,2,B`, { machines: 'A,B' }))).toEqual(['B']);
    },
  );

  test('is not "Line"', async () => {
    expect(eligible(await readJobList('id,duration,due,Line\nX,1,2,B', { machines: 'A,B' }))).toEqual(['A+B']);
    expect((await refusal('id,duration,due,Line\nX,1,2,B', { machines: 'listed' })).code).toBe('missing-column');
  });

  test('names machines and groups in any spelling', async () => {
    const machines = 'machine,group\nMill A,Mills\nMill B,Mills; New\n7,New\n"Saw, big",';
    const list = await readJobList(jobs('mill  a', 'MILLS', 'New, Mill A', '7.0', 'Saw, big', '["7"]', 'any', '-'), {
      machines,
    });
    const all = 'Mill A+Mill B+7+Saw, big';
    expect(eligible(list)).toEqual(['Mill A', 'Mill A+Mill B', 'Mill A+Mill B+7', '7', 'Saw, big', '7', all, all]);
  });

  test('lists machines whose names hold spaces, and those that spaces separate', async () => {
    const list = await readJobList(jobs('Mill 10;mill 2', 'M1 M2', 'Saw/M1', 'Saw', 'Cut/Fold', 'MILL 2'), {
      machines: 'listed',
    });
    expect(namesOf(list)).toEqual(['Cut/Fold', 'M1', 'M2', 'mill 2', 'Mill 10', 'Saw']);
  });

  describe.each(['listed', 'Mill 1,Mill 2,Mill 3,Big saw'])('with the machines %s', (machines) => {
    const KNOWN = ['Mill 1', 'Mill 2', 'Mill 3', 'Big saw'];

    test.each([
      ['Mill 1 / Mill 2', 'Mill 1+Mill 2'],
      ['Mill 1/Mill 2', 'Mill 1+Mill 2'],
      ['Mill 1|Mill 3', 'Mill 1+Mill 3'],
      ['Mill 1 OR Mill 2', 'Mill 1+Mill 2'],
      ['Mill 1 Mill 2', 'Mill 1+Mill 2'],
      ['Mill 1/3', 'Mill 1+Mill 3'],
      ['Mill 1-3', 'Mill 1+Mill 2+Mill 3'],
      ['Mill 2 to Mill 3', 'Mill 2+Mill 3'],
      ['Mill 3, Big saw or Mill 1', 'Big saw+Mill 1+Mill 3'],
    ])('%s means either', async (cell, expected) => {
      const list = await readJobList(jobs(cell, ...KNOWN), { machines });
      expect([namesOf(list).length, eligible(list)[0].split('+').sort().join('+')]).toEqual([4, expected]);
    });

    test.each(['Mill 1 & Mill 2', 'Mill 1+Mill 2', 'Mill 1 and 2'])('%s is refused, with the cure', async (cell) => {
      const { message } = await refusal(jobs(...KNOWN, cell), { machines });
      expect(message).toMatch(/^Job 5, column "machine": .* at once.* write "Mill 1; Mill 2"/);
    });
  });

  test('a name with a sign is one machine if it is given, or if its parts are none', async () => {
    expect(eligible(await readJobList(jobs('A&B', 'A/B'), { machines: 'A,B,A&B,A/B' }))).toEqual(['A&B', 'A/B']);
    const { notes } = await readJobList(jobs('Cut & Fold', '1-11', '11-1'), { machines: 'listed' });
    expect(notes).toEqual(['The jobs name 3 machines: "1-11", "11-1" and "Cut & Fold".']);
  });

  test.each([
    ['TBD', '"TBD" was taken as the name of one machine. If any'],
    ['CNC 1/2', '"CNC 1/2" was taken as the name of one machine. For a choice'],
    ['Mill 1-3', '"Mill 1-3" was taken as the name of one machine. For a choice'],
    ['Mill 1 / Saw', '"Mill 1 / Saw" was taken as the name of one machine. For a choice'],
    ['Mill1', '"Mill 1" and "Mill1" were taken as two machines'],
    ['Mill-01', 'were taken as two machines'],
  ])('a listed machine %s gets a note', async (cell, note) => {
    expect(await notesOf(jobs('Mill 1', cell), { machines: 'listed' })).toContain(note);
  });

  test('an unknown name is an error at its row', async () => {
    const { message } = await refusal(DATED, { machines: 'Mill,Lathe' });
    expect(message).toMatch(/^Row 3, column "machine": there is no machine or group "Saw"/);
  });
});

describe('the table', () => {
  test('gives each machine its start, family and speed, and is recorded so that it reads back', async () => {
    const list = 'id,duration (min),due,family\nA,60,2026-03-03,Red\nB,60,2026-03-03,Blue';
    const machines = 'machine,start,family,speed\nOld,2026-03-02 09:00,blue,50%\nNew,2026-03-02 08:00,,"1,5"';
    const read = await readJobList(list, { machines, changeover: 10 });
    const { schedule } = evaluate(read.instance, { sequences: [Int32Array.of(0), Int32Array.of(1)] });
    expect(schedule).toMatchObject([
      { machine: 'New', start: 480, end: 520, changeover: 0 },
      { machine: 'Old', start: 550, end: 670, changeover: 10 },
    ]);
    expect((await readJobList(list, read.settings)).instance).toEqual(read.instance);
  });

  test.each([
    ['machine,speed\nA,1\nB,fast', 'bad-speed', 'row 3, column "speed"'],
    ['machine,speed\nA,0', 'bad-speed', 'row 2, column "speed"'],
    ['machine,speed (pcs/h)\nA,900', 'bad-speed', 'is a rate'],
    ['machine,speed\nA,1\na ,2', 'repeated-machine', 'row 3, column "machine"'],
    ['machine,speed\nA,1\n,2', 'bad-option', 'row 3, column "machine"'],
    ['machine,shifts\nA,always', 'bad-shifts', 'row 2, column "shifts"'],
    ['machine,start\nA,soon', 'not-a-number', 'row 2, column "start"'],
    ['machine,speed\n', 'no-machine', 'has no machines'],
    ['Saw\nMill\n', 'missing-column', 'could be "machine"'],
  ])('%j is refused', async (machines, code, text) => {
    expect(await refusal(jobs(''), { machines })).toMatchObject({ code, message: expect.stringContaining(text) });
    expect((await refusal(jobs(''), { machines })).message).not.toMatch(/the machines.*the machines/i);
  });

  test('a family that the changeovers lack is an error at its row', async () => {
    const options = { machines: 'machine,family\nA,Red\nB,Teal', changeover: 'from,Red\nRed,0' };
    const { message } = await refusal('duration,due,family\n1,2,Red', options);
    expect(message).toContain('row 3, column "family": the family "Teal"');
  });

  test('too many speeds are refused as such', async () => {
    const rows = Array.from({ length: 1000 }, (_, at) => [`M${at}`, 2 + at / 1000]);
    const list = `duration,due\n${'1,2\n'.repeat(50_001)}`;
    expect(await refusal(list, { machines: { headings: ['machine', 'speed'], rows } })).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('50001 jobs at 1000 speeds'),
    });
  });

  test('with speeds, people get hours to three decimals, and programs get them all', async () => {
    const { instance, settings } = await readJobList('duration (h),due\n1,1', { machines: 'machine,speed\nA,0.7' });
    const { time, duration, json } = await createClock(instance, settings);
    const end = 5143 / 3600;
    expect([time(end), duration(-1 / 3600), json(end)]).toEqual(['1.429', '-0.0003', end]);
  });

  test('opens as a table to edit', async () => {
    const { headings, rows } = await readMachineTable('Speed,Remark,Name\n2,old,Saw', {});
    expect([headings, rows]).toEqual([MACHINE_HEADINGS, [['Saw', '', '', '', '', '2']]]);
  });
});

describe('downtime', () => {
  const downtime = 'from,to,machine\n1,2,\n3,4,mills\n5,6,C';
  const machines = 'machine,group\nA,Mills\nB,Mills\nC,';

  test('belongs to the machines and groups that it names', async () => {
    const { instance, settings } = await readJobList(jobs(''), { machines, downtime });
    const starts = instance.rules.machines.list.map(({ calendar }) => calendar.from.join());
    expect(starts).toEqual(['1,3', '1,3', '1,5']);
    expect((await readJobList(jobs(''), settings)).instance).toEqual(instance);
  });

  const stops = ({ instance }) => instance.rules.machines.list.map(({ calendar }) => calendar.from.length);

  test.each(['Equipment', 'Asset ID', 'Work station', 'Line'])('may name them under %s', async (heading) => {
    const list = await readJobList(jobs(''), { machines, downtime: `from,to,${heading}\n1,2,A & C` });
    expect([stops(list), list.notes]).toEqual([[1, 0, 1], []]);
    expect((await readJobList(jobs(''), list.settings)).instance).toEqual(list.instance);
  });

  test.each([
    ['Where', 'C', 1],
    ['Equipment', 'Crane', 1],
    ['Reason', 'Holiday', 0],
  ])('with %s holding %s stops all, with %i notes', async (heading, cell, count) => {
    const list = await readJobList(jobs(''), { machines, downtime: `from,to,${heading}\n1,2,${cell}` });
    expect(stops(list)).toEqual([1, 1, 1]);
    expect(list.notes.filter((note) => note.includes(`all machines, whatever is in "${heading}"`))).toHaveLength(count);
  });

  test('counts whole without machines', async () => {
    const { instance, settings } = await readJobList(jobs(''), { downtime });
    expect([instance.rules.calendar.from.join(), settings.downtime[2]]).toEqual(['1,3,5', { from: 5, to: 6 }]);
  });

  test('of an unknown machine is an error at its row', async () => {
    const { message } = await refusal(jobs(''), { machines: 'A,Mills', downtime });
    expect(message).toContain('row 4, column "machine": there is no machine or group "C"');
  });
});

describe('waits', () => {
  const list = 'id,duration (h),due,after,Drying time\nA,1,9,,2\nB,1,9,A,';

  test('are read only on request', async () => {
    expect(await notesOf(list)).toContain('"Drying time" is not used');
    const { instance } = await readJobList(list, { columns: { wait: 'Drying time' } });
    expect([jobAt(instance, 0).wait, evaluate(instance, [0, 1]).makespan]).toEqual([2, 4]);
  });

  test('cannot be negative', async () => {
    const { message } = await refusal(list.replace(',,2', ',,-2'), { columns: { wait: 'Drying time' } });
    expect(message).toContain('Row 2, column "Drying time": a wait cannot be negative');
  });
});

describe('shifts', () => {
  const machines = 'machine,shifts\nSaw,Mon-Fri 08:00-12:00\nMill,';

  test('a job stays off a machine whose shifts are too short for it', async () => {
    const list = await readJobList(DATED, { machines, shifts: 'Mon-Fri 06:00-14:00' });
    expect([eligible(list), jobAt(list.instance, 0).machine]).toEqual([['Mill', 'Saw'], []]);
    expect(eligible(await readJobList(DATED, { machines, pause: true }))).toEqual(['Saw+Mill', 'Saw']);
  });

  test('a job that is too long for all its machines is an error at its row', async () => {
    const { message } = await refusal(DATED, { machines: 'machine,speed\nSaw,0.2\nMill,1', shifts: '08:00-16:00' });
    expect(message).toMatch(/^Row 3, column "duration": no machine that may run the job/);
  });

  test('machines with the same shifts share one calendar', async () => {
    const rows = Array.from({ length: 200 }, (_, at) => [
      at ? `M${at}` : 'Saw',
      at % 2 ? '06:00-14:00' : '14:00-22:00',
    ]);
    const { instance } = await readJobList(DATED, { machines: { headings: ['machine', 'shifts'], rows } });
    expect(new Set(instance.rules.machines.list.map(({ calendar }) => calendar)).size).toBe(2);
  });

  test.each([
    ['overlap', (at) => `07:${10 + at}-17:00`, 150],
    ['have no hour in common', (at) => (at % 2 ? `06:${10 + at}-14:00` : `14:${10 + at}-22:00`), 1600],
  ])('that %s reach no further for being of many patterns', async (_, hours, days) => {
    const table = {
      headings: ['release', 'duration (h)', 'due', 'after'],
      rows: Array.from({ length: 500 }, (_, at) => ['2026-03-02', 2, '', at % 5 ? at : '']),
    };
    const rows = Array.from({ length: 40 }, (_, at) => [at, hours(at)]);
    const { instance } = await readJobList(table, { pause: true, machines: { headings: ['machine', 'shifts'], rows } });
    expect(toTime(instance, instance.rules.horizon) / 24).toBeLessThan(days);
  });

  test.each([
    ['apart', ['', '24/7', 'Mon 08:00-16:00', 'Tue 08:00-16:00; Sat 08:00-09:00', '22:00-06:00']],
    ['overlapping', ['', '24/7', 'Mon-Fri 06:00-14:00', 'Wed 09:00-22:00; Sat 08:00-09:00', '07:00-15:00']],
    ['over the end of the week', ['24/7', 'Sun 20:00-06:00', '22:00-08:00', 'Sun 18:00-04:00; Wed 08:00-16:00']],
  ])('that are %s reach past the end of every schedule', async (_, patterns) => {
    const hours = fc.constantFrom(...patterns);
    const machine = fc.tuple(hours, fc.constantFrom(0.5, 1, 2));
    const job = fc.tuple(fc.nat(4), fc.constantFrom(0, 0, 100), fc.boolean(), fc.nat(5));
    const shop = fc.tuple(
      fc.array(job, { minLength: 1, maxLength: 25, size: 'max' }),
      fc.array(machine, { minLength: 1, maxLength: 3 }),
      fc.record({ pause: fc.boolean(), changeover: fc.constantFrom(undefined, '7 h') }),
    );
    const property = fc.asyncProperty(shop, async ([given, rows, rules]) => {
      const table = {
        headings: ['release', 'duration (h)', 'due', 'wait', 'after'],
        rows: given.map(([length, wait, follows], at) => ['2026-03-02', length, '', wait, follows && at ? at : '']),
      };
      const { instance } = await readJobList(table, {
        ...rules,
        columns: { wait: 'wait' },
        shifts: 'Wed 08:00-16:00',
        downtime: [{ from: '2026-03-09', to: '2026-03-25', machine: 0 }],
        machines: { headings: ['machine', 'shifts', 'speed'], rows: rows.map((cells, at) => [at, ...cells]) },
      });
      const solution = onMachines([...given.keys()], rows.length, (at) => given[at][3] % rows.length);
      const { makespan } = timetableOf(instance, solution);
      expect(toTime(instance, makespan)).toBeLessThanOrEqual(toTime(instance, instance.rules.horizon ?? Infinity));
    });
    await fc.assert(property, { numRuns: 300 });
  });
});
