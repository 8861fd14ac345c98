import type { Problem } from '@duefront/core';
import { changeoverTime, sortedIndexes, timeBetween } from '@duefront/core/internal';
import type { Random } from '../random';
import type { Prices } from './changeover-sequence';

const P = (globalThis as any).P ?? {};

/** Runs of one family each, from the last to the first. */
class Runs {
  count = 0;
  readonly family: Int32Array;
  /** A run takes no job that is released before its gate. */
  readonly gate: Float64Array;
  /** The end that the due dates are measured against: a job may go last if it is due no earlier. */
  end = 0;

  constructor(capacity: number) {
    this.family = new Int32Array(capacity);
    this.gate = new Float64Array(capacity);
  }

  append(source: Runs, from: number, to: number): void {
    for (let run = from; run < to; run++) this.push(source.family[run], source.gate[run]);
  }

  push(family: number, gate: number): void {
    this.family[this.count] = family;
    this.gate[this.count++] = gate;
  }
}

/**
 * An order given by its runs alone, for lateness, makespan and changeover time. Jobs are dealt to the runs from the end
 * backwards, each to the last run of its family in which it is on time, since it then holds up the fewest others. Without
 * releases that is optimal (Monma and Potts, 1989). So one move here adds, drops or moves a run together with all the jobs
 * that should follow it, which would take hundreds of moves of jobs. A move costs O(n).
 *
 * Requires that there is no precedence. Walls and hard deadlines are ignored, so the values are estimates under those.
 */
export class RunSequence {
  /** Of the runs that were dealt last, with their values in working time. */
  readonly order: Int32Array;
  lateness = 0;
  makespan = 0;
  changeover = 0;
  total = Infinity;
  private runs: Runs;
  private trial: Runs;
  private prices!: Prices;
  /** The jobs by family, and within one by falling due date; and where each family begins. */
  private readonly members: Int32Array;
  private readonly first: Int32Array;
  // By family: its first member that is left, and its runs that are left. By place: whether that member is dealt.
  private readonly next: Int32Array;
  private readonly left: Int32Array;
  private readonly dealt: Uint8Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { size, model } = problem;
    const { family, names } = model.changeovers!;
    const byRelease = sortedIndexes(model.due);
    const byDue = sortedIndexes(Float64Array.from(byRelease, (job) => model.release[job])).map((rank) => byRelease[rank]).reverse();
    this.members = sortedIndexes(Float64Array.from(byDue, (job) => family[job])).map((rank) => byDue[rank]);
    this.first = new Int32Array(names.length + 1);
    for (const index of family) this.first[index + 1]++;
    for (let index = 0; index < names.length; index++) this.first[index + 1] += this.first[index];
    [this.next, this.left] = [0, 1].map(() => new Int32Array(names.length));
    [this.runs, this.trial] = [0, 1].map(() => new Runs(size + 1));
    this.order = new Int32Array(size);
    this.dealt = new Uint8Array(size);
  }

  /** Takes the runs of `order`, whose last job ends `end` after the time that its lateness is measured from. */
  load(order: Int32Array, end: number, prices: Prices): void {
    const { trial } = this;
    const { release, changeovers } = this.problem.model;
    const { family } = changeovers!;
    this.prices = prices;
    trial.count = 0;
    trial.end = end;
    for (const job of order.toReversed()) {
      if (trial.count === 0 || trial.family[trial.count - 1] !== family[job]) trial.push(family[job], Infinity);
      trial.gate[trial.count - 1] = Math.min(trial.gate[trial.count - 1], release[job]);
    }
    this.total = Infinity;
    this.keepIf(Infinity);
  }

  get count(): number {
    return this.runs.count;
  }

  /** Draws a move, and makes it if it adds at most `allowance`. */
  attempt(allowance: number, typical: number): boolean {
    const { runs, trial, random, members, first } = this;
    const { release, changeovers } = this.problem.model;
    const { count } = runs;
    const kind = random.below(16);
    const from = random.below(count);
    const to = Math.min(count, from + 1 + Math.floor((P.bl ?? 6) * random.small()));
    trial.count = 0;
    trial.end = runs.end;
    trial.append(runs, 0, from);
    if (kind < (P.k1 ?? 7)) {
      const middle = Math.min(count, to + Math.floor((P.dl ?? 20) * random.small()));
      const until = Math.min(count, middle + 1 + Math.floor((P.bl ?? 6) * random.small()));
      const isSwap = kind < 2;
      if (to === count) return false;
      trial.append(runs, isSwap ? middle : to, until);
      if (isSwap) trial.append(runs, to, middle);
      trial.append(runs, from, to);
      trial.append(runs, until, count);
    } else if (kind < (P.k2 ?? 13)) {
      // A new run, one fewer, or one in the place of another.
      const job = random.below(members.length);
      if (kind % 3 > 0) trial.push(changeovers!.family[job], random.next() & 1 ? -Infinity : runs.gate[from]);
      trial.append(runs, kind % 3 === 1 ? from : from + 1, count);
    } else {
      trial.append(runs, from, count);
      const own = runs.family[from];
      if (kind === 15) trial.end += Math.round((random.fraction() - 0.5) * typical * 2 ** random.below(P.ks ?? 7));
      else trial.gate[from] = release[members[first[own] + random.below(first[own + 1] - first[own])]];
    }
    if (kind < 13 && this.between(trial) - this.between(runs) > allowance + (P.f ?? 1) * typical * -Math.log(random.fraction()) ) return false;
    return this.keepIf(allowance);
  }

  private between({ family, count }: Runs): number {
    const changeovers = this.problem.model.changeovers!;
    let total = 0;
    for (let run = 1; run < count; run++) total += timeBetween(changeovers, family[run], family[run - 1]);
    return total;
  }

  /** Deals the jobs to the runs on trial, and keeps those, less any that got no job, if that adds at most `allowance`. */
  private keepIf(allowance: number): boolean {
    const { trial, order, members, first, next, left, dealt } = this;
    const { release, duration } = this.problem.model;
    const changeovers = this.problem.model.changeovers!;
    const { due } = this.prices;
    const { end } = trial;
    left.fill(0);
    dealt.fill(0);
    for (let own = 0; own < next.length; own++) next[own] = first[own];
    for (let run = 0; run < trial.count; run++) left[trial.family[run]]++;
    // `before` is the time from the start of the job that was dealt last to the end of the schedule.
    let before = 0;
    let position = order.length;
    let makespan = -Infinity;
    let excess = -Infinity;
    let changeover = 0;
    let kept = 0;
    for (let run = 0; run < trial.count; run++) {
      const own = trial.family[run];
      const isFirst = --left[own] === 0;
      const gate = isFirst ? -Infinity : trial.gate[run];
      const within = timeBetween(changeovers, own, own);
      const filled = position;
      let gap = position < order.length ? changeoverTime(changeovers, own, order[position]) : 0;
      let wake = Infinity;
      for (let place = next[own], last = first[own + 1], force = false; ; place++) {
        if (before + gap >= wake || (place === last && isFirst && wake < Infinity && (force = true))) { place = next[own]; wake = Infinity; }
        if (place === last) break;
        const job = members[place];
        if (dealt[place] === 0) {
          const early = before + gap + due[job];
          if (release[job] < gate) break;
          if (early < end && !force) { if (end - due[job] < wake) wake = end - due[job]; continue; }
          if (-early > excess) excess = -early;
          before += gap + duration[job];
          if (release[job] + before > makespan) makespan = release[job] + before;
          changeover += gap;
          gap = within;
          dealt[place] = 1;
          order[--position] = job;
        }
        if (place === next[own]) next[own]++;
      }
      if (position === filled || (kept > 0 && trial.family[kept - 1] === own)) continue;
      trial.family[kept] = own;
      trial.gate[kept++] = trial.gate[run];
    }
    if (position > 0) return false;
    const setUp = changeoverTime(changeovers, changeovers.start, order[0]);
    this.changeover = changeover + setUp;
    this.makespan = Math.max(makespan, changeovers.from + setUp + before);
    this.lateness = this.makespan + excess;
    const { prices } = this;
    const total = prices.lateness * Math.max(0, this.lateness) + prices.end * this.makespan + prices.changeover * this.changeover;
    if (total > this.total + allowance) return false;
    trial.count = kept;
    this.total = total;
    this.trial = this.runs;
    this.runs = trial;
    return true;
  }
}
