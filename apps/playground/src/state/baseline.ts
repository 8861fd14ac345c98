import type { Table } from '@duefront/io';
import { withOptions } from '../project/project';
import type { Jobs, Solution, Solved } from './solution';
import { edit, type Work } from './work';

/** For each version of the work that came of editing the machines: the last one before that came of any other edit. */
const roots = new WeakMap<Work, Work>();
const rootOf = (work: Work): Work => roots.get(work) ?? work;

/** An edit of the machines, or of which jobs may run on them. The answers on either side of it can be compared. */
export function editMachines(change: (work: Work) => Work): void {
  edit((work) => {
    const next = change(work);
    roots.set(next, rootOf(work));
    return next;
  });
}

export function setMachines(machines: Table | undefined): void {
  editMachines((work) => withOptions(work, { machines }));
}

export function machineCount({ instance }: Jobs): number {
  return instance.rules.machines?.list.length ?? 1;
}

/**
 * The answer to set beside that of `jobs`: the last one with another number of machines. It lasts while only the machines
 * are edited, so that a new one can be given its speed and its jobs. After any other edit, it would answer another question.
 */
export function baselineFor(jobs: Jobs, { answer, baseline }: Solution): Solved | undefined {
  return [answer, baseline].find(
    (other) =>
      other && rootOf(other.jobs.work) === rootOf(jobs.work) && machineCount(other.jobs) !== machineCount(jobs),
  );
}
