// Apart from decoding, so that the page can write its work without loading the schemas that read it.
import type { Project } from './project';

/** The JSON that a link and the browser's storage both hold. */
export function encodeProject(project: Project): string {
  const { title, story, table, options, goal } = project;
  return JSON.stringify({ version: versionOf(project), title, story, table, options, goal });
}

/** All that version 1 knows. This list never grows, so whatever is added to io's fields is stored as version 2. */
const VERSION_1 = {
  columns: 'id release duration due deadline after'.split(' '),
  options:
    'columns sheet instance decimal dateOrder unit timeZone duration start downtime shifts pause avoidable'.split(' '),
};

/** Version 2 has the shape of version 1, with fields that a release which knows only version 1 would drop in silence. */
export function versionOf({ table, options, goal }: Project): 1 | 2 {
  const keepsTo = (known: readonly string[], given: object = {}): boolean =>
    Object.entries(given).every(
      ([name, value]) => known.includes(name) || value === undefined || value === '' || value === false,
    );
  // Version 1 would take the third column of a file without a header for tails, even where it is named as the due date.
  if (table.defaults?.rpq && options.columns) return 2;
  return !goal && keepsTo(VERSION_1.options, options) && keepsTo(VERSION_1.columns, options.columns) ? 1 : 2;
}
