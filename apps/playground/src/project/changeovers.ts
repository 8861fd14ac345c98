// Edits of a table of changeovers: a matrix, whose first column names the family that each row is from, or pairs.
import { type Cell, familyKey, type Table } from '@duefront/io';

export function isPairs({ headings }: Table): boolean {
  return headings.slice(1).join() === 'to,time';
}

/** Writes `block` from a row and a column on. What does not fit is left out. */
export function withBlock(table: Table, top: number, left: number, block: readonly Cell[][]): Table {
  const rows = table.rows.map((cells, row) =>
    row - top in block
      ? table.headings.map((_, column) => block[row - top][column - left] ?? cells[column] ?? '')
      : cells,
  );
  return { ...table, rows };
}

/** A matrix with a row and a column for each of `families`. New cells off the diagonal hold `time`. */
export function withFamilies(table: Table, families: readonly string[], time: Cell): Table {
  const lacking = (names: readonly Cell[]): string[] => {
    const keys = new Set(names.map(familyKey));
    return families.filter((name) => !keys.has(familyKey(name)));
  };
  const headings = [...table.headings, ...lacking(table.headings.slice(1))];
  const rows = [...table.rows, ...lacking(table.rows.map(([name]) => name)).map((name) => [name])].map((cells) =>
    headings.map((heading, column) => cells[column] ?? (familyKey(heading) === familyKey(cells[0]) ? '' : time)),
  );
  return { ...table, headings, rows };
}
