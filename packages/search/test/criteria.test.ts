import fc from 'fast-check';
import { describe, test } from 'vitest';
import { anyJobs, everyOutcome, releasedAtOnce, RULES, withRules, withWeights } from '#support';
import { anyGoalAgrees, check, numRuns, PAIRS } from './agreement';

const lists = (most) =>
  fc.oneof({ weight: 3, arbitrary: anyJobs(most) }, { weight: 1, arbitrary: releasedAtOnce(anyJobs(most)) });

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
    const cases = withWeights(
      fc.oneof(withRules(lists(7)), withRules(lists(7), []), withRules(lists(7), ['deadline'])),
    );
    fc.assert(anyGoalAgrees(cases, method), { numRuns });
  },
);
