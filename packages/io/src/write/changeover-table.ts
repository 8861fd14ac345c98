import { type Front, jobId, solutionOf, toTime } from '@duefront/core';
import { changeoverAt, changeoverSpan, familyBefore, timetableOf } from '@duefront/core/internal';
import type { ResultTable } from './result-tables';

/** @internal A row for each changeover of the point at `index`, in running order. */
export function changeoverTable({ instance, points }: Front, index: number): ResultTable {
  const changeovers = instance.rules.changeovers!;
  const table = timetableOf(instance, solutionOf(points[index]));
  const { names, family } = changeovers;
  const rows = Array.from(table.order).flatMap((job, position) => {
    const span = changeoverSpan(instance, table, position);
    if (!span) return [];
    const times = [span.from, span.to, changeoverAt(changeovers, table.order, position)];
    const from = names[familyBefore(changeovers, table.order, position)] ?? null;
    return [[from, names[family[job]], ...times.map((ticks) => toTime(instance, ticks)), jobId(instance, job)]];
  });
  const types = {
    from: 'text',
    to: 'text',
    start: 'time',
    end: 'time',
    changeover: 'number',
    'for job': 'text',
  } as const;
  return { columns: Object.entries(types).map(([heading, type]) => ({ heading, type })), rows };
}
