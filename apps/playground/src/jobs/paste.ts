// Pasting several cells into the table.
import { tsvParseRows } from 'd3-dsv';
import { fitted } from '../project/block';
import { MAX_ROWS, withCells } from '../project/project';
import { notify } from '../state/notices';
import { openText, warnNotJobs } from '../state/opening';
import { currentWork, edit } from '../state/work';
import { worker } from '../state/workers';
import type { Column } from './columns';

/** Fills the table from this cell on, unless the text is a list of its own, or no cells at all. */
export async function pasteAt(row: number, { index, holds }: Column, text: string): Promise<void> {
  const { key, table } = currentWork();
  const kind = await worker.kindOfPaste(text, holds);
  if (kind !== 'cells') return kind === 'list' ? openText(text) : warnNotJobs();
  const columns = [...table.headings.keys()].slice(index);
  const block = fitted(tsvParseRows(text), table.headings.slice(index));
  if (!block || row + block.length > MAX_ROWS) {
    notify({ tone: 'warning', text: 'The pasted cells do not fit in the table from here, so nothing was changed.' });
  } else if (key === currentWork().key) edit((work) => withCells(work, row, columns, block));
}
