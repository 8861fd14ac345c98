import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/pages';
import { RELEASES } from './releases';

/** A report as lines, each with the declaration that it is in, so that a member cannot move to another unseen. */
function linesOf(report) {
  let declaration = '';
  return report.split('\n').flatMap((line) => {
    declaration = /^export \w+ (\w+)/.exec(line)?.[1] ?? declaration;
    // `ErrorCode | (string & {})` is `string`, with the known codes offered by an editor.
    const text = line.trim().replace('ErrorCode | (string & {})', 'string');
    return /^(?:$|import |\/?\*|```)/.test(text) ? [] : [`${declaration}: ${text}`];
  });
}

/** Arguments and options that take all that they took. */
const WIDENED = {
  'Clock: parseTime(this: void, text: Cell, options?: {': 'Clock: parseTime(this: void, text: Cell | Date, options?: {',
  'readJobList: export function readJobList(source: Source, options?: ReadOptions): Promise<JobList>;':
    'readJobList: export function readJobList(source: Source | object, options?: ReadOptions | DatedOptions): Promise<JobList>;',
  'readTable: export function readTable(source: Source, options?: ReadOptions): Promise<Table>;':
    'readTable: export function readTable(source: Source | object, options?: ReadOptions): Promise<Table>;',
  'Sheet: readonly rows: readonly (readonly (Cell | Date)[])[];':
    'Sheet: readonly rows: readonly (readonly (string | number | Date)[])[];',
  "ReadOptions: readonly downtime?: Source | Settings['downtime'];":
    'ReadOptions: readonly downtime?: Source | readonly (Period | Source)[];',
  "WorkbookOptions: readonly list?: Partial<Pick<JobList, 'others'>>;":
    "WorkbookOptions: readonly list?: Partial<Pick<JobList, 'others' | 'settings'>>;",
};

/** The same line, an interface that has gained a base, or a union of names or versions that has gained members at its end. */
const keeps = (now, before) =>
  now === before ||
  now === WIDENED[before] ||
  (/ interface .* \{$/.test(before) &&
    [' extends ', ', '].some((more) => now.startsWith(before.slice(0, -2) + more))) ||
  (now.startsWith(before.slice(0, -1)) && /^(?: \| (?:'[\w-]+'|\d+))+;$/.test(now.slice(before.length - 1)));

/** An interface that extends `Omit<…>` loses nothing by leaving out a member that is new. */
const withoutNewOmissions = (now, before) =>
  now.replace(/(?<=extends Omit<.*) \| '(\w+)'/g, (text, name) =>
    new RegExp(` ${name}\\??:`).test(before) ? text : '',
  );

function lost(before, now) {
  const lines = linesOf(withoutNewOmissions(now, before));
  return linesOf(before).filter((line) => !lines.some((other) => keeps(other, line)));
}

describe.each(RELEASES)('since $version', ({ folder, read }) => {
  test.each(readdirSync(join(folder, 'api')))('the report %s has only gained', (file) => {
    const now = readFileSync(join(ROOT, 'packages', file.replace('.md', ''), 'api.md'), 'utf8');
    expect(lost(read(`api/${file}`), now)).toEqual([]);
  });
});

test('a member that is dropped, moved or narrowed counts as lost', () => {
  const before = "export interface A {\n  x: 1;\n  y: 'a' | 'b';\n}\nexport interface B {\n}";
  expect(lost(before, before.replace('1;', '1 | 2;\n  z?: 3;'))).toEqual([]);
  expect(lost(before, before.replace(" | 'b'", ''))).toEqual(["A: y: 'a' | 'b';"]);
  expect(lost(before, before.replace('  x: 1;\n', '').replace('B {', 'B {\n  x: 1;'))).toEqual(['A: x: 1;']);
  const derived = before.replace('B {', 'B extends A {');
  expect([lost(before, derived), lost(derived, before)]).toEqual([[], ['B: export interface B extends A {']]);
  const child = `${before}\nexport interface C extends Omit<A, 'x'> {\n}`;
  expect(lost(child, child.replace("'x'>", "'x' | 'z'>"))).toEqual([]);
  expect(lost(child, child.replace("'x'>", "'x' | 'y'>"))).toHaveLength(1);
});
