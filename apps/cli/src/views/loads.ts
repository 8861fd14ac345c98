import { type Instance, type MachineLoad, toTicks } from '@duefront/core';
import type { Clock } from '@duefront/io';
import type { Screen } from '../terminal/screen';
import { type Column, NONE, tableLines } from '../terminal/table';
import { briefTimes } from './times';

/** A row for each machine; nothing if there are none. `start` is that of the whole schedule. */
export function loadLines(
  screen: Screen,
  instance: Instance,
  loads: readonly MachineLoad[],
  clock: Clock,
  start: number,
): Iterable<string> {
  if (loads.length === 0) return [];
  const time = briefTimes(instance, clock, [start, Math.max(...loads.map(({ end }) => end ?? start))]);
  const length = (heading: string, field: 'work' | 'changeover' | 'available'): Column => ({
    heading,
    align: 'right',
    kind: field === 'work' ? undefined : 'optional',
    cell: (row) => clock.duration(loads[row][field]!),
  });
  const columns: Column[] = [
    { heading: 'Machine', kind: 'name', cell: (row) => loads[row].machine },
    { heading: 'Jobs', align: 'right', cell: (row) => String(loads[row].jobs) },
    length('Work', 'work'),
    ...(loads[0].changeover === undefined ? [] : [length('Changeover', 'changeover')]),
    length('Available', 'available'),
    { heading: 'Load', align: 'right', cell: (row) => `${Math.round(100 * loads[row].load)}%` },
    {
      heading: 'Done',
      align: clock.kind === 'dates' ? undefined : 'right',
      cell: (row) => (loads[row].end === null ? NONE : time(toTicks(instance, loads[row].end))),
    },
  ];
  return tableLines(screen, columns, loads.length, 'machine');
}
