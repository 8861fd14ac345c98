import { createInstance, evaluate, scheduleRows, toResult } from '@duefront/core';
import { createFront, onMachines, timetableOf, toGoal } from '@duefront/core/internal';
import { verifyPlan, verifyResult } from '@duefront/verify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJobs, shopOutcomeOf, withChangeovers, withMachines, withRules } from '#support';

test.each([
  ['without', withRules(anyJobs(6))],
  ['with', withChangeovers(withRules(anyJobs(6)))],
])('%s changeovers, it agrees with the twin on any sequences, and lets no job start sooner', (_, cases) => {
  const seen = { true: 0, false: 0 };
  const picks = fc.array(fc.nat(), { minLength: 7, maxLength: 7 });
  const agrees = fc.property(withMachines(cases), picks, ({ jobs, options }, picks) => {
    const instance = createInstance(jobs, options);
    const { shop, precedence } = instance.model;
    fc.pre(shop !== undefined);
    const order = precedence?.order ?? [...jobs.keys()];
    const machineAt = (at) => ((set) => set[picks[at] % set.length])(shop.sets[shop.setOf[order[at]]]);
    const rows = scheduleRows(instance, timetableOf(instance, onMachines(order, shop.machines.length, machineAt)));
    let values;
    try {
      values = shopOutcomeOf(jobs, options, rows);
    } catch {
      values = undefined;
    }
    const verdict = verifyPlan(instance, rows, { sums: true });
    seen[verdict.valid]++;
    expect(verdict.valid, verdict.problems[0]).toBe(values !== undefined);
    if (!values) return;
    expect([verdict.maxLateness ?? -Infinity, verdict.makespan, verdict.totalTardiness]).toEqual([
      values.lateness,
      values.makespan,
      values.tardiness,
    ]);
    // A job of no length could change places with another.
    if (jobs.some(({ duration }) => duration === 0)) return;
    const sooner = rows.map((row, at) => (at === picks[6] % rows.length ? { ...row, start: row.start - 1 } : row));
    expect(verifyPlan(instance, sooner).valid).toBe(false);
  });
  fc.assert(agrees, { numRuns: 1000 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(30);
});

const JOBS = [
  { id: 'cut', duration: 2, due: 9, family: 'Red', machine: 'Saw', wait: 3 },
  { id: 'mill', duration: 6, due: 9, family: 'Red', machine: 'mills', after: ['cut'] },
  { id: 'bore', duration: 4, due: 3, family: 'Blue' },
];
const OPTIONS = {
  machines: [
    'Saw',
    { name: 'Old', group: 'Mills', start: 1, downtime: [{ from: 20, to: 22 }] },
    { name: 'New', group: 'Mills', speed: 2, family: 'Blue' },
  ],
  changeover: 2,
  waits: true,
};
const instance = createInstance(JOBS, OPTIONS);
const PLAN = { cut: ['Saw', 0], mill: ['New', 5], bore: ['new', 0] };
const rowsOf = (changes = {}) =>
  Object.entries({ ...PLAN, ...changes }).map(([id, [machine, start]]) => ({ id, machine, start }));

test('a plan on several machines gets its figures and its loads', () => {
  expect(verifyPlan(instance, rowsOf(), { sums: true })).toMatchObject({
    valid: true,
    maxLateness: -1,
    makespan: 8,
    machines: [
      { machine: 'Saw', jobs: 1, work: 2, changeover: 0, available: 8, load: 0.25, end: 2 },
      { machine: 'Old', jobs: 0, work: 0, changeover: 0, available: 7, load: 0, end: null },
      { machine: 'New', jobs: 2, work: 5, changeover: 2, available: 8, load: 0.875, end: 8 },
    ],
  });
});

test.each([
  [{ mill: ['Saw', 5] }, '"mill" starts at 5 on "Saw", and may run only on "mills"'],
  [{ mill: ['New', 4] }, 'must wait for "cut", which ends at 2 and has a wait until 5'],
  [{ bore: ['Old', 0] }, 'on "Old", before the machine is free at 1'],
  [{ bore: ['Old', 17] }, 'on "Old", and meets the downtime from 20 to 22'],
  [{ bore: ['Saw', 1] }, 'on "Saw", while "cut" runs until 2'],
  [{ bore: ['New', 2] }, 'the changeover from "Blue" to "Red" takes 2, and has only 1 after "bore" ends'],
  [{ bore: ['Lathe', 0] }, '"bore" runs on "Lathe", which is not one of the machines'],
  [{ cut: [undefined, 0], mill: ['', 5], bore: [undefined, 0] }, 'does not say which machine runs "mill" and 1 more'],
])('the plan with %j has one problem', (changes, problem) => {
  expect(verifyPlan(instance, rowsOf(changes))).toMatchObject({
    valid: false,
    problems: [expect.stringContaining(problem)],
  });
});

test("a machine's own family costs its first job a changeover", () => {
  const alone = createInstance([{ id: 'A', duration: 2, family: 'Red' }], OPTIONS);
  const validOn = (machine) => verifyPlan(alone, [{ id: 'A', start: 1, machine }]).valid;
  expect([validOn('Old'), validOn('New')]).toEqual([true, false]);
});

test('a pin holds its job to its machine', () => {
  const pinned = createInstance(JOBS, { ...OPTIONS, pins: [{ id: 'bore', start: 4, machine: 'Old' }] });
  const validOn = (machine) => verifyPlan(pinned, rowsOf({ bore: [machine, 4] })).valid;
  expect([validOn('Old'), validOn('Saw')]).toEqual([true, false]);
});

test('avoidable lateness counts from the earliest end on the best machine, after any wait', () => {
  const late = createInstance(
    JOBS.map((job) => ({ ...job, due: 0 })),
    { ...OPTIONS, avoidable: true },
  );
  const latenessOf = (changes) => verifyPlan(late, rowsOf(changes)).maxLateness;
  expect([latenessOf({}), latenessOf({ mill: ['Old', 5] })]).toEqual([0, 3]);
});

test("it does not take core's word for who may run a job, or for how long", () => {
  const { machines } = instance.rules;
  const tampered = (changes) => ({ ...instance, rules: { ...instance.rules, machines: { ...machines, ...changes } } });
  const open = tampered({ sets: machines.sets.map(() => Int32Array.of(0, 1, 2)) });
  expect(verifyPlan(open, rowsOf({ mill: ['Saw', 5] })).valid).toBe(false);
  const list = machines.list.map((machine) => ({ ...machine, duration: machine.duration.map((time) => time - 1) }));
  expect(verifyPlan(tampered({ list }), rowsOf()).problems[0]).toContain('does not follow from the speed');
});

function savedResult() {
  const solution = { sequences: [[0], [], [2, 1]].map((jobs) => Int32Array.from(jobs)) };
  const { maxLateness, makespan } = evaluate(instance, solution);
  const candidates = [{ maxLateness, makespan, proved: true, solution: () => solution }];
  return toResult(createFront(instance, toGoal(instance), { method: 'search', candidates }), { schedules: true });
}

test('a result is valid, and said not to be checked for being best', () => {
  expect(verifyResult(instance, savedResult())).toEqual({
    valid: true,
    proved: false,
    refuted: false,
    problems: [expect.stringContaining('but not that it is best')],
  });
});

test.each([
  [(point) => (point.machines[2].load = 0.5), 'The load of "New" has the wrong value in "load"'],
  [(point) => (point.machines[1].end = 0), 'The load of "Old" has the wrong value in "end"'],
  [(point) => point.machines.pop(), 'the loads of 3 machines'],
  [(point) => delete point.schedule[0].machine, 'Row 1 of the schedule names no machine'],
  [(point) => (point.schedule[2].machine = 'Old'), 'gives "mill" the wrong end'],
])('a result that is tampered with is refuted: %#', (tamper, problem) => {
  const result = savedResult();
  tamper(result.points[0]);
  const { refuted, problems } = verifyResult(instance, result);
  expect([refuted, problems[0]]).toEqual([true, expect.stringContaining(problem)]);
});
