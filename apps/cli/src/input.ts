import { InputError } from '@duefront/core';
import { type JobList, readJobList, type ReadOptions } from '@duefront/io';
import { messageOf } from './error-message';
import { readBytes } from './files/read';
import type { InputFlags } from './flags';
import { note } from './terminal/messages';
import { printable } from './terminal/text';

const SUBJECT = /^The (?:downtime|time|duration|lateness)(?=[:,])/;

/** Bad input that belongs to one file or flag, and says which. */
export class SourceError extends Error {
  constructor(
    source: string,
    override readonly cause: InputError,
  ) {
    const message = messageOf(cause);
    const label = printable(source);
    // io names what it was reading, which a flag's name says already.
    super(source.startsWith('--') && SUBJECT.test(message) ? message.replace(SUBJECT, label) : `${label}: ${message}`);
  }
}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Does `work`, and blames `source` for any bad input that it finds. */
export async function concerning<T>(source: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The downtime is read with the job list, but is another file.
    throw new SourceError(/^the downtime[:,]/.test(error.problem) ? '--downtime' : nameOf(source), error);
  }
}

export const readFile = (path: string): Promise<Uint8Array> => concerning(path, () => readBytes(path));

/** The flags as io takes them. `others` keeps the user's other columns, which costs memory. */
export async function readOptions(flags: InputFlags, others: boolean): Promise<ReadOptions> {
  const { duration, unit, decimal, dateOrder, timeZone, sheet, instance, start, shifts, pause, avoidable } = flags;
  return {
    ...{ columns: flags.column, duration, unit, decimal, dateOrder, timeZone, sheet, instance },
    ...{ start, shifts, pause, avoidable, others },
    downtime: flags.downtime === undefined ? undefined : await readFile(flags.downtime),
    workbooks: () => import('@duefront/xlsx'),
  };
}

/** Reads a job list and passes on its notes. With `named`, they say which file they are about. */
export async function loadJobs(path: string, options: ReadOptions, named = false): Promise<JobList> {
  const list = await concerning(path, async () => readJobList(await readBytes(path), options));
  passOn(list.notes, named ? path : undefined);
  return list;
}

export function passOn(notes: readonly string[], path?: string): void {
  for (const text of notes) note(printable(path === undefined ? text : `${nameOf(path)}: ${text}`));
}
