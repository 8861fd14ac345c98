import { InputError, type Instance, jobId, toTime } from '@duefront/core';
import { checkInstance, checkOptions, countBelow } from '@duefront/core/internal';
import { fitTicks, linearScale, tickLabels } from './axes';
import { CHART_RULES, createCanvas, type LegendItem } from './canvas';
import { drawBackdrop, drawBarriers, drawLane, LANE } from './gantt-lane';
import { ganttLegend } from './gantt-legend';
import type { GanttChart, GanttOptions, GanttSchedule } from './gantt-options';
import { drawRow, latenessLabel } from './gantt-rows';
import { factsOf, FEW_JOBS, flagsOf, ganttExtent, inTicks, type Scene } from './gantt-scene';
import { drawSummary, summarise } from './gantt-summary';
import { clamp, horizontal, path, text, textWidth, vertical } from './svg';
import { PLAIN_LABELS, timeTicks, wallClock } from './ticks';

const ROW = { least: 15, usual: 26, most: 32 };
const SUMMARY_HEIGHT = 280;

/**
 * A schedule over time: a lane for the machine, then a row for each job with its release, due date and lateness. Where
 * the jobs in view are too many for rows, it shows their lateness and the queue by time.
 *
 * Cost: at most a few passes over the jobs. Unless `rows` asks for more, the size of the SVG is bounded by its pixels.
 * Do not change `schedule` afterwards: what is derived from it is kept for the next call.
 */
export function ganttChart(instance: Instance, schedule: GanttSchedule, options: GanttOptions = {}): GanttChart {
  checkInstance(instance);
  checkOptions(options, {
    ...CHART_RULES,
    labels: 'object',
    view: 'object',
    rows: 'object',
    maxRows: 'number',
    highlight: 'object',
    moved: 'object',
    marks: 'object',
    interactive: 'boolean',
  });
  if (schedule?.start === undefined) {
    throw new InputError(
      'bad-shape',
      'this is not a timetable',
      'For a point, pass timetable(instance, point.order())',
    );
  }
  const { labels = PLAIN_LABELS, height, marks } = options;
  const { order, start, end } = schedule;
  const canvas = createCanvas('Gantt chart of the schedule', options);
  const clock = wallClock(labels);
  const facts = factsOf(instance, schedule);
  const shown =
    options.view && inTicks(instance, options.view.to - options.view.from) > 1e-9
      ? options.view
      : ganttExtent(instance, defaultEnd(instance, schedule));
  const view = { from: inTicks(instance, shown.from), to: inTicks(instance, shown.to) };
  const first = countBelow(end, view.from);
  const last = Math.max(first, countBelow(start, Math.floor(view.to) + 1));

  // Down the page: the time axis, the lane, the rows or the summary, the barriers' numbers, the legend.
  const top = canvas.top + (clock && !clock.timesOnly ? 37 : 22);
  const rowTop = top + LANE + 8;
  const foot = marks ? 16 : 0;
  const legendFor = (detailed: boolean): LegendItem[] =>
    ganttLegend(canvas, { instance, options, view, ...facts }, detailed);
  const roomFor = (detailed: boolean): number => canvas.bottom(height ?? 0, legendFor(detailed)) - foot - rowTop;
  const { maxRows = height ? Math.max(1, Math.floor(roomFor(true) / ROW.least)) : 60 } = options;
  const detailed = options.rows !== undefined || last - first <= maxRows;
  const rows = Array.from(options.rows ?? (detailed ? order.subarray(first, last) : []));
  const natural = rows.length <= 20 ? ROW.usual : 18;
  const rowHeight = height ? clamp(roomFor(true) / Math.max(1, rows.length), ROW.least, ROW.most) : natural;
  const depth = detailed ? rows.length * rowHeight : height ? 120 : SUMMARY_HEIGHT;
  const bottom = rowTop + Math.max(depth, height ? roomFor(detailed) : 0);

  // Across: names, times, latenesses.
  const room = canvas.right - canvas.left;
  const widest = (texts: string[]): number =>
    texts.reduce((most, next) => Math.max(most, textWidth(next.slice(0, 60))), 0);
  const lateness = (job: number): string =>
    facts.positionOf[job] < 0
      ? ''
      : latenessLabel(instance, labels, end[facts.positionOf[job]] - instance.model.due[job]);
  // With many jobs the rows come and go as the view moves, and the margins must not move with them.
  const few = instance.size <= FEW_JOBS;
  const measured = few ? Array.from({ length: instance.size }, (_, job) => job) : sample(instance.size);
  const names = 1.04 * widest(measured.map((job) => jobId(instance, job))) + 15;
  const scaleLabels = widest([latenessLabel(instance, labels, -Math.abs(Math.round(view.to - view.from)))]);
  const left =
    canvas.left + clamp(Math.max(names, few ? 0 : Math.min(scaleLabels, 80) + 12), 66, Math.min(190, 0.36 * room));
  const column =
    Math.max(54, widest([...measured.map(lateness), latenessLabel(instance, labels, facts.maxLateness)])) + 14;
  const withLateness = room >= 460 && (detailed || options.interactive === true);
  const plot = { left, right: canvas.right - (withLateness ? Math.min(column, 0.2 * room) : 0), top, bottom };

  const xOf = linearScale(shown.from, shown.to, plot.left, plot.right);
  const timeAt = linearScale(plot.left, plot.right, shown.from, shown.to);
  const scale = linearScale(view.from, view.to, plot.left, plot.right);
  const scene: Scene = {
    ...facts,
    ...{ instance, schedule, options, labels, canvas, plot, view, first, last },
    x: (ticks) => clamp(scale(ticks), plot.left, plot.right),
    highlighted: flagsOf(instance.size, options.highlight?.jobs),
    moved: flagsOf(instance.size, options.moved),
  };
  const crowded = last - first > (plot.right - plot.left) / 3;
  const summary = crowded || !detailed ? summarise(scene) : undefined;
  const finest = Math.min(1, toTime(instance, 1));
  const ticks = fitTicks(
    (count) => timeTicks(labels, shown.from, shown.to, Math.min(count, Math.max(1, (shown.to - shown.from) / finest))),
    xOf,
    plot.right - plot.left,
  );
  const body = [
    path(ticks.map(({ value }) => vertical(xOf(value), top - 4, bottom)).join(''), 'df-grid'),
    tickLabels(ticks, xOf, top - 13, { left: plot.left - 20, right: canvas.right }, -15),
    clock ? '' : text(canvas.left, top - 13, labels.unit ?? 'time', 'df-muted'),
    drawBackdrop(scene, detailed),
    drawLane(scene, crowded ? summary : undefined),
    withLateness && detailed ? text(canvas.right - 2, top + LANE / 2, 'Lateness', 'df-end df-strong') : '',
    ...rows.map((job, row) => drawRow(scene, job, rowTop + row * rowHeight, rowHeight, withLateness)),
    summary && !detailed ? drawSummary(scene, summary, rowTop) : '',
    path(horizontal(plot.left, plot.right, bottom), 'df-axis'),
    drawBarriers(scene),
  ].join('');

  return {
    ...canvas.finish(body, bottom + foot, legendFor(detailed)),
    ...{ plot, view: shown, rows, rowTop, rowHeight, xOf, timeAt },
    jobAt(x, y) {
      if (detailed && y >= rowTop) return rows[Math.floor((y - rowTop) / rowHeight)] ?? -1;
      if (x < plot.left || x > plot.right || y < top || y > bottom) return -1;
      const position = countBelow(end, inTicks(instance, timeAt(x)));
      return position < order.length && start[position] <= inTicks(instance, timeAt(x + 1)) ? order[position] : -1;
    },
  };
}

/** The end of a whole schedule; for part of one, a time by which the rest could follow. */
function defaultEnd(instance: Instance, { order, end }: GanttSchedule): number {
  const { release, duration } = instance.jobs;
  const finish = end.at(-1) ?? -Infinity;
  if (order.length === instance.size) return toTime(instance, finish);
  const latest = release.reduce((most, time, job) => Math.max(most, time + duration[job]), finish);
  return toTime(instance, latest);
}

/** About 200 jobs spread over the list, the last among them. */
function sample(size: number): number[] {
  return Array.from({ length: 200 }, (_, k) => Math.round((k * (size - 1)) / 199));
}
