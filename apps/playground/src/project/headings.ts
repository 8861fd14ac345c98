import type { Cell } from '@duefront/io';
import { type Project, withOptions } from './project';

/** Gives a column another heading. The settings that name it follow, as does a header that is repeated among the rows. */
export function withHeading<P extends Project>(project: P, column: number, heading: string): P {
  const { table, options } = project;
  const before = table.headings[column];
  const headings = table.headings.with(column, heading);
  const isHeader = (row: Cell[]): boolean => table.headings.every((text, at) => text === String(row[at] ?? '').trim());
  const rows = table.rows.map((row) => (isHeader(row) ? headings : row));
  const renamed = { ...project, table: { ...table, headings, rows } };
  // An empty name in a setting means no column, and a heading that another column has too still names that one.
  if (before === '' || headings.includes(before)) return renamed;

  const follow = (name: string): string => (name.trim().toLowerCase() === before.toLowerCase() ? heading : name);
  const inConditions = (conditions?: string | readonly string[]): string[] =>
    [conditions ?? []].flat().map((text) => text.replace(/^.+?(?=!=|<>|=)/s, follow));
  const columns = Object.entries(options.columns ?? {}).map(([field, name]) => [field, follow(name)] as const);
  return withOptions(renamed, {
    columns: options.columns && Object.fromEntries(columns),
    done: inConditions(options.done),
    where: inConditions(options.where),
  });
}
