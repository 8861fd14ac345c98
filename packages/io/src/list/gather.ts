import { MAX_JOBS } from '@duefront/core';
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import { type Fault, Scan, TOO_WIDE } from '../cells/scan';
import { tooManyJobs } from '../limits';
import { fieldsOfKind } from '../fields';
import type { Cell, Field } from '../options';
import { isBlank, type Rows, type Shortcut, type Visitor } from '../formats/rows';
import type { ColumnChoice } from '../infer/columns';
import { type DoneRow, DoneFilter } from './done';
import { type Condition, unmetValueNotes } from './conditions';
import { IdColumn } from './ids';
import { WhereFilter } from './where';
import { RowFilter, unguardId } from '../infer/row-filter';

/** A job list's cells, by column. */
export interface Gathered {
  readonly scan: Scan;
  readonly times: Partial<Record<Field, Column>> & { due: Column };
  /** Absent where the jobs go by their numbers. */
  readonly ids?: string[];
  readonly after?: Cell[];
  readonly weight?: Cell[];
  readonly family?: Cell[];
  readonly machine?: Cell[];
  /** The rows that were left out as done. */
  readonly done: readonly DoneRow[];
  /** The ids of the rows that the option `where` left out. */
  readonly leftOut: readonly string[];
  /** The cells that a duration is worked out from. */
  readonly operands: Partial<Record<Field, Cell[]>>;
  readonly others: { heading: string; cells: Cell[] }[];
}

const LIKE_TOTAL: Fault = {
  code: 'totals-row',
  problem: (found) => `this looks like a row of totals: ${found}`,
  remedy: 'Delete it. If it is a job, give it an id that says so',
};

export interface GatherOptions {
  readonly done: readonly Condition[];
  readonly where: readonly Condition[];
  /** The length of a day of work. */
  readonly day?: number;
  readonly keepOthers: boolean;
}

/** The rows, straight into columns. Those that are no jobs, are done or are not wanted are left out, each kind with a note. */
export function gatherJobs(rows: Rows, choice: ColumnChoice, options: GatherOptions, notes: string[]): Gathered {
  let where = options.where.length > 0 ? new WhereFilter(options.where) : undefined;
  let own: string[] = [];
  let gathered = gatherOnce(rows, choice, options, where, own);
  const { after, ids } = gathered;
  // A job may wait for a row further down, so only a second pass can leave it out.
  const blocked = after && where?.blockedAmong(ids ?? after.map((_, job) => String(job + 1)), after);
  if (blocked?.size)
    gathered = gatherOnce(rows, choice, options, (where = new WhereFilter(options.where, blocked)), (own = []));
  notes.push(...own);
  if (gathered.times.due.size === 0 && where?.failed.length) throw where.noneLeft();
  // If no row is done, a note says so already.
  notes.push(...unmetValueNotes(rows, [...(gathered.done.length > 0 ? options.done : []), ...options.where]));
  return gathered;
}

function gatherOnce(
  rows: Rows,
  choice: ColumnChoice,
  { done: conditions, day, keepOthers }: GatherOptions,
  where: WhereFilter | undefined,
  notes: string[],
): Gathered {
  const { positions, meanings } = choice;
  const scan = new Scan(rows);
  const times: Partial<Gathered['times']> = {};
  for (const field of fieldsOfKind('start', 'length', 'end')) {
    const at = positions[field];
    if (at !== undefined) times[field] = scan.addColumn(field, at, meanings[at].unit);
  }
  for (const column of [times.duration, times.setup, times.changeover, times.remaining]) if (column) column.day = day;
  const { columns } = scan;
  const { id: idAt = -1 } = positions;
  const ids = new IdColumn(Math.min(rows.estimate, MAX_JOBS));
  const [after, weight, family, machine] = [positions.after, positions.weight, positions.family, positions.machine].map(
    (at) => (at === undefined ? at : { at, cells: [] as Cell[] }),
  );
  const others = (keepOthers ? choice.others : []).map((at) => ({ at, cells: [] as Cell[] }));
  const operands = fieldsOfKind('operand').flatMap((field) =>
    positions[field] === undefined ? [] : { field, at: positions[field], cells: [] as Cell[] },
  );
  /** The columns that are kept as they are written. */
  const texts = [after, weight, family, machine, ...operands, ...others].filter((column) => column !== undefined);
  const filter = new RowFilter(scan, idAt, times as Gathered['times']);
  const done = conditions.length > 0 || where || times.remaining ? new DoneFilter(conditions, choice) : undefined;
  const width = rows.headings.length;
  if (rows.estimate > MAX_JOBS) countFirst(rows, filter);
  const lastUsed = Math.max(...Object.values(positions));
  let size = 0;
  let dropped = 0;
  let short = -1;
  /** Null after a row that took the shortcut, and so has an ordinary label. */
  let lastCells: Cell[] | null = null;

  const shortcut: Shortcut = ({ text, edges, wholes, count }) => {
    if (count !== width || size === MAX_JOBS || !filter.isOrdinaryText(text, edges)) return false;
    for (let k = 0; k < columns.length; k++) {
      const { position } = columns[k];
      if (wholes[position] >= 0) columns[k].pushNumber(wholes[position]);
      else columns[k].pushText(text, edges[position] + 1, edges[position + 1]);
    }
    if (idAt >= 0) ids.pushText(text, edges[idAt] + 1, edges[idAt + 1]);
    for (let k = 0; k < texts.length; k++) {
      const { at, cells } = texts[k];
      cells.push(text.slice(edges[at] + 1, edges[at + 1]));
    }
    lastCells = null;
    size++;
    return true;
  };
  const visit: Visitor = (cells, row) => {
    if (!rows.strict && !filter.isOrdinary(cells) && filter.leavesOut(cells, row, size)) return;
    const id = rows.strict ? String(cells[idAt] ?? '') : unguardId(String(cells[idAt] ?? ''));
    // A job that goes by its number keeps it when those above it are left out.
    const name = done && (id.trim() || String(size + dropped + 1));
    const index = size + scan.skipped.length;
    if (index < (rows.orderFrom ?? Infinity) && (done?.leavesOut(cells, name!) || where?.leavesOut(cells, name!))) {
      dropped++;
      return void scan.skipped.push(index);
    }
    if (size === MAX_JOBS) throw tooManyJobs();
    if (cells.length > width && !cells.slice(width).every(isBlank)) scan.report(null, size, TOO_WIDE);
    if (cells.length <= lastUsed && short < 0) short = size;
    for (let k = 0; k < columns.length; k++) columns[k].push(cells[columns[k].position] ?? '');
    if (idAt >= 0 || done) ids.push(name ?? id);
    for (let k = 0; k < texts.length; k++) texts[k].cells.push(cells[texts[k].at] ?? '');
    lastCells = cells;
    size++;
  };
  rows.each(visit, done ? undefined : shortcut);

  if (!rows.strict && filter.endsInTotal(lastCells)) throw scan.error(null, size - 1, LIKE_TOTAL);
  notes.push(...filter.notes(), ...(done?.notes() ?? []), ...(where?.notes() ?? []));
  notes.push(...undated(scan, times));
  if (short >= 0)
    notes.push(`Some rows end early, first ${scan.describe(short)}. Their last cells were read as empty.`);
  return {
    scan,
    times: times as Gathered['times'],
    ids: ids.finish(),
    after: after?.cells,
    weight: weight?.cells,
    family: family?.cells,
    machine: machine?.cells,
    done: done?.rows ?? [],
    leftOut: where ? where.failed.concat(where.waiting) : [],
    operands: Object.fromEntries(operands.map(({ field, cells }) => [field, cells])),
    others: others
      .filter(({ at, cells }) => rows.headings[at] !== '' || !cells.every(isBlank))
      .map(({ at, cells }) => ({ heading: rows.headings[at], cells })),
  };
}

/** Among jobs with times, a row with only a duration may be no job, such as "Capacity" under the list. */
function undated(scan: Scan, { release, due, pin }: Partial<Gathered['times']>): string[] {
  if (!release || !due || [release, due].some(({ counts, size }) => counts[Kind.empty] % size === 0)) return [];
  const starts = pin ? [release, pin] : [release];
  const entry = due.kinds
    .subarray(0, due.size)
    .findIndex((kind, at) => kind === Kind.empty && starts.every(({ kinds }) => kinds[at] === Kind.empty));
  if (entry < 0 || scan.isOfOrder(entry)) return [];
  return [`Some rows have neither a release nor a due date, first ${scan.describe(entry)}. They were taken as jobs.`];
}

/** Refuses too many jobs before any memory is spent on them. */
function countFirst(rows: Rows, filter: RowFilter): void {
  let count = 0;
  rows.each(
    (cells) => filter.isOrdinary(cells) && ++count > MAX_JOBS,
    ({ text, edges, count: width }) =>
      width === rows.headings.length && filter.isOrdinaryText(text, edges) && ++count <= MAX_JOBS,
  );
  if (count > MAX_JOBS) throw tooManyJobs();
}
