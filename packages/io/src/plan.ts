import { type Instance, jobId, type PlanRow, toTime } from '@duefront/core';
import { Scan } from './cells/scan';
import { quote, quoteAll, ReadError, within } from './errors';
import { COLUMNS } from './fields';
import type { JobList } from './list/job-list';
import { continueShifts } from './list/shift-rule';
import type { Field, ReadOptions, Source } from './options';
import { meaningOf, ON_REQUEST_WORDS, PLAN_WORDS } from './infer/headings';
import type { Rows } from './formats/rows';
import { openSource } from './formats/source';
import { measureScan } from './time/clock';
import type { Ruler } from './time/ruler';
import { snap } from './time/snap';
import { givenRuleColumns } from './write/rule-columns';

type Listed = Pick<JobList, 'instance'> & Partial<Pick<JobList, 'settings'>>;

/** Reads a table of `id` and `start`. The instance that it gives has its shifts for as long as the plan runs. */
export async function readPlan(
  source: Source,
  list: Listed,
  ruler: Ruler,
  { workbooks }: ReadOptions,
): Promise<{ rows: PlanRow[]; notes: string[]; instance: Instance }> {
  const { instance, settings = {} } = list;
  const wanted = { vocabulary: PLAN_WORDS, essentials: [['id'], ['start']], dated: ruler.kind === 'dates' };
  const rows = await openSource(source, wanted, { workbooks }).catch((error: unknown) => {
    throw within(error, 'plan');
  });
  const meanings = rows.headings.map((heading) => meaningOf(heading, PLAN_WORDS));
  const find = (role: string): number => {
    const clear = meanings.findIndex((meaning) => meaning.role === role && !meaning.weak);
    return clear >= 0 ? clear : meanings.findIndex((meaning) => meaning.role === role);
  };
  const [headedId, startAt, endAt, indexAt, pointAt] = ['id', 'start', 'end', 'index', 'point'].map(find);
  const idAt = headedId >= 0 ? headedId : startAt > 0 && meanings[0].role === undefined ? 0 : -1;
  if (startAt < 0 || idAt < 0) {
    const problem = `this is neither a saved result nor a plan: its columns are ${quoteAll(rows.headings)}`;
    throw new ReadError('missing-column', problem, 'Give a JSON result, or a table with the columns "id" and "start"');
  }

  const scan = new Scan(rows, 'plan');
  scan.addColumn('start', startAt, meanings[startAt].unit);
  const named: { id: string; index?: number }[] = [];
  const points = new Set<string>();
  scan.readAll((cells) => {
    const id = String(cells[idAt] ?? '').trim();
    // Other tools number their rows under "index" too, so it counts only where it agrees with the id.
    const index = cells[indexAt] === '' ? NaN : Number(cells[indexAt]);
    named.push(instance.ids?.[index] === id ? { id, index } : { id });
    if (pointAt === 0) points.add(String(cells[0]));
  });
  if (points.size > 1 && named.length > instance.size) {
    throw new ReadError(
      'bad-result',
      `this table holds the schedules of ${points.size} points`,
      'Keep the rows of one',
    );
  }
  const notes = rows.notes.map((note) => `Plan: ${note}`);
  const [starts] = measureScan(scan, ruler, settings, notes);
  if (endAt >= 0) notes.push(...wrongEnds(rows, endAt, named, starts, list, ruler));
  notes.push(...uncheckedRules(rows.headings, instance));
  if (rows.headings.includes('changeover') && !instance.rules.changeovers)
    notes.push(
      'Plan: It has a column "changeover", and is checked with no changeovers. Give them again to hold it to them.',
    );
  const latest = starts.reduce((most, start) => Math.max(most, start), 0);
  return {
    rows: named.map((row, at) => ({ ...row, start: snap(instance, starts[at]) })),
    notes,
    instance: continueShifts(instance, settings, ruler, latest),
  };
}

/** A plan shows the pins that it was made with, but only those that are read from the job list are checked. */
function uncheckedRules(headings: readonly string[], instance: Instance): string[] {
  const inForce: string[] = givenRuleColumns(instance).map(({ name }) => name);
  return headings.flatMap((heading) => {
    const { role } = meaningOf(heading, ON_REQUEST_WORDS);
    if (role === undefined || inForce.includes(role)) return [];
    const { rule } = COLUMNS[role as Field];
    return `Plan: The column ${quote(heading)} is not checked. To hold the plan to ${rule}, name their column in the job list.`;
  });
}

/** A job ends when its duration is over, whatever the plan says. Whoever changed an end should hear that it did not count. */
function wrongEnds(
  rows: Rows,
  position: number,
  named: readonly { id: string; index?: number }[],
  starts: Float64Array,
  { instance, settings = {} }: Listed,
  ruler: Ruler,
): string[] {
  const scan = new Scan(rows);
  scan.addColumn('start', position);
  let ends: Float64Array;
  try {
    scan.readAll();
    [ends] = measureScan(scan, ruler, settings, []);
  } catch (error) {
    if (error instanceof ReadError) return [`Plan: The column ${quote(rows.headings[position])} is not used.`];
    throw error;
  }
  const jobOf = new Map(Array.from({ length: instance.size }, (_, job) => [jobId(instance, job), job]));
  const wrong = named.find(({ id, index = jobOf.get(id) ?? -1 }, at) => {
    const excess = ends[at] - starts[at] - toTime(instance, instance.jobs.duration[index]);
    return (instance.rules.pause ? -excess : Math.abs(excess)) > toTime(instance, 1) / 2;
  });
  if (!wrong) return [];
  return [`Plan: The end of ${quote(wrong.id)} does not fit its start and its duration. Only starts are checked.`];
}
