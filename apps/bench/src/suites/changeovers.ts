import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '@duefront/core';
import { bookOf, matrixOf, readTsptw, readWtsds, solveShop } from '../shop-files';
import { formatMs, formatNumber } from '../format';
import { seedsUpTo } from '../fronts';
import { timeProcess } from '../measure';
import { CLI } from '../paths';
import type { Bench, Suite } from '../suite';

/** Of ten seconds, what the solver gets; the rest is for reading, the polish and writing. */
const OF_TEN_SECONDS = 9.5;

/** Our targets for Cicirello's instances, by number. They are not checked against a publication. */
const WTSDS = { 1: 453, 11: 2785, 24: 761, 41: 69_102, 50: 31_092, 70: 75_102, 90: 401_653, 110: 418_769 };

async function timeWindows(bench: Bench): Promise<void> {
  const path = bench.data('tsptw/optima.json');
  if (!path) return;
  const optima = Object.entries(JSON.parse(readFileSync(path, 'utf8')) as Record<string, { makespan: number }>);
  const open: string[] = [];
  const times: number[] = [];
  let found = 0;
  for (const [name, { makespan }] of optima) {
    const { points, status, seconds } = await solveShop(readTsptw(join(path, '..', name)), {
      minimize: 'makespan',
      timeLimit: OF_TEN_SECONDS,
    });
    found += +(points[0]?.makespan === makespan);
    if (status === 'feasible' || status === 'unknown') open.push(name);
    else {
      bench.agree(name, points[0]?.makespan, makespan);
      times.push(seconds);
    }
  }
  const quick = times.filter((seconds) => seconds <= 1).length;
  bench.row({
    work: 'tsptw, the earliest finish, 10 s',
    figure: `${found} of ${optima.length} optima found; ${times.length} proved, ${quick} of them within 1 s`,
    target: 'all found, 45 proved',
    met: found === optima.length && times.length >= 45,
  });
  if (open.length > 0) bench.note(`Not proved: ${open.join(', ')}.`);
}

async function weightedTardiness(bench: Bench): Promise<void> {
  for (const [place, [number, aim]] of Object.entries(WTSDS).entries()) {
    const path = bench.data(`wtsds/wt_sds_${number}.instance`);
    if (!path) return;
    const { points } = await solveShop(readWtsds(path), { minimize: 'weighted-tardiness', timeLimit: OF_TEN_SECONDS });
    const [value, allowed] = [points[0].weightedTardiness!, place < 3 ? 10 : 0.5];
    const above = 100 * (value / aim - 1);
    bench.row({
      work: `wtsds ${number}, weighted tardiness, 10 s`,
      figure: `${value}, ${above === 0 ? 'equal to' : `${formatNumber(above)}% above`} ${aim}`,
      target: `≤ ${allowed}%`,
      met: above <= allowed,
    });
  }
}

async function proofs(bench: Bench): Promise<void> {
  const seeds = seedsUpTo(bench.seeds ?? 6);
  for (const size of [20, 25, 30, 35, 40]) {
    const times: number[] = [];
    for (const seed of seeds) {
      const { status, seconds } = await solveShop(bookOf(size, { seed }), { timeLimit: 10 });
      if (status === 'optimal') times.push(1000 * seconds);
    }
    bench.row({
      work: `Order books of ${size} jobs, the whole front, 10 s`,
      figure: `${times.length} of ${seeds.length} proved${times.length > 0 ? `, the slowest in ${formatMs(Math.max(...times))}` : ''}`,
      ...(size === 20 && { target: 'all', met: times.length === seeds.length }),
    });
  }
}

function command(
  bench: Bench,
  { csv, matrix }: { csv: string; matrix: string },
  ...flags: string[]
): ReturnType<typeof timeProcess> & { result: Result } {
  const files = [bench.file('jobs.csv', csv), '--changeover', bench.file('changeovers.csv', matrix)];
  const run = timeProcess(process.execPath, [CLI, 'schedule', ...files, '--format', 'json', ...flags], {
    memory: true,
  });
  return { ...run, result: JSON.parse(run.stdout) as Result };
}

function scale(bench: Bench): void {
  const book = bookOf(5000, { families: 50 });
  for (const [name, field] of [
    ['lateness', 'maxLateness'],
    ['weighted-tardiness', 'weightedTardiness'],
  ] as const) {
    const runs = ['0.4', '3', '10'].map((seconds) => command(bench, book, '--minimize', name, '--time-limit', seconds));
    const values = runs.map(({ result }) => result.points[0][field]!);
    const megabytes = Math.max(...runs.map((run) => run.megabytes ?? 0));
    bench.row({
      work: `5,000 jobs in 50 families, ${name}, limits of 0.4, 3 and 10 s`,
      figure: `${values.map(formatNumber).join(', ')}; the first command takes ${formatMs(runs[0].ms)}; ${Math.round(megabytes)} MB`,
      target: '≤ 1 s, falling, ≤ 1 GB',
      met: runs[0].ms <= 1000 && values[0] > values[1] && values[1] > values[2] && megabytes <= 1024,
    });
  }
  const rows = Array.from({ length: 2000 }, (_, job) => `F${job},${20 + (job % 70)},${60 * job}\n`);
  const matrix = matrixOf(2000, (from, to) => (from === to ? 0 : 5 + ((from * 31 + to * 17 + from * to) % 60)));
  const { ms, megabytes } = command(bench, { csv: `id,duration,due\n${rows.join('')}`, matrix }, '--time-limit', '2');
  bench.row({
    work: '2,000 families, a limit of 2 s',
    figure: `${Math.round(megabytes ?? NaN)} MB, ${formatMs(ms)}`,
    target: '≤ 200 MB',
    met: (megabytes ?? 0) <= 200,
  });
}

export const suite: Suite = {
  title: 'Changeovers',
  timeLimit: 1200,
  async run(bench) {
    await timeWindows(bench);
    await weightedTardiness(bench);
    await proofs(bench);
    scale(bench);
  },
};
