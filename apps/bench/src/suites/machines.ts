import type { Result } from '@duefront/core';
import { CRITERIA } from '@duefront/core/internal';
import { formatMs, formatNumber } from '../format';
import { seedsUpTo } from '../fronts';
import { timeProcess } from '../measure';
import { CLI } from '../paths';
import { bookOf, readJobShop, solveShop } from '../shop-files';
import type { Bench, Suite } from '../suite';

/** Of ten seconds, what the solver gets; the rest is for reading, the polish and writing. */
const OF_TEN_SECONDS = 9.5;
const OPTIMA = { ft06: 55, la01: 666, ft10: 930, la16: 945, la21: 1046 };
const TO_PROVE = ['ft06', 'la01'];

async function jobShops(bench: Bench): Promise<void> {
  for (const [name, optimum] of Object.entries(OPTIMA)) {
    const path = bench.data(`jobshop/${name}.txt`);
    if (!path) return;
    const { points, status, seconds, lowerBounds } = await solveShop(readJobShop(path), {
      minimize: 'makespan',
      timeLimit: OF_TEN_SECONDS,
    });
    const [{ makespan }] = points;
    if (status === 'optimal') bench.agree(name, makespan, optimum);
    const proof = lowerBounds ? `with a bound of ${lowerBounds[0].makespan}` : `proved in ${formatMs(1000 * seconds)}`;
    bench.row({
      work: `Job shop ${name}, the earliest finish, 10 s`,
      figure: `${makespan} against ${optimum}, ${proof}`,
      ...(TO_PROVE.includes(name)
        ? { target: 'proved', met: status === 'optimal' }
        : { target: '≤ 1%', met: makespan <= 1.01 * optimum }),
    });
  }
}

/** How far exact search reaches where the bounds alone do not settle it. */
async function proofs(bench: Bench): Promise<void> {
  const seeds = seedsUpTo(bench.seeds ?? 4);
  const counts: string[] = [];
  for (const size of [10, 12, 14]) {
    let proved = 0;
    for (const seed of seeds) {
      const { status } = await solveShop(bookOf(size, { seed, machines: 3 }), { minimize: 'flow-time', timeLimit: 3 });
      proved += +(status === 'optimal');
    }
    counts.push(`${size} jobs: ${proved} of ${seeds.length}`);
  }
  bench.row({ work: 'The least flow time on 3 machines with changeovers, proved in 3 s', figure: counts.join('; ') });
}

function jobTable(bench: Bench): void {
  const path = bench.data('joblists/job_table.csv');
  if (!path) return;
  const [plan, flags] = [bench.file('plan.csv'), ['--machines', 'listed']];
  const { ms } = timeProcess(process.execPath, [
    CLI,
    'schedule',
    path,
    ...flags,
    '--time-limit',
    '5',
    '--output',
    plan,
  ]);
  const { stdout } = timeProcess(process.execPath, [CLI, 'verify', path, plan, ...flags, '--format', 'json'], {
    exitCodes: [0, 1],
  });
  const { valid } = JSON.parse(stdout) as { valid: boolean };
  const figure = `planned in ${formatMs(ms)}; verify ${valid ? 'accepts' : 'rejects'} it`;
  bench.row({ work: 'job_table.csv with --machines listed', figure, target: 'accepted', met: valid });
}

function scale(
  bench: Bench,
  machines: number,
  withChangeovers: boolean,
  { name, field }: (typeof CRITERIA)['lateness' | 'weighted-tardiness'],
): void {
  const { csv, matrix } = bookOf(10_000, { machines, load: 1 });
  const flags = [
    '--machines',
    `${machines}`,
    ...(withChangeovers ? ['--changeover', bench.file('changeovers.csv', matrix)] : []),
  ];
  const command = [CLI, 'schedule', bench.file('jobs.csv', csv), ...flags, '--minimize', name, '--format', 'json'];
  const runs = ['1', '4', '10'].map((seconds) =>
    timeProcess(process.execPath, [...command, '--time-limit', seconds], { memory: true }),
  );
  const results = runs.map(({ stdout }) => JSON.parse(stdout) as Result);
  const values = results.map(({ points }) => points[0][field]!);
  const bound = values[2] - results[2].gap!;
  const megabytes = Math.max(...runs.map((run) => run.megabytes ?? 0));
  const improves = values.every((value, place) => place === 0 || value < values[place - 1] || value === bound);
  bench.row({
    work: `10,000 jobs on ${machines} machines${withChangeovers ? ' with changeovers' : ''}, ${name}, limits of 1, 4 and 10 s`,
    figure: `${values.map(formatNumber).join(', ')}, bound ${formatNumber(bound)}; the first command takes ${formatMs(runs[0].ms)}; ${Math.round(megabytes)} MB`,
    target: '≤ 2 s, falling, ≤ 1 GB',
    met: runs[0].ms <= 2000 && improves && megabytes <= 1024,
  });
}

export const suite: Suite = {
  title: 'Any lengths on several machines',
  async run(bench) {
    await jobShops(bench);
    await proofs(bench);
    jobTable(bench);
    for (const withChangeovers of [false, true]) {
      for (const criterion of [CRITERIA.lateness, CRITERIA['weighted-tardiness']])
        scale(bench, 50, withChangeovers, criterion);
    }
    scale(bench, 200, true, CRITERIA['weighted-tardiness']);
  },
};
