import type { Cell } from '../options';
import { mapRows, type Rows } from '../formats/rows';

/** `1:30` is an hour and a half, except under a heading such as "Duration (mm:ss)". There it is given its hours. */
export function withHours(rows: Rows, position: number | undefined): Rows {
  if (position === undefined || !/(?<![a-z:])m(?:m|in)?:s(?:s|ec)?\b/i.test(rows.headings[position])) return rows;
  const complete = (cell: Cell): Cell =>
    typeof cell === 'number'
      ? cell
      : cell.replace(/^\s*(\d+):([0-5]\d(?:[.,]\d+)?)\s*$/, (_, minutes: string, seconds: string) => {
          return `${Math.floor(+minutes / 60)}:${String(+minutes % 60).padStart(2, '0')}:${seconds}`;
        });
  return mapRows(rows, (cells) => cells.map((cell, at) => (at === position ? complete(cell) : cell)));
}
