// Tells a list of jobs from loose cells, and both from text such as an e-mail.
import { type Cell, isTime, ReadError, readJobList, readTable, type Table } from '@duefront/io';
import { orRefusal } from './refusal';

/** Where text is pasted: on the page, or into a column that holds times, names, or what scheduling does not use. */
export type Target = 'page' | 'times' | 'names' | 'unused';

/** How many rows or lines are looked at. */
const SAMPLE = 50;

const isValue = (cell: Cell | undefined = ''): boolean =>
  isTime(cell) ||
  /^(?:\p{L}+,? )?\d{1,4}(?:[-./]\d|[-. ]+\p{L}{3,9}[-., ]+\d{2})|^\p{L}{3,9} \d\d?, \d{4}/u.test(String(cell));
const isFilled = (cell: Cell | undefined = ''): boolean => String(cell).trim() !== '';
const wordsIn = (line: string): number => line.match(/(?:^| )\p{L}+/gu)?.length ?? 0;
const linesOf = (text: string): string[] => text.split(/\r?\n/, SAMPLE).filter(isFilled);

/** Sentences or a greeting: some line has several words, and a third of the lines end in a mark of punctuation. */
function isProse(lines: readonly string[]): boolean {
  const ended = lines.filter((line) => /\p{L}[,.:?!]\s*$|\d[.?!]\s*$/u.test(line));
  return lines.some((line) => wordsIn(line) >= 4) && 3 * ended.length >= lines.length;
}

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
  return isProse(lines) && !hasValues(table) && !(await hasKnownHeadings(table));
}

async function isList(text: string, into: Target): Promise<boolean> {
  const { value: table } = await orRefusal(() => readTable(text));
  // The page's own message says more of a file that cannot be read, or asks which of its lists to open.
  if (!table) return into === 'page';
  if (table.rows.length === 0) return false;
  const [first] = linesOf(text);
  const hasHeader =
    table.headings[0] !== 'column 1' && !table.headings.some(isValue) && !first.trim().split(/\s+/).every(isValue);
  if (into !== 'page' && !(hasHeader && table.headings.length > 1)) return false;
  if (await hasKnownHeadings(table)) return true;
  // Without tabs, cells such as "Bracket 12" are one column, though io may find two in them.
  if (into !== 'page' && !/[\t,;]/.test(text)) return false;
  return hasValues(table) && (text.includes('\t') || !isProse(linesOf(text)));
}

function isCells(text: string, into: Target): boolean {
  const lines = linesOf(text);
  const widths = new Set(lines.map((line) => line.split('\t').length));
  // A spreadsheet's range is a rectangle, and its cells may hold anything.
  if (lines.length < 2 || (widths.size === 1 && !widths.has(1))) return true;
  const worded = lines.filter((line) => wordsIn(line) >= 2 && !line.split('\t').some(isValue));
  if (into === 'times' && 2 * worded.length >= lines.length) return false;
  // A column of remarks has sentences too, but no greeting.
  return !(isProse(lines) && (into !== 'unused' || lines.some((line) => /,\s*$/.test(line))));
}

/** A list has headings, perhaps under a title; on the page it needs none. Cells go only into a column. */
export async function kindOfPaste(text: string, into: Target): Promise<'list' | 'cells' | 'other'> {
  if (isFilled(text) && (await isList(text, into))) return 'list';
  return into !== 'page' && isCells(text, into) ? 'cells' : 'other';
}
