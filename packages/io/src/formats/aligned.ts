import { findLayout, type Grid, HEAD_ROWS, type Layout, type Wanted } from '../infer/layout';

/** Words with single spaces between them are one cell, or each word is. Either way, a quoted text is. */
const PHRASES = /"[^"]*"|\S+(?: \S+)*/g;
const WORDS = /"[^"]*"|\S+/g;

function split(line: string, cells: RegExp): string[] {
  return (line.match(cells) ?? []).map(unquote);
}

function unquote(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1) : cell;
}

/** A table whose columns are set apart by spaces, and how much its header looks like one. */
export function alignedGrid(text: string, head: readonly string[], wanted: Wanted): Layout & Pick<Grid, 'each'> {
  const [byPhrase, byWord] = [PHRASES, WORDS].map((cells) => {
    const rows = head.slice(0, HEAD_ROWS).map((line) => split(line, cells));
    const layout = findLayout(rows, wanted);
    return { ...layout, cells, width: rows[layout.at]?.length ?? 0 };
  });
  const best = byWord.score > byPhrase.score || byPhrase.width < 2 ? byWord : byPhrase;
  const columns = best.transposed ? [] : [...(head[best.at] ?? '').matchAll(best.cells)];
  const each: Grid['each'] = (visit) => {
    const lines = /([^\r\n]*)(?:\r\n?|\n|$)/y;
    for (let row = 0; lines.lastIndex < text.length; row++) {
      const line = lines.exec(text)?.[1] ?? '';
      const cells = row <= best.at || best.transposed ? split(line, best.cells) : fit(line, columns);
      if (visit(cells, row + 1)) return;
    }
  };
  return { ...best, each };
}

/** Splits a line into as many cells as there are headings; if some are empty, by what stands under each heading. */
function fit(line: string, columns: readonly RegExpExecArray[]): string[] {
  const phrases = split(line, PHRASES);
  if (phrases.length >= columns.length) return phrases;
  const words = split(line, WORDS);
  const cells = new Array<string>(columns.length).fill('');
  let placed = 0;
  for (const { 0: phrase, index } of line.matchAll(PHRASES)) {
    const under = columns.filter(
      (column) => column.index < index + phrase.length && index < column.index + column[0].length,
    );
    const position = columns.indexOf(under[0]);
    if (under.length !== 1 || cells[position] !== '') break;
    cells[position] = unquote(phrase);
    placed++;
  }
  if (placed === phrases.length) return cells;
  return words.length === columns.length || phrases.length === 1 ? words : phrases;
}
