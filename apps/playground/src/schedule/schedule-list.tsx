import { scheduledJob } from '@duefront/core';
import { type ReactNode, useMemo, useRef } from 'react';
import type { Shown } from '../state/solution';
import { ROW_HEIGHT, useVisibleRows } from '../ui/use-visible-rows';

const HEADINGS = ['Order', 'Job', 'Starts', 'Ends', 'Lateness', 'Note'];

/** The schedule in running order, as text. Only the rows in view exist. */
export function ScheduleList({ plan: { answer, timetable, moved } }: { plan: Shown }): ReactNode {
  const { instance, clock } = answer.jobs;
  const scroller = useRef<HTMLDivElement>(null);
  const movedJobs = useMemo(() => new Set(moved?.jobs), [moved]);
  const positions = useVisibleRows(scroller, instance.size);
  return (
    <div
      ref={scroller}
      className="grid list"
      role="table"
      tabIndex={0}
      aria-label="Schedule"
      aria-rowcount={instance.size + 1}
    >
      <div role="rowgroup" style={{ height: (instance.size + 1) * ROW_HEIGHT }}>
        <div role="row" aria-rowindex={1} className="grid-head">
          {HEADINGS.map((heading) => (
            <div key={heading} role="columnheader">
              {heading}
            </div>
          ))}
        </div>
        {positions.map((position) => {
          const { index, id, start, end, lateness, pieces } = scheduledJob(instance, timetable, position);
          const pinned = (instance.rules.pin?.[index] ?? Infinity) < Infinity;
          const notes = [pinned && 'pinned', movedJobs.has(index) && 'moved', pieces && `${pieces.length} pieces`];
          return (
            <div key={position} role="row" aria-rowindex={position + 2} style={{ top: (position + 1) * ROW_HEIGHT }}>
              <div role="rowheader">{position + 1}</div>
              <div role="cell">{id}</div>
              <div role="cell">{clock.time(start)}</div>
              <div role="cell">{clock.time(end)}</div>
              <div role="cell" className={lateness !== null && lateness > 0 ? 'late' : undefined}>
                {lateness !== null && clock.duration(lateness)}
              </div>
              <div role="cell">{notes.filter(Boolean).join(', ')}</div>
            </div>
          );
        })}
      </div>
    </div>
  );
}
