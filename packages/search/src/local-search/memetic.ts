import type { Coroutine } from '../portfolio/coroutine';
import type { Random } from '../random';
import { descend } from './block-descent';
import type { ChangeoverSequence } from './changeover-sequence';

const POPULATION = 20;
/** Orders that differ in fewer than this share of their changeovers compete for one place. */
const CLOSE = 1 / 6;
/** Children in a row that may fail to give a new best order. */
const PATIENCE = 1500;
const MUTATION = 0.3;

interface Member {
  readonly order: Int32Array;
  readonly cost: number;
}

/**
 * A memetic algorithm at the prices that `sequence` has: a population of local optima, each child a crossover of two that
 * is then improved by descent. Where most jobs are families of their own, good orders share stretches that no single move
 * leads to, and this far outdoes annealing. `report` takes each new best order.
 */
export function* evolve(
  sequence: ChangeoverSequence,
  typical: number,
  random: Random,
  report: (order: Int32Array) => void,
): Coroutine {
  const size = sequence.order.length;
  const population: Member[] = [];
  let least = Infinity;
  for (let born = 0, failed = 0; failed < PATIENCE; born++, failed++) {
    if (born < POPULATION || population.length < 2) {
      shake(sequence, 2 * size, random);
      yield* descend(sequence, null, 3 * typical, random);
    } else {
      const first = random.below(population.length);
      const { order } = population[(first + 1 + random.below(population.length - 1)) % population.length];
      sequence.load(crossover(population[first].order, order, random));
      if (random.fraction() < MUTATION) shake(sequence, 1, random);
      yield* descend(sequence, order, typical, random);
    }
    const child = { order: sequence.order.slice(), cost: sequence.total };
    if (child.cost < least) [least, failed] = [child.cost, 0];
    if (failed === 0) report(child.order);
    admit(population, child);
    yield 200 + size * population.length + sequence.takeWork();
  }
}

/** Exchanges `count` pairs of short blocks, whatever it costs, where the precedence allows. */
function shake(sequence: ChangeoverSequence, count: number, random: Random): void {
  const size = sequence.order.length;
  for (let left = count; left > 0; left--) {
    const from = random.below(size);
    const to = Math.min(size, from + 1 + random.below(3));
    const other = to + Math.floor((size - to) * random.small());
    sequence.tryMove(from, to, other, Math.min(size, other + 1 + random.below(3)), Number.MAX_VALUE);
  }
}

/**
 * Takes jobs in the order of `b` up to a random position, in the order of `a` up to a later one, and then in that of `b` again.
 * Two orders that keep the precedence give one that does.
 */
function crossover(a: Int32Array, b: Int32Array, random: Random): Int32Array {
  const size = a.length;
  const length = Math.min(size, 3 + random.below(0.7 * size));
  const from = random.below(size - length + 1);
  const child = new Int32Array(size);
  const isPlaced = new Uint8Array(size);
  let count = 0;
  for (const [parent, until] of [
    [b, from],
    [a, from + length],
    [b, size],
  ] as const) {
    for (let position = 0; count < until; position++) {
      if (!isPlaced[parent[position]]) isPlaced[(child[count++] = parent[position])] = 1;
    }
  }
  return child;
}

/** A child takes the place of the worst of those that are close to it, if it beats them all, or else of the worst of all. */
function admit(population: Member[], child: Member): void {
  const size = child.order.length;
  const next = new Int32Array(size).fill(-1);
  for (let position = 1; position < size; position++) next[child.order[position - 1]] = child.order[position];
  const close = population.filter(({ order }) => {
    let differences = 0;
    for (let position = 1; position < size; position++) differences += +(next[order[position - 1]] !== order[position]);
    return differences < CLOSE * size;
  });
  if (close.some(({ cost }) => cost <= child.cost)) return;
  if (close.length > 0) population.splice(population.indexOf(close[close.length - 1]), 1);
  population.push(child);
  population.sort((a, b) => a.cost - b.cost).splice(POPULATION);
}
