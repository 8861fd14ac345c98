import { ganttChart } from '@duefront/charts';
import { jobId } from '@duefront/core';
import { solutionIn } from '@duefront/core/internal';
import { type KeyboardEvent, type ReactNode, useId, useMemo, useRef, useState } from 'react';
import { Picture } from '../chart/picture';
import type { Pixel } from '../chart/pointer';
import { Tooltip } from '../chart/tooltip';
import { markDone } from '../replanning/lazy';
import { useWidth } from '../ui/use-width';
import { FoundRow } from './found-row';
import { jobDetails } from './job-details';
import { type Line, stepLine } from './lines';
import { pinActionFor } from './pins';
import { RowActions } from './row-actions';
import { MOST_ROWS, type Subject } from './subject';
import { tie, tieActionFor } from './ties';
import { useDrags } from './use-drags';
import { type Handle, type HandleDrag, useGestures } from './use-gestures';
import type { View } from './use-view';

const TALL = 560;
/** Up to here, the rows that fit in that height show two jobs of each machine. */
const FEW_MACHINES = 14;
const LANE_STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1 };
const LINE_KEYS: Record<string, Line | undefined> = { n: 'now', f: 'freeze' };

function rowsOf({ jobs, schedule, plan, blame }: Subject): ArrayLike<number> | undefined {
  if (!plan) return blame?.jobs.slice(0, MOST_ROWS);
  if (jobs.instance.size > MOST_ROWS) return undefined;
  return solutionIn(jobs.instance, schedule).sequences.flatMap((sequence) => [...sequence]);
}

export function Gantt({ subject, view }: { subject: Subject; view: View }): ReactNode {
  const { jobs, schedule, plan, blame, blameLabel } = subject;
  const { instance, clock } = jobs;
  const { from, to, folding } = view;
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const help = useId();
  const [pointed, setPointed] = useState<{ job: number; at: Pixel; byKeyboard?: boolean }>();
  const [dragged, beginDrag] = useDrags(subject, view);
  const machines = instance.rules.machines?.list.length ?? 0;

  const chart = useMemo(
    () =>
      ganttChart(instance, schedule, {
        ...{ width, labels: clock, view: { from, to }, folding, embedded: true, interactive: true, id: 'gantt' },
        height: plan && instance.size > MOST_ROWS ? TALL : undefined,
        maxRows: machines > FEW_MACHINES ? 2 * machines : undefined,
        rows: dragged?.rows ?? rowsOf(subject),
        moved: plan?.moved?.jobs,
        added: plan?.added,
        highlight: blame && { label: blameLabel, jobs: blame.jobs, window: blame.window },
      }),
    [jobs, schedule, blame, width, from, to, folding, dragged?.rows],
  );

  const onHandle = (job: number, handle: Handle): HandleDrag | undefined => {
    setPointed(undefined);
    return beginDrag(chart, job, handle);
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
  const job = pointed && pointed.job < instance.size ? pointed.job : undefined;
  const pinAction = job === undefined ? undefined : pinActionFor(subject, job);
  const tieAction = job === undefined ? undefined : tieActionFor(subject, job);
  const isKept = instance.rules.kept !== undefined;
  const onDone = isKept && job !== undefined ? (): void => markDone(jobs, job) : undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() === 'p') return pinAction?.toggle();
    if (event.key.toLowerCase() === 't') return tieAction?.toggle();
    if (event.key.toLowerCase() === 'd') return onDone?.();
    const line = LINE_KEYS[event.key.toLowerCase()];
    if (line && isKept) return stepLine(jobs, chart, line, event.shiftKey ? -1 : 1);
    const step = event.shiftKey ? LANE_STEPS[event.key] : undefined;
    if (step && job !== undefined && tieAction?.machine !== undefined) {
      event.preventDefault();
      if (tieAction.machine + step in chart.lanes) tie(jobs, job, tieAction.machine + step);
      return;
    }
    const act = keys[event.key];
    if (!act) return;
    event.preventDefault();
    setPointed(undefined);
    act();
  };

  const row = pointed ? chart.rows.indexOf(pointed.job) : -1;
  const rowMiddle = chart.rowTop + (row + 0.5) * chart.rowHeight;
  // The keyboard stays with its job, whose row changes with the schedule.
  const at = pointed?.byKeyboard && row >= 0 ? { x: chart.plot.left, y: rowMiddle } : pointed?.at;
  const tip = job !== undefined && at ? { ...jobDetails(subject, job), at } : dragged?.tip;
  const target = dragged?.target === undefined ? undefined : chart.lanes.at(dragged.target);
  return (
    <div
      ref={frame}
      className="chart gantt"
      role="application"
      tabIndex={0}
      aria-label="Gantt chart"
      aria-describedby={help}
      data-zoomed={view.zoomed}
      data-dragging={dragged && (dragged.rows ? 'time' : 'job')}
      onKeyDown={onKeyDown}
      onBlur={() => setPointed(undefined)}
      {...gestures}
    >
      <FoundRow {...{ subject, chart, view }} />
      {row >= 0 && (
        <i className="row-light" style={{ top: chart.rowTop + row * chart.rowHeight, height: chart.rowHeight }} />
      )}
      {target && (
        <i className="row-light target" style={{ top: target.top - 3, height: target.bottom - target.top + 6 }} />
      )}
      <Picture svg={chart.svg} />
      {row >= 0 && job !== undefined && (
        <RowActions
          id={jobId(instance, job)}
          pin={pinAction}
          tie={tieAction}
          onDone={onDone}
          top={rowMiddle}
          left={chart.plot.right}
        />
      )}
      <div aria-live={pointed?.byKeyboard ? 'polite' : 'off'}>{tip && <Tooltip {...tip} chart={chart} />}</div>
      <p id={help} className="keys">
        <kbd>+</kbd> <kbd>−</kbd> or <kbd>Ctrl</kbd> and the wheel zoom, <kbd>←</kbd> <kbd>→</kbd> or a drag pans,{' '}
        <kbd>↑</kbd> <kbd>↓</kbd> read the jobs, <kbd>P</kbd> pins one, <kbd>0</kbd> shows all
        {isKept && (
          <>
            , <kbd>D</kbd> marks one as done, <kbd>N</kbd> and <kbd>F</kbd> move now and the freeze on, and with{' '}
            <kbd>Shift</kbd> back
          </>
        )}
        {machines > 0 && (
          <>
            , <kbd>T</kbd> ties or unties one, <kbd>Shift</kbd> with <kbd>↑</kbd> <kbd>↓</kbd> ties it to the next
            machine
          </>
        )}
      </p>
    </div>
  );
}
