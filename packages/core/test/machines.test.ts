import { createInstance, evaluate, jobAt, MAX_MACHINES, schrageOrder, selectJobs, timetable } from '@duefront/core';
import { deliberateWaits, independentParts, lanesOf, solutionIn, timetableOf } from '@duefront/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyJobs, FIELDS, shopOutcomeOf, thrown, withChangeovers, withMachines, withRules } from '#support';

const where = ({ schedule }) => schedule.map(({ id, machine, start, end }) => `${id} ${machine} ${start}-${end}`);
const endOf = (duration, speed, options = {}) =>
  evaluate(createInstance([{ duration }], { machines: [{ name: 'A', speed }], ...options }), [0]).makespan;

test('without the options, and with one machine, the fields machine and wait may hold anything', () => {
  const jobs = [{ duration: 2, machine: { line: 4 }, wait: 'soon' }];
  for (const options of [{}, { machines: 1 }]) {
    const instance = createInstance(jobs, options);
    expect([instance.features, Object.keys(evaluate(instance, [0]).schedule[0])]).toEqual([
      [],
      ['index', 'id', 'start', 'end', 'lateness'],
    ]);
  }
});

test('jobs name machines and groups in any letter case, and listed machines come as people count them', () => {
  const jobs = [['m10', 'M2'], ' M1 ', null].map((machine) => ({ duration: 1, machine }));
  const { machines } = evaluate(createInstance(jobs, { machines: 'listed' }), [0, 1, 2]);
  expect(machines.map(({ machine, jobs }) => `${machine} ${jobs}`)).toEqual(['M1 1', 'M2 1', 'm10 1']);
  const grouped = createInstance([{ duration: 1, machine: 'mills' }], {
    machines: ['Saw', { name: 'Old', group: 'Mills' }],
  });
  expect([where(evaluate(grouped, [0])), jobAt(grouped, 0).machine]).toEqual([['1 Old 0-1'], ['mills']]);
});

test.each([
  [5, 2, {}, 3],
  [10, 4, {}, 3],
  [10, 2, {}, 5],
  [11, 1.1, {}, 10],
  [0.3, 2, {}, 0.2],
  [3, 0.5, {}, 6],
  [5, 2, { axis: { unit: 'minutes' } }, 2.5],
  [1, 7, { axis: { unit: 'minutes' } }, 9 / 60],
  [20, 7, { axis: { unit: 'hours' }, divisor: 60 }, 172 / 3600],
])('a duration of %d at speed %d with %j takes %d', (duration, speed, options, expected) => {
  expect(endOf(duration, speed, options)).toBe(expected);
});

describe('a plan on two machines', () => {
  const jobs = [
    { id: 'cut', duration: 2, machine: 'Saw', wait: 3, family: 'Oak' },
    { id: 'sand', duration: 4, after: ['cut'], family: 'Oak' },
    { id: 'trim', duration: 1, family: 'Pine' },
  ];
  const machines = ['Saw', { name: 'Bench', family: 'Pine', start: 1, downtime: [{ from: 6, to: 8 }] }];
  const instance = createInstance(jobs, { machines, waits: true, changeover: 2 });
  const sequences = [['cut'], ['trim', 'sand']];

  test("keeps to waits, and to each machine's start, family and downtime", () => {
    const plan = evaluate(instance, { sequences });
    expect([where(plan), plan.totalChangeover]).toEqual([['cut Saw 0-2', 'trim Bench 1-2', 'sand Bench 8-12'], 2]);
    expect(plan.machines).toEqual([
      { machine: 'Saw', jobs: 1, work: 2, changeover: 0, available: 12, load: 2 / 12, end: 2 },
      { machine: 'Bench', jobs: 2, work: 5, changeover: 2, available: 9, load: 7 / 9, end: 12 },
    ]);
  });

  test('given as one order puts each job where it ends first', () => {
    expect(where(evaluate(instance, ['cut', 'sand', 'trim']))).toEqual([
      'cut Saw 0-2',
      'trim Bench 1-2',
      'sand Saw 5-9',
    ]);
  });

  test.each([
    [[['cut', 'trim', 'sand']], 'there are 2 machines'],
    [[['trim'], ['cut', 'sand']], '"cut" may not run on "Bench"'],
    [[['sand', 'cut'], ['trim']], '"sand" must come after "cut"'],
    [[['cut', 'sand'], ['sand']], '"sand" is in the sequences twice'],
  ])('is refused as %j', async (sequences, words) => {
    expect(await thrown(() => evaluate(instance, { sequences }))).toMatchObject({
      code: 'bad-order',
      message: expect.stringContaining(words),
    });
  });

  test("is cut into lanes in which a wait for another machine's job is no deliberate wait", () => {
    const table = timetableOf(instance, { sequences: [[0], [2, 1]] });
    const lanes = lanesOf(instance, table);
    expect(lanes.map(({ name, jobs, instance, table }) => [name, [...jobs], deliberateWaits(instance, table)])).toEqual(
      [
        ['Saw', [0], []],
        ['Bench', [2, 1], []],
      ],
    );
  });

  test('keeps its machines in a selection of the jobs', () => {
    expect(where(evaluate(selectJobs(instance, [1]), { sequences: [[], [0]] }))).toEqual(['sand Bench 8-12']);
  });
});

test('a pin that names a machine ties its job there', async () => {
  const jobs = [{ id: 'A', duration: 2 }];
  const pins = [{ id: 'A', start: 4, machine: '2' }];
  expect(where(evaluate(createInstance(jobs, { machines: 2, pins }), [0]))).toEqual(['A 2 4-6']);
  expect((await thrown(() => createInstance([{ ...jobs[0], machine: '1' }], { machines: 2, pins }))).code).toBe(
    'no-machine',
  );
});

test('machines fall into parts by the jobs that they share and by precedence', () => {
  const jobs = [['1', '2'], '3', '4', '5'].map((machine, index) => ({
    duration: 1,
    machine,
    after: index === 3 ? [2] : [],
  }));
  expect(independentParts(createInstance(jobs, { machines: 6 })).sort((a, b) => a.jobs[0] - b.jobs[0])).toEqual([
    { machines: [0, 1], jobs: [0] },
    { machines: [2, 4], jobs: [1, 3] },
    { machines: [3], jobs: [2] },
  ]);
});

test('the limit on machines holds, and is checked before any is made', async () => {
  expect(evaluate(createInstance([{ duration: 1 }], { machines: MAX_MACHINES }), [0]).machines).toHaveLength(
    MAX_MACHINES,
  );
  expect((await thrown(() => createInstance([{ duration: 1 }], { machines: 1e12 }))).code).toBe('too-many-machines');
});

test('the plain due-date plan has the times and criteria of the twin, under every rule but deadlines and pins', () => {
  const rules = fc
    .subarray(['after', 'start', 'downtime', 'pause', 'avoidable'])
    .chain((on) => withRules(anyJobs(12), on));
  const agrees = fc.property(withMachines(fc.oneof(rules, withChangeovers(rules))), ({ jobs, options }) => {
    const instance = createInstance(jobs, options);
    const plan = evaluate(instance, solutionIn(instance, timetable(instance, schrageOrder(instance))));
    const truth = shopOutcomeOf(jobs, options, plan.schedule);
    for (const name of Object.keys(FIELDS).filter((name) => FIELDS[name] in plan)) {
      expect(plan[FIELDS[name]] ?? -Infinity).toBe(truth[name] + 0);
    }
  });
  fc.assert(agrees, { numRuns: 500 });
});
