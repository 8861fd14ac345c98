import { MAX_CELL } from '../limits';
import type { RawRow, Shortcut, Visitor } from './rows';

/**
 * Offers each row of a text without quotes to `shortcut`, and splits only those that it declines.
 * CSV libraries make a string of every cell, which the benchmark's target for a million rows leaves no time for.
 */
export function eachUnquotedRow(text: string, separator: string, visit: Visitor, shortcut: Shortcut): void {
  const raw: RawRow = { text, count: 0, edges: new Int32Array(256), wholes: new Int32Array(256) };
  const mark = separator.charCodeAt(0);
  const codes = asciiCodes(text);
  for (let start = 0, row = 1; start < text.length; row++) {
    const end = scanRow(raw, codes, start, mark);
    const isShort = raw.count < raw.edges.length && end - start < MAX_CELL / 3;
    if (!(isShort && shortcut(raw)) && visit(text.slice(start, end).split(separator), row)) return;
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
