import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const casePath = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));

/** The rows of a plain `id,release,duration,due` file in test/cases. */
export function caseJobs(name) {
  const [, ...lines] = readFileSync(casePath(name), 'utf8').trim().split('\n');
  return lines
    .map((line) => line.split(','))
    .map(([id, release, duration, due]) => ({ id, release: +release, duration: +duration, due: +due }));
}
