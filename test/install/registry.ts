// A registry on loopback that has no way out.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, vi } from 'vitest';
import { emptyProject, npmInstall, tool } from './support';

const VERDACCIO = 'verdaccio@6.8.0';

const servers = [];
afterAll(() => servers.forEach((server) => server.kill()));

async function freeAddress() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return `127.0.0.1:${port}`;
}

/** Starts a registry for this test file. `env` points npm and pnpm at it. */
export async function startRegistry() {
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
  const server = spawn(process.execPath, ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml'], {
    cwd: home,
    stdio: 'ignore',
  });
  servers.push(server);
  const registry = `http://${address}/`;
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 120_000, interval: 250 });
  const userconfig = join(home, 'npmrc');
  writeFileSync(userconfig, `registry=${registry}\n${registry.slice('http:'.length)}:_authToken=rehearsal\n`);
  const env = { npm_config_registry: registry, npm_config_userconfig: userconfig, TURBO_TELEMETRY_DISABLED: '1' };
  for (const client of ['npm', 'pnpm']) {
    expect(await tool(home, client, ['config', 'get', 'registry'], env)).toBe(registry);
    expect(await tool(home, client, ['config', 'get', '@duefront:registry'], env)).toBe('undefined');
  }
  return { registry, env };
}
