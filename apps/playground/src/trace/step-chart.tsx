import { ganttChart, ganttExtent } from '@duefront/charts';
import { type Instance, type Interval, toTime } from '@duefront/core';
import { sortedIndexes } from '@duefront/core/internal';
import type { ReactNode } from 'react';
import { Chart } from '../chart/chart';
import type { Jobs } from '../state/solution';
import type { Frame } from './replay';

const MOST_ROWS = 30;
const RECENT = 16;

/** Few jobs keep their rows and the axis through all steps. Of many, the chart follows the last few that were placed. */
function stage(instance: Instance, { schedule }: Frame, last: Frame): { rows: ArrayLike<number>; view?: Interval } {
  const { release, duration } = instance.jobs;
  if (instance.size <= MOST_ROWS) {
    const ends = [...last.phi.map(({ makespan }) => makespan), toTime(instance, schedule.end.at(-1) ?? -Infinity)];
    return { rows: sortedIndexes(release), view: ganttExtent(instance, Math.max(...ends)) };
  }
  const start = schedule.start.slice(-RECENT);
  if (start.length === 0) return { rows: [] };
  const [from, to] = [start[0] - 2 * duration[0], start[start.length - 1] + 3 * duration[0]];
  return { rows: schedule.order.slice(-RECENT), view: { from: toTime(instance, from), to: toTime(instance, to) } };
}

export function StepChart({ jobs, frame, last }: { jobs: Jobs; frame: Frame; last: Frame }): ReactNode {
  const { instance, clock } = jobs;
  const options = {
    ...stage(instance, frame, last),
    ...{ labels: clock, marks: frame.marks, embedded: true, id: 'step', description: 'The schedule at this step' },
    height: instance.size > MOST_ROWS ? 460 : undefined,
  };
  return <Chart draw={(width) => ganttChart(instance, frame.schedule, { ...options, width })} />;
}
