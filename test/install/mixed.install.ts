// Packages of different releases in one project.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { RELEASES } from '../released/releases';
import { startRegistry } from './registry';
import { emptyProject, folder, LIBRARIES, npmInstall, ROOT, run, tool } from './support';

const NEEDS = ['metric', 'pareto', 'search', 'solver', 'verify'];
const tarball = (name) => join(folder('tarballs'), `${name}.tgz`);
const pack = async (cwd) => join(cwd, await run(cwd, 'npm', ['pack', '--silent', '--ignore-scripts']));

/** Version ranges decide what may be installed together, so a package's manifest stands in for it. */
const FIRST = JSON.parse(RELEASES.find(({ version }) => version === '0.1.0').read('manifests.json'));
let env;

beforeAll(async () => {
  ({ env } = await startRegistry());
  const publish = (cwd, ...args) => run(cwd, 'npm', ['publish', ...args, '--registry', env.npm_config_registry], env);
  for (const [name, manifest] of Object.entries(FIRST)) {
    writeFileSync(join(folder(`first-${name}`), 'package.json'), JSON.stringify(manifest));
    await publish(folder(`first-${name}`));
  }
  for (const name of LIBRARIES) {
    await tool(join(ROOT, 'packages', name), 'pnpm', ['pack', '--out', tarball(name)]);
    await publish(folder('tarballs'), tarball(name));
  }
});

const install = (project, ...names) =>
  npmInstall(
    project,
    names.map((name) => `@duefront/${name}`),
    env,
  );

test.each(Object.keys(FIRST).filter((name) => name !== 'core'))(
  '%s 0.1.0, which would ignore pins, cannot be installed beside this core',
  async (name) => {
    const mixed = install(emptyProject(`with-first-${name}`), 'core@latest', `${name}@0.1.0`);
    await expect(mixed).rejects.toThrow(/ERESOLVE[^]*peerOptional @duefront/);
  },
);

test('a project of 0.1.0 cannot update core or an engine alone, and can update both', async () => {
  const project = emptyProject('updating');
  await install(project, 'core@0.1.0', 'pareto@0.1.0');
  for (const name of ['core', 'pareto']) await expect(install(project, `${name}@latest`)).rejects.toThrow('ERESOLVE');
  await install(project, 'core@latest', 'pareto@latest');
  expect(await run(project, 'node', ['-p', "typeof require('@duefront/pareto').paretoFront"])).toBe('function');
});

test('under a newer core, the engines and verify refuse a rule that they do not know, and solve the rest', async () => {
  // This core with a later version, and one more rule: that of any instance which starts at 7.
  await run(folder('newer'), 'tar', ['-xzf', tarball('core')]);
  const core = join(folder('newer'), 'package');
  const edit = (path, change) => writeFileSync(join(core, path), change(readFileSync(join(core, path), 'utf8')));
  edit('package.json', (text) => text.replace(/("version": "\d+\.\d+)\.\d+/, '$1.999'));
  const rule = 'changeover: { noun: "changeovers", isUsed: ({ start }) => start === 7 }, ';
  for (const file of readdirSync(join(core, 'dist')).filter((name) => name.endsWith('.js'))) {
    edit(`dist/${file}`, (text) => text.replace('avoidable: { noun:', `${rule}$&`));
  }
  const project = emptyProject('with-newer-core');
  await npmInstall(project, ['--offline', await pack(core), ...NEEDS.map(tarball)]);
  writeFileSync(
    join(project, 'main.mjs'),
    `import { createInstance, toResult } from '@duefront/core';
    import { paretoFront } from '@duefront/pareto';
    import { createSearchEngine } from '@duefront/search';
    import { approximateFront, solveFront } from '@duefront/solver';
    import { verifyResult } from '@duefront/verify';
    const jobs = { release: [8, 9], duration: 10, due: [50, 19] };
    const [known, unknown] = [createInstance(jobs), createInstance(jobs, { start: 7 })];
    const result = toResult(await solveFront(known, { proof: true }));
    const refusals = [];
    for (const call of [paretoFront, createSearchEngine, approximateFront, solveFront]) {
      refusals.push(await (async () => call(unknown))().then(() => 'answered', (error) => error.code + ': ' + error.problem));
    }
    console.log(JSON.stringify([refusals, verifyResult(known, result).proved, verifyResult(unknown, result)]));`,
  );
  expect(JSON.parse(await run(project, 'node', ['main.mjs']))).toEqual([
    Array(4).fill(expect.stringMatching(/^unsupported-rule: .* changeovers$/)),
    true,
    { valid: false, proved: false, refuted: false, problems: [expect.stringContaining('"changeover"')] },
  ]);
});
