import { existsSync, statSync } from 'node:fs';
import { type CriterionName, InputError, type Question } from '@duefront/core';
import { CRITERIA } from '@duefront/core/internal';
import {
  type Clock,
  isTime,
  type JobList,
  labelled,
  parseLimit,
  ReadError,
  readJobList,
  type ReadOptions,
  settingNames,
} from '@duefront/io';
import { type CriteriaFlags, usesChangeoverTime, usesWeights } from './criteria-flags';
import { messageOf } from './error-message';
import { readBytes } from './files/read';
import type { InputFlags } from './flags';
import { suggestedFlag } from './setting-flags';
import { note } from './terminal/messages';
import { printable } from './terminal/text';

/** Bad input that belongs to one file or flag, and says which. */
export class SourceError extends Error {
  constructor(
    source: string,
    override readonly cause: InputError,
  ) {
    const label = printable(source);
    // io names the input that it was reading, and a flag's name takes the place of that.
    const inner = source.startsWith('--') && cause.cause instanceof ReadError ? cause.cause : undefined;
    super(inner ? messageOf(labelled(inner, label)) : `${label}: ${messageOf(cause)}`);
  }
}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Does `work`, and blames `source` for any bad input that it finds. */
export async function concerning<T>(source: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // These are read with the job list, but are other files.
    const isOther = error instanceof ReadError && ['downtime', 'changeover', 'machines'].includes(error.input);
    throw new SourceError(isOther ? `--${error.input}` : nameOf(source), error);
  }
}

/** The limits of `--limit` in the job list's units. Of two on one criterion, both hold. */
export async function readLimits({ limit }: CriteriaFlags, clock: Clock): Promise<Question['limits']> {
  if (!limit) return undefined;
  const limits: Partial<Record<CriterionName, number>> = {};
  for (const [name, text] of limit) {
    const value = await concerning(`--limit ${name}`, () => parseLimit(CRITERIA[name], text, clock));
    limits[name] = Math.min(value, limits[name] ?? value);
  }
  return limits;
}

export const readFile = (path: string): Promise<Uint8Array> => concerning(path, () => readBytes(path));

const LIKE_PATH = /^-$|[/\\]|\.[a-z]{3,5}$/i;

/** The path that `--changeover` names, unless it gives a time or a sheet. A missing file is still one by its extension. */
function changeoverFile({ changeover }: InputFlags): string | undefined {
  if (changeover === undefined || isTime(changeover)) return undefined;
  return LIKE_PATH.test(changeover) || existsSync(changeover) ? changeover : undefined;
}

/** The path that `--machines` names. A missing file is still one by its folder or its extension, which names have only in a list. */
function machineFile({ machines }: InputFlags): string | undefined {
  if (machines === undefined || /^(?:\d+|listed)$/i.test(machines)) return undefined;
  const isPath =
    /\.(?:csv|tsv|txt|jsonl?|xlsx)$/i.test(machines) || (!/[,;]/.test(machines) && LIKE_PATH.test(machines));
  return isPath || (existsSync(machines) && !statSync(machines).isDirectory()) ? machines : undefined;
}

/** The files that the rules are read from, which no output may overwrite. */
export function ruleFiles(flags: InputFlags): (string | undefined)[] {
  return [flags.downtime, changeoverFile(flags), machineFile(flags)];
}

/** The flags as io takes them. `others` keeps the user's other columns, which costs memory. */
export async function readOptions(flags: InputFlags & CriteriaFlags, others: boolean): Promise<ReadOptions> {
  const [table, machines] = [changeoverFile(flags), machineFile(flags)];
  if (usesChangeoverTime(flags) && flags.changeover === undefined && !flags.column?.changeover)
    note('There are no changeovers, so every schedule has a changeover time of 0. Use --changeover TIMES.');
  return {
    ...Object.fromEntries(settingNames().map((name) => [name, flags[name]])),
    columns: flags.column,
    weighted: usesWeights(flags),
    others,
    downtime: flags.downtime === undefined ? undefined : await readFile(flags.downtime),
    ...(table !== undefined && { changeover: await readFile(table) }),
    ...(machines !== undefined && { machines: await readFile(machines) }),
    workbooks: () => import('@duefront/xlsx'),
  };
}

/** Reads a job list and passes on its notes. With `named`, they say which file they are about. */
export async function loadJobs(path: string, options: ReadOptions, named = false): Promise<JobList> {
  const list = await concerning(path, async () => readJobList(await readBytes(path), options));
  passOn(notesOf(list), named ? path : undefined);
  return list;
}

/** A list's notes, each with the flag that would act on it, if there is one. */
export function notesOf({ notes, suggestions }: JobList): string[] {
  return notes.map((text) => {
    const setting = suggestions?.find(({ note }) => note === text)?.setting;
    return setting ? `${text} Use ${suggestedFlag(setting, setting.choices[0])}.` : text;
  });
}

export function passOn(notes: readonly string[], path?: string): void {
  for (const text of notes) note(printable(path === undefined ? text : `${nameOf(path)}: ${text}`));
}
