import { readFileSync } from 'node:fs';
import { createClock, readJobList } from '@duefront/io';

const read = (file) => readFileSync(new URL(`../../../examples/${file}`, import.meta.url), 'utf8');

export const EXAMPLES = JSON.parse(read('index.json'));

/** One of examples/, read with the options that its index gives. */
export async function example(file, more = {}) {
  const { options } = EXAMPLES.find((entry) => entry.file === file);
  const files = ['downtime', 'changeover', 'machines']
    .filter((name) => options[name])
    .map((name) => [name, read(options[name])]);
  const list = await readJobList(read(file), { ...options, ...Object.fromEntries(files), ...more });
  return { ...list, clock: await createClock(list.instance, list.settings) };
}
