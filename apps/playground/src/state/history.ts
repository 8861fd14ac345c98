/** A value with the values before and after it. Entries share whatever an edit left alone, so they cost little. */
export interface History<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
}

export const UNDO_DEPTH = 100;

export function record<T>({ past, present }: History<T>, next: T): History<T> {
  return { past: [...past, present].slice(-UNDO_DEPTH), present: next, future: [] };
}

/** Replaces the present without a new step: a drag is undone as a whole. */
export function amend<T>(history: History<T>, next: T): History<T> {
  return { ...history, present: next, future: [] };
}

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
