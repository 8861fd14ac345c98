// Each folder here is what a release made and promised. It was written with that release, and is never changed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

export const RELEASES = readdirSync(here)
  .filter((name) => /^\d/.test(name))
  .map((version) => ({
    version,
    folder: join(here, version),
    read: (path) => readFileSync(join(here, version, path), 'utf8'),
  }));
