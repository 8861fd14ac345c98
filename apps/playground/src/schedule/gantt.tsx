import { ganttChart } from '@duefront/charts';
import { jobId } from '@duefront/core';
import { Pin, PinOff } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useMemo, useRef, useState } from 'react';
import { Picture } from '../chart/picture';
import type { Pixel } from '../chart/pointer';
import { type Details, Tooltip } from '../chart/tooltip';
import { currentWork } from '../state/work';
import { Button } from '../ui/button';
import { useWidth } from '../ui/use-width';
import type { Draggable } from '../worker/messages';
import { jobDetails } from './job-details';
import { pinActionFor } from './pins';
import { MOST_ROWS, type Subject } from './subject';
import { beginTimeDrag } from './time-drag';
import { type HandleDrag, useGestures } from './use-gestures';
import type { View } from './use-view';

const TALL = 560;
const DRAGGED: Record<Draggable, string> = { release: 'Released', due: 'Due', pin: 'Pinned at' };

function rowsOf({ jobs, schedule, plan, blame }: Subject): ArrayLike<number> | undefined {
  if (!plan) return blame?.jobs.slice(0, MOST_ROWS);
  return jobs.instance.size <= MOST_ROWS ? schedule.order : undefined;
}

export function Gantt({ subject, view }: { subject: Subject; view: View }): ReactNode {
  const { jobs, schedule, plan, blame, blameLabel } = subject;
  const { instance, clock } = jobs;
  const { from, to } = view;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const help = useId();
  const [pointed, setPointed] = useState<{ job: number; at: Pixel; byKeyboard?: boolean }>();
  // While a time is dragged the rows keep their order, or the job would jump from under the pointer.
  const [dragged, setDragged] = useState<{ rows: readonly number[]; tip?: Details & { at: Pixel } }>();

  const chart = useMemo(
    () =>
      ganttChart(instance, schedule, {
        ...{ width, labels: clock, view: { from, to }, embedded: true, interactive: true, id: 'gantt' },
        height: plan && instance.size > MOST_ROWS ? TALL : undefined,
        rows: dragged?.rows ?? rowsOf(subject),
        moved: plan?.moved?.jobs,
        highlight: blame && { label: blameLabel, jobs: blame.jobs, window: blame.window },
      }),
    [jobs, schedule, blame, width, from, to, dragged?.rows],
  );

  const onHandle = (job: number, field: Draggable): HandleDrag | undefined => {
    if (jobs.work !== currentWork()) return undefined;
    const { rows } = chart;
    const moveBy = beginTimeDrag(jobs, chart, job, field);
    view.hold(true);
    setDragged({ rows });
    setPointed(undefined);
    return {
      move(pixels, at) {
        const fact = [DRAGGED[field], clock.time(moveBy(pixels))] as const;
        setDragged({ rows, tip: { at, title: jobId(instance, job), facts: [fact] } });
      },
      end() {
        view.hold(false);
        setDragged(undefined);
      },
    };
  };
  const onHover = (at?: Pixel): void => {
    const job = at ? chart.jobAt(at.x, at.y) : -1;
    setPointed(at && job >= 0 ? { job, at } : undefined);
  };
  const gestures = useGestures(frame, { chart, view, onHandle, onHover });

  const pointAtRow = (step: number): void => {
    const row = Math.max(0, Math.min(chart.rows.indexOf(pointed?.job ?? -1) + step, chart.rows.length - 1));
    const at = { x: chart.plot.left, y: chart.rowTop + (row + 0.5) * chart.rowHeight };
    if (row in chart.rows) setPointed({ job: chart.rows[row], at, byKeyboard: true });
  };
  const keys: Record<string, (() => void) | undefined> = {
    '+': () => view.zoom(0.5),
    '=': () => view.zoom(0.5),
    '-': () => view.zoom(2),
    '0': view.reset,
    ArrowLeft: () => view.pan(-0.2),
    ArrowRight: () => view.pan(0.2),
    ArrowUp: () => pointAtRow(-1),
    ArrowDown: () => pointAtRow(1),
    Escape: () => undefined,
  };
  const pinAction = pointed && pointed.job < instance.size ? pinActionFor(subject, pointed.job) : undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() === 'p') return pinAction?.toggle();
    const act = keys[event.key];
    if (!act) return;
    event.preventDefault();
    setPointed(undefined);
    act();
  };

  const row = pointed ? chart.rows.indexOf(pointed.job) : -1;
  const tip =
    pointed && pointed.job < instance.size ? { ...jobDetails(subject, pointed.job), ...pointed } : dragged?.tip;
  return (
    <div
      ref={frame}
      className="chart gantt"
      role="application"
      tabIndex={0}
      aria-label="Gantt chart"
      aria-describedby={help}
      data-zoomed={view.zoomed}
      data-dragging={!!dragged}
      onKeyDown={onKeyDown}
      onBlur={() => setPointed(undefined)}
      {...gestures}
    >
      {row >= 0 && (
        <i className="row-light" style={{ top: chart.rowTop + row * chart.rowHeight, height: chart.rowHeight }} />
      )}
      <Picture svg={chart.svg} />
      {row >= 0 && pointed && pinAction && (
        <div
          className="row-action"
          style={{
            top: chart.rowTop + (row + 0.5) * chart.rowHeight,
            left: `min(${chart.plot.right}px, 100% - 1.75rem)`,
          }}
        >
          <Button
            label={`${pinAction.pinned ? 'Unpin' : 'Pin'} ${jobId(instance, pointed.job)}`}
            icon={pinAction.pinned ? PinOff : Pin}
            iconOnly="always"
            tabIndex={-1}
            // The chart must neither take the pointer for a pan, nor lose the focus, which would take this button away.
            onPointerDown={(event) => event.stopPropagation()}
            onMouseDown={(event) => event.preventDefault()}
            onClick={pinAction.toggle}
          />
        </div>
      )}
      <div aria-live={pointed?.byKeyboard ? 'polite' : 'off'}>{tip && <Tooltip {...tip} chart={chart} />}</div>
      <p id={help} className="keys">
        <kbd>+</kbd> <kbd>−</kbd> or <kbd>Ctrl</kbd> and the wheel zoom, <kbd>←</kbd> <kbd>→</kbd> or a drag pans,{' '}
        <kbd>↑</kbd> <kbd>↓</kbd> read the jobs, <kbd>P</kbd> pins one, <kbd>0</kbd> shows all
      </p>
    </div>
  );
}
