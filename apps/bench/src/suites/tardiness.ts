import type { Front } from '@duefront/core';
import { formatMs } from '../format';
import { median, timeOnce } from '../measure';
import { readSolveWrite, weightedTardinessSet } from '../shops';
import type { Bench, Suite } from '../suite';

const minimize = 'weighted-tardiness';
/** What the solver gets of a second, and of ten. The rest is for reading, the polish and writing. */
export const [OF_ONE_SECOND, OF_TEN_SECONDS] = [0.8, 9.7];

const valueOf = ({ points }: Front): number => points[0]?.weightedTardiness ?? Infinity;
const isClose = (front: Front): boolean => front.gap === 0 || front.gap! < 0.01 * valueOf(front);

async function measure(bench: Bench, size: 40 | 100): Promise<void> {
  const shops = weightedTardinessSet(bench, size);
  if (shops.length === 0) return;
  const isSettled = size === 40 ? (front: Front): boolean => front.status === 'optimal' : isClose;
  let best = 0;
  const times: number[] = [];
  for (const shop of shops) {
    let run = await timeOnce(() => readSolveWrite(shop, { minimize, timeLimit: OF_ONE_SECOND }));
    best += +(valueOf(run.value) <= shop.best && run.ms <= 1000);
    if (!isSettled(run.value)) {
      const stop = new AbortController();
      const onProgress = ({ front }: { front: Front }): void => void (isSettled(front) && stop.abort());
      run = await timeOnce(() =>
        readSolveWrite(shop, { minimize, timeLimit: OF_TEN_SECONDS, signal: stop.signal, onProgress }),
      );
    }
    bench.agree(`the bound of ${shop.name}`, valueOf(run.value) - run.value.gap! <= shop.best, true);
    if (isSettled(run.value) && run.ms <= 10_000) times.push(run.ms);
  }
  const [work, least, settled] = size === 40 ? ['the optimum', 125, 125] : ['the best known value', 120, 100];
  bench.row({
    work: `wt${size}: ${work} within 1 s`,
    figure: `${best} of 125`,
    target: `≥ ${least}`,
    met: best >= least,
  });
  bench.row({
    work: `wt${size}: ${size === 40 ? 'proved' : 'a gap under 1%'} within 10 s`,
    figure: `${times.length} of 125; median ${formatMs(median(times))}, the slowest ${formatMs(Math.max(...times))}`,
    target: `≥ ${settled}`,
    met: times.length >= settled,
  });
}

export const suite: Suite = {
  title: 'Weighted tardiness',
  timeLimit: 3000,
  async run(bench) {
    await measure(bench, 40);
    await measure(bench, 100);
  },
};
