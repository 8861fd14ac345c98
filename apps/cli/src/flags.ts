import type { Field, Settings } from '@duefront/io';
import { InvalidArgumentError, Option } from 'commander';

export type Format = 'table' | 'json' | 'jsonl' | 'csv' | 'tsv' | 'xlsx' | 'ics' | 'svg' | 'html' | 'rpq';

export const FORMATS = {
  result: ['table', 'json', 'jsonl', 'csv', 'tsv', 'xlsx', 'ics', 'svg', 'html'],
  jobList: ['table', 'csv', 'tsv', 'json', 'jsonl', 'xlsx', 'rpq'],
  trace: ['table', 'json', 'jsonl'],
  distance: ['table', 'json', 'jsonl', 'csv', 'tsv'],
  verdict: ['table', 'json', 'jsonl'],
  experiment: ['table', 'csv', 'tsv', 'json', 'svg'],
} as const satisfies Record<string, readonly Format[]>;

/** Times and durations stay as they were typed: only the job list says what they mean. */
export interface InputFlags extends Omit<Settings, 'columns' | 'downtime'> {
  readonly column?: Settings['columns'];
  readonly duration?: string;
  readonly start?: string;
  /** The path of a file. */
  readonly downtime?: string;
}

export interface OutputFlags {
  readonly format?: Format;
  readonly output?: string;
  readonly all?: boolean;
  readonly plot?: boolean;
  readonly chart?: 'front' | 'gantt';
}

export interface SolveFlags {
  readonly method?: 'auto' | 'sweep' | 'm' | 'search';
  readonly timeLimit?: number;
  readonly stepLimit?: number;
}

export interface ResultFlags extends InputFlags, OutputFlags, SolveFlags {
  readonly schedules?: boolean;
  readonly proof?: boolean;
}

const FIELDS: readonly Field[] = ['id', 'release', 'duration', 'due', 'deadline', 'after'];

export const option = (flags: string, description: string): Option => new Option(flags, description);

export function group(heading: string, ...options: Option[]): Option[] {
  return options.map((member) => member.helpGroup(`${heading}:`));
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = /^\d+(e\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}

function seconds(text: string): number {
  if (text === 'none') return Infinity;
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= 0) return value;
  throw new InvalidArgumentError('Give a number of seconds, such as 10 or 0.5, or "none".');
}

function addColumn(text: string, columns: InputFlags['column'] = {}): InputFlags['column'] {
  const [, name = '', heading] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  const field = FIELDS.find((candidate) => candidate === name.trim().toLowerCase());
  if (!field) throw new InvalidArgumentError(`Write FIELD=HEADING, where FIELD is one of ${FIELDS.join(', ')}.`);
  if ((columns[field] ?? heading) !== heading) throw new InvalidArgumentError(`Name one column for ${field}, not two.`);
  return { ...columns, [field]: heading };
}

/** A second value would replace the first, and a rule would be lost. */
function onlyOnce(remedy: string): (text: string, earlier?: string) => string {
  return (text, earlier = text) => {
    if (earlier === text) return text;
    throw new InvalidArgumentError(`It is given twice. ${remedy}.`);
  };
}

export function inputOptions(): Option[] {
  return [
    ...group(
      'Reading the job list',
      option('--column <field=heading>', 'name a column, as in due="Ship by"; may be repeated').argParser(addColumn),
      option('--duration <length>', 'one duration for all jobs'),
      option('--unit <unit>', 'of bare numbers and of the output').choices(['seconds', 'minutes', 'hours', 'days']),
      option('--decimal <mark>', 'what separates decimals').choices(['point', 'comma']),
      option('--date-order <order>', 'day or month first').choices(['dmy', 'mdy']),
      option('--time-zone <zone>', 'read times in this zone, as in Europe/Berlin'),
      option('--sheet <name>', 'the sheet of a workbook'),
      option('--instance <label>', 'the instance in an RPQ file that has several'),
    ),
    ...group(
      'Shop rules',
      option('--start <time>', 'the machine is busy until then; "now" works with dates').argParser(
        onlyOnce('Keep the later time'),
      ),
      option('--shifts <hours>', 'working hours, as in "Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00"').argParser(
        onlyOnce('Join the two with ";"'),
      ),
      option('--downtime <file>', 'a table of from, to: when the machine is not available').argParser(
        onlyOnce('Put all downtime in one file'),
      ),
      option('--pause', 'a job may pause over a break and resume after it'),
      option('--avoidable', 'count only lateness that a plan could avoid'),
    ),
  ];
}

export function timeLimitOption(description = 'stop with the best so far (default: 60 for search, else none)'): Option {
  return option('--time-limit <seconds>', description).argParser(seconds);
}

export function solveOptions(): Option[] {
  return group(
    'Solving',
    option('--method <method>', 'sweep and m need equal durations').choices(['auto', 'sweep', 'm', 'search']),
    timeLimitOption(),
    option('--step-limit <steps>', 'stop after this much work, the same on every machine').argParser(wholeNumber(0)),
  );
}

export function outputOptions(formats: readonly Format[], ...more: Option[]): Option[] {
  return group(
    'Output',
    option('-f, --format <format>', 'what to write').choices(formats),
    option('-o, --output <path>', 'write a file; its extension gives the format'),
    ...more,
  );
}

export const allOption = (): Option => option('--all', 'show every row and column in a terminal');

export function resultOptions(): Option[] {
  return [
    ...solveOptions(),
    ...outputOptions(
      FORMATS.result,
      allOption(),
      option('--plot', 'draw in text, also away from a terminal'),
      option('--no-plot', 'do not draw in a terminal'),
      option('--chart <chart>', 'draw only this one in an SVG').choices(['front', 'gantt']),
    ),
    ...inputOptions(),
  ];
}
