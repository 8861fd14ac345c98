import { useEffect } from 'react';
import { openFile, openText } from '../state/opening';
import { closeDialog } from '../state/screen';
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
  if (text.trim() !== '') openText(text);
  else if (file) openFile(file);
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
