import { inChunks } from './chunks';
import { formatOf } from './format';

type Delimited = 'csv' | 'tsv';
type Value = string | number | boolean | null;

const NUMBER = /^[-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** An apostrophe keeps a spreadsheet from running a text as a formula. Our reader takes it off again. */
function guard(text: string): string {
  return /^'*\s*[-=+@]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

function toField(value: Value): string {
  if (typeof value !== 'string') return value === null ? '' : String(value);
  if (!/^['\s=+@-]|[",;\t\r\n]/.test(value)) return value;
  // Semicolons are quoted too: where they are the separator, a spreadsheet would start a new cell after one.
  const text = guard(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* delimitedLines(
  headings: readonly string[],
  rows: Iterable<readonly Value[]>,
  format: Delimited,
): Generator<string> {
  const separator = format === 'tsv' ? '\t' : ',';
  const line = (cells: readonly Value[]): string => {
    let text = '';
    for (let at = 0; at < cells.length; at++) text += at === 0 ? toField(cells[at]) : separator + toField(cells[at]);
    return `${text}\n`;
  };
  yield line(headings);
  for (const cells of rows) yield line(cells);
}

/** Writes any table, so that no cell is taken for a formula. Null is an empty cell. */
// eslint-disable-next-line @typescript-eslint/require-await -- All writers have the one signature.
export async function* writeTable(
  table: {
    readonly headings: readonly string[];
    readonly rows: Iterable<readonly (string | number | boolean | null)[]>;
  },
  options: { readonly format: 'csv' | 'tsv' },
): AsyncIterable<string> {
  const format = formatOf(options, { format: ['csv', 'tsv'] });
  yield* inChunks(delimitedLines(table.headings, table.rows, format));
}
