import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { duefront, lines, scratch } from './support';

const file = scratch();
for (const name of ['week-1.csv', 'week-2.csv', 'week-10.csv', 'week-(3).csv', 'week-(4).csv', 'other.csv'])
  file(name, 'duration,due\n1,2\n');

test.concurrent.each([
  ['week-?.csv', ['week-1.csv', 'week-2.csv']],
  ['week-1*.csv', ['week-1.csv', 'week-10.csv']],
  ['week-(?).csv', ['week-(3).csv', 'week-(4).csv']],
])('%s is expanded without a shell', async (pattern, names) => {
  const { code, stdout } = await duefront(['front', file(pattern)]);
  expect([code, lines(stdout).map((line) => basename(JSON.parse(line).file))]).toEqual([0, names]);
});

test('a pattern that matches nothing is a missing file', async () => {
  const { code, stderr } = await duefront(['front', file('month-*.csv')]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/month-\*\.csv.*no such file/)]);
});
