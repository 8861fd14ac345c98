import {
  type Answer,
  COLUMNS,
  FIELDS,
  type JobList,
  printable,
  readAnswer,
  ReadError,
  readJobList,
  type ReadOptions,
  RULE_SETTINGS,
  settingNames,
  type Settings,
  SETTINGS,
} from '@duefront/io';
import type { CriteriaFlags } from './criteria-flags';
import type { InputFlags } from './flags';
import { concerning, passOn, passOnNotes, readFile } from './input';
import { blamingRecord, noteInherited, openPlan, readWithRecord } from './plan-record';
import { flagName } from './setting-flags';
import { note } from './terminal/messages';

/** A job list, and an earlier answer for it on the same time axis. */
export interface Saved {
  readonly list: JobList;
  readonly saved: Answer;
  /** The answer says what its settings were. */
  readonly isRecorded: boolean;
}

/** Reads the list with the flags, and with the answer's own settings where the flags say nothing. */
export async function loadWithSaved(
  file: string,
  path: string,
  flags: InputFlags & CriteriaFlags,
  others: boolean,
): Promise<Saved> {
  const plan = await openPlan(path);
  const { record } = plan;
  if (String(flags.start).trim().toLowerCase() === 'now' && record?.start !== undefined) {
    note(`"now" is taken as ${record.start}, when the result was made.`);
    flags = { ...flags, start: record.start };
  }
  // Programs rely on a result of version 1 being held to the flags alone, if they give any.
  const isHeld = record?.version === 1 && (flags.column !== undefined || settingNames().some((name) => name in flags));
  const reading = await readWithRecord(flags, others, isHeld ? undefined : plan);
  noteInherited(reading);
  const jobs = await readFile(file);
  const read = (options: ReadOptions): Promise<JobList> =>
    concerning(file, () => readWithOrder(jobs, options)).catch((error: unknown) => {
      throw blamingRecord(error, reading);
    });
  const options = { ...reading.options, rounding: record?.rounding };
  let list = await read(options);
  // A result records a column that only a further heading finds. One that does not was made without that column.
  const { columns = {} } = options;
  const unknown = FIELDS.filter(
    (field) => list.settings.columns?.[field] && !columns[field] && !record?.columns?.[field],
  );
  if (record?.version === 1 && unknown.length > 0)
    list = await read({
      ...options,
      columns: { ...columns, ...Object.fromEntries(unknown.map((field) => [field, ''])) },
    });
  const saved = await concerning(path, () => readAnswer(plan.bytes, list, reading.options));
  if (record) compareRules(record, list.settings);
  passOnNotes(list);
  passOn(saved.notes);
  return { list, saved, isRecorded: record !== undefined };
}

/** The order of a quote may have been accepted into the list since. */
async function readWithOrder(jobs: Uint8Array, options: ReadOptions): Promise<JobList> {
  try {
    return await readJobList(jobs, options);
  } catch (error) {
    if (!(error instanceof ReadError && error.input === 'order' && error.code === 'repeated-id')) throw error;
    note('The list has the quoted order by now, so that is checked as it stands there.');
    return readJobList(jobs, { ...options, newJobs: undefined });
  }
}

/** The flags given now are the ones that count. */
function compareRules(then: Settings | undefined, now: Settings): void {
  const settings = [...RULE_SETTINGS, ...settingNames().filter((name) => SETTINGS[name].changesJobs)];
  const columns = FIELDS.filter((field) => COLUMNS[field].onRequest && then?.columns?.[field] && !now.columns?.[field]);
  const missing = [
    ...settings.filter((name) => then?.[name] && now[name] === undefined).map(flagName),
    ...(then?.weights && then.weights !== now.weights ? [`--weights "${printable(then.weights)}"`] : []),
    ...columns.map((field) => `--column ${field}="${printable(then?.columns?.[field] ?? '')}"`),
  ];
  for (const flag of missing) note(`The result was made with ${flag}, which is not given now.`);
}
