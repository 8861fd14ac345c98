import type { DateStyles } from './date-styles';
import { DAY_MS, LONGEST_DURATION } from './days';
import { type Attributes, visitXml } from './xml';

interface StoredCell {
  readonly attributes: Attributes;
  readonly from: number;
  value: string;
  hasFormula: boolean;
  isEmpty: boolean;
}

/**
 * A sheet with the cells that the reader would lose turned into text, and its area: the last row times the last column
 * that holds a value. The reader passes on neither styles nor errors, and those that do cannot open as large a sheet.
 */
export function keepLostCells(xml: string, styles: DateStyles): { xml: string; area: number } {
  let kept = '';
  let copied = 0;
  let rows = 0;
  let columns = 10;
  let cell: StoredCell | undefined;
  let inValue = false;
  visitXml(xml, {
    open(name, attributes, from) {
      inValue = name === 'v';
      if (name === 'row') rows = Math.max(rows, Number(attributes.r) || 0);
      else if (name === 'c') cell = { attributes, from, value: '', hasFormula: false, isEmpty: true };
      else if (cell) {
        cell.isEmpty = false;
        cell.hasFormula ||= name === 'f';
      }
    },
    text(text) {
      if (cell && inValue) cell.value += text;
    },
    close(name, to) {
      inValue = false;
      if (name !== 'c' || !cell) return;
      const [row, column] = addressOf(cell.attributes.r ?? '');
      rows = Math.max(rows, row);
      if (!cell.isEmpty) columns = Math.max(columns, column);
      const text = lostText(cell, styles);
      if (text !== undefined) {
        const address = cell.attributes.r === undefined ? '' : ` r="${escaped(cell.attributes.r)}"`;
        kept += `${xml.slice(copied, cell.from)}<c${address} t="str"><v>${escaped(text)}</v></c>`;
        copied = to;
      }
      cell = undefined;
    },
  });
  return { xml: kept + xml.slice(copied), area: rows * columns };
}

/**
 * - An error such as #REF!, or a formula that was never calculated, would be empty, and as a due date mean "never late".
 * - A date that is stored as text would be read in the computer's own zone.
 * - A whole day would be its first moment.
 */
function lostText({ attributes, value, hasFormula }: StoredCell, { days, zero }: DateStyles): string | undefined {
  const { t: type = 'n', s: style = '0' } = attributes;
  // A formula whose result is empty text has been calculated.
  if (hasFormula && value === '' && type !== 'str' && type !== 'inlineStr') return 'formula with no saved value';
  if (type === 'e' || type === 'd') return value;
  const time = Number(value) * DAY_MS;
  const isDay =
    type === 'n' && days.has(+style) && time % DAY_MS === 0 && time > LONGEST_DURATION && time < 1e7 * DAY_MS;
  return isDay ? new Date(zero + time).toISOString().split('T')[0] : undefined;
}

/** `AB12` is row 12 and column 28. */
function addressOf(reference: string): [row: number, column: number] {
  let column = 0;
  let at = 0;
  for (; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return [Number(reference.slice(at)) || 0, column];
}

const escaped = (text: string): string => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
