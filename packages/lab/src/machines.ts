import type { FigureSeries } from '@duefront/core';
import { climb, type Specimen, specimen } from './climb';
import { type Design, type Report, type Settings, tabulate, type Task } from './design';
import { generate } from './families';
import { seeded } from './random';
import { mean, round } from './statistics';

const COUNTS = [1, 2, 3, 4, 5, 6, 8, 10, 12];
/** Every count of machines divides it, and no front here comes near so many points. */
const LENGTH = 12_000;
const RANDOM = ['uniform', 'rush'] as const;
/** The search is for lists this short, and tries so many changes for each repeat. */
const SEARCH = { jobs: 24, tries: 40 };

/** `same jobs` gives more machines the same list. `same load` lets jobs arrive as much faster as there are more machines. */
type Setting = 'same jobs' | 'same load' | 'search';

interface Sample {
  readonly setting: Setting;
  readonly family: string | null;
  readonly jobs: number;
  readonly machines: number;
  readonly counts: number[];
  best?: Specimen;
}

export const machines: Design = {
  description: 'How many points a front has on m identical machines: for the same jobs, at the same load, and at most.',
  sizes: [24, 240],
  repeats: 100,
  largestSize: 2000,
  plan,
};

function plan({ sizes, seeds }: Settings): ReturnType<Design['plan']> {
  const samples: Sample[] = [];
  const tasks: Task[] = [];
  const pick = seeded(seeds[0]);
  for (const jobs of sizes) {
    for (const count of COUNTS) {
      const drawn = (['same jobs', 'same load'] as const).flatMap((setting) =>
        RANDOM.map((family): Sample => {
          const sample: Sample = { setting, family, jobs, machines: count, counts: [] };
          const duration = setting === 'same load' ? LENGTH / count : LENGTH;
          for (const seed of seeds) {
            tasks.push(() => {
              const { release, due } = generate(family, jobs, { seed, duration });
              const one = specimen(release, LENGTH, due, count);
              sample.counts.push(one.points);
              if (one.points > (sample.best?.points ?? 0)) sample.best = one;
            });
          }
          return sample;
        }),
      );
      samples.push(...drawn);
      if (jobs > SEARCH.jobs) continue;
      const searched: Sample = { setting: 'search', family: null, jobs, machines: count, counts: [] };
      const longest = (): Specimen => drawn.map(({ best }) => best!).reduce((a, b) => (b.points > a.points ? b : a));
      samples.push(searched);
      tasks.push(
        ...seeds.map(() => () => void (searched.best = climb(searched.best ?? longest(), SEARCH.tries, pick))),
      );
    }
  }
  return { tasks, report: () => report(samples.flatMap(toRow)) };
}

interface Row extends Pick<Sample, 'setting' | 'family' | 'jobs' | 'machines'> {
  readonly meanPoints: number | null;
  readonly mostPoints: number;
}

function toRow({ counts, best, ...sample }: Sample): Row[] {
  return best
    ? [{ ...sample, meanPoints: counts.length > 0 ? round(mean(counts)) : null, mostPoints: best.points }]
    : [];
}

function report(rows: Row[]): Report {
  const sizes = [...new Set([rows[0]?.jobs, rows.at(-1)?.jobs])].filter((jobs) => jobs !== undefined);
  const lines = sizes.map((jobs) => seriesOf(rows.filter((row) => row.jobs === jobs)));
  return {
    ...tabulate(rows, ['setting', 'family', 'jobs', 'machines', 'meanPoints', 'mostPoints']),
    summary: sizes.flatMap((jobs, place) => lines[place].map((series) => sentence(jobs, series))),
    figure: {
      title: 'Points on the front, by the number of machines',
      panels: sizes.map((jobs, place) => ({
        title: `${jobs} jobs`,
        x: { label: 'Identical machines, m' },
        y: { label: 'Points on the front' },
        series: lines[place],
      })),
    },
  };
}

function seriesOf(rows: readonly Row[]): FigureSeries[] {
  const nameOf = ({ family, setting }: Row): string => (family ? `${family}, ${setting}` : 'Largest found by search');
  return [...new Set(rows.map(nameOf))].map((name) => ({
    name,
    style: 'line',
    points: rows.filter((row) => nameOf(row) === name).map((row) => [row.machines, row.meanPoints ?? row.mostPoints]),
  }));
}

function sentence(jobs: number, { name, points }: FigureSeries): string {
  const peak = points.reduce((most, point) => (point[1] > most[1] ? point : most));
  const shown = [...new Set([points[0], peak, points[points.length - 1]])];
  const values = shown.map((point) => `${point[1]} at m = ${point[0]}${point === peak ? ' (the most)' : ''}`);
  return `${name}, ${jobs} jobs: ${values.join(', ')}.`;
}
