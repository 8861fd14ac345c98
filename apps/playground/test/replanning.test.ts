import { jobAt } from '@duefront/core';
import { expect, test } from 'vitest';
import { decodeProject } from '../src/project/codec';
import { encodeProject } from '../src/project/encode';
import { withoutPlan, withPlan } from '../src/project/keeping';
import { withRenamed } from '../src/project/machines';
import { completed } from '../src/project/order';
import { createPatch } from '../src/project/patch';
import { withMarks, withoutProgress, withProgress } from '../src/project/progress';
import { type Project, withOptions } from '../src/project/project';
import { EXAMPLES } from '../src/project/examples';
import { openExample } from '../src/worker/open';
import { planToKeep } from '../src/worker/plan';
import { accept, makeOffer } from '../src/worker/quote';
import { readProject } from '../src/worker/read';
import { Session } from '../src/worker/session';
import { openPlan, openSettings, settingsText } from '../src/worker/settings';

function projectOf(text: string, options = {}): Project {
  const [headings, ...rows] = text.split(' / ').map((line) => line.split(','));
  return { title: 'Jobs', table: { headings, rows }, options };
}
const TWO = projectOf('id,duration,due / A,4,4 / B,4,8');
const PLAN = { headings: ['id', 'start'], rows: [['A', 0]] };
const file = (name: string, contents: object | string): File =>
  new File([typeof contents === 'string' ? contents : JSON.stringify(contents)], name);

/** Solves a project as it would come back from a link. */
async function solved(project: Project) {
  const session = new Session();
  const { refusal } = await session.load(createPatch(undefined, decodeProject(encodeProject(project)).project!));
  expect(refusal).toBeUndefined();
  const { serial } = (await session.solve(undefined, undefined, () => undefined))!;
  return { jobs: session.jobs, front: session.solved(serial).front, plan: session.plan(serial, 0)! };
}

async function accepted(project: Project, steps: object[]): Promise<Project> {
  const order = { steps: completed(steps, new Set()), margin: '' };
  return accept(await makeOffer((await solved(project)).jobs, order, new AbortController().signal));
}

test.each(EXAMPLES)('$title: a plan that is kept stays, also by way of a file of settings', async (example) => {
  const project = await openExample(example);
  const kept = withPlan(project, await planToKeep((await solved(project)).front, 1));
  const opened = await openSettings({ ...project, options: {} }, [file('shop.json', settingsText(kept))]);
  expect(opened.notes).toEqual([]);
  for (const one of [kept, opened.project])
    expect((await solved(one)).plan.changes).toEqual(['Every job stays where the plan in force has it.']);
});

test.each([
  [undefined, { criteria: ['lateness', 'moved'] }, undefined],
  [{ criteria: ['tardiness', 'changeover'] }, { criteria: ['tardiness', 'moved'] }, undefined],
  [
    { minimize: ['tardiness', 'makespan'] },
    { minimize: ['tardiness', 'moved', 'makespan'] },
    { minimize: ['tardiness', 'makespan'] },
  ],
  [
    { minimize: ['moved'], limits: { moved: '2' } },
    { minimize: ['moved'], limits: { moved: '2' } },
    { minimize: ['lateness'] },
  ],
])('the goal %j counts moved jobs only while a plan is kept', (goal, during, after) => {
  const kept = withPlan({ ...TWO, goal } as Project, PLAN);
  expect([kept.goal, withoutPlan(kept).goal]).toEqual([during, after]);
});

test("marks and progress leave no trace when they are taken back, and spare the user's own columns", async () => {
  const own = projectOf('id,duration,due,Done / A,4,4,50% / B,4,8,', { start: 1, done: ['Done=100%'] });
  const marked = withMarks(own, [1], true);
  expect([marked.options.done, (await readProject(marked)).skipped]).toEqual([['Done=100%', 'marked done=yes'], [1]]);
  expect(withMarks(marked, [1], false)).toEqual(own);
  const reported = withProgress(own, {}, [0, 'remaining', '9'], [[0, 0]]);
  expect(reported.table.rows[0].slice(4)).toEqual([0, '9']);
  expect(withoutProgress(reported)).toEqual(own);
});

test.each([
  ['no ids', 'duration,due / 4,4 / 4,8', { duration: '2' }, 10],
  ['no ids and a row that is done', 'duration,due,x / 1,1,y / 4,4, / 4,8,', { duration: '2' }, 10, { done: 'x=y' }],
  ['times of day', 'id,release,duration,due / A,08:00,1 h,09:00', { duration: '30 min' }, 570],
  ['a total', 'id,duration,due / A,4,4 / B,4,8 / Total,8,', { duration: '2' }, 10],
  ['tails', 'id,r,p,q / A,0,4,9 / B,0,4,1', { duration: '2' }, 10],
  ['thirds', 'id,duration (h),due (h) / A,1,1', { duration: '20 min' }, 4 / 3],
  ['a wish that is too early', 'id,duration,due / A,4,4', { duration: '2', due: '1' }, 6],
  ['a wish that is later', 'id,duration,due / A,4,4', { duration: '2', due: '50' }, 50],
  [
    'fields that the list lacks',
    'id,duration,due / A,4,4',
    { duration: '2', release: '1', pin: '7', deadline: '20' },
    9,
  ],
])(
  'with %s, an accepted order is due when it was promised, and nothing moves',
  async (_, text, step, due, options = {}) => {
    const { jobs, plan } = await solved(await accepted(projectOf(text, options), [step]));
    const { instance } = jobs.list;
    expect(jobAt(instance, instance.size - 1)).toMatchObject({ id: 'New order', due });
    expect(plan.changes).toEqual(['Every job stays where the plan in force has it.']);
  },
);

test("the command's short forms become the page's tables, and what is not used is named", async () => {
  const settings = { machines: 'Saw,Mill', downtime: '2 to 3', 'max-lateness': 9, freeze: 4, 'time-limit': 5 };
  const { project, notes } = await openSettings(withOptions(TWO, { pause: true }), [file('shop.json', settings)]);
  expect(project.options).toEqual({
    machines: { headings: ['machine'], rows: [['Saw'], ['Mill']] },
    downtime: [{ from: 2, to: 3 }],
  });
  expect(project.goal).toEqual({ limits: { lateness: '9' } });
  expect(notes.join(' ')).toMatch(/the freeze.*time-limit/);
});

test('settings leave the plan in force alone, and a plan with no record the rules', async () => {
  const day = withOptions(withPlan(TWO, PLAN), { start: 1, freeze: 2 });
  expect((await openSettings(day, [file('shop.json', { pause: true })])).project.options).toEqual({
    ...day.options,
    pause: true,
  });
  const plan = file('plan.csv', 'id,start\nB,0\nA,4\n');
  const paused = withOptions(TWO, { pause: true });
  expect((await openPlan(paused, [plan])).project.options).toMatchObject({
    pause: true,
    keep: { rows: { length: 2 } },
  });
  const { options } = (await openPlan(paused, [file('plan.csv.settings.json', { start: 1 }), plan])).project;
  expect([options.pause, options.start]).toEqual([undefined, 1]);
});

test.each([
  [{ machine: 2 }, /"machine" is not a setting/],
  [{ keep: 'monday.json' }, /Choose "monday.json" together/],
  [{ shifts: 'sometimes' }, /sometimes/],
])('the settings %j are refused', async (settings, message) => {
  await expect(openSettings(TWO, [file('shop.json', settings)])).rejects.toThrow(message);
});

test('overtime and the plan in force follow a machine that is renamed', () => {
  const machines = { headings: ['machine'], rows: [['Saw']] };
  const keep = { headings: ['id', 'machine', 'start'], rows: [['A', 'Saw', 0]] };
  const before = withOptions(TWO, { machines, keep, overtime: [{ from: 1, to: 2, machine: 'Saw' }] });
  expect(withRenamed(before, undefined, 0, 'Mill').project.options).toMatchObject({
    keep: { rows: [['A', 'Mill', 0]] },
    overtime: [{ machine: 'Mill' }],
  });
});
