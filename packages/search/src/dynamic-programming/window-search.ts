import type { Criteria } from '@duefront/core';
import { deadlinesFor, NO_LIMITS, shortestChangeovers, type Values } from '@duefront/core/internal';
import type { Archive } from '../portfolio/archive';
import type { Coroutine } from '../portfolio/coroutine';
import { IDLE } from '../portfolio/interleave';
import { within } from '../portfolio/objective-space';
import type { WindowBuilder } from '../relaxation/windows';
import { checkDetours, type CheckedChangeovers, timeWindows } from './time-windows';
import { orderWithin, type Width } from './window-labelling';

/** The most jobs in one pass, which holds a changeover for each pair of them. */
const MOST_ITEMS = 400;
const FIRST_WIDTH = 32;
const FIRST_SUBSET = 8;
const SUBSET_GROWTH = 1.4;
/** What a pass needs for each label of its widest layer, beside its history. */
const BYTES_PER_LABEL = 1500;

/**
 * Settles limits on lateness and makespan under changeovers, where they are time windows. Each is tried from both ends:
 * a finish time that is too early mostly fails among the last jobs, and a lateness among the first. So the jobs nearest to
 * that end are tried alone first, in growing numbers and with shortest paths for changeovers, and then all of them.
 */
export class WindowSearch {
  /** The jobs that ruled out the goal's own limits, if some did. */
  blamed: Int32Array | null = null;
  private checked?: Record<'whole' | 'part', CheckedChangeovers>;
  /** Limits that an order is known to meet. */
  private readonly met: Criteria[] = [];

  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive<Values>,
    private readonly bytes: number,
  ) {}

  /** Rounds over the open corners. A round that finds no schedule is followed by a wider one. */
  *run(): Coroutine {
    const { archive } = this;
    const widest = Math.ceil(this.bytes / (BYTES_PER_LABEL + 8 * Math.min(MOST_ITEMS, this.builder.problem.size)));
    for (let labels = Math.min(FIRST_WIDTH, widest); ;) {
      const { open, version } = archive;
      const { length: known } = this.met;
      for (const corner of open) yield* this.decide(corner, { labels, beam: true });
      for (const { field, combine } of archive.goal.objectives) {
        if (combine === 'max') yield* this.raiseBound(field as keyof Criteria, labels);
      }
      yield 100;
      if (this.met.length > known) continue;
      if (labels < widest && archive.open.some((corner) => this.isUndecided(corner)))
        labels = Math.min(3 * labels, widest);
      else if (archive.version === version) yield IDLE;
    }
  }

  /** Bisects between the bound on one criterion and its best value so far. */
  private *raiseBound(field: keyof Criteria, labels: number): Coroutine {
    const { goal, points } = this.archive;
    let high = Math.min(...points.map((point) => point[field])) - 1;
    for (let low; (low = this.archive.least(field, goal)) < high && Number.isFinite(high - low);) {
      const limit = Math.floor((low + high) / 2);
      if (!(yield* this.decide({ ...goal, [field]: limit }, { labels, beam: false }))) high = limit;
    }
  }

  private isUndecided(limits: Values): boolean {
    const { archive } = this;
    return archive.isOpen(limits) && ![...archive.points, ...this.met].some((known) => within(known, limits));
  }

  /** Returns whether it has refuted `limits`. */
  private *decide(limits: Values, width: Width): Coroutine<boolean> {
    const { builder, archive } = this;
    const { problem, arrivals, horizon } = builder;
    if (!this.isUndecided(limits)) return false;
    const { maxLateness, makespan } = limits;
    const deadlines = deadlinesFor(problem, limits).map((time) => Math.min(time, horizon));
    yield 50 + 20 * problem.size;
    for (const backwards of makespan < Infinity ? [true, false] : [false, true]) {
      const nearest = backwards
        ? arrivals.job.toReversed()
        : arrivals.job.toSorted((a, b) => deadlines[a] - deadlines[b]);
      for (let count = FIRST_SUBSET, isCut = false; !isCut || width.beam; count = Math.ceil(count * SUBSET_GROWTH)) {
        const jobs = nearest.subarray(0, isCut ? undefined : count);
        const isWhole = jobs.length === problem.size;
        if (jobs.length > MOST_ITEMS) break;
        const windows = timeWindows(
          problem,
          this.changeovers()[isWhole ? 'whole' : 'part'],
          jobs,
          deadlines,
          backwards,
        );
        yield 2000 + 3 * jobs.length ** 2;
        const pass = orderWithin(windows, { ...width, beam: width.beam && isWhole });
        let step = pass.next();
        for (let { version } = archive; !step.done; step = pass.next()) {
          yield step.value;
          if (version !== archive.version && !this.isUndecided(limits)) return false;
          ({ version } = archive);
        }
        const outcome = step.value;
        if (outcome === 'none') {
          if (within(archive.goal, limits)) this.blamed = jobs;
          archive.refute({ ...NO_LIMITS, maxLateness, makespan });
          return true;
        }
        isCut = outcome === 'cut';
        if (isWhole && outcome === 'cut') break;
        if (!isWhole || outcome === 'cut') continue;
        const order = outcome.map((item) => windows.job[item]);
        archive.offer(backwards ? order.reverse() : order);
        this.met.push({ maxLateness, makespan });
        return false;
      }
    }
    return false;
  }

  private changeovers(): Record<'whole' | 'part', CheckedChangeovers> {
    if (this.checked) return this.checked;
    const { changeovers, duration } = this.builder.problem.model;
    const shortest = shortestChangeovers(changeovers!, duration);
    const whole = checkDetours(changeovers!, shortest);
    return (this.checked = { whole, part: shortest === changeovers ? whole : checkDetours(shortest, shortest) });
  }
}
