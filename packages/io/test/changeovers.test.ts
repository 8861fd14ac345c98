import { evaluate, timetable } from '@duefront/core';
import {
  readAnswer,
  readChangeoverTable,
  readJobList,
  readSavedSettings,
  toText,
  writeJobList,
  writeResult,
} from '@duefront/io';
import { solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { expect, test } from 'vitest';

const LIST = 'id,Family,duration (min),due\nA,Red,10,10\nB,white,10,99\nC,Blue,10,99\nD,RED ,10,99\n';
const DATED =
  'id,family,release,duration,due\nA,Red,2027-03-08 15:00,50 min,2027-03-08 16:00\nB,White,2027-03-08 15:00,1 h,2027-03-09\n';
const CLEAN = 'from,Red,White,Blue\nRed,0,45,15\nWhite,10,0,12.5\nBlue,30,60,0\n';
const PAIRS = ['Red,White,45', 'Red,Blue,15', 'White,Red,10', 'White,Blue,12.5', 'Blue,Red,30', 'Blue,White,60'].join(
  '\n',
);

const changeoversOf = ({ instance }) =>
  evaluate(instance, [...new Array(instance.size).keys()]).schedule.map((row) => row.changeover);
const read = async (changeover, list = LIST, more = {}) =>
  changeoversOf(await readJobList(list, { changeover, ...more }));

test.each([
  ['a clean matrix', CLEAN],
  ['an empty corner, and blanks on the diagonal', ',Red,White,Blue\nRed,,45,15\nWhite,10,,12.5\nBlue,30,60,\n'],
  ['dashes and crosses', 'From \\ To,Red,White,Blue\nRed,-,45,15\nWhite,10,—,12.5\nBlue,30,60,x\n'],
  ['a title, a margin and a footer', `Week 12,,\n\n${CLEAN.replace(/^(?=.)/gm, ',')}\n,Checked on Monday\n`],
  ['a banner for each axis', ',,To,,\n,,Red,White,Blue\nFrom,Red,0,45,15\n,White,10,0,12.5\n,Blue,30,60,0\n'],
  ['another order and case', 'x,BLUE,red,White\nwhite,12.5,10,0\nRED,15,0,45\nblue,0,30,60\n'],
  [
    'families that no job uses',
    'from,Green,Red,White,Blue,Remark\nGreen,0,?,,-1,old\nRed,,0,45,15,\nWhite,5,10,0,12.5,\nBlue,5,30,60,0,\n',
  ],
  ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
  ['a copy from a spreadsheet', CLEAN.replace('from', '').replaceAll(',', '\t').replaceAll('\n', '\r\n')],
  [
    'aligned text with no corner',
    '       Red  White  Blue\nRed      0     45    15\nWhite   10      0  12.5\nBlue    30     60     0\n',
  ],
  ['the names in the last column', CLEAN.replace(/^(\w+),(.*)$/gm, '$2,$1')],
  ['no cell for the corner', CLEAN.replace('from,', '')],
  [
    'seconds in the title',
    'Changeover times in seconds\nfrom,Red,White,Blue\nRed,0,2700,900\nWhite,600,0,750\nBlue,1800,3600,0\n',
  ],
  ['seconds in each heading', ',Red (s),White (s),Blue (s)\nRed,0,2700,900\nWhite,600,0,750\nBlue,1800,3600,0\n'],
  ['units in the cells', 'from,Red,White,Blue\nRed,0,0:45,15 min\nWhite,10 min,0,750 s\nBlue,0.5 h,1h,0\n'],
  ['pairs', `From,To,Minutes\n${PAIRS}\nRed,White,45\nGreen,Red,3`],
  ['pairs beside other numbers', `From,To,Crew,Cleaning (min)\n${PAIRS.replace(/,([\d.]+)$/gm, ',2,$1')}`],
  ['hours that are no unit', `Changeovers during working hours\n${CLEAN}Dry for 2 hours,,,\n`],
  [
    'a unit in a footer',
    'from;Red;White;Blue\nRed;0;2700;900\nWhite;600;0;750\nBlue;1800;3600;0\nAll times in seconds;;;\n',
  ],
  ['pairs with no header', PAIRS],
  ['pairs with *', 'Set-ups\ntime,to,from\n45,*,*\n30,*,Blue\n12.5,Blue,White\n'],
  [
    'JSON pairs',
    JSON.stringify(
      PAIRS.split('\n')
        .map((line) => line.split(','))
        .map(([from, to, time]) => ({ from, to, time })),
    ),
  ],
  ['a JSON matrix', '{"Red":{"White":45,"Blue":15},"White":{"Red":10,"Blue":12.5},"Blue":{"Red":30,"White":60}}'],
])('%s gives the same changeovers, also as a table to edit', async (_, text) => {
  expect(await read(text)).toEqual([0, 45, 12.5, 30]);
  expect(await read(await readChangeoverTable(text, ['Red', 'White', 'Blue'], {}))).toEqual([0, 45, 12.5, 30]);
});

test.each([
  ['from,to,time\n*,*,5\nRed,Whte,50', 'no job is of "Whte"'],
  [CLEAN.replace('from', 'To \\ From'), 'read from row to column'],
])('a table that may not mean what it says gets a note: %j', async (changeover, words) => {
  expect((await readJobList(LIST, { changeover })).notes).toContainEqual(expect.stringContaining(words));
});

test('a table in which no time repeats is read cell for cell, and its faults are placed', async () => {
  const names = Array.from({ length: 300 }, (_, family) => `F${family}`);
  const timeOf = (from, to) => 1 + 300 * from + to;
  const matrix = [['from', ...names], ...names.map((name, from) => [name, ...names.map((_, to) => timeOf(from, to))])];
  const list = `family,duration,due\n${names.map((name) => `${name},1,9\n`).join('')}`;
  expect(await read(matrix.join('\n'), list)).toEqual(names.map((_, to) => (to > 0 ? timeOf(to - 1, to) : 0)));
  matrix[299][4] = matrix[300][7] = '?';
  await expect(read(matrix.join('\n'), list)).rejects.toMatchObject({
    faults: ['row 300, column "F3"', 'row 301, column "F6"'].map((place) => ({
      message: expect.stringContaining(place),
    })),
  });
});

test('families may be numbers', async () => {
  expect(await read(',1,2\n1,0,2\n2,1,0\n', 'family,p,d\n2,1,9\n1.0,1,9\n2,1,9\n')).toEqual([0, 1, 2]);
});

test.each([
  [CLEAN.replaceAll('Blue', 'Navy'), 'Row 4, column "Family": the family "Blue" is not in the table'],
  [CLEAN.replace('15', ''), 'no changeover from "Red" to "Blue"'],
  [CLEAN.replace('60', '-60'), 'row 4, column "White": a changeover cannot be negative, found "-60"'],
  [CLEAN.replace('60', '6o'), 'row 4, column "White": expected a number, found "6o"'],
  [`${CLEAN}red,0,40,15\n`, 'row 5, column "White": the changeover from "Red" to "white" is given twice'],
  [`from,to,time\n${PAIRS}\nBlue,Red,31`, 'row 8, column "time": the changeover from "Blue" to "Red" is given twice'],
  [`In hours\n${CLEAN.replace('from', 'from (min)')}`, 'several units'],
  [CLEAN.replace('White', 'Whte'), 'nor any other to "white"'],
  ['from,to,crew,cleaning\n*,*,2,30', 'the time could be in "crew" and "cleaning"'],
  ['from,to,time\n*,*,5\nRed,White,50\n,Blue,60', 'row 4, column "from": a time has only one family'],
  [',,From,,\n,,Red,White,Blue\nTo,Red,0,45,15\n,White,10,0,12.5\n,Blue,30,60,0\n', 'Transpose it'],
  ['a,b\n1,2\n', 'no table of times'],
  ['soon', '"soon" is neither a time nor a table'],
  ['-5', 'cannot be negative'],
])('a fault is named: %j', async (changeover, words) => {
  await expect(read(changeover)).rejects.toThrow(words);
});

test('a job whose family is left empty is named as having none', async () => {
  await expect(read(CLEAN, LIST.replace('Blue', ''))).rejects.toThrow(/has no family, so its changeovers/);
});

test('a start that is not in the table, and a list with no column of families, are named', async () => {
  await expect(read(CLEAN, LIST, { startFamily: 'Pink' })).rejects.toThrow('"Pink" is not in the table');
  await expect(read(CLEAN, LIST.replace('Family', 'Colour'))).rejects.toMatchObject({
    setting: { option: 'columns', field: 'family' },
  });
  expect(
    await read(CLEAN, LIST.replace('Family', 'Colour'), { columns: { family: 'colour' }, startFamily: 'blue' }),
  ).toEqual([30, 45, 12.5, 30]);
});

test('bare changeovers take the unit of the durations with a note, and are asked about where that has none', async () => {
  expect((await readJobList(LIST, { changeover: 5 })).notes).toContain(
    'The changeovers have no unit, and were taken as minutes, like the durations.',
  );
  await expect(read('15', DATED)).rejects.toMatchObject({ code: 'ambiguous-unit', input: 'changeover' });
  expect(await read('15 min', DATED)).toEqual([0, 15]);
  expect(await read(`Times (min)\n${CLEAN}`, LIST.replace('(min)', '(h)'))).toEqual([0, 0.75, 12.5 / 60, 0.5]);
});

test('a sheet of the workbook holds them', async () => {
  const sheet = (name, text) => ({
    name,
    rows: text
      .trim()
      .split('\n')
      .map((line) => line.split(',')),
  });
  const workbooks = async () => ({ readSheets: async () => [sheet('Orders', LIST), sheet('Set-ups', CLEAN)] });
  const book = Buffer.from('PK\x03\x04');
  expect(await read('set-ups', book, { workbooks })).toEqual([0, 45, 12.5, 30]);
  expect(await read(book, book, { workbooks })).toEqual([0, 45, 12.5, 30]);
  await expect(read('Times', book, { workbooks })).rejects.toThrow('there is no sheet "Times"');
});

test('own set-ups are read only when named, and a written list reads back with them', async () => {
  const list = 'id,family,duration,due,Setup\nA,x,1,9,2\nB,x,1,9,3\nC,y,1,9,\nD,x,1,9,4\n';
  const plain = await readJobList(list);
  expect([plain.instance.features, plain.suggestions.map(({ setting }) => setting.field ?? setting.option)]).toEqual([
    [],
    ['setup', 'changeover', 'changeover'],
  ]);
  const named = await readJobList(list, { columns: { changeover: 'Setup' } });
  const again = await readJobList(await toText(writeJobList(named, { format: 'csv' })), {
    columns: { changeover: 'changeover' },
  });
  expect([named, again].map(changeoversOf)).toEqual([
    [2, 0, 0, 4],
    [2, 0, 0, 4],
  ]);
});

test('shifts reach as far as the changeovers can push the jobs', async () => {
  const { instance } = await readJobList(DATED, { changeover: '200 h', shifts: 'Mon-Fri 08:00-16:00' });
  expect(timetable(instance, [0, 1]).makespan).toBeLessThanOrEqual(instance.rules.horizon);
});

test('a dated result records its changeovers, reads back, and lists them in a table and a calendar', async () => {
  const list = await readJobList(DATED, { changeover: `(min)\n${CLEAN}`, shifts: 'Mon-Fri 08:00-16:00' });
  const front = await solveSchedule(list.instance, { explain: true });
  const [json, csv, ics] = await Promise.all(
    ['json', 'csv', 'ics'].map((format) => toText(writeResult(front, { format, list }))),
  );
  const { instance, result } = await readAnswer(json, await readJobList(DATED, await readSavedSettings(json)));
  expect([verifyResult(instance, result).valid, result.explanation.changeovers]).toEqual([
    true,
    [{ index: 1, from: 'Red', to: 'White', time: 45 }],
  ]);
  expect(csv).toMatch(/,family,changeover,[^]*\nB,2027-03-09 08:35,.*,White,45,/);
  expect(ics).toMatch(
    /DTSTART:20270308T155000\r\nDTEND:20270308T160000\r\nSUMMARY:Change over from Red to White \(1 of 2\)/,
  );
});

test('a column of weights that nothing asks for is not needed', async () => {
  const list = `family,duration,due,weight\n${Array.from({ length: 40 }, (_, job) => `F${job % 5},${3 + (job % 7)},${4 * job},2`).join('\n')}`;
  const { instance } = await readJobList(list, { changeover: 9 });
  expect((await solveSchedule(instance, { stepLimit: 12 })).points[0].schedule()).toHaveLength(40);
});
