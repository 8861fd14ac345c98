import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return folder;
  if (dirname(folder) === folder) throw new Error('The benchmarks run only inside a checkout.');
  return findRoot(dirname(folder));
}

/** The checkout. */
export const ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));
/** The built command, and the folder of the built playground. `npm run bench` builds both. */
export const CLI = join(ROOT, 'apps/cli/dist/cli.js');
export const PLAYGROUND = join(ROOT, 'apps/playground/dist');
