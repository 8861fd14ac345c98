import { tsvParseRows } from 'd3-dsv';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { MAX_ROWS, withCells } from '../project/project';
import { notify } from '../state/notices';
import { openText } from '../state/opening';
import { edit } from '../state/work';
import type { Column } from './columns';
import type { Cursor } from './cursor';

interface Props {
  text: string;
  error?: string;
  row: number;
  place: number;
  rowCount: number;
  columns: readonly Column[];
  onCursor: (cursor: Cursor) => void;
}

const PAGE = 10;

/** The rows and columns that a key moves by, as in a spreadsheet; undefined where the key belongs to the text. */
function stepFor(event: KeyboardEvent<HTMLInputElement>, typing: boolean): [number, number] | undefined {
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
    Tab: typing && [0, back],
  };
  return steps[key] || undefined;
}

/** The one cell that can be typed in. */
export function CellEditor({ text, error, row, place, rowCount, columns, onCursor }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const errorId = useId();
  const write = (block: string[][]): void => {
    const indexes = columns.slice(place).map(({ index }) => index);
    edit((work) => withCells(work, row, indexes, block));
  };
  const commit = (): void => {
    if (draft !== undefined && draft !== text) write([[draft]]);
    setDraft(undefined);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key === 'F2') event.currentTarget.setSelectionRange(text.length, text.length);
    const step = stepFor(event, draft !== undefined);
    if (!step) return;
    event.preventDefault();
    commit();
    const within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    onCursor({ row: within(row + step[0], rowCount), place: within(place + step[1], columns.length), focus: true });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    setDraft(undefined);
    const block = tsvParseRows(pasted);
    const first = block[0].join('\t');
    // Several columns under a line with no digit: those are headings, so this is a list of its own.
    if (block.length > 1 && /[\t,;]/.test(first) && !/\d/.test(first)) openText(pasted);
    else if (row + block.length > MAX_ROWS || block.some((cells) => place + cells.length > columns.length)) {
      notify({ tone: 'warning', text: 'The pasted cells do not fit in the table from here, so nothing was changed.' });
    } else write(block);
  };
  return (
    <>
      <input
        aria-label={`${columns[place].heading}, row ${row + 1}`}
        aria-invalid={!!error}
        aria-describedby={error && errorId}
        autoComplete="off"
        spellCheck={false}
        data-draft={draft === undefined ? undefined : true}
        value={draft ?? text}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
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
