import type { Cell } from '@duefront/io';

/** Neither case nor accents tell two names apart. Most names are ASCII, and skip the slow part. */
function plain(cell: Cell = ''): string {
  const text = String(cell).trim().toLowerCase();
  return /^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** The rows whose name holds `text`, the exact matches first. Without a `column` of names, any cell counts. Cost: linear. */
export function rowsNamed(rows: readonly Cell[][], column: number | undefined, text: string): number[] {
  const wanted = plain(text);
  if (wanted === '') return [];
  const [exact, partial]: number[][] = [[], []];
  rows.forEach((cells, row) => {
    const names = column === undefined ? cells.map((cell) => plain(cell)) : [plain(cells[column])];
    if (names.includes(wanted)) exact.push(row);
    else if (names.some((name) => name.includes(wanted))) partial.push(row);
  });
  return exact.concat(partial);
}
