import type { GanttChart } from '@duefront/charts';
import { jobAt, toTime } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import type { Cell } from '@duefront/io';
import { rowOfJob, withCells } from '../project/project';
import { attempt } from '../state/notices';
import type { Jobs } from '../state/solution';
import { edit, type Work } from '../state/work';
import { worker } from '../state/workers';
import type { Draggable } from '../worker/messages';

/** Round steps for dates, in seconds. */
const CLOCK_STEPS = [1, 5, 15, 60, 300, 900, 1800, 3600, 21_600, 86_400];

/** A round step that is a pixel or more, and not needlessly finer than the times that the jobs already use. */
export function dragStep({ instance, clock }: Pick<Jobs, 'instance' | 'clock'>, perPixel: number): number {
  const tick = toTime(instance, 1);
  if (clock.kind !== 'numbers') {
    const unit = UNIT_SECONDS[clock.unit ?? 'minutes'];
    const least = Math.max(perPixel * unit, Math.min(tick * unit, 60));
    return (CLOCK_STEPS.find((seconds) => seconds >= least) ?? UNIT_SECONDS.days) / unit;
  }
  const least = Math.max(perPixel, Math.min(tick, 1));
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].find((multiple) => multiple * power >= least)! * power;
}

export const rounded = (time: number, step: number): number => Number((Math.round(time / step) * step).toPrecision(15));

/**
 * The round time that lies `pixels` beside `first` on the chart. A pixel of a fold stands for hours, so the steps there are
 * longer, as far as they stay inside it. `stepFor` gives a round step of at least some length.
 */
export function timeBeside(
  chart: GanttChart,
  first: number,
  pixels: number,
  stepFor: (least: number) => number,
): number {
  const x = chart.xOf(first) + pixels;
  const time = chart.timeAt(x);
  const fold = chart.folding.around(time);
  if (!fold) return rounded(time, stepFor(chart.perPixel));
  const perPixel = (fold.to - fold.from) / (chart.xOf(fold.to) - chart.xOf(fold.from));
  return Math.max(fold.from, Math.min(rounded(time, stepFor(perPixel)), fold.to));
}

/**
 * Begins to move one job's release, due date or pin, as one step to undo. The function that it returns takes the pixels
 * moved so far, and gives the time that they stand for.
 */
export function beginTimeDrag(
  jobs: Jobs,
  chart: GanttChart,
  job: number,
  field: Draggable,
): (pixels: number) => number {
  const { instance, clock, work, columns, skipped } = jobs;
  const first = field === 'due' ? toTime(instance, instance.model.due[job]) : jobAt(instance, job)[field]!;
  const writer = worker.rewriteForDrag(job, field).then((rewritten) => (cell: Cell): Work => {
    if (!rewritten) return withCells(work, rowOfJob(job, skipped), [columns[field]!], [[cell]]);
    return withCells({ ...work, ...rewritten.project }, job, [rewritten.column!], [[cell]]);
  });
  let last = first;
  let edited = false;
  return (pixels) => {
    const time = Math.abs(pixels) < 2 ? first : timeBeside(chart, first, pixels, (least) => dragStep(jobs, least));
    if (time === last) return time;
    last = time;
    const write = writer.then((withCell) => {
      edit(() => withCell(clock.cell(time)), edited);
      edited = true;
    });
    attempt(write);
    return time;
  };
}
