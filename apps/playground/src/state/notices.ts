import { create } from 'zustand';
import { undoEdit, useHistory } from './work';

/** A message about something that just happened. A warning stays until it is dismissed. */
export interface Notice {
  readonly tone: 'info' | 'warning';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<readonly Notice[]>(() => []);

const INFO_MILLISECONDS = 8000;

export function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}

export function notify(notice: Notice): void {
  const stays = (other: Notice): boolean => other.tone === 'warning' && other.text !== notice.text;
  useNotices.setState((notices) => [...notices.filter(stays), notice], true);
  if (notice.tone === 'info') setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

/** Says what the last edit did beyond the obvious, and offers to undo it for as long as it is the last. */
export function notifyOfEdit(text: string): void {
  const notice: Notice = { tone: 'info', text, action: { label: 'Undo it', run: undoEdit } };
  notify(notice);
  const stop = useHistory.subscribe(() => {
    stop();
    dismiss(notice);
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs work that nobody waits for, and shows its failure. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => notify({ tone: 'warning', text: messageOf(error) }));
}
