import type { Interval } from '@duefront/core';
import type { Ruler } from './ruler';
import { commonShifts, longestStretch, shiftError, type Shifts } from './shifts';
import { DAY, SECOND, startOfDay, WEEK, weekday } from './units';
import { toInstant, toWall } from './zone';

/** What the shifts must make room for, in seconds from the origin. */
export interface Workload {
  /** No job starts before this. */
  readonly first: number;
  /** By this time every job is released and the machine is free. */
  readonly ready: number;
  readonly durations: Float64Array;
  /** The most time that any order spends changing over, or waiting after a job. */
  readonly changeover: number;
  readonly downtime: readonly Interval[];
  readonly pause: boolean;
}

const MOST_BREAKS = 1_000_000;
/** Eight hours, in seconds. */
const BLOCK = 28_800;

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
 * A job that no stretch holds counts as work that pauses, so it must be one that is under way, or that ends by `ready`.
 */
export function breaksBetween(shifts: Shifts, ruler: Ruler, workload: Workload): Interval[] {
  return breaksUntil(shifts, ruler, workload.first, horizonOf(shifts, ruler, workload));
}

function horizonOf(shifts: Shifts, ruler: Ruler, workload: Workload): number {
  const { ready, durations, changeover } = workload;
  const work = durations.reduce((sum, duration) => sum + duration, changeover);
  const longest = longestUnbroken(workload, shifts);
  const endsJobs = longest > 0 && changeover === 0 && longest === longestUnbroken(workload);
  const next = countedStretches(shifts, ruler, workload, longest);
  const room = { jobs: 0, work: 0, length: 0 };
  for (;;) {
    const { from, to } = next(ready);
    const length = to - from;
    room.jobs += endsJobs ? Math.floor(length / longest) : 0;
    room.work += length - longest;
    room.length += length;
    const fits = room.jobs >= durations.length || room.work > work || room.length > 2 * work;
    if (fits && to >= ready + WEEK / SECOND) return to;
  }
}

/** The machines that work the same shifts, with all their downtime, and each job that one may run at its slowest there. */
export interface Crew extends Pick<Workload, 'durations' | 'downtime'> {
  readonly shifts: Shifts;
}

/**
 * What the jobs of several machines have in common. `durations` are each job's at its slowest anywhere, `waits` is their sum, and
 * `linked` says that there is precedence.
 */
export interface ShopWorkload extends Omit<Workload, 'downtime'> {
  readonly waits: number;
  readonly linked: boolean;
}

/**
 * A time by which every semi-active schedule ends. Its critical path is a chain of jobs that each start as soon as the one before
 * allows. While that stays within one crew, it is an order on one machine, in which a wait costs no more than a changeover.
 *
 * Precedence can lead it from crew to crew. Then the earlier of two times holds:
 * - It is no slower than an order on one machine that works only while all crews do.
 * - Count rounds: periods that hold a counted stretch, at least L long, of every crew. In each, a job of the chain ends, or the
 *   one changeover or wait that holds a job up ends, or L of a wait or of work that may pause is done.
 */
export function shopHorizon(crews: readonly Crew[], ruler: Ruler, shop: ShopWorkload): number {
  const { ready, durations, pause } = shop;
  const changeover = shop.changeover + shop.waits;
  const workloads = crews.map((crew) => ({ ...shop, ...crew, changeover }));
  if (!shop.linked || crews.length === 1) return Math.max(...workloads.map((own) => horizonOf(own.shifts, ruler, own)));

  const lengths = workloads.map((own) =>
    Math.max(longestUnbroken(own, own.shifts), Math.min(longestStretch(own.shifts) / 2, BLOCK)),
  );
  const shortest = Math.min(...lengths);
  // A job runs in one crew only, so its work counts once where many may run it.
  const byCrew = crews.reduce((total, own, crew) => total + sum(own.durations) / lengths[crew], 0);
  const pauses = pause || workloads.some((own) => longestUnbroken(own) > longestStretch(own.shifts));
  const work = pauses ? Math.min(byCrew, sum(durations) / shortest) : 0;
  const rounds = durations.length * (1 + Math.sign(changeover)) + work + changeover / shortest;
  const together = horizonTogether(crews, ruler, { ...shop, changeover }, rounds);
  const stretches = workloads.map((own, crew) => countedStretches(own.shifts, ruler, own, lengths[crew]));
  let time = ready;
  for (let round = 0; time < together && (round < rounds || time < ready + WEEK / SECOND); round++) {
    const from = time;
    for (const next of stretches) time = Math.max(time, next(from).to);
  }
  return Math.min(time, together);
}

/** The horizon in the hours that all crews work. Infinity if those hold no job, or the work takes more than `most` of them. */
function horizonTogether(crews: readonly Crew[], ruler: Ruler, shop: ShopWorkload, most: number): number {
  const shifts = commonShifts(crews.map((crew) => crew.shifts));
  if (!shifts) return Infinity;
  const workload = { ...shop, downtime: crews.flatMap((crew) => crew.downtime) };
  const length = longestStretch(shifts);
  const isShort = length < longestUnbroken(workload) || sum(shop.durations) + shop.changeover > most * length;
  return isShort ? Infinity : horizonOf(shifts, ruler, workload);
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/** The breaks from `first` on, up to and with the first that begins at `horizon` or later. None if the machine never stops. */
export function breaksUntil(shifts: Shifts, ruler: Ruler, first: number, horizon: number): Interval[] {
  const breaks: Interval[] = [];
  let previous = -Infinity;
  for (const { from, to } of stretchesFrom(shifts, ruler, first)) {
    if (from > first && previous < from) breaks.push({ from: previous, to: from });
    if (previous >= horizon) break;
    if (breaks.length > MOST_BREAKS) throw tooManyShifts();
    previous = to;
  }
  return breaks;
}

/** The longest job that may not pause; with `shifts`, of those that a stretch holds. */
function longestUnbroken({ durations, pause }: Workload, shifts?: Shifts): number {
  const limit = shifts ? longestStretch(shifts) : Infinity;
  return pause ? 0 : durations.reduce((most, duration) => (duration > most && duration <= limit ? duration : most), 0);
}

/** Each call gives a later stretch: the next that begins at `time` or after, is `least` long, and has no downtime. */
function countedStretches(shifts: Shifts, ruler: Ruler, workload: Workload, least: number): (time: number) => Interval {
  if (((workload.ready - workload.first) * SECOND * shifts.stretches.length) / WEEK > MOST_BREAKS)
    throw tooManyShifts();
  const downtime = [...workload.downtime].sort((a, b) => b.from - a.from);
  const stretches =
    shifts.stretches.length > 0
      ? stretchesFrom(shifts, ruler, workload.first)
      : blocksFrom(workload.ready, Math.max(Math.ceil(least) + 1, BLOCK));
  let downUntil = -Infinity;
  let count = 0;
  return (time) => {
    while (count++ <= MOST_BREAKS) {
      const { from, to } = stretches.next().value as Interval;
      while (downtime.length > 0 && downtime[downtime.length - 1].from < to) {
        downUntil = Math.max(downUntil, (downtime.pop() as Interval).to);
      }
      if (from >= time && downUntil <= from && to - from >= least && to > from) return { from, to };
    }
    throw tooManyShifts();
  };
}

function tooManyShifts(): Error {
  const problem = `the jobs may span more than ${MOST_BREAKS} shifts, which is the limit`;
  return shiftError('too-many-shifts', problem, 'Look for a release or a duration that is far too large');
}

/** The stretches of a machine that never stops. To cut its time up only makes the horizon later. */
function* blocksFrom(time: number, length: number): Generator<Interval> {
  for (let from = time; ; from += length) yield { from, to: from + length };
}

/** Without end, from a stretch that ends before `first`. */
function* stretchesFrom({ stretches }: Shifts, { origin, zone }: Ruler, first: number): Generator<Interval> {
  const day = startOfDay(toWall(zone, origin + first * SECOND));
  const onAxis = (wall: number): number => (toInstant(zone, wall) - origin) / SECOND;
  for (let monday = day - weekday(day) * DAY - 2 * WEEK; stretches.length > 0; monday += WEEK) {
    for (const { from, to } of stretches) yield { from: onAxis(monday + from), to: onAxis(monday + to) };
  }
}
