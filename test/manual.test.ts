// The manual's lists of flags and columns follow from io's tables of fields. `--update` rewrites the flags.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FIELDS } from '@duefront/io';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { settingOptions } from '../apps/cli/src/setting-flags';

const pathOf = (page) => fileURLToPath(new URL(`../docs/${page}`, import.meta.url));

test('the table of flags is the one that the command has', async () => {
  const { reading, rules } = settingOptions();
  const rows = [...reading, ...rules].map(({ flags, argChoices, description }) => {
    const flag = flags.replace(/<(.*)>/, (_, value) => argChoices?.join('\\|') ?? value.toUpperCase());
    return `| \`${flag}\` | ${description[0].toUpperCase()}${description.slice(1)}. |\n`;
  });
  const filepath = pathOf('command.md');
  const table = /(?<=## Reading a job list\n[^|]*\|.*\n.*\n)(\|.*\n)+/;
  const page = readFileSync(filepath, 'utf8');
  expect(page).toMatch(table);
  const expected = await format(page.replace(table, rows.join('')), { ...(await resolveConfig(filepath)), filepath });
  await expect(expected).toMatchFileSnapshot(filepath);
});

test('every column has its row', () => {
  const [section] = /## Columns\n[^]*?\n## /.exec(readFileSync(pathOf('input.md'), 'utf8'));
  expect(Array.from(section.matchAll(/^\| `(\w+)`/gm), ([, field]) => field)).toEqual(FIELDS);
});
