import type { Cell } from '@duefront/io';
import { type CSSProperties, memo, type ReactNode, useEffect, useRef } from 'react';
import { useFinding, useFoundRow } from '../state/finding';
import { VirtualRows } from '../ui/virtual-rows';
import { faultText } from '../ui/words';
import type { Fault } from '../worker/messages';
import { CellEditor } from './cell-editor';
import type { Column } from './columns';
import type { Cursor } from './cursor';

interface Props {
  rows: readonly Cell[][];
  columns: readonly Column[];
  faults: readonly Fault[];
  /** The rows that are done, or are no jobs. */
  skipped: ReadonlySet<number>;
  cursor: Cursor;
  onCursor: (cursor: Cursor) => void;
}

const NO_CELLS: readonly Cell[] = [];

/** An editable table of any length: only the rows in view exist, and only one cell is an input. */
export function JobGrid({ rows, columns, faults, skipped, cursor, onCursor }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const found = useFoundRow();
  const asked = useFinding((finding) => finding.asked);
  const count = Math.max(rows.length, cursor.row + 1);
  useEffect(() => {
    if (!cursor.focus) return;
    const input = scroller.current!.querySelector('input');
    input?.focus({ preventScroll: true });
    input?.select();
    input?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor]);

  const gutter = 20 + 8 * String(rows.length).length;
  const style = {
    '--columns': `${gutter}px ${columns.map(({ width }) => `minmax(${width}px, ${width}fr)`).join(' ')}`,
    '--gutter': `${gutter}px`,
    '--width': `${columns.reduce((sum, { width }) => sum + width, gutter)}px`,
  } as CSSProperties;
  const head = (
    <>
      <div role="columnheader">#</div>
      {columns.map((column) => (
        <div key={column.index} role="columnheader" className={classOf(column)} title={column.heading}>
          {column.heading || `Column ${column.index + 1}`}
        </div>
      ))}
    </>
  );
  return (
    <div ref={scroller} className="grid" role="grid" aria-label="Jobs" aria-rowcount={count + 1} style={style}>
      {/* The cursor's row stays when it scrolls away, or the focus would be lost. */}
      <VirtualRows scroller={scroller} head={head} count={count} keep={cursor.row} reveal={{ row: found, asked }}>
        {(row) => (
          <Cells
            key={row}
            {...{ row, columns, faults, onCursor }}
            cells={rows[row] ?? NO_CELLS}
            isFound={row === found}
            open={row === cursor.row ? cursor.place : -1}
            tabs={row === cursor.row && cursor.tabs}
            isSkipped={skipped.has(row)}
            rowCount={rows.length}
          />
        )}
      </VirtualRows>
    </div>
  );
}

const classOf = ({ numeric, holds }: Column): string =>
  `${numeric ? 'numeric' : ''} ${holds === 'unused' ? holds : ''}`;

interface RowProps extends Pick<Props, 'columns' | 'faults' | 'onCursor'> {
  row: number;
  isSkipped: boolean;
  isFound: boolean;
  cells: readonly Cell[];
  /** The place of the cursor in this row, or -1. */
  open: number;
  tabs?: boolean;
  rowCount: number;
}

const Cells = memo(function Cells({
  row,
  isSkipped,
  isFound,
  cells,
  open,
  tabs,
  rowCount,
  columns,
  faults,
  onCursor,
}: RowProps): ReactNode {
  const own = faults.filter((fault) => fault.row === row);
  return (
    <>
      <div role="rowheader" className={own.length > 0 ? 'faulty' : undefined} aria-current={isFound || undefined}>
        {row + 1}
      </div>
      {columns.map((column, place) => {
        const fault = own.find((fault) => fault.column === column.heading);
        const error = fault && faultText(fault);
        const text = String(cells[column.index] ?? '');
        return (
          <div
            key={column.index}
            role="gridcell"
            className={classOf(column)}
            data-skipped={isSkipped || undefined}
            aria-invalid={!!error || undefined}
            title={error}
            onClick={() => place === open || onCursor({ row, place, focus: true, adds: row === rowCount })}
          >
            {place === open ? <CellEditor {...{ text, error, row, place, rowCount, tabs, columns, onCursor }} /> : text}
          </div>
        );
      })}
    </>
  );
});
