// A rehearsal of the release, in a clone, against a registry on loopback that has no way out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { emptyProject, expectCommandWorks, folder, LIBRARIES, npmInstall, ROOT, run, tool } from './support';

const VERDACCIO = 'verdaccio@6.8.0';
let server;
let registry;

async function freeAddress() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return `127.0.0.1:${port}`;
}

beforeAll(async () => {
  const home = emptyProject('registry');
  await npmInstall(home, [VERDACCIO]);
  const address = await freeAddress();
  const config = {
    storage: './storage',
    listen: address,
    uplinks: {},
    web: { enable: false },
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFileSync(join(home, 'config.yaml'), JSON.stringify(config));
  server = spawn(process.execPath, ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml'], {
    cwd: home,
    stdio: 'ignore',
  });
  registry = `http://${address}/`;
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 120_000, interval: 250 });
});
afterAll(() => server?.kill());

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

  const userconfig = join(folder('npm'), 'npmrc');
  writeFileSync(userconfig, `registry=${registry}\n${registry.slice('http:'.length)}:_authToken=rehearsal\n`);
  const env = { npm_config_registry: registry, npm_config_userconfig: userconfig, TURBO_TELEMETRY_DISABLED: '1' };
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
  expect(await run(project, 'node', ['-e', program])).toBe('0 3');
});
