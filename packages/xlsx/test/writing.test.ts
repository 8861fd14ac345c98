import { readJobList, toText, writeJobList } from '@duefront/io';
import { solveSchedule } from '@duefront/solver';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { essence } from '../../io/test/helpers';
import * as xlsx from '../src';

const workbooks = async () => xlsx;
const planOf = async (list) => xlsx.writeResultWorkbook(await solveSchedule(list.instance), { list });

async function column(bytes, sheet, heading) {
  const [headings, ...rows] = (await xlsx.readSheets(bytes)).find(({ name }) => name === sheet).rows;
  return rows.map((cells) => cells[headings.indexOf(heading)]);
}

describe('a job that is due at the end of a day', () => {
  const JOBS = `id,release,duration,due,deadline,machine
A,2027-03-18 00:00,1h,2027-03-18,2027-03-20,Saw
B,2027-03-18 08:00,1h,2027-03-19 12:00,,Saw`;
  const DUES = ['2027-03-18', new Date('2027-03-19T12:00Z')];

  test.each([undefined, 'Europe/Berlin'])(
    'shows that day on each sheet of a plan, in the zone %s',
    async (timeZone) => {
      const plan = await planOf(await readJobList(JOBS, { machines: 'Saw,Mill', avoidable: true, timeZone }));
      expect(await column(plan, 'Schedule', 'due')).toEqual(DUES);
      expect(await column(plan, 'Saw', 'due')).toEqual(DUES);
      expect(await column(plan, 'Schedule', 'deadline')).toEqual(['2027-03-20', '']);
      expect((await column(plan, 'Schedule', 'start'))[0]).toEqual(new Date('2027-03-18T00:00Z'));
    },
  );

  test.each([
    [{}, '2027-03-18', '2027-03-18'],
    [{}, '2027-03-19 00:00', '2027-03-18'],
    [{ timeZone: 'Europe/Berlin' }, '2027-03-18', '2027-03-18T24:00:00+01:00'],
    [{ dueTime: '15:00' }, '2027-03-19 00:00', '2027-03-18 24:00'],
  ])('with %j, %s is %s in a job list, and reads back', async (options, due, shown) => {
    const list = await readJobList(JOBS.replace('1h,2027-03-18', `1h,${due}`), options);
    const bytes = await xlsx.writeJobListWorkbook(list);
    expect((await column(bytes, 'Jobs', 'due'))[0]).toBe(shown);
    expect(essence(await readJobList(bytes, { workbooks, ...options }))).toEqual(essence(list));
  });
});

describe('carried numbers', () => {
  const CELLS = ['1.234', '1,5', '-1.234,5', '1,234', '1.5', '12', '007', '1.2.3'];
  const listOf = (separator, duration) =>
    readJobList(
      [['id', 'duration', 'due', 'Count'], ...CELLS.map((cell, at) => [`J${at}`, duration, 10 * at, `"${cell}"`])]
        .map((cells) => cells.join(separator))
        .join('\n'),
      { machines: 'Saw,Mill' },
    );

  test.each([
    [';', '0,5', [1234, 1.5, -1234.5, 1.234, '1.5', 12, '007', '1.2.3']],
    [',', '0.5', [1.234, '1,5', '-1.234,5', '1,234', 1.5, 12, '007', '1.2.3']],
    [';', '1', ['1.234', '1,5', '-1.234,5', '1,234', 1.5, 12, '007', '1.2.3']],
  ])('between %j and beside %s, they mean in a workbook what they meant', async (separator, duration, values) => {
    const list = await listOf(separator, duration);
    const plan = await planOf(list);
    const sorted = (cells) => cells.map((cell) => JSON.stringify(cell)).sort();
    const onMachines = [...(await column(plan, 'Saw', 'Count')), ...(await column(plan, 'Mill', 'Count'))];
    expect(await column(await xlsx.writeJobListWorkbook(list), 'Jobs', 'Count')).toEqual(values);
    expect(sorted(await column(plan, 'Schedule', 'Count'))).toEqual(sorted(values));
    expect(sorted(onMachines.filter((cell) => cell !== ''))).toEqual(sorted(values));
  });

  test('in JSON and CSV they stay text, as typed', async () => {
    const list = await listOf(';', '0,5');
    const { jobs } = JSON.parse(await toText(writeJobList(list, { format: 'json' })));
    expect(jobs.map((job) => job.Count)).toEqual(CELLS);
    expect(await toText(writeJobList(list, { format: 'csv' }))).toMatch(/,1\.234\n.*,"1,5"\n/);
  });
});

test('every sheet prints one page wide, with its headings on each page', async () => {
  const list = await readJobList('id,duration,due\nA,1,2', { start: 1 });
  for (const bytes of [await planOf(list), await xlsx.writeJobListWorkbook(list)]) {
    const parts = unzipSync(bytes);
    const sheets = Object.keys(parts).filter((path) => /worksheets\/sheet\d+\.xml$/.test(path));
    for (const path of sheets) expect(strFromU8(parts[path])).toMatch(/fitToPage="1".*fitToWidth="1" fitToHeight="0"/s);
    expect(strFromU8(parts['xl/workbook.xml']).match(/Print_Titles/g)).toHaveLength(sheets.length);
  }
});

test('a long text, or one of several lines, wraps in a narrow column', async () => {
  for (const [note, wraps] of [
    ['short', false],
    ['one\ntwo', true],
    ['word '.repeat(20), true],
  ]) {
    const list = await readJobList(`id,duration,due,Note\nA,1,2,"${note}"`);
    const parts = unzipSync(await xlsx.writeJobListWorkbook(list));
    const widths = strFromU8(parts['xl/worksheets/sheet1.xml'])
      .match(/(?<= width=")\d+/g)
      .map(Number);
    expect(Math.max(...widths)).toBeLessThanOrEqual(40);
    expect(strFromU8(parts['xl/styles.xml']).includes('wrapText')).toBe(wraps);
    expect(strFromU8(parts['xl/worksheets/sheet1.xml']).includes('customHeight')).toBe(wraps);
  }
});
