import { type Instance, jobId, toTime } from '@duefront/core';
import { asGiven, familyAt, showsFamilies, weightAt } from '@duefront/core/internal';
import { ReadError } from '../errors';
import type { JobList } from '../list/job-list';
import { guardId } from '../infer/row-filter';
import { COLUMNS, HEADED_FIELDS } from '../fields';
import type { Cell, Field, Table } from '../options';
import { JOB_WORDS, meaningOf } from '../infer/headings';
import { machineColumns } from '../infer/machine-column';
import { type Clock, createClock } from '../time/clock';
import { inChunks, toJson } from './chunks';
import { delimitedLines } from './delimited';
import type { CsvDialect } from './dialect';
import { formatOf } from './format';
import { lengthWriter } from './lengths';
import { givenRuleColumns } from './rule-columns';

/** What it takes to write a job list. A `JobList` will do, and so will `{ instance }`. */
export type JobsToWrite = Pick<JobList, 'instance'> & Partial<Pick<JobList, 'others'>>;

interface JobColumn {
  readonly name: string;
  /** The name with the unit, where the cells are bare numbers in one. */
  readonly heading: string;
  readonly cell: (job: number) => Cell | string[] | null;
}

/** The jobs as they were understood: `id`, `release`, `duration`, `due`, any rules, and the other columns. */
export async function jobTable(list: JobsToWrite): Promise<Table> {
  const { instance } = list;
  const clock = await createClock(instance);
  const columns = jobColumns(list, clock, clock.cell);
  const { timeZone } = instance.axis;
  const defaults = { point: 'decimal', ...(timeZone !== undefined && { timeZone }) } as const;
  return { headings: columns.map(({ heading }) => heading), rows: [...flatRows(instance, columns)], defaults };
}

/**
 * Writes a job list that reads back as the same jobs. The machines and their rules (start, downtime, shifts, the table of
 * changeovers) are not part of a list, and its columns `pin`, `changeover` and `wait` are read only if `columns` names them.
 * RPQ has room only for plain numbers, and refuses a list with more.
 */
export async function* writeJobList(
  list: JobsToWrite,
  options: { readonly format: 'csv' | 'tsv' | 'json' | 'jsonl' | 'rpq'; readonly dialect?: CsvDialect },
): AsyncIterable<string> {
  const format = formatOf(options, { format: ['csv', 'tsv', 'json', 'jsonl', 'rpq'], dialect: 'object' });
  const { instance } = list;
  const clock = await createClock(instance);
  const isJson = format === 'json' || format === 'jsonl';
  const columns = isJson ? jobColumns(list, clock, clock.json) : jobColumns(list, clock, clock.cell, options.dialect);
  const headings = columns.map(({ heading }) => heading);
  if (format === 'rpq') yield* inChunks(rpqLines(instance));
  else if (isJson) yield* inChunks(jsonLines(instance, columns, format));
  else yield* inChunks(delimitedLines(headings, flatRows(instance, columns), format, options.dialect));
}

function measuredColumn(
  instance: Instance,
  clock: Clock,
  format: (time: number) => Cell,
  dialect?: CsvDialect,
): (name: string, ticks: Float64Array, isLength?: boolean) => JobColumn {
  const length = lengthWriter(instance, clock.unit, dialect);
  const numeric = clock.kind === 'numbers';
  return (name, ticks, isLength = numeric) => ({
    name,
    heading: isLength && clock.unit ? `${name}_${clock.unit}` : name,
    cell: (job) =>
      ticks[job] === Infinity ? null : isLength ? length(ticks[job]) : format(toTime(instance, ticks[job])),
  });
}

function jobColumns(
  { instance, others = [] }: JobsToWrite,
  clock: Clock,
  format: (time: number) => Cell,
  dialect?: CsvDialect,
): JobColumn[] {
  const { jobs, rules } = asGiven(instance);
  const measured = measuredColumn(instance, clock, format, dialect);
  const columns = [
    { name: 'id', heading: 'id', cell: (job: number) => jobId(instance, job) },
    measured('release', jobs.release),
    measured('duration', jobs.duration, true),
    measured('due', jobs.due),
  ];
  for (const { name, ticks } of givenRuleColumns(instance)) columns.push(measured(name, ticks));
  if (rules.weighted) columns.push({ name: 'weight', heading: 'weight', cell: (job) => weightAt(instance, job) });
  if (showsFamilies(instance))
    columns.push({ name: 'family', heading: 'family', cell: (job) => familyAt(instance, job)! });
  if (rules.changeovers?.own) columns.push(measured('changeover', rules.changeovers.own, true));
  if (rules.machines) {
    const { named, setOf } = rules.machines;
    columns.push({ name: 'machine', heading: 'machine', cell: (job) => [...named[setOf[job]]] });
  }
  if (rules.wait) columns.push(measured('wait', rules.wait, true));
  if (rules.progress && !rules.progress.trusted)
    columns.push(measured('started', rules.progress.started), measured('remaining', rules.progress.remaining, true));
  if (rules.precedence) {
    const { first, before } = rules.precedence;
    const cell = (job: number): string[] =>
      Array.from(before.subarray(first[job], first[job + 1]), (other) => jobId(instance, other));
    columns.push({ name: 'after', heading: 'after', cell });
  }
  const taken = new Set(columns.map(({ name }) => name));
  for (const { heading, cells } of others) {
    const { role = '', weak } = meaningOf(heading, JOB_WORDS);
    const isField = !weak && role !== 'id' && (role === 'tail' || HEADED_FIELDS.includes(role as Field));
    const isMachine = rules.machines !== undefined && machineColumns([heading, 'machine']).length > 1;
    const name = freeHeading(isField || isMachine ? `other ${heading}` : heading, taken);
    columns.push({ name, heading: name, cell: (job) => cells[job] });
  }
  return columns;
}

/** @internal The heading of a column of times, and the cell that reads back under it as exactly this many ticks. */
export function timeCell(
  instance: Instance,
  clock: Clock,
  name: string,
  ticks: number,
): { heading: string; cell: Cell } {
  const { heading, cell } = measuredColumn(instance, clock, clock.cell)(name, Float64Array.of(ticks));
  return { heading, cell: cell(0) as Cell };
}

/** `heading`, made different from those in `taken`, which it joins. */
export function freeHeading(heading: string, taken: Set<string>): string {
  let name = taken.has(heading.toLowerCase()) ? `other ${heading}`.trim() : heading;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `other ${heading} ${count}`;
  taken.add(name.toLowerCase());
  return name;
}

function* flatRows({ size }: Instance, columns: readonly JobColumn[]): Generator<Cell[]> {
  for (let job = 0; job < size; job++) {
    yield columns.map(({ cell }, at) => {
      const value = cell(job) ?? '';
      if (at === 0) return guardId(String(value));
      if (!Array.isArray(value)) return value;
      return value.length > 1 && value.some((id) => /[;,[\r\n]/.test(id)) ? JSON.stringify(value) : value.join(';');
    });
  }
}

function* jsonLines(
  { size, axis }: Instance,
  columns: readonly JobColumn[],
  format: 'json' | 'jsonl',
): Generator<string> {
  // JSON Lines have no head in which to name the unit, so there the keys do.
  const keys = columns.map(({ name, heading }) => `${toJson(format === 'json' ? name : heading)}:`);
  const line = (job: number): string => `{${columns.map(({ cell }, at) => keys[at] + toJson(cell(job))).join(',')}}`;
  if (format === 'jsonl') {
    for (let job = 0; job < size; job++) yield `${line(job)}\n`;
    return;
  }
  const head = Object.entries({ version: 1, unit: axis.unit, timeZone: axis.timeZone }).filter(([, value]) => value);
  yield `{\n${head.map(([key, value]) => `  "${key}": ${toJson(value)},\n`).join('')}  "jobs": [`;
  for (let job = 0; job < size; job++) yield `${job > 0 ? ',' : ''}\n    ${line(job)}`;
  yield '\n  ]\n}\n';
}

function* rpqLines(instance: Instance): Generator<string> {
  const { size, jobs, rules, axis, tick } = instance;
  const beyond = [
    axis.origin !== undefined && 'dates',
    ...givenRuleColumns(instance).map(({ name }) => COLUMNS[name].rule),
    rules.precedence && 'predecessors',
    rules.weighted && 'weights',
    rules.changeovers && 'changeovers',
    rules.machines && 'machines',
    rules.wait && 'waits',
    jobs.due.includes(Infinity) && 'jobs without a due date',
    1e15 % tick.denominator !== 0 && 'fractions that are no decimals',
  ].find(Boolean);
  if (beyond) throw new ReadError('cannot-write', `RPQ cannot hold ${beyond}`, 'Choose another format, such as CSV');
  yield `${size} 3\n`;
  for (let job = 0; job < size; job++) {
    const row = [jobs.release[job], jobs.duration[job], -jobs.due[job]];
    yield `${row.map((ticks) => toTime(instance, ticks)).join(' ')}\n`;
  }
}
