import type { MachineLoad } from '@duefront/core';
import type { CheckerModel } from '../model';
import { timeOf } from '../units';
import type { Outcome, Runs } from './runs';

/** What a legal schedule asks of each machine, in the caller's units. Requires an instance that names its machines. */
export function loadsOf({ instance, machines }: CheckerModel, runs: Runs, outcome: Outcome): MachineLoad[] {
  const sums = machines.list.map(() => ({ jobs: 0, work: 0, changeover: 0, end: -Infinity }));
  runs.machine.forEach((machine, position) => {
    const sum = sums[machine];
    sum.jobs++;
    sum.work += machines.list[machine].duration[runs.order[position]];
    sum.changeover += outcome.changeover[position];
    sum.end = Math.max(sum.end, outcome.ends[position]);
  });
  return machines.list.map(({ name, breaks, free }, machine) => {
    const { jobs, work, changeover, end } = sums[machine];
    const available = outcome.makespan > free ? breaks.working(outcome.makespan) - breaks.working(free) : 0;
    return {
      machine: name!,
      jobs,
      work: timeOf(instance, work),
      ...(instance.rules.changeovers && { changeover: timeOf(instance, changeover) }),
      available: timeOf(instance, available),
      load: available > 0 ? (work + changeover) / available : 0,
      end: jobs > 0 ? timeOf(instance, end) : null,
    };
  });
}
