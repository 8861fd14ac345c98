// The little that the page works out for itself must agree with the packages.
import { createInstance, solutionOf, timetable, toTime } from '@duefront/core';
import { limitsOf, timetableOf } from '@duefront/core/internal';
import { algorithmM, paretoFront, paretoSchedule, traceAlgorithmM } from '@duefront/pareto';
import { generate } from '@duefront/lab';
import { solveFront, solveSchedule } from '@duefront/solver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pan, zoom } from '../src/chart/span';
import { pointFor } from '../src/state/limits';
import { replay } from '../src/trace/replay';
import { withPoint } from '../src/worker/merge';
import { checkProof } from '../src/worker/proof';

const instances = fc
  .tuple(fc.constantFrom('rush', 'plateau', 'mixed', 'bursts'), fc.integer({ min: 2, max: 14 }), fc.nat(10_000))
  .map(([family, jobs, seed]) => createInstance(generate(family, jobs, { seed, duration: 10 })));

test('limits pick the point that the solver gives for the same question', () => {
  const limit = (min: number, max: number) => fc.option(fc.integer({ min, max }), { nil: undefined, freq: 3 });
  const agrees = fc.property(instances, limit(-2, 12), limit(-2, 30), (instance, late, finish) => {
    fc.pre(late !== undefined || finish !== undefined);
    const front = paretoFront(instance);
    const { points } = front;
    const question = {
      maxLateness: late === undefined ? undefined : points.at(-1)!.maxLateness! + late,
      finishBy: finish === undefined ? undefined : points[0].makespan + finish,
    };
    expect(points[pointFor(front, limitsOf(question))]?.makespan).toBe(
      paretoSchedule(instance, question).points[0]?.makespan,
    );
  });
  fc.assert(agrees, { numRuns: 300 });
});

test("replaying the trace rebuilds each of Algorithm M's schedules, and ends on its front", () => {
  const agrees = fc.property(instances, (instance) => {
    const steps = [...traceAlgorithmM(instance)];
    const { phi, crises } = replay(instance, steps, steps.length - 1);
    const { front, phi: expected } = algorithmM(instance);
    phi.forEach(({ step, makespan }, place) => {
      const { schedule } = replay(instance, steps, step);
      expect(schedule.order).toEqual(expected[place].order());
      expect(schedule.end).toEqual(timetable(instance, schedule.order).end);
      expect(toTime(instance, schedule.end.at(-1)!)).toBe(makespan);
    });
    const kept = phi.filter(({ dominated }) => !dominated);
    expect(kept.map(({ maxLateness }) => maxLateness)).toEqual(front.points.map(({ maxLateness }) => maxLateness));
    expect(crises).toBe(steps.filter(({ type }) => type === 'pull' || type === 'fail').length);
  });
  fc.assert(agrees);
});

test('on several machines, replaying the trace gives each job the machine and the times of its schedule', () => {
  const agrees = fc.property(fc.integer({ min: 2, max: 4 }), fc.nat(10_000), (machines, seed) => {
    const instance = createInstance(generate('rush', 12, { seed, duration: 10 }), { machines });
    const steps = [...traceAlgorithmM(instance)];
    const { phi: expected } = algorithmM(instance);
    const runs = ({ order, machine, end }) => Array.from(order, (job, at) => [job, machine[at], end[at]].join()).sort();
    replay(instance, steps, steps.length - 1).phi.forEach(({ step }, place) => {
      const table = timetableOf(instance, solutionOf(expected[place]));
      expect(runs(replay(instance, steps, step).schedule)).toEqual(runs(table));
    });
  });
  fc.assert(agrees);
});

test('the proof mark is refused for points that are not the front', async () => {
  const instance = createInstance({ release: [0, 1], duration: 4, due: [12, 5] });
  const first = { maxLateness: 3, makespan: 8, proved: true };
  const second = { maxLateness: 0, makespan: 9, proved: true };
  expect((await checkProof(instance, [first, second])).outcome).toBe('checked');
  expect((await checkProof(instance, [first])).outcome).toBe('refuted');
  expect((await checkProof(instance, [first, { ...second, maxLateness: -1 }])).outcome).toBe('refuted');
});

test('zooming keeps its anchor in place, and no view leaves the whole', () => {
  const whole = { from: 0, to: 100 };
  expect(zoom(whole, whole, 0.5, 20, 1)).toEqual({ from: 10, to: 60 });
  expect(zoom({ from: 10, to: 60 }, whole, 10, 20, 1)).toEqual(whole);
  expect(zoom({ from: 10, to: 12 }, whole, 0.01, 10, 1)).toEqual({ from: 10, to: 11 });
  expect(pan({ from: 10, to: 60 }, whole, 80)).toEqual({ from: 50, to: 100 });
});

test('a point that is found for some limits joins the front of a cut run', async () => {
  const instance = createInstance(generate('packing', 40));
  const cut = await solveFront(instance, { stepLimit: 1 });
  const question = { maxLateness: cut.points.at(-1).maxLateness - 1 };
  const [found] = (await solveSchedule(instance, { ...question, stepLimit: 40 })).points;
  const { points, gap } = withPoint(cut, found);
  expect(points[pointFor({ ...cut, points }, limitsOf(question))]).toBe(found);
  expect(found.maxLateness - gap).toBe(cut.points.at(-1).maxLateness - cut.gap);
  expect(withPoint(cut, { ...found, makespan: cut.points[0].makespan }).points).toHaveLength(1);
});
