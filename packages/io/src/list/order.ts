// The jobs of an order to quote. They become further rows of the list, so that their cells are read as the list's own are.
import { jobId } from '@duefront/core';
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote, quoteAll, ReadError, within } from '../errors';
import { COLUMNS, DURATION_PARTS, FIELDS } from '../fields';
import { looksLikeJson } from '../formats/json';
import { isBlank, type Rows, toTable } from '../formats/rows';
import { openOtherTable } from '../formats/source';
import { hasChangeovers } from '../infer/changeover-columns';
import type { ColumnChoice } from '../infer/columns';
import { keyOf, meaningOf, type Vocabulary } from '../infer/headings';
import { withoutRemarks } from '../infer/row-filter';
import { hasMachines } from '../machines/setting';
import type { Cell, Field, ReadOptions, Source, Table } from '../options';
import { UNIT_BY_WORD } from '../time/units';
import type { Gathered } from './gather';

const wordsOf = (fields: readonly Field[]): Vocabulary =>
  Object.fromEntries(fields.map((field) => [field, COLUMNS[field].headings]));
const FIELD_WORDS = wordsOf(FIELDS.filter((field) => !DURATION_PARTS.includes(field)));

export interface Order {
  /** As a result records it. */
  readonly table: Table;
  readonly ids: readonly string[];
}

/** @internal Whether an order is typed as `duration=90,family=Red`, as against a table or the name of one. */
export const isTypedOrder = (text: string): boolean =>
  text.includes('=') && !/[\r\n]/.test(text) && !looksLikeJson(text);

/** The list with the option `newJobs` below it, and a column for each field that only the order has. */
export async function withOrder(
  list: Rows,
  chosen: ColumnChoice,
  options: ReadOptions,
  notes: string[],
): Promise<{ rows: Rows; choice: ColumnChoice; order?: Order }> {
  if (options.newJobs === undefined) return { rows: list, choice: chosen };
  const headings = [...list.headings];
  const [positions, meanings] = [{ ...chosen.positions }, [...chosen.meanings]];
  const addColumn = (field: Field, unit?: number): number => {
    meanings.push({ role: field, weak: false, unit });
    return (positions[field] = headings.push(field) - 1);
  };
  const isTyped = typeof options.newJobs === 'string' && isTypedOrder(options.newJobs);
  // The parts of a duration count in an order if they do in the list.
  const words = { ...FIELD_WORDS, ...wordsOf(DURATION_PARTS.filter((field) => positions[field] !== undefined)) };
  let table: Table;
  let places: number[];
  try {
    table = isTyped ? typedOrder(options.newJobs) : await readOrder(options.newJobs, list.headings, options);
    places = table.headings.map((heading) => {
      const own = keyOf(heading) === '' ? -1 : list.headings.map(keyOf).indexOf(keyOf(heading));
      const { role, weak, unit } = meaningOf(heading, words);
      const field = role as Field | undefined;
      if (own >= 0 && (Object.values(positions).includes(own) || !field || keyOf(heading) !== field)) return own;
      if (field && !(weak && own < 0 && !isTyped && isClearer(field, table.headings))) {
        const at = positions[field] ?? (isInUse(field, options) ? addColumn(field, unit) : own);
        if (at >= 0) return at;
      }
      if (isTyped && !field) {
        const names = quoteAll(
          [...new Set(['duration', 'due', 'release', 'after', ...list.headings.filter(Boolean)])],
          16,
        );
        throw new ReadError(
          'unknown-field',
          `${quote(heading)} is no field of a job and no column of the list`,
          `Choose among ${names}`,
        );
      }
      if (heading !== '') notes.push(`The order's ${quote(heading)} is not used.`);
      return -1;
    });
    const twice = places.findIndex((at, k) => at >= 0 && places.indexOf(at) < k);
    if (twice >= 0) {
      const both = quoteAll([table.headings[places.indexOf(places[twice])], table.headings[twice]]);
      throw new ReadError(
        'ambiguous-column',
        `${both} are both the list's ${quote(headings[places[twice]])}`,
        'Keep one',
      );
    }
  } catch (error) {
    throw within(error, 'order');
  }

  const idAt = positions.id ?? addColumn('id');
  const units = table.headings.map((heading, k) => {
    const { unit } = meaningOf(heading, words);
    const isTime = FIELDS.some(
      (field) => positions[field] === places[k] && ['length', 'start', 'end'].includes(COLUMNS[field].kind),
    );
    return isTime && unit !== meanings[places[k]].unit ? unit : undefined;
  });
  const added = table.rows.map((given, step) => {
    const cells = headings.map((): Cell => '');
    places.forEach((at, k) => at >= 0 && (cells[at] = withUnit(given[k] ?? '', units[k])));
    if (isBlank(cells[idAt])) cells[idAt] = table.rows.length === 1 ? 'new' : `new-${step + 1}`;
    return cells;
  });
  let orderFrom = 0;
  list.each(() => void orderFrom++);
  const { length: width } = list.headings;
  const padded = (cells: Cell[]): Cell[] =>
    headings.length === width
      ? cells
      : headings.map((_, at) => (at < width ? (cells[at] ?? '') : '')).concat(cells.slice(width));
  const each: Rows['each'] = (visit) => {
    let ended: boolean | void = false;
    list.each((cells, row) => (ended = visit(padded(cells), row)));
    if (!ended) added.some((cells, step) => visit(cells, table.rowNumbers?.[step]));
  };
  return {
    rows: { ...list, headings, orderFrom, each, estimate: list.estimate + added.length },
    choice: { ...chosen, positions, meanings },
    order: {
      table: { headings: table.headings, rows: table.rows },
      ids: added.map((cells) => String(cells[idAt]).trim()),
    },
  };
}

/** Splits only at a comma before a name and an equals sign, so that a value may hold commas. */
function typedOrder(text: string): Table {
  const pairs = text
    .replace(/,\s*$/, '')
    .split(/[,;](?=[^,;=]+=)/)
    .map((pair) => pair.split(/=(.*)/s).map((part) => part.trim()));
  return { headings: pairs.map(([name]) => name), rows: [pairs.map(([, value = '']) => value)] };
}

async function readOrder(
  source: Source,
  headings: readonly string[],
  { workbooks, encoding }: ReadOptions,
): Promise<Table> {
  const own = headings.map(keyOf).filter((key, at) => key !== '' && !meaningOf(headings[at], FIELD_WORDS).role);
  const vocabulary = { ...Object.fromEntries(own.map((key) => [`own ${key}`, key])), ...FIELD_WORDS };
  const table = toTable(
    withoutRemarks(await openOtherTable(source, { vocabulary, short: true }, { workbooks, encoding })),
  );
  if (table.rows.length === 0)
    throw new ReadError('no-jobs', 'it has no jobs', 'Add a row for each step below the headings');
  const wide = table.rows.findIndex((cells) => !cells.slice(table.headings.length).every(isBlank));
  if (wide < 0) return table;
  const place = { row: table.rowNumbers?.[wide], job: wide };
  throw new ReadError(
    'bad-row',
    'there are more cells than headings',
    'Put quotes around a cell that holds the separator',
    { place },
  );
}

/** Whether a heading names the field clearly, so that a vague one does not. */
function isClearer(field: Field, headings: readonly string[]): boolean {
  return headings.map((heading) => meaningOf(heading, FIELD_WORDS)).some(({ role, weak }) => role === field && !weak);
}

/** Whether the field would count if the list had a column for it. */
function isInUse(field: Field, options: ReadOptions): boolean {
  if (field === 'family') return hasChangeovers(options);
  if (field === 'machine') return hasMachines(options);
  if (field === 'weight') return options.weighted === true;
  if (field === 'duration') return options.duration === undefined;
  return !COLUMNS[field].onRequest || COLUMNS[field].rule !== undefined;
}

/** A bare number under a heading with a unit takes that unit along. */
function withUnit(cell: Cell, unit: number | undefined): Cell {
  if (unit === undefined || readCell(cell).kind !== Kind.number) return cell;
  return `${cell} ${[...UNIT_BY_WORD].find(([word, length]) => length === unit && word.length > 1)![0]}`;
}

/** Refuses an id of the order that another job has, since the answer names jobs by id. */
export function checkOrderIds(order: Order, { ids, times, done }: Gathered): void {
  const listed = Array.from({ length: times.due.size - order.ids.length }, (_, job) =>
    jobId({ ids: ids ?? null }, job),
  );
  const taken = new Set([...listed, ...done.map(({ id }) => id)]);
  const repeated = order.ids.find((id) => taken.size === taken.add(id).size);
  if (repeated === undefined) return;
  const error = new ReadError(
    'repeated-id',
    `there is already a job ${quote(repeated)}`,
    'Give the new job another id, as with id=NAME',
  );
  throw within(error, 'order');
}

/** With no start, an empty release is the earliest of the others. For the list's own jobs, those of the order must not count. */
export function keepDefaultReleases(release: Float64Array, { ids }: Order): void {
  const own = release.subarray(0, release.length - ids.length);
  const earliest = own.reduce((least, time) => (time > -Infinity ? Math.min(least, time) : least), Infinity);
  const fallback = earliest < Infinity ? earliest : 0;
  if (release.subarray(own.length).every((time) => time === -Infinity || time >= earliest)) return;
  release.forEach((time, job) => time === -Infinity && (release[job] = fallback));
}
