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

/**
 * Pasted cells as they go under these headings; undefined if they are too many. Empty cells past the last column are
 * left out, as is a first row that repeats the headings.
 */
export function fitted(block: string[][], headings: readonly string[]): string[][] | undefined {
  const fits = (rows: string[][]): boolean =>
    rows.every((cells) => cells.slice(headings.length).every((cell) => cell.trim() === ''));
  const isHeaded = block.length > 1 && block[0].every((cell, column) => cell.trim() === headings[column]);
  const rows = isHeaded ? block.slice(1) : block;
  return fits(rows) ? rows : [withTimesJoined(rows)].find(fits);
}
