import { dsvFormat } from 'd3-dsv';
import { cellTooLong, MAX_CELL } from '../limits';
import { alignedGrid } from './aligned';
import { findLayout, type Grid, HEAD_ROWS, type Layout, openGrid, tooManyColumns, type Wanted } from '../infer/layout';
import { checkQuotes } from './quotes';
import type { Rows, Shortcut, Visitor } from './rows';
import { eachUnquotedRow } from './unquoted-rows';

const SEPARATORS = ['\t', ';', '|', ','];
const LONGEST_LINE = 16_000_000;

/** Opens CSV, TSV or aligned text. The separator is the one under which a header appears. */
export function openDelimited(whole: string, wanted: Wanted): Rows {
  const declared = /^"?sep=(.)"?[;,\t]*(?:\r\n?|\n)/i.exec(whole);
  // A spreadsheet does not show that line, so rows are counted without it.
  const text = declared ? whole.slice(declared[0].length) : whole;
  const { head, count } = surveyLines(text);

  let split = chooseSplit(text, head, { ...wanted, further: undefined }, declared?.[1]);
  if (wanted.further && !split.isComplete) split = chooseSplit(text, head, wanted, declared?.[1]);
  const { separator, aligned } = split;
  if (aligned) return openGrid({ each: aligned, estimate: count }, wanted);
  if (!separator) return openGrid(separatedGrid(text, ',', count), wanted);
  const point = separator === ',' ? 'decimal' : separator === ';' ? 'ask' : undefined;
  return openGrid(separatedGrid(text, separator, count), wanted, {
    ...(point && { point }),
    ...(separator !== ',' && { separator }),
  });
}

/** How lines become cells. With neither a separator nor `aligned`, the table has one column. */
interface Split extends Pick<Layout, 'score' | 'isComplete'> {
  readonly separator?: string;
  readonly aligned?: Grid['each'];
}

function chooseSplit(text: string, head: readonly string[], wanted: Wanted, declared?: string): Split {
  const best = declared ? { separator: declared, score: Infinity, isComplete: true } : bestSeparator(head, wanted);
  if (best.score >= 2) return best;
  const { each, score, isComplete } = alignedGrid(text, head, wanted);
  if (wanted.short && !best.separator && score < 1.5) return best;
  return score > best.score || !best.separator ? { aligned: each, score, isComplete } : best;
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

function bestSeparator(head: readonly string[], wanted: Wanted): Split {
  const sample = head.join('\n');
  let best: Split & { even: number } = { score: 0, even: 0 };
  // The library takes anything after a closing quote for the separator, so ties go to the one most used outside quotes.
  const unquoted = sample.replace(/"[^"\n]*"/g, '');
  const uses = (separator: string): number => unquoted.split(separator).length - 1;
  for (const separator of SEPARATORS.filter(uses).sort((a, b) => uses(b) - uses(a))) {
    const rows = dsvFormat(separator).parseRows(sample);
    const { at, score, isComplete } = findLayout(rows, wanted);
    const width = rows[at]?.length ?? 0;
    const even = width > 1 ? rows.filter((cells) => cells.length === width).length : 0;
    if (score > best.score || (score === best.score && even > best.even)) best = { separator, score, isComplete, even };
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
      const unguarded: Visitor = guarded ? (cells, row) => visit((cells as string[]).map(unguard), row) : visit;
      if (shortcut && isPlain) {
        const unlessGuarded: Shortcut = (row) =>
          !text.slice(row.edges[0] + 1, row.edges[row.count]).includes("'") && shortcut(row);
        return eachUnquotedRow(text, separator, unguarded, guarded ? unlessGuarded : shortcut);
      }
      try {
        format.parseRows(text, (cells, index) => {
          if (unguarded(cells, index + 1)) throw ENOUGH;
          return null;
        });
      } catch (error) {
        if (error !== ENOUGH) throw error;
      }
    },
  };
}

/** Undoes the two ways to keep a spreadsheet from evaluating a text: `'=A1` and `="007"`. */
function unguard(cell: string): string {
  if (cell[0] === "'") return /^'+\s*[-=+@]/.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' && /^="\d+"$/.test(cell) ? cell.slice(2, -1) : cell;
}
