import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { ReadError } from '../errors';
import { MAX_COLUMNS } from '../limits';
import type { Cell, TableDefaults } from '../options';
import { UNIT_BY_WORD } from '../time/units';
import { keyOf, type Meaning, meaningOf, type Vocabulary } from './headings';
import { checkCells, firstRows, isBlank, type Rows, rowsOf } from '../formats/rows';

/** Cells as a file holds them, with whatever stands above the header. */
export type Grid = Pick<Rows, 'estimate' | 'each'>;

/** The kind of table that is looked for. */
export interface Wanted {
  readonly vocabulary: Vocabulary;
  /** Headings that count only if the vocabulary does not find the essentials. */
  readonly further?: (heading: string) => Meaning;
  /** It has a column for one role of each of these groups. */
  readonly essentials?: readonly (readonly string[])[];
  /** Headings that the user has named. */
  readonly named?: readonly string[];
  /** The table goes with a job list that has dates, so its own times need them too. */
  readonly dated?: boolean;
  /** The sheet on which we write such a table. There, neither the other sheets nor the other columns need a note. */
  readonly ownSheet?: string;
  /** The caller finds the header, so rows come as they are, with no headings unless the format names them. */
  readonly raw?: boolean;
  /** It may have a single column, whose cells hold spaces. */
  readonly short?: boolean;
  /** In a workbook, a sheet with such a name is the likeliest. */
  readonly sheetName?: RegExp;
}

export interface Layout {
  /** The header's row, or its column if the table is transposed. */
  readonly at: number;
  readonly transposed: boolean;
  /** How much the header looks like one; 0 if no heading is known. */
  readonly score: number;
  /** It has the essentials, with no further heading. */
  readonly isComplete?: boolean;
}

/** How many rows are searched for the header, and how many cells of each. */
export const HEAD_ROWS = 60;
const HEAD_CELLS = 200;

export function gridOf(rows: readonly Cell[][]): Grid {
  return { estimate: rows.length, each: (visit) => void rows.some((cells, index) => visit(cells, index + 1)) };
}

/** One for each role that the cells name, and half for a weak one. */
export function scoreHeader(cells: readonly Cell[], { vocabulary, named = [], raw, further }: Wanted): number {
  if (raw) return 0;
  const roles = new Map<string, number>();
  const keys = named.map(keyOf);
  for (const cell of cells.slice(0, HEAD_CELLS)) {
    if (typeof cell !== 'string' || !/[^\d\s.,:/-]/.test(cell)) continue;
    const known = keys.includes(keyOf(cell)) ? { role: cell, weak: false } : meaningOf(cell, vocabulary);
    const { role, weak } = known.role || !further ? known : further(cell);
    if (role) roles.set(role, Math.max(roles.get(role) ?? 0, weak ? 0.5 : 1));
  }
  return [...roles.values()].reduce((sum, score) => sum + score, 0);
}

export function hasEssentials(header: readonly Cell[], { vocabulary, essentials = [], named = [] }: Wanted): boolean {
  const headings = header.slice(0, HEAD_CELLS).map(String);
  const roles = headings.map((heading) => meaningOf(heading, vocabulary).role ?? '');
  const missing = essentials.filter((group) => !roles.some((role) => group.includes(role)));
  const present = named.filter((name) => headings.some((heading) => keyOf(heading) === keyOf(name)));
  return present.length === named.length && missing.length <= named.length;
}

/** The headings among a table's first rows. */
export function headerOf(head: readonly Cell[][], { at, transposed }: Layout): Cell[] {
  return transposed ? head.map((cells) => cells[at] ?? '') : (head[at] ?? []);
}

export function findLayout(head: readonly Cell[][], wanted: Wanted): Layout {
  const plain = likeliestLayout(head, { ...wanted, further: undefined });
  if (hasEssentials(headerOf(head, plain), wanted)) return { ...plain, isComplete: true };
  return wanted.further ? likeliestLayout(head, wanted) : plain;
}

function likeliestLayout(head: readonly Cell[][], wanted: Wanted): Layout {
  let best: Layout = { at: 0, transposed: false, score: 0 };
  for (let at = 0; at < head.length && best.score < 3; at++) {
    const score = scoreHeader(head[at], wanted);
    if (score > best.score) best = { at, transposed: false, score };
  }
  for (let at = 0; at < 3 && best.score < 3; at++) {
    const column = head.map((cells) => cells[at] ?? '');
    const score = scoreHeader(column, wanted);
    // Jobs called "p" and "d" do not turn a table round: its first row has more than one known heading.
    if (score > best.score && score >= 1.5 && best.score < 2) best = { at, transposed: true, score };
  }
  if (best.score >= 1.5 || (wanted.short && best.score >= 1)) return best;
  const widths = head.map(filled);
  const widest = Math.max(...widths);
  if (best.score > 0 && widths[best.at] > widest / 2 && !isData(head[best.at])) return best;
  const at = widths.findIndex((width) => width > widest / 2);
  return { at: Math.max(at, 0), transposed: false, score: 0 };
}

function filled(cells: readonly Cell[]): number {
  return cells.reduce<number>((count, cell) => count + (isBlank(cell) ? 0 : 1), 0);
}

/** Whether at least half of the cells are numbers or dates. */
function isData(cells: readonly Cell[]): boolean {
  const sample = cells.slice(0, HEAD_CELLS).filter((cell) => !isBlank(cell));
  return sample.length > 0 && sample.filter((cell) => readCell(cell).kind !== Kind.bad).length >= sample.length / 2;
}

/** Finds the header, and leaves out the title above it and the empty rows below. */
export function openGrid(grid: Grid, wanted: Wanted, defaults: TableDefaults = {}): Rows {
  if (wanted.raw) return { ...grid, headings: [], notes: [], defaults };
  const head = firstRows(grid, HEAD_ROWS);
  if (head.every((cells) => filled(cells) === 0)) throw noHeader(head.length);
  const layout = findLayout(head, wanted);
  if (layout.transposed) return { ...transpose(grid, layout.at, wanted), defaults };

  const header = head[layout.at];
  checkCells(header, [], layout.at + 1);
  const headless = layout.score === 0 && isData(header);
  const headings = header.map((cell, position) => (headless ? `column ${position + 1}` : String(cell).trim()));
  while (headings.length > MAX_COLUMNS && headings.at(-1) === '') headings.pop();
  if (headings.length > MAX_COLUMNS) throw tooManyColumns();
  const units = headless ? null : unitsIn(head[layout.at + 1] ?? []);
  units?.forEach((unit, position) => unit && position < headings.length && (headings[position] += ` (${unit})`));
  const above = layout.at + (headless ? 0 : units ? 2 : 1);
  const titles = head.slice(0, layout.at).filter((cells) => filled(cells) > 0 && !isRule(cells)).length;
  const notes = titles > 0 ? [`The header is in row ${layout.at + 1}; what stands above it was left out.`] : [];
  const each: Rows['each'] = (visit, shortcut) => {
    let seen = 0;
    grid.each(
      (cells, row) => {
        if (++seen <= above || isRule(cells)) return false;
        checkCells(cells, headings, row);
        return visit(cells, row);
      },
      shortcut && ((row) => seen >= above && shortcut(row)),
    );
  };
  return { headings, notes, defaults, estimate: grid.estimate, each };
}

/** The unit under each heading, if that is what this row holds. It may also name formats, such as dd/mm/yyyy. */
function unitsIn(cells: readonly Cell[]): string[] | null {
  if (cells.some((cell) => /\d/.test(String(cell)))) return null;
  const units = cells
    .map((cell) => keyOf(String(cell).replace(/^\W*in /i, '')))
    .map((word) => (UNIT_BY_WORD.has(word) ? word : ''));
  // A job that is called "h" and lacks its times is no such row.
  return units.slice(1).some(Boolean) || units[0]?.length > 1 ? units : null;
}

/** An empty row, or a line drawn across the table. */
function isRule(cells: readonly Cell[]): boolean {
  for (let position = cells.length - 1; position >= 0; position--) {
    const cell = cells[position];
    if (typeof cell !== 'string' || (cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57)) return false;
    if (!/^[-=:+|\s]*$/.test(cell)) return false;
  }
  return true;
}

function transpose(grid: Grid, at: number, wanted: Wanted): Rows {
  const lines: Cell[][] = [];
  grid.each((cells) => {
    const title = filled(cells) === 1 && scoreHeader(cells, wanted) === 0;
    if (!title && !isRule(cells) && lines.push(cells) > MAX_COLUMNS) throw tooManyColumns();
  });
  const width = lines.reduce((most, cells) => Math.max(most, cells.length), 0);
  const headings = lines.map((cells) => String(cells[at] ?? '').trim());
  const rows: Cell[][] = [];
  for (let position = at + 1; position < width; position++) {
    const job = lines.map((cells) => cells[position] ?? '');
    if (!isRule(job) && rows.push(job) * lines.length > 50e6) throw tooManyColumns();
  }
  return rowsOf({ headings, rows, notes: ['The table was read with one job in each column.'] });
}

function noHeader(rows: number): ReadError {
  const problem = rows < HEAD_ROWS ? 'the input is empty' : `the first ${HEAD_ROWS} rows are empty`;
  return new ReadError('no-jobs', problem, 'Begin with a row of headings, and add a row for each job');
}

export function tooManyColumns(): ReadError {
  const remedy = 'Give a table with a row for each job and a column for each field';
  return new ReadError('too-many-columns', `there are more than ${MAX_COLUMNS} columns, which is the limit`, remedy);
}
