import { formatNumber } from '../format';
import { median } from '../measure';
import { JOB_CRITERIA, cpSatBest, orderBooks, readSolveWrite, weightedTardinessSet } from '../shops';
import type { Bench, Suite } from '../suite';
import { longBooks, runCommand } from './long-books';
import { OF_ONE_SECOND } from './tardiness';

/** Our value and CP-SAT's, which is null if it found no schedule. */
type Duel = readonly [ours: number, theirs: number | null];

function report(bench: Bench, work: string, duels: readonly Duel[]): void {
  if (duels.length === 0) return;
  const [better, worse] = [-1, 1].map((sign) =>
    duels.filter(([ours, theirs]) => Math.sign(ours - (theirs ?? Infinity)) === sign),
  );
  const leads = better.flatMap(([ours, theirs]) => (theirs && ours > 0 ? (100 * (theirs - ours)) / ours : []));
  const lead = leads.length > 0 ? `, where CP-SAT is ${formatNumber(median(leads))}% higher in the median` : '';
  const none = duels.filter(([, theirs]) => theirs === null).length;
  const figure = `of ${duels.length}, worse on ${worse.length}, and better on ${better.length}${lead}`;
  bench.row({
    work,
    figure: figure + (none > 0 ? `; it has no plan on ${none}` : ''),
    target: 'never worse',
    met: worse.length === 0,
  });
}

/** At the middle point of each front, and at one minute less lateness, CP-SAT finds the fewest late jobs for itself. */
async function fronts(bench: Bench): Promise<void> {
  const duels: Duel[] = [];
  for (const book of orderBooks()) {
    const { points } = await readSolveWrite(book, { criteria: ['late-jobs', 'lateness'], timeLimit: 9 });
    const middle = points.length >> 1;
    for (const place of middle > 0 ? [middle, middle - 1] : [0]) {
      const limit = points[middle].maxLateness! - (middle - place);
      const peer = cpSatBest(
        bench,
        book.jobs.map((job) => ({ ...job, deadline: job.due + limit })),
        'late-jobs',
        100,
      );
      if (peer) duels.push([points[place].lateJobs!, peer.value]);
      if (peer?.proved) bench.agree(`${book.name}, lateness ${limit}`, points[place].lateJobs, peer.value);
    }
  }
  report(bench, 'Late jobs under a lateness from each front; CP-SAT 100 s', duels);
}

export const suite: Suite = {
  title: 'Criteria against CP-SAT, which has ten times as long',
  timeLimit: 10_800,
  async run(bench) {
    await fronts(bench);
    for (const book of longBooks()) {
      const duels = JOB_CRITERIA.flatMap(({ name, field }): Duel[] => {
        const peer = cpSatBest(bench, book.jobs, name, 10);
        return peer ? [[runCommand(bench, book, name).result.points[0][field]!, peer.value]] : [];
      });
      report(bench, `${book.name}, each criterion; CP-SAT 10 s`, duels);
    }
    for (const size of [40, 100] as const) {
      const duels: Duel[] = [];
      // Nothing is below a proved optimum, so CP-SAT runs on only every fifth of those.
      for (const [place, shop] of weightedTardinessSet(bench, size).entries()) {
        const { points, status } = await readSolveWrite(shop, {
          minimize: 'weighted-tardiness',
          timeLimit: OF_ONE_SECOND,
        });
        const peer = (status !== 'optimal' || place % 5 === 0) && cpSatBest(bench, shop.jobs, 'weighted-tardiness', 10);
        if (peer) duels.push([points[0].weightedTardiness!, peer.value]);
      }
      report(bench, `wt${size}; CP-SAT 10 s`, duels);
    }
  },
};
