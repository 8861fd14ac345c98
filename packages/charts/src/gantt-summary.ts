import { toTime } from '@duefront/core';
import { asGiven, changeoverIn, countBelow, workingParts } from '@duefront/core/internal';
import { linearScale } from './axes';
import type { Folding } from './folding';
import { latenessLabel } from './gantt-rows';
import type { LaneScene, Scene } from './gantt-scene';
import { clamp, horizontal, marker, path, px, rectangle, text } from './svg';
import { durationTicks, numberLabel } from './ticks';

/** The jobs in view, gathered into columns of about two pixels. Latenesses are in ticks. */
export interface Summary {
  /** The greatest lateness of the jobs that end in each column. */
  readonly greatest: Float64Array;
  /** How many jobs are released and not yet started, at the right edge of each column. */
  readonly waiting: Float64Array;
  readonly highlighted: Uint8Array;
  readonly moved: Uint8Array;
  readonly added: Uint8Array;
  /** A job with a hard deadline ends in the column. */
  readonly deadlines: Uint8Array;
  readonly pins: Uint8Array;
  /** A job starts in the column after a changeover. */
  readonly changeovers: Uint8Array;
}

/** The same columns, for one machine. */
export interface LaneSummary {
  /** The share of each column in which a job runs. */
  readonly busy: Float64Array;
  /** The job that runs at the left edge of each column, or the next to run. */
  readonly jobs: Int32Array;
}

/** The columns that cover the view, which begins at `from`. They are equally wide on the folded axis. */
interface Grid {
  readonly from: number;
  readonly count: number;
  readonly folding: Folding;
  /** The length of a tick, the place of the view's beginning, and the columns in one unit of the axis. */
  readonly tick: number;
  readonly origin: number;
  readonly perUnit: number;
}

function gridOf({ instance, view, plot, folding }: Scene): Grid {
  const count = Math.ceil((plot.right - plot.left) / 2);
  const tick = toTime(instance, 1);
  const origin = folding.placeOf(view.from * tick);
  const perUnit = count / (folding.placeOf(view.to * tick) - origin);
  return { from: view.from, count, folding, tick, origin, perUnit };
}

/** Where a time falls, in columns. */
function place({ count, folding, tick, origin, perUnit }: Grid, time: number): number {
  const at = (folding.placeOf(time * tick) - origin) * perUnit;
  return at < 0 ? 0 : at < count ? at : count - 1e-9;
}

/** The time at a column's left edge. */
function edgeOf({ folding, tick, origin, perUnit }: Grid, column: number): number {
  return folding.timeAt(origin + column / perUnit) / tick;
}

/**
 * Cost: linear in the jobs from the view on, with no allocation for each unless it pauses. Separate small passes run
 * faster in a browser than one loop that does it all.
 */
export function summarise(scene: Scene): Summary {
  const grid = gridOf(scene);
  const { deadline, pin } = asGiven(scene.instance).rules;
  return {
    greatest: greatestLateness(scene, grid),
    waiting: waitingJobs(scene, grid),
    highlighted: flaggedEnds(scene, grid, scene.highlighted),
    moved: flaggedEnds(scene, grid, scene.moved),
    added: flaggedEnds(scene, grid, scene.added),
    deadlines: flaggedEnds(scene, grid, hasTime(deadline)),
    pins: flaggedEnds(scene, grid, hasTime(pin)),
    changeovers: changeoverStarts(scene, grid),
  };
}

export function summariseLane(lane: LaneScene): LaneSummary {
  const grid = gridOf(lane);
  const { order, end } = lane.schedule;
  return {
    busy: busyShares(lane, grid),
    jobs: new Int32Array(grid.count).map(
      (_, column) => order[Math.min(order.length - 1, countBelow(end, edgeOf(grid, column)))],
    ),
  };
}

function hasTime(times: Float64Array | null): Uint8Array {
  const flags = new Uint8Array(times?.length ?? 0);
  times?.forEach((time, job) => (flags[job] = time < Infinity ? 1 : 0));
  return flags;
}

function addWork(busy: Float64Array, grid: Grid, from: number, to: number): void {
  const a = place(grid, from);
  const b = place(grid, to);
  for (let column = Math.floor(a); column < b; column++) busy[column] += Math.min(b, column + 1) - Math.max(a, column);
}

function busyShares({ instance, schedule: { order, start, end }, first, last }: Scene, grid: Grid): Float64Array {
  const { duration } = instance.jobs;
  const busy = new Float64Array(grid.count);
  for (let position = first; position < last; position++) {
    const from = start[position];
    const to = end[position];
    if (to - from === duration[order[position]]) addWork(busy, grid, from, to);
    else for (const part of workingParts(instance, { from, to })) addWork(busy, grid, part.from, part.to);
  }
  return busy;
}

function greatestLateness({ instance, schedule: { order, end }, first, last }: Scene, grid: Grid): Float64Array {
  const { due } = instance.model;
  const greatest = new Float64Array(grid.count).fill(-Infinity);
  for (let position = first; position < last; position++) {
    const column = Math.floor(place(grid, end[position]));
    const lateness = end[position] - due[order[position]];
    if (lateness > greatest[column] && end[position] >= grid.from) greatest[column] = lateness;
  }
  return greatest;
}

/** A job waits at a column's right edge if it is released by then and starts later: differences, then sums. */
function waitingJobs({ instance, schedule: { order, start }, view: { to }, first }: Scene, grid: Grid): Float64Array {
  const { release } = instance.jobs;
  const { count } = grid;
  const waiting = new Float64Array(count + 1);
  for (let position = first; position < order.length; position++) {
    const ready = release[order[position]];
    if (ready > to) continue;
    waiting[Math.floor(place(grid, ready))]++;
    waiting[start[position] > to ? count : Math.floor(place(grid, start[position]))]--;
  }
  for (let column = 1; column < count; column++) waiting[column] += waiting[column - 1];
  return waiting.subarray(0, count);
}

/** The columns in which a flagged job ends. `flags` is by job, and empty if there is none. */
function flaggedEnds({ schedule: { order, end }, first, last }: Scene, grid: Grid, flags: Uint8Array): Uint8Array {
  const ends = new Uint8Array(grid.count);
  if (flags.length === 0) return ends;
  for (let position = first; position < last; position++)
    if (flags[order[position]] && end[position] >= grid.from) ends[Math.floor(place(grid, end[position]))] = 1;
  return ends;
}

function changeoverStarts({ instance: { rules }, schedule, view, first, last }: Scene, grid: Grid): Uint8Array {
  const { start, end } = schedule;
  const starts = new Uint8Array(grid.count);
  for (let position = first; rules.changeovers && position < last; position++)
    if (end[position] >= view.from && changeoverIn(rules, schedule, position) > 0)
      starts[Math.floor(place(grid, start[position]))] = 1;
  return starts;
}

/** Path data for one bar in each column, from `top(column)` to `bottom(column)`. Equal neighbours merge. */
export function columns(
  { plot }: Scene,
  count: number,
  top: (column: number) => number,
  bottom: (column: number) => number,
): string {
  const edge = linearScale(0, count, plot.left, plot.right);
  let d = '';
  for (let from = 0, to = 1; from < count; from = to++) {
    const [high, low] = [px(top(from)), px(bottom(from))];
    while (to < count && px(top(to)) === high && px(bottom(to)) === low) to++;
    if (low > high) d += rectangle(Math.round(edge(from)), Math.round(edge(to)), high, low);
  }
  return d;
}

/** Under the lanes: a panel for lateness, and one for the jobs that wait. */
export function drawSummary(scene: Scene, top: number): string {
  const { plot } = scene;
  const summary = summarise(scene);
  const count = summary.greatest.length;
  let markup = '';
  let y = top;
  const strips = [
    [summary.highlighted, 'df-mark', 'Marked'],
    [summary.moved, 'df-bar', 'Moved'],
    [summary.added, 'df-fill-2', 'New'],
    [summary.deadlines, 'df-muted', 'Deadlines'],
    [summary.pins, 'df-pin', 'Pinned'],
    [summary.changeovers, 'df-muted', 'Changes'],
  ] as const;
  for (const [flags, classes, name] of strips) {
    if (!flags.includes(1)) continue;
    const d = columns(
      scene,
      count,
      () => y + 2,
      (column) => y + 2 + 8 * flags[column],
    );
    markup += path(d, classes) + text(plot.left - 8, y + 6, name, 'df-end df-muted');
    y += 16;
  }
  if (summary.greatest.every((lateness) => lateness === -Infinity)) return markup + drawQueue(scene, summary, y);
  const split = y + 0.62 * (plot.bottom - y);
  return markup + drawLateness(scene, summary, y, split) + drawQueue(scene, summary, split + 6);
}

/** A bar from zero to the greatest lateness of each column: up is late, and down is early. */
function drawLateness(scene: Scene, { greatest }: Summary, top: number, bottom: number): string {
  const { instance, labels, plot } = scene;
  const worst = Math.max(...greatest);
  const lowest = Math.min(0, ...greatest.filter(Number.isFinite));
  // Very early jobs would flatten the late ones, which matter more; so the scale may stop short of them.
  const low = worst > 0 ? Math.max(lowest, -worst) : lowest;
  const high = Math.max(worst, 0, low + 1);
  const scale = linearScale(low, high, bottom - 6, top + 32);
  const y = (ticks: number): number => scale(clamp(ticks, low, high));
  const zero = (): number => y(0);
  const above = (column: number): number => (greatest[column] > 0 ? Math.min(y(greatest[column]), y(0) - 1) : y(0));
  const below = (column: number): number =>
    greatest[column] <= 0 && greatest[column] > -Infinity ? Math.max(y(greatest[column]), y(0) + 1) : y(0);
  const perTick = toTime(instance, 1);
  const ticks = durationTicks(labels, low * perTick, high * perTick, Math.min(high - low, (bottom - top) / 40));
  const peak = linearScale(0, greatest.length, plot.left, plot.right)(greatest.indexOf(worst) + 0.5);
  return [
    path(ticks.map(({ value }) => horizontal(plot.left, plot.right, y(value / perTick))).join(''), 'df-grid'),
    ...ticks.map(({ value, label }) => text(plot.left - 8, y(value / perTick), label, 'df-end df-muted')),
    path(columns(scene, greatest.length, zero, below), 'df-early'),
    path(columns(scene, greatest.length, above, zero), 'df-late'),
    path(horizontal(plot.left, plot.right, y(0)), 'df-axis'),
    path(marker('circle', peak, y(worst), 4.5), 'df-ring'),
    low > lowest && plot.right - plot.left > 420
      ? text(plot.right, top + 14, 'the longest early bars are cut short', 'df-end df-muted df-halo')
      : '',
    text(plot.left, top + 14, `Greatest lateness: ${latenessLabel(instance, labels, worst)}`, 'df-strong df-halo'),
  ].join('');
}

function drawQueue(scene: Scene, { waiting }: Summary, top: number): string {
  const { plot } = scene;
  const most = Math.max(1, ...waiting);
  const y = linearScale(0, most, plot.bottom, top + 26);
  return [
    path(horizontal(plot.left, plot.right, y(most)), 'df-grid'),
    path(
      columns(
        scene,
        waiting.length,
        (column) => y(waiting[column]),
        () => plot.bottom,
      ),
      'df-queue',
    ),
    text(plot.left - 8, y(most), numberLabel(most), 'df-end df-muted'),
    text(plot.left - 8, plot.bottom - 4, '0', 'df-end df-muted'),
    text(plot.left, top + 12, 'Jobs released and waiting', 'df-strong df-halo'),
  ].join('');
}
