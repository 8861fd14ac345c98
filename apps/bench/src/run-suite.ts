import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { EVENTS, type Row, type Settings, type SuiteEvent } from './suite';

export interface SuiteReport {
  title: string;
  readonly rows: Row[];
  readonly notes: Set<string>;
  readonly failures: string[];
}

/** Runs one suite in a process of its own. Rows reported before a crash, a limit or `signal` are kept. */
export async function runSuite(name: string, settings: Settings, signal: AbortSignal): Promise<SuiteReport> {
  const report: SuiteReport = { title: name, rows: [], notes: new Set(), failures: [] };
  const scratch = mkdtempSync(join(tmpdir(), 'duefront-bench-'));
  const program = fileURLToPath(new URL('child.js', import.meta.url));
  // With a process group of its own, the programs that a suite started can be ended with it.
  const detached = process.platform !== 'win32';
  const args = ['--expose-gc', program, name, scratch, JSON.stringify(settings)];
  const child = spawn(process.execPath, args, { detached, stdio: ['ignore', 2, 2, 'pipe'] });
  const end = (): void => {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // Nothing of it was left.
    }
  };
  signal.addEventListener('abort', end);
  child.once('exit', end);

  createInterface({ input: child.stdio[EVENTS] as Readable }).on('line', (line) => {
    const event = JSON.parse(line) as SuiteEvent | { title: string };
    if ('title' in event) report.title = event.title;
    else if ('note' in event) report.notes.add(event.note);
    else if ('failure' in event) report.failures.push(event.failure);
    else {
      report.rows.push(event.row);
      console.error(`${name}: ${event.row.work}: ${event.row.figure}`);
    }
  });
  const [code, killedBy] = (await once(child, 'close')) as [number | null, string | null];
  signal.removeEventListener('abort', end);
  rmSync(scratch, { recursive: true, force: true });
  if (signal.aborted) report.failures.push('The suite was interrupted.');
  else if (code !== 0) report.failures.push(`The suite ended early, with ${killedBy ?? `exit code ${code}`}.`);
  return report;
}
