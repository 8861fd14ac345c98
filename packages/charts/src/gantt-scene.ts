import { type Instance, type Interval, toTime } from '@duefront/core';
import { deliberateWaits, type Wait } from '@duefront/core/internal';
import type { Scale } from './axes';
import type { Canvas } from './canvas';
import { familyColours } from './gantt-families';
import type { GanttOptions, GanttSchedule } from './gantt-options';
import type { FamilyColour } from './style';
import { type Box, rectangle } from './svg';
import type { TimeLabels } from './ticks';

/** What a schedule's every redraw needs, and costs a pass over all jobs. */
export interface Facts {
  /** Each job's position; -1 if it is not placed. */
  readonly positionOf: Int32Array;
  readonly waits: readonly Wait[];
  readonly maxLateness: number;
  /** By family; empty if jobs are not coloured. */
  readonly colours: readonly FamilyColour[];
}

/** All that the parts of a Gantt chart draw from. Times are in ticks. */
export interface Scene extends Facts {
  readonly instance: Instance;
  readonly schedule: GanttSchedule;
  readonly options: GanttOptions;
  readonly labels: TimeLabels;
  readonly canvas: Canvas;
  readonly plot: Box;
  readonly view: Interval;
  /** Positions [first, last) run in the view. */
  readonly first: number;
  readonly last: number;
  /** Ticks to pixels, held to the plot. */
  readonly x: Scale;
  /** 1 for each job that is highlighted, or moved. */
  readonly highlighted: Uint8Array;
  readonly moved: Uint8Array;
}

/** Few enough to look at each. */
export const FEW_JOBS = 240;

const known = new WeakMap<GanttSchedule, Facts & { instance: Instance }>();

/** Kept for as long as the schedule lives, so that zooming costs only what is in view. */
export function factsOf(instance: Instance, schedule: GanttSchedule): Facts {
  const kept = known.get(schedule);
  if (kept?.instance === instance) return kept;
  const { order, end } = schedule;
  const positionOf = new Int32Array(instance.size).fill(-1);
  let maxLateness = -Infinity;
  for (let position = 0; position < order.length; position++) {
    positionOf[order[position]] = position;
    maxLateness = Math.max(maxLateness, end[position] - instance.model.due[order[position]]);
  }
  const waits = deliberateWaits(instance, { ...schedule, maxLateness, makespan: Infinity, meetsDeadlines: true });
  const facts = { instance, positionOf, waits, maxLateness, colours: familyColours(instance) };
  known.set(schedule, facts);
  return facts;
}

export function flagsOf(size: number, jobs: ArrayLike<number> = []): Uint8Array {
  const flags = new Uint8Array(jobs.length > 0 ? size : 0);
  for (let k = 0; k < jobs.length; k++) flags[jobs[k]] = 1;
  return flags;
}

/** A time in the caller's units as ticks, not rounded: a view may begin between two. */
export function inTicks(instance: Instance, time: number): number {
  return (time * instance.tick.denominator) / instance.tick.numerator;
}

export function overlaps(span: Interval, view: Interval): boolean {
  return span.to >= view.from && span.from <= view.to;
}

/** Path data for ascending spans, each at least a pixel wide. Those that touch merge, so the pixels bound its size. */
export function bands({ x, view }: Scene, spans: Iterable<Interval>, top: number, bottom: number): string {
  let d = '';
  let [left, right] = [NaN, NaN];
  for (const span of spans) {
    if (!overlaps(span, view)) continue;
    if (!(x(span.from) <= right + 0.5)) {
      if (right > left) d += rectangle(left, right, top, bottom);
      [left, right] = [x(span.from), -Infinity];
    }
    right = Math.max(right, x(span.to), left + 1);
  }
  return right > left ? d + rectangle(left, right, top, bottom) : d;
}

/**
 * The times that a Gantt chart shows by default: from the first release to `makespan`, and for up to 240 jobs the
 * due dates and deadlines that lie near. Pass a front's last makespan to give all its points one view. Cost: linear.
 */
export function ganttExtent(instance: Instance, makespan: number): Interval {
  const { size, jobs, rules, model } = instance;
  if (size === 0) return { from: 0, to: 1 };
  let begin = Infinity;
  for (let job = 0; job < size; job++) begin = Math.min(begin, Math.max(jobs.release[job], rules.start));
  if (rules.changeovers && rules.start > -Infinity) begin = rules.start;
  const finish = Math.max(inTicks(instance, makespan), begin + 1);
  const [lowest, highest] = [begin - 0.25 * (finish - begin), finish + 0.5 * (finish - begin)];
  let [from, to] = [begin, finish];
  for (const times of size <= FEW_JOBS ? [jobs.release, model.due, rules.deadline ?? []] : []) {
    for (let job = 0; job < times.length; job++) {
      if (times[job] < from && times[job] >= lowest) from = times[job];
      if (times[job] > to && times[job] <= highest) to = times[job];
    }
  }
  const pad = 0.025 * (to - from);
  return { from: toTime(instance, from - pad), to: toTime(instance, to + pad) };
}
