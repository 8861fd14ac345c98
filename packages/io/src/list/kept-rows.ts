// The rows of a kept plan, on the scale of today's list.
import type { KeptRow, TimeUnit } from '@duefront/core';
import { readCell } from '../cells/cell';
import { Scan } from '../cells/scan';
import { quote, ReadError } from '../errors';
import { rowsOf } from '../formats/rows';
import type { Conventions } from '../infer/conventions';
import { meaningOf, PLAN_WORDS } from '../infer/headings';
import type { Families } from '../changeovers/families';
import { machineKey, type NamedMachine, visible } from '../machines/names';
import type { Cell, Table } from '../options';
import { planColumns } from '../plans/plan-table';
import { resolveScan } from '../time/clock';
import { measure, type Scale } from '../time/measure';
import type { Ruler } from '../time/ruler';
import { convert, SECOND, UNIT_LENGTH } from '../time/units';
import type { DoneRow } from './done';
import type { Gathered } from './gather';

/** Today's list, as far as a plan is read by it. */
export interface Today extends Pick<Gathered, 'times' | 'done'> {
  readonly ruler: Ruler;
  readonly scale: Scale;
  readonly conventions: Conventions;
  readonly notes: string[];
  readonly families?: Families;
  readonly machines?: { readonly machines: readonly NamedMachine[] };
}

/** The id, machine and family of each row. A row that is `done` has the list's family if the plan gives none. */
export function namesOf({ headings, rows }: Table, done: readonly DoneRow[] = []): Omit<KeptRow, 'start'>[] {
  const at = planColumns(headings);
  const familyAt = headings.indexOf('family');
  const familyOf = new Map(done.map(({ id, family }) => [id, family]));
  return rows.map((cells) => {
    const id = String(cells[at.id] ?? '').trim();
    const machine = visible(cells[at.machine] ?? '');
    const family = String(cells[familyAt] ?? '').trim() || String(familyOf.get(id) ?? '').trim();
    const index = cells[at.index] === '' ? NaN : Number(cells[at.index]);
    return { id, ...(machine && { machine }), ...(family && { family }), ...(index >= 0 && { index }) };
  });
}

/** The one column of a scan, whose conventions are its own or else the list's. An empty cell is NaN. */
export function measureAlone(scan: Scan, { ruler, scale, conventions, notes }: Today): Float64Array {
  resolveScan(scan, ruler, conventions, notes);
  const values = measure(scan.columns[0], scale);
  // A third of an hour was written as a decimal, and is a whole number of seconds again.
  return ruler.unit && scale.per === SECOND ? values.map((value) => Math.round(value * SECOND) / SECOND) : values;
}

/** The cells are read as those of `field` are. Their bare numbers are in `unit`, or else in the list's. */
function measureColumn(
  table: Table,
  position: number,
  field: string,
  unit: number | undefined,
  today: Today,
): Float64Array {
  const scan = new Scan(rowsOf(table), 'kept-plan');
  const column = scan.addColumn(field, position, today.ruler.unit && unit);
  for (const cells of table.rows) column.push(cells[position] ?? '');
  return measureAlone(scan, today);
}

/** Other programs put anything under some headings, and a plan can do without those columns. */
function ifReadable<T>(heading: string, notes: string[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    notes.push(`Kept plan: The column ${quote(heading)} is not used.`);
    return undefined;
  }
}

const columnOf = (heading: string, cells: readonly Cell[]): Table => ({
  headings: [heading],
  rows: cells.map((cell) => [cell]),
  defaults: { point: 'decimal' },
});

/** Cells such as `8 to 12; 13 to 14`. */
function measurePieces(
  { headings, rows }: Table,
  unit: number | undefined,
  today: Today,
): NonNullable<KeptRow['pieces']>[] {
  const at = headings.indexOf('pieces');
  const spans = rows.map((cells) =>
    String(cells[at] ?? '')
      .split('; ')
      .map((piece) => piece.split(' to '))
      .filter(({ length }) => length === 2),
  );
  const edges = measureColumn(columnOf('pieces', spans.flat(2)), 0, 'start', unit, today);
  let edge = 0;
  return spans.map((pieces) => pieces.map(() => ({ start: edges[edge++], end: edges[edge++] })));
}

/** By id: the waits that the list gives its done rows. */
function waitsOfDone(today: Today): Map<string, number> {
  const { done, times, notes } = today;
  const cells = done.map(({ wait = '' }) => wait);
  const waits = ifReadable('wait', notes, () =>
    measureColumn(columnOf('wait', cells), 0, 'wait', times.wait?.unit, today),
  );
  return new Map(done.map(({ id }, row) => [id, waits?.[row] ?? NaN]));
}

export function measureRows(table: Table, today: Today): KeptRow[] {
  const { headings, rows } = table;
  const { ruler, scale, notes, families } = today;
  const at = planColumns(headings);
  const unit = UNIT_LENGTH[rows[0]?.[headings.indexOf('unit')] as TimeUnit] as number | undefined;
  const read = (position: number, field: string): Float64Array | undefined =>
    position < 0
      ? undefined
      : measureColumn(table, position, field, meaningOf(headings[position], PLAN_WORDS).unit ?? unit, today);
  const starts = read(at.start, 'start')!;
  const [started, remaining] = [read(at.started, 'started'), read(at.remaining, 'remaining')];
  const planned = read(at.planned, 'started');
  // Like a `started`, an end may be empty, and in a column of midnights it is the beginning of its day.
  const ends = ifReadable(headings[at.end], notes, () => read(at.end, 'started'));
  const waits = today.times.wait && ifReadable('wait', notes, () => read(headings.indexOf('wait'), 'wait'));
  const doneWaits = waitsOfDone(today);
  const pieces = ifReadable('pieces', notes, () => measurePieces(table, unit, today));
  const spelling = new Map(today.machines?.machines.map(({ name }) => [machineKey(name), name]));
  const latenessAt = headings.indexOf('lateness');
  const latenessOf = (row: number): number | null => {
    const { value } = readCell(rows[row][latenessAt] ?? '');
    return Number.isNaN(value) ? null : convert(value, (ruler.unit && unit) ?? scale.bare, scale.per);
  };
  return namesOf(table, today.done).map((names, row): KeptRow => {
    const { id, machine, family } = names;
    const start = starts[row];
    const wait = waits?.[row] || doneWaits.get(id);
    return {
      ...names,
      ...(machine && { machine: spelling.get(machineKey(machine)) ?? machine }),
      ...(family && families && { family: families.spelled(family) }),
      start,
      // Whoever moves a start by hand may leave the rest of its row as it was.
      ...(ends && ends[row] >= start && { end: ends[row] }),
      ...(pieces?.[row][0]?.start === start && { pieces: pieces[row] }),
      ...(latenessAt >= 0 && { lateness: latenessOf(row) }),
      ...(started && !Number.isNaN(started[row]) && { started: started[row] }),
      ...(remaining && !Number.isNaN(remaining[row]) && { remaining: remaining[row] }),
      ...(planned && !Number.isNaN(planned[row]) && { planned: planned[row] }),
      ...(wait && { wait }),
    };
  });
}
