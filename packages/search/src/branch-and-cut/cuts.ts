import { ThetaTree } from '../relaxation/theta-tree';
import type { Row } from './dual-simplex';
import type { LateChoice } from './late-choice';

/** A window with more work than time: of the jobs at `column`, enough must be late to take `excess` out of it. */
interface Overload {
  readonly column: Int32Array;
  readonly work: Float64Array;
  readonly excess: number;
}

/** The most windows that one round looks at. */
const MOST_WINDOWS = 12;

/**
 * Finds inequalities that every workable choice of late jobs keeps, and that `x` breaks. x[k] is how far the k-th
 * arrival is late, from 0 to 1. Each comes from an overloaded window, and is tightened for whole numbers.
 */
export class Separator {
  visits = 0;
  private readonly tree: ThetaTree;

  constructor(private readonly choice: LateChoice) {
    this.tree = new ThetaTree(choice.release);
  }

  /** If `x` is whole and there are none, its deadlines can be met by a schedule that may interrupt jobs. */
  cuts(x: readonly number[]): Row[] {
    const windows = this.overloads(x, false);
    // A job that is only partly late hides an overload that a rounded inequality can still show.
    if (x.some((value, at) => at < this.choice.size && value > 1e-6 && value < 1 - 1e-6)) {
      windows.push(...this.overloads(x, true));
    }
    const seen = new Set<string>();
    return windows
      .filter((window) => !seen.has(String(window)) && seen.add(String(window)))
      .flatMap(([first, until]) => this.strongest(this.overload(first, until), x) ?? []);
  }

  /** Windows as a first arrival and a deadline. Of those that begin alike, the most overloaded. */
  private overloads(x: readonly number[], roundDown: boolean): [first: number, until: number][] {
    const { tree, choice } = this;
    const { events, duration, release } = choice;
    const worst = new Map<number, { first: number; until: number; excess: number }>();
    tree.clear();
    for (let place = 0; place < events.length; place++) {
      const at = events[place] >> 1;
      const late = events[place] & 1 || !choice.hasChoice(at) ? 0 : x[at] > 1 - 1e-6 ? 1 : roundDown ? 0 : x[at];
      if (events[place] & 1 && x[at] < 1e-9) {
        // It is in the tree already.
      } else tree.set(at, duration[at] * (1 - late));
      const until = choice.timeOf(events[place]);
      const excess = tree.end - until;
      if (excess < 1e-4 || (place + 1 < events.length && choice.timeOf(events[place + 1]) === until)) continue;
      for (const slack of [excess - 1e-5, 1e-5]) {
        const first = tree.lastOverloaded(until + slack);
        if (excess > (worst.get(release[first])?.excess ?? 0)) worst.set(release[first], { first, until, excess });
      }
    }
    this.visits += 5 * events.length;
    const found = [...worst.values()].sort((a, b) => b.excess - a.excess).slice(0, MOST_WINDOWS);
    return found.map(({ first, until }) => [release[first], until]);
  }

  private overload(from: number, until: number): Overload {
    const { size, release, duration, tight, loose } = this.choice;
    const column: number[] = [];
    let excess = from - until;
    for (let at = size - 1; at >= 0 && release[at] >= from; at--) {
      if (tight[at] > until) continue;
      excess += duration[at];
      if (loose[at] > until && duration[at] > 0) column.push(at);
    }
    this.visits += size;
    return { column: Int32Array.from(column), work: Float64Array.from(column, (at) => duration[at]), excess };
  }

  /** Of the window's knapsack inequality and its roundings, the one that `x` is furthest from keeping. */
  private strongest(window: Overload, x: readonly number[]): Row | undefined {
    const { column, work, excess } = window;
    if (excess <= 0) return undefined;
    const capped = work.map((amount) => Math.min(amount, excess));
    const rows = [scaled(column, capped, excess), fewestJobs(window)];
    const divisors = new Set(capped.filter((_, k) => x[column[k]] > 1e-6));
    divisors.add(capped.reduce((most, amount) => Math.max(most, amount), 1));
    for (const divisor of [...divisors].slice(-4))
      rows.push(mixedIntegerRounding({ column, work: capped, excess }, divisor, x));
    let [best, furthest] = [undefined as Row | undefined, 1e-6];
    for (const row of rows) {
      let [miss, norm] = [row.least, 1e-9];
      for (let k = 0; k < column.length; k++) {
        miss -= row.coefficient[k] * x[column[k]];
        norm += row.coefficient[k] ** 2;
      }
      if (miss > 1e-6 && miss / Math.sqrt(norm) > furthest) [best, furthest] = [row, miss / Math.sqrt(norm)];
    }
    this.visits += 3 * rows.length * column.length + 100;
    return best;
  }
}

function scaled(column: Int32Array, coefficient: Float64Array, least: number): Row {
  const largest = coefficient.reduce((most, value) => Math.max(most, value), 1);
  return { column, coefficient: coefficient.map((value) => value / largest), least: least / largest };
}

/** Even the longest jobs take this many to make up the excess. */
function fewestJobs({ column, work, excess }: Overload): Row {
  const ascending = work.toSorted();
  let least = 0;
  for (let left = excess; left > 0 && least <= work.length;) left -= ascending[work.length - ++least] ?? 0;
  return { column, coefficient: new Float64Array(column.length).fill(1), least };
}

/**
 * The knapsack inequality, divided by `divisor` and rounded, with the jobs that `x` has late counted from above. All
 * numbers are whole until the row is scaled. Reference: Marchand and Wolsey (2001).
 */
function mixedIntegerRounding({ column, work, excess }: Overload, divisor: number, x: readonly number[]): Row {
  const isLate = (k: number): boolean => x[column[k]] > 1 - 1e-6;
  const rest = work.reduce((left, amount, k) => (isLate(k) ? left - amount : left), excess);
  const remainder = rest - (Math.ceil(rest / divisor) - 1) * divisor;
  const round = (amount: number): number => {
    const whole = Math.floor(amount / divisor);
    return whole * remainder + Math.min(amount - whole * divisor, remainder);
  };
  const coefficient = work.map((amount, k) => (isLate(k) ? -round(-amount) : round(amount)));
  const least = coefficient.reduce((total, value, k) => (isLate(k) ? total + value : total), round(rest));
  return scaled(column, coefficient, least);
}
