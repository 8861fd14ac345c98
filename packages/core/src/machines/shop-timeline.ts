import { changeoverTime } from '../changeovers/changeovers';
import type { Problem } from '../problem/model';
import { endOn, readyAfter, type Shop, startOn } from './shop';

/**
 * Machines that take jobs one after another, and start each as early as the rules allow: the semi-active schedule, as
 * `Timeline` gives it for one machine. Requires a problem with a shop, and each job to come after those that it waits for.
 */
export class ShopTimeline {
  /** By job, once it is placed. Times are ticks on the clock. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly machine: Int32Array;
  readonly changeover: Float64Array;
  /** By machine: when its last job ends, and what it is set up for. */
  readonly free: Float64Array;
  readonly family: Int32Array;
  private readonly shop: Shop;

  constructor(private readonly problem: Problem) {
    const { size, model } = problem;
    this.shop = model.shop!;
    this.start = new Float64Array(size);
    this.end = new Float64Array(size);
    this.machine = new Int32Array(size).fill(-1);
    this.changeover = new Float64Array(size);
    this.free = Float64Array.from(this.shop.machines, ({ free }) => free);
    this.family = Int32Array.from(this.shop.machines, ({ family }) => family);
  }

  /** It has no place yet, and all that it waits for have. */
  isAvailable(job: number): boolean {
    const { machine } = this;
    const { precedence } = this.problem.model;
    if (machine[job] >= 0) return false;
    for (let arc = precedence?.first[job] ?? 0; precedence && arc < precedence.first[job + 1]; arc++) {
      if (machine[precedence.before[arc]] < 0) return false;
    }
    return true;
  }

  /** By its release and pin, and the jobs that it waits for. */
  ready(job: number): number {
    return readyAfter(this.shop, this.problem.model.precedence, job, this.end);
  }

  place(job: number, machine: number): void {
    const { changeovers } = this.problem.rules;
    const station = this.shop.machines[machine];
    const change = changeovers ? changeoverTime(changeovers, this.family[machine], job) : 0;
    const start = (this.start[job] = startOn(station, job, this.ready(job), this.free[machine], change));
    this.free[machine] = this.end[job] = endOn(station, job, start);
    this.machine[job] = machine;
    this.changeover[job] = change;
    if (changeovers) this.family[machine] = changeovers.family[job];
  }

  /**
   * The machine on which the job would end first, of those that keep its pin if any do. Ties go to the least changeover,
   * then to the machine that has been free longest. Cost: the number of machines that may run it.
   */
  bestMachine(job: number): number {
    const { shop, free, family } = this;
    const { changeovers, pin } = this.problem.rules;
    const set = shop.sets[shop.setOf[job]];
    const ready = this.ready(job);
    let best = set[0];
    let bestEnd = Infinity;
    let bestChange = Infinity;
    for (let place = 0; place < set.length; place++) {
      const machine = set[place];
      const station = shop.machines[machine];
      const change = changeovers ? changeoverTime(changeovers, family[machine], job) : 0;
      const start = startOn(station, job, ready, free[machine], change);
      const end = pin !== null && start > pin[job] ? Number.MAX_VALUE : endOn(station, job, start);
      if ((end - bestEnd || change - bestChange || free[machine] - free[best]) >= 0) continue;
      best = machine;
      bestEnd = end;
      bestChange = change;
    }
    return best;
  }
}
