import { orderBookWithChangeovers } from '@duefront/lab';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyJobs,
  equalJobs,
  everyOutcome,
  pairs,
  replay,
  RULES,
  withChangeovers,
  withRules,
  withWeights,
} from '#support';
import { anyGoalAgrees, check, numRuns, PAIRS } from './agreement';
import { METHODS, search } from './support';

const lists = (most) => fc.oneof({ weight: 3, arbitrary: anyJobs(most) }, { weight: 1, arbitrary: equalJobs(most) });
const cases = (most, rules) => withChangeovers(withWeights(withRules(lists(most), rules)));

describe.each(PAIRS)('with changeovers, %s against %s', (...pair) => {
  test('the front equals the one found by trying every order, under each rule and under any mix', () => {
    for (const rules of [[], ...RULES.map((rule) => (rule === 'pause' ? ['downtime', rule] : [rule])), undefined]) {
      const agrees = fc.property(cases(rules ? 6 : 8, rules), fc.boolean(), (given, turned) =>
        check(given, everyOutcome(given.jobs, given.options), turned ? pair.toReversed() : pair, { front: true }),
      );
      fc.assert(agrees, { numRuns: numRuns / 100 });
    }
  });
});

test.each(METHODS)('%s: any criteria in turn, and any limits, agree with trying every order', (method) => {
  fc.assert(anyGoalAgrees(fc.oneof(cases(7), cases(7, []), cases(7, ['deadline'])), method), { numRuns });
});

test('time windows alone find the front of lateness and makespan', () => {
  const agrees = fc.property(fc.oneof(cases(7), cases(7, []), cases(7, ['deadline', 'after'])), (given) =>
    check(given, everyOutcome(given.jobs, given.options), ['lateness', 'makespan'], { front: true, method: 'branch' }),
  );
  fc.assert(agrees, { numRuns: 2 * numRuns });
});

// From nine jobs on, the jobs nearest to an end are tried alone first.
test('past the reach of exhaustive search, time windows and labels agree', () => {
  const agrees = fc.property(
    fc.oneof(cases(12, []), cases(12, ['deadline', 'after', 'downtime'])),
    ({ jobs, options }) => {
      const [windows, labels] = ['branch', 'labels'].map((method) => search(jobs, { rules: options, method }));
      expect([windows.status, pairs(windows)]).toEqual([labels.status, pairs(labels)]);
    },
  );
  fc.assert(agrees, { numRuns: numRuns / 2 });
});

test.each(METHODS)('%s: a job that is the only quick way between two families is not left out of a bound', (method) => {
  const changeover = [
    { from: '*', to: '*', time: 1000 },
    { from: 'Black', to: 'Rinse', time: 0 },
    { from: 'Rinse', to: 'White', time: 0 },
  ];
  const of = (family, count, due) => Array.from({ length: count }, () => ({ family, duration: 1, due }));
  const jobs = [...of('Black', 5, 5), ...of('White', 5, 11), ...of('Rinse', 1, 99)];
  expect(pairs(search(jobs, { rules: { changeover }, method }))).toEqual([[0, 11]]);
});

test('an order book of 20 jobs has its whole front proved', () => {
  const { jobs, changeover } = orderBookWithChangeovers(20);
  const { status, points } = search(jobs, { rules: { changeover } });
  expect([status, points.length > 1]).toEqual(['optimal', true]);
});

test.each([
  ['lateness', 'maxLateness'],
  ['weighted-tardiness', 'weightedTardiness'],
])('on 200 jobs with precedence, %s keeps improving, repeats exactly, and stays above its bound', (minimize, field) => {
  const book = orderBookWithChangeovers(200);
  const jobs = book.jobs.map((job, index) => ({ ...job, after: index % 20 === 19 ? [`J${index}`] : [] }));
  const run = (steps) => search(jobs, { rules: { changeover: book.changeover }, question: { minimize }, steps });
  const [first, later, again] = [1, 60, 60].map(run);
  expect(later.points[0][field]).toBeLessThan(0.7 * first.points[0][field]);
  expect(later.points[0].order()).toEqual(again.points[0].order());
  expect(later.lowerBounds[0][field]).toBeLessThanOrEqual(later.points[0][field]);
  expect(replay(jobs, book, later.points[0].schedule())).toEqual(pairs(later)[0]);
});

test('where each job is a family of its own, a hidden cheap tour is found', () => {
  const jobs = Array.from({ length: 40 }, (_, job) => ({ id: `J${job}`, duration: 5, due: 0 }));
  const time = (from, to) => (to === (from + 17) % 40 ? 1 : 3 + ((from * 31 + to * 7) % 23));
  const changeover = jobs.flatMap((a, from) =>
    jobs.flatMap((b, to) => (a === b ? [] : { from: a.id, to: b.id, time: time(from, to) })),
  );
  const { points } = search(jobs, { rules: { changeover }, question: { minimize: 'flow-time' }, steps: 100 });
  expect(points[0].schedule().map((row) => row.changeover)).toEqual([0, ...new Array(39).fill(1)]);
});
