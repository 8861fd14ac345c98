import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAMAGED, decodeProject, TOO_NEW } from '../src/project/codec';
import { encodeProject, versionOf } from '../src/project/encode';
import { fromFragment, toFragment } from '../src/project/link';
import { applyPatch, createPatch } from '../src/project/patch';
import {
  EMPTY_PROJECT,
  type Project,
  rowOfJob,
  withCells,
  withCopiedRow,
  withFieldColumn,
  withoutRow,
} from '../src/project/project';
import { amend, type History, record, redo, undo, UNDO_DEPTH } from '../src/state/history';

const fixture = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const { version: _, ...VERSION_1 } = JSON.parse(fixture('stored-v1.json')) as Project & { version: 1 };

test('links and stored work of version 1 still read, and what is written reads back', async () => {
  expect(decodeProject(fixture('stored-v1.json'))).toEqual({ project: VERSION_1 });
  expect(await fromFragment(fixture('link-v1.txt'))).toEqual({ project: VERSION_1 });
  expect(JSON.parse(encodeProject(VERSION_1))).toEqual({ version: 1, ...VERSION_1 });
  expect(await fromFragment(await toFragment(VERSION_1))).toEqual({ project: VERSION_1 });
});

test.each([
  ['v2', { options: { columns: { pin: 'pin' } } }],
  ['v2-goal', { goal: { criteria: ['weighted-late-jobs', 'lateness'] } }],
  [
    'v2-plan',
    {
      options: { keep: { history: { rows: { length: 1 } } }, start: 5, freeze: 9, done: ['done=yes'], overtime: [{}] },
    },
  ],
  [
    'v2-machines',
    {
      options: {
        machines: {
          rows: [
            ['Mill', ''],
            ['Saw', 2],
          ],
        },
        downtime: [{ machine: 'Saw' }],
      },
    },
  ],
])('work with pins, a goal, machines or a plan has version 2, and the fixtures %s still read', async (name, part) => {
  const { version, ...project } = JSON.parse(fixture(`stored-${name}.json`));
  expect([version, project]).toMatchObject([2, part]);
  expect(decodeProject(fixture(`stored-${name}.json`))).toEqual({ project });
  expect(await fromFragment(fixture(`link-${name}.txt`))).toEqual({ project });
  expect(JSON.parse(encodeProject(project))).toEqual({ version: 2, ...project });
  expect(await toFragment(project)).toMatch(/^#v2\./);
});

test('a copied job is not pinned, and a repeated header stays one when a column is added', () => {
  const rows = [
    ['A', 1, 5],
    ['id', 'p', 'pin'],
  ];
  const project = { ...EMPTY_PROJECT, table: { headings: ['id', 'p', 'pin'], rows } };
  expect(withCopiedRow(project, 0, { id: 0, pin: 2 }).table.rows[1]).toEqual(['Job 3', 1, '']);
  const { table, options } = withFieldColumn(project, 'pin');
  expect([table.rows, options]).toEqual([[['A', 1, 5, ''], table.headings], { columns: { pin: 'new pin' } }]);
});

test('a link that is cut or has a character changed never opens as other jobs', async () => {
  const link = fixture('link-v1.txt');
  for (let place = 4; place < link.length; place += 3) {
    expect(await fromFragment(link.slice(0, place))).toEqual(DAMAGED);
    const changed = link.slice(0, place) + (link[place] === 'A' ? 'B' : 'A') + link.slice(place + 1);
    expect([DAMAGED, { project: VERSION_1 }]).toContainEqual(await fromFragment(changed));
  }
});

test('a link that unpacks to too much is refused', async () => {
  const json = encodeProject({ ...EMPTY_PROJECT, title: 'x'.repeat(33 * 2 ** 20) });
  expect(await fromFragment(`#v1.${deflateSync(json).toString('base64url')}`)).toEqual(DAMAGED);
});

test('stored text of another shape or version is told apart', () => {
  const stored = (changes: object): string => JSON.stringify({ version: 1, ...VERSION_1, ...changes });
  const wrong = [
    { version: 0 },
    { table: { headings: ['a'], rows: [[{}]] } },
    { options: { unit: 'weeks' } },
    { options: { keep: 'plan.json' } },
  ];
  for (const text of ['', 'null', '[]', ...wrong.map(stored)]) expect(decodeProject(text)).toEqual(DAMAGED);
  expect(decodeProject(stored({ version: 3 }))).toEqual(TOO_NEW);
  for (const options of [{ operators: 3 }, { columns: { operator: 'm' } }]) {
    expect(decodeProject(stored({ version: 2, options }))).toEqual(TOO_NEW);
  }
  expect(decodeProject(stored({ version: 2, goal: { criteria: ['earliness', 'lateness'] } }))).toEqual(TOO_NEW);
});

test("patches keep the worker's copy equal to the page's, and carry only the rows that changed", () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('write', 'copy', 'delete'), fc.nat(20)), { size: 'medium' });
  const agrees = fc.property(edits, (steps) => {
    let page = EMPTY_PROJECT;
    let copy = applyPatch(undefined, structuredClone(createPatch(undefined, page)));
    for (const [kind, number] of steps) {
      const row = number % Math.max(1, page.table.rows.length);
      const next = {
        write: () => withCells(page, row, [1], [[number]]),
        copy: () => withCopiedRow(page, row, 0),
        delete: () => withoutRow(page, row),
      }[kind]();
      const patch = structuredClone(createPatch(page, next));
      [page, copy] = [next, applyPatch(copy, patch)];
      expect(copy).toEqual(page);
      expect(patch.project.table.rows.length).toBeLessThanOrEqual(1);
    }
  });
  fc.assert(agrees);
});

test("a job's row passes over the rows that hold none", () => {
  expect([0, 1, 2].map((job) => rowOfJob(job, [0, 2, 3, 9]))).toEqual([1, 4, 5]);
});

test('undo and redo walk the history; an edit ends the future, and an amendment adds no step', () => {
  const start: History<number> = { past: [], present: 0, future: [] };
  const history = amend(record(record(start, 1), 2), 3);
  expect([undo(history), undo(undo(undo(history))), redo(undo(history))].map(({ present }) => present)).toEqual([
    1, 0, 3,
  ]);
  expect(redo(record(undo(history), 7))).toEqual({ past: [0, 1], present: 7, future: [] });
  expect(Array.from({ length: 300 }, (_, value) => value).reduce(record, start).past).toHaveLength(UNDO_DEPTH);
});

test('any option that version 1 does not have makes version 2, unless it is off', () => {
  const versions = [{ pause: true }, { machines: '3' }, { machines: undefined, columns: { pin: '' } }].map((options) =>
    versionOf({ ...EMPTY_PROJECT, options }),
  );
  expect(versions).toEqual([1, 2, 1]);
});
