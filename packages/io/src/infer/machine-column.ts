import { quoteAll, type ReadError } from '../errors';
import { COLUMNS } from '../fields';
import type { ReadOptions } from '../options';
import { meaningOf } from './headings';
import type { Suggestion } from './unused-columns';

const WORDS = { machine: COLUMNS.machine.headings };

/** Those of the `free` columns that are most clearly headed as machines. */
export function machineColumns(headings: readonly string[], free: readonly number[] = [...headings.keys()]): number[] {
  const all = free.filter((at) => meaningOf(headings[at], WORDS).role !== undefined);
  const clear = all.filter((at) => !meaningOf(headings[at], WORDS).weak);
  return clear.length > 0 ? clear : all;
}

/** In a plan, the column of the machine that runs each job, as against those that may. -1 if there is none. */
export function assignedMachineColumn(headings: readonly string[]): number {
  const others = [...headings.keys()].filter((at) => !/eligible|compatible|allowed|group/i.test(headings[at]));
  return machineColumns(headings, others).at(0) ?? -1;
}

/** The one `free` column that is headed like the machine, unless the user has named one. */
export function findMachine(
  headings: readonly string[],
  free: readonly number[],
  { columns }: ReadOptions,
  ambiguous: (candidates: readonly number[]) => ReadError,
): number | undefined {
  if (columns?.machine !== undefined) return undefined;
  const candidates = machineColumns(headings, free);
  if (candidates.length > 1) throw ambiguous(candidates);
  return candidates.at(0);
}

/** What to say where there are no machines, and a column is named or headed as the machine. */
export function suggestMachines(
  headings: readonly string[],
  free: readonly number[],
  { columns }: ReadOptions,
): Suggestion[] {
  const titles = columns?.machine ? [columns.machine] : machineColumns(headings, free).map((at) => headings[at]);
  const note = `Machines are not used (${quoteAll(titles)}): all jobs run on one.`;
  return titles.length > 0 ? [{ note, setting: { option: 'machines', choices: ['listed'] } }] : [];
}
