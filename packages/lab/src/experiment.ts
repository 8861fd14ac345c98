import { InputError } from '@duefront/core';
import { checkOptions } from '@duefront/core/internal';
import { requireName, requireWhole } from './check';
import type { Design, Experiment, ExperimentInfo, ExperimentName, Settings } from './design';
import { frontSize } from './front-size';
import { machines } from './machines';
import { metricError } from './metric-error';
import { MAX_SEED } from './random';
import { scaling } from './scaling';

const DESIGNS: Record<ExperimentName, Design> = {
  'front-size': frontSize,
  'metric-error': metricError,
  scaling,
  machines,
};

/** The experiments that `runExperiment` knows. */
export const EXPERIMENTS: Readonly<Record<ExperimentName, ExperimentInfo>> = DESIGNS;

/** The defaults of `sizes` and `repeats` are in `EXPERIMENTS`. */
export interface ExperimentOptions {
  /** Up to 50 numbers of jobs. */
  readonly sizes?: readonly number[];
  /** How many instances to draw for each row, up to 10,000. */
  readonly repeats?: number;
  /** The first instance's seed; the repeats count on from it. Default: 1. */
  readonly seed?: number;
  /** The time in milliseconds, for `scaling`. On a busy machine, pass CPU time. Default: `performance.now`. */
  readonly now?: () => number;
  /** Ends the run early, with the rows so far. */
  readonly signal?: AbortSignal;
  /** Called at the start, at the end, and up to 20 times a second between. Tasks differ in length. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

const MAX_SIZES = 50;
const MAX_REPEATS = 10_000;
const SLICE_MS = 50;

/**
 * Runs one of `EXPERIMENTS`, and returns a table, sentences and the description of a figure. The same options give the
 * same result, apart from measured times. Rejects with an `InputError` for an unknown name or an option out of range.
 */
export async function runExperiment(name: ExperimentName, options: ExperimentOptions = {}): Promise<Experiment> {
  requireName(name, DESIGNS, 'experiment');
  checkOptions(options, {
    sizes: 'any',
    repeats: 'any',
    seed: 'any',
    now: 'function',
    signal: 'signal',
    onProgress: 'function',
  });
  const { signal, onProgress } = options;
  const { tasks, report } = DESIGNS[name].plan(resolve(DESIGNS[name], options));
  const total = tasks.length;
  let done = 0;
  for (let pauseAt = -Infinity; done < total; done++) {
    if (performance.now() >= pauseAt) {
      onProgress?.({ done, total });
      // Only a turn of the event loop lets a signal or a message in.
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + SLICE_MS;
    }
    if (signal?.aborted) break;
    await tasks[done]();
  }
  onProgress?.({ done, total });
  return { name, complete: done === total, ...report() };
}

function resolve(design: Design, options: ExperimentOptions): Settings {
  const { sizes = design.sizes, repeats = design.repeats, seed = 1, now: clock = () => performance.now() } = options;
  if (!(sizes.length >= 1 && sizes.length <= MAX_SIZES)) {
    const remedy = `Give a list of 1 to ${MAX_SIZES} numbers of jobs`;
    throw new InputError('bad-option', `found ${sizes.length ?? 'no list of'} sizes`, remedy, { field: 'sizes' });
  }
  for (const size of sizes) requireWhole(size, 'sizes', 1, design.largestSize);
  requireWhole(repeats, 'repeats', 1, MAX_REPEATS);
  requireWhole(seed, 'seed', 0, MAX_SEED);
  const seeds = Array.from({ length: repeats }, (_, repeat) => (seed + repeat) >>> 0);
  return { sizes: [...new Set(sizes)].sort((a, b) => a - b), seeds, clock };
}
