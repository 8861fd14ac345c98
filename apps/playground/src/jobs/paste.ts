// Pasting several cells into the table, or on the page.
import { counted } from '@duefront/report';
import { tsvParseRows } from 'd3-dsv';
import { fitted } from '../project/block';
import { MAX_ROWS, withCells } from '../project/project';
import { notify, notifyOfEdit } from '../state/notices';
import { openText, warnNotJobs } from '../state/opening';
import { asOpened, currentWork, edit } from '../state/work';
import { worker } from '../state/workers';
import type { Column } from './columns';

/** Fills the table from this cell on, unless the text is a list of its own, or no cells at all. */
export async function pasteAt(row: number, { index, holds }: Column, text: string): Promise<void> {
  const { key, table } = currentWork();
  const kind = await worker.kindOfPaste(text, holds, table.headings.slice(index));
  if (kind !== 'cells') return kind === 'list' ? openText(text) : warnNotJobs();
  const columns = [...table.headings.keys()].slice(index);
  const block = fitted(tsvParseRows(text), table.headings.slice(index));
  if (!block || row + block.length > MAX_ROWS) {
    notify({ tone: 'warning', text: 'The pasted cells do not fit in the table from here, so nothing was changed.' });
  } else if (block.length === 0) {
    notify({ tone: 'warning', text: 'The pasted cells are only the headings, so nothing was changed.' });
  } else if (key === currentWork().key) edit((work) => withCells(work, row, columns, block));
}

/** With no cell chosen, whole rows without headings join the user's own list. All else is a list of its own, if any. */
export async function pasteOnPage(text: string): Promise<void> {
  const work = currentWork();
  const { headings } = work.table;
  const isOwn = asOpened.get(work) !== 'sample';
  if (!isOwn || (await worker.kindOfPaste(text, 'page', headings)) !== 'cells') return openText(text);
  const block = tsvParseRows(text);
  if (work.key !== currentWork().key) return;
  if (work.table.rows.length + block.length > MAX_ROWS) return openText(text);
  edit((work) => withCells(work, work.table.rows.length, [...headings.keys()], block));
  notifyOfEdit(`Added ${counted(block.length, 'row')} to the table. To open a new list, copy its headings too.`);
}
