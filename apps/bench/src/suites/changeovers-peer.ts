import { CRITERIA } from '@duefront/core/internal';
import { BOOK_SIZES, bookOf, solveShop } from '../shop-files';
import { seedsUpTo } from '../fronts';
import { cpSatBest } from '../shops';
import type { Suite } from '../suite';

/** Of one second, what the solver gets; the rest is for reading, the polish and writing. */
const OF_ONE_SECOND = 0.7;

export const suite: Suite = {
  title: 'Order books with changeovers, against CP-SAT',
  timeLimit: 7200,
  async run(bench) {
    const seeds = seedsUpTo(bench.seeds ?? 1);
    for (const size of BOOK_SIZES) {
      for (const { name, field } of [CRITERIA.lateness, CRITERIA.makespan, CRITERIA['weighted-tardiness']]) {
        const duels: [ours: number, theirs: number][] = [];
        for (const seed of seeds) {
          const book = bookOf(size, { seed });
          const { points } = await solveShop(book, { minimize: name, timeLimit: OF_ONE_SECOND });
          const peer = cpSatBest(bench, book.jobs, name, 60, { changeover: book.changeover });
          if (!peer) return;
          duels.push([points[0][field]!, peer.value ?? Infinity]);
        }
        bench.row({
          work: `${size} jobs, ${name}: ours after 1 s, and CP-SAT's after 60 s`,
          figure: duels.map((duel) => duel.join(' and ')).join('; '),
          target: 'no worse',
          met: duels.every(([ours, theirs]) => ours <= theirs),
        });
      }
    }
  },
};
