import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import { withCells } from '../project/project';
import { useDraft } from '../state/drafts';
import { attempt } from '../state/notices';
import { currentWork, edit } from '../state/work';
import type { Column } from './columns';
import { type Cursor, stepped } from './cursor';
import { pasteAt } from './paste';

interface Props {
  text: string;
  error?: string;
  row: number;
  place: number;
  rowCount: number;
  /** As in `Cursor`. */
  tabs?: boolean;
  columns: readonly Column[];
  onCursor: (cursor: Cursor) => void;
}

const PAGE = 10;

/** The rows and columns that a key moves by, as in a spreadsheet; undefined where the key belongs to the text. */
function stepFor(event: KeyboardEvent<HTMLInputElement>, fillsRow: boolean): [number, number] | undefined {
  const { key, shiftKey, ctrlKey, metaKey, currentTarget: input } = event;
  const far = ctrlKey || metaKey ? Infinity : 1;
  const back = shiftKey ? -1 : 1;
  const selected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  const steps: Record<string, [number, number] | false> = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: !shiftKey && (selected || input.selectionEnd === 0) && [0, -far],
    ArrowRight: !shiftKey && (selected || input.selectionStart === input.value.length) && [0, far],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Enter: [back, 0],
    // Otherwise Tab leaves the table, which could not be left by keyboard if it walked through every cell.
    Tab: fillsRow && [0, back],
  };
  return steps[key] || undefined;
}

/** The one cell that can be typed in. */
export function CellEditor({ text, error, row, place, rowCount, tabs, columns, onCursor }: Props): ReactNode {
  const { draft, setDraft, confirm } = useDraft((typed) => {
    if (typed !== text) edit((work) => withCells(work, row, [columns[place].index], [[typed]]));
  });
  const errorId = useId();
  const input = useRef<HTMLInputElement>(null);
  const isTyping = draft !== undefined;
  // After a paste, an undo or Escape, typing must replace the cell as it does in any other.
  useEffect(() => {
    if (!isTyping && document.activeElement === input.current) input.current?.select();
  }, [text, isTyping]);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key === 'Escape' && tabs) onCursor({ row, place, focus: true, adds: true });
    const { length } = event.currentTarget.value;
    if (event.key === 'F2') event.currentTarget.setSelectionRange(length, length);
    const step = stepFor(event, isTyping || !!tabs);
    if (!step) return;
    event.preventDefault();
    confirm();
    const size = { rows: currentWork().table.rows.length, columns: columns.length };
    const next = stepped({ row, place }, step, size, event.key === 'Enter' || event.key === 'Tab');
    onCursor({ ...next, tabs: event.key === 'Tab' && next.place > 0 });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    setDraft(undefined);
    attempt(pasteAt(row, columns[place], pasted));
  };
  return (
    <>
      <input
        ref={input}
        aria-label={`${columns[place].heading}, row ${row + 1}`}
        aria-invalid={!!error}
        aria-describedby={error && errorId}
        autoComplete="off"
        spellCheck={false}
        data-draft={isTyping || undefined}
        value={draft ?? text.replace(/\r?\n/g, ' ')}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={confirm}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
      {error && (
        <p id={errorId} className={row >= Math.max(3, rowCount - 3) ? 'cell-error above' : 'cell-error'}>
          {error}
        </p>
      )}
    </>
  );
}
