import { readFileSync } from 'node:fs';
import { jobAt, toResult } from '@duefront/core';
import { readAnswer, readJobList, readSavedSettings, toText, writeJobList, writeResult } from '@duefront/io';
import { solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { expect, test } from 'vitest';
import { thrown } from '#support';

const list = (heading, ...cells) =>
  `id;duration;due;${heading}\n${cells.map((cell, row) => `J${row};2;3;${cell}\n`).join('')}`;
const weightsIn = ({ instance }) => Array.from({ length: instance.size }, (_, job) => jobAt(instance, job).weight);
const weighted = { weighted: true };

test.each(['weight', 'W', 'Penalty', 'Weight (w)'])(
  'the column %s needs no naming, and an empty cell is 1',
  async (heading) => {
    expect(weightsIn(await readJobList(list(heading, '2,5', '', '0', 'n/a'), weighted))).toEqual([2.5, 1, 0, 1]);
  },
);

test('unless weights are asked for, any cells will do, the column is passed on, and a note says what would use it', async () => {
  const read = await readJobList(list('Weight', 'heavy', '-3'));
  expect([read.instance.features, read.others[0].cells, read.notes]).toEqual([
    [],
    ['heavy', '-3'],
    [expect.stringContaining('weighted criteria')],
  ]);
  expect(toResult(await solveSchedule(read.instance)).version).toBe(1);
  expect((await thrown(() => solveSchedule(read.instance, { minimize: 'weighted-tardiness' }))).code).toBe(
    'weights-not-read',
  );
});

test('a weight in kilograms is no weight, unless it is named', async () => {
  const source = list('Weight (kg)', '40', '7');
  const { notes, instance } = await readJobList(source, weighted);
  expect([instance.features, notes]).toEqual([[], [expect.stringMatching(/all jobs count alike. If "Weight \(kg\)"/)]]);
  expect(weightsIn(await readJobList(source, { columns: { weight: 'Weight (kg)' } }))).toEqual([40, 7]);
});

test('priorities get their weights by word or by rank, in any case, and stay in the list', async () => {
  const words = await readJobList(list('Priority', 'HIGH', ' normal ', '', 'Très bas'), {
    weights: 'High=5, Normal=2;tres bas=0,5,',
  });
  expect([weightsIn(words), words.others[0].heading]).toEqual([[5, 2, 1, 0.5], 'Priority']);
  expect(weightsIn(await readJobList(list('Prio', '1', '02', '2.0'), { weights: '1=10,2=1' }))).toEqual([10, 1, 1]);
  expect(
    weightsIn(await readJobList(list('Class', 'A', 'B'), { weights: 'A=3,B=1', columns: { weight: 'class' } })),
  ).toEqual([3, 1]);
});

test.each([
  ['ambiguous-priority', list('Priority', '1', '2'), weighted, /1 may be the top or the bottom/],
  ['ambiguous-column', list('weight;penalty', '1;2'), weighted, /"weight" and "penalty"/],
  ['ambiguous-column', list('Priority;Urgency', 'a;b'), { weights: 'a=1' }, /"Priority" and "Urgency"/],
  ['missing-column', list('Colour', 'red'), { weights: 'a=1' }, /no priority was found/],
  [
    'unknown-priority',
    list('Priority', 'High', 'Hihg'),
    { weights: 'High=5' },
    /Row 3, column "Priority": the priority "Hihg"/,
  ],
  ['negative-weight', list('weight', '1', '-2'), weighted, /Row 3, column "weight"/],
  ['negative-weight', list('Priority', 'Low'), { weights: 'Low=-1' }, /"Low=-1"/],
  ['not-a-number', list('Priority', 'High'), { columns: { weight: 'Priority' } }, /Row 2.*give each priority a weight/],
  ['not-a-number', list('weight', '3 h'), weighted, /expected a weight, found "3 h"/],
  ['ambiguous-decimal', list('weight', '1,500'), weighted, /Row 2, column "weight"/],
  ['too-large', list('weight', '1e15', '1e15'), weighted, /Column "weight"/],
  ['bad-option', list('Priority', 'High'), { weights: 'High' }, /WORD=NUMBER/],
  ['bad-option', list('Priority', 'High'), { weights: 'High=1,high=2' }, /"high" has two/],
])('%s: %j', async (code, source, options, message) => {
  expect(await thrown(() => readJobList(source, options))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each(['csv', 'json'])('a list that is written as %s reads back with its weights', async (format) => {
  const read = await readJobList(list('Priority', 'High', 'Low'), { weights: 'High=2.5,Low=0' });
  expect(weightsIn(await readJobList(await toText(writeJobList(read, { format })), weighted))).toEqual([2.5, 0]);
});

const HOURS = 'id,duration (h),due (h),Priority\nA,3,3,High\nB,1,2,Low\nC,1.5,3,Low\n';

test('a result keeps its meaning in another unit: lengths are converted, and counts are not', async () => {
  const options = { weights: 'High=2.5,Low=1' };
  const [hours, minutes] = [
    await readJobList(HOURS, options),
    await readJobList(HOURS, { ...options, unit: 'minutes' }),
  ];
  const question = { criteria: ['weighted-late-jobs', 'weighted-tardiness'], limits: { tardiness: 4.5 } };
  const saved = toResult(await solveFront(hours.instance, question), { schedules: true });
  const { instance, result } = await readAnswer(JSON.stringify({ ...saved, status: 'feasible', gap: 1 }), minutes);
  expect([result.gap, result.request.limits, verifyResult(instance, result).valid]).toEqual([
    1,
    { tardiness: 270 },
    true,
  ]);
});

test('a stored result of other criteria opens, is valid, and is written again as it was', async () => {
  const stored = readFileSync(new URL('fixtures/result-2-criteria.json', import.meta.url), 'utf8');
  const settings = await readSavedSettings(stored);
  expect(settings).toEqual({ weights: 'High=2.5,Low=1', weighted: true });
  const read = await readJobList(HOURS, settings);
  const { instance, result } = await readAnswer(stored, read);
  expect(verifyResult(instance, result)).toMatchObject({ valid: true, proved: false, refuted: false });
  const front = await solveFront(instance, { criteria: result.request.criteria, limits: result.request.limits });
  const written = JSON.parse(await toText(writeResult(front, { format: 'json', list: read, schedules: true })));
  expect(written).toMatchObject(JSON.parse(stored));
});
