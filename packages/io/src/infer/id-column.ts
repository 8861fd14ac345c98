import { quote, ReadError } from '../errors';
import { firstRows, type Rows } from '../formats/rows';
import { splitPredecessors } from '../list/ids';

const SAMPLE = 1000;

/**
 * With no heading for the id, predecessors name either the jobs' numbers or, if it is `free`, the first column.
 * Gives that column where only it fits, and asks where both do.
 */
export function idOfPredecessors(rows: Rows, after: number, free: boolean, notes: string[]): 0 | undefined {
  const sample = firstRows(rows, SAMPLE);
  const firsts = sample.map(([cell]) => String(cell ?? '').trim());
  const named = splitPredecessors(
    sample.map((cells) => cells[after] ?? ''),
    firsts,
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
