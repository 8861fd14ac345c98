/** The cell that is open for editing. `place` counts the columns as they are shown. */
export interface Cursor {
  readonly row: number;
  readonly place: number;
  /** It should take the keyboard's focus. */
  readonly focus: boolean;
  /** It may be in the empty row under the last, which joins the table once it is typed in. */
  readonly adds?: boolean;
  /** Tab led here within the row, so the next Tab goes on, though nothing is typed. */
  readonly tabs?: boolean;
}

/**
 * The cursor after a step of so many rows and columns. A step of one row from the last leads to a new row. With `wraps`,
 * for a key that confirms a cell, the row's last cell is followed by the first of the next: with Tab in any row, and with
 * Enter in the last.
 */
export function stepped(
  { row, place }: Pick<Cursor, 'row' | 'place'>,
  [down, across]: readonly [number, number],
  size: { rows: number; columns: number },
  wraps: boolean,
): Cursor {
  const within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
  const isAtEnd = place === size.columns - 1 && (across === 1 || (down === 1 && row >= size.rows - 1));
  const [rows, to] = wraps && isAtEnd ? [1, 0] : [down, within(place + across, size.columns)];
  const adds = rows === 1 || rows === 0;
  return { row: within(row + rows, size.rows + Number(adds)), place: to, focus: true, adds };
}
