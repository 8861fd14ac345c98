import { createInstance, evaluate, jobAt, MAX_FAMILIES, selectJobs, timetable } from '@duefront/core';
import { changeoverSpan, withShortestChangeovers } from '@duefront/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, withChangeovers, withRules } from '#support';

const JOBS = [
  { id: 'A', family: 'Red', duration: 2 },
  { id: 'B', family: 'Red', duration: 2 },
  { id: 'C', family: 'White', duration: 2 },
];
const starts = (jobs, options, order = ['A', 'B', 'C']) =>
  evaluate(createInstance(jobs, options), order).schedule.map(({ start }) => start);

test.each([
  ['one time', { changeover: 0.5 }, [0, 2, 4.5]],
  ['a matrix', { changeover: { Red: { White: 3 }, White: { Red: 1 }, Unused: { Red: 9 } } }, [0, 2, 7]],
  ['a time within a family', { changeover: { Red: { Red: 1, White: 3 }, White: { Red: 1 } } }, [0, 3, 8]],
  ['a family at the start', { changeover: 3, startFamily: 'White' }, [3, 5, 10]],
  [
    'a start that no job is of',
    { changeover: { Blue: { '*': 1 }, Red: { White: 3 }, White: { Red: 0 } }, startFamily: 'Blue' },
    [1, 3, 8],
  ],
  ['a pair over *', { changeover: { '*': { '*': 9 }, Red: { White: 3 } } }, [0, 2, 7]],
  ['* to a family over * to *', { changeover: { '*': { '*': 9, White: 4 } } }, [0, 2, 8]],
])('%s gives the starts', (_, options, expected) => {
  expect(starts(JOBS, options)).toEqual(expected);
});

test("a job's own set-up adds to the table, is paid by the first job, and is saved within a family", () => {
  const jobs = JOBS.map((job) => ({ ...job, changeover: 1 }));
  expect(starts(jobs, { changeover: 3 })).toEqual([1, 3, 9]);
  expect(jobAt(createInstance(jobs, { changeover: 0 }), 2)).toMatchObject({ family: 'White', changeover: 1 });
});

test('without the option, families and set-ups are not read, however odd', () => {
  const instance = createInstance(JOBS.map((job) => ({ ...job, family: {}, changeover: -1 })));
  expect([instance.features, evaluate(instance, [0, 1, 2]).schedule[2]]).toEqual([
    [],
    { index: 2, id: 'C', start: 4, end: 6, lateness: null },
  ]);
});

test('a changeover is done before the release, pauses over a break, and is drawn just before its job', () => {
  const jobs = [JOBS[0], { ...JOBS[2], release: 12 }];
  const instance = createInstance(jobs, { changeover: 3, start: 0, downtime: [{ from: 8, to: 11 }] });
  const table = timetable(instance, [0, 1]);
  expect([table.start[1], changeoverSpan(instance, table, 1)]).toEqual([12, { from: 6, to: 12 }]);
});

test.each([
  [{ Red: { White: 3 } }, 'no changeover from "White" to "Red"'],
  [
    { Red: { Blue: 3 }, Blue: { Red: 1 }, '*': { Red: 2 } },
    'Job 3, field "family": the family "White" is not in the table',
  ],
  [{ Red: { White: -3 } }, 'from "Red" to "White" cannot be negative'],
  [{ Red: { '*': 1 }, '*': { White: 2, Red: 2 } }, 'from "Red" to "White" has two times'],
  [[1, 2].map((time) => ({ from: 'Red', to: 'White', time })), 'from "Red" to "White" is given twice'],
  ['15', 'expected a time, found the text "15"'],
])('bad changeovers are named: %j', (changeover, words) => {
  expect(() => createInstance(JOBS, { changeover })).toThrow(words);
});

test('the limit on families holds for a table, and not for one time', () => {
  const jobs = { duration: new Float64Array(MAX_FAMILIES + 1).fill(1) };
  expect(() => createInstance(jobs, { changeover: [] })).toThrow('5001 families');
  expect(createInstance(jobs, { changeover: 1 }).features).toEqual(['changeovers']);
});

test('with shortest paths for changeovers, no job of a part ends later than it does in the whole', () => {
  const holds = fc.property(
    withChangeovers(withRules(anyJobs(7), ['start'])),
    fc.nat(127),
    ({ jobs, options }, mask) => {
      const instance = createInstance(jobs, options);
      const whole = timetable(instance, [...jobs.keys()]);
      const kept = [...jobs.keys()].filter((job) => mask & (1 << job));
      const part = timetable(selectJobs(withShortestChangeovers(instance, false), kept), [...kept.keys()]);
      expect(kept.filter((job, place) => part.end[place] > whole.end[job])).toEqual([]);
    },
  );
  fc.assert(holds, { numRuns: 1000 });
});
