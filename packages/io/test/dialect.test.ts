import { solveSchedule } from '@duefront/solver';
import { verifyPlan } from '@duefront/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excelDialect, readAnswer, readJobList, toText, writeJobList, writeResult, writeTable } from '../src';
import { essence, jobLists } from './helpers';

const forExcel = async (text) => {
  const list = await readJobList(text);
  return toText(writeJobList(list, { format: 'csv', dialect: excelDialect(list) }));
};

test.each([
  ['id;duration;due;Menge\nTür;1,5;4;1.234', 'id;release;duration;due;Menge\nTür;0;1,5;4;1.234'],
  ['id;duration;due\nA;1.5;4', 'id;release;duration;due\nA;0;1.5;4'],
  ['id,duration,due\nA,1.125,4', 'id,release,duration,due\nA,0,1.125,4'],
  ['id,duration,due\nA,"1,5",4', 'id;release;duration;due\nA;0;1,5;4'],
  ['id|duration|due\n"A|B"|1,5|-4,5', 'id|release|duration|due\n"A|B"|0|1,5|-4,5'],
])('for Excel, %j gets a byte-order mark and keeps its marks', async (input, output) => {
  expect(await forExcel(input)).toBe(`\ufeff${output}\n`);
});

test('semicolons imply decimal commas where the list has no decimals of its own', async () => {
  const list = await readJobList('id;release;duration (h);due\nA;13.03.2026 08:30;1;13.03.2026 09:00');
  const plan = writeResult(await solveSchedule(list.instance), { format: 'csv', list, dialect: excelDialect(list) });
  expect(await toText(plan)).toContain('A;2026-03-13 08:30;2026-03-13 09:30;0,5;');
});

const DIALECTS = [',', ';', '\t', '|'].flatMap((separator) =>
  ['point', 'comma'].map((decimal) => ({ bom: true, separator, decimal })),
);

test('a job list reads back the same in every dialect', async () => {
  const same = fc.asyncProperty(jobLists, fc.constantFrom(...DIALECTS), async (list, dialect) => {
    const { timeZone: zone } = list.instance.axis;
    const bytes = new TextEncoder().encode(await toText(writeJobList(list, { format: 'csv', dialect })));
    const again = await readJobList(bytes, { timeZone: zone?.includes('/') ? zone : undefined });
    expect(essence(again)).toEqual(essence(list));
  });
  await fc.assert(same, { numRuns: 300 });
});

test.each(DIALECTS)('a plan whose numbers all have three decimals is checked and kept in %j', async (dialect) => {
  const jobs = 'id,release,duration,due\nA,1.125,1.002,9\nB,1.125,2.004,2';
  const rules = { downtime: [{ from: 2.001, to: 3.003 }], pause: true };
  const list = await readJobList(jobs, rules);
  const front = await solveSchedule(list.instance);
  const [plain, plan] = await Promise.all(
    [undefined, dialect].map((dialect) => toText(writeResult(front, { format: 'csv', list, dialect }))),
  );
  const { instance, rows, notes } = await readAnswer(plan, list);
  expect([verifyPlan(instance, rows).problems, notes]).toEqual([[], []]);
  const kept = async (keep) => (await readJobList(jobs, { ...rules, keep })).instance.rules.kept;
  expect(await kept(plan)).toEqual(await kept(plain));
});

test('TSV keeps its tabs, and an unknown separator is refused', async () => {
  const table = { headings: ['a', 'b'], rows: [[0.5, '0.5']] };
  const write = (format, dialect) => toText(writeTable(table, { format, dialect }));
  expect(await write('tsv', { separator: ';', decimal: 'comma' })).toBe('a\tb\n0,5\t0.5\n');
  await expect(write('csv', { separator: '"' })).rejects.toMatchObject({ code: 'bad-option' });
});
