import { createInstance, solutionOf, timetable, timetableOf } from '@duefront/core';
import { distance, distanceToEqualLength } from '@duefront/metric';
import { paretoFront, traceAlgorithmM } from '@duefront/pareto';
import { approximateFront, solveFront, solveSchedule } from '@duefront/solver';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, caseJobs, equalJobs, questions, withChangeovers, withMachines, withRules } from '#support';
import * as say from '../src';

const clock = { time: (time) => String(time), duration: String };
const job = (id, release, duration, due, more = {}) => ({ id, release, duration, due, ...more });
/** Its front is (3, 10) and (0, 12). */
const pair = createInstance([job('Slack', 0, 5, 20), job('Rush', 2, 5, 7)]);
const front = paretoFront(pair);
const point = (maxLateness, makespan, proved = true) => ({ maxLateness, makespan, proved });

describe('a front', () => {
  test('has a headline, a status, and a phrase for each row', () => {
    expect(say.describeFront(front, clock)).toBe(
      '2 best trade-offs for 2 jobs: finishing 2 later cuts the maximum lateness from 3 to 0.',
    );
    expect(say.describeStatus(front, clock)).toMatch(/^Proved: /);
    expect([0, 1].map((row) => say.describeTradeOff(front.points, row, clock))).toEqual([
      'earliest finish',
      'finish 2 later, be 3 less late',
    ]);
    expect(say.describePoint(front, 1, clock)).toBe(
      'Point 2 finishes at 12, and no job is late. It ends 2 after point 1, and is 3 less late: the least lateness possible.',
    );
  });

  test('of plain numbers names their unit, if it is known', () => {
    expect(say.describeTradeOff(front.points, 1, { ...clock, kind: 'numbers', unit: 'hours' })).toBe(
      'finish 2 h later, be 3 h less late',
    );
  });

  test('differences of decimals are exact, and early jobs gain time to spare', () => {
    expect(say.describeTradeOff([point(-0.1, 1000.1), point(-0.3, 1000.3)], 1, clock)).toBe(
      'finish 0.2 later, have 0.2 more to spare',
    );
    expect(say.describeTradeOff([point(2 ** 50, 0), point(2 ** 50 - 1, 1)], 1, clock)).toBe(
      'finish 1 later, be 1 less late',
    );
  });

  test('that was cut short says why, how far off it can be, and that it has no proof', () => {
    const cut = {
      ...front,
      status: 'feasible',
      stoppedBy: 'time-limit',
      gap: 4,
      proof: null,
      points: [point(9, 10), point(4, 12, false)],
    };
    expect(say.describeStatus(cut, clock)).toBe(
      'Not proved exact: the time limit was reached. The least lateness shown is at most 4 above the best possible. 1 of the 2 points is proved. Points may be missing or be beaten, so their numbers may change. No checkable proof was produced.',
    );
    expect(say.describeFront(cut, clock) + say.describePoint(cut, 1, clock)).not.toMatch(/best|possible/);
    expect(say.describeStatus({ ...cut, status: 'unknown', points: [] }, clock)).toContain(
      'A schedule may still exist',
    );
  });

  test('is compared with the plain rule', async () => {
    expect(say.describeDueDateRule(front, clock)).toBe('The plain earliest-due-date rule gives point 1.');
    expect(say.describeDueDateRule(paretoFront(createInstance(caseJobs('dominated.csv'))), clock)).toMatch(
      /finishes just as soon and is 5 less late\.$/,
    );
    const hard = createInstance([job('A', 0, 5, 20), job('B', 2, 5, 7, { deadline: 8 })]);
    expect(say.describeDueDateRule(await solveFront(hard), clock)).toMatch(/miss a hard deadline/);
  });

  test('is compared with a plan', () => {
    expect(say.describePlan({ ...point(0, 12), valid: false }, front, clock)).toMatch(/not valid/);
    expect(say.describePlan({ ...point(0, 12), valid: true }, front, clock)).toMatch(
      /No schedule beats it: it is point 2 of the 2/,
    );
    expect(say.describePlan({ ...point(4, 13), valid: true }, front, clock)).toMatch(
      /point 1 of the front finishes 3 sooner and is 1 less late; point 2 of the front finishes 1 sooner and is 4 less late\.$/,
    );
    expect(say.describePlan({ ...point(-1, 20), valid: true }, { ...front, status: 'feasible' }, clock)).toMatch(
      /not proved/,
    );
  });

  test('has a verdict that keeps valid and proved apart', () => {
    const verdicts = [{ valid: false }, { valid: true, refuted: true }, { valid: true }, { valid: true, proved: true }];
    expect(verdicts.map((verdict) => say.describeVerdict(verdict).split(':')[0])).toEqual([
      'Not valid',
      'Not proved',
      'Valid, not proved',
      'Valid and proved',
    ]);
  });
});

describe('the hint about an overdue job', () => {
  const hint = (jobs, options) =>
    say.describeOverdue(paretoFront(createInstance(jobs, options)), clock, 'Add --avoidable');
  const jobs = caseJobs('input/overdue.csv');

  test('names the job and the remedy', () => {
    expect(hint(jobs)).toMatch(/^Old is at least 100 late in any plan\..* Add --avoidable to count/);
  });

  test('is silent once it is followed, where no job is overdue, and for tails', () => {
    expect(hint(jobs, { avoidable: true })).toBeUndefined();
    expect(hint([job('A', 0, 5, 5), job('B', 0, 5, 5)])).toBeUndefined();
    expect(hint([job('A', 0, 5, -30), job('B', 1, 5, 0)])).toBeUndefined();
  });
});

describe('reasons', () => {
  const conflict = async (jobs, question, options) =>
    say.describeConflict(await solveSchedule(createInstance(jobs, options), question), clock);

  test('an overloaded window, and the least lateness that can be had', async () => {
    expect(
      await conflict([job('One', 0, 5, 8), job('Two', 0, 5, 8), job('Far', 50, 5, 99)], { maxLateness: 0 }),
    ).toEqual([
      'One and Two need 10 between 0 and 8, which is 2 more than there is.',
      'The least lateness that can be had is 2.',
    ]);
  });

  test('a chain of blocked starts', async () => {
    expect(await conflict([job('Slack', 0, 5, 11), job('Rush', 2, 5, 7)], { maxLateness: 0 })).toEqual([
      'Rush needs 5 between 2 and 7, so no job can start after -3 and before 2.',
      'Slack and Rush need 10 between 0 and 11, and do not fit around the start times ruled out above.',
      'The least lateness that can be had is 1.',
    ]);
  });

  test('downtime, and jobs that go by numbers', async () => {
    const [reason] = await conflict(
      [job(1, 0, 5, 12), job(2, 0, 5, 12)],
      { maxLateness: 0 },
      { downtime: [{ from: 3, to: 7 }], pause: true },
    );
    expect(reason).toBe('Jobs 1 and 2 need 10 between 0 and 12, when the machine is available for only 8.');
  });

  test('a schedule, its limit and its waits', async () => {
    const best = await solveSchedule(pair, { explain: true });
    expect(say.describeSchedule(pair, timetable(pair, best.points[0].order()), clock)).toBe(
      'No job is late; Rush comes closest, and is just on time. The machine waits on purpose once, for 2.',
    );
    expect(say.describeExplanation(best, clock)).toEqual([
      'No schedule has a maximum lateness below 0. At -1, the next step down, the jobs do not fit:',
      'Rush needs 5 between 2 and 6, which is 1 more than there is.',
      'From 0 to 2 the machine waits for Rush. Slack is ready, but if it went first, Rush would be 3 late.',
    ]);
    expect(say.describeWait(pair, best.explanation.waits[0], clock, { maxLateness: 3 })).toMatch(/could go first/);
  });
});

test("the metric's numbers are explained", async () => {
  const unequal = createInstance([job('Slack', 0, 9, 20), job('Rush', 3, 5, 7)]);
  expect(say.describeDistance(distance(pair, unequal), clock)).toMatch(
    /^The lists are 5 apart \(1 from the releases and 4 from the durations\)/,
  );
  expect(say.describeNearest(distanceToEqualLength(unequal), clock)).toMatch(/median duration, 5, .* by 4 in all/);
  expect(say.describeApproximation(await approximateFront(unequal), clock)).toMatch(/within 4 of one of these/);
  expect(say.describeApproximation(await approximateFront(pair), clock)).toMatch(/exact front/);
  const cut = { ...front, status: 'feasible', stoppedBy: 'aborted', distance: 4, gap: 2 };
  expect(say.describeApproximation(cut, clock)).toMatch(/no guarantee/);
});

test('the trace reads as a lesson', () => {
  let bound = null;
  const lines = [...traceAlgorithmM(pair)].map((step) => {
    if (step.type === 'bound') bound = step.latenessBelow;
    return say.describeStep(pair, step, clock, { bound });
  });
  expect(lines.join('\n')).toMatchInlineSnapshot(`
    "Start with no bound on lateness, y = ∞. Schrage's rule alone builds the first schedule: whenever the machine is free, it starts the released job that is due first.
    Position 1 goes to Slack: of the released jobs it is due first. It runs from 0 to 5, 15 early.
    Position 2 goes to Rush: of the released jobs it is due first. It runs from 5 to 10, 3 late.
    All jobs are placed. Schedule 1 joins Φ with Lmax = 3 and Cmax = 10. No schedule ends sooner.
    Tighten the bound to y = 3: every job's lateness must now be below that. CHECK keeps the barriers found so far, and resumes at position 2, the first that breaks the new bound.
    CRISIS: Rush has a lateness of 3, which is not below y = 3. It can only end sooner if an earlier job that is due later gives way.
    Pull(Rush) is Slack (due 20), the last job before it that is due later. The restricted set is Rush alone, and must go first: position 1 gets a barrier at its release, 2, and scheduling resumes there.
    Position 1 goes to Rush, after the machine has waited for its barrier: of the released jobs it is due first. It runs from 2 to 7, just on time.
    Position 2 goes to Slack: of the released jobs it is due first. It runs from 7 to 12, 8 early.
    All jobs are placed. Schedule 2 joins Φ with Lmax = 0 and Cmax = 12. No schedule with lateness below y = 3 ends sooner.
    Tighten the bound to y = 0: every job's lateness must now be below that. CHECK keeps the barriers found so far, and resumes at position 1, the first that breaks the new bound.
    CRISIS: Rush has a lateness of 0, which is not below y = 0. It can only end sooner if an earlier job that is due later gives way.
    Rush has no Pull: no job before it is due later, so none can give way. No schedule has lateness below y = 0, and Φ is complete."
  `);
});

describe('on any instance', () => {
  const expectSentences = (texts) => {
    for (const text of texts.flat().filter((text) => text !== undefined)) {
      expect(text).toMatch(/^[A-Z\d].*[.:]$/);
      expect(text).not.toMatch(/undefined|null|NaN|Infinity| {2}| [,.]/);
    }
  };

  test.each([
    ['one machine', withRules(fc.oneof(anyJobs(), equalJobs()))],
    ['machines', withMachines(withRules(fc.oneof(anyJobs(6), equalJobs(6))))],
    ['machines with changeovers', withMachines(withChangeovers(withRules(anyJobs(5))))],
  ])('every answer on %s is told in whole sentences', async (_, lists) => {
    const told = fc.asyncProperty(
      lists,
      fc.option(questions),
      fc.option(fc.integer({ min: 1, max: 4 }), { nil: undefined }),
      async ({ jobs, options }, question, stepLimit) => {
        const instance = createInstance(jobs, options);
        const answer = await (question
          ? solveSchedule(instance, { ...question, stepLimit, explain: true })
          : solveFront(instance, { stepLimit }));
        const { describeFront, describeStatus, describeDueDateRule, describeConflict, describeExplanation } = say;
        expectSentences(
          [describeFront, describeStatus, describeDueDateRule, describeConflict, describeExplanation].map((tell) =>
            tell(answer, clock),
          ),
        );
        expectSentences([say.describeOverdue(answer, clock, 'Do this')]);
        expectSentences(
          answer.points.map((point, index) => [
            say.describePoint(answer, index, clock),
            say.describeSchedule(instance, timetableOf(instance, solutionOf(point)), clock),
          ]),
        );
        expect(describeConflict(answer, clock).length > 0).toBe(answer.status === 'infeasible');
        expect(describeStatus(answer, clock).startsWith('Proved')).toBe(
          ['optimal', 'infeasible'].includes(answer.status),
        );
      },
    );
    await fc.assert(told, { numRuns: 400 });
  });

  test('CHECK resumes at the position of the crisis that follows', () => {
    const told = fc.property(equalJobs(), (jobs) => {
      const instance = createInstance(jobs);
      const steps = [...traceAlgorithmM(instance)];
      const lines = steps.map((step) => say.describeStep(instance, step, clock));
      expectSentences(lines);
      steps.forEach((step, place) => {
        if (step.type === 'bound' && place > 0)
          expect(lines[place]).toContain(`position ${steps[place + 1].position + 1},`);
      });
    });
    fc.assert(told);
  });
});

test('avoidable lateness never passes an overdue job off as on time', () => {
  const instance = createInstance([job('Old', 0, 2, -5), job('New', 0, 2, 9)], { avoidable: true });
  const solved = paretoFront(instance);
  expect(say.describeFront(solved, clock)).toContain(
    'only avoidable lateness: Old, due -5, is at least 7 late in any plan.',
  );
  expect(say.describeSchedule(instance, timetable(instance, solved.points[0].order()), clock)).toMatch(
    /^Beyond what no plan can avoid, no job is late/,
  );
});

test('a conflict says when a limit was rounded, and under which limit the least lateness holds', async () => {
  const instance = createInstance([job('Slack', 0, 10, 50), job('Rush', 5, 10, 15)]);
  const sentences = say.describeConflict(await solveSchedule(instance, { maxLateness: 0, finishBy: 24 }), clock);
  expect(sentences.slice(-2)).toEqual([
    'Every time here is a multiple of 5, so the limit was rounded down to one.',
    'The least lateness that can be had by 24 is 5.',
  ]);
});
