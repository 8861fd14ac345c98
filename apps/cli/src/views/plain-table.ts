import type { Table } from '@duefront/io';
import type { Screen } from '../terminal/screen';
import { type Column, tableLines } from '../terminal/table';

/** Any table of cells. Numbers align right. The first `needed` columns are kept on the narrowest screen. */
export function plainTable(screen: Screen, { headings, rows }: Table, noun: string, needed = 1): Iterable<string> {
  const columns = headings.map((heading, place): Column => {
    const numeric = rows.every((row) => typeof row[place] === 'number' || row[place] === '');
    return {
      heading,
      cell: (row) => String(rows[row][place]),
      align: numeric ? 'right' : undefined,
      kind: place >= needed ? 'optional' : place === 0 && !numeric ? 'name' : undefined,
    };
  });
  return tableLines(screen, columns, rows.length, noun);
}
