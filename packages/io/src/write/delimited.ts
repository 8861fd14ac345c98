import { inChunks } from './chunks';
import { checkDialect, type CsvDialect, numberWriter } from './dialect';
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
  dialect: CsvDialect = {},
): Generator<string> {
  checkDialect(dialect);
  const separator = format === 'tsv' ? '\t' : (dialect.separator ?? ',');
  const number = numberWriter(dialect);
  const inDialect = (value: Value): string => {
    const text = typeof value === 'number' ? number(value) : toField(value);
    return text[0] !== '"' && text.includes(separator) ? `"${text}"` : text;
  };
  const field = number === String ? toField : inDialect;
  const line = (cells: readonly Value[]): string => {
    let text = '';
    for (let at = 0; at < cells.length; at++) text += at === 0 ? field(cells[at]) : separator + field(cells[at]);
    return `${text}\n`;
  };
  yield (dialect.bom ? '\ufeff' : '') + line(headings);
  for (const cells of rows) yield line(cells);
}

/** Writes any table, so that no cell is taken for a formula. Null is an empty cell. */
// eslint-disable-next-line @typescript-eslint/require-await -- All writers have the one signature.
export async function* writeTable(
  table: {
    readonly headings: readonly string[];
    readonly rows: Iterable<readonly (string | number | boolean | null)[]>;
  },
  options: { readonly format: 'csv' | 'tsv'; readonly dialect?: CsvDialect },
): AsyncIterable<string> {
  const format = formatOf(options, { format: ['csv', 'tsv'], dialect: 'object' });
  yield* inChunks(delimitedLines(table.headings, table.rows, format, options.dialect));
}
