import type { Problem, Solution } from '@duefront/core';
import {
  changeoverTime,
  type Criterion,
  gather,
  latestEnds,
  onMachines,
  ShopTimeline,
  sortedIndexes,
  startOn,
  weightsOf,
} from '@duefront/core/internal';
import { eligibility } from '../local-search/shop-moves';
import type { Coroutine } from '../portfolio/coroutine';

/** How a dispatching rule discounts a job's worth, in typical durations. */
export interface DispatchRule {
  /** A job that is due this much later is worth e times less. */
  readonly lookAhead: number;
  /** So is one for which the machine must change over, or stand idle, this long. */
  readonly patience: number;
}

/** A machine chooses among this many of the jobs that are due first; fewer on a list so long that it would take over 3·10⁷ looks. */
const CHOICES = { most: 1500, least: 8, looks: 3e7 };
const JOBS_PER_YIELD = 64;

/**
 * Whenever a machine is free, it takes the job with the highest priority: its weight for each tick of work if `criterion` is
 * a sum, discounted by its slack and by the time until it could start there. This is apparent tardiness cost with set-ups.
 * Reference: Lee and Pinedo (1997).
 */
export function* dispatchShop(problem: Problem, criterion: Criterion, rule: DispatchRule): Coroutine<Solution> {
  const { size, model, rules } = problem;
  const { machines, shortest } = model.shop!;
  const { precedence } = model;
  const typical = Math.max(1, shortest.reduce((total, length) => total + length, 0) / size);
  const isSum = criterion.combine === 'sum' && criterion.name !== 'changeover';
  const weight = criterion.weighted && weightsOf(problem).steps;
  const worth = shortest.map((length, job) =>
    isSum ? Math.log(((weight ? weight[job] : 1) + 1e-9) / (length + 1)) : 0,
  );
  const latest = latestStarts(problem, criterion);
  const legal = precedence?.order ?? Int32Array.from(latest.keys());
  // Invariant: `pending[count, size)` are the jobs without a place, by latest start, and so each after those it waits for.
  const pending = sortedIndexes(gather(latest, legal)).map((place) => legal[place]);
  const choices = Math.max(CHOICES.least, Math.min(CHOICES.most, Math.floor(CHOICES.looks / size)));
  const timeline = new ShopTimeline(problem);
  const mayRun = eligibility(problem);
  /** When each machine chooses next. */
  const turn = timeline.free.slice();
  for (let count = 0; count < size; count++) {
    let machine = 0;
    for (let other = 1; other < turn.length; other++) if (turn[other] < turn[machine]) machine = other;
    const free = timeline.free[machine];
    let [chosen, least] = [-1, Infinity];
    for (let place = count; place < Math.min(size, count + choices); place++) {
      const job = pending[place];
      if (!mayRun(job, machine) || !timeline.isAvailable(job)) continue;
      const change = rules.changeovers ? changeoverTime(rules.changeovers, timeline.family[machine], job) : 0;
      const delay = startOn(machines[machine], job, timeline.ready(job), free, change) - free;
      const slack = isSum ? Math.max(0, latest[job] - free) : latest[job] - free;
      const score = (slack / rule.lookAhead + delay / rule.patience) / typical - worth[job];
      if (score >= least) continue;
      least = score;
      chosen = place;
    }
    if (chosen < 0) turn[machine] = Math.max(...turn) + 1;
    const job = pending[Math.max(chosen, count)];
    if (chosen > count) pending.copyWithin(count + 1, count, chosen)[count] = job;
    // A job that is not ready yet, or a slow machine, can make another the better place.
    machine = timeline.bestMachine(job);
    timeline.place(job, machine);
    turn[machine] = timeline.free[machine];
    if (count % JOBS_PER_YIELD === 0) yield JOBS_PER_YIELD * (Math.min(choices, size - count) + 2 * machines.length);
  }
  return onMachines(pending, machines.length, (position) => timeline.machine[pending[position]]);
}

/** By job: the latest start that keeps it and its successors on time; for the makespan, that ends them all by one time. */
function latestStarts(problem: Problem, { name }: Criterion): Float64Array {
  const { due, shop } = problem.model;
  const { earliestEnd, shortest, machines } = shop!;
  const work = shortest.reduce((total, length) => total + length, 0) / machines.length;
  const finish = Math.ceil(earliestEnd.reduce((last, end) => Math.max(last, end)) + work);
  const lastDue = due.reduce((last, time) => (time < Infinity ? Math.max(last, time) : last), finish);
  const limits =
    name === 'makespan' || name === 'flow-time'
      ? { maxLateness: Infinity, makespan: name === 'makespan' ? finish : machines[0].free }
      : { maxLateness: 0, makespan: lastDue };
  return latestEnds(problem, limits).map((end, job) => end - shortest[job]);
}
