import type { TimeUnit } from '@duefront/core';
import { quote, quoteAll, ReadError } from '../errors';
import { MAX_COLUMNS } from '../limits';
import { choicesOf } from '../fields';
import type { Cell, TableDefaults } from '../options';
import { isObject, type JsonObject } from './json';
import { parseJson } from './parse-json';
import { gridOf, openGrid, scoreHeader, tooManyColumns, type Wanted } from '../infer/layout';
import { checkCells, dateText, type Rows } from './rows';
import { fold } from '../cells/cell';
import { UNIT_BY_WORD, UNIT_LENGTH, unitFor } from '../time/units';

/** Opens an array of jobs, an object of columns, either of them under a key, or JSON Lines. */
export function openJson(text: string, wanted: Wanted): Rows {
  const values = parseJson(text, { jobs: true });
  return openValue(values.length === 1 ? values[0] : values, wanted);
}

/** The same for a value that a program has made. Its times may be `Date`s. */
export function openValue(root: unknown, wanted: Wanted): Rows {
  const declared = isObject(root) ? defaultsOf(root) : {};
  const rows = locate(root, { ...wanted, further: undefined });
  const notes = [...rows.notes];
  const beside = [root, isObject(root) && root.jobs].filter(isObject).map((one) => besideJobs(one, rows, notes));
  return {
    ...rows,
    notes,
    defaults: Object.assign({ point: 'decimal' }, ...beside, declared) as TableDefaults,
    strict: true,
  };
}

function defaultsOf({ version, jobs, unit, timeZone, points, status }: JsonObject): TableDefaults {
  if (points !== undefined && status !== undefined) {
    throw new ReadError('no-jobs', 'this is a saved result', 'Give the job list that it was made from');
  }
  if (jobs === undefined) return {};
  if (typeof version === 'number' && version > 1 && unit !== undefined) {
    const problem = `this job list has version ${version}, and only version 1 is known`;
    throw new ReadError('unknown-version', problem, 'Update duefront');
  }
  if (unit !== undefined && !choicesOf('unit').includes(unit as TimeUnit)) {
    throw new ReadError(
      'bad-option',
      `the list's unit is ${quote(toCell(unit))}`,
      `Choose among ${quoteAll(choicesOf('unit'))}`,
    );
  }
  return { ...(unit !== undefined && { unit: unit as TimeUnit }), ...(typeof timeZone === 'string' && { timeZone }) };
}

/** Beside columns, or a list under some other key, `unit` may be another program's. So one that we do not know is no error. */
function besideJobs({ unit, timeZone }: JsonObject, { headings }: Rows, notes: string[]): TableDefaults {
  const zone = typeof timeZone === 'string' && !headings.includes('timeZone') ? { timeZone } : {};
  if (typeof unit !== 'string' || headings.includes('unit')) return zone;
  const length = UNIT_BY_WORD.get(fold(unit));
  if (length && UNIT_LENGTH[unitFor(length)] === length) return { ...zone, unit: unitFor(length) };
  notes.push(`The list's unit ${quote(unit)} is none of ${quoteAll(choicesOf('unit'))}, and is not used.`);
  return zone;
}

function locate(root: unknown, wanted: Wanted): Rows {
  if (isObject(root) && typeof root.jobs === 'object' && root.jobs !== null && !isColumn(root.jobs)) {
    return locate(root.jobs, wanted);
  }
  const direct = asRows(root, wanted);
  if (!isObject(root) || (direct && scoreHeader(direct.headings, wanted) >= 1.5)) return direct ?? notJobs();
  const found = [...nested(root, wanted, 3)];
  const fitting = found.filter(({ rows }) => scoreHeader(rows.headings, wanted) >= 1.5);
  if (fitting.length > 1) {
    const problem = `there are lists under ${quoteAll(fitting.map(({ key }) => key))}`;
    throw new ReadError('bad-shape', problem, 'Put the one that is meant under "jobs"');
  }
  if (fitting.length === 1) return fitting[0].rows;
  // One line of JSON Lines is one job.
  if (scoreHeader(Object.keys(root), wanted) >= 1.5) return fromRecords([root]);
  return direct ?? found[0]?.rows ?? notJobs();
}

function* nested(parent: JsonObject, wanted: Wanted, depth: number): Generator<{ key: string; rows: Rows }> {
  for (const [key, value] of Object.entries(parent).slice(0, 100)) {
    const rows = isColumn(value) ? null : asRows(value, wanted);
    if (rows) yield { key, rows };
    if (depth > 1 && isObject(value) && !(rows && scoreHeader(rows.headings, wanted) >= 1.5)) {
      yield* nested(value, wanted, depth - 1);
    }
  }
}

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null || value instanceof Date;

/** An array of plain values. */
function isColumn(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && isPlain(value[0]);
}

function asRows(value: unknown, wanted: Wanted): Rows | null {
  if (Array.isArray(value)) {
    if (value.length === 0 || !value.every(Array.isArray)) return value.every(isObject) ? fromRecords(value) : null;
    const grid = value.map((row) => row.map(toCell));
    return grid.some((cells) => cells.some((cell) => cell !== '')) ? openGrid(gridOf(grid), wanted) : null;
  }
  if (!isObject(value)) return null;
  const { columns, data } = value;
  if (isColumn(columns) && Array.isArray(data)) return asRows([columns, ...(data as unknown[])], wanted);
  const entries = Object.entries(value);
  const arrays = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (
    scoreHeader(
      arrays.map(([key]) => key),
      wanted,
    ) >= 1 &&
    arrays.some(([key, cells]) => isColumn(cells) && key !== 'after')
  ) {
    return fromColumns(arrays, entries, wanted);
  }
  if (entries.length === 0 || !entries.every((entry): entry is [string, JsonObject] => isObject(entry[1]))) {
    return arrays.length > 1 && arrays.every(([, cells]) => isColumn(cells)) ? fromColumns(arrays, [], wanted) : null;
  }
  if (scoreHeader(Object.keys(value), wanted) < 1.5) {
    const named = scoreHeader(Object.keys(entries[0][1]), { vocabulary: ID_ONLY }) > 0;
    return fromRecords(entries.map(([id, job]) => (named ? job : { id, ...job })));
  }
  // Columns that are keyed by row, as pandas writes them.
  const keys = [...new Set(entries.flatMap(([, cells]) => Object.keys(cells)))];
  if (entries.length > MAX_COLUMNS) throw tooManyColumns();
  return fromRecords(keys.map((key) => Object.fromEntries(entries.map(([heading, cells]) => [heading, cells[key]]))));
}

const ID_ONLY = { id: 'id jobid' };

/** A plain value beside the columns, such as one duration, holds for every job. */
function fromColumns(arrays: [string, unknown[]][], entries: [string, unknown][], wanted: Wanted): Rows {
  const [first, { length }] = arrays[0];
  const uneven = arrays.find(([, cells]) => cells.length !== length);
  if (uneven) {
    const problem = `${quote(uneven[0])} has ${uneven[1].length} entries, and ${quote(first)} has ${length}`;
    throw new ReadError('bad-shape', problem, 'Give every column one entry for each job');
  }
  const shared = entries.filter(
    ([key, value]) => value !== null && isPlain(value) && key !== 'name' && scoreHeader([key], wanted) >= 1,
  );
  const headings = [...arrays, ...shared].map(([key]) => key);
  return generated(headings, length, (job) => [
    ...arrays.map(([, cells]) => toCell(cells[job])),
    ...shared.map(([, value]) => toCell(value)),
  ]);
}

function fromRecords(records: readonly JsonObject[]): Rows {
  const positions = new Map<string, number>();
  const headings: string[] = [];
  for (const record of records) {
    for (const key in record) {
      if (positions.has(key)) continue;
      if (positions.size >= MAX_COLUMNS) throw tooManyColumns();
      // "Due" in one job and "due" in another are one column.
      const lower = key.toLowerCase();
      const twin =
        positions.size > 200
          ? -1
          : headings.findIndex((heading) => heading.toLowerCase() === lower && !Object.hasOwn(record, heading));
      positions.set(key, twin >= 0 ? twin : headings.push(key) - 1);
    }
  }
  return generated(headings, records.length, (job) => {
    const cells = new Array<Cell>(headings.length).fill('');
    for (const key in records[job]) cells[positions.get(key) as number] = toCell(records[job][key]);
    return cells;
  });
}

function generated(headings: string[], estimate: number, cellsOf: (job: number) => Cell[]): Rows {
  const each: Rows['each'] = (visit) => {
    for (let job = 0; job < estimate; job++) {
      const cells = cellsOf(job);
      checkCells(cells, headings, undefined, job);
      if (visit(cells, undefined)) return;
    }
  };
  return { headings, notes: [], defaults: {}, estimate, each };
}

function toCell(value: unknown): Cell {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (value instanceof Date) return dateText(value);
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  return typeof value === 'object' ? JSON.stringify(value) : '';
}

function notJobs(): never {
  const remedy = 'Give an array of objects, { "jobs": [...] }, an object of columns, or JSON Lines';
  throw new ReadError('bad-shape', 'this holds no table', remedy);
}
