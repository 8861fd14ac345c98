import { create } from 'zustand';
import { rowsNamed } from '../project/find';
import { useSolution } from './solution';
import { currentWork, useHistory } from './work';

/** The search for a job by its name. The table, the chart and the list all show the row that it is at. */
export interface Finding {
  readonly text: string;
  /** The rows of the table that match, and which of them is on show. */
  readonly rows: readonly number[];
  readonly at: number;
  /** Counts the user's requests to see a match. An edit changes the matches, but must not move any view. */
  readonly asked: number;
}

export const useFinding = create<Finding>(() => ({ text: '', rows: [], at: 0, asked: 0 }));

/** Where ids are numbers, the name that people know is in another column, so those count if no id matches. */
function matches(text: string): number[] {
  const { rows } = currentWork().table;
  const column = useSolution.getState().jobs?.columns.id;
  const named = rowsNamed(rows, column, text);
  return named.length > 0 || column === undefined ? named : rowsNamed(rows, undefined, text);
}

export function find(text: string): void {
  useFinding.setState(({ asked }) => ({ text, rows: matches(text), at: 0, asked: asked + 1 }));
}

export function findNext(step: 1 | -1): void {
  useFinding.setState(({ rows, at, asked }) => ({
    at: (at + step + rows.length) % rows.length || 0,
    asked: asked + 1,
  }));
}

export const useFoundRow = (): number | undefined => useFinding(({ rows, at }) => rows.at(at));

useHistory.subscribe(({ present }, { present: before }) => {
  const { text, at } = useFinding.getState();
  if (text === '' || present.table === before.table) return;
  if (present.key !== before.key) return find('');
  const rows = matches(text);
  useFinding.setState({ rows, at: at < rows.length ? at : 0 });
});
