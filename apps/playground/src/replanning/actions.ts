import { jobId } from '@duefront/core';
import { counted } from '@duefront/report';
import { withoutPlan, withPlan } from '../project/keeping';
import { createPatch } from '../project/patch';
import { markColumn, withMarks } from '../project/progress';
import { withOptions } from '../project/project';
import { mustEditAtOnce } from '../state/drafts';
import { notify, notifyOfEdit } from '../state/notices';
import type { Jobs, Shown } from '../state/solution';
import { currentWork, edit, type Work } from '../state/work';
import { worker } from '../state/workers';
import { faultText } from '../ui/words';
import { rowsOfJobs } from './rows';

export async function keepPlan({ answer, index }: Shown): Promise<void> {
  const keep = await worker.planToKeep(answer.serial, index);
  if (answer.jobs.work !== currentWork()) {
    return notify({ tone: 'info', text: 'The jobs have just changed. Look at the new schedule, and keep that.' });
  }
  const isFirst = !currentWork().options.keep;
  edit((work) => withPlan(work, keep));
  notifyOfEdit(`This is now the plan in force.${isFirst ? ' Edits are planned from it, and compared with it.' : ''}`);
}

export function forgetPlan(): void {
  edit(withoutPlan);
  const stays = currentWork().options.start === undefined ? '' : ' Planning still begins at the time that was now.';
  notifyOfEdit(`No plan is kept.${stays}`);
}

export function markDone(jobs: Jobs, done: readonly number[]): void {
  // Marks move no rows, so the jobs on show may be a few marks behind.
  if (jobs.work.table.rows.length !== currentWork().table.rows.length) return;
  const rows = rowsOfJobs(jobs);
  edit((work) =>
    withMarks(
      work,
      done.map((job) => rows[job]),
      true,
    ),
  );
  notifyOfEdit(
    `${done.length === 1 ? `${jobId(jobs.instance, done[0])} is` : `${counted(done.length, 'job')} are`} marked as done.`,
  );
}

/**
 * Makes an edit only if the jobs can still be read after it, and otherwise gives the reason. A refusal fades the views, and
 * would put the field that caused it out of reach.
 */
export async function tryEdit(change: (work: Work) => Work): Promise<string | undefined> {
  const work = currentWork();
  const next = change(work);
  const refusal = mustEditAtOnce() ? undefined : await worker.refusalOf(createPatch(undefined, next));
  if (refusal) return faultText(refusal.faults[0]);
  if (work !== currentWork()) return tryEdit(change);
  edit(() => next);
  return undefined;
}

/** Gives the list with this `key` the plan, rules and goal of the one before it, but no setting for a column that it lacks. */
export function carryOver(before: Work, key: number): void {
  if (currentWork().key !== key) return;
  const { headings } = currentWork().table;
  const { columns = {}, done = [], where = [] } = before.options;
  const isLost = (heading: string): boolean => before.table.headings.includes(heading) && !headings.includes(heading);
  const named = Object.entries(columns).filter(([, heading]) => !isLost(heading));
  const kept = (conditions: string | readonly string[]): string[] =>
    [conditions].flat().filter((condition) => !isLost(condition.split(/!=|<>|=/)[0].trim()));
  edit((work) =>
    withOptions(
      { ...work, options: before.options, goal: before.goal },
      {
        columns: named.length > 0 ? Object.fromEntries(named) : undefined,
        done: kept(done),
        where: kept(where),
        encoding: work.options.encoding,
      },
    ),
  );
  const hasLostMarks = markColumn(before) >= 0 && markColumn(currentWork()) < 0;
  notifyOfEdit(
    `Jobs that have left the list count as done.${hasLostMarks ? ' Your earlier marks stayed with the old list.' : ''}`,
  );
}
