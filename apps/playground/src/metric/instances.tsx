import { ganttChart, ganttExtent } from '@duefront/charts';
import { type Instance, type Timetable, toTime } from '@duefront/core';
import { type ReactNode, useMemo } from 'react';
import { Chart } from '../chart/chart';
import { openNearest } from '../state/opening';
import type { Jobs } from '../state/solution';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import type { Approximation } from '../worker/messages';

/** A beside its nearest instance B, both run in one order on one axis. */
export function Instances({
  jobs: { instance, clock },
  approximation,
}: {
  jobs: Jobs;
  approximation: Approximation;
}): ReactNode {
  const { nearest, onJobs, onNearest, median, aboutNearest } = approximation;
  const view = useMemo(
    () => ganttExtent(instance, toTime(instance, Math.max(onJobs.makespan, onNearest.makespan))),
    [instance, onJobs, onNearest],
  );
  const side = (id: string, description: string, jobs: Instance, schedule: Timetable): ReactNode => {
    const options = { id, description, view, labels: clock, embedded: true, maxRows: 30 };
    return (
      <div>
        <h3>{description}</h3>
        <Chart draw={(width) => ganttChart(jobs, schedule, { ...options, fold: true, width })} />
      </div>
    );
  };
  return (
    <Card
      title="A and its nearest instance B"
      hint="The same order of jobs, run on both."
      tools={!instance.equalLength && <Button label="Open B" onClick={openNearest} />}
    >
      <div className="pair">
        {side('a', 'A: your jobs', instance, onJobs)}
        {side('b', `B: every job takes ${clock.duration(median)}`, nearest, onNearest)}
      </div>
      <div className="captions">
        <p className="caption">{aboutNearest}</p>
      </div>
    </Card>
  );
}
