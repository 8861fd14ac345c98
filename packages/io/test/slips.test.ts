import { describe, expect, test } from 'vitest';
import { readJobList } from '../src';
import { parseShifts } from '../src/time/shifts';
import { HOUR } from '../src/time/units';
import { failure } from './helpers';

const notesOf = async (text, options = {}) => (await readJobList(text, options)).notes;

describe('hours on a 12-hour clock', () => {
  test.each(['9-5', '8:00-4:30', '9am-5', '12:30-4', '8-12,1-5', '1-5pm', '10-6am', '10pm-12'])(
    '%s is refused',
    (hours) => {
      expect(() => parseShifts(`Mon ${hours}`)).toThrow('does not say which hours are after noon');
    },
  );

  test.each([
    ['9-17', 9, 17],
    ['9-5pm', 9, 17],
    ['8-12', 8, 12],
    ['22-6', 22, 30],
    ['18-7', 18, 31],
    ['10pm-6am', 22, 30],
    ['06:00-06:00', 6, 30],
    ['8-12,10-14', 8, 14],
  ])('%s runs from %d to %d', (hours, from, to) => {
    const notes = [];
    expect([parseShifts(`Mon ${hours}`, notes).stretches, notes]).toEqual([[{ from: from * HOUR, to: to * HOUR }], []]);
  });

  test('a shift from one morning to the next gets a note', () => {
    const notes = [];
    expect(parseShifts('Mon 09:00-05:00', notes).stretches).toEqual([{ from: 9 * HOUR, to: 29 * HOUR }]);
    expect(notes).toEqual([expect.stringContaining('ends on the next morning')]);
  });
});

describe('columns that a planner may believe to count', () => {
  test.each([
    ['Hard dealine', 'head it "deadline"'],
    ['Daedline', 'head it "deadline"'],
    ['Customer deadline', 'head it "deadline"'],
    ['Predecesor', 'head it "after"'],
    ['Qty', '"Cycle time" is taken as a job\'s whole time'],
  ])('%s gets a note', async (heading, note) => {
    expect(await notesOf(`id,release,Cycle time,due,${heading}\nA,0,1,5,7`)).toEqual([expect.stringContaining(note)]);
  });

  test('a column of set-ups may belong to the duration, or to a change of family', async () => {
    expect(await notesOf('id,release,Cycle time,due,Set-up (min)\nA,0,1,5,7')).toEqual([
      expect.stringContaining('every job pays it on top of its duration'),
      expect.stringContaining('paid at each change of family'),
    ]);
  });

  test('other columns, and rules that were declined, get none', async () => {
    const text = 'id,release,duration,due,Qty,Customer,Dedline\nA,0,1,5,7,B,9';
    expect(await notesOf(text, { columns: { deadline: '' } })).toEqual([]);
  });

  test('a list without releases names its unused dates', async () => {
    const { message } = await failure(readJobList('id,Steel in,Qty,duration,due\nA,2027-01-04,3,1h,2027-01-05'));
    expect(message).toContain('If "Steel in" holds the releases, head it "release". Otherwise say when work can start');
  });
});

test.each([
  ['duration (days)', '2', 1],
  ['duration', '2 d', 1],
  ['duration (h)', '48', 0],
])('beside shifts, a %s of %s gets %d notes on the length of a day', async (heading, cell, count) => {
  const text = `id,release,${heading},due\nA,2027-01-04,${cell},2027-01-20`;
  const notes = await notesOf(text, { shifts: 'Mon-Fri 08:00-16:00', pause: true });
  expect(notes).toEqual(Array(count).fill(expect.stringContaining('24 hours of work')));
});
