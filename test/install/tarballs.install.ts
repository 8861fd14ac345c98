import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { emptyProject, expectCommandWorks, folder, LIBRARIES, npmInstall, ROOT, run, tool } from './support';

const tarball = (name) => join(folder('tarballs'), `${name}.tgz`);

beforeAll(async () => {
  for (const name of LIBRARIES) await tool(join(ROOT, 'packages', name), 'pnpm', ['pack', '--out', tarball(name)]);
  await tool(join(ROOT, 'apps/cli'), 'pnpm', ['pack', '--out', tarball('cli')]);
});

test.each([...LIBRARIES, 'cli'])('the tarball of %s passes package linting', async (name) => {
  expect(await tool(ROOT, 'publint', ['run', tarball(name), '--strict'], { NO_COLOR: '1' })).toContain('All good');
  if (name !== 'cli') expect(await tool(ROOT, 'attw', [tarball(name)])).toContain('No problems found');
});

const JOBS = '{ release: [0, 3], duration: 10, due: [50, 13] }';

describe.each([
  {
    name: 'pareto',
    needs: ['core', 'pareto'],
    uses: 'paretoFront',
    value: `paretoFront(createInstance(${JOBS})).points[1].makespan`,
    prints: '23',
    unused: 'latenessBelow',
  },
  {
    name: 'metric',
    needs: ['core', 'metric'],
    uses: 'distanceToEqualLength',
    value: 'distanceToEqualLength(createInstance({ duration: [1, 2, 7], due: [0, 0, 0] })).distance',
    prints: '6',
    unused: 'RankSet',
  },
  {
    name: 'solver',
    needs: ['core', 'metric', 'pareto', 'search', 'solver'],
    uses: 'solveFront',
    value: `(await solveFront(createInstance({ ...${JOBS}, duration: [9, 10] }))).points[1].makespan`,
    prints: '22',
    unused: 'result-mismatch',
  },
])('$name in an empty project', ({ name, needs, uses, value, prints, unused }) => {
  const project = emptyProject(name);
  const imports = `import { createInstance } from '@duefront/core';\nimport { ${uses} } from '@duefront/${name}';\n`;
  const typed = `${imports}async function main(): Promise<void> {
    const value = ${value};
    // @ts-expect-error: the value is a number, not any.
    const wrong: string = value;
    console.log(wrong);
  }
  void main();`;

  beforeAll(() => npmInstall(project, ['--offline', ...needs.map(tarball)]));

  test('pulls in nothing else', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['@duefront']);
    expect(readdirSync(join(project, 'node_modules/@duefront'))).toEqual(needs);
  });

  test('type-checks and runs with import and with require', async () => {
    for (const file of ['main.mts', 'main.cts']) writeFileSync(join(project, file), typed);
    await tool(project, 'tsc', ['--strict', '--module', 'node16', '--target', 'es2022', 'main.mts', 'main.cts']);
    for (const file of ['main.mjs', 'main.cjs']) expect(await run(project, 'node', [file])).toBe(prints);
  });

  test('bundles for a browser, without its unused parts', async () => {
    const bundle = async (contents) => {
      const stdin = { contents, loader: 'ts', resolveDir: project };
      return (await build({ stdin, bundle: true, platform: 'browser', write: false })).outputFiles[0].text;
    };
    const used = await bundle(typed);
    const whole = await bundle(
      needs.map((each) => `import * as ${each} from '@duefront/${each}'; console.log(${each});`).join('\n'),
    );
    expect([whole.includes(unused), used.includes(unused)]).toEqual([true, false]);
    const printed = await new Promise((log) =>
      runInNewContext(used, { console: { log }, performance, MessageChannel }),
    );
    expect(String(printed)).toBe(prints);
  });
});

test('every library loads with import and with require, and gives the same names', async () => {
  const project = emptyProject('all');
  await npmInstall(project, LIBRARIES.map(tarball));
  for (const name of LIBRARIES) {
    const names = (module) => `console.log(Object.keys(${module}).sort().join())`;
    const imported = await run(project, 'node', [
      '--input-type=module',
      '-e',
      names(`await import('@duefront/${name}')`),
    ]);
    expect(imported).not.toBe('');
    expect(await run(project, 'node', ['-e', names(`require('@duefront/${name}')`)])).toBe(imported);
  }
});

test('the command runs from its tarball, with no dependencies', async () => {
  const project = emptyProject('command');
  await npmInstall(project, ['--offline', tarball('cli')]);
  await expectCommandWorks(project);
});
