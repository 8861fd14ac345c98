// Programs, command lines and files from each release, on what is built now.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/pages';
import { RELEASES } from './releases';

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

describe.each(RELEASES)('from $version', ({ folder, read }) => {
  test('a program still compiles, and prints the same', () => {
    const cwd = mkdtempSync(join(tmpdir(), 'duefront-released-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    cpSync(folder, cwd, { recursive: true });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(join(ROOT, 'packages'), join(cwd, 'node_modules/@duefront'), 'junction');
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), '--skipLibCheck'];
    const flags = ['--strict', '--module', 'node16', '--target', 'es2022', ...types];
    const compiled = node(cwd, join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'program.mts');
    expect([compiled.stdout, compiled.status]).toEqual(['', 0]);
    const { stdout, stderr } = node(cwd, 'program.mjs');
    expect({ stdout, stderr }).toEqual({ stdout: read('program.txt'), stderr: '' });
  });

  // `fields` leaves out what is not promised: sentences, and which of several equally good schedules is given.
  const commands = JSON.parse(read('commands.json')).map((command) => [command.args.join(' '), command]);
  test.each(commands)('duefront %s', (_, { args, exitCode, fields, stdout }) => {
    const run = node(join(folder, 'files'), join(ROOT, 'apps/cli/dist/cli.js'), ...args);
    expect(run.status, run.stderr).toBe(exitCode);
    if (fields) expect(JSON.parse(run.stdout)).toMatchObject(fields);
    else expect(run.stdout).toBe(stdout);
  });
});
