import { dsvFormat } from 'd3-dsv';
import { ReadError } from '../errors';

/**
 * Refuses a quote that never closes, or text after a closing one, and removes spaces around quoted cells. d3-dsv would
 * shift the cells without a word, and the parsers that do object also refuse files that open today, such as `5" pipe`.
 */
export function checkQuotes(text: string, separator: string): string {
  const isEdge = (at: number): boolean =>
    at < 0 || at >= text.length || text[at] === separator || text[at] === '\n' || text[at] === '\r';
  const isPadding = (at: number): boolean => (text[at] === ' ' || text[at] === '\t') && text[at] !== separator;
  const kept: string[] = [];
  let copied = 0;
  for (let open = text.indexOf('"'); open >= 0;) {
    let before = open;
    while (isPadding(before - 1)) before--;
    if (!isEdge(before - 1)) {
      open = text.indexOf('"', open + 1);
      continue;
    }
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    let after = close + 1;
    while (close >= 0 && isPadding(after)) after++;
    if (close < 0 || !isEdge(after)) throw badQuote(text.slice(0, before), separator);
    if (before < open || after > close + 1) {
      kept.push(text.slice(copied, before), text.slice(open, close + 1));
      copied = after;
    }
    open = text.indexOf('"', after);
  }
  return copied === 0 ? text : kept.join('') + text.slice(copied);
}

function badQuote(before: string, separator: string): ReadError {
  let row = 0;
  dsvFormat(separator).parseRows(`${before}.`, () => void row++);
  const remedy = 'Close it at the end of the cell, and write a quote inside the cell twice';
  return new ReadError('bad-quote', 'a cell opens a quote and does not end with it', remedy, { place: { row } });
}
