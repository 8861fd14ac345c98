import type { Result } from '@duefront/core';
import { formatMs, formatNumber } from '../format';
import { geometricMean, timeOnce, timeProcess, warmMedian } from '../measure';
import { CLI } from '../paths';
import { cpSatBest, orderBooks, readSolveWrite, type Shop } from '../shops';
import type { Bench, Suite } from '../suite';

/** The default plan, from the command. `front --format json` solves the same list and polishes nothing. */
function withNoFlag(bench: Bench, books: readonly Shop[]): void {
  let [late, most] = [0, 0];
  for (const { csv } of books) {
    const file = bench.file('book.csv', csv);
    const run = (...args: string[]): ReturnType<typeof timeProcess> =>
      timeProcess(process.execPath, [CLI, ...args], { runs: 3 });
    late += (JSON.parse(run('schedule', file, '--format', 'json').stdout) as Result).points[0].lateJobs!;
    most = Math.max(most, run('schedule', file).ms - run('front', file, '--format', 'json').ms);
  }
  bench.row({ work: '24 order books, no flag: late jobs', figure: String(late), target: '≤ 160', met: late <= 160 });
  const work = 'The same: most added to a command by the polish and the advice';
  bench.row({ work, figure: formatMs(most), target: '≤ 0.3 s', met: most <= 300 });
}

async function fronts(bench: Bench, books: readonly Shop[]): Promise<void> {
  let [proved, longest] = [0, 0];
  for (const book of books) {
    const { ms, value } = await timeOnce(() =>
      readSolveWrite(book, { criteria: ['late-jobs', 'lateness'], timeLimit: 9 }),
    );
    proved += +(value.status === 'optimal' && ms <= 10_000);
    longest = Math.max(longest, ms);
  }
  const figure = `${proved} proved, the slowest in ${formatMs(longest)}`;
  bench.row({ work: 'The same: late jobs against lateness', figure, target: '≥ 20 within 10 s', met: proved >= 20 });
}

async function fewest(bench: Bench, books: readonly Shop[]): Promise<void> {
  const ratios: number[] = [];
  let proved = 0;
  for (const book of books) {
    const { ms, value } = await warmMedian(() => readSolveWrite(book, { minimize: 'late-jobs' }), { runs: 3 });
    proved += +(value.status === 'optimal');
    const peer = cpSatBest(bench, book.jobs, 'late-jobs', 20);
    if (peer?.proved) bench.agree(book.name, value.points[0].lateJobs, peer.value);
    if (peer) ratios.push((1000 * peer.seconds) / ms);
  }
  bench.row({
    work: 'The same: the fewest late jobs',
    figure: `${proved} proved`,
    target: 'all',
    met: proved === books.length,
  });
  if (ratios.length === 0) return;
  const mean = geometricMean(ratios);
  const figure = `${formatNumber(mean)} × in the geometric mean; ${formatNumber(Math.min(...ratios))} × at worst`;
  bench.row({ work: 'That, against CP-SAT', figure, target: '≥ 10 ×', met: mean >= 10 });
}

export const suite: Suite = {
  title: 'Late jobs',
  async run(bench) {
    const books = orderBooks();
    withNoFlag(bench, books);
    await fronts(bench, books);
    await fewest(bench, books);
  },
};
