// A workbook has the pieces of its paused jobs on a sheet of their own, and other plans in a column.
import type { Sheet } from '../formats/sheet';
import type { Cell, Table } from '../options';
import { planColumns } from './plan-table';

export const PIECES = 'Pieces';

export function isPiecesSheet({ name, rows }: Sheet): boolean {
  return name === PIECES && rows.length > 1 && String(rows[0]) === 'id,piece,start,end';
}

/** The plan with that column. A job has the pieces that have its id and begin at its start. */
export function withPieces(plan: Table, pieces: Table): Table {
  // A column of midnights is read without its times.
  const keyOf = (id: Cell, start: Cell): string => `${String(id).trim()}\n${String(start).replace(/ 00:00$/, '')}`;
  const spansOf = new Map<string, string[]>();
  let spans: string[] = [];
  for (const [id, piece, start, end] of pieces.rows) {
    if (Number(piece) === 1) spansOf.set(keyOf(id, start), (spans = []));
    spans.push(`${start} to ${end}`);
  }
  const { id, start } = planColumns(plan.headings);
  const width = plan.headings.length;
  return {
    ...plan,
    headings: [...plan.headings.map((heading) => (heading === 'pieces' ? 'other pieces' : heading)), 'pieces'],
    rows: plan.rows.map((cells) => [
      ...Array.from({ length: width }, (_, at) => cells[at] ?? ''),
      spansOf.get(keyOf(cells[id], cells[start]))?.join('; ') ?? '',
    ]),
  };
}
