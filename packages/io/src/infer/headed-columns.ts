// The columns that are found by their headings: the times, the id and the predecessors.
import { readCell } from '../cells/cell';
import { readLooseDate } from '../cells/loose-dates';
import { Kind } from '../cells/reading';
import { quote, quoteAll, ReadError, together } from '../errors';
import { COLUMNS, HEADED_FIELDS } from '../fields';
import { ENCODING_SETTING, NOT_UTF_8 } from '../formats/decode';
import { firstRows, type Rows } from '../formats/rows';
import type { Field, ReadOptions } from '../options';
import { givesDuration, likeliestFormula } from './duration-columns';
import { furtherMeaning } from './further-headings';
import { JOB_WORDS, type Meaning, meaningOf } from './headings';
import { likeliestColumn } from './likeliest-columns';
import { ambiguous, missing } from './named-column';
import type { Suggestion } from './unused-columns';

/** A table's columns while they are given to fields. */
export class ColumnPlaces {
  readonly positions: Partial<Record<Field, number>> = {};
  readonly meanings: Meaning[];
  /** The fields that were found by a further heading. */
  readonly further: Field[] = [];
  readonly suggestions: Suggestion[] = [];

  constructor(
    readonly rows: Rows,
    /** The columns that choose rows, and so are in use. */
    private readonly tested: readonly number[],
  ) {
    this.meanings = rows.headings.map((heading) => meaningOf(heading, JOB_WORDS));
  }

  free(): number[] {
    const taken = Object.values(this.positions);
    return [...this.rows.headings.keys()].filter((at) => !taken.includes(at));
  }

  withRole(...roles: string[]): number[] {
    return this.free().filter((at) => roles.includes(this.meanings[at].role ?? ''));
  }

  unknown(): number[] {
    return this.free().filter((at) => this.meanings[at].role === undefined && !this.tested.includes(at));
  }

  titles(list: readonly number[]): string[] {
    return list.map((at) => this.rows.headings[at]);
  }

  withFurtherRole(field: Field): number[] {
    return this.unknown()
      .slice(0, 200)
      .filter((at) => furtherMeaning(this.rows.headings[at]).role === field);
  }

  takeFurther(field: Field, at: number): void {
    this.meanings[at] = furtherMeaning(this.rows.headings[at]);
    this.positions[field] = at;
    this.further.push(field);
  }
}

/** Whether most of a column's first cells are words. With `loose`, a week or "TBD" is none. */
export function holdsText(rows: Rows, position: number, loose = false): boolean {
  const cells = firstRows(rows, 20).map((row) => row[position] ?? '');
  return (
    cells.filter((cell) => readCell(cell).kind === Kind.bad && !(loose && readLooseDate(String(cell)))).length >
    cells.length / 2
  );
}

/** Places the fields that the user has not named. One error names all that are missing or ambiguous. */
export function placeHeaded(places: ColumnPlaces, options: ReadOptions, notes: string[]): void {
  const { rows, positions, meanings } = places;
  const { headings } = rows;
  const named = options.columns ?? {};
  const hasDurations = givesDuration(headings, positions, options) || options.duration !== undefined;
  const open = HEADED_FIELDS.filter((field) => named[field] === undefined && !(field === 'duration' && hasDurations));
  const errors = new Map<Field, ReadError>();
  const guessed: Field[] = [];
  for (const field of open) {
    let candidates = field === 'due' ? places.withRole('due', 'tail') : places.withRole(field);
    if (candidates.some((at) => !meanings[at].weak)) candidates = candidates.filter((at) => !meanings[at].weak);
    if (candidates.length > 1 && field !== 'id') errors.set(field, ambiguous(headings, field, candidates));
    if (candidates.length === 0 || errors.has(field)) continue;
    const [at] = candidates;
    if (meanings[at].weak && field !== 'id') {
      // A vague heading does not turn the lone deadline into a hard limit, nor a column of words into times.
      if (holdsText(rows, at, field === 'due')) continue;
      if (field === 'due' && places.withRole('deadline').length > 0) {
        notes.push(`The column ${quote(headings[at])} is not used. If it holds the due date, head it "due".`);
        continue;
      }
      guessed.push(field);
    }
    positions[field] = at;
  }
  if (positions.due === undefined && positions.deadline !== undefined && !errors.has('due')) {
    positions.due = positions.deadline;
    delete positions.deadline;
  }

  const isOpen = (field: Field): boolean => positions[field] === undefined && !errors.has(field);
  for (const field of open.filter((one) => one !== 'id' && isOpen(one))) placeFurther(places, field, errors);
  const lacking = (['due', 'duration'] as const).filter(
    (field) => isOpen(field) && (field === 'due' ? !errors.has('deadline') : !hasDurations),
  );
  if (errors.size + lacking.length > 0) throw together([...errors.values(), ...missingColumns(places, lacking, notes)]);

  const taken = [...guessed, ...places.further].map(
    (field, place) =>
      `${quote(headings[positions[field]!])}${place === 0 ? ' was taken' : ''} as the ${COLUMNS[field].noun}`,
  );
  if (taken.length > 0) notes.push(`The column ${taken.join(', ')}.`);
  const unused = hasDurations ? places.withRole('duration').filter((at) => !meanings[at].weak) : [];
  const why = options.duration === undefined ? 'The durations are worked out' : 'All jobs were given one duration';
  if (unused.length > 0) notes.push(`${why}, so ${quoteAll(places.titles(unused))} is not used.`);
}

/**
 * Where a list can do without the field, a doubt is a note and no error. Predecessors may change which column is the id, so
 * they count only in a list that needs further headings anyway.
 */
function placeFurther(places: ColumnPlaces, field: Field, errors: Map<Field, ReadError>): void {
  const { rows } = places;
  const candidates = places.withFurtherRole(field).filter((at) => field === 'after' || !holdsText(rows, at, true));
  if (candidates.length === 0) return;
  if (candidates.length === 1 && (field !== 'after' || needsFurther(places)))
    return places.takeFurther(field, candidates[0]);
  const error = ambiguous(rows.headings, field, candidates);
  if (field === 'due' || field === 'duration') return void errors.set(field, error);
  const note = `The column ${places.titles(candidates).map(quote).join(' or ')} may hold the ${COLUMNS[field].noun}, and is not used.`;
  places.suggestions.push({ note, setting: error.setting! });
}

/** Whether the list would be refused without further headings. */
export function needsFurther({ further }: { readonly further: readonly Field[] }): boolean {
  return further.includes('due') || further.includes('duration');
}

function missingColumns(
  places: ColumnPlaces,
  fields: readonly ('due' | 'duration')[],
  notes: readonly string[],
): ReadError[] {
  const { rows, meanings, positions } = places;
  const formula = fields.includes('duration')
    ? likeliestFormula(rows.headings, places.unknown(), positions)
    : undefined;
  const taken = Object.values(formula ?? {});
  const errors = fields.map((field, place) => {
    if (field === 'duration' && formula) return missing(rows.headings, field, formula, place === 0);
    const at = likeliestColumn(
      rows,
      field,
      places.unknown().filter((one) => !taken.includes(one)),
      meanings,
    );
    if (at !== undefined) taken.push(at);
    return missing(rows.headings, field, at === undefined ? undefined : { [field]: at }, place === 0);
  });
  if (errors.length === 0 || !notes.includes(NOT_UTF_8)) return errors;
  const problem = 'the file is not UTF-8, and was read as Windows-1252';
  return [
    ...errors,
    new ReadError('missing-column', problem, 'If its headings are garbled, name its code page', {
      setting: ENCODING_SETTING,
    }),
  ];
}
