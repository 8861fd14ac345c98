import type { Jobs, Solution, Solved } from './solution';
import type { Work } from './work';

export function machineCount({ instance }: Jobs): number {
  return instance.rules.machines?.list.length ?? 1;
}

function differInMachinesOnly(a: Work, b: Work): boolean {
  const names = Object.keys({ ...a.options, ...b.options }) as (keyof Work['options'])[];
  const isSame = (name: (typeof names)[number]): boolean => name === 'machines' || a.options[name] === b.options[name];
  return a.table === b.table && a.goal === b.goal && names.every(isSame);
}

/**
 * The answer to set beside that of `jobs`: the last one with another number of machines. It lasts while only the machines
 * are edited, so that a new one can be given its speed. After any other edit, it would answer another question.
 */
export function baselineFor(jobs: Jobs, { answer, baseline }: Solution): Solved | undefined {
  return [answer, baseline].find(
    (other) =>
      other && differInMachinesOnly(other.jobs.work, jobs.work) && machineCount(other.jobs) !== machineCount(jobs),
  );
}
