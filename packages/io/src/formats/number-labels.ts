// A number format can show the number 42 as 00042 or A-042. As an id it is that text, and as a duration it is still 42.
import { COLUMNS } from '../fields';
import { JOB_WORDS, meaningOf, PLAN_WORDS, type Vocabulary } from '../infer/headings';
import { isBlank } from './rows';
import type { Sheet } from './sheet';
import { NAME, type SheetTable } from './sheet-table';

/** Families and machines keep their numbers, which other tables and flags refer to. */
const NOT_CARRIED: Vocabulary = {
  ...JOB_WORDS,
  family: COLUMNS.family.headings,
  eligible: COLUMNS.machine.headings,
};

/** Puts the labels in place of the numbers: among the ids, the cells that refer to them, and the columns that are only carried. */
export function showLabels(table: SheetTable, { labels }: Sheet): void {
  if (!labels || ![JOB_WORDS, PLAN_WORDS].includes(table.wanted.vocabulary)) return;
  const records = table.records();
  const labelAt = (record: number, field: number): string | undefined => table.lookUp(labels, record, field);
  const predecessors = table.predecessorFields();
  const isHeaded = table.fields().some((field) => table.role(field) === 'id');
  const ids = new Set<string>();
  const idOfNumber = new Map<string, string>();
  for (const field of table.fields().filter((field) => !predecessors.includes(field))) {
    const role = table.role(field);
    const isNamed = table.isNamed(field);
    const isCarried = role === undefined && !isNamed && !meaningOf(table.heading(field), NOT_CARRIED).role;
    // With no heading for it, the id is a column that the user has named, or the first.
    const isId = role === 'id' || (isNamed ? !role && isDistinct(table, field) : isCarried && field === 0 && !isHeaded);
    // The zero of a release shown as 0850 is the sign of a time of day.
    if (!isId && !isCarried && !['release', 'due', 'deadline'].includes(role ?? '')) continue;
    for (const record of records) {
      const stored = String(table.get(record, field)).trim();
      const label = labelAt(record, field);
      // Zeros alone leave a number readable, whatever the column turns out to hold.
      const shown = label !== undefined && (role === 'id' || /^\d+$/.test(label)) ? label : stored;
      if (shown !== stored) table.set(record, field, shown);
      if (!isId) continue;
      ids.add(shown);
      if (!idOfNumber.has(stored)) idOfNumber.set(stored, shown);
    }
  }
  const idOf = (name: string): string => idOfNumber.get(name) ?? name;
  for (const field of predecessors) {
    const cells = records.map((record) => String(table.get(record, field)).trim());
    const namesIds = (cell: string): boolean => (cell.match(NAME) ?? []).every((name) => ids.has(idOf(name)));
    if (table.role(field) !== 'after' && !cells.every(namesIds)) continue;
    records.forEach((record, at) => {
      const label = labelAt(record, field) ?? '';
      const text =
        label !== '' && ids.has(label) ? label : (idOfNumber.get(cells[at]) ?? cells[at].replace(NAME, idOf));
      if (text !== cells[at]) table.set(record, field, text);
    });
  }
}

function isDistinct(table: SheetTable, field: number): boolean {
  const cells = table
    .records()
    .map((record) => table.get(record, field))
    .filter((cell) => !isBlank(cell));
  return new Set(cells).size === cells.length;
}
