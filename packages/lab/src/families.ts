import { InputError, MAX_JOBS } from '@duefront/core';
import { checkOptions } from '@duefront/core/internal';
import { requireName, requireWhole } from './check';
import { MAX_SEED, type Pick, seeded } from './random';

/** A kind of seeded instance. */
export type Family =
  | 'uniform'
  | 'windows'
  | 'mixed'
  | 'rush'
  | 'plateau'
  | 'bursts'
  | 'nested'
  | 'headsTails'
  | 'mixedLengths'
  | 'nearEqual'
  | 'packing';

/** Each family's name, with a sentence about it. */
export const FAMILIES: Readonly<Record<Family, string>> = Object.freeze({
  uniform: 'Equal lengths, with independent releases and due dates.',
  windows: 'Equal lengths, in short windows at 90% load.',
  mixed: 'Equal lengths, half of the jobs urgent and half slack, on an overloaded machine.',
  rush: 'Equal lengths; rush orders cut a backlog into gaps, which makes long fronts.',
  plateau: 'Equal lengths; one point hides behind many schedules of the same makespan.',
  bursts: 'Equal lengths, in tight bursts that make Algorithm M backtrack far.',
  nested: 'Equal lengths, with each window inside the one before.',
  headsTails: 'Any lengths, with releases and due dates spread over about 3/4 of the total work.',
  mixedLengths: 'Like mixed, with lengths from 1 to twice the duration.',
  nearEqual: 'Like rush, with lengths within 5% of the duration.',
  packing: 'Like rush, with backlog lengths from 1 to twice the duration: hard from a few dozen jobs.',
});

/** Which instance of a family to generate. */
export interface GenerateOptions {
  /** A whole number from 0 to 2^32 − 1. Default: 1. */
  readonly seed?: number;
  /** The length of a job, or the scale of the lengths where they differ. A whole number. Default: 100. */
  readonly duration?: number;
}

/** Columns of whole numbers, ready for `createInstance`. */
export interface GeneratedJobs {
  readonly release: number[];
  readonly duration: number[];
  readonly due: number[];
}

/** No family reaches past 25 × jobs × duration, so this keeps every instance within exact arithmetic. */
const MAX_WORK = 1e13;

/**
 * A seeded instance. The same arguments give the same numbers on every machine, and in every version.
 * Cost: linear. Throws an `InputError` for an unknown family, or for a number that is out of range.
 */
export function generate(family: Family, jobs: number, options: GenerateOptions = {}): GeneratedJobs {
  checkOptions(options, { seed: 'any', duration: 'any' });
  const { seed = 1, duration = 100 } = options;
  requireName(family, FAMILIES, 'family');
  requireWhole(jobs, 'jobs', 1, MAX_JOBS);
  requireWhole(seed, 'seed', 0, MAX_SEED);
  requireWhole(duration, 'duration', 1, MAX_WORK);
  if (jobs * duration > MAX_WORK) {
    const problem = `${jobs} jobs of length ${duration} reach beyond exact arithmetic`;
    const remedy = `Give a duration of at most ${Math.floor(MAX_WORK / jobs)}, or fewer jobs`;
    throw new InputError('too-large', problem, remedy, { field: 'duration' });
  }
  const columns: GeneratedJobs = { release: [], duration: [], due: [] };
  RECIPES[family](jobs, duration, seeded(seed), (release, length, due) => {
    columns.release.push(release);
    columns.duration.push(length);
    columns.due.push(due);
  });
  return columns;
}

/** Calls `add` for each of n jobs of about length p. The order of the draws is part of a family: never change it. */
type Recipe = (n: number, p: number, pick: Pick, add: (release: number, duration: number, due: number) => void) => void;

const RECIPES: Record<Family, Recipe> = {
  uniform(n, p, pick, add) {
    for (let job = 0; job < n; job++) add(pick(n * p), p, pick(n * p));
  },
  windows(n, p, pick, add) {
    for (let job = 0; job < n; job++) {
      const release = pick(1.1 * n * p);
      add(release, p, release + p + pick(20 * p));
    }
  },
  mixed(n, p, pick, add) {
    for (let job = 0; job < n; job++) {
      const release = pick(0.9 * n * p);
      add(release, p, release + p + pick(job % 2 ? p : n * p));
    }
  },
  rush(n, p, pick, add) {
    for (let job = 0, time = 0; job < n; job++) {
      if (job % 2) {
        time += p + pick(2 * p);
        add(time, p, time + p);
      } else add(pick((n * p) / 2), p, 3 * n * p);
    }
  },
  plateau(n, p, pick, add) {
    RECIPES.rush(n - 1, p, pick, add);
    add(4 * n * p, p, 6 * n * p);
  },
  bursts(n, p, pick, add) {
    const size = Math.floor(Math.sqrt(n)) + 1;
    for (let job = 0, time = 0; job < n; job++) {
      if (job % size) add(time + pick(p), p, time + size * p);
      else {
        time += size * p + pick(p);
        add(0, p, 9 * n * p);
      }
    }
  },
  nested(n, p, _pick, add) {
    for (let job = 0; job < n; job++) add(job, p, (2 * n - job) * p);
  },
  headsTails(n, p, pick, add) {
    for (let job = 0; job < n; job++) add(pick(0.38 * n * p), 1 + pick(p), 0 - pick(0.38 * n * p));
  },
  mixedLengths(n, p, pick, add) {
    RECIPES.mixed(n, p, pick, (release, _, due) => add(release, 1 + pick(2 * p), due));
  },
  nearEqual(n, p, pick, add) {
    RECIPES.rush(n, p, pick, (release, _, due) => add(release, p - Math.floor(p / 20) + pick(p / 10 + 1), due));
  },
  packing(n, p, pick, add) {
    RECIPES.rush(n, p, pick, (release, _, due) => add(release, due === 3 * n * p ? 1 + pick(2 * p) : p, due));
  },
};
