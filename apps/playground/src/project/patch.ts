import type { Project } from './project';

/** A project without the rows at either end that the receiver already has: copying 10⁵ rows would stall the page. */
export interface Patch {
  readonly project: Project;
  readonly keepFirst: number;
  readonly keepLast: number;
}

export function createPatch(
  before: Project | undefined,
  { title, story, table, options, goal, notes }: Project,
): Patch {
  const old = before?.table.rows ?? [];
  const { rows } = table;
  const most = Math.min(old.length, rows.length);
  let [keepFirst, keepLast] = [0, 0];
  while (keepFirst < most && old[keepFirst] === rows[keepFirst]) keepFirst++;
  while (keepFirst + keepLast < most && old.at(-1 - keepLast) === rows.at(-1 - keepLast)) keepLast++;
  const changed = rows.slice(keepFirst, rows.length - keepLast);
  return { project: { title, story, table: { ...table, rows: changed }, options, goal, notes }, keepFirst, keepLast };
}

export function applyPatch(before: Project | undefined, { project, keepFirst, keepLast }: Patch): Project {
  const old = before?.table.rows ?? [];
  const rows = old.slice(0, keepFirst).concat(project.table.rows, old.slice(old.length - keepLast));
  return { ...project, table: { ...project.table, rows } };
}
