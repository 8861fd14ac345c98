import type { Criteria, TradeOff } from '../criteria/trade-off';
import { findOverload, type Overload } from '../machines/capacity';
import { endOnClock, startOnClock } from '../time/calendar';
import type { Instance } from '../problem/instance';
import { jobId } from '../problem/jobs';
import { withRelatives } from '../problem/subset';
import type { Interval } from '../time/interval';
import { toTime } from '../time/ticks';

/** Jobs that must all run inside one window. In the caller's units. */
export interface Reason extends Interval {
  readonly indexes: number[];
  /** Their durations added up. */
  readonly work: number;
  /** If they fit, but only just: no job at all can start strictly inside this interval. The last reason has none. */
  readonly blocks?: Interval;
  /** With machines: those that may run these jobs. `work` is then at their speed, or at speed 1 if they have several. */
  readonly machines?: string[];
  /** The work that those machines can do in the window. Absent for one job that is too long for its window. */
  readonly capacity?: number;
}

/** Jobs that cannot meet some limits even when they have the machines to themselves. */
export interface Conflict {
  /** Their ids. */
  readonly jobs: string[];
  /** Their places in the input, ascending. */
  readonly indexes: number[];
  /** Without any one of them, the rest can meet the limits. False where that was too costly to establish. */
  readonly minimal: boolean;
  /** The argument, ending on jobs that do not fit. Empty where it takes a search through cases. */
  readonly reasons: Reason[];
  /** The least lateness that these rules and the finish time allow, if a lateness limit was the obstacle. */
  readonly leastLateness?: number;
  /** The earliest possible finish, if the finish time was the obstacle. */
  readonly leastMakespan?: number;
  /** If the limit on another criterion was the obstacle: the least that it can be under the other limits, by its field. */
  readonly least?: Partial<TradeOff>;
}

/** A conflict of the jobs at `indexes`, which ascend. */
export function createConflict(instance: Instance, indexes: number[], reasons: Reason[] = []): Conflict {
  return { jobs: indexes.map((job) => jobId(instance, job)), indexes, minimal: indexes.length === 1, reasons };
}

/** Describes the jobs at `indexes` and a window in ticks of working time; they must start by `latestStart`, if given. */
export function createReason(instance: Instance, indexes: number[], window: Interval, latestStart?: number): Reason {
  const { duration } = instance.jobs;
  const { calendar } = instance.rules;
  const from = toTime(instance, startOnClock(calendar, window.from));
  const to = toTime(instance, endOnClock(calendar, window.to));
  const ticks = indexes.reduce((total, job) => total + duration[job], 0);
  const reason = { indexes, from, to, work: toTime(instance, ticks) };
  if (latestStart === undefined) return reason;
  const lastFree = toTime(instance, startOnClock(calendar, latestStart - duration[indexes[0]]));
  return { ...reason, blocks: { from: lastFree, to: from } };
}

/** The same for an overloaded window of some machines. */
export function overloadReason(instance: Instance, { jobs, from, to, work, machines, capacity }: Overload): Reason {
  const list = instance.rules.machines?.list;
  return {
    indexes: jobs,
    from: toTime(instance, from),
    to: toTime(instance, to),
    work: toTime(instance, work),
    ...(list && { machines: Array.from(machines, (machine) => list[machine].name) }),
    ...(list && capacity !== undefined && { capacity: toTime(instance, capacity) }),
  };
}

/** For a shop that cannot meet `limits`: the jobs of an overloaded window, with those that bound them; failing that, all. */
export function overloadConflict(instance: Instance, limits: Criteria): Conflict {
  const overload = findOverload(instance, limits);
  if (!overload) return createConflict(instance, Array.from(instance.jobs.due.keys()));
  return createConflict(instance, withRelatives(instance, overload.jobs), [overloadReason(instance, overload)]);
}
