import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const markdownIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const workspaces = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(ROOT, group)).map((name) => join(group, name)),
);

/** Every page of the manual, as [path, text]. */
export const PAGES = ['.', 'docs', 'examples', ...workspaces]
  .flatMap(markdownIn)
  .map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]);
