// The temporary file in which an output is written. A run that is killed cannot remove its own, so the next one does.
import { readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';

const DRAFT = /^\.duefront-(\d+)-\w+(?:@(.*))?\.tmp$/;

/** The path for a new draft. It names the process and its host, since hosts may share a folder and each knows only its own. */
export function newDraft(folder: string): string {
  const host = hostname()
    .replace(/[^\w.-]/g, '_')
    .slice(0, 64);
  try {
    for (const name of readdirSync(folder)) {
      const [, pid, owner = host] = DRAFT.exec(name) ?? [];
      if (pid && owner === host && !isRunning(+pid)) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // A folder that cannot be listed, or another user's draft, is no reason not to write.
  }
  return join(folder, `.duefront-${process.pid}-${Date.now().toString(36)}@${host}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether there is such a process.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
