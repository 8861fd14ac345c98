import { extname } from 'node:path';
import { InputError } from '@duefront/core';
import { type CsvDialect, excelDialect, type JobList } from '@duefront/io';
import { checkOutputPath, type Content, type Producer, toFile, toStandardOutput } from './files/write';
import type { Format, OutputFlags } from './flags';
import { note } from './terminal/messages';
import { type Screen, screenOf } from './terminal/screen';

/** Where a command's answer goes, and in which format. */
export interface Output<F extends Format = Format> {
  readonly format: F;
  readonly screen: Screen;
  /** Absent for standard output. */
  readonly path?: string;
  /** How to spell CSV and TSV that answer this job list. Undefined is the default spelling. */
  readonly dialectFor: (list?: Partial<JobList>) => CsvDialect | undefined;
  /** Call one of these two, once. */
  readonly send: (content: Content) => Promise<void>;
  readonly stream: (produce: Producer) => Promise<void>;
}

const STANDARD_OUTPUT = [undefined, '-', '/dev/stdout'];
const EXTENSIONS: Record<string, Format> = { txt: 'table', ndjson: 'jsonl', htm: 'html' };

/**
 * Settles the format and checks the destination, so that a mistake in either shows before any long work.
 * `inputs` are the paths that the command reads; `fallback` is the format where nothing names one.
 */
export function chooseOutput<F extends Format>(
  flags: OutputFlags,
  formats: readonly F[],
  inputs: readonly (string | undefined)[],
  fallback: F = formats[0],
): Output<F> {
  const path = STANDARD_OUTPUT.includes(flags.output) ? undefined : flags.output;
  const paths = inputs.filter((input) => input !== undefined);
  if (paths.filter((input) => input === '-').length > 1) {
    throw new InputError(
      'usage',
      'standard input (-) is named twice, and can be read only once',
      'Name a file for one',
    );
  }
  if (path === '') throw new InputError('usage', '--output is empty', 'Name a file');
  if (path !== undefined) checkOutputPath(path, paths);
  const format = (flags.format as F | undefined) ?? formatOfPath(path, formats) ?? fallback;
  if (format === 'xlsx' && path === undefined && process.stdout.isTTY) {
    throw new InputError('usage', 'a workbook cannot be shown in a terminal', 'Name a file with --output');
  }
  if (flags.plot && format !== 'table') note(`--plot draws beside a table, and has no effect on ${format}.`);
  if (flags.chart && format !== 'svg') note(`--chart chooses the picture in an SVG, and has no effect on ${format}.`);
  if (flags.excel && format !== 'csv' && format !== 'tsv')
    note(`--excel changes how CSV and TSV are written, and has no effect on ${format}.`);
  const stream = (produce: Producer): Promise<void> =>
    path === undefined ? toStandardOutput(produce, format === 'table') : toFile(path, produce);
  return {
    format,
    path,
    screen: screenOf(path === undefined ? process.stdout : undefined, flags),
    dialectFor: (list) => (flags.excel ? excelDialect(list) : undefined),
    stream,
    send: (content) => stream((write) => write(content)),
  };
}

function formatOfPath<F extends Format>(path: string | undefined, formats: readonly F[]): F | undefined {
  const extension = extname(path ?? '')
    .slice(1)
    .toLowerCase();
  if (extension === '') return undefined;
  const format = formats.find((candidate) => candidate === extension || candidate === EXTENSIONS[extension]);
  if (format) return format;
  const remedy = `Use one of ${formats.map((name) => (name === 'table' ? '.txt' : `.${name}`)).join(', ')}, or add --format`;
  throw new InputError('usage', `this command writes no ".${extension}" file`, remedy);
}

/** Lines as content. They are joined a few hundred at a time, because each piece costs the writer an `await`. */
export function* linesOf(lines: Iterable<string>): Generator<string> {
  let piece = '';
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < 1 << 14) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** A small object as JSON: indented, or on one line for JSON Lines. */
export function jsonOf(value: object, format: Format): string[] {
  return [`${JSON.stringify(value, null, format === 'jsonl' ? undefined : 2)}\n`];
}

/** The fallback format of commands whose output is data: a table to look at, and CSV to pass on. */
export function tableOrCsv({ output }: OutputFlags): 'table' | 'csv' {
  return STANDARD_OUTPUT.includes(output) && process.stdout.isTTY ? 'table' : 'csv';
}
