import { BOOK_SIZES, bookOf, solveShop } from '../shop-files';
import { hypervolumes, pairsOf, seedsUpTo } from '../fronts';
import type { Suite } from '../suite';

export const suite: Suite = {
  title: 'Fronts of order books with changeovers',
  timeLimit: 7200,
  async run(bench) {
    const seeds = seedsUpTo(bench.seeds ?? 2);
    for (const size of BOOK_SIZES) {
      const shares: number[] = [];
      for (const seed of seeds) {
        const book = bookOf(size, { seed });
        const fronts = [await solveShop(book, { timeLimit: 2 }), await solveShop(book, { timeLimit: 60 })];
        const [brief, long] = hypervolumes(fronts.map(pairsOf));
        shares.push((100 * brief) / long);
      }
      bench.row({
        work: `${size} jobs: the front's hypervolume after 2 s, of that after 60 s`,
        figure: shares.map((share) => `${share.toFixed(1)}%`).join(', '),
        target: '≥ 98%',
        met: shares.every((share) => share >= 98),
      });
    }
  },
};
