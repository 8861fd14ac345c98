import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const script = fileURLToPath(new URL('../scripts/check-imports.mjs', import.meta.url));

test.each([
  ['pareto', "import { createInstance } from '@duefront/core';", 0, 'follow the rules'],
  ['pareto', "const load = () => import('@duefront/io');", 1, 'not among the packages'],
  ['pareto', "import 'node:fs';", 1, 'not in the dependencies'],
  ['pareto', "export * from '../../io/src/index';", 1, 'outside the package'],
  ['pareto', "import type { Itself } from './index';", 1, 'import each other'],
  ['verify', "import { timetable } from '@duefront/core';", 1, 'only types'],
])('the import check on %s with `%s` exits with %i', (name, source, status, words) => {
  const root = mkdtempSync(join(tmpdir(), 'duefront-imports-'));
  const folder = join(root, 'packages', name);
  mkdirSync(join(folder, 'src'), { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ dependencies: { '@duefront/core': '*', '@duefront/io': '*' } }),
  );
  writeFileSync(join(folder, 'src/index.ts'), source);
  const run = spawnSync(process.execPath, [script, root], { encoding: 'utf8' });
  rmSync(root, { recursive: true });
  expect([run.status, run.stdout]).toEqual([status, expect.stringContaining(words)]);
});
