import { type Remote, wrap } from 'comlink';
import type { api } from '../worker/api';
import { notify } from './notices';

export interface Helper {
  readonly calls: Remote<typeof api>;
  readonly end: () => void;
}

export function startWorker(): Helper {
  const thread = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' });
  thread.addEventListener('error', () =>
    notify({
      tone: 'warning',
      text: 'The solver could not run in this browser. Your saved work is untouched.',
      action: { label: 'Reload', run: () => location.reload() },
    }),
  );
  return { calls: wrap(thread), end: () => thread.terminate() };
}

/** Reads, solves, stores and writes, so that the page only draws. */
export const worker = startWorker().calls;
