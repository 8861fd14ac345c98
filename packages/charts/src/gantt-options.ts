import type { Interval, Timetable } from '@duefront/core';
import type { ChartOptions, Picture } from './canvas';
import type { Folding } from './folding';
import type { Box } from './svg';
import type { TimeLabels } from './ticks';

/**
 * A core `Timetable`, or the first positions of one: the jobs in running order, with their times in ticks. With machines it
 * must have the timetable's `machine` too.
 */
export type GanttSchedule = Pick<Timetable, 'order' | 'start' | 'end'>;

/** The same, as the chart reads it. */
export type ShopSchedule = GanttSchedule & Pick<Timetable, 'machine'>;

/** The state of Algorithm M, to draw over a partial schedule. Jobs are indexes; times are in the caller's units. */
export interface GanttMarks {
  /** The bound y. Each job gets a mark at due + y. */
  readonly bound?: number;
  /** The job that was just placed. */
  readonly current?: number;
  readonly crisis?: number;
  readonly pull?: number;
  readonly restricted?: readonly number[];
  /** Position `position`, from 0, may not start before `time`. */
  readonly barriers?: readonly { readonly position: number; readonly time: number }[];
}

/** Which part of a schedule to show, and what to mark on it. */
export interface GanttOptions extends ChartOptions {
  readonly labels?: TimeLabels;
  /** The times to show, in the caller's units. Default: `ganttExtent`. */
  readonly view?: Interval;
  /** Cuts short the breaks in which no machine works, such as nights and weekends, and marks each. Default: false. */
  readonly fold?: boolean;
  /** @internal In place of `fold`: folds that stay as they are while the view changes. */
  readonly folding?: Folding;
  /**
   * The jobs to give a row, by index, from the top. They need not be in the schedule. Default: those that run in the
   * view, machine by machine in running order; or, if they are more than `maxRows`, a summary by time.
   */
  readonly rows?: ArrayLike<number>;
  /** Default: as many as fit `height`, else 60. */
  readonly maxRows?: number;
  /** Jobs to stand out, such as those that force the lateness, with their name in the legend and their window. */
  readonly highlight?: { readonly label: string; readonly jobs: ArrayLike<number>; readonly window?: Interval };
  /** Jobs to outline as moved: see `movedJobs`. */
  readonly moved?: ArrayLike<number>;
  /** Jobs to outline as new, such as those that the plan in force lacks. */
  readonly added?: ArrayLike<number>;
  readonly marks?: GanttMarks;
  /**
   * Adds a target to drag at each release, due date and pin (`data-handle="release"`, `"due"` or `"pin"`), and drops the tooltips.
   * The bars in a named machine's lane are one too (`"machine"`), and so are the flags of the lines (`"now"`, `"freeze"`).
   */
  readonly interactive?: boolean;
}

/** The picture, and where things are in it. Each job's row is a group with `data-job`, its index. */
export interface GanttChart extends Picture {
  /** Where time is drawn, the lanes included. */
  readonly plot: Box;
  /** The lane of each machine, from the top. */
  readonly lanes: readonly Box[];
  readonly view: Interval;
  /** The job in each row, from the top; empty in a summary. */
  readonly rows: readonly number[];
  readonly rowTop: number;
  readonly rowHeight: number;
  /** @internal The times of the lines for now and the freeze; -Infinity where there is none. */
  readonly lines: { readonly now: number; readonly freeze: number };
  /** @internal */
  readonly folding: Folding;
  /** @internal The time that a pixel stands for outside the folds. */
  readonly perPixel: number;
  xOf(time: number): number;
  timeAt(x: number): number;
  /** The job in the row at a pixel; elsewhere in the plot, the one that runs at that time, in that lane if there are machines. -1 if there is none. */
  jobAt(x: number, y: number): number;
}
