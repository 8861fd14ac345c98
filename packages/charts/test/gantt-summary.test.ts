import { createInstance, schrageOrder, timetable } from '@duefront/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Folding } from '../src/folding';
import { flagsOf } from '../src/gantt-scene';
import { summarise, summariseLane } from '../src/gantt-summary';

const TICKS_A_COLUMN = 4;
const upTo = (count) => Array.from({ length: count }, (_, at) => at);

const anyJob = fc.record({
  release: fc.nat(60),
  duration: fc.integer({ min: 1, max: 9 }),
  due: fc.nat(90),
  deadline: fc.constantFrom(null, 1000),
  pinned: fc.boolean(),
  marked: fc.boolean(),
  moved: fc.boolean(),
  added: fc.boolean(),
});

test('each column of the summary agrees with a count tick by tick', () => {
  const jobLists = fc.array(anyJob, { minLength: 1, maxLength: 12 });
  const agrees = fc.property(jobLists, fc.nat(40), fc.integer({ min: 1, max: 30 }), (jobs, from, count) => {
    const downtime = [{ from: 21, to: 27 }];
    const rows = jobs.map(({ release, duration, due, deadline }) => ({ release, duration, due, deadline }));
    const pins = jobs.flatMap(({ pinned, release }, job) => (pinned ? { id: String(job + 1), start: release } : []));
    const instance = createInstance(rows, { downtime, pause: true, pins });
    const schedule = timetable(instance, schrageOrder(instance));
    const runs = [...schedule.order].map((job, at) => ({
      ...jobs[job],
      start: schedule.start[at],
      end: schedule.end[at],
    }));
    const to = from + count * TICKS_A_COLUMN;
    const first = runs.filter(({ end }) => end < from).length;
    const last = runs.filter(({ start }) => start <= to).length;
    const flags = (name) =>
      flagsOf(
        jobs.length,
        upTo(jobs.length).filter((job) => jobs[job][name]),
      );
    const scene = {
      folding: new Folding(),
      ...{ instance, schedule, first, last, view: { from, to }, plot: { left: 0, right: 2 * count } },
      ...{ highlighted: flags('marked'), moved: flags('moved'), added: flags('added') },
    };
    const summary = { ...summarise(scene), ...summariseLane(scene) };

    const works = (tick) =>
      !downtime.some((gap) => gap.from <= tick && tick < gap.to) &&
      runs.some(({ start, end }) => start <= tick && tick < end);
    for (const column of upTo(count)) {
      const left = from + column * TICKS_A_COLUMN;
      const right = left + TICKS_A_COLUMN;
      // The last column takes the view's end, and the jobs that run past it.
      const isLast = column === count - 1;
      const ending = runs.slice(first, last).filter(({ end }) => left <= end && (isLast || end < right));
      const edge = isLast ? right : right - 1;
      expect(Object.fromEntries(Object.entries(summary).map(([name, values]) => [name, values[column]]))).toMatchObject(
        {
          busy: expect.closeTo(upTo(TICKS_A_COLUMN).filter((at) => works(left + at)).length / TICKS_A_COLUMN, 6),
          greatest: Math.max(...ending.map(({ end, due }) => end - due)),
          waiting: runs.filter(({ release, start }) => release <= edge && edge < start).length,
          highlighted: +ending.some(({ marked }) => marked),
          moved: +ending.some(({ moved }) => moved),
          added: +ending.some(({ added }) => added),
          changeovers: 0,
          deadlines: +ending.some(({ deadline }) => deadline !== null),
          pins: +ending.some(({ pinned }) => pinned),
        },
      );
    }
  });
  fc.assert(agrees);
});
