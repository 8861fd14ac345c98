import type { Problem } from '@duefront/core';
import { type Changeovers, changeoverTime, MOST_FAMILIES_FOR_PATHS } from '@duefront/core/internal';
import { FamilyEntries } from '../relaxation/family-entries';

/**
 * Some jobs with changeovers, each to run inside a window of working time: the travelling salesman problem with time
 * windows. Items are numbered by rising deadline. Item `size` stands for the machine before the first and after the last.
 */
export interface TimeWindows {
  readonly size: number;
  readonly job: Int32Array;
  readonly release: Float64Array;
  readonly duration: Float64Array;
  readonly deadline: Float64Array;
  readonly walls: Float64Array;
  /** The machine is free from `from`, and must have made its last changeover by `until`. */
  readonly from: number;
  readonly until: number;
  /** The changeover from item i to item j is `gap[i * (size + 1) + j]`, and no way through other items beats `reach`. */
  readonly gap: Float64Array;
  readonly reach: Float64Array;
  readonly family: Int32Array;
  readonly entries: FamilyEntries;
  /** Equal for items after which all changeovers are the same. */
  readonly setUp: Int32Array;
  /** Taking an item out of an order adds at most this much changeover time. */
  readonly detour: Float64Array;
  /** For each item, the set of those that go before it, in `words` words. */
  readonly before: Int32Array;
  readonly words: number;
}

/** Changeovers, with what the dominance rules need to know of them. */
export interface CheckedChangeovers {
  readonly changeovers: Changeovers;
  /** See `shortestChangeovers`. */
  readonly shortest: Changeovers;
  /** By job: see `TimeWindows`. */
  readonly detour: Float64Array;
}

/** Measures how far each job is from the triangle inequality. Cost: cubic in the families. */
export function checkDetours(changeovers: Changeovers, shortest: Changeovers): CheckedChangeovers {
  const { names, family, table, own } = changeovers;
  const count = names.length;
  const isKnown = !table || count <= MOST_FAMILIES_FOR_PATHS;
  const shortCut = new Float64Array(count).fill(isKnown ? 0 : Infinity);
  for (let via = 0; table && isKnown && via < count; via++) {
    let most = 0;
    for (let from = 0; from < count; from++) {
      const there = table[from * count + via];
      for (let to = 0; to < count; to++)
        most = Math.max(most, table[from * count + to] - there - table[via * count + to]);
    }
    shortCut[via] = most;
  }
  // The job after it may be of its family, and would then pay its own set-up.
  const mostOwn = new Float64Array(count);
  own?.forEach((time, job) => (mostOwn[family[job]] = Math.max(mostOwn[family[job]], time)));
  const detour = Float64Array.from(family, (index, job) =>
    Math.max(shortCut[index], mostOwn[index] - (own?.[job] ?? 0)),
  );
  return { changeovers, shortest, detour };
}

/**
 * The windows of `jobs` under `deadlines`, which are finite. With `backwards` time is mirrored, so that an order of the
 * items is a schedule read from its end. Cost: quadratic.
 */
export function timeWindows(
  problem: Problem,
  { changeovers, shortest, detour }: CheckedChangeovers,
  jobs: Int32Array,
  deadlines: Float64Array,
  backwards: boolean,
): TimeWindows {
  const { model } = problem;
  const { from } = model.changeovers!;
  const earliest = (job: number): number =>
    Math.max(model.release[job], from + changeoverTime(shortest, shortest.start, job));
  const opens = (job: number): number => (backwards ? -deadlines[job] : earliest(job));
  const closes = (job: number): number => (backwards ? -earliest(job) : deadlines[job]);
  const job = jobs.toSorted((a, b) => closes(a) - closes(b) || opens(a) - opens(b));
  const { length: size } = job;
  const gap = gapsOf(changeovers, job, backwards);
  const numbers = new Map(
    [...new Set(job.map((one) => changeovers.family[one]))].map((index, place) => [index, place]),
  );
  const family = job.map((one) => numbers.get(changeovers.family[one])!);
  const release = Float64Array.from(job, opens);
  const windows = {
    size,
    job,
    release,
    duration: Float64Array.from(job, (one) => model.duration[one]),
    deadline: Float64Array.from(job, closes),
    walls: backwards ? model.walls.map((time) => -time).reverse() : model.walls,
    from: backwards ? Math.min(...release) : from,
    until: backwards ? -from : Infinity,
    gap,
    reach: shortest === changeovers ? gap : gapsOf(shortest, job, backwards),
    family,
    setUp: backwards && changeovers.own ? job : family,
    detour: Float64Array.from(job, (one) => detour[one]),
    words: Math.ceil(size / 32),
  };
  return {
    ...windows,
    entries: entriesOf(windows, numbers.size),
    before: precedenceOf(problem, windows, changeovers.own, backwards),
  };
}

type Unordered = Omit<TimeWindows, 'entries' | 'before'>;

function gapsOf(changeovers: Changeovers, job: Int32Array, backwards: boolean): Float64Array {
  const width = job.length + 1;
  const gap = new Float64Array(width * width);
  for (let i = 0; i < width; i++) {
    const family = i < job.length ? changeovers.family[job[i]] : changeovers.start;
    for (let j = 0; j < job.length; j++) {
      gap[backwards ? j * width + i : i * width + j] = changeoverTime(changeovers, family, job[j]);
    }
  }
  return gap;
}

/** Only a pair whose windows let one follow the other is a way into a family. */
function entriesOf({ size, release, duration, deadline, gap, family }: Unordered, count: number): FamilyEntries {
  const between = new Float64Array(count * count).fill(Infinity);
  const cheapest = new Float64Array(count).fill(Infinity);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const time = gap[i * (size + 1) + j];
      if (family[i] === family[j] || release[i] + duration[i] + time + duration[j] > deadline[j]) continue;
      between[family[i] * count + family[j]] = Math.min(between[family[i] * count + family[j]], time);
      cheapest[family[j]] = Math.min(cheapest[family[j]], time);
    }
  }
  const ways = cheapest.map((time) => (time < Infinity ? time : 0));
  return new FamilyEntries(ways, (a, b) => between[a * count + b]);
}

/**
 * The precedence that is given, that which the windows force, and an order among items that differ only in their windows:
 * those can change places, so the one whose window is earlier at both ends goes first.
 */
function precedenceOf(problem: Problem, windows: Unordered, own: Float64Array | null, backwards: boolean): Int32Array {
  const { size, words, job, release, duration, deadline, reach, family } = windows;
  const { precedence } = problem.model;
  const before = new Int32Array(size * words);
  const link = (first: number, second: number): void =>
    void (before[second * words + (first >> 5)] |= 1 << (first & 31));
  const itemOf = new Map(Array.from(job, (one, item) => [one, item]));
  const isLinked = new Uint8Array(size);
  for (let item = 0; precedence && item < size; item++) {
    for (const earlier of precedence.before.subarray(precedence.first[job[item]], precedence.first[job[item] + 1])) {
      const other = itemOf.get(earlier);
      if (other === undefined) continue;
      if (backwards) link(item, other);
      else link(other, item);
      isLinked[item] = isLinked[other] = 1;
    }
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const isForced = i !== j && release[j] + duration[j] + reach[j * (size + 1) + i] + duration[i] > deadline[i];
      const isAlike = family[i] === family[j] && duration[i] === duration[j] && own?.[job[i]] === own?.[job[j]];
      if (isForced || (isAlike && i < j && release[i] <= release[j] && !isLinked[i] && !isLinked[j])) link(i, j);
    }
  }
  return before;
}
