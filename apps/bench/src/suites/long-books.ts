import { createInstance, type CriterionName, evaluate, type Result } from '@duefront/core';
import { orderBook } from '@duefront/lab';
import { solveSchedule } from '@duefront/solver';
import { dispatchOrders } from '../dispatch-rules';
import { formatMs, formatNumber } from '../format';
import { timeProcess, warmMedian } from '../measure';
import { CLI } from '../paths';
import { JOB_CRITERIA, type Shop, toShop } from '../shops';
import type { Bench, Suite } from '../suite';

export const longBooks = (): Shop[] =>
  [1000, 10_000].map((size) => toShop(`${formatNumber(size)} jobs`, orderBook(size)));

/** One whole command. Of its second, the solver gets 0.4; the rest is for starting, reading, the polish and writing. */
export function runCommand(
  bench: Bench,
  { csv }: Shop,
  name: CriterionName,
): { result: Result; ms: number; megabytes: number | null } {
  const args = [
    CLI,
    'schedule',
    bench.file('book.csv', csv),
    '--minimize',
    name,
    '--time-limit',
    '0.4',
    '--format',
    'json',
  ];
  const { stdout, ms, megabytes } = timeProcess(process.execPath, args, { memory: true });
  return { result: JSON.parse(stdout) as Result, ms, megabytes };
}

function againstRules(bench: Bench, book: Shop): void {
  const instance = createInstance(book.jobs, { weighted: true });
  const plans = dispatchOrders(book.jobs).map((order) => evaluate(instance, order));
  for (const { name, field } of JOB_CRITERIA) {
    const { result, ms, megabytes } = runCommand(bench, book, name);
    const [ours, rule] = [result.points[0][field]!, Math.min(...plans.map((plan) => plan[field]!))];
    const gap = result.status === 'optimal' ? 'proved' : `gap ${formatNumber((100 * result.gap!) / ours)}%`;
    const lead = ours === rule ? 'the same as' : `${formatNumber((100 * (rule - ours)) / rule)}% below`;
    bench.row({
      work: `${book.name}, ${name}`,
      figure: `${lead} the best rule; ${gap}; ${formatMs(ms)}${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`,
      target: 'better, or proved; ≤ 1 s, 1 GB',
      met: (ours < rule || (ours === rule && result.status === 'optimal')) && ms <= 1000 && (megabytes ?? 0) <= 1024,
    });
  }
}

/** Milliseconds until the first schedule, for the criterion that takes longest. */
async function firstPlan(size: number): Promise<number> {
  const instance = createInstance(orderBook(size));
  let longest = 0;
  for (const { name } of JOB_CRITERIA) {
    const times: number[] = [];
    await warmMedian(
      () => {
        const began = performance.now();
        const onImprovement = (): void => void times.push(performance.now() - began);
        return solveSchedule(instance, { minimize: name, stepLimit: 1, onImprovement });
      },
      { runs: 3, warmUp: 0 },
    );
    longest = Math.max(longest, Math.min(...times));
  }
  return longest;
}

export const suite: Suite = {
  title: 'Long order books',
  async run(bench) {
    for (const book of longBooks()) againstRules(bench, book);
    const [small, large] = [await firstPlan(1000), await firstPlan(10_000)];
    const allowed = (10 * Math.log(10_000)) / Math.log(1000);
    bench.row({
      work: 'The first plan, at 1,000 and at 10,000 jobs',
      figure: `${formatMs(small)} and ${formatMs(large)}: ${formatNumber(large / small)} ×`,
      target: `≤ ${formatNumber(allowed)} ×, as n log n`,
      met: large / small <= allowed,
    });
  },
};
