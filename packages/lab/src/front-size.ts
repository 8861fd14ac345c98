import type { FigureSeries } from '@duefront/core';
import { climb, halvingGaps, padded, type Specimen, specimen } from './climb';
import { type Design, type Report, type Settings, tabulate, type Task } from './design';
import { type Family, generate } from './families';
import { seeded } from './random';
import { mean, round } from './statistics';

const LENGTHS = [2, 4, 8, 16, 32, 64, 128];
const LONGEST = LENGTHS[LENGTHS.length - 1];
const RANDOM = ['uniform', 'rush'] as const;
/** How many changes the search tries for each repeat: more where they are cheap. */
const triesFor = (jobs: number): number => Math.ceil(1500 / Math.max(jobs, 6));

type Source = (typeof RANDOM)[number] | 'built' | 'search';

/** What one source gave for one n and p. */
interface Sample {
  readonly source: Source;
  readonly jobs: number;
  readonly duration: number;
  /** The front sizes of a random source. */
  readonly counts: number[];
  best?: Specimen;
}

export const frontSize: Design = {
  description: "How many points a front has, against the number of jobs and their length, beside the paper's n + 1.",
  sizes: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14],
  repeats: 100,
  largestSize: 1000,
  plan,
};

function plan({ sizes, seeds }: Settings): ReturnType<Design['plan']> {
  const samples: Sample[] = [];
  const tasks: Task[] = [];
  const pick = seeded(seeds[0]);
  const add = (source: Source, jobs: number, duration: number, work: (sample: Sample, seed: number) => void): void => {
    const sample: Sample = { source, jobs, duration, counts: [] };
    samples.push(sample);
    for (const seed of seeds) tasks.push(() => work(sample, seed));
  };
  for (const jobs of sizes) {
    // Every n at the longest length, and every length at the largest n.
    for (const duration of jobs === sizes.at(-1) ? LENGTHS : [LONGEST]) {
      for (const family of RANDOM) add(family, jobs, duration, draw);
      const built: Sample = { source: 'built', jobs, duration, counts: [] };
      samples.push(built);
      tasks.push(() => void (built.best = halvingGaps(jobs, duration)));
      add('search', jobs, duration, (sample) => {
        sample.best = climb(sample.best ?? bestSoFar(samples, sample), triesFor(jobs), pick);
      });
    }
  }
  return { tasks, report: () => report(samples.flatMap(toRow)) };
}

function draw(sample: Sample, seed: number): void {
  const { release, due } = generate(sample.source as Family, sample.jobs, { seed, duration: sample.duration });
  const drawn = specimen(release, sample.duration, due);
  sample.counts.push(drawn.points);
  if (!sample.best || drawn.points > sample.best.points) sample.best = drawn;
}

/** The longest front yet, made to fit: fewer jobs can be padded, and a shorter length scaled up, with no point lost. */
function bestSoFar(samples: readonly Sample[], { jobs, duration }: Sample): Specimen {
  const known = samples.flatMap(({ best }) => (best && best.duration <= duration ? [best] : []));
  const best = known.reduce((most, next) => (next.points >= most.points ? next : most));
  const scaled = (times: readonly number[]): number[] => times.map((time) => (time * duration) / best.duration);
  return padded(specimen(scaled(best.release), duration, scaled(best.due)), jobs);
}

interface Row {
  source: Source;
  jobs: number;
  duration: number;
  meanPoints: number | null;
  mostPoints: number;
  paperLimit: number;
  /** The built instance, or the search's best: times with spaces between them. */
  releases: string | null;
  dues: string | null;
}

function toRow({ source, jobs, duration, counts, best }: Sample): Row[] {
  if (!best) return [];
  const origin = Math.min(...best.release);
  const list = (times: readonly number[]): string | null =>
    counts.length === 0 ? times.map((time) => time - origin).join(' ') : null;
  const meanPoints = counts.length > 0 ? round(mean(counts)) : null;
  const sizes = { meanPoints, mostPoints: best.points, paperLimit: jobs + 1 };
  return [{ source, jobs, duration, ...sizes, releases: list(best.release), dues: list(best.due) }];
}

function report(rows: Row[]): Report {
  const largest = rows.at(-1)?.jobs ?? 0;
  const byJobs = rows.filter((row) => row.duration === LONGEST);
  const byLength = rows.filter((row) => row.jobs === largest);
  const y = { label: 'Points on the front' };
  const highest = Math.max(largest + 1, ...byLength.map((row) => row.mostPoints));
  const limit = Array.from({ length: Math.min(highest, LONGEST) - 1 }, (_, place) => [place + 2, place + 2] as const);
  return {
    ...tabulate(rows, ['source', 'jobs', 'duration', 'meanPoints', 'mostPoints', 'paperLimit', 'releases', 'dues']),
    summary: summarize(rows),
    figure: {
      title: 'How many points a front has',
      panels: [
        { title: `Jobs of length ${LONGEST}`, x: { label: 'Jobs, n' }, y, series: series(byJobs, 'jobs') },
        {
          title: `${largest} jobs`,
          x: { label: 'Length of a job in ticks, p', log: true },
          y,
          series: [...series(byLength, 'duration'), { name: 'p, the true limit', style: 'reference', points: limit }],
        },
      ],
    },
  };
}

function series(rows: Row[], x: 'jobs' | 'duration'): FigureSeries[] {
  const points = (source: Source, y: keyof Row): FigureSeries['points'] =>
    rows.filter((row) => row.source === source).map((row) => [row[x], Number(row[y])]);
  return [
    { name: 'rush, mean', style: 'line', points: points('rush', 'meanPoints') },
    { name: 'uniform, mean', style: 'line', points: points('uniform', 'meanPoints') },
    { name: 'Built from halving gaps', style: 'line', points: points('built', 'mostPoints') },
    { name: 'Largest found by search', style: 'line', points: points('search', 'mostPoints') },
    { name: "The paper's n + 1", style: 'reference', points: points('uniform', 'paperLimit') },
  ];
}

function summarize(rows: Row[]): string[] {
  const searched = rows.filter((row) => row.source === 'search');
  if (searched.length === 0) return [];
  const most = searched.reduce((best, row) => (row.mostPoints > best.mostPoints ? row : best));
  const first = searched.find((row) => row.mostPoints > row.paperLimit);
  const { jobs, duration } = searched[searched.length - 1];
  const means = rows
    .filter((row) => row.meanPoints !== null && row.jobs === jobs && row.duration === duration)
    .map((row) => `${row.meanPoints} on ${row.source}`);
  return [
    first
      ? `The paper's limit of n + 1 points first fails here at n = ${first.jobs}, with ${first.mostPoints} points.`
      : "No front found here has more than the paper's n + 1 points.",
    `The largest front found has size ${most.mostPoints}, at n = ${most.jobs} and p = ${most.duration}. The search may have missed larger ones.`,
    `At n = ${jobs} and p = ${duration}, the mean size of a random front is ${means.join(' and ')}.`,
  ];
}
