import type { Interval } from '@duefront/core';
import type { Ruler } from './ruler';
import { shiftError, type Shifts } from './shifts';
import { DAY, SECOND, startOfDay, WEEK, weekday } from './units';
import { toInstant, toWall } from './zone';

/** What the shifts must make room for, in seconds from the origin. */
export interface Workload {
  /** No job starts before this. */
  readonly first: number;
  /** By this time every job is released and the machine is free. */
  readonly ready: number;
  readonly durations: Float64Array;
  /** The most time that any order spends changing over. */
  readonly changeover: number;
  readonly downtime: readonly Interval[];
  readonly pause: boolean;
}

const MOST_BREAKS = 1_000_000;

/**
 * The breaks between shifts, in seconds from the origin, up to a horizon by which the jobs end in *every* order.
 *
 * Count only stretches that begin at `ready` or later and that no downtime touches. In those the machine idles only if
 * its next job does not fit. With pausing that never happens, so they need to add up to the total work W. Without, count
 * only those of a length L that holds the longest job P. While jobs remain, each such stretch
 * 1. finishes at least ⌊L / P⌋ jobs,
 * 2. does more than L − P of work, and
 * 3. is shorter than its own work plus the job that did not fit. That job starts by the next counted stretch, so no job
 *    is blamed twice, and all these stretches together are shorter than 2 W.
 * Changeovers pause over breaks, so they only add to W; but a stretch may then finish no job, and 1 does not count.
 * The horizon is reached when one of the three would be exceeded, and is at least a week after `ready`, for charts.
 *
 * Past the horizon the machine seems always free. That only loosens the problem, so bounds and proofs stay true.
 * Requires: with no pausing, some stretch of `shifts` holds the longest job.
 */
export function breaksBetween(shifts: Shifts, ruler: Ruler, workload: Workload): Interval[] {
  const { first, ready, durations, changeover, pause } = workload;
  const work = durations.reduce((sum, duration) => sum + duration, changeover);
  const longest = pause ? 0 : durations.reduce((most, duration) => Math.max(most, duration), 0);
  const downtime = [...workload.downtime].sort((a, b) => b.from - a.from);
  const breaks: Interval[] = [];
  const room = { jobs: 0, work: 0, length: 0 };
  let downUntil = -Infinity;
  let previous = -Infinity;
  let enough = false;
  for (const { from, to } of stretchesFrom(shifts, ruler, first)) {
    if (from > first && previous < from) breaks.push({ from: previous, to: from });
    if (enough) break;
    if (breaks.length > MOST_BREAKS) {
      const problem = `the jobs may span more than ${MOST_BREAKS} shifts, which is the limit`;
      throw shiftError('too-many-shifts', problem, 'Look for a release or a duration that is far too large');
    }
    previous = to;
    while (downtime.length > 0 && downtime[downtime.length - 1].from < to) {
      downUntil = Math.max(downUntil, (downtime.pop() as Interval).to);
    }
    const length = to - from;
    if (from < ready || downUntil > from || length < longest || length === 0) continue;
    room.jobs += longest > 0 && changeover === 0 ? Math.floor(length / longest) : 0;
    room.work += length - longest;
    room.length += length;
    const fits = room.jobs >= durations.length || room.work > work || room.length > 2 * work;
    enough = fits && to >= ready + WEEK / SECOND;
  }
  return breaks;
}

/** Without end, from a stretch that ends before `first`. */
function* stretchesFrom({ stretches }: Shifts, { origin, zone }: Ruler, first: number): Generator<Interval> {
  const day = startOfDay(toWall(zone, origin + first * SECOND));
  const onAxis = (wall: number): number => (toInstant(zone, wall) - origin) / SECOND;
  for (let monday = day - weekday(day) * DAY - 2 * WEEK; stretches.length > 0; monday += WEEK) {
    for (const { from, to } of stretches) yield { from: onAxis(monday + from), to: onAxis(monday + to) };
  }
}
