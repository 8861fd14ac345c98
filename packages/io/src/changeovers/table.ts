import { ReadError, quote, quoteAll, within } from '../errors';
import { checkCells, firstRows, isBlank, type Rows, toTable } from '../formats/rows';
import { openOtherTable } from '../formats/source';
import { meaningOf, type Vocabulary } from '../infer/headings';
import { HEAD_ROWS } from '../infer/layout';
import type { Cell, ReadOptions, Source, Table } from '../options';
import { UNIT_BY_WORD } from '../time/units';
import { ANY, familyKey, isTime, unitIn } from './cells';

const PAIR_WORDS: Vocabulary = {
  from: 'from fromfamily familyfrom fromproduct fromcolour fromcolor fromjob previous prev before von de desde',
  to: 'to tofamily familyto toproduct tocolour tocolor tojob next after nach auf vers hasta',
  time: 'time times changeover changeovertime setup setuptime duration rustzeit zeit dauer',
};
/** The families' names usually stand in one of the first few columns. */
const NAME_COLUMNS = 3;

/** A table of changeovers without its title. Rows begin with the family that they are from. */
export interface ChangeoverRows {
  /** A matrix has a column for each family that they are to; pairs have the columns `to` and `time`. */
  readonly form: 'matrix' | 'pairs';
  readonly rows: Rows;
  /** The length of the unit that a title, the corner or a heading names. */
  readonly unit?: number;
}

/** Where a table's header stands, and which cells of a row belong to it. */
interface Layout {
  readonly form: ChangeoverRows['form'];
  /** -1 if it has none. */
  readonly at: number;
  readonly headings: string[];
  readonly pick: (cells: Cell[]) => Cell[];
  readonly notes?: string[];
}

/** Finds the table in a file of any format. `families` are the keys of the names that the jobs use. */
export async function openChangeovers(
  source: Source,
  families: Pick<ReadonlySet<string>, 'has'>,
  options: Pick<ReadOptions, 'sheet' | 'workbooks' | 'encoding'>,
): Promise<ChangeoverRows> {
  const wanted = { vocabulary: {}, raw: true, sheetName: /change.?over|set.?up|matrix|rüst/i };
  const file = await openOtherTable(source, wanted, options);
  const named = file.headings.length > 0 ? [file.headings] : [];
  const head = [...named, ...firstRows(file, HEAD_ROWS)];
  const isFamily = (cell: Cell | undefined): boolean => families.has(familyKey(cell)) || cell === ANY;
  const { form, at, headings, pick, notes = [] } = findPairs(head, isFamily) ?? findMatrix(head, isFamily);
  const remarks = head.flatMap((cells, row) =>
    row === at && form === 'pairs' ? headings : row !== at && cells.some(isTime) ? [] : cells,
  );
  if (options.sheet) remarks.push(options.sheet);
  const units = [...new Set(remarks.flatMap((cell) => (isFamily(cell) ? [] : (unitIn(cell) ?? []))))];
  if (units.length > 1) {
    const problem = `the table names several units, in ${quoteAll(remarks.filter(unitIn))}`;
    throw new ReadError('ambiguous-unit', problem, 'Keep one, or write each time with its own');
  }
  const each: Rows['each'] = (visit) => {
    let seen = named.length;
    file.each((cells, row) => {
      if (seen++ <= at) return false;
      checkCells(cells, [], row);
      return visit(pick(cells), row);
    });
  };
  return { form, rows: { ...file, headings, each, notes: [...file.notes, ...notes] }, unit: units.at(0) };
}

function findPairs(head: readonly Cell[][], isFamily: (cell?: Cell) => boolean): Layout | undefined {
  const pickOf = (positions: number[], width: number) => (cells: Cell[]) => [
    ...positions.map((position) => cells[position] ?? ''),
    ...cells.slice(width),
  ];
  for (const [at, cells] of head.entries()) {
    const filled = [...cells.keys()].filter((position) => !isBlank(cells[position]));
    if (filled.length < 3 || filled.length > 20) continue;
    const [from, to] = ['from', 'to'].map((role) =>
      filled.find((position) => meaningOf(String(cells[position]), PAIR_WORDS).role === role),
    );
    if (from !== undefined && to !== undefined) {
      const others = filled.filter((position) => position !== from && position !== to);
      const time = timeColumn(cells, others, head[at + 1] ?? []);
      const headings = [from, to, time].map((position) => String(cells[position]).trim());
      return { form: 'pairs', at, headings, pick: pickOf([from, to, time], cells.length) };
    }
    const [a, b, c] = filled.map((position) => cells[position]);
    const isBare = filled.length === 3 && isFamily(a) && isFamily(b) && isTime(c) && !isTime(b);
    if (!isBare) continue;
    // Rows above it are pairs too, of families that no job has.
    return { form: 'pairs', at: -1, headings: ['from', 'to', 'time'], pick: pickOf(filled, cells.length) };
  }
  return undefined;
}

/** Of the `positions` of a header of pairs, the one that is headed as a time, or has a unit, or holds one in the `first` row. */
function timeColumn(header: readonly Cell[], positions: number[], first: readonly Cell[]): number {
  const signs = [
    (position: number): boolean => meaningOf(String(header[position]), PAIR_WORDS).role === 'time',
    (position: number): boolean => unitIn(header[position]) !== undefined,
    (position: number): boolean => isTime(first[position]),
  ];
  const found = signs.map((sign) => positions.filter(sign)).find(({ length }) => length > 0) ?? [positions[0]];
  if (found.length === 1) return found[0];
  const problem = `the time could be in ${quoteAll(found.map((position) => header[position]))}`;
  throw new ReadError('ambiguous-column', problem, 'Head one of them "time", and the others otherwise');
}

/** The header is the first row that names the most families: those of the jobs, and those that begin a later row. */
function findMatrix(head: readonly Cell[][], isFamily: (cell?: Cell) => boolean): Layout {
  const withoutUnit = (cell: Cell): string => {
    const text = String(cell).trim();
    return isFamily(text) || !unitIn(text) ? text : text.replace(/\s*[([][^)\]]*[)\]]$/, '');
  };
  const scores = head.map((cells, at) => {
    const below = head.slice(at + 1).flatMap((row) => row.slice(0, NAME_COLUMNS));
    const names = new Set(below.filter((cell) => /\p{L}/u.test(String(cell)) && !isTime(cell)).map(familyKey));
    return new Set(cells.map(withoutUnit).filter((cell) => isFamily(cell) || names.has(familyKey(cell)))).size;
  });
  const at = scores.indexOf(Math.max(1, ...scores));
  const below = head.slice(at + 1);
  if (at < 0 || !below.some((cells) => cells.some(isTime))) {
    const remedy =
      'Give a matrix with the families in its first row and column, or the columns "from", "to" and "time"';
    throw new ReadError('bad-changeovers', 'no table of times between families was found', remedy);
  }
  const header = head[at].map(withoutUnit);
  const keys = new Set(header.map(familyKey).filter(Boolean));
  const named = Array.from({ length: Math.max(NAME_COLUMNS, header.length) }, (_, column) =>
    below.filter((cells) => keys.has(familyKey(cells[column])) || isFamily(cells[column])),
  );
  const most = Math.max(...named.map((rows) => rows.length));
  const column = named.findIndex((rows) => rows.length === most);
  // Some programs write no cell for the corner.
  if (isFamily(header[column]) && named[column].every((cells) => cells.length > header.length)) header.unshift('');
  const says = (word: string) => (cell: Cell) => familyKey(cell).replace(/[^a-z]/g, '') === word;
  if (below.some((cells) => cells.slice(0, column).some(says('to'))) && head.slice(0, at).flat().some(says('from'))) {
    const problem = 'the table has "from" above its columns and "to" beside its rows, and is read from row to column';
    throw new ReadError('bad-changeovers', problem, 'Transpose it');
  }
  const corner = header[column] ?? '';
  const notes = says('tofrom')(corner)
    ? [
        `The corner says ${quote(corner)}, but the table is read from row to column. If that is the wrong way round, transpose it.`,
      ]
    : [];
  // What stands before the names is a margin, unless it is headed by families too.
  const margin = header.slice(0, column).some(isFamily) ? 0 : column;
  const pick = <T>(cells: T[]): T[] =>
    margin === column ? cells.slice(column) : cells.slice(column, column + 1).concat(cells.toSpliced(column, 1));
  return { form: 'matrix', at, headings: pick(header), pick, notes };
}

/**
 * @internal A file of changeovers as a table to edit, with every family that it has, and its unit in the first heading.
 * `families` are the names that the jobs use.
 */
export async function readChangeoverTable(
  source: Source,
  families: readonly Cell[],
  { workbooks, encoding }: Pick<ReadOptions, 'workbooks' | 'encoding'>,
): Promise<Table> {
  try {
    return tableOf(await openChangeovers(source, new Set(families.map(familyKey)), { workbooks, encoding }));
  } catch (error) {
    throw within(error, 'changeover');
  }
}

function tableOf({ form, rows: found, unit }: ChangeoverRows): Table {
  const { headings, rows, defaults } = toTable(found);
  const word = ['ms', 'seconds', 'minutes', 'hours', 'days', 'weeks'].find((name) => UNIT_BY_WORD.get(name) === unit);
  const first = word ? `from (${word})` : 'from';
  const isData = (cells: Cell[]): boolean => !isBlank(cells[0]) && cells.slice(1).some((cell) => !isBlank(cell));
  return {
    headings: [first, ...(form === 'pairs' ? ['to', 'time'] : headings.slice(1))],
    rows: rows.filter(isData),
    defaults,
  };
}

/** The whole table, if it covers families other than `used` and has at most `most`. */
export function widerTable(found: ChangeoverRows, used: readonly string[], most: number): Table | undefined {
  const { form, rows: all } = found;
  if (all.headings.length > most + 1 || firstRows(all, most * most + 1).length > most * most) return undefined;
  const { headings, rows } = tableOf(found);
  const names =
    form === 'matrix'
      ? [...headings.slice(1), ...rows.map(([from]) => from)]
      : rows.flatMap((cells) => cells.slice(0, 2));
  const keys = new Set(names.filter((name) => !isBlank(name)).map(familyKey));
  const known = new Set(used.map(familyKey));
  return keys.size <= most && [...keys].some((key) => !known.has(key)) ? { headings, rows } : undefined;
}
