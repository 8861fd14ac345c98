import type { Cell, Sheet } from '@duefront/io';
import { damaged } from './archive';
import { addressedArea, areaOf, checkArea, columnOf } from './extent';
import { GENERAL } from './number-formats';
import { CellText } from './strings';
import { type Shared, type StoredCell, valueOf } from './values';
import { isTrue, visitXml } from './xml';

type Merge = NonNullable<Sheet['merges']>[number];

/** A sheet's cells, as a rectangle from A1 to the last row and column with a value. Refuses more than `room` cells. */
export function readWorksheet(xml: string, shared: Shared, room: number): Omit<Sheet, 'name'> {
  checkArea(addressedArea(xml), room);
  const rows: (Cell | Date)[][] = [];
  const labels: string[][] = [];
  const merges: Merge[] = [];
  const hiddenRows: number[] = [];
  const content = new CellText();
  let cell: StoredCell | undefined;
  let [row, column, width] = [-1, -1, 0];
  let isNumbered = false;

  const put = (value: Cell | Date, label: StoredCell['format']['label']): void => {
    if (!(Number.isInteger(row) && row >= 0 && column >= 0)) throw damaged('a cell has a wrong address');
    width = Math.max(width, column + 1);
    checkArea(areaOf(Math.max(rows.length, row + 1), width), room);
    while (rows.length <= row) rows.push([]);
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = value;
    if (!label || typeof value !== 'number' || !Number.isSafeInteger(value) || value < 0) return;
    const shown = label(value);
    if (shown !== String(value)) (labels[row] ??= [])[column] = shown;
  };

  visitXml(xml, {
    open(name, attributes) {
      if (cell) {
        content.open(name);
        if (name === 'f') cell.hasFormula = true;
      } else if (name === 'c') {
        // A row or a cell without an address follows the one before it.
        const { r: address, t: type = 'n', s: style = '0' } = attributes();
        column = address ? columnOf(address) : column + 1;
        if (address && !isNumbered) row = +address.replace(/^\D+/, '') - 1;
        cell = { type, format: shared.formats[+style] ?? GENERAL, hasFormula: false, text: undefined };
      } else if (name === 'row') {
        const { r: number, hidden } = attributes();
        row = number ? +number - 1 : row + 1;
        isNumbered = Boolean(number);
        column = -1;
        if (isTrue(hidden)) hiddenRows.push(row);
      } else if (name === 'mergeCell') merges.push(...mergeOf(attributes().ref ?? ''));
    },
    text: (text) => content.add(text),
    close(name) {
      content.close(name);
      if (name !== 'c' || !cell) return;
      cell.text = content.take();
      const value = valueOf(cell, shared);
      if (value !== '') put(value, cell.format.label);
      cell = undefined;
    },
  });
  for (const cells of rows) while (cells.length < width) cells.push('');
  return {
    rows,
    ...(merges.length > 0 && { merges }),
    ...(hiddenRows.length > 0 && { hiddenRows }),
    ...(labels.length > 0 && { labels }),
  };
}

/** A range such as `C2:C4`; none if it is a single cell. */
function mergeOf(range: string): Merge[] {
  const [, first, top, last, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/i.exec(range) ?? [];
  return first ? [{ top: +top - 1, left: columnOf(first), bottom: +bottom - 1, right: columnOf(last) }] : [];
}
