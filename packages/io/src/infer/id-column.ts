import { quote, ReadError } from '../errors';
import { firstRows, type Rows } from '../formats/rows';
import { splitPredecessors } from '../list/ids';
import { furtherMeaning } from './further-headings';
import { type ColumnPlaces, holdsText, needsFurther } from './headed-columns';
import { isForChoosingRows } from './status-columns';

const SAMPLE = 1000;

/** Finds the id where no heading of `JOB_WORDS` names it. A further heading comes first only if the list needs such anyway. */
export function placeId(places: ColumnPlaces, notes: string[]): void {
  const { rows, positions } = places;
  const [headed] = places.withFurtherRole('id');
  if (headed !== undefined && needsFurther(places)) return places.takeFurther('id', headed);
  const unknown = places.unknown();
  const texts = unknown.length > 100 ? [] : unknown.filter((at) => holdsText(rows, at));
  const isFirstFree = unknown[0] === 0 && rows.headings[0] !== '';
  if (texts.length === 1 && (texts[0] === 0 || isDistinct(rows, texts[0]))) positions.id = texts[0];
  else if (unknown.length === 1 && isFirstFree && positions.release !== undefined) positions.id = 0;
  else if (positions.after !== undefined && unknown.length > 0) {
    const id = idOfPredecessors(rows, positions.after, isFirstFree, notes);
    if (id !== undefined) positions.id = id;
  } else if (headed !== undefined) places.takeFurther('id', headed);
}

/** Whether a column that a condition tests may hold the ids all the same, as in `Part=Shaft`. */
export function mayHoldIds(rows: Rows, position: number): boolean {
  const heading = rows.headings[position];
  return (
    furtherMeaning(heading).role === 'id' || (position === 0 && !isForChoosingRows(heading) && isDistinct(rows, 0))
  );
}

/** Whether a column's first cells all differ, as names do and remarks seldom do. */
function isDistinct(rows: Rows, position: number): boolean {
  const cells = firstRows(rows, 20).map((row) => row[position]);
  return new Set(cells).size === cells.length;
}

/**
 * With no heading for the id, predecessors name either the jobs' numbers or, if it is `free`, the first column.
 * Gives that column where only it fits, and asks where both do.
 */
function idOfPredecessors(rows: Rows, after: number, free: boolean, notes: string[]): 0 | undefined {
  const sample = firstRows(rows, SAMPLE);
  const firsts = sample.map(([cell]) => String(cell ?? '').trim());
  const named = splitPredecessors(
    sample.map((cells) => cells[after] ?? ''),
    [...firsts, ...firsts.map((_, job) => String(job + 1))],
  ).flatMap((ids) => ids ?? []);
  if (named.length === 0 || named.every((id) => firsts[+id - 1] === id)) return undefined;
  const [first, heading] = [rows.headings[0], rows.headings[after]];
  const size = sample.length < SAMPLE ? sample.length : rows.estimate;
  const asNumbers = named.every((id) => /^[1-9]\d*$/.test(id) && +id <= size);
  const asFirsts = free && new Set(firsts).size === firsts.length && named.some((id) => firsts.includes(id));
  if (asFirsts && asNumbers) {
    const problem = `${quote(heading)} may refer to the column ${quote(first)}, or to the jobs' numbers`;
    throw new ReadError('ambiguous-column', problem, 'Say which column is the id, or leave it empty for none', {
      setting: { option: 'columns', field: 'id', choices: [] },
    });
  }
  notes.push(
    asFirsts
      ? `The column ${quote(first)} was taken as the id.`
      : `No column was taken as the id, so ${quote(heading)} refers to the jobs' numbers, from 1. If one holds the ids, head it "id".`,
  );
  return asFirsts ? 0 : undefined;
}
