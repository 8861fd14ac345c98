import { createInstance, evaluate, type Interval, type JobColumns, type PlanRow, schrageOrder } from '@duefront/core';
import { generate } from '@duefront/lab';
import { paretoFront } from '@duefront/pareto';
import { formatMs, formatNumber } from '../format';
import { warmMedians } from '../measure';
import { SHIFT, shiftStart } from '../shifts';
import type { Suite } from '../suite';

const JOBS = 1e5;
const HOUR = 3600;
const SHIFT_SECONDS = 60 * SHIFT;
/** Ten shifts a week, for 15 months: the jobs fill about a year, and none may run past the last break. */
const SHIFTS = 650;

/** In seconds, as all times here are. */
const onClock = (working: number): number =>
  60 * shiftStart(Math.floor(working / SHIFT_SECONDS)) + (working % SHIFT_SECONDS);
const downtime: Interval[] = Array.from({ length: SHIFTS }, (_, shift) => ({
  from: 60 * (shiftStart(shift) + SHIFT),
  to: 60 * shiftStart(shift + 1),
}));

/**
 * Puts a fifth of the jobs in chains of four, and gives a tenth a hard deadline that some schedule meets by an hour.
 * `pins` holds every hundredth job where that schedule has it.
 */
function withRules(jobs: JobColumns & { release: number[] }): { ruled: JobColumns; pins: PlanRow[] } {
  const byRelease = Array.from(jobs.release.keys()).sort((a, b) => jobs.release[a] - jobs.release[b]);
  const after = new Array<number[] | null>(JOBS).fill(null);
  for (let place = 0; place < JOBS; place += 5)
    if (place % 20 > 0) after[byRelease[place]] = [byRelease[place - 5] + 1];
  const chained = createInstance({ ...jobs, after }, { downtime });
  const { schedule } = evaluate(chained, schrageOrder(chained));
  const deadline = new Array<number | null>(JOBS).fill(null);
  for (let position = 0; position < JOBS; position += 10)
    deadline[schedule[position].index] = schedule[position].end + HOUR;
  return { ruled: { ...jobs, after, deadline }, pins: schedule.filter((_, position) => position % 100 === 0) };
}

export const suite: Suite = {
  title: 'Shop rules on equal lengths',
  async run(bench) {
    for (const [family, duration] of [
      ['uniform', 70],
      ['windows', 65],
      ['mixed', 70],
      ['rush', 53],
    ] as const) {
      const working = generate(family, JOBS, { duration });
      const jobs = { ...working, release: working.release.map(onClock), due: working.due.map(onClock) };
      const free = createInstance(jobs);
      const { ruled, pins } = withRules(jobs);
      for (const [kind, options] of [
        ['', {}],
        [' that may pause', { pause: true }],
        [', 1,000 of them pinned', { pins }],
      ] as const) {
        const instance = createInstance(ruled, { downtime, ...options });
        const [without, { ms, value }] = await warmMedians([() => paretoFront(free), () => paretoFront(instance)], {
          runs: 11,
        });
        const perPoint = ms / value.points.length;
        const ratio = perPoint / (without.ms / without.value.points.length);
        const work = `${family}, 10⁵ jobs${kind}`;
        bench.agree(work, value.status, 'optimal');
        bench.row({
          work,
          figure: `${formatMs(perPoint)} a point (${value.points.length}), ${formatNumber(ratio)} × that without rules (${without.value.points.length})`,
          target: '≤ 5 ×',
          met: ratio <= 5,
        });
      }
    }
    bench.note('The rules are hard deadlines, chains and a year of shifts. The number of points is in brackets.');
  },
};
