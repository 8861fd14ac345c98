import { InputError, type Instance, toTime } from '@duefront/core';
import { checkInstance, checkOptions, countBelow } from '@duefront/core/internal';
import { tickLabels } from './axes';
import { CHART_RULES, createCanvas, type LegendItem } from './canvas';
import { Folding } from './folding';
import { timeAxis } from './gantt-axis';
import { factsOf, type LaneFacts } from './gantt-facts';
import { drawBackdrop, drawBarriers, drawDowntime, drawHighlightedWindow, drawLane, LANE } from './gantt-lane';
import { ganttLegend } from './gantt-legend';
import { drawLaneLabel, drawLaneMarks, drawRowGroups, laneSize } from './gantt-machines';
import { marginsOf } from './gantt-margins';
import type { GanttChart, GanttOptions, GanttSchedule, ShopSchedule } from './gantt-options';
import { drawFrozenTime, drawHorizon, FLAG_HEIGHT, horizonOf } from './gantt-replanning';
import { drawRow } from './gantt-rows';
import { flagsOf, ganttExtent, type LaneScene, positionsIn, type Scene } from './gantt-scene';
import { drawSummary } from './gantt-summary';
import { clamp, horizontal, path, text, vertical } from './svg';
import { inTicks, PLAIN_LABELS, wallClock } from './ticks';

const ROW = { least: 15, usual: 26, most: 32 };
const SUMMARY_HEIGHT = 280;
const TALL_LANES = 400;

/**
 * A schedule over time: a lane for each machine, then a row for each job with its release, due date and lateness. Where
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
    fold: 'boolean',
    folding: 'object',
    rows: 'object',
    maxRows: 'number',
    highlight: 'object',
    moved: 'object',
    added: 'object',
    marks: 'object',
    interactive: 'boolean',
  });
  const { machines } = instance.rules;
  if (schedule?.start === undefined || (machines && lacksMachines(schedule))) {
    const [what, how] = machines
      ? [' with machines', 'timetableOf(instance, solutionOf(point))']
      : ['', 'timetable(instance, point.order())'];
    throw new InputError('bad-shape', `this is not a timetable${what}`, `For a point, pass ${how}`);
  }
  const { labels = PLAIN_LABELS, marks } = options;
  const canvas = createCanvas('Gantt chart of the schedule', options);
  const clock = wallClock(labels);
  const facts = factsOf(instance, schedule);
  const shown =
    options.view && inTicks(instance, options.view.to - options.view.from) > 1e-9
      ? options.view
      : ganttExtent(instance, defaultEnd(instance, schedule, facts.reach));
  const view = { from: inTicks(instance, shown.from), to: inTicks(instance, shown.to) };
  const { folding = options.fold ? Folding.of(instance, shown) : new Folding() } = options;
  const isFolded = folding.within(shown).length > 0;
  const seen = facts.lanes.map((lane) => ({ ...lane, ...positionsIn(lane.schedule, lane.schedule.end, view) }));

  // Down the page: the time axis, the lanes, the rows or the summary, the barriers' numbers, the legend.
  const axis = clock && !clock.timesOnly ? 37 : 22;
  const { now, freeze } = horizonOf(instance, options.interactive);
  const hasLines = [now, freeze].some(Number.isFinite);
  const top = canvas.top + (hasLines ? FLAG_HEIGHT : 0) + axis;
  const lane = laneSize(seen.length);
  const lanesBottom = top + (seen.length - 1) * lane.pitch + lane.height;
  // Under many lanes the first axis is out of sight, so it comes again.
  const repeatsAxis = lanesBottom - top > TALL_LANES;
  const rowTop = lanesBottom + 8 + (repeatsAxis ? axis : machines ? 18 : 0);
  const height = options.height && options.height + (rowTop - top - LANE - 8);
  const foot = marks ? 16 : 0;
  const legendFor = (detailed: boolean): LegendItem[] =>
    ganttLegend(canvas, { instance, options, view, isFolded, ...facts }, detailed);
  const roomFor = (detailed: boolean): number => canvas.bottom(height ?? 0, legendFor(detailed)) - foot - rowTop;
  const { maxRows = height ? Math.max(1, Math.floor(roomFor(true) / ROW.least)) : 60 } = options;
  const detailed =
    options.rows !== undefined || seen.reduce((count, { first, last }) => count + last - first, 0) <= maxRows;
  const rows = Array.from(options.rows ?? (detailed ? seen.flatMap(jobsInView) : []));
  const natural = rows.length <= 20 ? ROW.usual : 18;
  const rowHeight = height ? clamp(roomFor(true) / Math.max(1, rows.length), ROW.least, ROW.most) : natural;
  const depth = detailed ? rows.length * rowHeight : height ? 120 : SUMMARY_HEIGHT;
  const bottom = rowTop + Math.max(depth, height ? roomFor(detailed) : 0);

  // Across: names, times, latenesses.
  const { left, machineWidth, column } = marginsOf({ ...facts, instance, schedule, labels, canvas, view });
  const withLateness = canvas.right - canvas.left >= 460 && (detailed || options.interactive === true);
  const plot = { left, right: canvas.right - (withLateness ? column : 0), top, bottom };

  const { xOf, timeAt, perPixel, ticks, foldMarks } = timeAxis(instance, labels, folding, shown, plot);
  const tick = toTime(instance, 1);
  const scene: Scene = {
    ...facts,
    ...{ instance, schedule, options, labels, canvas, plot, view, folding, machineWidth },
    ...positionsIn(schedule, facts.reach, view),
    x: (ticks) => clamp(xOf(ticks * tick), plot.left, plot.right),
    highlighted: flagsOf(instance.size, options.highlight?.jobs),
    moved: flagsOf(instance.size, options.moved),
    added: flagsOf(instance.size, options.added),
  };
  const lanes = seen.map((own, index): LaneScene => {
    const laneTop = top + index * lane.pitch;
    return { ...scene, ...own, top: laneTop, bottom: laneTop + lane.height };
  });
  const body = [
    path(ticks.map(({ value }) => vertical(xOf(value), top - 4, bottom)).join(''), 'df-grid'),
    ...[top, ...(repeatsAxis ? [rowTop] : [])].map((y) =>
      tickLabels(ticks, xOf, y - 13, { left: plot.left - 20, right: y > top ? plot.right : canvas.right }, -15),
    ),
    clock ? '' : text(canvas.left, top - 13, labels.unit ?? 'time', 'df-muted'),
    drawFrozenTime(scene),
    ...lanes.map((own) => drawBackdrop(own, detailed)),
    machines && detailed ? drawRowGroups(scene, lanes, rows, rowTop, rowHeight) : '',
    machines && !detailed ? drawDowntime(scene, rowTop, bottom) : '',
    drawHighlightedWindow(scene, machines ? top : lanesBottom),
    ...lanes.map((own) => drawLaneLabel(own) + drawLane(own) + drawLaneMarks(own, instance, detailed)),
    withLateness && detailed
      ? text(canvas.right - 2, machines ? rowTop - 11 : top + LANE / 2, 'Lateness', 'df-end df-strong')
      : '',
    ...rows.map((job, row) => drawRow(scene, job, rowTop + row * rowHeight, rowHeight, withLateness)),
    detailed ? '' : drawSummary(scene, rowTop),
    path(horizontal(plot.left, plot.right, bottom), 'df-axis'),
    foldMarks(top - 2) + foldMarks(bottom),
    drawBarriers(scene),
    drawHorizon(scene),
  ].join('');

  return {
    ...canvas.finish(body, bottom + foot, legendFor(detailed)),
    ...{ plot, view: shown, rows, rowTop, rowHeight, xOf, timeAt, perPixel, folding },
    lines: { now: toTime(instance, now), freeze: toTime(instance, freeze) },
    lanes: lanes.map((own) => ({ ...plot, top: own.top, bottom: own.bottom })),
    jobAt(x, y) {
      if (detailed && y >= rowTop) return rows[Math.floor((y - rowTop) / rowHeight)] ?? -1;
      if (x < plot.left || x > plot.right || y < top || y > bottom) return -1;
      const own = lanes.at(machines ? Math.floor((y - top) / lane.pitch) : 0);
      return own ? jobBetween(own, inTicks(instance, timeAt(x)), inTicks(instance, timeAt(x + 1))) : -1;
    },
  };
}

function lacksMachines({ order, machine }: ShopSchedule): boolean {
  return order.length !== (machine?.length ?? 0);
}

function jobsInView({ schedule, machine, first, last }: LaneFacts & Pick<Scene, 'first' | 'last'>): number[] {
  return Array.from((machine?.jobs ?? schedule.order).subarray(first, last));
}

/** The first job of a lane that runs between two times; -1 if none does. */
function jobBetween({ schedule: { order, start, end }, machine }: LaneFacts, from: number, to: number): number {
  const position = countBelow(end, from);
  return position < order.length && start[position] <= to ? (machine?.jobs ?? order)[position] : -1;
}

/** The end of a whole schedule; for part of one, a time by which the rest could follow. */
function defaultEnd(instance: Instance, { order }: GanttSchedule, reach: Float64Array): number {
  const { release, duration } = instance.jobs;
  const finish = reach.at(-1) ?? -Infinity;
  if (order.length === instance.size) return toTime(instance, finish);
  const latest = release.reduce((most, time, job) => Math.max(most, time + duration[job]), finish);
  return toTime(instance, latest);
}
