import { tsvParseRows } from 'd3-dsv';
import { expect, test } from 'vitest';
import { columnsOf } from '../src/jobs/columns';
import { stepped } from '../src/jobs/cursor';
import { fitted } from '../src/project/block';
import { rowsNamed } from '../src/project/find';
import { jobOfRow, rowOfJob } from '../src/project/project';
import { openFile } from '../src/worker/open';
import { kindOfPaste, type Target } from '../src/worker/pasted';

const TARGETS: Target[] = ['page', 'times', 'names', 'unused'];
const kindsOf = (text: string): Promise<string[]> => Promise.all(TARGETS.map((into) => kindOfPaste(text, into)));

const LETTERS = [
  'Hi Tom,\n\nCould you move the brackets to Friday, please?\nThe customer called, and is in no hurry.\n\nThanks,\nAnn',
  'Hello Tom, how are you\nOrder 12 is due on 15 March, not 18 March.\nWe need 20, maybe 30.\nBest regards,\nAnn',
  'From:\tAnn Lee\nSent:\t15 March 2027 09:12\nSubject:\tJob 12\n\nHi Tom,\nthe job is due on Friday.\nThanks,\nAnn',
  'Hi Tom\nplease move the brackets to Friday\nthanks\nAnn',
  'Hi Tom,\nSee below.\nThanks,\nAnn',
  '汤姆你好，\n请把订单12改到星期五。\n谢谢，\n安',
  'Hallo Tom,\r\nder Auftrag ist morgen fällig; die Dauer ist unklar.\r\nViele Grüße,\r\nAnn',
];

test.for(LETTERS)('an e-mail is neither a list nor cells, wherever it is pasted: %#', async (text) => {
  expect(await kindsOf(text)).toEqual(['other', 'other', 'other', 'other']);
});

test.for(LETTERS)('nor does it open as a file: %#', async (text) => {
  expect((await openFile(new File([text], 'mail.txt'))).refusal?.faults[0].code).toBe('no-jobs');
});

test.for([
  'Job\tDuration\tDue\nA\t4\t12\n',
  'Orders for week 12\t\t\n\t\t\nJob\tDuration\tDue\nA\t4\t12\nB\t4\t5\n',
  'Orders of 15/03/2027\nJob,Duration (8h days),Due\nA,4,12\n',
  'Plan\t\t\nWhat\tTakes\tPromised\nA\t4\t15 Mar 2027\nB\t2\t16 Mar 2027\n',
  'Job\tDuration\tDue\tRemark\nA\t4\t12\tCall the customer first, please.\n',
  'Job,Duration,Due,Remark\nA,4,12,Call the customer before it starts.\n',
  '[{"id":"A","duration":4,"due":12},\n{"id":"B","duration":4,"due":5}]',
])('cells with headings are a list, with or without a title: %j', async (text) => {
  expect(await kindsOf(text)).toEqual(['list', 'list', 'list', 'list']);
});

test.for<[string, Target]>([
  ['A\t4\t12\nB\t4\t5\n', 'names'],
  ['A\tHartley Seeds\tRed\t4\nB\tOld Mill\tBlue\t5\n', 'names'],
  ['A\tRed\nB\tBlue\n', 'names'],
  ['0\t4\t12\n1\t4\t5\n', 'times'],
  ['3\n4\n5\n', 'times'],
  ['1,5\n2,5\n', 'times'],
  ['Mon 15 Mar 2027\nTue 16 Mar 2027\n', 'times'],
  ['2 hours 30 minutes\n1 hour 5 minutes\n', 'times'],
  ['Shaft roughing\nBracket 12\nBracket 13\n', 'names'],
  ['Hi Vis vest\nHello Kitty mugs\nBracket 13\n', 'names'],
  ['Smith, Ann\nLee, Tom\n', 'unused'],
  ['Call the customer before it starts.\nUse the new tool for this.\n', 'unused'],
])('cells without headings fill the table: %j', async ([text, into]) => {
  expect(await kindOfPaste(text, into)).toBe('cells');
});

test('an address is no list, though its lines have numbers between spaces', async () => {
  const address = 'Ann Lee\nAcme Ltd\n12 High Street\nTel 0123 456 789\nFax 0123 456 780';
  expect(await kindOfPaste(address, 'page')).toBe('other');
  expect(await kindOfPaste('Job Takes Promised\nA 4 12\nB 4 5', 'page')).toBe('list');
});

test.for<[string, string[][]]>([
  [
    'Due\tCustomer\n3\tAcme\n4\tBolt',
    [
      ['3', 'Acme'],
      ['4', 'Bolt'],
    ],
  ],
  ['Week 12\t\n\t\nDue\tCustomer\n3\tAcme', [['3', 'Acme']]],
  ['Week 12\nDue\n3\n4', [['3'], ['4']]],
  ['Due\tCustomer\tDuration', []],
])("some of the table's columns refill it, without their headings and title: %j", async ([text, cells]) => {
  const headings = ['Due', 'Customer', 'Duration'];
  expect(await kindOfPaste(text, 'times', headings)).toBe('cells');
  expect(fitted(tsvParseRows(text), headings)).toEqual(cells);
});

test("on the page, only whole rows without a header are the table's cells", async () => {
  const texts = ['A\t4\t12\n', 'A\t4\t12\nB\t4\t5\n', 'Job\tDuration\tDue\nA\t4\t12\n', 'A\t0\t4\t12\n'];
  const kinds = texts.map((text) => kindOfPaste(text, 'page', ['Job', 'Duration', 'Due']));
  expect(await Promise.all(kinds)).toEqual(['cells', 'cells', 'list', 'list']);
});

test('words without punctuation do not go into a column of times', async () => {
  expect(await kindOfPaste('Hi Tom\nplease move the brackets\nAnn', 'times')).toBe('other');
});

test('a block fits without its empty end, its repeated heading, and the time column that the table has joined', () => {
  const headings = ['Job', 'Due date', 'Hours'];
  expect(fitted([['A', '5', '4', '', '']], headings)).toHaveLength(1);
  expect(fitted([['Hours'], ['4']], ['Hours'])).toEqual([['4']]);
  expect(fitted([['A', '15/03/2027', '14:00', '4']], headings)).toEqual([['A', '15/03/2027 14:00', '4']]);
  expect(fitted([['A', '15/03/2027', '1:30']], headings)).toEqual([['A', '15/03/2027', '1:30']]);
  expect(fitted([['A', '5', '4', 'more']], headings)).toBeUndefined();
});

test('columns keep the order of the file, and one that is used shows however far right it is', () => {
  const headings = Array.from({ length: 60 }, (_, column) => `c${column}`);
  const columns = columnsOf({ headings, rows: [] }, { id: 2, due: 0, duration: 55 });
  expect(columns.map(({ index }) => index)).toEqual([...Array(40).keys(), 55]);
});

test('a key that confirms the end of a row never stays on that cell', () => {
  const after = (row: number, place: number, step: [number, number], wraps = true): number[] => {
    const cursor = stepped({ row, place }, step, { rows: 3, columns: 4 }, wraps);
    return [cursor.row, cursor.place];
  };
  expect([after(2, 3, [1, 0]), after(2, 3, [0, 1]), after(0, 3, [0, 1]), after(2, 1, [1, 0])]).toEqual([
    [3, 0],
    [3, 0],
    [1, 0],
    [3, 1],
  ]);
  expect([after(0, 3, [1, 0]), after(2, 3, [0, 1], false), after(0, 0, [Infinity, 0], false)]).toEqual([
    [1, 3],
    [2, 3],
    [2, 0],
  ]);
});

test('a search puts the exact name first, and minds neither case nor accents', () => {
  const rows = [
    ['J10', 1],
    ['Façade', 2],
    ['j1', 3],
  ];
  expect(['J1', 'facade', '3', ' '].map((text) => rowsNamed(rows, 0, text))).toEqual([[2, 0], [1], [], []]);
  expect(rowsNamed(rows, undefined, '3')).toEqual([2]);
  expect([0, 1, 2].map((job) => jobOfRow(rowOfJob(job, [0, 2]), [0, 2]))).toEqual([0, 1, 2]);
  expect(jobOfRow(2, [0, 2])).toBeUndefined();
});
