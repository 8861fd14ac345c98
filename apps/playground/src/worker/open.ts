import { InputError } from '@duefront/core';
import {
  createClock,
  type JobList,
  MAX_BYTES,
  readChangeoverTable,
  ReadError,
  readMachineTable,
  type ReadOptions,
  readTable,
  type Sheet,
  type Table,
  type WorkbookReader,
} from '@duefront/io';
import type { Family } from '@duefront/lab';
import type { Example } from '../project/examples';
import { type Downtime, MAX_ROWS, type PeriodOption, type Project } from '../project/project';
import type { OrRefusal } from './messages';
import { isLetter } from './pasted';
import { readProject } from './read';
import { orRefusal } from './refusal';

const FILES = import.meta.glob<string>(['../../../../examples/*.csv', '../project/*.csv'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
export const workbooks = (): Promise<WorkbookReader> => import('@duefront/xlsx');

function textOf(name: string): string {
  return Object.entries(FILES).find(([path]) => path.endsWith(`/${name}`))![1];
}

export async function openExample({
  file,
  title,
  story,
  options: { downtime, changeover, machines, ...plain },
}: Example): Promise<Project> {
  const { headings, rows, defaults } = await readTable(textOf(file));
  const options = {
    ...plain,
    ...(changeover && { changeover: await readChangeoverTable(textOf(changeover), [], {}) }),
    ...(machines && { machines: await readMachineTable(textOf(machines), {}) }),
  };
  const project = { title, story, table: { headings, rows, defaults }, options };
  if (!downtime) return project;
  return { ...project, options: { ...options, downtime: await readPeriods(project, 'downtime', textOf(downtime)) } };
}

export async function openFamily(family: Family, jobs: number, seed: number): Promise<Project> {
  const { FAMILIES, generate } = await import('@duefront/lab');
  const { release, duration, due } = generate(family, jobs, { seed });
  return {
    title: `The ${family} family, seed ${seed}`,
    story: FAMILIES[family],
    table: {
      headings: ['id', 'release', 'duration', 'due'],
      rows: release.map((time, job) => [`J${job + 1}`, time, duration[job], due[job]]),
    },
    options: {},
  };
}

type Part = Pick<ReadOptions, 'sheet' | 'instance'>;
/** `copy` is the file, if it may be needed again. */
type Opened = (Project & { copy?: File }) | { option: keyof Part; choices: readonly string[] };

export async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_BYTES) throw new InputError('too-much-input', 'it is larger than 512 MB', 'Split the list');
  return new Uint8Array(await file.arrayBuffer());
}

/** Plain ASCII reads the same in every code page. The escape character begins other letters in some. */
const isAscii = (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 0x80 && byte !== 0x1b);

/** A file's table, or the choices where it holds several and `part` names none. */
export function openFile(file: File, part: Part = {}): Promise<OrRefusal<Opened>> {
  return orRefusal(async () => {
    let sheets: Sheet[] = [];
    const readSheets = async (bytes: Uint8Array): Promise<Sheet[]> =>
      (sheets = await (await workbooks()).readSheets(bytes));
    try {
      const options = { ...part, workbooks: () => Promise.resolve({ readSheets }) };
      const bytes = await bytesOf(file);
      const { headings, rows, defaults, notes } = await readTable(bytes, options);
      const choices = sheets.filter((sheet) => sheet.rows.length > 1 && !sheet.hidden).map((sheet) => sheet.name);
      if (part.sheet === undefined && choices.length > 1) return { option: 'sheet', choices };
      const isBare = rows.length === 0 || (headings.length < 2 && !/due/i.test(headings[0]));
      if (isBare || (await isLetter({ headings, rows }, bytes))) {
        throw new InputError('no-jobs', 'it holds no table of jobs', 'Give a row of headings, and a row for each job');
      }
      if (rows.length > MAX_ROWS) {
        const problem = `it has more than the ${MAX_ROWS.toLocaleString('en')} rows that the playground holds`;
        throw new InputError('too-many-jobs', problem, 'Use the duefront command for a list of this size');
      }
      const isNeeded = (part.sheet ?? part.instance) !== undefined || (sheets.length === 0 && !isAscii(bytes));
      const copy = isNeeded ? new File([bytes], file.name) : undefined;
      const title = file.name.replace(/\.\w{2,5}$/, '');
      return { title, table: { headings, rows, defaults }, options: {}, notes, copy };
    } catch (error) {
      const setting = error instanceof ReadError ? error.setting : undefined;
      if (setting?.option !== 'instance') throw error;
      return { option: 'instance', choices: setting.choices };
    }
  });
}

/** The periods that a list was read with, as they would be typed. */
export async function periodsOf({ instance, settings }: JobList, option: PeriodOption): Promise<Downtime[]> {
  const { cell, parseTime } = await createClock(instance, settings);
  return (settings[option] ?? []).map(({ from, to, machine }) => ({
    from: cell(parseTime(from)),
    to: cell(parseTime(to, { end: true })),
    ...(machine !== undefined && { machine }),
  }));
}

/** Periods are read beside the jobs, which settle what their dates and numbers mean. */
async function readPeriods(project: Project, option: PeriodOption, source: string | Uint8Array): Promise<Downtime[]> {
  return periodsOf(await readProject(project, { [option]: source, workbooks }), option);
}

export function openPeriods(project: Project, option: PeriodOption, file: File): Promise<OrRefusal<Downtime[]>> {
  return orRefusal(async () => readPeriods(project, option, await bytesOf(file)));
}

/** The names of the jobs' families, whatever state the changeovers are in; none if the jobs cannot be read. */
export async function familiesOf(project: Project): Promise<readonly string[]> {
  const { value } = await orRefusal(() => readProject({ ...project, options: { ...project.options, changeover: 0 } }));
  return value?.instance.rules.changeovers!.names ?? [];
}

export function openChangeovers(project: Project, file: File): Promise<OrRefusal<Table>> {
  return orRefusal(async () =>
    readChangeoverTable(await bytesOf(file), await familiesOf(project), {
      workbooks,
      encoding: project.options.encoding,
    }),
  );
}

export function openMachines({ options: { encoding } }: Project, file: File): Promise<OrRefusal<Table>> {
  return orRefusal(async () => readMachineTable(await bytesOf(file), { workbooks, encoding }));
}

/** The machines that the jobs' column names. Periods are left out, since they may name others. */
export function listedMachines(project: Project): Promise<OrRefusal<string[]>> {
  return orRefusal(async () => {
    const { instance } = await readProject(project, { machines: 'listed', downtime: undefined, overtime: undefined });
    return instance.rules.machines!.list.map(({ name }) => name);
  });
}
