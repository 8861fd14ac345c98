import { type Front, type Instance, jobId, solutionOf, type Timetable, toTime } from '@duefront/core';
import { changeoverIn, changeoverSpan, timetableOf } from '@duefront/core/internal';
import type { ResultTable } from './result-tables';

/** By position: the name of the family that its machine is set up for before it, if any. Requires changeovers. */
export function familiesBefore({ rules }: Instance, { order, machine }: Timetable): (string | undefined)[] {
  const { names, family, start } = rules.changeovers!;
  const setUpFor = rules.machines?.list.map((own) => own.family) ?? [start];
  return Array.from(order, (job, position) => {
    const before = setUpFor[machine?.[position] ?? 0];
    setUpFor[machine?.[position] ?? 0] = family[job];
    return names[before];
  });
}

/** @internal A row for each changeover of the point at `index`, in the order of their jobs. */
export function changeoverTable({ instance, points }: Front, index: number): ResultTable {
  const { rules } = instance;
  const table = timetableOf(instance, solutionOf(points[index]));
  const { names, family } = rules.changeovers!;
  const before = familiesBefore(instance, table);
  const rows = Array.from(table.order).flatMap((job, position) => {
    const span = changeoverSpan(instance, table, position);
    if (!span) return [];
    const times = [span.from, span.to, changeoverIn(rules, table, position)].map((ticks) => toTime(instance, ticks));
    const machine = rules.machines ? [rules.machines.list[table.machine![position]].name] : [];
    return [[...machine, before[position] ?? null, names[family[job]], ...times, jobId(instance, job)]];
  });
  const types = {
    ...(rules.machines && ({ machine: 'text' } as const)),
    from: 'text',
    to: 'text',
    start: 'time',
    end: 'time',
    changeover: 'number',
    'for job': 'text',
  } as const;
  return { columns: Object.entries(types).map(([heading, type]) => ({ heading, type })), rows };
}

/** What a calendar and a run list call a changeover. */
export function changeoverName(from: string | undefined, to: string): string {
  return from === undefined ? `Set up for ${to}` : `Change over from ${from} to ${to}`;
}
