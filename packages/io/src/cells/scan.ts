import { type ErrorCode, InputError, type InputPlace, MAX_JOBS } from '@duefront/core';
import { type InputName, labelOf, quote, ReadError, type NeededSetting, within } from '../errors';
import { tooManyJobs } from '../limits';
import type { Cell } from '../options';
import { isBlank, type Rows, rowsOf } from '../formats/rows';
import { Column } from './column';

/** What is wrong with a cell. `problem` gets the cell's text, in quotes. */
export interface Fault {
  readonly code: ErrorCode;
  readonly problem: (found: string) => string;
  readonly remedy: string;
  readonly setting?: NeededSetting;
}

/** A field, and where its column stands. Null for a whole row. */
export type Where = { readonly field: string; readonly position: number } | null;

export const TOO_WIDE: Fault = {
  code: 'bad-row',
  problem: (found) => `there are more cells than headings: ${found}`,
  remedy: 'Put quotes around a cell that holds the separator, or add a heading',
};

/** An error names at most this many, so a check may stop once it has found them. */
export const MOST_FAULTS = 10;

/**
 * The columns that were read from a table, and the faults found in them. No text is kept: for a message, the rows are
 * visited once more.
 */
export class Scan {
  readonly columns: Column[] = [];
  /** The indexes of the rows that are not in the columns, ascending. */
  readonly skipped: number[] = [];
  private faults: { where: Where; entry: number; fault: Fault }[] = [];

  constructor(
    readonly rows: Rows,
    /** Which input the table is, unless it is the job list. */
    readonly name?: InputName,
  ) {}

  /** A scan of the same entries, for columns that are no times of the list. */
  sibling(): Scan {
    const scan = new Scan(this.rows, this.name);
    for (const row of this.skipped) scan.skipped.push(row);
    return scan;
  }

  /** The value of one option, to be read by the same rules as a table's cells. */
  static ofValue(field: string, name: InputName, cell: Cell, day?: number): Scan {
    const scan = new Scan(rowsOf({ headings: [], rows: [[cell]], defaults: { point: 'decimal' } }), name);
    Object.assign(scan.addColumn(field, 0), { day }).push(cell);
    return scan;
  }

  addColumn(field: string, position: number, unit?: number): Column {
    const column = new Column(field, position, unit, Math.min(this.rows.estimate, MAX_JOBS));
    this.columns.push(column);
    return column;
  }

  /** Reads every row that is not empty into the columns. `also` sees those rows too. */
  readAll(also?: (cells: Cell[]) => void): void {
    let size = 0;
    this.rows.each((cells) => {
      if (cells.every(isBlank)) return void this.skipped.push(size + this.skipped.length);
      if (size === MAX_JOBS) throw tooManyJobs();
      if (!cells.slice(this.rows.headings.length).every(isBlank)) this.report(null, size, TOO_WIDE);
      for (const column of this.columns) column.push(cells[column.position] ?? '');
      also?.(cells);
      size++;
    });
  }

  /** Keeps the fault if it is among the first ten. */
  report(where: Where, entry: number, fault: Fault): void {
    if (this.faults.length === MOST_FAULTS && entry > this.faults[MOST_FAULTS - 1].entry) return;
    this.faults.push({ where, entry, fault });
    this.faults.sort((a, b) => a.entry - b.entry || (a.where?.position ?? -1) - (b.where?.position ?? -1));
    this.faults = this.faults.slice(0, MOST_FAULTS);
  }

  throwFaults(): void {
    if (this.faults.length > 0) throw this.toError();
  }

  /** An error about one cell. */
  error(where: Where, entry: number, fault: Fault): unknown {
    this.faults = [{ where, entry, fault }];
    return this.toError();
  }

  /** Whether an entry is of the order that follows the job list. */
  isOfOrder(entry: number): boolean {
    return entry + this.skipped.length >= (this.rows.orderFrom ?? Infinity);
  }

  /** Where an entry came from, for a note: `row 7` or `job 6`. */
  describe(entry: number): string {
    if (this.isOfOrder(entry)) return labelOf('order');
    const { row } = this.lookUp([entry])[0];
    return `${row === undefined ? `entry ${entry + 1}` : `row ${row}`}${this.name ? ` of ${labelOf(this.name)}` : ''}`;
  }

  /** Some cells of a column, for a note: `"TBD" in row 3, "?" in row 8 and 2 more`. Of cells alike, it shows the first. */
  list({ position }: NonNullable<Where>, entries: readonly number[]): string {
    const first = [...entries].sort((a, b) => a - b).slice(0, 50);
    const texts = this.lookUp(first).map(({ cells }) => quote(cells[position]));
    const shown = [...first.keys()].filter((at) => texts.indexOf(texts[at]) === at).slice(0, 4);
    const more = entries.length - shown.length;
    const places = shown.map((at) => `${texts[at]} in ${this.describe(first[at])}`);
    return `${places.join(', ')}${more > 0 ? `, and ${more} more` : ''}`;
  }

  private lookUp(entries: readonly number[]): { cells: Cell[]; row?: number; index: number }[] {
    const indexes = entries.map((entry) => this.skipped.reduce((at, skipped) => (skipped <= at ? at + 1 : at), entry));
    const found = indexes.map((index): { cells: Cell[]; row?: number; index: number } => ({ cells: [], index }));
    let index = 0;
    let next = 0;
    this.rows.each((cells, row) => {
      while (indexes[next] === index) found[next++] = { cells, row, index };
      index++;
      return next === indexes.length;
    });
    return found;
  }

  private toError(): unknown {
    const { headings } = this.rows;
    const sources = this.lookUp(this.faults.map(({ entry }) => entry));
    // An error is about one input: the list, or else the order that follows it.
    const isOfOrder = this.isOfOrder(this.faults[0].entry);
    const own = this.faults.filter(({ entry }) => this.isOfOrder(entry) === isOfOrder);
    const faults = own.map(({ where, fault }, k) => {
      const { cells, row, index } = sources[k];
      const cell = where ? cells[where.position] : cells.join(' | ');
      const column = where ? headings[where.position] : undefined;
      const place: InputPlace =
        headings.length === 0 ? {} : { job: isOfOrder ? undefined : index, row, field: where?.field, column };
      return new InputError(fault.code, fault.problem(isBlank(cell) ? 'nothing' : quote(cell)), fault.remedy, place);
    });
    const [{ code, problem, remedy, place }] = faults;
    const error = new ReadError(code, problem, remedy, { place, faults, setting: this.faults[0].fault.setting });
    const name = isOfOrder ? 'order' : this.name;
    return name ? within(error, name) : error;
  }
}
