// An order to quote, as it is typed into the form, and as rows of the list once it is accepted.
import { COLUMNS, DURATION_PARTS, type Field, type Table } from '@duefront/io';
import { usesWeights } from './goal';
import { type Project, withCells, withFieldColumn } from './project';

/** One job of an order. */
export type Step = Readonly<Partial<Record<Field, string>>>;

export interface Order {
  readonly steps: readonly Step[];
  readonly margin: string;
}

type Columns = Partial<Record<Field, number>>;

/** The fields that would count for a new job of this list. The first are always shown, and the others on request. */
export function orderFields({ options, goal }: Project, columns: Columns): [main: Field[], more: Field[]] {
  const counts: Partial<Record<Field, boolean>> = {
    ...Object.fromEntries(DURATION_PARTS.map((field) => [field, columns[field] !== undefined])),
    duration: options.duration === undefined && (columns.rate ?? columns.from) === undefined,
    family: columns.family !== undefined || options.changeover !== undefined,
    changeover: columns.changeover !== undefined,
    machine: options.machines !== undefined,
    weight: columns.weight !== undefined || usesWeights(goal),
  };
  const those = (...fields: Field[]): Field[] => fields.filter((field) => counts[field] ?? true);
  return [
    those('id', 'duration', ...DURATION_PARTS, 'family', 'machine', 'changeover', 'release'),
    those('due', 'deadline', 'after', 'wait', 'pin', 'weight'),
  ];
}

const fieldsOf = (steps: readonly Step[]): Field[] =>
  (Object.keys(COLUMNS) as Field[]).filter((field) => steps.some((step) => step[field]));

/** The steps with their defaults: a name that is not `taken`, and each after the one before it. */
export function completed(steps: readonly Step[], taken: ReadonlySet<string>): Step[] {
  const nameOf = (stem: string, place: number): string => (steps.length > 1 ? `${stem} step ${place + 1}` : stem);
  let stem = 'New order';
  for (let count = 2; steps.some((_, place) => taken.has(nameOf(stem, place))); count++) stem = `New order ${count}`;
  const ids = steps.map(({ id }, place) => id || nameOf(stem, place));
  return steps.map((step, place) => ({ ...step, id: ids[place], after: step.after || ids[place - 1] }));
}

/** For io's option `newJobs`. A bare number then means what it does in the list's own column. */
export function orderTable(steps: readonly Step[]): Table {
  const fields = fieldsOf(steps);
  return {
    headings: fields,
    rows: steps.map((step) => fields.map((field) => step[field] ?? '')),
    rowNumbers: steps.map((_, place) => place + 1),
  };
}

/** Inserts the steps from row `top` on, and adds a column for each of their fields that `columns` lacks. */
export function withSteps<P extends Project>(project: P, columns: Columns, top: number, steps: readonly Step[]): P {
  const fields = fieldsOf(steps);
  let next = project;
  const places = fields.map((field) => {
    if (columns[field] !== undefined) return columns[field];
    next = withFieldColumn(next, field);
    return next.table.headings.length - 1;
  });
  const rows = next.table.rows.toSpliced(top, 0, ...steps.map(() => []));
  return withCells({ ...next, table: { ...next.table, rows } }, top, places, orderTable(steps).rows);
}
