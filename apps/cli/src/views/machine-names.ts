import type { Instance, MachineLoad } from '@duefront/core';
import { counted } from '@duefront/report';
import type { Column } from '../terminal/table';
import { printable, truncateAmong } from '../terminal/text';

/** Up to so many machines without jobs have a line each. */
const MOST_IDLE = 4;

/** The machines that get a line of their own, by index, and a sentence for the others if there are any. */
export function foldIdle(loads: readonly MachineLoad[]): { kept: number[]; folded?: string } {
  const idle = loads.filter(({ jobs }) => jobs === 0).map(({ machine }) => machine);
  if (idle.length <= MOST_IDLE) return { kept: [...loads.keys()] };
  const names = `${idle.slice(0, MOST_IDLE - 1).join(', ')} and ${idle.length - MOST_IDLE + 1} more`;
  return {
    kept: [...loads.keys()].filter((at) => loads[at].jobs > 0),
    folded: `${counted(idle.length, 'machine')} have no jobs: ${names}.`,
  };
}

/** A column of machines, whose names stay apart when they are cut short. */
export function machineColumn({ rules }: Instance, cell: Column['cell']): Column {
  const cut = truncateAmong(rules.machines!.list.map(({ name }) => printable(name)));
  return { heading: 'Machine', kind: 'name', cell, cut };
}
