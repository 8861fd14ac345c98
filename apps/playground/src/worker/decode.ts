import { InputError } from '@duefront/core';
import { type Cell, readTable, type Table } from '@duefront/io';
import { type Project, withOptions } from '../project/project';
import { bytesOf, workbooks } from './open';

const textsOf = ({ headings, rows }: Table): Cell[][] => [headings, ...rows];

/** What each cell of one reading of a file is in another; undefined if the two tables differ in shape. */
function respelling(before: Table, after: Table): Map<Cell, Cell> | undefined {
  if (before.rows.length !== after.rows.length || before.headings.length !== after.headings.length) return undefined;
  const now = textsOf(after);
  const changed = new Map<Cell, Cell>();
  textsOf(before).forEach((cells, row) =>
    cells.forEach((cell, column) => cell !== now[row][column] && changed.set(cell, now[row][column] ?? '')),
  );
  return changed;
}

/**
 * The project with its file read in another encoding. Each cell that came from the file gets its new spelling, as does a
 * heading that names a column, so the user's edits stay. Where the file then gives a table of another shape, that
 * takes the place of the old one, and `isAnew` says so.
 */
export async function decodeAgain(
  project: Project,
  file: File,
  encoding?: string,
): Promise<{ project: Project; isAnew: boolean }> {
  const bytes = await bytesOf(file);
  const after = await readTable(bytes, { encoding, workbooks });
  if (after.rows.length === 0) {
    throw new InputError('no-jobs', 'in that encoding it holds no table of jobs', 'Name another');
  }
  const changed = respelling(await readTable(bytes, { encoding: project.options.encoding, workbooks }), after);
  const { headings, rows, defaults, notes } = after;
  const decoded = withOptions({ ...project, notes }, { encoding });
  if (!changed) {
    return {
      project: withOptions({ ...decoded, table: { headings, rows, defaults } }, { columns: undefined }),
      isAnew: true,
    };
  }
  const spell = <T extends Cell>(cell: T): T => (changed.get(cell) as T | undefined) ?? cell;
  const { table, options } = project;
  const columns =
    options.columns &&
    Object.fromEntries(Object.entries(options.columns).map(([field, heading]) => [field, spell(heading)]));
  const spelled = { ...table, headings: table.headings.map(spell), rows: table.rows.map((cells) => cells.map(spell)) };
  return { project: withOptions({ ...decoded, table: spelled }, { columns }), isAnew: false };
}
