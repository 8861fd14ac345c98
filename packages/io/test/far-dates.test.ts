import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadZone } from '../src/time/zone';
import { notesOf, refusal } from './helpers';

const jobs = (...years) =>
  `id,release,duration,due\n${years.map((year, job) => `J${job + 1},${year}-03-08 08:00,1h,${year}-03-09\n`).join('')}`;

test('the release that lies decades from the others is named, be it early or late', async () => {
  expect(await notesOf(jobs(2027, 3027, 2027))).toMatch(
    /^The plan spans 1000 years, because of .*3027-03-08.*Check its year/,
  );
  expect(await notesOf(jobs(2027, 1927, 2027))).toMatch(/^The plan spans 100 years, because of .*1927-03-08/);
  expect(await notesOf(jobs(2027, 2037))).not.toContain('spans');
});

test('shifts that would be too many are blamed on that release', async () => {
  const error = await refusal(jobs(2027, 9999), { shifts: 'Mon-Fri 08:00-16:00', timeZone: 'Europe/Berlin' });
  expect(error).toMatchObject({
    code: 'too-many-shifts',
    place: { row: 3 },
    message: expect.stringContaining('9999-03-08'),
  });
});

test.each(['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe', 'Africa/Casablanca'])(
  'the offsets of %s are those of Intl, in any century',
  async (timeZone) => {
    const zone = await loadZone(timeZone);
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const offset = (time) => {
      const [, sign, hours = 0, minutes = 0] = /GMT(?:([+-])(\d\d):(\d\d))?/.exec(format.format(time));
      return (sign === '-' ? -1 : 1) * (hours * 60 + +minutes) * 60e6;
    };
    const years = fc.oneof(fc.integer({ min: 1990, max: 2130 }), fc.integer({ min: 2130, max: 9998 }));
    const property = fc.property(fc.noBias(years), (year) => {
      for (let time = Date.UTC(year, 0, 1, 3); time < Date.UTC(year + 1, 0, 1); time += 23 * 3600e3)
        if (zone.offsetAt(time * 1000) !== offset(time)) throw new Error(new Date(time).toISOString());
    });
    expect(() => fc.assert(property, { numRuns: 20 })).not.toThrow();
  },
);
