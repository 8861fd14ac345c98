// The command's file of settings, and the settings that a saved plan records, to and from a project.
import { InputError } from '@duefront/core';
import {
  flagOf,
  type PlanTable,
  readChangeoverTable,
  readKeptPlan,
  readMachineTable,
  type ReadOptions,
  readRecord,
  readSettingsFile,
  RULE_SETTINGS,
  type SettingsFile,
  type Source,
  standingSettings,
  withRecorded,
  writeSettingsFile,
} from '@duefront/io';
import { type Goal, withGoal } from '../project/goal';
import { withoutPlan, withPlan } from '../project/keeping';
import { NO_MACHINES, withNames } from '../project/machines';
import { type Options, type Project, withOptions } from '../project/project';
import { decodeAgain } from './decode';
import { bytesOf, periodsOf, workbooks } from './open';
import { storable } from './plan';
import { readProject, wholePeriods } from './read';

/** A project with other settings, and what the user should hear of that. */
export interface Adopted {
  readonly project: Project;
  readonly notes: readonly string[];
}

/** Tables stand in the file in place of paths, so it needs no other. */
export function settingsText({ options, goal = {} }: Project): string {
  const { criteria, minimize, limits: limit } = goal;
  const [downtime, overtime] = [options.downtime, options.overtime].map((periods) => wholePeriods(periods));
  return writeSettingsFile({ ...options, downtime, overtime, criteria, minimize, limit });
}

/** What the page has no use for: it asks which part of a file to open, has a form for orders, and a button to stop. */
const UNUSED = ['sheet', 'instance', 'newJobs', 'margin', 'method', 'timeLimit', 'stepLimit'] as const;
const TABLE_FILE = /\.(?:csv|tsv|txt|jsonl?|xlsx)$/i;

const baseName = (path: string): string => path.split(/[/\\]/).at(-1)!;
const companionOf = (name: string): string => `${name}.settings.json`;

/** A page cannot follow a path, so the files that the settings name are chosen along with them, and found by name. */
class Folder {
  constructor(private readonly files: readonly File[]) {}

  find(path: string): File | undefined {
    return this.files.find(({ name }) => name === baseName(path));
  }

  /** The bytes of the file that `value` names, or the value itself if it is no path. */
  async resolve<T>(value: T, isPath = TABLE_FILE.test(String(value))): Promise<T | Uint8Array> {
    if (typeof value !== 'string') return value;
    const file = this.find(value);
    if (file) return bytesOf(file);
    if (!isPath) return value;
    const remedy = `Choose "${baseName(value)}" together with the settings`;
    throw new InputError(
      'missing-file',
      `they name the file "${value}", which a web page cannot open by itself`,
      remedy,
    );
  }

  /** A plan, and the rules that it records. A table has those in a file beside it. */
  async plan(keep: NonNullable<SettingsFile['keep']>, given: ReadOptions): Promise<ReadOptions & { keep: PlanTable }> {
    const source = await this.resolve(keep, true);
    const companion = typeof keep === 'string' ? this.find(companionOf(keep)) : undefined;
    const how = { workbooks, record: companion && (await bytesOf(companion)) };
    const plan = storable(await readKeptPlan(source, how));
    const record = typeof keep === 'string' ? await readRecord(source, how) : undefined;
    return { ...(record ? withRecorded(standingSettings(record, given), given).options : given), keep: plan };
  }
}

/** Opens the settings among `files`. They take the place of the rules and the goal. `source` is the jobs' text file. */
export async function openSettings(before: Project, files: readonly File[], source?: File): Promise<Adopted> {
  const folder = new Folder(files);
  const file = await findSettings(files);
  const isRecoded = source && file.encoding !== undefined && file.encoding !== before.options.encoding;
  const project = isRecoded ? (await decodeAgain(before, source, file.encoding)).project : before;
  const { criteria, minimize, limit, maxLateness, finishBy, keep, plan: _, ...rest } = file;
  const given: Record<string, unknown> = Object.fromEntries(
    Object.entries(rest).filter(([key]) => !UNUSED.some((name) => name === key)),
  );
  for (const [key, value] of Object.entries(given)) {
    if (key === 'machines' || key === 'changeover') given[key] = await folder.resolve(value);
    else if ((key === 'downtime' || key === 'overtime') && Array.isArray(value))
      given[key] = await Promise.all(value.map((part: Source) => folder.resolve(part)));
  }
  const limits = Object.entries({ lateness: maxLateness, makespan: finishBy, ...limit });
  const goal: Goal = {
    ...{ criteria, minimize },
    limits: Object.fromEntries(limits.map(([name, value]) => [name, String(value ?? '')])),
  };
  const options = keep === undefined ? given : await folder.plan(keep, given);
  const { project: adopted, notes } = await adopt(withGoal(project, goal), options, true);
  const unused = UNUSED.filter((name) => file[name] !== undefined).map(flagOf);
  return {
    project: adopted,
    notes: [...notes, ...(unused.length > 0 ? [`Not used here: ${unused.join(', ')}.`] : [])],
  };
}

/** Of several files, the first JSON that reads as settings, other than one that goes with a plan among them. */
async function findSettings(files: readonly File[]): Promise<SettingsFile> {
  const json = files.filter(
    ({ name }) => /\.json$/i.test(name) && !files.some((other) => name === companionOf(other.name)),
  );
  const read = async (file: File): Promise<SettingsFile> => readSettingsFile(await bytesOf(file));
  return Promise.any((json.length > 0 ? json : files).map(read)).catch(({ errors }: AggregateError) => {
    throw errors[0];
  });
}

/** Keeps the plan among `files`. If it records its rules, they take the place of the project's. */
export async function openPlan(project: Project, files: readonly File[]): Promise<Adopted> {
  const { name } = files.find((file) => !file.name.endsWith(companionOf(''))) ?? files[0];
  const options = await new Folder(files).plan(name, {});
  const isRecorded = Object.keys(options).length > 1;
  const { project: adopted, notes } = await adopt(withPlan(project, options.keep), options, isRecorded);
  return {
    project: adopted,
    notes: [isRecorded ? 'So are the rules that it records.' : 'It records no rules, so yours stay.', ...notes],
  };
}

/**
 * Puts `given` in force, in the forms that the page's controls edit. Throws if the jobs cannot be read with it. How the
 * table is read, and the plan in force with its now and its freeze, stay where `given` is silent about them.
 */
async function adopt(project: Project, given: ReadOptions, replacesRules: boolean): Promise<Adopted> {
  const own = project.options;
  // The table was decoded in its own encoding, whichever one a plan records.
  const { sheet: _, instance: __, ...wanted } = { ...given, encoding: own.encoding };
  const how = { workbooks, encoding: given.encoding ?? own.encoding };
  const staysKept = own.keep !== undefined && !('keep' in wanted);
  const dropped = replacesRules ? RULE_SETTINGS.filter((name) => !(staysKept && name === 'start')) : [];
  const columns = { ...own.columns, ...wanted.columns };
  const all = {
    ...own,
    ...Object.fromEntries([...dropped, ...(staysKept ? [] : ['freeze'])].map((name) => [name, undefined])),
    ...wanted,
    columns: Object.keys(columns).length > 0 ? columns : undefined,
  };
  const { downtime, overtime, machines, changeover, ...plain } = all;
  const isKept = all.keep !== undefined;
  const namesMoved = JSON.stringify(project.goal ?? {}).includes('"moved"');
  const notes =
    !isKept && (all.freeze !== undefined || namesMoved)
      ? ['No plan is kept, so the freeze and moved jobs are left out.']
      : [];
  const bare = withOptions<Project>({ ...project, options: {} }, plain as Options);
  const hasGoal = (project.goal?.criteria ?? project.goal?.minimize) !== undefined;
  const base = !isKept ? withoutPlan(bare) : hasGoal ? bare : withPlan(bare, bare.options.keep!);
  const tables = { downtime, overtime, machines, changeover };
  const pending = (periods: typeof downtime): typeof downtime =>
    Array.isArray(periods) && (periods === own.downtime || periods === own.overtime) ? wholePeriods(periods) : periods;
  const list = await readProject(base, {
    ...tables,
    downtime: pending(downtime),
    overtime: pending(overtime),
    ...how,
  });

  const { rules } = list.instance;
  const isTable = (value: unknown): value is Source => typeof value === 'object';
  const names = rules.machines?.list.map(({ name }) => name);
  const edited: Options = {
    downtime: await periodsOf(list, 'downtime'),
    overtime: await periodsOf(list, 'overtime'),
    machines: isTable(machines) ? await readMachineTable(machines, how) : names && withNames(NO_MACHINES, names),
    changeover: isTable(changeover)
      ? await readChangeoverTable(changeover, rules.changeovers?.names ?? [], how)
      : changeover,
  };
  return { project: withOptions(base, edited), notes };
}
