import { compile, type Instance } from '../problem/instance';
import type { Changeovers } from './changeovers';

/** Floyd and Warshall's method is cubic, and takes some hundredths of a second for this many families. */
export const MOST_FAMILIES_FOR_PATHS = 300;

/**
 * The least time from the end of one job to the start of another, whichever jobs run in between. Without the triangle
 * inequality a detour can be quicker than the direct change, so only with these times is a subset of the jobs a relaxation.
 * The jobs on a detour take their `duration`. Returns `changeovers` itself if no detour is quicker.
 * Cost: cubic in the families.
 */
export function shortestChangeovers(changeovers: Changeovers, duration: Float64Array): Changeovers {
  const { names, family, table, own } = changeovers;
  const count = names.length;
  /** The least time that a stop in each family takes. */
  const stop = new Float64Array(count).fill(Infinity);
  family.forEach((index, job) => (stop[index] = Math.min(stop[index], duration[job] + (own?.[job] ?? 0))));
  // A job escapes its own set-up by following another of its family.
  const shorter = { ...changeovers, own: own && own.map((time, job) => Math.min(time, stop[family[job]])) };
  if (table && count > MOST_FAMILIES_FOR_PATHS) {
    let time = Infinity;
    for (let from = 0; from < count; from++) {
      for (let to = 0; to < count; to++) {
        if (from !== to && stop[to] < Infinity) time = Math.min(time, table[from * count + to]);
      }
    }
    return { ...shorter, table: null, time };
  }
  if (table) shorter.table = closeUnderPaths(table.slice(), stop);
  const isSame = (a: Float64Array | null, b: Float64Array | null): boolean =>
    !a || a.every((time, at) => time === b![at]);
  return isSame(own, shorter.own) && isSame(table, shorter.table) ? changeovers : shorter;
}

/** Lowers each entry of a square `table`, in place, to its shortest path. Passing through k takes `stop[k]`. */
export function closeUnderPaths(table: Float64Array, stop: Float64Array): Float64Array {
  const count = stop.length;
  for (let via = 0; via < count; via++) {
    for (let from = 0; from < count; from++) {
      const there = table[from * count + via] + stop[via];
      for (let to = 0; to < count; to++) {
        const time = there + table[via * count + to];
        if (time < table[from * count + to]) table[from * count + to] = time;
      }
    }
  }
  return table;
}

/**
 * The instance with `shortestChangeovers`: what some of its jobs cannot meet, all of `instance` cannot. If the total
 * changeover `isLimited`, the jobs on a detour count for nothing, as they do in that total.
 */
export function withShortestChangeovers(instance: Instance, isLimited: boolean): Instance {
  const { jobs, rules, model } = instance;
  if (!rules.changeovers) return instance;
  const changeovers = shortestChangeovers(
    rules.changeovers,
    isLimited ? new Float64Array(instance.size) : model.duration,
  );
  return changeovers === rules.changeovers ? instance : compile(instance, jobs, { ...rules, changeovers });
}
