// The time axis of a Gantt chart: its scale, its ticks, and the marks where it is folded.
import { type Instance, type Interval, toTime } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import { fitTicks, labelsApart, linearScale, type Scale } from './axes';
import type { Folding } from './folding';
import { type Box, path, px } from './svg';
import { type AxisTick, type TimeLabels, timeTicks, wallClock } from './ticks';

/** In pixels for each fold. Closer marks would run into one another. */
const MARK_PITCH = 10;
/** Ticks are made for the time inside folds too, and a break may last for years. */
const MOST_TICKS = 2000;

/** Times are in the caller's units. */
export interface TimeAxis {
  readonly xOf: Scale;
  readonly timeAt: Scale;
  /** The time that a pixel stands for outside the folds. */
  readonly perPixel: number;
  readonly ticks: AxisTick[];
  /** Draws a mark for each fold, across a line at this height. */
  readonly foldMarks: (y: number) => string;
}

export function timeAxis(
  instance: Instance,
  labels: TimeLabels,
  folding: Folding,
  view: Interval,
  { left, right }: Box,
): TimeAxis {
  const [first, last] = [folding.placeOf(view.from), folding.placeOf(view.to)];
  const [toPixel, toPlace] = [linearScale(first, last, left, right), linearScale(left, right, first, last)];
  const xOf = (time: number): number => toPixel(folding.placeOf(time));
  const folds = folding.within(view);
  const most = Math.max(1, (view.to - view.from) / Math.min(1, toTime(instance, 1)));
  const evenTicks = (count: number): AxisTick[] => timeTicks(labels, view.from, view.to, Math.min(count, most));

  const stretch = (view.to - view.from) / (last - first);
  const tickedAtFolds = (count: number): AxisTick[] =>
    foldedTicks(labels, folding, view, xOf, Math.min(count * stretch, most, MOST_TICKS));
  const isEven = folds.every(({ from, to }) => from <= view.from && to >= view.to);

  const middles = (folds.length * MARK_PITCH > right - left ? [] : folds).map(
    ({ from, to }) => (Math.max(left, xOf(from)) + Math.min(right, xOf(to))) / 2,
  );
  return {
    xOf,
    timeAt: (x) => folding.timeAt(toPlace(x)),
    perPixel: (last - first) / (right - left),
    ticks: fitTicks(isEven ? evenTicks : tickedAtFolds, xOf, right - left),
    foldMarks: (y) => path(middles.map((x) => foldMark(x, y)).join(''), 'df-fold'),
  };
}

/**
 * About `count` round times, of which those in a fold, or at its start, move to where the work resumes. Their neighbours
 * give way to them. If that leaves one to a day, they are labelled as days.
 */
function foldedTicks(labels: TimeLabels, folding: Folding, view: Interval, xOf: Scale, count: number): AxisTick[] {
  const ends = new Map(folding.within(view).map(({ from, to }) => [from, to]));
  const afterFold = new Set(ends.values());
  const resumed = (time: number): number => ends.get(time) ?? folding.around(time)?.to ?? time;
  const givesWay = (tick: AxisTick, other?: AxisTick): boolean =>
    !afterFold.has(tick.value) && !!other && afterFold.has(other.value) && !labelsApart(tick, other, xOf);
  const ticks = timeTicks(labels, view.from, view.to, count, resumed).filter(
    (tick, k, all) => !givesWay(tick, all[k - 1]) && !givesWay(tick, all[k + 1]),
  );
  const clock = wallClock(labels);
  if (!clock || ticks.length < 3 || !ticks.every(({ note }) => note)) return ticks;
  const days = ((view.to - view.from) * clock.unitSeconds) / UNIT_SECONDS.days;
  return timeTicks(labels, view.from, view.to, Math.min(count, days), resumed);
}

/** Path data for two slanted strokes around a point: the usual sign of a broken axis. */
export function foldMark(x: number, y: number): string {
  return `M${px(x - 3.5)} ${px(y + 4)}l3.5 -8m0 8l3.5 -8`;
}
