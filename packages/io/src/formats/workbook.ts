import { quote, quoteAll, ReadError } from '../errors';
import type { Cell } from '../options';
import { ENDS } from '../time/measure';
import { meaningOf } from '../infer/headings';
import { findLayout, gridOf, hasEssentials, HEAD_ROWS, type Layout, openGrid, type Wanted } from '../infer/layout';
import type { Rows } from './rows';
import type { Sheet } from './sheet';

const DAY_MS = 86_400_000;

/** Opens the sheet that is named, or else the first that has the wanted table. */
export function openWorkbook(sheets: readonly Sheet[], wanted: Wanted, name: string | undefined): Rows {
  const sheet = name === undefined ? likeliest(sheets, wanted) : sheetNamed(sheets, name);
  const { header, at, transposed } = survey(sheet, wanted);
  const notes: string[] = [];
  const isOwn = sheet.name === wanted.ownSheet;
  if (name === undefined && !isOwn && sheets.filter(({ rows }) => rows.length > 0).length > 1) {
    notes.push(`Of the sheets ${quoteAll(sheets.map((other) => other.name))}, ${quote(sheet.name)} was read.`);
  }

  const [days, midnights, timed, timedText] = [0, 1, 2, 3].map(() => new Set<number>());
  sheet.rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const field = transposed ? row : column;
      if ((transposed ? column : row) <= at || typeof cell === 'number') return;
      if (cell instanceof Date) (cell.getTime() % DAY_MS === 0 ? midnights : timed).add(field);
      else if (/^\d{4}-\d\d-\d\d$/.test(cell)) days.add(field);
      else if (/\d:\d\d/.test(cell)) timedText.add(field);
    }),
  );
  const roleOf = (field: number): string | undefined => meaningOf(String(header[field]), wanted.vocabulary).role;
  const titles = (test: (field: number) => boolean): Cell[] =>
    header.filter((_, field) => test(field) && (!isOwn || roleOf(field) !== undefined));
  const whole = titles(
    (field) => !timed.has(field) && (midnights.has(field) || (days.has(field) && !timedText.has(field))),
  );
  if (whole.length > 0) notes.push(`All times in ${quoteAll(whole)} are midnight, so these are dates without times.`);
  const isEnd = (field: number): boolean => ENDS.includes(roleOf(field) ?? '');
  const mixed = titles((field) => timed.has(field) && midnights.has(field) && isEnd(field));
  if (mixed.length > 0) {
    notes.push(
      `In ${quoteAll(mixed)}, 00:00 is the start of that day. For its end, format the cell as a date without a time.`,
    );
  }
  const cells = sheet.rows.map((line, row) =>
    line.map((cell, column) => {
      const field = transposed ? row : column;
      return toCell(cell, timed.has(field) || !midnights.has(field));
    }),
  );
  const rows = openGrid(gridOf(cells), wanted);
  return { ...rows, notes: [...notes, ...rows.notes] };
}

function toCell(cell: Cell | Date, withTime: boolean): Cell {
  if (!(cell instanceof Date)) return cell;
  return cell
    .toISOString()
    .replace('T', ' ')
    .replace(withTime ? /(?::00)?\.000Z|Z/ : / .*/, '');
}

function survey({ rows }: Sheet, wanted: Wanted): Layout & { header: Cell[] } {
  const head = rows.slice(0, HEAD_ROWS).map((cells) => cells.map((cell) => toCell(cell, true)));
  const layout = findLayout(head, wanted);
  return {
    ...layout,
    header: layout.transposed ? head.map((cells) => cells[layout.at] ?? '') : (head[layout.at] ?? []),
  };
}

/** The first sheet with the essential headings and rows below them; failing that, the one that comes closest. */
function likeliest(sheets: readonly Sheet[], wanted: Wanted): Sheet {
  const named = sheets.find(({ name }) => wanted.sheetName?.test(name));
  if (named) return named;
  const ranks = sheets.map((sheet) => {
    const { header, at, score, transposed } = survey(sheet, wanted);
    if (sheet.rows.length <= (transposed ? 1 : at + 1)) return -1;
    return hasEssentials(header, wanted) ? Infinity : score;
  });
  return sheets[ranks.indexOf(Math.max(...ranks))] ?? { name: '', rows: [] };
}

function sheetNamed(sheets: readonly Sheet[], name: string): Sheet {
  const found =
    sheets.find((sheet) => sheet.name === name) ??
    sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  const choices = sheets.map((sheet) => sheet.name);
  throw new ReadError('unknown-sheet', `there is no sheet ${quote(name)}`, `Choose among ${quoteAll(choices, 20)}`, {
    setting: { option: 'sheet', choices },
  });
}
