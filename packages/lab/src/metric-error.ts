import {
  createInstance,
  evaluate,
  type FigurePanel,
  type FigureSeries,
  type Front,
  type Instance,
  schrageOrder,
  type Solution,
  solutionOf,
  toTime,
} from '@duefront/core';
import { nearestEqualLength } from '@duefront/metric';
import { paretoSchedule } from '@duefront/pareto';
import { createSearchEngine } from '@duefront/search';
import { approximateFront } from '@duefront/solver';
import { type Design, type Report, type Settings, tabulate, type Task } from './design';
import { type Family, generate } from './families';
import { seeded } from './random';
import { mean, round } from './statistics';

const BASES = ['rush', 'mixed'] as const;
const LENGTH = 100;
/** Each length is drawn from LENGTH ± this. */
const SPREADS = [0, 1, 2, 5, 10, 20, 35, 50, 75, 99];
/** Search is limited by steps and not by time, so that a run repeats exactly. */
const STEP_LIMIT = 200;

/** One instance. An error is a maximum lateness less the least possible. */
interface Trial {
  /** Of the order that is best for the nearest instance: what the metric's theorem is about. */
  readonly nearestError: number;
  readonly schrageError: number;
  readonly approximateError: number;
  readonly distance: number;
  /** Schrage's promise: its error is less than this. */
  readonly longest: number;
  readonly gap: number;
}

interface Sample {
  readonly family: Family;
  readonly jobs: number;
  readonly spread: number;
  /** Null where search did not prove the optimum. */
  readonly trials: (Trial | null)[];
}

export const metricError: Design = {
  description: "The true error of the nearest instance's schedule as lengths spread, beside ρ^p and Schrage's rule.",
  sizes: [10, 100],
  repeats: 100,
  largestSize: 1000,
  plan,
};

function plan({ sizes, seeds }: Settings): ReturnType<Design['plan']> {
  const samples = BASES.flatMap((family) =>
    sizes.flatMap((jobs) => SPREADS.map((spread): Sample => ({ family, jobs, spread, trials: [] }))),
  );
  const tasks = samples.flatMap((sample) =>
    seeds.map((seed): Task => async () => {
      sample.trials.push(await measure(spreadInstance(sample, seed)));
    }),
  );
  return { tasks, report: () => report(samples.filter(({ trials }) => trials.length > 0)) };
}

/** One seed gives the same windows at every spread, and each job the same share of the spread. */
function spreadInstance({ family, jobs, spread }: Sample, seed: number): Instance {
  const { release, duration, due } = generate(family, jobs, { seed, duration: LENGTH });
  const pick = seeded(~seed);
  return createInstance({ release, duration: duration.map((length) => length - spread + pick(2 * spread + 1)), due });
}

const leastLateness = ({ points }: Front): number => points[points.length - 1].maxLateness!;

/** Stops once the lateness is proved. The least makespan for it, which the engine seeks next, is often far harder. */
function provedOptimum(instance: Instance): number | null {
  const engine = createSearchEngine(instance, { question: { minimize: 'lateness' } });
  for (let step = 0; step < STEP_LIMIT; step++) {
    engine.step();
    const front = engine.front('step-limit');
    if (front.gap === 0) return leastLateness(front);
  }
  return null;
}

async function measure(instance: Instance): Promise<Trial | null> {
  const optimum = provedOptimum(instance);
  if (optimum === null) return null;
  const errorOf = (plan: Solution | Int32Array): number => evaluate(instance, plan).maxLateness! - optimum;
  const approximation = await approximateFront(instance);
  return {
    nearestError: errorOf(solutionOf(paretoSchedule(nearestEqualLength(instance)).points[0])),
    schrageError: errorOf(schrageOrder(instance)),
    approximateError: leastLateness(approximation) - optimum,
    distance: approximation.distance!,
    longest: toTime(instance, Math.max(...instance.jobs.duration)),
    gap: approximation.gap!,
  };
}

const MEANS = ['nearestError', 'schrageError', 'approximateError', 'distance', 'longest', 'gap'] as const;

const proved = (samples: readonly Sample[]): Trial[] => samples.flatMap(({ trials }) => trials.flatMap((t) => t ?? []));
const meanOf = (trials: readonly Trial[], key: keyof Trial): number => round(mean(trials.map((trial) => trial[key])));
/** The most of its bound that an error takes up. The theorem says at most 1. */
const worstShare = (trials: readonly Trial[]): number =>
  trials.reduce((most, { nearestError, distance }) => Math.max(most, nearestError && nearestError / distance), 0);

function report(samples: Sample[]): Report {
  const rows = samples.map((sample) => {
    const { family, jobs, spread } = sample;
    const trials = proved([sample]);
    const known = (value: number): number | null => (trials.length > 0 ? value : null);
    const means = Object.fromEntries(MEANS.map((key) => [key, known(meanOf(trials, key))]));
    const counts = { instances: sample.trials.length, proved: trials.length };
    const worst = known(round(worstShare(trials)));
    return { family, jobs, spread, ...counts, ...(means as Record<keyof Trial, number | null>), worstShare: worst };
  });
  const solved = samples.filter((sample) => proved([sample]).length > 0);
  const largest = Math.max(0, ...solved.map(({ jobs }) => jobs));
  const shown = BASES.map((family) => solved.filter((sample) => sample.family === family && sample.jobs === largest));
  return {
    ...tabulate(rows, ['family', 'jobs', 'spread', 'instances', 'proved', ...MEANS, 'worstShare']),
    summary: summarize(samples, shown),
    figure: {
      title: `Error in maximum lateness as lengths spread around ${LENGTH}`,
      panels: [
        ...BASES.map((family, place) => errorPanel(`True error: ${family}, ${largest} jobs`, shown[place])),
        promisePanel(`What is promised: ${BASES[0]}, ${largest} jobs`, shown[0]),
        scatterPanel(proved(samples)),
      ],
    },
  };
}

const SPREAD_AXIS = { label: `Spread: lengths are ${LENGTH} ± this` };

function line(name: string, key: keyof Trial, samples: Sample[]): FigureSeries {
  return { name, style: 'line', points: samples.map((sample) => [sample.spread, meanOf(proved([sample]), key)]) };
}

function errorPanel(title: string, samples: Sample[]): FigurePanel {
  const series = [
    line('Nearest instance', 'nearestError', samples),
    line("Schrage's rule", 'schrageError', samples),
    line('approximate', 'approximateError', samples),
  ];
  return { title, x: SPREAD_AXIS, y: { label: 'Mean error' }, series };
}

function promisePanel(title: string, samples: Sample[]): FigurePanel {
  const spread = samples.filter((sample) => sample.spread > 0);
  const series = [
    line('ρ^p', 'distance', spread),
    line("Schrage's limit: longest job", 'longest', spread),
    line('gap of approximate', 'gap', spread),
  ];
  return { title, x: { ...SPREAD_AXIS, log: true }, y: { label: 'Mean limit on the error', log: true }, series };
}

function scatterPanel(trials: Trial[]): FigurePanel {
  const wrong = trials.filter(({ nearestError }) => nearestError > 0);
  const distinct = new Map(wrong.map(({ distance: x, nearestError: y }) => [`${x} ${y}`, [x, y] as const]));
  const end = wrong.reduce((most, { distance }) => Math.max(most, distance), 10);
  return {
    title: `The ${wrong.length} of ${trials.length} instances with an error`,
    x: { label: 'ρ^p', log: true },
    y: { label: 'True error', log: true },
    series: [
      { name: "Nearest instance's best order", style: 'dots', points: [...distinct.values()] },
      { name: 'The bound: error = ρ^p', style: 'reference', points: [1, end].map((value) => [value, value]) },
    ],
  };
}

function summarize(samples: Sample[], shown: Sample[][]): string[] {
  const trials = proved(samples);
  const open = samples.reduce((total, sample) => total + sample.trials.length, 0) - trials.length;
  const sentences = open > 0 ? [`Instances left out because search did not prove their optimum: ${open}.`] : [];
  if (trials.length === 0) return sentences;
  const share = Math.round(100 * worstShare(trials));
  sentences.push(
    `Over ${trials.length} instances, the error of the nearest instance's order reached ${share}% of ρ^p.`,
  );
  for (const row of shown.filter((row) => row.length > 0)) {
    const lead = (ours: keyof Trial, schrage: keyof Trial): string => {
      const lost = row.find((sample) => meanOf(proved([sample]), ours) > meanOf(proved([sample]), schrage));
      return lost ? `first at a spread of ${lost.spread}` : 'at none of the spreads tried';
    };
    sentences.push(
      `On ${row[0].family} at n = ${row[0].jobs}, Schrage's rule has a tighter limit than ρ^p ${lead('distance', 'longest')}, and a smaller mean error than the nearest instance's order ${lead('nearestError', 'schrageError')}.`,
    );
  }
  return sentences;
}
