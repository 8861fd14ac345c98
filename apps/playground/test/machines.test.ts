import { jobAt } from '@duefront/core';
import { CRITERIA } from '@duefront/core/internal';
import { expect, test } from 'vitest';
import { bestOf, changeOf, unusedMachines } from '../src/machines/compare';
import { cellOf, withMachineCell, withOneMore, withoutMachine, withRenamed } from '../src/project/machines';
import { withCells, withFieldColumn, withOptions } from '../src/project/project';
import { baselineFor, editMachines, setMachines } from '../src/state/baseline';
import { currentWork, openProject, setOptions, undoEdit } from '../src/state/work';
import { readProject, withJobs } from '../src/worker/read';

const SHOP = {
  title: 'Shop',
  table: {
    headings: ['id', 'duration', 'due', 'Resource'],
    rows: [
      ['A', 2, 9, 'mill 1'],
      ['B', 2, 9, 'Mill 1, Mill 10'],
      ['C', 2, 9, 'Mills'],
      ['D', 2, 9, 'Saws'],
      ['E', 2, 9, ''],
    ],
  },
  options: {
    machines: {
      headings: ['machine', 'group'],
      rows: [
        ['Mill 1', 'Mills'],
        ['Mill 10', 'Mills'],
        ['Saw', 'Saws'],
      ],
    },
    downtime: [
      { from: 1, to: 2, machine: 'Mill 1' },
      { from: 3, to: 4 },
      { from: 5, to: 6, machine: 'Mill 1; Saw' },
    ],
  },
};
const cells = ({ table }) => table.rows.map((row) => row[3]);
const stopped = ({ options }) => options.downtime.map(({ machine }) => machine);
const names = (table) => table.rows.map((_, row) => cellOf(table, row, 'machine'));

test('a new name reaches the jobs and the downtime that named the machine, and no others', async () => {
  const { project, ...counts } = withRenamed(SHOP, 3, 0, 'Haas');
  expect(cells(project)).toEqual(['Haas', 'Haas; Mill 10', 'Mills', 'Saws', '']);
  expect(stopped(project)).toEqual(['Haas', undefined, 'Haas; Saw']);
  expect(counts).toEqual({ jobs: 2, freed: 0, periods: 2 });
  const [before, after] = await Promise.all([SHOP, project].map((one) => readProject(one)));
  expect(after.instance.model).toEqual(before.instance.model);
});

test('a removed machine frees its jobs, and takes its downtime and a group of its own along', async () => {
  const { project, ...counts } = withoutMachine(SHOP, 3, 0);
  expect(cells(project)).toEqual(['', 'Mill 10', 'Mills', 'Saws', '']);
  expect(stopped(project)).toEqual([undefined, 'Saw']);
  expect(counts).toEqual({ jobs: 2, freed: 1, periods: 2 });
  const { instance } = await readProject(withoutMachine(project, 3, 1).project);
  expect([0, 1, 2, 3].map((job) => jobAt(instance, job).machine)).toEqual([[], ['Mill 10'], ['Mills'], []]);
});

test('a new machine gets a free name, and a twin the fields of its model', () => {
  const table = withMachineCell(SHOP.options.machines, 2, 'speed', '2');
  expect(names(withOneMore(withOneMore(withOneMore(table, 0), 0)))).toEqual([
    'Mill 1',
    'Mill 3',
    'Mill 2',
    'Mill 10',
    'Saw',
    'Machine 6',
  ]);
  expect(withOneMore(table, 2).rows.at(-1)).toEqual(['Saw 2', 'Saws', '2']);
});

test('a list that is written anew for a drag keeps its machines and waits', async () => {
  const table = {
    headings: ['id', 'duration', 'due', 'Resource', 'after', 'Drying'],
    rows: SHOP.table.rows.map((row, job) => [...row, job === 1 ? 'A' : '', job === 0 ? 7 : '']),
  };
  const project = withOptions({ ...SHOP, table }, { columns: { wait: 'Drying' } });
  const list = await readProject(project);
  const { instance } = await readProject(await withJobs(project, list));
  expect(instance.model).toEqual(list.instance.model);
});

test('a column for ties is added beside one of that name that is not to be read', async () => {
  const table = { ...SHOP.table, headings: SHOP.table.headings.with(3, 'Machine') };
  const project = withFieldColumn(withOptions({ ...SHOP, table }, { columns: { machine: '' } }), 'machine');
  expect((await readProject(project)).columns.machine).toBe(4);
});

test('the answer from before is kept while only the machines are edited, undone or not', async () => {
  const read = async () => ({ ...(await readProject(currentWork())), work: currentWork() });
  openProject(SHOP);
  const answer = { jobs: await read() };
  setMachines(withOneMore(SHOP.options.machines));
  const now = { answer: { jobs: await read() }, baseline: answer };
  expect(baselineFor(now.answer.jobs, { answer })).toBe(answer);
  expect(unusedMachines(now.answer.jobs.instance)).toEqual([]);
  editMachines((work) => withCells(work, 4, [3], [['Saw']]));
  expect(baselineFor(await read(), now)).toBe(answer);
  expect(unusedMachines((await read()).instance)).toEqual(['Machine 4']);
  setOptions({ pause: true });
  expect(baselineFor(await read(), now)).toBeUndefined();
  for (let step = 0; step < 3; step++) undoEdit();
  expect(baselineFor(await read(), now)).toBe(now.answer);
});

test('a figure of a cut run is proved only where it meets its bound, and times compare across origins', () => {
  const jobs = (origin) => ({
    clock: { duration: String, unit: 'hours' },
    instance: { axis: { origin, unit: 'hours' } },
  });
  const points = [
    { maxLateness: 9, makespan: 20 },
    { maxLateness: 4, makespan: 30 },
  ];
  const cut = {
    status: 'feasible',
    request: {},
    points,
    lowerBounds: [{ maxLateness: 2, makespan: 20 }],
    jobs: jobs('2027-03-02T00:00Z'),
  };
  expect(bestOf(cut, CRITERIA.lateness)).toEqual({ value: 4, proved: false });
  expect(bestOf(cut, CRITERIA.makespan)).toEqual({ value: 20, proved: true });
  expect(bestOf({ ...cut, request: { minimize: 'lateness' } }, CRITERIA.makespan).proved).toBe(false);
  expect(changeOf(CRITERIA.makespan, cut, { ...cut, jobs: jobs('2027-03-01T00:00Z') })).toBe('24 sooner');
  expect(changeOf(CRITERIA.lateness, cut, { ...cut, points: [] })).toBe('');
});
