import { createInstance, type Interval, type Job } from '@duefront/core';
import { generate } from '@duefront/lab';
import { solveFront } from '@duefront/solver';
import { formatMs } from '../format';
import { crossCheck, hypervolumes, pairsOf, seedsUpTo } from '../fronts';
import { timeOnce } from '../measure';
import { SHIFT, shiftStart } from '../shifts';
import type { Suite } from '../suite';

const SECONDS = 10;
const JOBS = 200;
const DAY = 1440;

/** Eight weeks of breaks, twice what the jobs need. */
const downtime: Interval[] = Array.from({ length: 80 }, (_, shift) => ({
  from: shift === 0 ? 0 : shiftStart(shift - 1) + SHIFT,
  to: shiftStart(shift),
}));

/**
 * A month of work: jobs of 5 to 95 minutes, released at any hour of the first three weeks, and due 1 to 10 days later.
 * With `linked`, every fourth waits for the one before it, and every tenth has a hard deadline a week past its due date.
 */
function month(seed: number, linked: boolean): Job[] {
  // This family's three columns are independent and uniform.
  const draws = generate('headsTails', JOBS, { seed, duration: 91 });
  const span = 0.38 * JOBS * 91;
  return draws.release.map((_, job) => {
    const waits = linked && job % 4 === 3;
    const release = Math.floor((draws.release[waits ? job - 1 : job] / span) * 21 * DAY);
    const due = release + DAY + Math.floor((-draws.due[job] / span) * 9 * DAY);
    const deadline = linked && job % 10 === 0 ? due + 7 * DAY : null;
    return {
      id: `J${job}`,
      release,
      duration: 4 + draws.duration[job],
      due,
      deadline,
      after: waits ? [`J${job - 1}`] : [],
    };
  });
}

export const suite: Suite = {
  title: 'Shop rules on unequal lengths',
  timeLimit: 7200,
  async run(bench) {
    for (const [rules, linked, pause] of [
      ['a month of shifts', false, false],
      ['shifts, deadlines and precedence', true, false],
      ['the same with pausing', true, true],
    ] as const) {
      for (const seed of seedsUpTo(bench.seeds ?? 2)) {
        const work = `${JOBS} jobs, ${rules}, seed ${seed}`;
        const jobs = month(seed, linked);
        const instance = createInstance(jobs, { downtime, pause });
        const { ms, value: front } = await timeOnce(() => solveFront(instance, { timeLimit: SECONDS }));
        const ours = pairsOf(front);
        const outcome = front.stoppedBy ? `gap ${front.gap} min` : `proved in ${formatMs(ms)}`;
        const peer = bench.cpSat(bench.file('rules.json', JSON.stringify({ jobs, downtime, pause })));
        if (!peer) {
          bench.row({ work, figure: outcome, target: 'proved, or a gap', met: front.gap !== null });
          continue;
        }
        crossCheck(bench, work, front, peer);
        const [volume, theirVolume] = hypervolumes([ours, peer.incumbents]);
        const [least, theirLeast] = [ours, peer.incumbents].map((list) => list.at(0)?.[0] ?? Infinity);
        const lateness = `least lateness ${least} and CP-SAT's ${theirLeast}${peer.proved ? ', proved' : ''}`;
        bench.row({
          work,
          figure: `${outcome}; ${lateness}; hypervolume ${volume.toFixed(3)} and ${theirVolume.toFixed(3)}`,
          target: 'proved, or a gap; no worse',
          met: front.gap !== null && least <= theirLeast && volume >= theirVolume && !(peer.proved && front.stoppedBy),
        });
      }
    }
  },
};
