import { fold, readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { type NeededSetting, quote } from '../errors';
import { COLUMNS } from '../fields';
import type { Cell, Field } from '../options';
import { JOB_WORDS, meaningOf, ON_REQUEST_WORDS, resembledRole } from './headings';
import { firstRows, isBlank, type Rows } from '../formats/rows';
import { KINDS } from '../time/measure';

const MOST_COLUMNS = 100;
const SAMPLE = 200;

export function isDate(cell: Cell | undefined): boolean {
  return KINDS.dates.includes(readCell(cell ?? '').kind);
}

/** Notes on `unused` columns that the user may believe to count as a rule that is `lacking`. */
export function unusedColumnNotes(
  rows: Rows,
  unused: readonly number[],
  lacking: readonly Field[],
  positions: Partial<Record<Field, number>>,
): string[] {
  const sample = unused.length > 0 ? firstRows(rows, SAMPLE) : [];
  return unused.slice(0, MOST_COLUMNS).flatMap((at) => {
    const heading = rows.headings[at];
    const role = resembledRole(heading, JOB_WORDS) ?? roleOfCells(heading, sample, at, positions.id);
    const field = lacking.find((field) => field === role);
    return field
      ? `The column ${quote(heading)} is not used. If it holds the ${COLUMNS[field].noun}, head it "${field}".`
      : [];
  });
}

/** @internal A note, and the setting that would act on it. */
export interface Suggestion {
  readonly note: string;
  readonly setting: NeededSetting;
  /** The answer is probably wrong without the setting. Such a note comes first. */
  readonly isWarning?: true;
}

/** For each `unused` column that is headed like a field that is read only on request, unless that field is `named`. */
export function suggestColumns(
  headings: readonly string[],
  unused: readonly number[],
  named: Partial<Record<Field, string>>,
): Suggestion[] {
  return unused.slice(0, MOST_COLUMNS).flatMap((at) => {
    const { role, weak } = meaningOf(headings[at], ON_REQUEST_WORDS);
    const field = role as Field;
    if (!role || weak || named[field] !== undefined) return [];
    const note = `The column ${quote(headings[at])} is not used. If it holds each job's ${COLUMNS[field].noun}, say so.`;
    return { note, setting: { option: 'columns', field, choices: [headings[at]] } };
  });
}

/** Times under a heading that speaks of a limit, or the names of other jobs. Numbers name jobs only if the heading says so. */
function roleOfCells(heading: string, sample: readonly Cell[][], at: number, idAt = -1): Field | undefined {
  const filled = sample.filter((cells) => !isBlank(cells[at]));
  const words = fold(heading);
  const hasTimes = filled.some((cells) => readCell(cells[at]).kind !== Kind.bad);
  if (hasTimes && /\b(?:must|hard|latest|no later|cut-? ?off)\b/.test(words)) return 'deadline';
  if (hasTimes && /\b(?:follows|after|previous|blocked by|waits? for)\b/.test(words)) return 'after';
  if (/\b(?:by|limit)$/.test(words) && filled.some((cells) => isDate(cells[at]))) return 'deadline';
  const ids = new Set(sample.map((cells) => String(cells[idAt] ?? '').trim()).filter((id) => /\p{L}/u.test(id)));
  const namesAnother = (cells: readonly Cell[]): boolean =>
    cells[at] !== cells[idAt] &&
    String(cells[at])
      .split(/[;,]/)
      .every((id) => ids.has(id.trim()));
  return 2 * filled.filter(namesAnother).length > filled.length ? 'after' : undefined;
}
