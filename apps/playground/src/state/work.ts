import { create } from 'zustand';
import { type Goal, withGoal } from '../project/goal';
import { EMPTY_PROJECT, type Options, type Project, withOptions } from '../project/project';
import { amend, type History, record, redo, undo } from './history';

/** A file that holds several job lists, and the one that was taken. */
export interface Parts {
  readonly file: File;
  readonly option: 'sheet' | 'instance';
  readonly choices: readonly string[];
  readonly chosen: string;
}

/** A project, with what lasts only as long as the page. */
export interface Work extends Project {
  /** Edits keep it and opening other jobs changes it, so views know when to forget their zoom and selection. */
  readonly key: number;
  readonly parts?: Parts;
  /** What reading the file had to guess. */
  readonly notes?: readonly string[];
}

let lastKey = 0;

export function toWork(project: Omit<Work, 'key'>): Work {
  return { ...project, key: ++lastKey };
}

/** Key 0 stands in until the first project is open. */
export const useHistory = create<History<Work>>(() => ({
  past: [],
  present: { ...EMPTY_PROJECT, key: 0 },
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

export function openProject(project: Omit<Work, 'key'>): void {
  edit(() => toWork(project));
}

export const undoEdit = (): void => useHistory.setState(undo);
export const redoEdit = (): void => useHistory.setState(redo);
