import { type Instance, type MachineLoad, toTicks } from '@duefront/core';
import type { Clock } from '@duefront/io';
import { paragraph, type Screen } from '../terminal/screen';
import { type Column, NONE, tableLines } from '../terminal/table';
import { foldIdle, machineColumn } from './machine-names';
import { briefTimes } from './times';

/** A row for each machine, or one line for many idle ones; nothing if there are none. `start` is that of the whole schedule. */
export function loadLines(
  screen: Screen,
  instance: Instance,
  all: readonly MachineLoad[],
  clock: Clock,
  start: number,
): Iterable<string> {
  if (all.length === 0) return [];
  const { kept, folded } = foldIdle(all);
  const loads = kept.map((at) => all[at]);
  const time = briefTimes(instance, clock, [start, Math.max(...loads.map(({ end }) => end ?? start))]);
  const length = (heading: string, field: 'work' | 'changeover' | 'available'): Column => ({
    heading,
    align: 'right',
    kind: field === 'work' ? undefined : 'optional',
    cell: (row) => clock.duration(loads[row][field]!),
  });
  const columns: Column[] = [
    machineColumn(instance, (row) => loads[row].machine),
    { heading: 'Jobs', align: 'right', cell: (row) => String(loads[row].jobs) },
    length('Work', 'work'),
    ...(all[0].changeover === undefined ? [] : [length('Changeover', 'changeover')]),
    length('Available', 'available'),
    { heading: 'Load', align: 'right', cell: (row) => `${Math.round(100 * loads[row].load)}%` },
    {
      heading: 'Done',
      align: clock.kind === 'dates' ? undefined : 'right',
      cell: (row) => (loads[row].end === null ? NONE : time(toTicks(instance, loads[row].end))),
    },
  ];
  return [...tableLines(screen, columns, loads.length, 'machine'), ...(folded ? paragraph(screen, folded, 'dim') : [])];
}
