import { JOB_WORDS, keyOf, meaningOf } from '../infer/headings';
import type { Layout, Wanted } from '../infer/layout';
import type { Cell } from '../options';
import { isBlank } from './rows';

/** One name in a cell that lists several. */
export const NAME = /[^\s;,]+/g;

/** A sheet's cells by record and field: by row and column, or the other way round if the table is transposed. */
export class SheetTable {
  /** The record that holds the headings. */
  readonly header: number;
  readonly transposed: boolean;

  constructor(
    private readonly cells: Cell[][],
    { at, transposed }: Omit<Layout, 'score'>,
    readonly wanted: Wanted,
  ) {
    this.header = at;
    this.transposed = transposed;
  }

  /** The records below the headings. */
  records(): number[] {
    const count = this.transposed ? this.cells[0].length : this.cells.length;
    return Array.from({ length: Math.max(count - this.header - 1, 0) }, (_, at) => this.header + 1 + at);
  }

  fields(): number[] {
    return [...(this.transposed ? this.cells : (this.cells[this.header] ?? [])).keys()];
  }

  /** The entry for a record and a field in any grid that is laid out as the sheet is. */
  lookUp<T>(grid: readonly (readonly T[] | undefined)[], record: number, field: number): T | undefined {
    return this.transposed ? grid[field]?.[record] : grid[record]?.[field];
  }

  get(record: number, field: number): Cell {
    return this.lookUp(this.cells, record, field) ?? '';
  }

  set(record: number, field: number, cell: Cell): void {
    if (this.transposed) this.cells[field][record] = cell;
    else this.cells[record][field] = cell;
  }

  heading(field: number): string {
    return String(this.get(this.header, field));
  }

  role(field: number): string | undefined {
    return meaningOf(this.heading(field), this.wanted.vocabulary).role;
  }

  /** The likeliest field for a role: a clear heading before a vague one, and those before a further one. -1 if there is none. */
  find(role: string): number {
    const { vocabulary, further } = this.wanted;
    const meanings = this.fields().map((field) => meaningOf(this.heading(field), vocabulary));
    const candidates = [
      meanings.findIndex((meaning) => meaning.role === role && !meaning.weak),
      meanings.findIndex((meaning) => meaning.role === role),
      this.fields().findIndex((field) => further?.(this.heading(field)).role === role),
    ];
    return candidates.find((field) => field >= 0) ?? -1;
  }

  /** Whether the user has named this column for some field, by its heading or its position. */
  isNamed(field: number): boolean {
    const { named = [] } = this.wanted;
    return named.some((name) => keyOf(name) === keyOf(this.heading(field)) || +name === field + 1);
  }

  /** The columns that may list predecessors. One that the user has named can only if some job has none. */
  predecessorFields(): number[] {
    if (this.wanted.vocabulary !== JOB_WORDS) return [];
    const hasGap = (field: number): boolean => this.records().some((record) => isBlank(this.get(record, field)));
    return this.fields().filter((field) => {
      const role = this.role(field);
      return role === 'after' || (role === undefined && this.isNamed(field) && hasGap(field));
    });
  }
}
