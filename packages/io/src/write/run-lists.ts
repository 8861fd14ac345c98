import { type Front, jobAt, scheduledJob, solutionOf, toTime } from '@duefront/core';
import { changeoverSpan, showsFamilies, timetableOf } from '@duefront/core/internal';
import type { JobList } from '../list/job-list';
import type { Cell } from '../options';
import { changeoverName, familiesBefore } from './changeover-table';
import { freeHeading } from './job-table';
import type { ResultTable } from './result-tables';

/** @internal What one machine does, in running order. A row without a number is a changeover. */
export interface RunList extends ResultTable {
  readonly machine: string;
  readonly rows: (Cell | null)[][];
}

/** @internal The run list of each machine for the point at `index`. Durations are at the machine's speed. */
export function runLists({ instance, points }: Front, index: number, others: JobList['others'] = []): RunList[] {
  const { rules } = instance;
  const { list } = rules.machines!;
  const table = timetableOf(instance, solutionOf(points[index]));
  const types = {
    no: 'number',
    job: 'text',
    ...(showsFamilies(instance) && ({ family: 'text' } as const)),
    start: 'time',
    end: 'time',
    duration: 'number',
    due: 'time',
    'late by': 'number',
    ...(rules.precedence && ({ after: 'text' } as const)),
    ...(rules.wait && ({ wait: 'number' } as const)),
  } as const;
  const fields = Object.keys(types) as (keyof typeof types)[];
  const taken = new Set<string>(fields);
  const columns = [
    ...Object.entries(types).map(([heading, type]) => ({ heading, type })),
    ...others.map(({ heading }) => ({ heading: freeHeading(heading, taken), type: 'other' as const })),
  ];
  const lists = list.map(({ name }): RunList => ({ machine: name, columns, rows: [] }));
  const counts = new Int32Array(list.length);
  const before = rules.changeovers ? familiesBefore(instance, table) : [];
  table.machine!.forEach((machine, position) => {
    const add = (cells: Partial<Record<keyof typeof types, Cell | null>>, rest: (Cell | null)[]): number =>
      lists[machine].rows.push([...fields.map((field) => cells[field] ?? null), ...rest]);
    const { index: job, id, family, start, end, changeover } = scheduledJob(instance, table, position);
    const span = changeoverSpan(instance, table, position);
    if (span) {
      const times = { start: toTime(instance, span.from), end: toTime(instance, span.to), duration: changeover };
      add(
        { job: changeoverName(before[position], family!), ...times },
        others.map(() => null),
      );
    }
    const { due, after, wait } = jobAt(instance, job);
    const late = table.end[position] - instance.jobs.due[job];
    const duration = toTime(instance, list[machine].duration[job]);
    const rest = { 'late by': late > 0 ? toTime(instance, late) : null, after: after.join('; '), wait: wait || null };
    add(
      { no: ++counts[machine], job: id, family, start, end, duration, due, ...rest },
      others.map(({ cells }) => cells[job]),
    );
  });
  return lists;
}
