import type { Front } from '@duefront/core';
import { type Clock, type JobList, loadTable, type ResultTable, runLists } from '@duefront/io';
import { LATE, toCells } from './cells';
import { sheetName } from './printing';
import { checkRows, type Page, styled, type Written } from './sheets';

const LENGTHS = ['work', 'changeover', 'available', 'duration', 'late by', 'wait'];
const CHANGEOVER = { fontStyle: 'italic', textColor: '#555555' } as const;

function headingsOf({ columns }: ResultTable, { unit }: Clock): string[] {
  return columns.map(({ heading, type }) =>
    unit && type === 'number' && LENGTHS.includes(heading) ? `${heading} (${unit})` : heading,
  );
}

/** On paper, a length at some speed needs no more than two decimals. The cell keeps them all. */
function rounded(cell: Written): Written {
  const isLong = typeof cell === 'number' && Math.abs(cell) >= 0.1 && Math.round(cell * 100) / 100 !== cell;
  return isLong ? { value: cell, type: Number, format: '0.00' } : cell;
}

/** The sheet `Loads` for the point at `shown`. */
export function loadPage(front: Front, shown: number, clock: Clock): Page {
  const table = loadTable(front, shown);
  const load = table.columns.findIndex(({ heading }) => heading === 'load');
  const rows = Array.from(table.rows, (row) =>
    toCells(table, row, clock).map((cell, at) =>
      at === load ? styled(cell, { type: Number, format: '0%' }) : rounded(cell),
    ),
  );
  return { name: 'Loads', title: 'Loads', headings: headingsOf(table, clock), rows };
}

/** A sheet for each machine, under names that the `others` do not have. */
export function runListPages(
  front: Front,
  shown: number,
  clock: Clock,
  list: Partial<Pick<JobList, 'others'>> | undefined,
  others: readonly Page[],
): Page[] {
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));
  return runLists(front, shown, list?.others).map((table) => {
    checkRows(table.rows.length, 'jobs and changeovers on one machine');
    const late = table.columns.findIndex(({ heading }) => heading === 'late by');
    const rows = table.rows.map((row) => {
      const cells = toCells(table, row, clock).map((cell, at) => (at <= late ? rounded(cell) : cell));
      const style = row[0] === null ? CHANGEOVER : row[late] !== null && LATE;
      return style ? cells.map((cell) => styled(cell, style)) : cells;
    });
    const label = /^\d+$/.test(table.machine) ? `Machine ${table.machine}` : table.machine;
    return {
      name: sheetName(label, taken),
      title: `Run list: ${label}`,
      headings: headingsOf(table, clock),
      rows: rows.length > 0 ? rows : [[null, 'No jobs']],
    };
  });
}
