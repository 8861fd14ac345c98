const isTimeOfDay = (cell = ''): boolean => /^(?:\d\d?(?::\d\d){1,2}(?: ?[ap]m)?)?$/i.test(cell.trim());
const isDate = (cell = ''): boolean => /^\d{1,4}[-./ ]\w+[-./ ]\d{1,4}$/.test(cell.trim());

/** The table has one column for a date and its time of day, where the user's sheet may have two. */
function withTimesJoined(block: string[][]): string[][] {
  const joins = block[0].map(
    (_, column) =>
      block.every((cells) => isTimeOfDay(cells[column])) &&
      block.some((cells) => cells[column] && isDate(cells[column - 1])),
  );
  return block.map((cells) =>
    cells.flatMap((cell, column) =>
      joins[column] ? [] : joins[column + 1] ? `${cell} ${cells[column + 1] ?? ''}`.trim() : cell,
    ),
  );
}

/** How many rows may stand above the headings: a title, and an empty row or a date. */
const TITLE_ROWS = 3;

/** How many rows at the top of a block are these headings, or the first of them, and a title above. 0 without headings. */
export function headRows(block: readonly string[][], headings: readonly string[]): number {
  const filled = (cells: string[]): number => cells.filter((cell) => cell.trim() !== '').length;
  const isHeader = (cells: string[]): boolean =>
    filled(cells) > 0 && cells.every((cell, column) => cell.trim() === (headings[column] ?? ''));
  const at = block.slice(0, TITLE_ROWS + 1).findIndex(isHeader);
  // A lone cell that reads like its heading is a value, and rows of cells above a repeated header are no title.
  if (at < 0 || (at === block.length - 1 && filled(block[at]) === 1)) return 0;
  return block.slice(0, at).every((cells) => filled(cells) <= 1) ? at + 1 : 0;
}

/**
 * Pasted cells as they go under these headings; undefined if they are too many. Empty cells past the last column are
 * left out, as are the headings themselves and a title above them.
 */
export function fitted(block: string[][], headings: readonly string[]): string[][] | undefined {
  const fits = (rows: string[][]): boolean =>
    rows.every((cells) => cells.slice(headings.length).every((cell) => cell.trim() === ''));
  const rows = block.slice(headRows(block, headings));
  return fits(rows) ? rows : [withTimesJoined(rows)].find(fits);
}
