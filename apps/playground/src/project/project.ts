import { type Cell, COLUMNS, type Field, type Settings, type Table } from '@duefront/io';
import type { Goal } from './goal';

/** A period of downtime or of overtime. */
export interface Downtime {
  readonly from: Cell;
  readonly to: Cell;
  /** The machines or groups that it holds for. Absent means all. */
  readonly machine?: Cell;
}

export const PERIOD_OPTIONS = ['downtime', 'overtime'] as const;
export type PeriodOption = (typeof PERIOD_OPTIONS)[number];

/** How to read the table, and the shop rules: io's options, as the user typed them. */
export interface Options extends Omit<
  Settings,
  'sheet' | 'instance' | PeriodOption | 'machines' | 'weighted' | 'newJobs'
> {
  readonly downtime?: Downtime[];
  readonly overtime?: Downtime[];
  /** Always a table, with the column `machine` and any others of io's `MACHINE_HEADINGS`. */
  readonly machines?: Table;
}

/** All of the user's work. It is never changed in place: an edit makes a new one that shares the untouched rows. */
export interface Project {
  readonly title: string;
  /** An example's sentence about itself. */
  readonly story?: string;
  readonly table: Pick<Table, 'headings' | 'rows' | 'defaults'>;
  readonly options: Options;
  readonly goal?: Goal;
  /** What reading the file had to guess. They last as long as the page. */
  readonly notes?: readonly string[];
}

/** Past this, the table would be taller than browsers can scroll. */
export const MAX_ROWS = 500_000;

export const EMPTY_PROJECT: Project = {
  title: 'My jobs',
  table: { headings: ['id', 'release', 'duration', 'due'], rows: [['A', 0, 1, 1]] },
  options: {},
};

/** A setting that is empty or off is left out, so that io uses its default. */
export function withOptions<P extends Project>(project: P, changes: Options): P {
  const isSet = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined && value !== '' && value !== false;
  const options = Object.entries({ ...project.options, ...changes }).filter(([, value]) => isSet(value));
  return { ...project, options: Object.fromEntries(options) };
}

function withRows<P extends Project>(project: P, rows: Cell[][]): P {
  return { ...project, table: { ...project.table, rows } };
}

/** Writes `block` from row `top` down, its k-th column into `columns[k]`, and adds rows as needed. */
export function withCells<P extends Project>(project: P, top: number, columns: number[], block: Cell[][]): P {
  const rows = project.table.rows.slice();
  block.forEach((cells, offset) => {
    const row = project.table.headings.map((_, column) => rows[top + offset]?.[column] ?? '');
    cells.slice(0, columns.length).forEach((cell, place) => (row[columns[place]] = cell));
    rows[top + offset] = row;
  });
  return withRows(project, rows);
}

/** Inserts a copy of a row under it, so that the list stays solvable while the new job is filled in. */
export function withCopiedRow<P extends Project>(
  project: P,
  row: number,
  fields: Partial<Record<Field, number>> = {},
): P {
  const { id: idColumn, pin, started, remaining } = fields;
  const { headings, rows } = project.table;
  const copy = headings.map((_, column) =>
    [pin, started, remaining].includes(column) ? '' : (rows[row]?.[column] ?? ''),
  );
  if (idColumn !== undefined) {
    const taken = new Set(rows.map((cells) => cells[idColumn]));
    let number = rows.length + 1;
    while (taken.has(`Job ${number}`)) number++;
    copy[idColumn] = `Job ${number}`;
  }
  return withRows(project, rows.toSpliced(row + 1, 0, copy));
}

export function withoutRow<P extends Project>(project: P, row: number): P {
  return withRows(project, project.table.rows.toSpliced(row, 1));
}

export function withColumn<P extends Project>(project: P, heading: string): P {
  const before = project.table.headings;
  const headings = [...before, heading];
  // A header that is repeated among the rows must stay one, or it would be read as a job.
  const isHeader = (row: Cell[]): boolean => before.every((text, column) => text === String(row[column] ?? '').trim());
  const rows = project.table.rows.map((row) =>
    isHeader(row) ? headings : headings.map((_, column) => row[column] ?? ''),
  );
  return { ...project, table: { ...project.table, headings, rows } };
}

/** Undoes `withColumn`. Any other column stays, since options may name the columns after it by their positions. */
export function withoutLastColumn<P extends Project>(project: P, column: number): P {
  const { headings, rows } = project.table;
  if (column !== headings.length - 1) return project;
  const table = { headings: headings.slice(0, column), rows: rows.map((cells) => cells.slice(0, column)) };
  return { ...project, table: { ...project.table, ...table } };
}

/** Adds an empty column for a field, under `heading` or a free one like it, and has io read it. */
export function withFieldColumn<P extends Project>(project: P, field: Field, heading: string = field): P {
  const { headings } = project.table;
  const { [field]: _, ...columns } = project.options.columns ?? {};
  if (!COLUMNS[field].onRequest) return withOptions(withColumn(project, heading), { columns });
  let free = heading;
  while (headings.includes(free)) free = `new ${free}`;
  return withOptions(withColumn(project, free), { columns: { ...columns, [field]: free } });
}

/** The column that a heading or a position from 1 names; -1 if there is none. */
export function columnNamed(headings: readonly string[], name: string): number {
  if (name === '') return -1;
  return headings.includes(name) ? headings.indexOf(name) : +name - 1 in headings ? +name - 1 : -1;
}

/** The row of the table that holds a job. `skipped` lists the rows that hold none, ascending. */
export function rowOfJob(job: number, skipped: readonly number[]): number {
  return skipped.reduce((row, gap) => (gap <= row ? row + 1 : row), job);
}

/** The job in a row of the table; undefined if the row is one of the `skipped`. */
export function jobOfRow(row: number, skipped: readonly number[]): number | undefined {
  return skipped.includes(row) ? undefined : row - skipped.filter((gap) => gap < row).length;
}
