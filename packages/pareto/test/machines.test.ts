import { createInstance, evaluate, solutionOf } from '@duefront/core';
import { generate } from '@duefront/lab';
import { algorithmM, paretoFront, paretoSchedule, solveAuxiliary, traceAlgorithmM } from '@duefront/pareto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  answerFrom,
  bestOf,
  equalJobs,
  everyShopOutcome,
  pairs,
  questions,
  shopOutcomeOf,
  withMachines,
  withRules,
} from '#support';

const numRuns = Number(process.env.RUNS ?? 300);
const NAMES = ['lateness', 'makespan'];
const asPair = ([lateness, makespan]) => [lateness === -Infinity ? null : lateness, makespan];
const trueFront = ({ jobs, options }) => bestOf(everyShopOutcome(jobs, options), NAMES, { front: true }).map(asPair);
const replayed = ({ jobs, options }, { points }) =>
  points
    .map((point) => shopOutcomeOf(jobs, options, point.schedule()))
    .map((values) => asPair(NAMES.map((name) => values[name] + 0)));

describe.each([
  ['m', ['start', 'avoidable']],
  ['sweep', ['deadline', 'start', 'downtime', 'pause', 'avoidable', 'pin']],
])('on identical machines the method %s', (method, rules) => {
  const cases = fc.subarray(rules).chain((on) => withMachines(withRules(equalJobs(5), on), []));

  test('gives the front of exhaustive search, with schedules that reach it', () => {
    const agrees = fc.property(cases, (given) => {
      const front = paretoFront(createInstance(given.jobs, given.options), { method });
      const truth = trueFront(given);
      expect([pairs(front), replayed(given, front)]).toEqual([truth, truth]);
      expect(front.status).toBe(truth.length > 0 ? 'optimal' : 'infeasible');
    });
    fc.assert(agrees, { numRuns: 2 * numRuns });
  });

  test('answers any question, or blames jobs that cannot meet it alone', () => {
    const agrees = fc.property(cases, questions, (given, question) => {
      const { conflict, ...front } = paretoSchedule(createInstance(given.jobs, given.options), { method, ...question });
      expect(pairs(front)).toEqual(answerFrom(trueFront(given), question));
      if (!conflict) return;
      const jobs = conflict.indexes.map((index) => given.jobs[index]);
      expect(answerFrom(trueFront({ ...given, jobs }), question)).toEqual([]);
    });
    fc.assert(agrees, { numRuns });
  });
});

test.each(['uniform', 'windows', 'mixed', 'rush', 'plateau', 'bursts', 'nested'])(
  'the sweep equals Algorithm M on longer lists of the family %s',
  (family) => {
    for (let seed = 1; seed <= numRuns / 3; seed++) {
      const [machines, duration] = [2 + (seed % 7), 2 + (seed % 13)];
      const jobs = {
        ...generate(family, 10 + ((seed * 37) % 150), { seed, duration }),
        duration: machines * duration + (seed % 3) - 1,
      };
      const instance = createInstance(jobs, { machines });
      const front = paretoFront(instance);
      expect([front.method, pairs(front)]).toEqual(['sweep', pairs(algorithmM(instance).front)]);
      expect(pairs({ points: front.points.map((point) => evaluate(instance, solutionOf(point))) })).toEqual(
        pairs(front),
      );
    }
  },
);

describe('two machines and two urgent jobs that arrive a moment too late', () => {
  const jobs = [0, 0, 1, 2].map((release, index) => ({ release, duration: 10, due: index < 2 ? 99 : release + 10 }));
  const instance = createInstance(jobs, { machines: ['Left', 'Right'] });

  test('have a point for each machine that waits', () => {
    expect(pairs(paretoFront(instance, { method: 'm' }))).toEqual([
      [9, 20],
      [8, 21],
      [0, 22],
    ]);
    expect(
      solveAuxiliary(instance, { latenessBelow: 1 })
        .schedule()
        .map(({ machine, start }) => `${machine} ${start}`),
    ).toEqual(['Left 1', 'Right 2', 'Left 11', 'Right 12']);
  });

  test('are traced with position k on machine k mod 2', () => {
    const placed = [...traceAlgorithmM(instance)].filter(({ type }) => type === 'place');
    expect(placed.map(({ machine }) => machine)).toEqual(placed.map(({ position }) => ['Left', 'Right'][position % 2]));
  });

  test('have no proof to check', () => {
    expect(paretoFront(instance, { proof: true })).toMatchObject({ status: 'optimal', proof: null });
  });
});

test.each([
  ['machines that differ', {}, [{ name: 'A', speed: 2 }, 'B']],
  ['tied to machines', { machine: 'A' }, ['A', 'B']],
  ['precedence across machines', { after: [1] }, ['A', 'B']],
])('the methods for equal lengths refuse %s', (words, fields, machines) => {
  const instance = createInstance([{ duration: 2 }, { duration: 2, ...fields }], { machines });
  for (const method of ['m', 'sweep']) expect(() => paretoFront(instance, { method })).toThrow(words);
});
