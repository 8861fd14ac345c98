import { createInstance, type Instance, type FigurePanel, type FigureSeries } from '@duefront/core';
import { algorithmM, createParetoEngine } from '@duefront/pareto';
import { type Design, type Report, type Settings, tabulate, type Task } from './design';
import { generate } from './families';
import { fitExponent, geometricMean, round } from './statistics';

/** Work that grows as n² or faster is left out beyond this many jobs, where one run would take minutes. */
const SLOW_LIMIT = 10_000;
/** A quick run is repeated until it has taken this long in all, or this often. */
const LEAST_MS = 20;
const MOST_RUNS = 200;

/** With jobs this long, the front of `rush` keeps growing with n, and every method is slow. */
const CASES = [
  { family: 'uniform', duration: 100, slow: false },
  { family: 'bursts', duration: 100, slow: false },
  { family: 'rush', duration: 1e6, slow: true },
] as const;

/** A step handles one job once: for M a placement by Schrage's rule, for the sweep a job under one bound. */
const METHODS = {
  m: { label: 'M', steps: (instance: Instance) => algorithmM(instance).placements },
  'm-cold': { label: 'M, cold', steps: (instance: Instance) => algorithmM(instance, { warmStart: false }).placements },
  sweep: {
    label: 'Sweep',
    steps(instance: Instance): number {
      const engine = createParetoEngine(instance, { method: 'sweep' });
      let bounds = 1;
      while (!engine.step()) bounds++;
      return bounds * instance.size;
    },
  },
};
type Method = keyof typeof METHODS;
const METHOD_NAMES = Object.keys(METHODS) as Method[];

interface Run {
  readonly family: string;
  readonly method: Method;
  readonly jobs: number;
  readonly steps: number;
  readonly milliseconds: number;
}
type Measure = 'steps' | 'milliseconds';

export const scaling: Design = {
  description: "Steps and time of Algorithm M and of the sweep against n, and what CHECK's warm start saves.",
  sizes: [100, 200, 400, 800, 1600, 3200, 12_800, 51_200],
  repeats: 5,
  largestSize: 1e6,
  plan,
};

function plan({ sizes, seeds, clock }: Settings): ReturnType<Design['plan']> {
  const runs: Run[] = [];
  // The first size would otherwise pay for compiling.
  const tasks = METHOD_NAMES.map((method): Task => () => {
    for (const { family } of CASES) time(method, createInstance(generate(family, 500)), clock);
  });
  for (const jobs of sizes) {
    for (const { family, duration, slow } of CASES) {
      const methods = METHOD_NAMES.filter((method) => jobs <= SLOW_LIMIT || (method === 'sweep' && !slow));
      for (const seed of seeds) {
        for (const method of methods) {
          tasks.push(() => {
            const instance = createInstance(generate(family, jobs, { seed, duration }));
            runs.push({ family, method, jobs, ...time(method, instance, clock) });
          });
        }
      }
    }
  }
  return { tasks, report: () => report(runs, sizes) };
}

function time(method: Method, instance: Instance, clock: () => number): Record<Measure, number> {
  const began = clock();
  for (let count = 1; ; count++) {
    const steps = METHODS[method].steps(instance);
    const elapsed = clock() - began;
    if (elapsed >= LEAST_MS || count === MOST_RUNS) return { steps, milliseconds: elapsed / count };
  }
}

/** The geometric mean over the seeds at each size. */
function curve(runs: Run[], family: string, method: Method, measure: Measure): [number, number][] {
  const ours = runs.filter((run) => run.family === family && run.method === method);
  return [...new Set(ours.map(({ jobs }) => jobs))].map((jobs) => [
    jobs,
    geometricMean(ours.filter((run) => run.jobs === jobs).map((run) => run[measure])),
  ]);
}

function exponent(points: FigureSeries['points']): number | null {
  const fitted = fitExponent(points);
  return fitted === null ? null : round(fitted);
}

function report(runs: Run[], sizes: readonly number[]): Report {
  const rows = CASES.flatMap(({ family, duration }) =>
    METHOD_NAMES.flatMap((method) => {
      const steps = curve(runs, family, method, 'steps');
      const times = curve(runs, family, method, 'milliseconds');
      const exponents = { stepsExponent: exponent(steps), timeExponent: exponent(times) };
      return steps.map(([jobs, count], place) => {
        const measured = { steps: Math.round(count), milliseconds: round(times[place][1], 4) };
        return { family, duration, method, jobs, ...measured, ...exponents };
      });
    }),
  );
  const panel = (family: string, duration: number, measure: Measure): FigurePanel => ({
    title: `${measure === 'steps' ? 'Steps' : 'Time'}: ${family}, p = ${duration.toLocaleString('en-US')}`,
    x: { label: 'Jobs, n', log: true },
    y: { label: measure === 'steps' ? 'Steps' : 'Milliseconds', log: true },
    series: METHOD_NAMES.map((method) => {
      const points = curve(runs, family, method, measure);
      const fitted = exponent(points);
      return { name: METHODS[method].label + (fitted === null ? '' : `: n^${fitted}`), style: 'line', points };
    }),
  });
  const skipped = `Beyond ${SLOW_LIMIT} jobs, Algorithm M and the long fronts of rush are left out: they take too long.`;
  return {
    ...tabulate(rows, [
      'family',
      'duration',
      'method',
      'jobs',
      'steps',
      'milliseconds',
      'stepsExponent',
      'timeExponent',
    ]),
    summary: [
      ...CASES.flatMap(({ family }) => summarize(runs, family)),
      ...(sizes.some((jobs) => jobs > SLOW_LIMIT) ? [skipped] : []),
    ],
    figure: {
      title: 'The cost of a whole front, with fitted exponents',
      panels: CASES.flatMap(({ family, duration }) => [
        panel(family, duration, 'steps'),
        panel(family, duration, 'milliseconds'),
      ]),
    },
  };
}

function summarize(runs: Run[], family: string): string[] {
  const [warm, cold, sweep] = METHOD_NAMES.map((method) => curve(runs, family, method, 'steps'));
  const sentences: string[] = [];
  const growth = [
    [exponent(warm), 'Algorithm M'],
    [exponent(sweep), 'the sweep'],
  ].flatMap(([fitted, name]) => (fitted === null ? [] : `n^${fitted} for ${name}`));
  if (growth.length > 0) sentences.push(`On ${family}, steps grow as ${growth.join(' and ')}.`);
  if (cold.length > 0) {
    const [jobs, coldSteps] = cold[cold.length - 1];
    const saved = round(100 * (1 - warm[cold.length - 1][1] / coldSteps), 1);
    sentences.push(`On ${family} at n = ${jobs}, CHECK's warm start saves ${saved}% of Algorithm M's steps.`);
  }
  return sentences;
}
