import { type Front, toTicks } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import { type Clock, loadTable, type ResultTable, runLists } from '@duefront/io';
import { LATE, toCells } from './cells';
import { sheetName } from './printing';
import { checkRows, DAY_FORMAT, type Page, type SourceList, styled, type Written } from './sheets';

const LENGTHS = ['work', 'changeover', 'available', 'duration', 'late by', 'wait'];
const CHANGEOVER = { fontStyle: 'italic', textColor: '#555555' } as const;

function headingsOf({ columns }: ResultTable, { unit }: Clock): string[] {
  return columns.map(({ heading, type }) =>
    unit && type === 'number' && LENGTHS.includes(heading) ? `${heading} (${unit})` : heading,
  );
}

/**
 * A speed gives times to the second. On paper, lengths get two decimals, and dates a weekday and no seconds unless some job takes
 * less than a minute. The cells keep their values.
 */
function onPaper({ instance }: Front, { unit }: Clock): (cell: Written) => Written {
  const minute = unit ? toTicks(instance, 60 / UNIT_SECONDS[unit]) : 0;
  const needsSeconds = instance.model.duration.some((length) => length > 0 && length < minute);
  return (cell) => {
    const { value, format } = styled(cell, {});
    if (format === DAY_FORMAT) return styled(cell, { format: 'ddd dd mmm' });
    if (value instanceof Date) return styled(cell, { format: `ddd dd mmm hh:mm${needsSeconds ? ':ss' : ''}` });
    const isLong = typeof cell === 'number' && Math.abs(cell) >= 0.1 && Math.round(cell * 100) / 100 !== cell;
    return isLong ? { value: cell, type: Number, format: '0.00' } : cell;
  };
}

/** The sheet `Loads` for the point at `shown`. */
export function loadPage(front: Front, shown: number, clock: Clock): Page {
  const table = loadTable(front, shown);
  const rounded = onPaper(front, clock);
  const load = table.columns.findIndex(({ heading }) => heading === 'load');
  const rows = Array.from(table.rows, (row) =>
    toCells(table, row, clock).map((cell, at) =>
      at === load ? styled(cell, { type: Number, format: '0%' }) : rounded(cell),
    ),
  );
  return { name: 'Loads', forPaper: true, headings: headingsOf(table, clock), rows };
}

/** A sheet for each machine, under names that the `others` do not have. */
export function runListPages(
  front: Front,
  shown: number,
  clock: Clock,
  list: SourceList | undefined,
  others: readonly Page[],
): Page[] {
  const rounded = onPaper(front, clock);
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  return runLists(front, shown, list?.others).map((table) => {
    checkRows(table.rows.length, 'jobs and changeovers on one machine');
    const late = table.columns.findIndex(({ heading }) => heading === 'late by');
    const rows = table.rows.map((row) => {
      const cells = toCells(table, row, clock, list).map((cell, at) =>
        table.columns[at].type === 'other' ? cell : rounded(cell),
      );
      const style = row[0] === null ? CHANGEOVER : row[late] !== null && LATE;
      return style ? cells.map((cell) => styled(cell, style)) : cells;
    });
    const label = /^\d+$/.test(table.machine) ? `Machine ${table.machine}` : table.machine;
    return {
      name: sheetName(label, taken),
      title: `Run list: ${label}`,
      forPaper: true,
      headings: headingsOf(table, clock),
      rows: rows.length > 0 ? rows : [[null, 'No jobs']],
    };
  });
}
