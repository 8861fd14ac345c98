import { expect, test } from 'vitest';
import { withHeading } from '../src/project/headings';
import type { Project } from '../src/project/project';

const PROJECT: Project = {
  title: 'Jobs',
  table: {
    headings: ['Status', 'Oven', ''],
    rows: [
      ['Open', 2, 5],
      ['Status', 'Oven', ''],
    ],
  },
  options: { columns: { duration: 'Oven', release: '' }, done: 'status=Done', where: ['Status!=Status', 'Oven=2'] },
};

test('the settings that name a heading follow it, and so does a repeated header', () => {
  const { table, options } = withHeading(withHeading(PROJECT, 0, 'State'), 1, 'Oven (h)');
  expect(table).toEqual({
    headings: ['State', 'Oven (h)', ''],
    rows: [
      ['Open', 2, 5],
      ['State', 'Oven (h)', ''],
    ],
  });
  expect(options).toEqual({
    columns: { duration: 'Oven (h)', release: '' },
    done: ['State=Done'],
    where: ['State!=Status', 'Oven (h)=2'],
  });
});

test('a column that had no heading does not become the one of a field that has none', () => {
  expect(withHeading(PROJECT, 2, 'Due').options).toEqual(PROJECT.options);
});
