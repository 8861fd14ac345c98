import { createInstance, solutionOf, toTime } from '@duefront/core';
import { timetableOf } from '@duefront/core/internal';
import { generate } from '@duefront/lab';
import { distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { paretoFront } from '@duefront/pareto';
import { approximateFront } from '@duefront/solver';
import { formatMs, formatNumber } from '../format';
import { sortBaseline, warmMedian, warmMedians } from '../measure';
import type { Bench, Suite } from '../suite';

const JOBS = 1e6;

async function nearest(bench: Bench): Promise<void> {
  for (const duration of [100, 1e7]) {
    const jobs = generate('mixedLengths', JOBS, { duration });
    const instance = createInstance(jobs);
    const { ms, value } = await warmMedian(() => ({
      ...distanceToEqualLength(instance),
      nearest: nearestEqualLength(instance),
    }));
    const sorts = ms / sortBaseline(JOBS);
    const work = `ρ^p and the nearest instance, 10⁶ jobs, lengths up to ${formatNumber(2 * duration)}`;
    bench.row({ work, figure: `${formatMs(ms)}, ${formatNumber(sorts)} sorts`, target: '< 1 sort', met: sorts < 1 });

    const sorted = Float64Array.from(jobs.duration).sort();
    const pairSum = sorted.reduce((sum, length, place) => sum + (place < JOBS / 2 ? -length : length), 0);
    bench.agree(work, value.distance, pairSum);
  }
}

async function approximate(bench: Bench): Promise<void> {
  for (const [family, size] of [
    ['headsTails', 1e5],
    ['headsTails', 1e6],
    ['mixedLengths', 1e5],
    ['mixedLengths', 1e6],
  ] as const) {
    const instance = createInstance(generate(family, size));
    const equal = nearestEqualLength(instance);
    const [exact, { ms, value: front }] = await warmMedians(
      [() => paretoFront(equal), () => approximateFront(instance)],
      { runs: size < JOBS ? 21 : 7 },
    );
    const ratio = ms / exact.ms;
    const work = `approximate on ${family}, ${formatNumber(size)} jobs`;
    const figure = `${formatMs(ms)}, ${formatNumber(ratio)} × the nearest instance's front; gap ${front.gap}`;
    bench.row({ work, figure, target: '≤ 2 ×', met: ratio <= 2 });
    for (const point of front.points) {
      const { maxLateness, makespan } = timetableOf(instance, solutionOf(point));
      bench.agree(
        work,
        [point.maxLateness, point.makespan],
        [toTime(instance, maxLateness), toTime(instance, makespan)],
      );
    }
  }
}

export const suite: Suite = {
  title: 'The metric',
  async run(bench) {
    await nearest(bench);
    await approximate(bench);
  },
};
