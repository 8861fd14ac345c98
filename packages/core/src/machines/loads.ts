import type { Instance } from '../problem/instance';
import { changeoverIn, type Timetable } from '../solution/table';
import { workingTime } from '../time/calendar';
import { toTime } from '../time/ticks';

/** What a schedule asks of one machine, in the caller's units. */
export interface MachineLoad {
  readonly machine: string;
  /** How many jobs it runs, and their durations at its speed, added up. */
  readonly jobs: number;
  readonly work: number;
  /** With changeovers: its time spent on them. */
  readonly changeover?: number;
  /** Its working time, from its start to the end of the whole schedule. */
  readonly available: number;
  /** The share of that time which its jobs and changeovers take, from 0 to 1. */
  readonly load: number;
  /** When its last job ends; null if it has none. */
  readonly end: number | null;
}

/** The load of each machine; none if the instance names no machines. Cost: linear. */
export function machineLoads(instance: Instance, table: Timetable): MachineLoad[] {
  const { rules, model } = instance;
  if (!rules.machines) return [];
  const sums = rules.machines.list.map(() => ({ jobs: 0, work: 0, changeover: 0, end: -Infinity }));
  table.order.forEach((job, position) => {
    const machine = table.machine![position];
    const sum = sums[machine];
    sum.jobs++;
    sum.work += model.shop!.machines[machine].duration[job];
    sum.changeover += changeoverIn(rules, table, position);
    sum.end = table.end[position];
  });
  return sums.map(({ jobs, work, changeover, end }, machine) => {
    const { calendar, free } = model.shop!.machines[machine];
    const available = Math.max(0, workingTime(calendar, table.makespan) - workingTime(calendar, free));
    return {
      machine: rules.machines!.list[machine].name,
      jobs,
      work: toTime(instance, work),
      ...(rules.changeovers && { changeover: toTime(instance, changeover) }),
      available: toTime(instance, available),
      load: available > 0 ? (work + changeover) / available : 0,
      end: jobs > 0 ? toTime(instance, end) : null,
    };
  });
}
