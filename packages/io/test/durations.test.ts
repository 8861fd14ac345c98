import { readJobList } from '@duefront/io';
import { describe, expect, test } from 'vitest';
import { notesOf, read, refusal } from './helpers';

const durations = async (source, options?) => (await read(source, options)).map(([, , duration]) => duration);
const PER_PIECE = 'Order,Qty,Cycle time (s),Setup (min),Due (min)\nA,500,30,20,300\nB,100 pcs,45,,100';
const RATE = { columns: { quantity: 'Qty', rate: '3' } };
const SPAN = { columns: { from: 'Start', to: 'End' } };

describe('a quantity', () => {
  test('multiplies the duration, and a set-up is added once', async () => {
    const options = { columns: { quantity: 'Qty', setup: 'Setup' }, unit: 'minutes' };
    const list = await readJobList(PER_PIECE, options);
    expect(await durations(PER_PIECE, options)).toEqual([270, 75]);
    expect(list.others.map(({ heading }) => heading)).toEqual(['Qty', 'Setup (min)']);
  });

  test('multiplies decimals exactly, and one duration for all', async () => {
    expect((await readJobList('q1,p,d\n3,0.1,9', { columns: { quantity: 'q1' } })).instance.rounded).toBe(false);
    expect(await durations('Qty,d\n3,9\n0,9', { columns: { quantity: 'Qty' }, duration: 0.1 })).toEqual([0.3, 0]);
  });

  test('of 1.500 follows the decimal mark of its file', async () => {
    const options = { columns: { quantity: 'Menge' } };
    expect(await durations('Menge;p;d\n1.500;0,5;9', options)).toEqual([750]);
    expect((await refusal('Menge;p;d\n1.500;2;9', options)).code).toBe('ambiguous-decimal');
  });

  test.each(['', 'lots', '-3'])('of %j is refused at its cell', async (cell) => {
    const { place } = await refusal(`id,Qty,p,d\nA,1,1,9\nB,${cell},1,9`, { columns: { quantity: 'Qty' } });
    expect(place).toMatchObject({ row: 3, column: 'Qty' });
  });

  test.each([
    ['Processing time (min/pc)', 3, 1800],
    ['Run time (h/1000)', 3, 108],
    ['Hours per 1,000 pcs', 3, 108],
    ['Std hrs/C', 0.5, 180],
    ['Rate (sec/pc)', 30, 300],
  ])('of 600 with %s at %d takes %d minutes', async (heading, cell, minutes) => {
    const source = `id,Qty,"${heading}",Due (min)\nA,600,${cell},9`;
    expect(await durations(source, { columns: { quantity: 'Qty', duration: heading }, unit: 'minutes' })).toEqual([
      minutes,
    ]);
    expect(await notesOf(source, { columns: { duration: heading }, unit: 'minutes' })).toContain('too short');
  });

  test('of 1.200 between commas gets a note', async () => {
    const notes = (cell) => notesOf(`Qty,p,d\n${cell},2,9`, { columns: { quantity: 'Qty' } });
    expect([await notes('1.200'), await notes('1.2')]).toEqual([expect.stringContaining('not in thousands'), '']);
  });

  test.each([
    ...['Qty to make', 'Remaining Qty', 'Qty Due', 'WO Qty', 'Balance'].map((heading) => [heading, true]),
    ...['Scrap Qty', 'Qty on hand', 'Qty per box'].map((heading) => [heading, false]),
  ])('under %j is one to make: %s', async (heading, expected) => {
    const notes = await notesOf(`id,${heading},CT (s),Due (s)\nA,600,12,9`, { columns: { duration: 'CT' } });
    expect(notes.includes('too short')).toBe(expected);
  });

  test('beside a time for one piece is the first note, and a warning', async () => {
    const { notes, suggestions } = await readJobList(PER_PIECE.replace('Order', 'Machine'));
    expect(suggestions.filter(({ isWarning }) => isWarning)).toMatchObject([
      { note: notes[0], setting: { field: 'quantity', choices: ['Qty'] } },
    ]);
    expect(await notesOf('Qty,Duration,Due\n5,2,9')).not.toContain('too short');
  });
});

describe('a rate', () => {
  test.each([
    ['Units per hour', undefined, 'hours', 2.5],
    ['Stk/min', undefined, 'minutes', 2.5],
    ['UPH', 'minutes', 'minutes', 150],
    ['Pcs/8h', undefined, 'hours', 20],
    ['Units per 7.5 h', 'minutes', 'minutes', 1125],
    ['Rate', 'days', 'days', 2.5],
    ['Rate', undefined, undefined, 2.5],
  ])('under %s with the unit %s gives %s', async (heading, given, unit, duration) => {
    const source = `id,Qty,${heading},Due\nA,250,100,9`;
    const { instance } = await readJobList(source, { ...RATE, unit: given });
    expect([instance.axis.unit, await durations(source, { ...RATE, unit: given })]).toEqual([unit, [duration]]);
  });

  test.each([
    ['Rate (sec/pc)', 'Name it as the duration'],
    ['Pcs per shift', 'how long a shift is'],
  ])('under %s is refused', async (heading, message) => {
    expect((await refusal(`id,Qty,${heading},Due\nA,600,30,9`, { ...RATE, unit: 'hours' })).message).toContain(message);
  });

  test('is not suggested for a time for each piece', async () => {
    const { setting } = await refusal('Order,Qty,Rate (sec/pc),Due\nA,600,30,9');
    expect(setting.likeliest).toEqual({ duration: 'Rate (sec/pc)', quantity: 'Qty' });
  });

  test('gives a third of an hour exactly, and rounds a seventh up to a second', async () => {
    const source = 'id,Qty,pcs/h,Due (s)\nA,1,3,9\nB,1,7,9';
    expect(await durations(source, { ...RATE, unit: 'seconds' })).toEqual([1200, 515]);
    expect(await notesOf(source, RATE)).toContain('rounded up to a second');
  });

  test('of 0, or with no unit beside dates, is refused', async () => {
    expect((await refusal('id,Qty,Rate,Due\nA,1,0,9', RATE)).place).toMatchObject({ row: 2, column: 'Rate' });
    const dated = await refusal('id,Qty,Rate,Due\nA,1,2,2027-03-15', { ...RATE, start: '2027-03-01' });
    expect(dated.code).toBe('ambiguous-unit');
  });
});

describe('two times', () => {
  test.each([
    ['2027-03-01 08:00,2027-03-01 10:30', {}, 2.5],
    ['22:00,01:30', {}, 3.5],
    ['0.1,0.3', {}, 0.2],
    ['2027-03-01,2027-03-02', {}, 48],
    ['2027-03-01,2027-03-02', { day: '8h' }, 16],
    ['2027-03-27 12:00,2027-03-28 12:00', { timeZone: 'Europe/Berlin' }, 23],
  ])('%s with %j are %d hours apart', async (cells, more, hours) => {
    const source = `Start,End,Due\n${cells},2027-04-01`;
    expect(await durations(source, { ...SPAN, start: '2027-03-15', unit: 'hours', ...more })).toEqual([hours]);
  });

  test('in the wrong order are refused', async () => {
    const error = await refusal('Start,End,Due\n2027-03-02 08:00,2027-03-01 10:00,9', SPAN);
    expect(error).toMatchObject({ code: 'negative-duration', place: { row: 2, column: 'End' } });
  });
});

test.each([
  [{ rate: 'Rate' }, 'missing-column'],
  [{ from: 'Start' }, 'missing-column'],
  [{ quantity: 'Qty', rate: 'Rate', duration: 'p' }, 'bad-option'],
  [{ quantity: 'Qty', from: 'Start', to: 'End' }, 'bad-option'],
])('the columns %j make no formula', async (columns, code) => {
  expect((await refusal('Qty,Rate,Start,End,p,d\n1,1,1,2,1,9', { columns })).code).toBe(code);
});

test.each([
  ['Qty,Units per hour,Due\n5,2,9', { quantity: 'Qty', rate: 'Units per hour' }],
  ['Qty,Min/pc,Due\n5,2,9', { quantity: 'Qty', duration: 'Min/pc' }],
  ['Start,End,Due\n5,7,9', { from: 'Start', to: 'End' }],
])('with no duration, the error for %j suggests the formula', async (source, likeliest) => {
  expect((await refusal(source)).setting.likeliest).toEqual(likeliest);
  expect(await durations(source, { columns: likeliest })).toHaveLength(1);
});

test('an order gives the parts of its duration, or the whole', async () => {
  const rated = 'id,Qty,Units per hour,Due\nA,250,100,9';
  expect(await durations(rated, { ...RATE, newJobs: 'quantity=50,rate=100' })).toEqual([2.5, 0.5]);
  expect(await durations(rated, { ...RATE, newJobs: 'duration=90min' })).toEqual([2.5, 1.5]);
  expect(await durations('id,Start,End,Due\nA,1,3,9', { ...SPAN, newJobs: 'duration=4' })).toEqual([2, 4]);
  const options = { columns: { quantity: 'Qty', setup: 'Setup' }, unit: 'minutes' };
  expect(await durations(PER_PIECE, { ...options, newJobs: 'qty=10,duration=1min,setup=5' })).toEqual([270, 75, 15]);
  expect(await durations(PER_PIECE, { ...options, newJobs: 'duration=30min' })).toEqual([270, 75, 30]);
});

describe('a day of work', () => {
  const DATED = { start: '2027-03-15', unit: 'hours' };

  test.each([
    ['2 days', 15],
    ['1 day?', 7.5],
    ['1w 1d 2h', 47],
    ['P2D', 15],
    ['2 edays', 48],
    ['30 hrs', 30],
  ])('of 7.5 hours makes %s %d hours', async (cell, hours) => {
    expect(await durations(`p,due\n${cell},2027-04-01`, { ...DATED, day: '7.5h' })).toEqual([hours]);
  });

  test('holds for bare days and for the option, and not for a wait', async () => {
    const source = 'id,Duration (days),due,Wait\nA,1.5,2027-04-01,1 day';
    const { instance } = await readJobList(source, { start: '2027-03-15', day: '8', columns: { wait: 'Wait' } });
    expect([instance.axis.unit, instance.rules.wait[0] / instance.jobs.duration[0]]).toEqual(['hours', 2]);
    expect(await durations('id,due\nA,2027-04-01', { ...DATED, day: '8h', duration: '2d' })).toEqual([16]);
  });

  test('is suggested where a dated list has days, and must fit in a day', async () => {
    const { suggestions } = await readJobList('p,due\n2 days,2027-04-01', DATED);
    expect(suggestions.map(({ setting }) => setting.option)).toEqual(['day']);
    for (const day of ['25h', '0', 'long']) expect((await refusal('p,d\n1,2', { day })).setting.option).toBe('day');
  });
});
