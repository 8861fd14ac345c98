// Text that has been typed, and is not yet part of the work.
import { useEffect, useEffectEvent, useState } from 'react';
import { create } from 'zustand';
import type { Order } from '../project/order';

export const NO_ORDER: Order = { steps: [{}], margin: '' };

/** The form for a quote outlasts a look at another view, but not the opening of other jobs. `asked` is the form when it was sent. */
export const useOrderDraft = create<{ key?: number; order: Order; asked?: Order }>(() => ({ order: NO_ORDER }));

/** The cells in the dialog that opens jobs. */
export const useCellsDraft = create<string>(() => '');

/** For each field that holds unconfirmed text, the way to confirm it. */
export const useOpenDrafts = create<readonly (() => void)[]>(() => []);

let isLeaving = false;

/** True while drafts are confirmed because the page may close, or other jobs are opened. An edit must then be made at once, or it is lost. */
export const mustEditAtOnce = (): boolean => isLeaving;

export function confirmDrafts(): void {
  const drafts = useOpenDrafts.getState();
  useOpenDrafts.setState([], true);
  isLeaving = true;
  for (const confirm of drafts) confirm();
  isLeaving = false;
}

interface Draft {
  /** Undefined until something is typed. */
  readonly draft?: string;
  readonly setDraft: (text: string | undefined) => void;
  readonly confirm: () => void;
}

/** The text of a field while it is typed. It goes to `onConfirm` on request, and by itself when the page closes. */
export function useDraft(onConfirm: (text: string) => void): Draft {
  const [draft, setDraft] = useState<string>();
  const confirm = (): void => {
    if (draft !== undefined) onConfirm(draft);
    setDraft(undefined);
  };
  const onLeave = useEffectEvent(confirm);
  const isOpen = draft !== undefined;
  useEffect(() => {
    if (!isOpen) return;
    const own = (): void => onLeave();
    useOpenDrafts.setState((drafts) => [...drafts, own], true);
    return () => useOpenDrafts.setState((drafts) => drafts.filter((other) => other !== own), true);
  }, [isOpen]);
  return { draft, setDraft, confirm };
}
