import { createInstance } from '@duefront/core';
import { createSearchEngine } from '@duefront/search';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyJobs,
  bestOf,
  everyOutcome,
  FIELDS,
  outcomeOf,
  releasedAtOnce,
  RULES,
  valuesAt,
  withRules,
  withWeights,
} from '#support';

const NAMES = Object.keys(FIELDS);
/** `RUNS=3000` tries ten times as many cases. */
const numRuns = Number(process.env.RUNS ?? 300);
const lists = (most) =>
  fc.oneof({ weight: 3, arbitrary: anyJobs(most) }, { weight: 1, arbitrary: releasedAtOnce(anyJobs(most)) });

/** Compares the engine with exhaustive search after every step: its schedules, what it calls proved, and its bounds. */
function check({ jobs, options }, outcomes, names, { front, limits = {}, method }) {
  const [minimize, ...thenBy] = names;
  const question = front ? { criteria: names, limits } : { minimize, thenBy, limits };
  const engine = createSearchEngine(createInstance(jobs, options), { question, method });
  const allowed = outcomes.filter((values) => Object.entries(limits).every(([name, limit]) => values[name] <= limit));
  const truth = bestOf(allowed, names, { front });
  for (let done = false; !done;) {
    done = engine.step();
    const { points, lowerBounds = [] } = engine.front();
    for (const point of points) {
      const values = outcomeOf(jobs, options, point.schedule());
      const shown = NAMES.filter((name) => FIELDS[name] in point);
      expect(valuesAt(point, shown)).toEqual(shown.map((name) => values[name] + 0));
      for (const [name, limit] of Object.entries(limits)) expect(values[name]).toBeLessThanOrEqual(limit);
      if (point.proved && front) expect(truth).toContainEqual(valuesAt(point, names));
    }
    const isBounded = (values) =>
      lowerBounds.some((bound) => NAMES.every((name) => valuesAt(bound, [name])[0] <= values[name]));
    if (lowerBounds.length > 0) expect(allowed.find((values) => !isBounded(values))).toBeUndefined();
  }
  const { points, status } = engine.front();
  expect(points.map((point) => valuesAt(point, names))).toEqual(truth);
  expect(status).toBe(truth.length > 0 ? 'optimal' : 'infeasible');
}

const PAIRS = NAMES.flatMap((first, place) => NAMES.slice(place + 1).map((second) => [first, second]));

describe.each(PAIRS)('%s against %s', (...pair) => {
  test('the front equals the one found by trying every order, under each rule and under any mix', () => {
    for (const rules of [[], ...RULES.map((rule) => (rule === 'pause' ? ['downtime', rule] : [rule])), undefined]) {
      const agrees = fc.property(withWeights(withRules(lists(rules ? 6 : 8), rules)), fc.boolean(), (given, turned) =>
        check(given, everyOutcome(given.jobs, given.options), turned ? pair.toReversed() : pair, { front: true }),
      );
      fc.assert(agrees, { numRuns: numRuns / 75 });
    }
  });
});

test.each(['auto', 'branch', 'labels'])(
  '%s: any criteria in turn, and any limits, agree with trying every order',
  (method) => {
    const names = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 });
    const limited = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.nat(1000), fc.nat(3)), { maxLength: 2 });
    const cases = withWeights(
      fc.oneof(withRules(lists(7)), withRules(lists(7), []), withRules(lists(7), ['deadline'])),
    );
    const agrees = fc.property(cases, names, limited, fc.boolean(), (given, chosen, draws, front) => {
      const outcomes = everyOutcome(given.jobs, given.options);
      // Limits are values that some order has, or a little less, so that they bind.
      const limits = Object.fromEntries(
        draws.map(([name, pick, less]) => [
          name,
          Math.max(-99, (outcomes[pick % outcomes.length]?.[name] ?? 5) - less / 2),
        ]),
      );
      const implied = { lateness: ['lateness', 'makespan'], makespan: ['makespan', 'lateness'] }[chosen.join()];
      check(given, outcomes, implied ?? chosen, { front: front && chosen.length === 2, limits, method });
    });
    fc.assert(agrees, { numRuns });
  },
);
