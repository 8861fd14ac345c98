// Runs each `js` example of the manual against the built packages. It must print the `text` block that follows it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PAGES, ROOT } from './support/pages';

const EXAMPLE = /```js\n((?:(?!```)[^])*)```(?:\n\n```text\n((?:(?!```)[^])*)```)?/g;
const examples = PAGES.flatMap(([page, text]) =>
  [...text.matchAll(EXAMPLE)].map(([, code, output = '']) => [page, code, output]),
);

test.each(examples)('the example in %s prints what it shows', (_, code, output) => {
  const cwd = mkdtempSync(join(tmpdir(), 'duefront-snippet-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(ROOT, 'packages'), join(cwd, 'node_modules/@duefront'), 'junction');
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    cwd,
    input: code,
    encoding: 'utf8',
  });
  expect({ stdout, stderr }).toEqual({ stdout: output, stderr: '' });
});
