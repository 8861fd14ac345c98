// A cell that is merged over several rows holds its value in the first alone, and means it for all.
import { quoteAll } from '../errors';
import { guardId } from '../infer/row-filter';
import type { Cell } from '../options';
import { isBlank } from './rows';
import type { Sheet } from './sheet';
import { NAME, type SheetTable } from './sheet-table';

/**
 * Gives each record the values that are merged over it, and returns the notes. No value spreads to another field, so a
 * title or a heading over several columns stays one cell.
 */
export function fillMerges(table: SheetTable, sheet: Sheet): string[] {
  if (!sheet.merges) return [];
  const covered = coveredCells(table, sheet.merges);
  for (const [field, value] of covered.get(table.header) ?? [])
    if (isBlank(table.get(table.header, field))) table.set(table.header, field, value);
  covered.delete(table.header);

  const fields = table.fields();
  const [id, duration] = [table.find('id'), table.find('duration')];
  const isKnown = (field: number): boolean =>
    Boolean(table.role(field) ?? table.wanted.further?.(table.heading(field)).role) || table.isNamed(field);
  const known = fields.filter(isKnown);
  const awaited = new Set(
    table.predecessorFields().flatMap((field) =>
      table.records().flatMap((record) => {
        const text = String(table.get(record, field)).trim();
        return [text, ...(text.match(NAME) ?? [])];
      }),
    ),
  );

  /** Whether a record stands for itself, and is neither the lower part of the one above, nor a remark or a total. */
  const isOwnRecord = (record: number, values: ReadonlyMap<number, Cell>): boolean => {
    const isOwn = (field: number): boolean => !values.has(field) && !isBlank(table.get(record, field));
    const name = String(table.get(record, id >= 0 ? id : (fields.find(isOwn) ?? -1)));
    if (guardId(name) !== name) return false;
    if (duration < 0) return (known.length > 0 ? known : fields).some(isOwn);
    // Under one id, a merged duration is one job's. Repeating it would double the work.
    return values.has(duration) ? (id >= 0 ? isOwn(id) : known.some(isOwn)) : isOwn(duration);
  };

  const filled = new Set<number>();
  for (const [record, values] of covered) {
    if (!isOwnRecord(record, values)) continue;
    for (const [field, value] of values) {
      // An id that another job waits for may occur only once.
      if (field === id && awaited.has(String(value).trim())) continue;
      table.set(record, field, value);
      filled.add(field);
    }
  }
  if (filled.size === 0) return [];
  const headings = quoteAll([...filled].map((field) => table.heading(field)));
  const whole = filled.has(duration) ? ' Each of those jobs takes the whole duration.' : '';
  return [
    `Merged cells in ${headings} were read as the value of every ${table.transposed ? 'column' : 'row'} that they span.${whole}`,
  ];
}

/** By record and field: the value that is merged over a cell from a record before it. Headings reach no further than the header. */
function coveredCells(table: SheetTable, merges: NonNullable<Sheet['merges']>): Map<number, Map<number, Cell>> {
  const { header, transposed } = table;
  const end = table.records().at(-1) ?? header;
  const covered = new Map<number, Map<number, Cell>>();
  for (const { top, left, bottom, right } of merges) {
    const [first, last, field, lastField] = transposed ? [left, right, top, bottom] : [top, bottom, left, right];
    const value = table.get(first, field);
    const isTitle = first <= header && lastField > field;
    if (isBlank(value) || isTitle) continue;
    for (let record = Math.max(first + 1, header); record <= Math.min(last, first > header ? end : header); record++) {
      const values = covered.get(record) ?? new Map<number, Cell>();
      // Only a damaged sheet has ranges that overlap. Stopping here keeps the work linear.
      if (values.has(field)) break;
      covered.set(record, values.set(field, value));
    }
  }
  return covered;
}
