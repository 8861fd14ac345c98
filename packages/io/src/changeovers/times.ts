import { type Changeover, type ChangeoverTimes, type ErrorCode, type InputError, MAX_FAMILIES } from '@duefront/core';
import { type Fault, Scan } from '../cells/scan';
import { quote, quoteAll, ReadError, within } from '../errors';
import { looksLikeJson } from '../formats/json';
import { isBlank, type Rows } from '../formats/rows';
import { isWorkbook } from '../formats/source';
import type { Cell, ReadOptions, Source, Table } from '../options';
import { ANY, familyKey, isTime } from './cells';
import type { Families } from './families';
import { openChangeovers, widerTable } from './table';
import { TableScan } from './table-scan';

const NAME = 'changeover';

/** The option `changeover` with its cells read. */
export interface ChangeoverScan {
  readonly scan: Scan;
  readonly isTable: boolean;
  /** What core takes, once the scan's columns are measured. */
  times(): ChangeoverTimes;
  /** Core's complaint about those times, at the cell that it had come to. */
  placed(error: InputError): unknown;
  /** The table as it was given, if it covers families other than `used` and has at most `most`. Tomorrow's jobs may need those. */
  whole(used: readonly string[], most: number): Table | undefined;
}

/** Reads a time, a table, or a sheet of `list`. Of a table it reads only the cells between the jobs' families. */
export async function scanChangeovers(
  list: Source,
  { changeover: given = '', workbooks, encoding }: ReadOptions,
  families: Families,
  notes: string[],
): Promise<ChangeoverScan> {
  if (typeof given === 'number' || (typeof given === 'string' && isTime(given))) {
    const scan = Scan.ofValue(NAME, NAME, given);
    return {
      scan,
      isTable: false,
      times: () => scan.columns[0].values[0],
      placed: (error) => error,
      whole: () => undefined,
    };
  }
  try {
    const sheet = typeof given === 'string' && !/[\r\n]/.test(given) && !looksLikeJson(given) ? given : undefined;
    if (sheet !== undefined && !isWorkbook(list)) {
      const problem = `${quote(sheet)} is neither a time nor a table, and the job list has no sheets`;
      throw new ReadError('bad-changeovers', problem, 'Give a time such as 15 min, or a table');
    }
    const names = families.names();
    const count = names.size - families.elsewhere.length - families.gone;
    if (count > MAX_FAMILIES) {
      const problem = `the jobs have ${count} families, and the limit for a table is ${MAX_FAMILIES}`;
      throw new ReadError('too-many-families', problem, 'Group the jobs into fewer families, or give one time for all');
    }
    const { form, rows, unit } = await openChangeovers(sheet === undefined ? given : list, names, {
      sheet,
      workbooks,
      encoding,
    });
    notes.push(...rows.notes.map((note) => `Changeovers: ${note}`));
    const nameOf = (cell?: Cell): string | undefined => (familyKey(cell) === ANY ? ANY : names.get(familyKey(cell)));
    const scanned = scanTable(rows, form === 'matrix', unit, nameOf, notes);
    // Bare numbers may have been given the unit of the durations since.
    const whole: ChangeoverScan['whole'] = (used, most) =>
      widerTable({ form, rows, unit: scanned.scan.columns[0].unit }, used, most);
    return { ...scanned, whole };
  } catch (error) {
    throw within(error, NAME);
  }
}

function scanTable(
  all: Rows,
  isMatrix: boolean,
  unit: number | undefined,
  nameOf: (cell?: Cell) => string | undefined,
  notes: string[],
): Omit<ChangeoverScan, 'whole'> {
  const headed = all.headings.map((heading, position) => (position > 0 && isMatrix ? nameOf(heading) : undefined));
  const unused = new Set<Cell>();
  const isUsed = (cells: Cell[], row?: number): boolean => {
    if (isMatrix) return nameOf(cells[0]) !== undefined;
    const pair = cells.slice(0, 2);
    const blank = pair.findIndex(isBlank);
    if (blank >= 0 && nameOf(pair[1 - blank]) !== undefined && isTime(cells[2])) {
      const place = { row, column: all.headings[blank] };
      throw new ReadError('bad-changeovers', 'a time has only one family', 'Enter the other, or * for any', { place });
    }
    for (const cell of pair) if (blank < 0 && nameOf(cell) === undefined) unused.add(cell);
    return pair.every((cell) => nameOf(cell) !== undefined);
  };
  /** People mark the diagonal with an x, a slash or a word. */
  const withBlankDiagonal = (cells: Cell[]): Cell[] => {
    const position = isMatrix ? headed.indexOf(nameOf(cells[0])) : nameOf(cells[0]) === nameOf(cells[1]) ? 2 : -1;
    const isMark = cells[0] !== ANY && position in cells && !/\d/.test(String(cells[position]));
    return isMark ? cells.with(position, '') : cells;
  };
  const rows: Rows = {
    ...all,
    each: (visit) => all.each((cells, row) => isUsed(cells, row) && visit(withBlankDiagonal(cells), row)),
  };
  const positions = isMatrix ? [...headed.keys()].filter((position) => headed[position] !== undefined) : [2];
  const [from, to]: string[][] = [[], []];
  const scan = new TableScan(rows, positions, unit, (cells) => {
    from.push(nameOf(cells[0])!);
    if (!isMatrix) to.push(nameOf(cells[1])!);
  });

  // A name that is misspelt leaves a pair missing, which is an error unless a `*` covers it.
  if (unused.size > 0 && (from.includes(ANY) || to.includes(ANY))) {
    notes.push(`Changeovers: no job is of ${quoteAll([...unused])}, so those rows are not used.`);
  }

  /** The cell that core has come to, while it reads. */
  let cell = Infinity;
  function* times(): Generator<Changeover> {
    cell = 0;
    for (let row = 0; row < from.length; row++) {
      for (const position of positions) {
        const time = scan.timeAt(cell);
        if (time >= 0) yield { from: from[row], to: headed[position] ?? to[row], time };
        cell++;
      }
    }
  }
  const placed = ({ code, problem, remedy }: InputError): unknown => {
    const fault: Fault = { code: code as ErrorCode, problem: () => problem, remedy };
    return cell < from.length * positions.length
      ? scan.errorAt(cell, fault)
      : within(new ReadError(code, problem, remedy), NAME);
  };
  return { scan, isTable: true, times, placed };
}
