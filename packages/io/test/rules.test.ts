import { jobAt, timetable, toTime } from '@duefront/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { messageOf } from '../../../apps/cli/src/error-message';
import { createClock, readJobList } from '../src';
import { notesOf, refusal } from './helpers';

// 2 March 2026 is a Monday.
const job = (release = '2026-03-02 00:00', duration = '1h') =>
  `id,release,duration,due\nA,${release},${duration},2027-01-01`;

async function breaks(source, options) {
  const { instance } = await readJobList(source, options);
  const { json } = await createClock(instance);
  const { from, to } = instance.rules.calendar;
  return Array.from(from, (_, k) => [from[k], to[k]].map((ticks) => json(toTime(instance, ticks))));
}

afterEach(() => void vi.useRealTimers());

describe('predecessors', () => {
  const after = async (ids, cell) => {
    const rows = [...ids.map((id) => [id, 1, 1, '']), ['Z', 1, 1, cell]];
    return jobAt((await readJobList({ headings: ['id', 'p', 'd', 'after'], rows })).instance, ids.length).after;
  };

  test.each(['A;B', 'A, B', 'A B', 'A; B;', '["A","B"]', "['A', 'B']"])('%s', async (cell) => {
    expect(await after(['A', 'B'], cell)).toEqual(['A', 'B']);
  });

  test('an id is not split at its own spaces or commas', async () => {
    expect(await after(['Cut 1', 'Weld, fine'], 'Cut 1; Weld, fine')).toEqual(['Cut 1', 'Weld, fine']);
    expect(await after(['1', '2'], '2.0')).toEqual(['2']);
    expect(await after(['A'], 'NA')).toEqual([]);
  });

  test.each([
    ['A,1,1,\nB,1,1,X', 'unknown-id', 4, '"X"'],
    ['A,1,1,\nA,1,1,\nB,1,1,A', 'repeated-id', 5, '"A"'],
    ['A,1,1,B\nB,1,1,A', 'cycle', 3, '"A" after "B"'],
  ])('%j is refused at its row', async (rows, code, row, names) => {
    const error = await refusal(`id,p,d,Depends on\n\n${rows}`);
    expect(error).toMatchObject({
      code,
      place: { row, column: 'Depends on' },
      message: expect.stringContaining(names),
    });
  });
});

describe('start', () => {
  test('"now" is recorded as a time', async () => {
    vi.useFakeTimers({ now: new Date('2026-03-02T07:00:00.4Z'), toFake: ['Date'] });
    const { settings } = await readJobList(job(), { start: 'now', timeZone: 'Asia/Tokyo' });
    expect(settings).toEqual({ start: '2026-03-02T16:00:01+09:00', timeZone: 'Asia/Tokyo' });
    expect((await refusal('p,d\n1,2', { start: 'now' })).setting?.option).toBe('start');
  });

  test("it is read with the list's conventions, and must be of its kind", async () => {
    expect((await readJobList(job('13/03/2026'), { start: '1/4/2026' })).settings.start).toBe('2026-04-01T00:00:00');
    expect((await refusal(job(), { start: '5' })).message).toMatch(/^The start: expected a date/);
  });
});

describe('downtime', () => {
  test('a day in "to" is included, and the settings give the same instance again', async () => {
    const options = {
      downtime: 'Reason;Start;End\nService;2026-03-03;2026-03-04\nAudit;2026-03-06 08:00;2026-03-06 09:20',
    };
    expect(await breaks(job(), options)).toEqual([
      ['2026-03-03T00:00:00', '2026-03-05T00:00:00'],
      ['2026-03-06T08:00:00', '2026-03-06T09:20:00'],
    ]);
    const list = await readJobList(job(), {
      ...options,
      unit: 'hours',
      shifts: '6-22',
      pause: true,
      start: '2026-03-02 07:10',
    });
    expect((await readJobList(job(), JSON.parse(JSON.stringify(list.settings)))).instance).toEqual(list.instance);
  });

  test('numbers follow their headings, and an empty table is no downtime', async () => {
    expect(await breaks('p_min,d_min\n5,9', { downtime: 'from (h),to (h)\n1,1.5' })).toEqual([[60, 90]]);
    expect(await breaks('p,d\n5,9', { downtime: '1,2\n4,6' })).toHaveLength(2);
    for (const downtime of ['from,to\n', '[]', []]) expect(await breaks('p,d\n5,9', { downtime })).toEqual([]);
  });

  test.each([
    ['from,to\n2026-03-04,2026-03-01', 'backwards-downtime'],
    ['from,to\n2026-03-04,', 'not-a-date'],
    ['from,to\n1,2', 'mixed-times'],
    ['from,to\n2026-03-04T00:00Z,2026-03-05T00:00Z', 'needs-time-zone'],
    ['when,why\nx,y', 'missing-column'],
  ])('%j is refused, as a fault of the downtime', async (downtime, code) => {
    expect(await refusal(job(), { downtime })).toMatchObject({ code, message: expect.stringMatching(/^The downtime/) });
  });
});

describe('shifts', () => {
  test.each([
    'Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00',
    'weekdays 8am – 12pm, 1pm to 5pm, Saturday: 0800-1200',
    'Mo-Sa 8-12\nMon,Tue,Wed-Fri 13-17',
  ])('%j', async (shifts) => {
    expect((await breaks(job('2026-03-06 09:00'), { shifts })).slice(0, 3)).toEqual([
      ['2026-03-06T12:00:00', '2026-03-06T13:00:00'],
      ['2026-03-06T17:00:00', '2026-03-07T08:00:00'],
      ['2026-03-07T12:00:00', '2026-03-09T08:00:00'],
    ]);
  });

  test('a night shift crosses midnight, the end of the week and the clock change', async () => {
    const options = { shifts: 'Sat-Sun 22:00-06:00; Mon 06:00-07:00', timeZone: 'Europe/Berlin' };
    expect((await breaks(job('2026-03-28 23:00'), options)).slice(0, 2)).toEqual([
      ['2026-03-29T06:00:00+02:00', '2026-03-29T22:00:00+02:00'],
      ['2026-03-30T07:00:00+02:00', '2026-04-04T22:00:00+02:00'],
    ]);
  });

  test('shifts around the clock leave no breaks', async () => {
    expect(await breaks(job(undefined, '30 days'), { shifts: '06:00-18:00,18:00-06:00' })).toEqual([]);
  });

  test('daily shifts work with times of day', async () => {
    expect((await breaks('r,p,d\n9:00,1h,16:00', { shifts: '8-12,13-17' }))[0]).toEqual(['12:00:00', '13:00:00']);
    expect((await refusal('r,p,d\n9:00,1h,16:00', { shifts: 'Mon 8-12' })).code).toBe('shifts-need-dates');
    expect((await refusal('p,d\n1,2', { shifts: '8-12' })).code).toBe('shifts-need-dates');
  });

  test.each(['', 'Mon-Fri', 'Mon; Tue 8-9', 'Funday 8-9', 'Mon 8:61-9', 'Mon 25-26', 'Mon 8'])(
    '%j is refused',
    async (shifts) => {
      expect((await refusal(job(), { shifts })).code).toBe('bad-shifts');
    },
  );

  test('a job longer than every shift is named, unless it may pause', async () => {
    const shifts = 'Mon-Fri 08:00-12:00,13:00-17:00';
    expect(messageOf(await refusal(job(undefined, '241 min'), { shifts }))).toMatch(/"A" takes longer .* 4 h.*--pause/);
    expect(await notesOf(job(undefined, '241 min'), { shifts, pause: true })).toBe('');
    expect(await notesOf(job(undefined, '240 min'), { shifts })).toBe('');
  });

  test('shifts without end are refused', async () => {
    expect((await refusal(`${job()}\nB,9000-01-01,1h,`, { shifts: '8-9' })).code).toBe('too-many-shifts');
  });

  test('in any order, every job runs inside the shifts and outside the downtime', async () => {
    const hour = fc.integer({ min: 0, max: 23 });
    const cases = fc.record({
      pattern: fc.array(fc.tuple(fc.nat(6), hour, fc.integer({ min: 1, max: 12 })), { minLength: 1, maxLength: 4 }),
      jobs: fc.array(fc.tuple(fc.nat(100), fc.nat(12), fc.nat(99)), { minLength: 1, maxLength: 14, size: 'max' }),
      down: fc.tuple(fc.nat(400), fc.nat(900)),
      pause: fc.boolean(),
      timeZone: fc.constantFrom('UTC', 'Europe/Berlin', 'America/New_York'),
    });
    const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
    const at = (hours) => new Date(Date.UTC(2026, 2, 2, hours)).toISOString();
    const holds = fc.asyncProperty(cases, async ({ pattern, jobs, down, pause, timeZone }) => {
      const shifts = pattern.map(([day, from, length]) => `${days[day]} ${from}-${(from + length) % 24}`).join(';');
      const longest = pause ? 12 : Math.max(...pattern.map(([, , length]) => length));
      const rows = jobs.map(([release, duration]) => [at(release), Math.min(duration, longest), '', 'J']);
      const downtime = [{ from: at(down[0]), to: at(down[0] + down[1]) }];
      const { instance } = await readJobList(
        { headings: ['r', 'p', 'd', 'id'], rows },
        { shifts, downtime, pause, timeZone, unit: 'hours' },
      );
      const { wall, json } = await createClock(instance);
      // The twin: an hour is open if the wall clock says so. An hour that is shown twice belongs to the earlier.
      const isOpen = (time) => {
        const ofWeek = (wall(time) / 36e5 + 72) % 168;
        const instant = Date.parse(json(time));
        const isDown = instant >= Date.parse(downtime[0].from) && instant < Date.parse(downtime[0].to);
        return !isDown && pattern.some(([day, from, length]) => (ofWeek - day * 24 - from + 168) % 168 < length);
      };
      const table = timetable(
        instance,
        [...jobs.keys()].sort((a, b) => jobs[a][2] - jobs[b][2]),
      );
      expect(table.makespan).toBeLessThanOrEqual(instance.rules.calendar.from.at(-1));
      table.order.forEach((index, position) => {
        const [start, end] = [table.start, table.end].map((column) => toTime(instance, column[position]));
        const open = Array.from({ length: end - start }, (_, step) => isOpen(start + step)).filter(Boolean).length;
        expect([open, pause ? open : end - start]).toEqual([rows[index][1], rows[index][1]]);
      });
    });
    await fc.assert(holds, { numRuns: 300 });
  });
});
