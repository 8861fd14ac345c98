import { MAX_JOBS } from '@duefront/core';
import { shown } from '@duefront/core/internal';
import { ReadError } from '../errors';
import { cellTooLong, isTooLong, tooManyJobs } from '../limits';
import type { Cell, Table, TableDefaults } from '../options';

/** `row` is the number that a spreadsheet would show, if there is one. Returning true ends the visit. */
export type Visitor = (cells: Cell[], row: number | undefined) => boolean | void;

/** A row that is still part of its text. It is valid only during the call that it is passed to. */
export interface RawRow {
  readonly text: string;
  /** How many cells it has. */
  count: number;
  /** Cell k runs from `edges[k] + 1` up to `edges[k + 1]`. */
  readonly edges: Int32Array;
  /** The value of cell k if that is a whole number of up to nine digits and nothing else; otherwise -1. */
  readonly wholes: Int32Array;
}

/** Sees a row before any string is made of its cells. Unless it returns true, the row goes on to the `Visitor`. */
export type Shortcut = (row: RawRow) => boolean;

/** A table whose rows need not be in memory: they can be visited any number of times. */
export interface Rows {
  readonly headings: string[];
  readonly notes: string[];
  readonly defaults: TableDefaults;
  /** About how many rows there are. */
  readonly estimate: number;
  /** Made by a program, so that every row is a job: no totals, no remarks. */
  readonly strict?: boolean;
  /** The rows from this index on are not the job list's own, but those of an order. */
  readonly orderFrom?: number;
  /** A source may offer any of its rows to `shortcut` first. */
  each(visit: Visitor, shortcut?: Shortcut): void;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

export function firstRows(rows: Pick<Rows, 'each'>, count: number): Cell[][] {
  const first: Cell[][] = [];
  rows.each((cells) => first.push(cells) >= count);
  return first;
}

/** The same table with each row changed as it is visited. No row takes the shortcut, which would pass the change by. */
export function mapRows(rows: Rows, change: (cells: readonly Cell[]) => Cell[]): Rows {
  return { ...rows, each: (visit) => rows.each((cells, row) => visit(change(cells), row)) };
}

export function checkCells(cells: readonly Cell[], headings: readonly string[], row?: number, job?: number): void {
  for (let position = 0; position < cells.length; position++) {
    const cell = cells[position];
    if (typeof cell === 'string' && isTooLong(cell)) throw cellTooLong({ row, job, column: headings[position] });
  }
}

/** A `Date` is an instant, so it is written with its offset. */
export function dateText(date: Date): string {
  return date.toJSON() ?? String(date);
}

/** A program may pass anything. Null and undefined are empty cells. */
function checkKinds(cells: Cell[], headings: readonly string[], job: number): Cell[] {
  const isOdd = (cell: unknown): boolean => typeof (cell ?? '') !== 'string' && typeof cell !== 'number';
  if (!cells.some(isOdd)) return cells;
  return cells.map((cell: unknown, at) => {
    if (cell instanceof Date) return dateText(cell);
    if (!isOdd(cell)) return cell as Cell;
    const place = { job, column: headings[at] };
    throw new ReadError('bad-shape', `found ${shown(cell)}`, 'Give text, a number or a Date', { place });
  });
}

export function rowsOf(table: Table): Rows {
  const { headings, rows, rowNumbers, notes = [], defaults = {} } = table ?? {};
  if (!Array.isArray(headings) || !Array.isArray(rows) || !rows.every(Array.isArray)) {
    throw new ReadError(
      'bad-shape',
      'this is not a table',
      'Pass bytes, text, an array of jobs, or { headings, rows }',
    );
  }
  return {
    headings,
    notes: [...notes],
    defaults,
    estimate: rows.length,
    each(visit) {
      for (let index = 0; index < rows.length; index++) {
        const cells = checkKinds(rows[index], headings, index);
        checkCells(cells, headings, rowNumbers?.[index], index);
        if (visit(cells, rowNumbers?.[index])) return;
      }
    },
  };
}

/** All rows in memory, each at least as long as the header. */
export function toTable(source: Rows): Table {
  const { headings, notes, defaults } = source;
  const rows: Cell[][] = [];
  const rowNumbers: number[] = [];
  source.each((cells, row) => {
    if (rows.length > MAX_JOBS) throw tooManyJobs();
    const padding = new Array<Cell>(Math.max(0, headings.length - cells.length)).fill('');
    rows.push(padding.length > 0 ? cells.concat(padding) : cells);
    if (row !== undefined) rowNumbers.push(row);
  });
  return { headings, rows, ...(rowNumbers.length > 0 && { rowNumbers }), notes, defaults };
}
