// What the SVG document and the HTML report draw alike.
import { type FrontChartOptions, ganttExtent, type GanttOptions } from '@duefront/charts';
import { type Front, type Instance, type Interval, type Timetable, toTime } from '@duefront/core';
import { axesOf, isWholeFront, limitsOf } from '@duefront/core/internal';
import type { Clock } from '@duefront/io';
import { changeMarks } from './changes';
import { theLeast } from './criteria/words';
import { describeFront, describePoint } from './front';
import { digits } from './words';

/** Up to here every job gets a row; a longer schedule is summarised. */
export const MOST_CHART_ROWS = 240;

export function frontOptions(front: Front, clock: Clock, selected: number): FrontChartOptions {
  return { labels: clock, selected, limitsByName: limitsOf(front.request), description: describeFront(front, clock) };
}

/** All points share one view, so that they can be compared. */
export function ganttOptions(front: Front, clock: Clock, point: number, table: Timetable): GanttOptions {
  const { instance, points, explanation } = front;
  const conflict = explanation?.conflict;
  return {
    ...changeMarks(front, table),
    labels: clock,
    view: ganttExtent(
      instance,
      points.reduce((latest, { makespan }) => Math.max(latest, makespan), -Infinity),
    ),
    fold: true,
    maxRows: MOST_CHART_ROWS,
    description: `Gantt chart. ${describePoint(front, point, clock)}`,
    highlight: conflict && { label: 'Forces the lateness', jobs: conflict.indexes },
  };
}

/** Says which of several points a schedule belongs to. */
export function scheduleTitle(front: Front, point: number): string {
  const count = front.points.length;
  if (front.request.quote) return 'The plan that keeps the promise';
  if (!isWholeFront(front) || count === 1) return 'The schedule';
  const [last, first] = front.request.criteria
    ? axesOf(front.request).map((one) => `with ${theLeast(one)}`)
    : ['the least late', 'the shortest'];
  const which = point === count - 1 ? `, ${last}` : point === 0 ? `, ${first}` : '';
  return `Point ${digits(point + 1)} of ${digits(count)}${which}`;
}

/** The times in which positions [first, last) run, with a margin. */
export function viewOf(instance: Instance, { start, end }: Timetable, first: number, last: number): Interval {
  const finish = Math.max(...end.subarray(first, last));
  const pad = 0.06 * (finish - start[first]) || 1;
  return { from: toTime(instance, start[first] - pad), to: toTime(instance, finish + pad) };
}
