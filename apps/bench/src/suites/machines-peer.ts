import { CRITERIA } from '@duefront/core/internal';
import { seedsUpTo } from '../fronts';
import { bookOf, solveShop } from '../shop-files';
import { cpSatBest } from '../shops';
import type { Suite } from '../suite';

/** Of one second, what the solver gets; the rest is for reading, the polish and writing. */
const OF_ONE_SECOND = 0.7;
const SHOPS = [
  [60, 3],
  [120, 5],
  [200, 8],
  [300, 10],
];
/** The annealing was tuned on the seeds up to this one. */
const TUNED_SEEDS = 10;
/** At a load of 0.9 most books have no late job, which would make the weighted tardiness no contest. */
const GOALS = [
  [CRITERIA.lateness, 0.9],
  [CRITERIA['weighted-tardiness'], 1],
] as const;

const shown = (value: number | null, proved: boolean): string => `${value ?? 'no plan'}${proved ? ', proved' : ''}`;

export const suite: Suite = {
  title: 'Order books on several machines, against CP-SAT',
  timeLimit: 7200,
  async run(bench) {
    for (const withChangeovers of [false, true]) {
      for (const [{ name, field }, load] of GOALS) {
        for (const [size, machines] of SHOPS) {
          for (const seed of seedsUpTo(bench.seeds ?? 1)) {
            const work = `${size} jobs on ${machines} machines${withChangeovers ? ' with changeovers' : ''}, ${name}`;
            const { matrix, changeover, ...book } = bookOf(size, { seed: TUNED_SEEDS + seed, machines, load });
            const files = withChangeovers ? { ...book, matrix } : book;
            const { points, gap } = await solveShop(files, { minimize: name, timeLimit: OF_ONE_SECOND });
            const peer = cpSatBest(bench, book.jobs, name, 60, { machines, ...(withChangeovers && { changeover }) });
            if (!peer) return;
            const ours = points[0][field]!;
            bench.agree(`${work}: our bound holds`, ours - gap! <= (peer.value ?? Infinity), true);
            const mustProve = peer.proved && name === 'lateness' && !withChangeovers;
            bench.row({
              work,
              figure: `ours after 1 s: ${shown(ours, gap === 0)}; CP-SAT's after 60 s: ${shown(peer.value, peer.proved)}`,
              target: mustProve ? 'proved too' : 'no worse',
              met: ours <= (peer.value ?? Infinity) && (gap === 0 || !mustProve),
            });
          }
        }
      }
    }
  },
};
