import { solveSchedule } from '@duefront/solver';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { readJobList, toText, writeResult } from '../src';
import { failure } from './helpers';

const HEAD = 'id,duration (hours),due';
const JOBS = ['A,2,2027-03-01 12:00', 'B,3,2027-03-02 12:00', 'C,1,'];
const MONDAY = '2027-03-01 08:00';

async function plan(rows, options = {}, written?) {
  const list = await readJobList([HEAD, ...rows].join('\n'), { start: MONDAY, ...options });
  const front = await solveSchedule(list.instance);
  const text = await toText(writeResult(front, { format: 'ics', list, written }));
  const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((part) => {
    const value = (name) => part.getFirstPropertyValue(name)?.toString();
    return Object.fromEntries(
      ['uid', 'summary', 'sequence', 'dtstamp', 'dtstart', 'status'].map((name) => [name, value(name)]),
    );
  });
  const uids = Object.fromEntries(events.filter(({ status }) => !status).map(({ summary, uid }) => [summary, uid]));
  return { events, uids, json: await toText(writeResult(front, { format: 'json', list })) };
}

test('an event keeps its identifier under another start and on other machines, with or without dates', async () => {
  const { uids } = await plan(JOBS);
  expect((await plan(JOBS, { start: '2027-02-20 09:30' })).uids).toEqual(uids);
  expect((await plan(JOBS, { machines: 3 })).uids).toEqual(uids);
});

test('a later calendar has a higher revision and a later stamp, even if its plan starts earlier', async () => {
  const written = Date.UTC(2027, 1, 1);
  const [first] = (await plan(JOBS, {}, written)).events;
  const [second] = (await plan(JOBS, { start: '2027-02-20 09:30' }, written + 1000)).events;
  expect([first.dtstamp, second.dtstamp]).toEqual(['2027-02-01T00:00:00Z', '2027-02-01T00:00:01Z']);
  expect(second.sequence - first.sequence).toBe(1);
  expect(Number((await plan(JOBS)).events[0].sequence)).toBeGreaterThan(0);
  expect((await failure(plan(JOBS, {}, -1))).code).toBe('bad-option');
});

test('with a kept plan, the pieces and changeovers that are gone are cancelled under their old identifiers', async () => {
  const rules = { shifts: 'Mon-Fri 08:00-12:00', pause: true, changeover: '30 min' };
  const first = await plan(JOBS.slice(0, 2), rules);
  const second = await plan(JOBS.slice(0, 2), { keep: first.json, shifts: 'Mon-Fri 08:00-16:00' });
  const cancelled = second.events.filter(({ status }) => status === 'CANCELLED').map(({ uid }) => uid);
  expect(second.uids).toEqual({ A: first.uids.A, B: first.uids['B (1 of 2)'] });
  expect(cancelled).toEqual([first.uids['Change over from A to B'], first.uids['B (2 of 2)']]);
});

test('a line break in any text is a line break in the calendar, and cannot begin a property', async () => {
  const text = `${HEAD},Note\n"A\nB",2,2027-03-01 12:00,"one\r\nEND:VEVENT\ttwo\x1b"`;
  const list = await readJobList(text, { start: MONDAY });
  const calendar = await toText(writeResult(await solveSchedule(list.instance), { format: 'ics', list }));
  const [event] = new ICAL.Component(ICAL.parse(calendar)).getAllSubcomponents('vevent');
  expect(calendar).toContain('SUMMARY:A\\nB\r\n');
  expect(event.getFirstPropertyValue('description')).toContain('Note: one\nEND:VEVENT\ttwo\\x1b');
});
