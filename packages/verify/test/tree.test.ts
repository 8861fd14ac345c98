import { createInstance, type Instance } from '@duefront/core';
import { toGoal } from '@duefront/core/internal';
import { createSearchEngine } from '@duefront/search';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, withRules } from '#support';
import { checkTree } from '../src/proofs/tree';
import { createModel, ProofModel, type Windows } from '../src/model';

function windowsOf(rows: number[][], walls: number[] = [], precedence: Windows['precedence'] = null): Windows {
  const [release, duration, deadline] = [0, 1, 2].map((column) => Float64Array.from(rows, (row) => row[column]));
  return {
    size: rows.length,
    release,
    duration,
    length: undefined,
    deadline,
    walls: Float64Array.from(walls),
    precedence,
  };
}

/** Tries every order. */
function canBeMet(windows: Windows, done: number[] = [], free = -Infinity): boolean {
  const { size, release, duration, deadline, walls, precedence } = windows;
  const goesNext = (job: number) => {
    const before = precedence?.before.subarray(precedence.first[job], precedence.first[job + 1]);
    if (done.includes(job) || before?.some((other) => !done.includes(other))) return false;
    let start = Math.max(free, release[job]);
    for (const wall of walls) if (start < wall && wall < start + duration[job]) start = wall;
    return start + duration[job] <= deadline[job] && canBeMet(windows, [...done, job], start + duration[job]);
  };
  return done.length === size || Array.from(release.keys()).some(goesNext);
}

/** The windows of each corner of a front, with the steps that refute them. */
function cornersOf(instance: Instance): { windows: Windows; steps: readonly number[] }[] {
  const engine = createSearchEngine(instance, { goal: toGoal(instance), proof: true });
  while (!engine.step());
  const { points, proof } = engine.front('aborted');
  const ticks = (time = Infinity) => (time * instance.tick.denominator) / instance.tick.numerator;
  return proof!.corners.map(({ steps }, place) => {
    const maxLateness = ticks(points[place - 1]?.maxLateness ?? Infinity) - 1;
    return {
      windows: new ProofModel(createModel(instance)).windows(maxLateness, ticks(points[place]?.makespan) - 1),
      steps,
    };
  });
}

const example = [
  [0, 10, 12],
  [5, 2, 8],
];
const exampleSteps = [0, 5, 8, -1, 0, 6, -1, 7, 12];

test('the example of the manual is a proof', () => {
  expect(checkTree(windowsOf(example), exampleSteps)).toBeUndefined();
});

test('a wall is an item of no length after the jobs', () => {
  const steps = [0, 5, 5, -1, 0, 5, -1, 5, 12];
  expect(checkTree(windowsOf([example[0]], [5]), steps)).toBeUndefined();
  expect(checkTree(windowsOf([example[0]]), steps)).toMatch(/holds no job/);
});

test('an arc narrows both of its jobs, and only if the instance has it', () => {
  const arc = { first: Int32Array.of(0, 0, 1), before: Int32Array.of(0), order: Int32Array.of(0, 1) };
  expect(checkTree(windowsOf(example, [], arc), [-2, 0, 1, -1, 10, 8])).toBeUndefined();
  expect(checkTree(windowsOf(example, [], arc), [-2, 0, 1, -1, 0, 6])).toBeUndefined();
  expect(checkTree(windowsOf(example, [], arc), [-2, 1, 0, -1, 7, 12])).toMatch(/do not wait/);
  expect(checkTree(windowsOf(example), [-2, 0, 1, -1, 10, 8])).toMatch(/do not wait/);
});

test.each([
  [[], /still open/],
  [exampleSteps.slice(0, 6), /still open/],
  [[...exampleSteps, -1, 7, 12], /goes on after/],
  [exampleSteps.slice(1), /not triples/],
  [[-1, 100, 50], /holds no job/],
  [[1, 5, 8, -1, 0, 6, -1, 7, 12], /holds no job/],
  [[-1, 0, 12], /not overloaded/],
  [[0, 0, 12, -1, 0, 6, -1, 7, 12], /fits/],
  [[2, 5, 8, -1, 0, 6, -1, 7, 12], /names no job/],
  [[-3, 5, 8, -1, 0, 6, -1, 7, 12], /names no job/],
  [[-1, 0.5, 8], /not a tick/],
  [[-1, NaN, 8], /not a tick/],
  [[-1, 0, 2 ** 53], /not a tick/],
  [[-1, '0', 8], /not a tick/],
])('%j is refused', (steps, problem) => {
  expect(checkTree(windowsOf(example), steps as number[])).toMatch(problem);
});

test('too many steps are refused before any is read', () => {
  expect(checkTree(windowsOf(example), new Array(3_000_003))).toMatch(/too many/);
  expect(checkTree(windowsOf(new Array(10_000).fill(example[0])), new Array(300_003))).toMatch(/too many/);
});

test('a proof of great depth needs no deep stack', () => {
  const depth = 100_000;
  const steps = [...new Array(depth).fill([0, 5, 8]), [-1, 0, 6], ...new Array(depth).fill([-1, 7, 12])].flat();
  expect(checkTree(windowsOf(example), steps)).toBeUndefined();
});

test('no proof, however altered, is accepted for windows that can be met', () => {
  const edit = fc.tuple(fc.nat(4), fc.nat(999), fc.nat(999), fc.integer({ min: -3, max: 3 }));
  const trials = fc.array(fc.tuple(edit, fc.array(edit, { maxLength: 3 })), { minLength: 25, maxLength: 25 });
  const seen = { branching: 0, met: 0, accepted: 0 };
  const sound = fc.property(withRules(anyJobs(6)), trials, ({ jobs, options }, list) => {
    for (const { windows, steps } of cornersOf(createInstance(jobs, options))) {
      expect(checkTree(windows, steps)).toBeUndefined();
      if (steps.length > 3) seen.branching++;
      for (const [[what, job, , by], edits] of list) {
        const { size, release, duration, deadline, walls } = windows;
        const loose = { ...windows, release: release.slice(), duration: duration.slice(), deadline: deadline.slice() };
        if (what === 0) loose.release[job % size] -= 1 + Math.abs(by);
        else if (what === 1) loose.duration[job % size] = Math.max(0, duration[job % size] - 1);
        else if (what === 2) loose.deadline = deadline.map((time) => time + 1);
        else if (what === 3) loose.walls = walls.map((wall) => wall + by);
        else loose.precedence = null;
        const altered = [...steps];
        for (const [kind, here, there, change] of edits) {
          const [from, to] = [here, there].map((place) => 3 * (place % (altered.length / 3 || 1)));
          if (kind === 0) altered.splice(from, 3);
          else if (kind === 1) altered.splice(to, 0, ...altered.splice(from, 3));
          else if (kind === 2) altered.splice(to, 0, ...altered.slice(from, from + 3));
          else if (altered.length > 0) altered[here % altered.length] += change;
        }
        const accepted = checkTree(loose, altered) === undefined;
        const met = canBeMet(loose);
        if (accepted && met) expect.unreachable(`accepted ${altered.join()}`);
        seen.met += Number(met);
        seen.accepted += Number(accepted);
      }
    }
  });
  fc.assert(sound, { numRuns: 500 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
