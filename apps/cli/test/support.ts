import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const AS_TERMINAL = new URL('./as-terminal.mjs', import.meta.url).href;

/**
 * Starts the built command in the repository's root. `columns` makes its output streams claim to be a terminal of
 * that width; `node` holds flags for Node itself, and `more` further file descriptors.
 */
export function start(args, { env = {}, columns, node = [], stdin = 'pipe', more = [] } = {}) {
  const terminal = columns ? ['--import', AS_TERMINAL] : [];
  const child = spawn(process.execPath, [...node, ...terminal, CLI, ...args], {
    cwd: ROOT,
    // Node would load extra certificates at every start, and the command has no use for them.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: '', NO_COLOR: '', TERM: 'xterm', TEST_COLUMNS: columns, ...env },
    stdio: [stdin, 'pipe', 'pipe', ...more],
  });
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  // The command may stop reading before we have stopped writing.
  child.stdin?.on('error', () => undefined);
  const done = new Promise((resolve) =>
    child.on('close', (code, signal) => {
      const bytes = Buffer.concat(out);
      resolve({ code, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
    }),
  );
  return { child, done };
}

export function duefront(args, { input = '', ...options } = {}) {
  const { child, done } = start(args, options);
  child.stdin?.end(input);
  return done;
}

/** The run, with its output parsed. */
export async function json(args, options) {
  const run = await duefront([...args, '--format', 'json'], options);
  if (run.stdout === '') throw new Error(`No output, exit code ${run.code}: ${run.stderr}`);
  return { ...run, result: JSON.parse(run.stdout) };
}

export const pairs = (result) => result.points.map((point) => [point.maxLateness, point.makespan]);
export const lines = (text) => text.trimEnd().split(/\r?\n/);

/** Gives `file(name, content?)`, a path in a folder that goes when the test file ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'duefront-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    const path = join(folder, name);
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}

/** Columns of jobs as CSV text. */
export function csvOf({ release, duration, due }) {
  return `id,release,duration,due\n${due.map((time, job) => `J${job + 1},${release[job]},${duration[job]},${time}\n`).join('')}`;
}
