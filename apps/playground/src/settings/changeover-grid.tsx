import { familyKey, isTime, type Table } from '@duefront/io';
import type { ClipboardEvent, ReactNode } from 'react';
import { isPairs, withBlock } from '../project/changeovers';
import { setOptions } from '../state/work';
import { DraftInput } from '../ui/fields';

interface Props {
  table: Table;
  /** Takes pasted cells that have names among them, and so are a whole table. */
  onPasteTable: (text: string) => void;
}

/** A table of changeovers with an input for each cell. A pasted block of times fills it from the cell that has the focus. */
export function ChangeoverGrid({ table, onPasteTable }: Props): ReactNode {
  const { headings, rows } = table;
  const pairs = isPairs(table);
  const write = (row: number, column: number, block: string[][]): void =>
    setOptions({ changeover: withBlock(table, row, column, block) });
  const paste = (event: ClipboardEvent, row: number, column: number): void => {
    const text = event.clipboardData.getData('text/plain');
    const block = text
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
      .map((line) => line.split('\t').map((cell) => cell.trim()));
    if (block.flat().length < 2) return;
    event.preventDefault();
    // A spreadsheet's range with its names has an empty corner or a word in it.
    const hasNames =
      block.flat().some((cell) => cell.length > 1 && !isTime(cell)) ||
      block[0].slice(1).every((cell) => headings.includes(cell));
    if (hasNames) onPasteTable(text);
    else write(row, column, block);
  };
  const input = (row: number, column: number): ReactNode => {
    const [from] = rows[row];
    return (
      <DraftInput
        aria-label={pairs ? `Pair ${row + 1} ${headings[column]}` : `From ${from} to ${headings[column]}`}
        placeholder={!pairs && familyKey(from) === familyKey(headings[column]) ? '0' : undefined}
        value={String(rows[row][column] ?? '')}
        onCommit={(text) => write(row, column, [[text]])}
        onPaste={(event) => paste(event, row, column)}
      />
    );
  };
  return (
    <div className="matrix">
      <table>
        <thead>
          <tr>
            <td>
              <DraftInput
                aria-label="The corner, which may name a unit"
                title="Name the unit of bare numbers here, as in “from (minutes)”."
                value={headings[0]}
                onCommit={(text) =>
                  setOptions({ changeover: { ...table, headings: headings.with(0, text || 'from') } })
                }
              />
            </td>
            {headings.slice(1).map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([from], row) => (
            <tr key={row}>
              {pairs ? <td>{input(row, 0)}</td> : <th scope="row">{from}</th>}
              {headings.slice(1).map((_, column) => (
                <td key={column}>{input(row, column + 1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
