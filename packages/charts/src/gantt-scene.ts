import { type Instance, type Interval, toTime } from '@duefront/core';
import { asGiven, countBelow, runningJob } from '@duefront/core/internal';
import type { Scale } from './axes';
import type { Canvas } from './canvas';
import type { Folding } from './folding';
import type { Facts, LaneFacts } from './gantt-facts';
import type { GanttOptions, ShopSchedule } from './gantt-options';
import { type Box, rectangle } from './svg';
import { inTicks, type TimeLabels } from './ticks';

/** All that the parts of a Gantt chart draw from. Times are in ticks. */
export interface Scene extends Facts {
  readonly instance: Instance;
  readonly schedule: ShopSchedule;
  readonly options: GanttOptions;
  readonly labels: TimeLabels;
  readonly canvas: Canvas;
  readonly plot: Box;
  readonly view: Interval;
  readonly folding: Folding;
  /** Positions [first, last) run in the view. */
  readonly first: number;
  readonly last: number;
  /** How much of the margin beside the rows is for the names of machines. */
  readonly machineWidth: number;
  /** Ticks to pixels, held to the plot. */
  readonly x: Scale;
  /** 1 for each job that is highlighted, moved, or new. */
  readonly highlighted: Uint8Array;
  readonly moved: Uint8Array;
  readonly added: Uint8Array;
}

/** The scene of one lane, with its own instance, schedule and positions. Flags stay by the jobs of the whole. */
export interface LaneScene extends Scene, LaneFacts {
  readonly top: number;
  readonly bottom: number;
}

/** Few enough to look at each. */
export const FEW_JOBS = 240;

/** The positions of a schedule that run in `view`, given its `reach`. With machines, some among them may have ended. */
export function positionsIn(
  { start }: ShopSchedule,
  reach: Float64Array,
  view: Interval,
): Pick<Scene, 'first' | 'last'> {
  const first = countBelow(reach, view.from);
  return { first, last: Math.max(first, countBelow(start, Math.floor(view.to) + 1)) };
}

export function flagsOf(size: number, jobs: ArrayLike<number> = []): Uint8Array {
  const flags = new Uint8Array(jobs.length > 0 ? size : 0);
  for (let k = 0; k < jobs.length; k++) flags[jobs[k]] = 1;
  return flags;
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

/** The first time, in ticks, at which a job or a changeover could begin; with a plan in force, now. */
export function firstTimeOf(instance: Instance): number {
  const { size, jobs, rules, model } = instance;
  let begin = Infinity;
  for (let job = 0; job < size; job++) begin = Math.min(begin, Math.max(jobs.release[job], rules.start));
  if (rules.changeovers && rules.start > -Infinity) begin = rules.start;
  if (rules.changeovers && rules.machines) begin = Math.min(...model.shop!.machines.map(({ free }) => free));
  const now = asGiven(instance).rules.start;
  if ((instance.given || rules.kept) && now > -Infinity) begin = Math.min(begin, now);
  return begin;
}

/**
 * The times that a Gantt chart shows by default: from the first release to `makespan`, and for up to 240 jobs the
 * due dates and deadlines that lie near. Pass a front's last makespan to give all its points one view. Cost: linear.
 */
export function ganttExtent(instance: Instance, makespan: number): Interval {
  const { size, jobs, rules, model } = instance;
  if (size === 0) return { from: 0, to: 1 };
  const begin = firstTimeOf(instance);
  const finish = Math.max(inTicks(instance, makespan), begin + 1);
  const [lowest, highest] = [begin - 0.25 * (finish - begin), finish + 0.5 * (finish - begin)];
  let [from, to] = [begin, finish];
  for (const times of size <= FEW_JOBS ? [jobs.release, model.due, rules.deadline ?? []] : []) {
    for (let job = 0; job < times.length; job++) {
      if (times[job] < from && times[job] >= lowest) from = times[job];
      if (times[job] > to && times[job] <= highest) to = times[job];
    }
  }
  const freeze = rules.kept?.freeze ?? -Infinity;
  if (freeze <= highest) to = Math.max(to, freeze);
  for (const job of rules.progress?.current ?? [])
    from = Math.min(from, Math.max(lowest, runningJob(instance, job)?.started ?? from));
  const pad = 0.025 * (to - from);
  return { from: toTime(instance, from - pad), to: toTime(instance, to + pad) };
}
