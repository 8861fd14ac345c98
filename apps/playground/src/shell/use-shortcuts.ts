import { useEffect } from 'react';
import { pasteOnPage } from '../jobs/paste';
import { attempt } from '../state/notices';
import { openFile, openText } from '../state/opening';
import { closeDialog, useScreen } from '../state/screen';
import { redoEdit, undoEdit } from '../state/work';

/** Text that is being typed has an undo of its own. */
function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, input[data-draft], dialog input');
}

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event.target)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redoEdit();
  else undoEdit();
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.matches('input, textarea'))) return;
  const text = clipboardData.getData('text/plain');
  const file = clipboardData.files.item(0);
  // A spreadsheet puts a picture of its cells on the clipboard too, so text comes first.
  if (text.trim() === '') {
    if (file) openFile(file);
  } else if (useScreen.getState().dialog === 'open') openText(text);
  else attempt(pasteOnPage(text));
  closeDialog();
}

/** Undo, redo and paste work anywhere on the page. */
export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKeyDown, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
}
