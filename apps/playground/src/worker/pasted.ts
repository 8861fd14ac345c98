// Tells a list of jobs from loose cells, and both from text such as an e-mail.
import { type Cell, isTime, ReadError, readJobList, readTable, type Table } from '@duefront/io';
import { headRows } from '../project/block';
import { isAddressed, isProse, wordsIn } from './prose';
import { orRefusal } from './refusal';

/** Where text is pasted: on the page, or into a column that holds times, names, or what scheduling does not use. */
export type Target = 'page' | 'times' | 'names' | 'unused';

/** How many rows or lines are looked at. */
const SAMPLE = 50;

const isValue = (cell: Cell | undefined = ''): boolean =>
  isTime(cell) ||
  /^(?:\p{L}+,? )?\d{1,4}(?:[-./]\d|[-. ]+\p{L}{3,9}[-., ]+\d{2})|^\p{L}{3,9} \d\d?, \d{4}/u.test(String(cell));
const isFilled = (cell: Cell | undefined = ''): boolean => String(cell).trim() !== '';
const linesOf = (text: string): string[] => text.split(/\r?\n/, SAMPLE).filter(isFilled);
const isLetterLike = (lines: readonly string[]): boolean => isProse(lines) || isAddressed(lines);

/** Whether io finds the columns that a list needs, whatever is in their cells. */
async function hasKnownHeadings({ headings, rows }: Table): Promise<boolean> {
  try {
    await readJobList({ headings, rows: rows.slice(0, SAMPLE) });
    return true;
  } catch (error) {
    return error instanceof ReadError && !['missing-column', 'missing-duration', 'no-jobs'].includes(error.code);
  }
}

/** Whether there are several columns, and one with a heading holds numbers or dates. */
function hasValues({ headings, rows }: Table): boolean {
  const sample = rows.slice(0, SAMPLE);
  const holdsValues = (heading: string, column: number): boolean =>
    heading !== '' && 2 * sample.filter((cells) => isValue(cells[column])).length > sample.length;
  return headings.filter(isFilled).length > 1 && headings.some(holdsValues);
}

/** Whether a file's table is only sentences that were cut at their commas. */
export async function isLetter(table: Table, bytes: Uint8Array): Promise<boolean> {
  const lines = linesOf(new TextDecoder().decode(bytes.subarray(0, 200 * SAMPLE)));
  return isLetterLike(lines) && !hasValues(table) && !(await hasKnownHeadings(table));
}

async function isList(text: string, into: Target, headings: readonly string[]): Promise<boolean> {
  const lines = linesOf(text);
  const block = lines.map((line) => line.split('\t'));
  // Columns of the table under their own headings refill it, unless they are enough for a list.
  const refills = headRows(block, headings) > 0;
  if (refills && !text.includes('\t')) return false;
  const { value: table } = await orRefusal(() => readTable(text));
  // The page's own message says more of a file that cannot be read, or asks which of its lists to open.
  if (!table) return into === 'page';
  if (table.rows.length === 0) return false;
  const [first] = lines;
  const hasHeader =
    table.headings[0] !== 'column 1' && !table.headings.some(isValue) && !first.trim().split(/\s+/).every(isValue);
  if (into !== 'page' && !(hasHeader && table.headings.length > 1)) return false;
  if (await hasKnownHeadings(table)) return true;
  if (refills) return false;
  // Spaces part columns only on the page, and if all lines have as many: "Bracket 12" is one cell, and an address is none.
  const isAligned = into === 'page' && new Set(lines.map((line) => line.trim().split(/\s+/).length)).size === 1;
  if (!/[\t,;|]/.test(text) && !isAligned) return false;
  return hasValues(table) && (text.includes('\t') || !isLetterLike(lines));
}

function isCells(text: string, into: Target): boolean {
  const lines = linesOf(text);
  const widths = new Set(lines.map((line) => line.split('\t').length));
  // A spreadsheet's range is a rectangle, and its cells may hold anything.
  if (lines.length < 2 || (widths.size === 1 && !widths.has(1))) return true;
  const worded = lines.filter((line) => wordsIn(line) >= 2 && !line.split('\t').some(isValue));
  if (into === 'times' && 2 * worded.length >= lines.length) return false;
  return !isAddressed(lines) && (into === 'unused' || !isProse(lines));
}

/** Whether each line is a row of so many cells, and the first is no header. */
function isRows(text: string, width: number): boolean {
  const block = linesOf(text).map((line) => line.split('\t'));
  return width > 1 && block.every((cells) => cells.length === width) && !!block.at(0)?.some(isValue);
}

/**
 * A list has headings, perhaps under a title; on the page it needs none. Cells go under `headings`: in a column, those
 * from there on, and on the page those of a table that takes whole rows.
 */
export async function kindOfPaste(
  text: string,
  into: Target,
  headings: readonly string[] = [],
): Promise<'list' | 'cells' | 'other'> {
  if (into === 'page' && isRows(text, headings.length)) return 'cells';
  if (isFilled(text) && (await isList(text, into, into === 'page' ? [] : headings))) return 'list';
  return into !== 'page' && isCells(text, into) ? 'cells' : 'other';
}
