// Moving the Gantt chart's lines for now and for the freeze.
import type { GanttChart } from '@duefront/charts';
import { toTime } from '@duefront/core';
import { withOptions } from '../project/project';
import type { Jobs } from '../state/solution';
import { currentWork, edit, type Work } from '../state/work';
import { dragStep, rounded, timeBeside } from './time-drag';

export type Line = keyof GanttChart['lines'];

/** A key moves a line by a round step of at least so many pixels. */
const KEY_PIXELS = 12;

/** The freeze is rounded up to the jobs' tick, so a finer step would not move its line. */
function stepOf(jobs: Jobs, line: Line, least: number): number {
  return Math.max(dragStep(jobs, least), line === 'freeze' ? toTime(jobs.instance, 1) : 0);
}

/** Where a line is, with the freeze as it was given. */
function timeOf({ clock, settings: { freeze } }: Jobs, { lines }: GanttChart, line: Line): number {
  return line === 'freeze' && freeze !== undefined ? Math.max(lines.now, clock.parseTime(freeze)) : lines[line];
}

/** Now cannot come before a start that the shop has reported, nor the freeze before now. */
function earliest({ instance }: Jobs, chart: GanttChart, line: Line): number {
  if (line === 'freeze') return chart.lines.now;
  const { trusted = true, started = [] } = instance.rules.progress ?? {};
  const known = trusted ? [] : [...started].filter(Number.isFinite);
  return toTime(
    instance,
    known.reduce((latest, time) => Math.max(latest, time), -Infinity),
  );
}

/** A freeze that ends at now is none. */
function withLine(work: Work, { clock }: Jobs, chart: GanttChart, line: Line, time: number): Work {
  if (line === 'now') return withOptions(work, { start: clock.cell(time) });
  return withOptions(work, { freeze: time > chart.lines.now ? clock.cell(time) : undefined });
}

/** Begins to move a line, as one step to undo. The function that it returns takes the pixels moved so far, and gives the time. */
export function beginLineDrag(jobs: Jobs, chart: GanttChart, line: Line): (pixels: number) => number {
  const first = timeOf(jobs, chart, line);
  const stepFor = (length: number): number => stepOf(jobs, line, length);
  const least = earliest(jobs, chart, line);
  let last = first;
  let edited = false;
  return (pixels) => {
    const time = Math.abs(pixels) < 2 ? first : Math.max(least, timeBeside(chart, first, pixels, stepFor));
    if (time === last) return time;
    last = time;
    edit(() => (time === first ? jobs.work : withLine(jobs.work, jobs, chart, line, time)), edited);
    edited = true;
    return time;
  };
}

/** Where the last key left a line. Keys come faster than answers, so the chart may not show that yet. */
let stepped: { jobs: Jobs; work: Work; line: Line; time: number } | undefined;

export function stepLine(jobs: Jobs, chart: GanttChart, line: Line, direction: 1 | -1): void {
  const isAhead = jobs.work !== currentWork();
  const last = isAhead && stepped?.work === currentWork() && stepped.line === line ? stepped : undefined;
  if (isAhead && !last) return;
  const from = last ? jobs.clock.parseTime(last.jobs.clock.cell(last.time)) : timeOf(jobs, chart, line);
  const step = stepOf(jobs, line, KEY_PIXELS * chart.perPixel);
  const next = rounded(from + direction * step, step);
  // One key crosses a fold.
  const fold = chart.folding.around(next);
  const time = Math.max(earliest(jobs, chart, line), !fold ? next : direction > 0 ? fold.to : fold.from);
  if (time === from) return;
  edit((work) => withLine(work, jobs, chart, line, time));
  stepped = { jobs, work: currentWork(), line, time };
}
