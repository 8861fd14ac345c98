import { type FrontPoint, jobId, scheduledJob, solutionOf, type Timetable, toTicks, toTime } from '@duefront/core';
import { changeoverAt, familyAt, showsFamilies, timetableOf, weightAt } from '@duefront/core/internal';
import { type RuleColumn, ruleColumns } from '@duefront/io';
import { describeSchedule } from '@duefront/report';
import type { Answer } from '../answer';
import { paragraph, type Screen } from '../terminal/screen';
import { type Column, NONE, tableLines } from '../terminal/table';
import { ganttChart } from './gantt';
import { briefTimes, timeRange } from './times';

/** One schedule for people: its table, its chart, and a sentence about it. */
export function scheduleSections(screen: Screen, answer: Answer, point: FrontPoint): Iterable<string>[] {
  const { clock, front } = answer;
  const { instance } = front;
  const table = timetableOf(instance, solutionOf(point));
  return [
    tableLines(screen, scheduleColumns(answer, table), instance.size, 'job'),
    screen.plots ? ganttChart(screen, instance, table, clock) : [],
    paragraph(screen, describeSchedule(instance, table, clock)),
  ];
}

function scheduleColumns({ clock, list, front: { instance } }: Answer, table: Timetable): Column[] {
  const { order, start, end } = table;
  const { jobs, model } = instance;
  const rules = ruleColumns(instance);
  const align = clock.kind === 'dates' ? undefined : 'right';
  const range = timeRange(instance, [start, end, jobs.due, ...rules.map(({ ticks }) => ticks)]);
  const time = briefTimes(instance, clock, range);
  const limit = briefTimes(instance, clock, range, clock.limit);
  /** An end needs no date on the day of its start. */
  const until = (from: number, to: number): string => clock.time(toTime(instance, to), toTime(instance, from));
  const lateness = (row: number): number => end[row] - model.due[order[row]];
  const pieces = (row: number): string =>
    (scheduledJob(instance, table, row).pieces ?? [])
      .map((piece) => `${time(toTicks(instance, piece.start))} – ${clock.time(piece.end, piece.start)}`)
      .join(', ');

  const ruleColumn = ({ heading, kind, ticks }: RuleColumn): Column => ({
    heading,
    align,
    kind: 'optional',
    cell: (row) => (kind === 'end' ? limit : time)(ticks[order[row]]),
  });
  const familyColumn: Column = { heading: 'Family', kind: 'name', cell: (row) => familyAt(instance, order[row])! };
  const changeoverColumn: Column = {
    heading: 'Changeover',
    align: 'right',
    cell(row) {
      const length = changeoverAt(model.changeovers, order, row);
      return length > 0 ? clock.duration(toTime(instance, length)) : '';
    },
  };
  const columns: Column[] = [
    { heading: 'Job', kind: 'name', cell: (row) => jobId(instance, order[row]) },
    ...(showsFamilies(instance) ? [familyColumn] : []),
    ...(model.changeovers ? [changeoverColumn] : []),
    { heading: 'Start', align, cell: (row) => time(start[row]) },
    { heading: 'End', align, cell: (row) => until(start[row], end[row]) },
    { heading: 'Due', align, kind: 'optional', cell: (row) => limit(jobs.due[order[row]]) },
    ...rules.filter(({ ticks }) => ticks === model.due).map(ruleColumn),
    {
      heading: 'Lateness',
      align: 'right',
      cell: (row) => (lateness(row) === -Infinity ? NONE : clock.duration(toTime(instance, lateness(row)))),
      style: (row) => (lateness(row) > 0 ? 'red' : undefined),
    },
    ...rules.filter(({ ticks }) => ticks !== model.due).map(ruleColumn),
  ];
  if (instance.rules.weighted)
    columns.push({ heading: 'Weight', align: 'right', cell: (row) => String(weightAt(instance, order[row])) });
  for (const { heading, cells } of list.others) {
    columns.push({ heading, kind: 'optional', cell: (row) => String(cells[order[row]]) });
  }
  if (order.some((job, row) => end[row] - start[row] > jobs.duration[job])) {
    columns.push({ heading: 'Runs in pieces', kind: 'remark', cell: pieces });
  }
  return columns;
}
