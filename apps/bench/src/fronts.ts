import type { Front } from '@duefront/core';
import type { CpSatFront } from './cp-sat';
import type { Bench } from './suite';

/** A maximum lateness and a makespan. */
export type Pair = readonly [number, number];

/** A front's points by rising lateness, as the peer prints them. */
export function pairsOf({ points }: Front): Pair[] {
  return points.map(({ maxLateness, makespan }): Pair => [maxLateness ?? -Infinity, makespan]).reverse();
}

export function seedsUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/**
 * The hypervolume of each list of undominated pairs by rising lateness: the share that it dominates of one box, which
 * runs from the best values in any list to a tenth of the range, and 1, past the worst.
 */
export function hypervolumes(lists: readonly (readonly Pair[])[]): number[] {
  const [late, long] = [0, 1].map((axis) => {
    const values = lists.flat().map((pair) => pair[axis]);
    const [best, worst] = [Math.min(...values), Math.max(...values)];
    return { best, edge: worst + (worst - best) / 10 + 1 };
  });
  const box = (late.edge - late.best) * (long.edge - long.best);
  const strip = (pair: Pair, next?: Pair): number => ((next?.[0] ?? late.edge) - pair[0]) * (long.edge - pair[1]);
  return lists.map((list) => list.reduce((area, pair, place) => area + strip(pair, list[place + 1]) / box, 0));
}

/** Fails the run if a schedule of either side beats what the other has proved. */
export function crossCheck(bench: Bench, work: string, ours: Front, theirs: CpSatFront): void {
  const covers = (a: Pair, b: Pair): boolean => a[0] <= b[0] && a[1] <= b[1];
  const floor = ours.lowerBounds?.map(({ maxLateness, makespan }): Pair => [maxLateness!, makespan]) ?? pairsOf(ours);
  const belowOurs = theirs.incumbents.filter((pair) => !floor.some((bound) => covers(bound, pair)));
  const belowTheirs = pairsOf(ours).filter((pair) =>
    theirs.front.some((one) => covers(pair, one) && !covers(one, pair)),
  );
  bench.agree(work, [...belowOurs, ...belowTheirs], []);
  if (theirs.proved && ours.status === 'optimal') bench.agree(work, pairsOf(ours), theirs.front);
}
