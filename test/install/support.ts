import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LIBRARIES = readdirSync(join(ROOT, 'packages'));

const scratch = mkdtempSync(join(tmpdir(), 'duefront-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export function folder(name) {
  mkdirSync(join(scratch, name), { recursive: true });
  return join(scratch, name);
}

export function emptyProject(name) {
  writeFileSync(join(folder(name), 'package.json'), '{ "private": true }');
  return folder(name);
}

// A user's shell has none of the variables that pnpm set for this run, and no NODE_PATH into the checkout.
const shell = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|node_path$|init_cwd$)/i.test(name)),
);
shell.PATH = shell.PATH.split(delimiter)
  .filter((entry) => !entry.includes('node_modules'))
  .join(delimiter);

/** Standard output of a command, which must succeed. */
export function run(cwd, command, args, env = {}) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...shell, ...env }, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout.trim()),
    );
  });
}

/** Runs one of the checkout's own tools. */
export const tool = (cwd, name, args, env = {}) =>
  run(cwd, name, args, { PATH: join(ROOT, 'node_modules/.bin') + delimiter + shell.PATH, ...env });

export const npmInstall = (cwd, args, env) => run(cwd, 'npm', ['install', '--no-audit', '--no-fund', ...args], env);

/** The main job, and a round trip through the parts that load on demand. */
export async function expectCommandWorks(cwd, command = join(cwd, 'node_modules/.bin/duefront')) {
  const front = async (file) => JSON.parse(await run(cwd, command, ['front', file, '--format', 'json']));
  const oven = await front(join(ROOT, 'examples/oven.csv'));
  expect([oven.status, oven.points.map((point) => point.maxLateness)]).toEqual(['optimal', [35, 20, 10, 0]]);
  await run(cwd, command, ['convert', join(ROOT, 'examples/print-shop.csv'), '--output', 'jobs.xlsx']);
  expect(await front('jobs.xlsx')).toMatchObject({ status: 'optimal', method: 'search' });
}
