// A rehearsal of the release, in a clone, against a registry on loopback that has no way out.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startRegistry } from './registry';
import { emptyProject, expectCommandWorks, folder, LIBRARIES, npmInstall, ROOT, run, tool } from './support';

test('a changeset becomes a version, is published, and installs from the registry', async () => {
  const clone = folder('clone');
  const git = (...args) =>
    run(clone, 'git', ['-c', 'user.name=duefront', '-c', 'user.email=release@example.invalid', ...args]);
  const version = (path) => JSON.parse(readFileSync(join(clone, path, 'package.json'), 'utf8')).version;
  await git('clone', '--quiet', ROOT, '.');
  await git('checkout', '-B', 'main');
  await tool(clone, 'pnpm', ['install', '--frozen-lockfile']);

  const before = version('packages/core');
  writeFileSync(join(clone, '.changeset/rehearsal.md'), "---\n'@duefront/core': patch\n---\n\nA rehearsal.\n");
  await tool(clone, 'pnpm', ['exec', 'changeset', 'version']);
  await git('commit', '--quiet', '--all', '--message', 'Version the packages');
  expect(version('packages/core')).not.toBe(before);

  const { registry, env } = await startRegistry();
  for (const client of ['npm', 'pnpm']) {
    expect(await tool(clone, client, ['config', 'get', 'registry'], env)).toBe(registry);
    expect(await tool(clone, client, ['config', 'get', '@duefront:registry'], env)).toBe('undefined');
  }
  await tool(clone, 'pnpm', ['run', 'release', '--no-git-tag'], env);

  const latest = async (name) => (await (await fetch(registry + name)).json())['dist-tags']?.latest;
  for (const name of LIBRARIES) expect(await latest(`@duefront/${name}`)).toBe(version(`packages/${name}`));
  expect(await latest('@duefront/playground')).toBeUndefined();

  const project = emptyProject('user');
  await npmInstall(project, ['duefront', '@duefront/solver'], env);
  await expectCommandWorks(project);
  const program = `require('@duefront/solver')
    .solveFront(require('@duefront/core').createInstance({ duration: [1, 2], due: [3, 2] }))
    .then(({ points }) => console.log(points[0].maxLateness, points[0].makespan))`;
  // core is a peer, so npm installs it unasked, and once.
  expect(await run(project, 'node', ['-e', program])).toBe('0 3');
});
