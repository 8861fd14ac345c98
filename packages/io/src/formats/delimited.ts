import { dsvFormat } from 'd3-dsv';
import { ReadError } from '../errors';
import { cellTooLong, MAX_CELL } from '../limits';
import { alignedGrid } from './aligned';
import { findLayout, type Grid, HEAD_ROWS, openGrid, tooManyColumns, type Wanted } from '../infer/layout';
import type { RawRow, Rows, Shortcut, Visitor } from './rows';

const SEPARATORS = ['\t', ';', '|', ','];
const LONGEST_LINE = 16_000_000;

/** Opens CSV, TSV or aligned text. The separator is the one under which a header appears. */
export function openDelimited(whole: string, wanted: Wanted): Rows {
  const declared = /^"?sep=(.)"?[;,\t]*(?:\r\n?|\n)/i.exec(whole);
  // A spreadsheet does not show that line, so rows are counted without it.
  const text = declared ? whole.slice(declared[0].length) : whole;
  const { head, count } = surveyLines(text);

  const { separator, score } = declared ? { separator: declared[1], score: Infinity } : bestSeparator(head, wanted);
  if (score < 2) {
    const aligned = alignedGrid(text, head, wanted);
    if (aligned.score > score || !separator) return openGrid({ each: aligned.each, estimate: count }, wanted);
  }
  const point = separator === ',' ? 'decimal' : separator === ';' ? 'ask' : undefined;
  return openGrid(separatedGrid(text, separator, count), wanted, point && { point });
}

/** The beginnings of the first lines, and how many lines are not empty. */
function surveyLines(text: string): { head: string[]; count: number } {
  const newline = text.includes('\n') ? '\n' : '\r';
  const head: string[] = [];
  let count = 0;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf(newline, start);
    const end = found < 0 ? text.length : found;
    // The first lines are all in memory at once while the header is looked for.
    if (end - (head.length < HEAD_ROWS ? 0 : start) > LONGEST_LINE)
      throw text.slice(start, start + MAX_CELL + 1).match(/[,;|\s]/) ? tooManyColumns() : cellTooLong({});
    if (head.length < HEAD_ROWS) head.push(text.slice(start, Math.min(end, start + 16_384)).replace(/\r$/, ''));
    if (end - start > 1 || (end > start && text[start] !== '\r')) count++;
    start = end + 1;
  }
  return { head, count };
}

function bestSeparator(head: readonly string[], wanted: Wanted): { separator: string; score: number } {
  const sample = head.join('\n');
  let best = { separator: '', score: 0, even: 0 };
  // The library takes anything after a closing quote for the separator, so ties go to the one most used outside quotes.
  const unquoted = sample.replace(/"[^"\n]*"/g, '');
  const uses = (separator: string): number => unquoted.split(separator).length - 1;
  for (const separator of SEPARATORS.filter(uses).sort((a, b) => uses(b) - uses(a))) {
    const rows = dsvFormat(separator).parseRows(sample);
    const { at, score } = findLayout(rows, wanted);
    const width = rows[at]?.length ?? 0;
    const even = width > 1 ? rows.filter((cells) => cells.length === width).length : 0;
    if (score > best.score || (score === best.score && even > best.even)) best = { separator, score, even };
  }
  return best;
}

/** Thrown to get out of the library's loop. */
const ENOUGH = new Error('enough');

function separatedGrid(raw: string, separator: string, estimate: number): Grid {
  const isQuoted = raw.includes('"');
  const isPlain = !isQuoted && separator < '\x7f';
  const text = isQuoted ? checkQuotes(raw, separator) : raw;
  const guarded = text.includes("'") || text.includes('="');
  const format = dsvFormat(separator);
  return {
    estimate,
    each(visit, shortcut) {
      if (shortcut && isPlain) return eachPlainRow(text, separator, guarded, visit, shortcut);
      try {
        format.parseRows(text, (cells, index) => {
          if (visit(guarded ? cells.map(unguard) : cells, index + 1)) throw ENOUGH;
          return null;
        });
      } catch (error) {
        if (error !== ENOUGH) throw error;
      }
    },
  };
}

/** The hot path, for text without quotes: finds the edges of the cells, and makes strings only if it has to. */
function eachPlainRow(text: string, separator: string, guarded: boolean, visit: Visitor, shortcut: Shortcut): void {
  const raw: RawRow = { text, count: 0, edges: new Int32Array(256), wholes: new Int32Array(256) };
  const mark = separator.charCodeAt(0);
  const codes = asciiCodes(text);
  for (let start = 0, row = 1; start < text.length; row++) {
    const end = scanRow(raw, codes, start, mark);
    const isShort = raw.count < raw.edges.length && end - start < MAX_CELL / 3;
    if (!isShort || (guarded && text.slice(start, end).includes("'")) || !shortcut(raw)) {
      const cells = text.slice(start, end).split(separator);
      if (visit(guarded ? cells.map(unguard) : cells, row)) return;
    }
    start = end + (codes[end] === 13 && codes[end + 1] === 10 ? 2 : 1);
  }
}

/** A byte for each character, which is faster to index than a string, and a line break to end on. */
function asciiCodes(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + 1);
  const encoder = new TextEncoder();
  const { read, written } = encoder.encodeInto(text, codes);
  if (read !== text.length || written !== read) encoder.encodeInto(text.replace(/[\u0080-\uffff]/g, '\x7f'), codes);
  codes[text.length] = 10;
  return codes;
}

/** Fills `raw` with the row at `start`, and returns where that ends. Each character is looked at once. */
function scanRow(raw: RawRow, codes: Uint8Array, start: number, mark: number): number {
  const { edges, wholes } = raw;
  let count = 0;
  let whole = 0;
  let plain = true;
  let edge = (edges[0] = start - 1);
  for (let at = start; ; at++) {
    const code = codes[at];
    // This wraps after nine digits, where it is no longer used.
    if (code >= 48 && code <= 57) whole = (Math.imul(whole, 10) + code - 48) | 0;
    else if (code !== mark && code !== 10 && code !== 13) plain = false;
    else {
      wholes[count] = plain && at - edge > 1 && at - edge <= 10 ? whole : -1;
      edges[++count] = edge = at;
      if (code !== mark) break;
      whole = 0;
      plain = true;
    }
  }
  raw.count = count;
  return edge;
}

/** Undoes the two ways to keep a spreadsheet from evaluating a text: `'=A1` and `="007"`. */
function unguard(cell: string): string {
  if (cell[0] === "'") return /^'+\s*[-=+@]/.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' && /^="\d+"$/.test(cell) ? cell.slice(2, -1) : cell;
}

/**
 * The library takes a quote that never closes, or text after a closing one, without a word, and shifts the cells. This
 * refuses both, and removes spaces around quoted cells, which the library would also misread.
 */
function checkQuotes(text: string, separator: string): string {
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
