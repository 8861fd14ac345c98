import { ReadError } from '../errors';
import { checkSize } from '../limits';
import { checkReadOptions } from '../check-options';
import type { ReadOptions, Source, Table } from '../options';
import { decode, decodeAs } from './decode';
import { kindOfFile, trimMarks } from './file-kind';
import { openDelimited } from './delimited';
import { furtherMeaning } from '../infer/further-headings';
import { JOB_WORDS } from '../infer/headings';
import { looksLikeJson } from './json';
import { hasEssentials, type Wanted } from '../infer/layout';
import { type Rows, rowsOf, toTable } from './rows';
import { looksLikeRpq, openRpq } from './rpq';
import { addTimesOfDay, joinDatesAndTimes } from '../infer/split-times';
import { openWorkbook } from './workbook';

/**
 * Finds the table in a file of any format: below its title, without empty rows, and with a row for each job.
 * The cells are not yet interpreted, so this succeeds on a list that `readJobList` would refuse.
 */
export async function readTable(source: Source | object, options: ReadOptions = {}): Promise<Table> {
  return toTable(await openJobs(source, options));
}

export async function openJobs(source: Source | object, options: ReadOptions): Promise<Rows> {
  checkReadOptions(options);
  const { duration, columns = {}, encoding } = options;
  const needsDuration = duration === undefined && !columns.rate && !columns.from;
  const essentials = [['due', 'tail', 'deadline'], ...(needsDuration ? [['duration']] : [])];
  const named = Object.values(columns).filter(Boolean);
  const wanted = { vocabulary: JOB_WORDS, essentials, named, further: furtherMeaning };
  const isText = isBytes(source) && !isWorkbook(source);
  if (isText) checkSize(source.length);
  const file = (isText && encoding !== undefined ? decodeAs(source, encoding) : source) as Source;
  const rows = holdsJobs(source)
    ? (await import('./json-table')).openValue(source, wanted)
    : await openSource(file, wanted, options);
  const joined = hasEssentials(rows.headings, wanted) ? rows : joinDatesAndTimes(rows, wanted, furtherMeaning);
  return addTimesOfDay(joined, columns);
}

/** Jobs as a program has them, in the shapes that JSON may have. */
function holdsJobs(source: unknown): boolean {
  const isRecord = Object.prototype.toString.call(source) === '[object Object]';
  return Array.isArray(source) || (isRecord && !('headings' in (source as object)));
}

function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source);
}

/** The text of a source; null for a workbook or a table. */
export function textOf(source: Source, notes: string[] = [], codePage?: string): string | null {
  if (typeof source !== 'string' && !isBytes(source)) return null;
  checkSize(source.length);
  if (typeof source === 'string') return trimMarks(source);
  return kindOfFile(source) === 'workbook' ? null : trimMarks(decode(source, notes, codePage));
}

export function isWorkbook(source: Source): boolean {
  return isBytes(source) && kindOfFile(source) === 'workbook';
}

/** Opens a table that goes with a job list. The option that would choose another sheet is the list's, so no error names it. */
export async function openOtherTable(
  source: Source,
  wanted: Wanted,
  options: Pick<ReadOptions, 'sheet' | 'workbooks' | 'encoding'>,
): Promise<Rows> {
  return openSource(source, wanted, options).catch((error: unknown) => {
    const isOfSheet = error instanceof ReadError && error.setting?.option === 'sheet';
    throw isOfSheet ? new ReadError(error.code, error.problem, error.remedy) : error;
  });
}

/** The `encoding` is that of the job list. It holds for another table only if that is not UTF-8, as a plan that we wrote is. */
export async function openSource(
  source: Source,
  wanted: Wanted,
  { sheet, instance, workbooks, encoding }: Pick<ReadOptions, 'sheet' | 'instance' | 'workbooks' | 'encoding'>,
): Promise<Rows> {
  const notes: string[] = [];
  const text = textOf(source, notes, encoding);
  if (text === null && !isBytes(source)) return rowsOf(source as Table);
  const isRpq = text !== null && wanted.vocabulary === JOB_WORDS && looksLikeRpq(text);
  if (sheet !== undefined && text !== null)
    notes.push('The input is not a workbook, so the choice of sheet has no effect.');
  if (instance !== undefined && !isRpq) notes.push('The input is not RPQ, so the choice of instance has no effect.');

  let rows: Rows;
  if (text === null) {
    if (!workbooks) {
      const remedy = "Pass the option workbooks: () => import('@duefront/xlsx')";
      throw new ReadError('needs-workbooks', 'the input is a workbook', remedy);
    }
    rows = openWorkbook(await (await workbooks()).readSheets(source as Uint8Array), wanted, sheet);
  } else if (looksLikeJson(text)) rows = (await import('./json-table')).openJson(text, wanted);
  else rows = isRpq ? openRpq(text, instance) : openDelimited(text, wanted);
  return joinDatesAndTimes({ ...rows, notes: [...notes, ...rows.notes] }, wanted);
}
