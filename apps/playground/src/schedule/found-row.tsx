import type { GanttChart } from '@duefront/charts';
import { type ReactNode, useEffect, useRef } from 'react';
import { useFinding } from '../state/finding';
import { spanToFind } from './spans';
import type { Subject } from './subject';
import { useFoundJob } from './use-found-job';
import type { View } from './use-view';

/** Lights the row of the job that was searched for, and moves the chart to it. */
export function FoundRow({ subject, chart, view }: { subject: Subject; chart: GanttChart; view: View }): ReactNode {
  const job = useFoundJob(subject.jobs);
  const asked = useFinding((finding) => finding.asked);
  const light = useRef<HTMLElement>(null);
  const row = job === undefined ? -1 : chart.rows.indexOf(job);
  useEffect(() => {
    const span = job === undefined ? undefined : spanToFind(subject, job, view, row >= 0);
    if (span) view.show(span);
  }, [asked]);
  useEffect(() => {
    // Where the table is below the chart, scrolling to the chart would take away the field that is typed in.
    const field = document.activeElement?.closest('.find');
    const isBelow = field?.closest('.panel')?.getBoundingClientRect().left === 0;
    if (field && !isBelow) light.current?.scrollIntoView({ block: 'nearest' });
  }, [asked, row >= 0]);
  const style = { top: chart.rowTop + row * chart.rowHeight, height: chart.rowHeight };
  return row >= 0 && <i ref={light} className="row-light found" style={style} />;
}
