import { createClock, datedSchedule, readJobList } from '@duefront/io';
import { solveSchedule } from '@duefront/solver';
import { expect, test } from 'vitest';
import { failure, notesOf, read } from './helpers';

const at = (time) => new Date(`2027-03-${time}Z`);
const JOBS = [
  { id: 'Cut', duration: '3h', due: at('15T16:00'), after: [] },
  { id: 'Weld', duration: '2h', due: null, after: ['Cut'] },
];

test.each([
  ['an array', JOBS],
  ['"jobs"', { jobs: JOBS }],
  ['columns', { id: ['Cut', 'Weld'], duration: ['3h', '2h'], due: [at('15T16:00'), null] }],
  ['a table', { headings: ['id', 'duration', 'due'], rows: JOBS.map(({ id, duration, due }) => [id, duration, due]) }],
])('jobs and their dates are read from %s', async (_, source) => {
  expect(await read(source, { start: at('15T08:00') })).toEqual([
    ['Cut', '2027-03-15T08:00:00Z', 180, '2027-03-15T16:00:00Z'],
    ['Weld', '2027-03-15T08:00:00Z', 120, null],
  ]);
});

test('dates that go in come out as the same instants, under the shifts of a zone', async () => {
  const { instance } = await readJobList(JOBS, {
    start: at('15T06:00'),
    downtime: [{ from: at('15T08:00'), to: at('15T09:00') }],
    shifts: 'Mon-Fri 08:00-16:00',
    timeZone: 'Europe/Berlin',
    pause: true,
  });
  const { parseTime } = await createClock(instance);
  const [cut, weld] = await datedSchedule(await solveSchedule(instance, { finishBy: parseTime(at('15T13:00')) }));
  expect(cut).toMatchObject({ start: at('15T07:00'), end: at('15T11:00'), due: at('15T16:00'), lateness: -300 });
  expect(cut.pieces[1]).toEqual({ start: at('15T09:00'), end: at('15T11:00') });
  expect(weld).toMatchObject({ id: 'Weld', release: at('15T06:00'), end: at('15T13:00'), due: null });
});

test('a list with no zone gives its wall-clock times as UTC, and one with no dates is refused', async () => {
  const scheduleOf = async (source) => datedSchedule(await solveSchedule((await readJobList(source)).instance));
  expect((await scheduleOf('r,p,d\n2027-03-15 08:00,1h,'))[0].end).toEqual(at('15T09:00'));
  expect((await failure(scheduleOf([{ duration: 1, due: 2 }]))).code).toBe('cannot-write');
});

test.each([
  { unit: 'hours', duration: [2], due: [3] },
  { unit: 'h', orders: [{ duration: 2, due: 3 }] },
  { jobs: { unit: 'Hours', duration: [2], due: [3] } },
])('the unit in %j counts', async (value) => {
  for (const source of [value, JSON.stringify(value)])
    expect((await readJobList(source)).instance.axis).toEqual({ unit: 'hours' });
});

test("a zone beside columns counts, another program's unit gets a note, and a job's own is a column", async () => {
  const dated = { timeZone: 'Asia/Tokyo', release: ['2027-03-15'], duration: ['1h'], due: [null] };
  expect((await readJobList(dated)).instance.axis.timeZone).toBe('Asia/Tokyo');
  expect(await notesOf('{"unit":"kg","duration":[2],"due":[3]}')).toContain('unit "kg"');
  expect((await readJobList('{"unit":"hours","duration":2,"due":3}')).instance.axis).toEqual({});
});
