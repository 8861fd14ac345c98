import { type Front, machineLoads, solutionOf } from '@duefront/core';
import { timetableOf } from '@duefront/core/internal';
import type { ResultTable } from './result-tables';

/** @internal A row for each machine, with what the point at `index` asks of it. */
export function loadTable({ instance, points }: Front, index: number): ResultTable {
  const loads = machineLoads(instance, timetableOf(instance, solutionOf(points[index])));
  const changeover = instance.rules.changeovers ? (['changeover'] as const) : [];
  const fields = ['machine', 'jobs', 'work', ...changeover, 'available', 'load', 'end'] as const;
  return {
    columns: fields.map((heading) => ({
      heading,
      type: heading === 'machine' ? 'text' : heading === 'end' ? 'time' : 'number',
    })),
    rows: loads.map((load) => fields.map((field) => load[field] ?? null)),
  };
}
