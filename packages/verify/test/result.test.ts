import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createInstance, scheduleRows, timetable, toLateness, toResult, toTime } from '@duefront/core';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { solveFront, solveSchedule } from '@duefront/solver';
import { verifyResult } from '@duefront/verify';
import { anyJobs, caseJobs, equalJobs, exhaustiveFront, pairs, questions, withRules } from '#support';

const PROVED = { valid: true, proved: true, refuted: false, problems: [] };
const saved = (front) => JSON.parse(JSON.stringify(toResult(front)));
const eight = createInstance(caseJobs('eight-points.csv'));
const eightResult = () => saved(paretoFront(eight, { proof: true }));
const numRuns = (count) => ({ numRuns: count * Number(process.env.RUNS ?? 1) });

describe.each([
  ['equal', equalJobs],
  ['unequal', anyJobs],
])('%s lengths', (_, lists) => {
  test('every proof that the solvers give is accepted, for any question under any rules', async () => {
    const accepted = fc.asyncProperty(
      withRules(lists(9)),
      fc.option(questions, { freq: 2 }),
      async ({ jobs, options }, question) => {
        const instance = createInstance(jobs, options);
        const front = await (question ? solveSchedule : solveFront)(instance, { ...question, proof: true });
        expect(verifyResult(instance, saved(front))).toEqual(PROVED);
      },
    );
    await fc.assert(accepted, numRuns(800));
  });

  test('a false front is never proved, whatever is done to the points, the proof or the jobs', async () => {
    let falseFronts = 0;
    const dice = fc.noBias(fc.array(fc.nat(1000), { minLength: 12, maxLength: 12 }));
    const sound = fc.asyncProperty(withRules(lists(5)), lists(5), dice, async ({ jobs, options }, others, rolls) => {
      const roll = (sides) => rolls.pop() % Math.max(sides, 1);
      const result = saved(await solveFront(createInstance(jobs, options), { proof: true }));

      // A lie about the points, made of legal schedules with their true values.
      const lie = roll(3);
      const loose = roll(jobs.length);
      const actual = jobs.map((job, index) =>
        lie === 0 && index === loose ? { ...job, release: job.release - 1 - roll(9) } : job,
      );
      const instance = createInstance(actual, options);
      if (lie === 1) {
        const place = roll(result.points.length);
        result.points.splice(place, 1);
        if (result.proof.corners.length > 1) result.proof.corners.splice(place + roll(2), 1);
        if (result.points.length === 0) result.status = 'infeasible';
      }
      if (lie === 2 && result.points.length > 0) {
        const place = roll(result.points.length);
        const table = timetable(instance, instance.rules.precedence?.order ?? [...jobs.keys()]);
        const values = {
          maxLateness: toLateness(instance, table.maxLateness),
          makespan: toTime(instance, table.makespan),
        };
        result.points[place] = { ...values, schedule: scheduleRows(instance, table) };
      }

      // And an attempt to mend the proof for it.
      const corner = result.proof.corners[roll(result.proof.corners.length)];
      const mend = roll(6);
      const at = roll(corner.steps.length);
      if (mend === 0) corner.steps[at] += roll(9) - 4;
      if (mend === 1) corner.steps.splice(0, corner.kind === 'regions' ? 2 : 3);
      if (mend === 2) corner.steps.push(...corner.steps.splice(0, corner.kind === 'regions' ? 2 : 3));
      if (mend === 3) result.proof.corners.fill({ kind: 'regions', steps: [500, 499 - roll(3)] });
      if (mend === 4) result.proof = (await solveFront(createInstance(others), { proof: true })).proof;

      if (JSON.stringify(pairs(result)) === JSON.stringify(exhaustiveFront(actual, options))) return;
      falseFronts++;
      expect(verifyResult(instance, result)).toMatchObject({ proved: false, refuted: true });
    });
    await fc.assert(sound, numRuns(800));
    expect(falseFronts).toBeGreaterThan(200);
  });
});

test.each(['uniform', 'mixed', 'rush', 'plateau', 'bursts', 'nested'])(
  'proofs for %s hold at 600 jobs, with and without downtime',
  (family) => {
    const downtime = Array.from({ length: 60 }, (_, k) => ({ from: 311 * k, to: 311 * k + 40 }));
    for (const options of [{}, { downtime }, { downtime, pause: true }]) {
      const instance = createInstance(generate(family, 600, { duration: 23 }), options);
      expect(verifyResult(instance, toResult(paretoFront(instance, { proof: true })))).toEqual(PROVED);
    }
  },
);

test('times that JSON cannot hold are snapped to the tick', () => {
  const instance = createInstance(caseJobs('eleven-points.csv'), { divisor: 60 });
  expect(verifyResult(instance, saved(paretoFront(instance, { proof: true })))).toEqual(PROVED);
});

test('a step that holds no job is rejected, though its window is overloaded on paper', () => {
  const result = eightResult();
  result.proof.corners[3].steps = [5000, 4999];
  expect(verifyResult(eight, result).problems).toEqual(['The proof fails: at corner 4, step 1 holds no job.']);
});

test('a result without a proof is valid and not proved; one without schedules is neither', () => {
  const front = paretoFront(eight);
  expect(verifyResult(eight, toResult(front, { schedules: true }))).toMatchObject({
    valid: true,
    proved: false,
    refuted: false,
  });
  expect(verifyResult(eight, toResult(front))).toMatchObject({ valid: false, proved: false, refuted: false });
});

test.each([
  ['maxLateness is not', (point) => point.maxLateness--],
  ['makespan is not', (point) => point.makespan--],
  ['lateJobs is not', (point) => point.lateJobs++],
  ['totalTardiness is not', (point) => point.totalTardiness++],
  ['before its release', (point) => point.schedule[0].start--],
  ['runs until', (point) => (point.schedule[1].start = point.schedule[0].start)],
  ['wrong end', (point) => point.schedule[2].end++],
  ['wrong lateness', (point) => (point.schedule[2].lateness = null)],
  ['wrong id', (point) => (point.schedule[2].id = 'J9')],
  ['wrong pieces', (point) => (point.schedule[2].pieces = [])],
  ['more than once', (point) => (point.schedule[2].index = point.schedule[1].index)],
  ['has 5 jobs', (point) => point.schedule.pop()],
  ['needs the index', (point) => (point.schedule[2].index = 1.5)],
  ['needs the index', (point) => (point.schedule[2] = null)],
  ['than the point before', (point, result) => result.points.push(point)],
  ['limit of the request', (_, result) => (result.request.finishBy = 1500)],
  ['several', (_, result) => (result.request.minimize = 'lateness')],
  ['status does not fit', (_, result) => (result.status = 'infeasible')],
  ['request is malformed', (_, result) => (result.request = 'x')],
  ['status does not fit', (_, result) => Object.assign(result, { status: 'banana', points: [] })],
  ['not for 6 jobs', (_, result) => (result.jobs = 99)],
  ['gap is not 0', (_, result) => (result.gap = -5)],
])('a damaged result is not valid: %s (%#)', (words, damage) => {
  const result = eightResult();
  damage(result.points[0], result);
  const verdict = verifyResult(eight, result);
  expect(verdict).toMatchObject({ valid: false, proved: false, refuted: true });
  expect(verdict.problems.join('\n')).toContain(words);
});

test.each([
  ['a later version', { ...eightResult(), version: 3 }, 'not a result'],
  ['JSON that was not parsed', JSON.stringify(eightResult()), 'not a result'],
  ['dates as text', { ...eightResult(), points: [{ makespan: '2026-03-13T09:00:00' }] }, 'readAnswer'],
])('what cannot be checked is not called false: %s', (_, result, words) => {
  const problems = [expect.stringContaining(words)];
  expect(verifyResult(eight, result)).toEqual({ valid: false, proved: false, refuted: false, problems });
});

test.each([
  ['no object', 7],
  ['a later version', { version: 2, corners: [] }],
  ['too few corners', { version: 1, corners: [] }],
  ['an unknown kind', { version: 1, corners: Array(9).fill({ kind: 'trust', steps: [] }) }],
  ['text for numbers', { version: 1, corners: Array(9).fill({ kind: 'regions', steps: ['1', '2'] }) }],
  ['numbers beyond exactness', { version: 1, corners: Array(9).fill({ kind: 'regions', steps: [1e300, 1e301] }) }],
  ['millions of steps', { version: 1, corners: Array(9).fill({ kind: 'regions', steps: Array(4e6).fill(1) }) }],
])('a malformed proof is refused: %s', (_, proof) => {
  expect(verifyResult(eight, { ...eightResult(), proof })).toMatchObject({ valid: true, proved: false, refuted: true });
});

test('no JSON value in any field makes the checker throw', () => {
  const base = saved(paretoFront(createInstance(caseJobs('dominated.csv')), { proof: true }));
  const paths = (value, path = []) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
      : [];
  const calm = fc.property(fc.constantFrom(...paths(base)), fc.jsonValue(), (path, value) => {
    const result = structuredClone(base);
    path.slice(0, -1).reduce((parent, key) => parent[key], result)[path.at(-1)] = value;
    const verdict = verifyResult(createInstance(caseJobs('dominated.csv')), result);
    expect(verdict.proved || verdict.problems.length > 0).toBe(true);
  });
  fc.assert(calm, { numRuns: 1000 });
});
