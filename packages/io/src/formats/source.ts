import { ReadError } from '../errors';
import { checkSize } from '../limits';
import { checkReadOptions } from '../check-options';
import type { ReadOptions, Source, Table } from '../options';
import { decode } from './decode';
import { kindOfFile, trimMarks } from './file-kind';
import { openDelimited } from './delimited';
import { JOB_WORDS } from '../infer/headings';
import { looksLikeJson } from './json';
import type { Wanted } from '../infer/layout';
import { type Rows, rowsOf, toTable } from './rows';
import { looksLikeRpq, openRpq } from './rpq';
import { addTimesOfDay, joinDatesAndTimes } from '../infer/split-times';
import { openWorkbook } from './workbook';

/**
 * Finds the table in a file of any format: below its title, without empty rows, and with a row for each job.
 * The cells are not yet interpreted, so this succeeds on a list that `readJobList` would refuse.
 */
export async function readTable(source: Source, options: ReadOptions = {}): Promise<Table> {
  return toTable(await openJobs(source, options));
}

export async function openJobs(source: Source, options: ReadOptions): Promise<Rows> {
  checkReadOptions(options);
  const essentials = [['due', 'tail', 'deadline'], ...(options.duration === undefined ? [['duration']] : [])];
  const named = Object.values(options.columns ?? {}).filter(Boolean);
  const rows = await openSource(source, { vocabulary: JOB_WORDS, essentials, named }, options);
  return addTimesOfDay(rows, options.columns);
}

function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source);
}

/** The text of a source; null for a workbook or a table. */
export function textOf(source: Source, notes: string[] = []): string | null {
  if (typeof source !== 'string' && !isBytes(source)) return null;
  checkSize(source.length);
  if (typeof source === 'string') return trimMarks(source);
  return kindOfFile(source) === 'workbook' ? null : trimMarks(decode(source, notes));
}

export function isWorkbook(source: Source): boolean {
  return isBytes(source) && kindOfFile(source) === 'workbook';
}

/** Opens a table that goes with a job list. The option that would choose another sheet is the list's, so no error names it. */
export async function openOtherTable(
  source: Source,
  wanted: Wanted,
  options: Pick<ReadOptions, 'sheet' | 'workbooks'>,
): Promise<Rows> {
  return openSource(source, wanted, options).catch((error: unknown) => {
    const isOfSheet = error instanceof ReadError && error.setting?.option === 'sheet';
    throw isOfSheet ? new ReadError(error.code, error.problem, error.remedy) : error;
  });
}

export async function openSource(
  source: Source,
  wanted: Wanted,
  { sheet, instance, workbooks }: Pick<ReadOptions, 'sheet' | 'instance' | 'workbooks'>,
): Promise<Rows> {
  const notes: string[] = [];
  const text = textOf(source, notes);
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
