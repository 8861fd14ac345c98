import { carriedValue, type Cell, type JobList, ReadError } from '@duefront/io';
import type { CellObject, Value } from 'write-excel-file/universal';
import { DAY_MS } from './days';
import { type Printed, printing } from './printing';
import { withoutTimestamps } from './timestamps';

/** A cell to write. Text is always stored as text, so it can never be a formula. */
export type Written = CellObject | Value | null;

/** The job list that a workbook's other columns come from. */
export type SourceList = Partial<Pick<JobList, 'others' | 'settings'>>;

export interface Page extends Printed {
  readonly headings: readonly string[];
  readonly rows: Written[][];
}

export const DAY_FORMAT = 'yyyy-mm-dd';
/** In characters. A wider column would shrink all the print on its page, so longer text takes more lines. */
const WIDEST = 40;
/** In points. */
const LINE_HEIGHT = 15;
const HIGHEST_ROW = 409;
const MOST_ROWS = 1_048_575;
const MOST_CHARACTERS = 32_767;

export function checkRows(count: number, what: string): void {
  if (count <= MOST_ROWS) return;
  const problem = `a sheet holds ${MOST_ROWS} rows below its headings, and there are ${count} ${what}`;
  throw new ReadError('cannot-write', problem, 'Choose another format, such as CSV');
}

/** XML cannot hold control characters, so workbooks spell them `_x001B_`, and guard text that looks like that. */
export function text(value: string): string {
  if (value.length > MOST_CHARACTERS) {
    const problem = `a cell of a workbook holds ${MOST_CHARACTERS} characters, and one text has ${value.length}`;
    throw new ReadError('cannot-write', problem, 'Choose another format, such as CSV');
  }
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  // The writer keeps its texts as the keys of an object, and mistakes "constructor" for one that it has seen.
  // A NUL makes the key another, and the writer drops it from the file.
  if (value in Object.prototype) return `${value}\0`;
  // eslint-disable-next-line no-control-regex
  return value.replace(/_(?=x[0-9a-f]{4})|[\0-\x08\x0b-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffd-\uffff]/gi, spell);
}

/** A real date cell for a wall-clock time in milliseconds; null outside the years in which spreadsheets agree. */
export function dateCell(wall: number, { day = false } = {}): CellObject | null {
  if (!(wall >= Date.UTC(1905, 0, 2) && wall < Date.UTC(10_000, 0, 1))) return null;
  const format = day ? DAY_FORMAT : wall % 60_000 === 0 ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd hh:mm:ss';
  return { value: new Date(wall), type: Date, format };
}

export function timeOfDayCell(milliseconds: number): CellObject {
  return { value: milliseconds / DAY_MS, type: Number, format: milliseconds % 60_000 === 0 ? '[hh]:mm' : '[hh]:mm:ss' };
}

/** The wall-clock milliseconds of `2026-03-13` or `2026-03-13 09:05`, with whole seconds and no offset; else NaN. */
export function wallOf(cell: Cell): number {
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?$/.exec(String(cell)) ?? [];
  const wall = day ? Date.parse(`${day}T${time}Z`) : NaN;
  return !Number.isNaN(wall) && new Date(wall).toISOString().startsWith(day) ? wall : NaN;
}

/** A cell of the user's own: a number or a date if nothing is lost by that, as it would be from `007`. */
export function otherCell(given: Cell, list?: SourceList): Written {
  const cell = carriedValue(given, list);
  if (typeof cell === 'number') return cell;
  return dateCell(wallOf(cell), { day: cell.length === 10 }) ?? text(cell);
}

export function styled(cell: Written, style: CellObject): CellObject {
  return typeof cell === 'object' && cell !== null ? { ...cell, ...style } : { value: cell ?? undefined, ...style };
}

/** Sheets with bold, frozen headings and columns wide enough to read. */
export async function toWorkbook(pages: readonly Page[]): Promise<Uint8Array<ArrayBuffer>> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const sheets = pages.map(({ name, forPaper, headings, rows }) => {
    const sample = rows.slice(0, 200).concat(rows.slice(-20));
    const width = (at: number): number => Math.max(headings[at].length, ...sample.map((row) => widthOf(row[at])));
    const header = headings.map((heading, at): Written => ({
      value: text(heading),
      align: sample.some((row) => isNumeric(row[at])) ? 'right' : 'left',
      fontWeight: 'bold',
      bottomBorderStyle: 'thin',
    }));
    const columns = headings.map((_, at) => ({
      width: Math.min(Math.max(width(at), 6) + (forPaper ? 4 : 2), WIDEST),
    }));
    const lines = [header].concat(rows.map(wrapped));
    const data = forPaper ? lines.map((row) => row.map(ruled)) : lines;
    return { sheet: name, data, columns, stickyRowsCount: 1, orientation: 'landscape' as const };
  });
  return withoutTimestamps(
    await (
      await writeWorkbook(sheets, { fontFamily: 'Calibri', fontSize: 11, features: [printing(pages)] }).toBlob()
    ).arrayBuffer(),
  );
}

/** About how many lines a cell takes in the widest column, where breaking between words leaves some of each empty. */
function linesOf(cell: Written): number {
  const value = typeof cell === 'object' && cell !== null && 'value' in cell ? cell.value : cell;
  if (typeof value !== 'string' || (value.length <= WIDEST - 4 && !value.includes('\n'))) return 1;
  return value.split('\n').reduce((count, line) => count + (Math.ceil(line.length / (WIDEST - 8)) || 1), 0);
}

/** A row that is high enough for its text. LibreOffice would leave it one line high, and show only the last. */
function wrapped(row: Written[]): Written[] {
  const lines = row.reduce<number>((most, cell) => Math.max(most, linesOf(cell)), 1);
  if (lines === 1) return row;
  const height = Math.min(lines * LINE_HEIGHT + 5, HIGHEST_ROW);
  return row.map((cell) => styled(cell, { height, alignVertical: 'top', wrap: linesOf(cell) > 1 }));
}

/** On paper a row has room and a line below it, and its text stands clear of the number before. */
function ruled(cell: Written): CellObject {
  const { align = isNumeric(cell) ? 'right' : 'left', bottomBorderStyle, height = 20 } = styled(cell, {});
  const line = bottomBorderStyle ? {} : ({ bottomBorderStyle: 'thin', bottomBorderColor: '#BBBBBB' } as const);
  return styled(cell, { height, alignVertical: 'center', align, indent: 1, ...line });
}

function isNumeric(cell: Written | undefined): boolean {
  const { value } = styled(cell ?? null, {});
  return typeof value === 'number' || value instanceof Date;
}

function widthOf(cell: Written | undefined): number {
  const { value, format } = styled(cell ?? null, {});
  if (format && !format.startsWith('0')) return format.length;
  return typeof value === 'string' ? value.length : typeof value === 'number' ? Math.min(String(value).length, 11) : 0;
}
