import type { DateStyles } from './date-styles';
import { DAY_MS, LONGEST_DURATION } from './days';
import { type Attributes, visitXml } from './xml';

interface StoredCell {
  readonly attributes: Attributes;
  readonly from: number;
  value: string;
  hasFormula: boolean;
}

/**
 * A sheet with the cells that the reader would lose turned into text. The reader passes on neither styles nor errors, and those that do cannot open as large a sheet.
 */
export function keepLostCells(xml: string, styles: DateStyles): string {
  if (!mayHaveLostCells(xml, styles)) return xml;
  let kept = '';
  let copied = 0;
  let cell: StoredCell | undefined;
  let inValue = false;
  visitXml(xml, {
    open(name, attributes, from) {
      inValue = name === 'v';
      if (name === 'c') cell = { attributes, from, value: '', hasFormula: false };
      else if (cell && name === 'f') cell.hasFormula = true;
    },
    text(text) {
      if (cell && inValue) cell.value += text;
    },
    close(name, to) {
      inValue = false;
      if (name !== 'c' || !cell) return;
      const text = lostText(cell, styles);
      if (text !== undefined) {
        const address = cell.attributes.r === undefined ? '' : ` r="${escaped(cell.attributes.r)}"`;
        kept += `${xml.slice(copied, cell.from)}<c${address} t="str"><v>${escaped(text)}</v></c>`;
        copied = to;
      }
      cell = undefined;
    },
  });
  return kept + xml.slice(copied);
}

/** Parsing a sheet twice makes reading it 40% slower, so that is spared one with no formula, error, text date or day. */
function mayHaveLostCells(xml: string, { days }: DateStyles): boolean {
  if (days.has(0) || /[<:]f[\s/>]|\st\s*=\s*["'][ed]["']/.test(xml)) return true;
  for (const [, style] of xml.matchAll(/\ss\s*=\s*["'](\d+)/g)) if (days.has(+style)) return true;
  return false;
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

const escaped = (text: string): string => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
