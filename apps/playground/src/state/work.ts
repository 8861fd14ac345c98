import { create } from 'zustand';
import { type Goal, withGoal } from '../project/goal';
import { EMPTY_PROJECT, type Options, type Project, withOptions } from '../project/project';
import type { Lineage, Stored } from '../project/storage';
import { amend, type History, record, redo, undo } from './history';

/** A project, with where it came from. Edits carry all of that along. */
export interface Work extends Project, Pick<Lineage, 'line' | 'base' | 'source'> {
  /** Edits keep it and opening other jobs changes it, so views know when to forget their zoom and selection. */
  readonly key: number;
}

export type Opened = Omit<Work, 'key' | 'line'>;

let lastKey = 0;
/** The versions that the user has not edited: an example, or a file or link as it was opened. */
export const asOpened = new WeakMap<Work, 'sample' | 'unedited'>();

export function toWork(project: Opened, state?: 'sample' | 'unedited'): Work {
  const work = { ...project, line: Math.random(), key: ++lastKey };
  if (state) asOpened.set(work, state);
  return work;
}

/** Stored work goes on in a line of its own, since another tab may have opened it too. */
export function storedWork({ project, stamp: { id, source, sample, unedited } }: Stored): Work {
  return toWork({ ...project, base: id, source }, sample ? 'sample' : unedited ? 'unedited' : undefined);
}

/** Key 0 stands in until the first project is open. */
export const useHistory = create<History<Work>>(() => ({
  past: [],
  present: { ...EMPTY_PROJECT, key: 0, line: 0 },
  future: [],
}));

export const useWork = (): Work => useHistory(({ present }) => present);
export const currentWork = (): Work => useHistory.getState().present;

/** One step to undo. With `continues`, it is part of the step before. */
export function edit(change: (work: Work) => Work, continues = false): void {
  useHistory.setState((history) => (continues ? amend : record)(history, change(history.present)));
}

export function setOptions(changes: Options): void {
  edit((work) => withOptions(work, changes));
}

export function setGoal(changes: Goal): void {
  edit((work) => withGoal(work, changes));
}

export function openProject(project: Opened): void {
  edit(() => toWork(project, 'unedited'));
}

export const undoEdit = (): void => useHistory.setState(undo);
export const redoEdit = (): void => useHistory.setState(redo);
