import { quote, quoteAll, ReadError } from '../errors';
import type { Cell } from '../options';
import { ENDS } from '../time/measure';
import { JOB_WORDS, meaningOf } from '../infer/headings';
import {
  findLayout,
  gridOf,
  hasEssentials,
  HEAD_ROWS,
  headerOf,
  type Layout,
  openGrid,
  type Wanted,
} from '../infer/layout';
import { fillMerges } from './merged-cells';
import { showLabels } from './number-labels';
import { isBlank, type Rows } from './rows';
import { SheetTable } from './sheet-table';
import type { Sheet } from './sheet';

const DAY_MS = 86_400_000;

/** Opens the sheet that is named, or else the first that has the wanted table, visible sheets first. */
export function openWorkbook(sheets: readonly Sheet[], wanted: Wanted, name: string | undefined): Rows {
  const sheet = name === undefined ? likeliest(sheets, wanted) : sheetNamed(sheets, name);
  const { header, at, transposed } = survey(sheet, wanted);
  const notes: string[] = [];
  const isOwn = sheet.name === wanted.ownSheet;
  if (name === undefined && !isOwn && sheets.filter(({ rows }) => rows.length > 0).length > 1) {
    const which = `${quote(sheet.name)}${sheet.hidden ? ', which is hidden,' : ''}`;
    notes.push(`Of the sheets ${quoteAll(sheets.map((other) => other.name))}, ${which} was read.`);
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
  if (whole.length > 0)
    notes.push(`All times in ${quoteAll(whole)} are midnight or not shown, so these are dates without times.`);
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
  const table = new SheetTable(cells, { at, transposed }, wanted);
  showLabels(table, sheet);
  notes.push(...fillMerges(table, sheet));
  if (wanted.vocabulary === JOB_WORDS && !transposed) notes.push(...hiddenRowNotes(sheet, cells, at));
  const rows = openGrid(gridOf(cells), wanted);
  return { ...rows, notes: [...notes, ...rows.notes] };
}

/** A filter is a view that someone left on, and may or may not be the choice of jobs that is meant. */
function hiddenRowNotes({ hiddenRows = [] }: Sheet, cells: readonly Cell[][], headerAt: number): string[] {
  const count = hiddenRows.filter((row) => row > headerAt && cells[row]?.some((cell) => !isBlank(cell))).length;
  if (count === 0) return [];
  const read = count === 1 ? '1 row that the sheet hides was' : `${count} rows that the sheet hides were`;
  return [`${read} read too. Rows can be chosen by a condition on a column.`];
}

function toCell(cell: Cell | Date, withTime: boolean): Cell {
  if (!(cell instanceof Date)) return cell;
  return cell
    .toISOString()
    .replace('T', ' ')
    .replace(withTime ? /(?::00)?\.000Z|Z/ : / .*/, '');
}

function survey({ rows, merges = [] }: Sheet, wanted: Wanted): Layout & { header: Cell[] } {
  const head = rows.slice(0, HEAD_ROWS).map((cells) => cells.map((cell) => toCell(cell, true)));
  // In a header of two rows, the lower has all the headings once those that span both are counted in.
  for (const { top, left, bottom, right } of merges)
    if (left === right && head[bottom]?.[left] === '') head[bottom][left] = head[top]?.[left] ?? '';
  const layout = findLayout(head, wanted);
  return { ...layout, header: headerOf(head, layout) };
}

/** The first sheet with the essential headings and rows below them; failing that, the one that comes closest. */
function likeliest(all: readonly Sheet[], wanted: Wanted): Sheet {
  const sheets = [...all.filter(({ hidden }) => !hidden), ...all.filter(({ hidden }) => hidden)];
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
