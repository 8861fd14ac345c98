import type { Problem } from '@duefront/core';
import type { JobCosts } from '../job-costs';
import type { Coroutine } from '../portfolio/coroutine';
import type { Random } from '../random';
import { Descent, type Guard } from './descent';
import { PricedSequence } from './priced-sequence';

/** What one run of local search works towards. */
export interface Aim {
  readonly costs: JobCosts;
  readonly guards: readonly Guard[];
  /** The order to start from. */
  readonly from: Int32Array;
  /** How many kicks in a row may fail to give a new best order. */
  readonly patience: number;
  /** The first descents stop once they have looked this many positions far. */
  readonly reach: number;
  /** Takes each new best order; with `everyOptimum`, each local optimum. The array is not its own. */
  readonly report: (order: Int32Array) => void;
  readonly everyOptimum: boolean;
}

/** A first descent looks this far, and each further one four times as far. */
const FIRST_REACH = 8;
/** After a kick, a descent looks this far. */
const KICKED_REACH = 100;
const KICK_MOVES = 6;
/** The walk goes back to the best order after so many kicks. */
const WALK = 5;
/** What reporting an order costs, for each job. */
const REPORT_WORK = 8;

/**
 * Iterated local search: descend, kick the order with a few random moves, and descend again. It walks on from each local
 * optimum, better or not, and goes back to the best every few kicks.
 * Reference: Congram, Potts and van de Velde (2002), for the kick and the walk.
 */
export function* iteratedLocalSearch(problem: Problem, aim: Aim, random: Random): Coroutine {
  const { size } = problem;
  const { costs, guards } = aim;
  const sequence = new PricedSequence(problem, costs, aim.from);
  const descent = new Descent(problem, sequence, guards);
  let unreported = 0;
  let waiting: Int32Array | null = null;
  /** On a long list a report costs more than many moves, so it waits until the search has done several times as much. */
  const report = (order: Int32Array, now = false): void => {
    waiting = order;
    if (!now && unreported < 2 * REPORT_WORK * size) return;
    aim.report(order);
    sequence.visits += REPORT_WORK * size;
    [unreported, waiting] = [0, null];
  };

  for (descent.reach = FIRST_REACH; ; descent.reach *= 4) {
    descent.wake(0, size);
    for (const work of descent.run()) {
      unreported += work;
      report(sequence.order);
      yield work;
    }
    if (descent.reach >= Math.min(size, aim.reach)) break;
  }
  report(sequence.order, true);

  const excess = (): number =>
    guards.reduce((total, { costs, limit }) => total + Math.max(0, sequence.total(costs) - limit), 0);
  const best = new PricedSequence(problem, costs, sequence.order);
  let [leastExcess, leastCost] = [excess(), sequence.total()];
  descent.reach = KICKED_REACH;
  for (let failed = 0; failed < aim.patience && size > 1; failed++) {
    kick(descent, random);
    yield* descent.run();
    const [over, cost] = [excess(), sequence.total()];
    const isNew = over < leastExcess || (over === leastExcess && cost < leastCost * (1 - 1e-12));
    if (isNew || (over === leastExcess && cost <= leastCost)) {
      best.copy(sequence);
      [leastExcess, leastCost] = [over, cost];
    }
    const work = descent.takeWork();
    unreported += work;
    if (isNew) failed = -1;
    if (isNew || waiting === best.order) report(best.order);
    else if (aim.everyOptimum && unreported >= 2 * REPORT_WORK * size) report(sequence.order);
    if (failed % WALK === WALK - 1 || size > 2 * KICKED_REACH) sequence.copy(best);
    yield 50 + work;
  }
  report(best.order, true);
}

/** Swaps or moves a few jobs within one stretch of the order, near a job that has a cost if a few draws find one. */
function kick(descent: Descent, random: Random): void {
  const { order, cost } = descent.sequence;
  const size = order.length;
  let centre = random.below(size);
  for (let draw = 0; draw < 20 && cost[centre] === 0; draw++) centre = random.below(size);
  const span = Math.min(size, 4 + Math.floor(random.fraction() * KICKED_REACH));
  const first = Math.max(0, Math.min(size - span, centre - random.below(span)));
  for (let moves = 2 + random.below(KICK_MOVES - 1); moves > 0; moves--) {
    const from = first + random.below(span);
    const to = Math.max(descent.furthest(from, 0), Math.min(descent.furthest(from, 1), first + random.below(span)));
    if (to !== from) descent.force(from, to, descent.maySwap(from, to));
  }
}
