import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance } from '@duefront/core';
import { algorithmM, check, crisis, paretoFront, solveAuxiliary, traceAlgorithmM } from '@duefront/pareto';
import { caseJobs, equalJobs, exhaustiveFront, pairs } from '#support';

const load = (name) => createInstance(caseJobs(name));

test('the auxiliary problem has the least makespan strictly below its bound', () => {
  const agrees = fc.property(equalJobs(6), fc.integer({ min: -4, max: 30 }), (jobs, halves) => {
    const latenessBelow = halves / 2;
    const expected = exhaustiveFront(jobs).find(([late]) => (late ?? -Infinity) < latenessBelow);
    expect(solveAuxiliary(createInstance(jobs), { latenessBelow })?.makespan).toBe(expected?.[1]);
  });
  fc.assert(agrees, { numRuns: 500 });
});

test('Lemma 1: CHECK from a looser bound gives the schedule of a cold start', () => {
  const holds = fc.property(equalJobs(14), fc.nat(40), fc.nat(12), (jobs, loose, less) => {
    const instance = createInstance(jobs);
    const previous = solveAuxiliary(instance, { latenessBelow: loose });
    fc.pre(previous !== null);
    const tight = { latenessBelow: loose - less };
    expect(check(previous, tight)?.schedule()).toEqual(solveAuxiliary(instance, tight)?.schedule());
  });
  fc.assert(holds, { numRuns: 500 });
});

test('CHECK refuses to loosen a bound', () => {
  const previous = solveAuxiliary(load('dominated.csv'), { latenessBelow: 0 });
  expect(() => check(previous, { latenessBelow: 1 })).toThrow(/only tighten/);
});

test('CRISIS finds Pull and the restricted set, or fails', () => {
  const instance = createInstance({ release: [0, 2, 1], duration: 5, due: [50, 8, 11] });
  expect(crisis(instance, [0, 1, 2], 2)).toEqual({ pull: 0, restricted: [1, 2], barrier: 1 });
  expect(crisis(instance, [1, 2], 1)).toBeNull();
  expect(() => crisis(instance, [1, 2], 2)).toThrow(/no job at position 2/);
});

test('the warm start gives the same Φ with fewer placements', () => {
  const [warm, cold] = [true, false].map((warmStart) => algorithmM(load('eleven-points.csv'), { warmStart }));
  expect(pairs({ points: warm.phi })).toEqual(pairs({ points: cold.phi }));
  expect(warm.placements).toBeLessThan(cold.placements);
});

test('replaying the trace rebuilds each schedule of Φ', () => {
  const agrees = fc.property(equalJobs(10), (jobs) => {
    const instance = createInstance(jobs);
    const { phi, front, placements, crises } = algorithmM(instance);
    const steps = [...traceAlgorithmM(instance)];
    const order = [];
    const built = [];
    for (const step of steps) {
      if (step.type === 'bound') order.length = step.kept;
      if (step.type === 'place') expect(order.push(step.job)).toBe(step.position + 1);
      if (step.type === 'pull') {
        const expected = { pull: step.job, restricted: step.restricted, barrier: step.barrier };
        expect(crisis(instance, order, order.length - 1)).toEqual(expected);
        order.length = step.position;
      }
      if (step.type === 'schedule') built.push([step.maxLateness, step.makespan, [...order]]);
    }
    expect(built).toEqual(phi.map((point) => [point.maxLateness, point.makespan, [...point.order()]]));
    expect(steps.filter(({ type }) => type === 'place')).toHaveLength(placements);
    expect(steps.filter(({ type }) => type === 'crisis')).toHaveLength(crises);
    expect(pairs(front)).toEqual(pairs(paretoFront(instance)));
  });
  fc.assert(agrees, { numRuns: 300 });
});

describe('errata', () => {
  test.each([
    ['eight-points.csv', 6, 8],
    ['eleven-points.csv', 8, 11],
  ])('Theorem 1: %s has %i jobs and %i points, more than n + 1', (name, jobs, points) => {
    expect(caseJobs(name)).toHaveLength(jobs);
    expect(exhaustiveFront(caseJobs(name))).toHaveLength(points);
    expect(pairs(algorithmM(load(name)).front)).toEqual(exhaustiveFront(caseJobs(name)));
  });

  test('what holds instead: the front lies in a lateness window shorter than p', () => {
    const holds = fc.property(equalJobs(20), (jobs) => {
      const { points } = paretoFront(createInstance(jobs));
      expect(points[0].maxLateness - points.at(-1).maxLateness).toBeLessThan(Math.max(jobs[0].duration, 1));
    });
    fc.assert(holds, { numRuns: 300 });
  });

  test("Lemma 2: a job's second crisis does not end the run", () => {
    const crises = [...traceAlgorithmM(load('eight-points.csv'))].filter(({ type }) => type === 'crisis');
    const most = Math.max(...crises.map(({ job }) => crises.filter((other) => other.job === job).length));
    expect(most).toBeGreaterThan(2);
  });

  test('Φ can hold a dominated schedule', () => {
    const { phi, front } = algorithmM(load('dominated.csv'));
    expect(phi.map(({ maxLateness, makespan, proved }) => [maxLateness, makespan, proved])).toEqual([
      [1, 21, false],
      [-4, 21, true],
    ]);
    expect(pairs(front)).toEqual([[-4, 21]]);
  });

  test('the first of Φ has the least makespan and the last the least lateness, not the other way round', () => {
    const { phi } = algorithmM(load('eight-points.csv'));
    expect(pairs({ points: [phi[0], phi.at(-1)] })).toEqual([
      [258, 1416],
      [120, 1840],
    ]);
  });

  test("Lemma 1 as printed: CHECK gives the tighter bound's schedule, not the looser one's", () => {
    const loose = solveAuxiliary(load('eight-points.csv'), { latenessBelow: Infinity });
    expect([loose.maxLateness, check(loose, { latenessBelow: loose.maxLateness }).maxLateness]).toEqual([258, 248]);
  });

  test('the machine is free from the earliest release, not from 0', () => {
    expect(pairs(algorithmM(createInstance([{ release: -15, duration: 10, due: 0 }])).front)).toEqual([[-5, -5]]);
  });
});

describe('what the methods refuse', () => {
  test('unequal lengths, naming two jobs and the alternatives', () => {
    expect(() => paretoFront(load('pinedo-3-2-5.csv'))).toThrow(/"J1" takes 4 and "J2" takes 2.*"search"/);
  });

  test('rules that Algorithm M cannot honour, before the first step of a trace', () => {
    const instance = createInstance([{ duration: 1, due: 1, deadline: 5 }], { downtime: [{ from: 1, to: 2 }] });
    expect(() => traceAlgorithmM(instance)).toThrow(/cannot honour hard deadlines or downtime/);
    expect(() => paretoFront(instance, { method: 'm' })).toThrow(/cannot honour/);
    expect(() => paretoFront(instance, { method: 'fast' })).toThrow(/Choose among "auto"/);
  });

  test.each(['sweep', 'm'])('but not an empty list, which has no points under %s', (method) => {
    expect(paretoFront(createInstance([]), { method })).toMatchObject({ status: 'optimal', points: [] });
  });
});
