import { readFileSync } from 'node:fs';
import { createInstance, evaluate, type Front, solutionOf } from '@duefront/core';
import { readJobList } from '@duefront/io';
import { type Family, generate, type GeneratedJobs } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { formatMs, formatNumber } from '../format';
import { geometricMean, sortBaseline, timeProcess, warmMedian } from '../measure';
import { CLI } from '../paths';
import type { Bench, Suite } from '../suite';

const FAMILIES: readonly Family[] = ['uniform', 'windows', 'mixed', 'rush', 'plateau', 'bursts', 'nested'];
const COUNTS = [2, 3, 5, 8];
const AGAINST_CP_SAT = [2, 8];
const CP_SAT_SECONDS = 10;

const pairs = ({ points }: Pick<Front, 'points'>): unknown[] =>
  points.map((point) => [point.maxLateness, point.makespan]);

/** Each job is as many times longer as there are machines, which keeps the family's load. */
function jobsFor(family: Family, size: number, machines: number): GeneratedJobs {
  const jobs = generate(family, size);
  return { ...jobs, duration: jobs.duration.map((length) => length * machines) };
}

async function flights(bench: Bench): Promise<void> {
  const path = bench.data('flights/ewr-2013-07.csv');
  if (!path) return;
  for (const machines of [2, 3]) {
    const work = `The July flights on ${machines} runways, the command`;
    const { ms, stdout } = timeProcess(
      process.execPath,
      [CLI, 'front', path, '--unit', 'minutes', '--machines', `${machines}`, '--format', 'json'],
      { runs: 5 },
    );
    const { status, points } = JSON.parse(stdout) as Front;
    const { instance } = await readJobList(readFileSync(path), { machines, unit: 'minutes' });
    bench.agree(work, pairs(paretoFront(instance)), pairs(paretoFront(instance, { method: 'm' })));
    const figure = `${points.length} ${points.length === 1 ? 'point' : 'points'}, ${status}, in ${formatMs(ms)}`;
    bench.row({ work, figure, target: 'proved in 1 s', met: status === 'optimal' && ms <= 1000 });
  }
}

async function againstCpSat(bench: Bench, family: Family): Promise<void> {
  const work = `Front of ${family}, 200 jobs, on ${AGAINST_CP_SAT.join(' and ')} machines`;
  const ratios: { ratio: number; text: string }[] = [];
  for (const machines of AGAINST_CP_SAT) {
    const jobs = jobsFor(family, 200, machines);
    const { ms, value: front } = await warmMedian(() => paretoFront(createInstance(jobs, { machines })), { runs: 101 });
    bench.agree(`${work}, by Algorithm M`, pairs(front), pairs(paretoFront(front.instance, { method: 'm' })));
    const rows = jobs.release.map((release, job) => ({ release, duration: jobs.duration[job], due: jobs.due[job] }));
    const peer = bench.cpSat(bench.file('machines.json', JSON.stringify({ jobs: rows, machines })), {
      timeLimit: CP_SAT_SECONDS,
    });
    if (!peer) return;
    const byLateness = pairs(front).reverse();
    bench.agree(work, peer.proved ? byLateness : byLateness.slice(0, peer.front.length), peer.front);
    const ratio = (1000 * peer.seconds) / ms;
    const theirs = `${peer.proved ? '' : 'over '}${formatMs(1000 * peer.seconds)}`;
    ratios.push({
      ratio,
      text: `${formatMs(ms)} against ${theirs}, ${peer.proved ? '' : 'over '}${formatNumber(ratio)} ×`,
    });
  }
  const met = ratios.every(({ ratio }) => ratio >= 1000);
  bench.row({ work, figure: ratios.map(({ text }) => text).join('; '), target: '≥ 1,000 ×', met });
}

async function large(bench: Bench, family: Family): Promise<number[]> {
  const work = `createInstance and front of ${family}, 10⁵ jobs, on ${COUNTS.join(', ')} machines`;
  const runs: { points: number; sorts: number }[] = [];
  for (const machines of COUNTS) {
    const jobs = jobsFor(family, 1e5, machines);
    const { ms, value } = await warmMedian(() => paretoFront(createInstance(jobs, { machines })), { runs: 3 });
    const { instance, points } = value;
    const { maxLateness, makespan } = evaluate(instance, solutionOf(points[points.length - 1]));
    bench.agree(work, pairs(value).at(-1), [maxLateness, makespan]);
    runs.push({ points: points.length, sorts: ms / points.length / sortBaseline(1e5) });
  }
  const each = runs.map(({ sorts }) => sorts);
  const figure = `${each.map(formatNumber).join(', ')} sorts a point; ${runs.map(({ points }) => points).join(', ')} points`;
  bench.row({ work, figure, target: '≤ 20', met: Math.max(...each) <= 20 });
  return each;
}

export const suite: Suite = {
  title: 'Equal lengths on several machines',
  async run(bench) {
    await flights(bench);
    for (const family of FAMILIES) await againstCpSat(bench, family);
    const sorts: number[] = [];
    for (const family of FAMILIES) sorts.push(...(await large(bench, family)));
    bench.row({ work: 'Their geometric mean', figure: `${formatNumber(geometricMean(sorts))} sorts a point` });
  },
};
