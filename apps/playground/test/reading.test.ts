import { jobAt } from '@duefront/core';
import { expect, test } from 'vitest';
import { decodeProject } from '../src/project/codec';
import { encodeProject, versionOf } from '../src/project/encode';
import { fromFragment, toFragment } from '../src/project/link';
import { EMPTY_PROJECT, type Options, type Project } from '../src/project/project';
import { readProject, withJobs } from '../src/worker/read';
import { fixture } from './support/stored';

const RPQ: Project['table'] = { headings: ['r', 'p', 'q'], rows: [[2, 0, 5]], defaults: { rpq: true } };

test.for<[Options, Project['table']?]>([
  [{ where: ['id=A'] }],
  [{ day: '8h' }],
  [{ encoding: 'windows-1251' }],
  ...['quantity', 'rate', 'setup', 'from', 'to'].map((field): [Options] => [{ columns: { [field]: 'release' } }]),
  [{ columns: { due: '3' } }, RPQ],
])('work with %j has version 2, and comes back from storage and from a link', async ([options, table]) => {
  const project = { ...EMPTY_PROJECT, options, table: table ?? EMPTY_PROJECT.table };
  const link = await toFragment(project);
  expect([versionOf(project), link.slice(0, 4)]).toEqual([2, '#v2.']);
  expect([decodeProject(encodeProject(project)), await fromFragment(link)]).toEqual([{ project }, { project }]);
});

test('a separator, or a file without a header, needs no new version', () => {
  const project = { ...EMPTY_PROJECT, table: { ...RPQ, defaults: { rpq: true, separator: ';' } } } as const;
  expect(versionOf(project as Project)).toBe(1);
  expect(decodeProject(encodeProject(project as Project))).toEqual({ project });
});

test('stored work and a link with worked-out durations, conditions and an encoding open whole', async () => {
  const { project } = decodeProject(fixture('stored-v2-reading.json'));
  expect((await fromFragment(fixture('link-v2-reading.txt'))).project).toEqual(project);
  const { instance, separator } = await readProject(project!);
  expect([instance.size, separator, project!.options.encoding]).toEqual([1, ';', 'windows-1251']);
  // Two pieces of one day of eight hours, and an hour of set-up.
  expect(jobAt(instance, 0).duration).toBe(17);
});

test.for(['hours', 'days'] as const)('rewriting the table in %s keeps durations that were worked out', async (unit) => {
  const stored = decodeProject(fixture('stored-v2-reading.json')).project!;
  const project = { ...stored, options: { ...stored.options, unit } };
  const list = await readProject(project);
  expect(jobAt((await readProject(await withJobs(project, list))).instance, 0)).toEqual(jobAt(list.instance, 0));
});
