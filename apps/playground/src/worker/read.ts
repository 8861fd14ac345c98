import { jobAt } from '@duefront/core';
import {
  COLUMNS,
  createClock,
  givenRuleColumns,
  type JobList,
  jobTable,
  readJobList,
  type ReadOptions,
  type Table,
} from '@duefront/io';
import { usesWeights } from '../project/goal';
import { PROGRESS_FIELDS } from '../project/progress';
import { type Downtime, type Options, type Project, rowOfJob, withCells, withOptions } from '../project/project';
import type { Draggable } from './messages';
import { orRefusal } from './refusal';

/** A period that is still being typed waits until it has both ends. */
export function wholePeriods(periods: readonly Downtime[] = []): Downtime[] | undefined {
  const whole = periods.filter(({ from, to }) => from !== '' && to !== '');
  return whole.length > 0 ? whole : undefined;
}

/** Messages number the rows as the page's table does. */
export function readProject(
  { table, options, goal, notes = [] }: Project,
  instead: ReadOptions = {},
): Promise<JobList> {
  const numbered = (one: Table): Table => ({ ...one, rowNumbers: one.rows.map((_, row) => row + 1) });
  const changeover = typeof options.changeover === 'object' ? numbered(options.changeover) : options.changeover;
  return readJobList(
    { ...numbered(table), notes: [...notes] },
    {
      ...options,
      changeover,
      machines: options.machines && numbered(options.machines),
      weighted: usesWeights(goal),
      downtime: wholePeriods(options.downtime),
      overtime: wholePeriods(options.overtime),
      ...instead,
    },
  );
}

/** The same rules on another list of jobs, written under io's own headings. It has only the rows that are planned. */
export async function withJobs(project: Project, list: Parameters<typeof jobTable>[0]): Promise<Project> {
  const { headings, rows, defaults } = await jobTable(list);
  const headingOf = (name: string): string | undefined => headings.find((heading) => heading.split('_')[0] === name);
  const named = givenRuleColumns(list.instance)
    .filter(({ name }) => COLUMNS[name].onRequest)
    .map(({ name }) => [name, headingOf(name)]);
  if (list.instance.rules.weighted) named.push(['weight', 'weight']);
  const { changeovers, wait } = list.instance.rules;
  if (changeovers?.own) named.push(['changeover', headingOf('changeover')]);
  if (wait) named.push(['wait', headingOf('wait')]);
  if (list.instance.rules.progress?.trusted === false)
    named.push(...PROGRESS_FIELDS.map((field) => [field, headingOf(field)]));
  // A list that has no column of machines must not take one of its other columns for that.
  if (project.options.machines) named.push(['machine', headingOf('machine') ?? '']);
  const columns = named.length > 0 ? (Object.fromEntries(named) as Options['columns']) : undefined;
  // The durations are worked out already, so a day in them is no longer one of work.
  const day = list.instance.axis.unit === 'days' ? undefined : project.options.day;
  return withOptions(
    { ...project, table: { headings, rows, defaults: { ...defaults, separator: project.table.defaults?.separator } } },
    { columns, duration: undefined, weights: undefined, done: undefined, where: undefined, day },
  );
}

/**
 * Whether a time can be written straight into this job's cell. It cannot where the column is missing, holds tails or has
 * a unit of its own; a trial finds all such cases without knowing them.
 */
export async function takesTimes(project: Project, list: JobList, job: number, field: Draggable): Promise<boolean> {
  const column = list.columns[field];
  if (column === undefined) return false;
  const clock = await createClock(list.instance, list.settings);
  const time = Math.floor(Math.abs(jobAt(list.instance, job)[field] ?? 0)) + 1;
  const changed = withCells(project, rowOfJob(job, list.skipped), [column], [[clock.cell(time)]]);
  const { value: trial } = await orRefusal(() => readProject(changed));
  if (!trial) return false;
  const found = jobAt(trial.instance, job)[field] ?? null;
  return found !== null && (await createClock(trial.instance, trial.settings)).json(found) === clock.json(time);
}
