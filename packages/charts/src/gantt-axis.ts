// The time axis of a Gantt chart: its scale, its ticks, and the marks where it is folded.
import { type Instance, type Interval, toTime } from '@duefront/core';
import { UNIT_SECONDS } from '@duefront/core/internal';
import { fitTicks, labelsApart, linearScale, type Scale } from './axes';
import type { Folding } from './folding';
import { firstTimeOf } from './gantt-scene';
import { type Box, path, px } from './svg';
import { type AxisTick, namesDay, type TimeLabels, timeTicks, wallClock } from './ticks';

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
  const ticks = fitTicks(isEven ? evenTicks : tickedAtFolds, xOf, right - left);
  const begin = (): number => Math.max(view.from, toTime(instance, firstTimeOf(instance)));

  const middles = (folds.length * MARK_PITCH > right - left ? [] : folds).map(
    ({ from, to }) => (Math.max(left, xOf(from)) + Math.min(right, xOf(to))) / 2,
  );
  return {
    xOf,
    timeAt: (x) => folding.timeAt(toPlace(x)),
    perPixel: (last - first) / (right - left),
    ticks:
      !isEven && ticks.some(namesDay)
        ? withMoreDays(labels, folding, { from: begin(), to: view.to }, ticks, xOf)
        : ticks,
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

/** Each tick that has room beside the last one kept. The note of one that is left out passes to the next. */
function thinned(ticks: readonly AxisTick[], xOf: Scale): AxisTick[] {
  const kept: AxisTick[] = [];
  let note: string | undefined;
  for (const tick of ticks) {
    note = tick.note ?? note;
    if (kept.length > 0 && !labelsApart(kept[kept.length - 1], tick, xOf)) continue;
    kept.push({ ...tick, note });
    note = undefined;
  }
  return kept;
}

/**
 * Names the first day of `span` too, if there is room: its midnight is out of view. Folds make days unequal, so that in a
 * narrow chart no even choice of them may fit. It then gets each day that does.
 */
function withMoreDays(labels: TimeLabels, folding: Folding, span: Interval, ticks: AxisTick[], xOf: Scale): AxisTick[] {
  const day = UNIT_SECONDS.days / wallClock(labels)!.unitSeconds;
  const resumed = (time: number): number => folding.around(time)?.to ?? time;
  const begin = resumed(span.from);
  const daysUntil = (to: number): AxisTick[] =>
    timeTicks(labels, begin - day, to, Math.min((to - begin) / day + 1, MOST_TICKS), (time) =>
      resumed(Math.max(time, begin)),
    );
  if (ticks.length === 1 && begin < span.to) return thinned(daysUntil(span.to), xOf);
  const [first, next, rest] = [daysUntil(begin).at(0), ticks[0], ticks.slice(1)];
  if (!first || begin > next.value || first.label === next.label || !labelsApart(first, next, xOf)) return ticks;
  return [first, first.note === next.note ? { ...next, note: undefined } : next, ...rest];
}

/** Path data for two slanted strokes around a point: the usual sign of a broken axis. */
export function foldMark(x: number, y: number): string {
  return `M${px(x - 3.5)} ${px(y + 4)}l3.5 -8m0 8l3.5 -8`;
}
