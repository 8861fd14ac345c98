import { createInstance, toResult } from '@duefront/core';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { verifyResult } from '@duefront/verify';
import { formatMs, formatNumber } from '../format';
import { warmMedian, warmMedians } from '../measure';
import type { Suite } from '../suite';

const FEW_POINTS = ['uniform', 'windows', 'mixed', 'bursts', 'nested', 'plateau'] as const;
const WORK = [...FEW_POINTS.map((family) => [family, 1e5, 1] as const), ['rush', 1e4, 3] as const];

export const suite: Suite = {
  title: 'Proofs for equal lengths',
  async run(bench) {
    for (const [family, size, checkLimit] of WORK) {
      const instance = createInstance(generate(family, size));
      const proved = paretoFront(instance, { proof: true });
      const result = toResult(proved);
      const [solve, prove, check] = await warmMedians(
        [
          () => paretoFront(instance),
          () => paretoFront(instance, { proof: true }),
          () => verifyResult(instance, result),
        ],
        { runs: 21 },
      );
      const save = await warmMedian(() => toResult(proved), { runs: 11 });
      const [proof, schedules, checking] = [prove.ms, save.ms, check.ms].map((ms) => ms / solve.ms);
      const work = `${family}, ${formatNumber(size)} jobs`;
      bench.agree(work, check.value.proved, true);
      bench.row({
        work,
        figure: `solve ${formatMs(solve.ms)}; with proof ${formatNumber(proof)} ×; check ${formatNumber(checking)} ×; rows ${formatNumber(schedules)} ×`,
        target: `proof ≤ 3 ×, check ≤ ${checkLimit} ×`,
        met: proof <= 3 && checking <= checkLimit,
      });
    }
    bench.note(
      'All are multiples of the solve. The check covers every schedule and every corner. "Rows" is the time to build every schedule as objects, which a saved result needs.',
    );
  },
};
