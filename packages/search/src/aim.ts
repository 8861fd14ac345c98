import type { Criteria } from '@duefront/core';
import { deadlinesFor, endOnClock, workingTime } from '@duefront/core/internal';
import type { Archive } from './archive';
import type { Yardstick } from './label-jobs';
import type { Shop } from './windows';

/** What a pass of the labels looks for. Its latenesses are by the yardstick, and its makespans in working time. */
export interface Aim {
  readonly yardstick: Yardstick;
  /** The limits that a label must be able to meet one of, by rising makespan. They may tighten during a pass. */
  corners(): Criteria[];
  /** Tells the archive that every schedule in the corners is at least as late and as long as one of `bounds`. */
  conclude(bounds: readonly Criteria[]): void;
}

/** Everything in the archive's open corners. */
export function wholeAim({ problem, horizon }: Shop, archive: Archive): Aim {
  const { rules, model } = problem;
  const { calendar } = rules;
  const leastLateness = archive.least('maxLateness', archive.goal);
  // A job due this late is never later than `leastLateness` in a schedule that is still of interest.
  const lastDue = Math.min(endOnClock(calendar, horizon), archive.open.at(-1)!.makespan) - leastLateness;
  return {
    yardstick: {
      due: model.due.map((time) => Math.min(time, lastDue)),
      deadline: rules.deadline && deadlinesFor(problem, { maxLateness: Infinity, makespan: Infinity }),
      calendar: model.earliestEnd && calendar,
      leastLateness,
    },
    corners: () => archive.open.map((corner) => ({ ...corner, makespan: workingTime(calendar, corner.makespan) })),
    conclude(bounds) {
      for (const corner of archive.open) {
        let { maxLateness } = corner;
        for (const bound of bounds) {
          const makespan = Math.min(corner.makespan, endOnClock(calendar, bound.makespan) - 1);
          archive.refute({ maxLateness, makespan });
          maxLateness = Math.min(maxLateness, bound.maxLateness - 1);
        }
        if (maxLateness > -Infinity) archive.refute({ maxLateness, makespan: corner.makespan });
      }
    },
  };
}

/** The least makespan within `limits`. Lateness is the overrun of their deadlines and must be 0, so a set has one label. */
export function cornerAim({ problem, horizon }: Shop, archive: Archive, limits: Criteria): Aim {
  const { calendar } = problem.rules;
  const due = deadlinesFor(problem, limits).map((time) => Math.min(time, horizon));
  return {
    yardstick: { due, deadline: null, calendar: null, leastLateness: 0 },
    corners: () => [{ maxLateness: 0, makespan: workingTime(calendar, limits.makespan) }],
    conclude([bound]) {
      const sooner = bound ? endOnClock(calendar, bound.makespan) - 1 : Infinity;
      archive.refute({ ...limits, makespan: Math.min(limits.makespan, sooner) });
    },
  };
}
