import { scheduledJob } from '@duefront/core';
import { asGiven, isFrozen, isPinned, runningJob } from '@duefront/core/internal';
import { Fragment, type ReactNode, useMemo, useRef } from 'react';
import { useFinding } from '../state/finding';
import type { Shown } from '../state/solution';
import { VirtualRows } from '../ui/virtual-rows';
import { useFoundJob } from './use-found-job';

const HEADINGS = ['Order', 'Job', 'Machine', 'Starts', 'Ends', 'Lateness', 'Note'];

/** The schedule in running order, as text. Only the rows in view exist. */
export function ScheduleList({ plan: { answer, timetable, moved, added } }: { plan: Shown }): ReactNode {
  const { instance, clock } = answer.jobs;
  const scroller = useRef<HTMLDivElement>(null);
  const movedJobs = useMemo(() => new Set(moved?.jobs), [moved]);
  const newJobs = useMemo(() => new Set(added), [added]);
  const found = useFoundJob(answer.jobs);
  const asked = useFinding((finding) => finding.asked);
  const reveal = { row: found === undefined ? undefined : timetable.order.indexOf(found), asked };
  const hasMachines = instance.rules.machines !== undefined;
  const head = HEADINGS.filter((heading) => hasMachines || heading !== 'Machine').map((heading) => (
    <div key={heading} role="columnheader">
      {heading}
    </div>
  ));
  return (
    <div
      ref={scroller}
      className="grid list"
      data-machines={hasMachines}
      role="table"
      tabIndex={0}
      aria-label="Schedule"
      aria-rowcount={instance.size + 1}
    >
      <VirtualRows scroller={scroller} head={head} count={instance.size} reveal={reveal}>
        {(position) => {
          const { index, id, machine, start, end, lateness, pieces, family, changeover } = scheduledJob(
            instance,
            timetable,
            position,
          );
          const pinned = isPinned(asGiven(instance), index);
          const change = changeover && `after ${clock.duration(changeover)} changeover`;
          const notes = [
            family !== id && family,
            change,
            pinned && 'pinned',
            runningJob(instance, index) && 'running',
            isFrozen(instance, index) && 'frozen',
            newJobs.has(index) && 'new',
            movedJobs.has(index) && 'moved',
            pieces && `${pieces.length} pieces`,
          ];
          return (
            <Fragment key={position}>
              <div role="rowheader" aria-current={index === found || undefined}>
                {position + 1}
              </div>
              <div role="cell">{id}</div>
              {hasMachines && <div role="cell">{machine}</div>}
              <div role="cell">{clock.time(start)}</div>
              <div role="cell">{clock.time(end)}</div>
              <div role="cell" className={lateness !== null && lateness > 0 ? 'late' : undefined}>
                {lateness !== null && clock.duration(lateness)}
              </div>
              <div role="cell">{notes.filter(Boolean).join(', ')}</div>
            </Fragment>
          );
        }}
      </VirtualRows>
    </div>
  );
}
