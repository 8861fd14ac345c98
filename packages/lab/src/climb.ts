import { createInstance } from '@duefront/core';
import { paretoFront } from '@duefront/pareto';
import type { Pick } from './random';

/** Equal-length jobs, with the number of points on their front. */
export interface Specimen {
  readonly release: readonly number[];
  readonly duration: number;
  readonly due: readonly number[];
  readonly machines: number;
  readonly points: number;
}

export function specimen(release: readonly number[], duration: number, due: readonly number[], machines = 1): Specimen {
  const { points } = paretoFront(createInstance({ release, duration, due }, { machines }));
  return { release, duration, due, machines, points: points.length };
}

/** The same front with more jobs: the new ones are done before the first old one is released, and are due last. */
export function padded({ release, duration, due, ...rest }: Specimen, jobs: number): Specimen {
  const added = jobs - release.length;
  const early = new Array<number>(added).fill(Math.min(...release) - added * duration);
  const last = new Array<number>(added).fill(Math.max(...due) + jobs * duration);
  return { release: [...release, ...early], duration, due: [...due, ...last], ...rest };
}

/**
 * A front that grows as n²: k(k + 1)/2 points from 2k − 1 jobs, and one more from 2k. Requires a duration of at least
 * 2; k is at most its binary logarithm, and any further jobs only pad.
 *
 * The gaps before k urgent jobs are too short for a slack job by 2^(k − 1), …, 2, 1 ticks. Filling gaps i to j makes
 * an urgent job late by their sum, and each such stretch is the best that can be done under some bound.
 */
export function halvingGaps(jobs: number, duration: number): Specimen {
  const urgent = Math.min(Math.ceil(jobs / 2), 31 - Math.clz32(duration));
  const release = new Array<number>(Math.min(jobs - urgent, urgent)).fill(0);
  const due = release.map(() => 3 * jobs * duration);
  for (let gap = 0, free = 0; gap < urgent; gap++) {
    const time = free + duration - 2 ** (urgent - 1 - gap);
    release.push(time);
    due.push((free = time + duration));
  }
  return padded(specimen(release, duration, due), jobs);
}

/**
 * Looks for a longer front by `tries` random changes, keeping each that does not shorten it. Most changes leave the
 * count as it is, and drifting along those is what finds the next gain. Stops at p points, which no front exceeds.
 */
export function climb(start: Specimen, tries: number, pick: Pick): Specimen {
  const span = ({ release }: Specimen): number => Math.max(...release) - Math.min(...release);
  const widest = 1.2 * start.release.length * start.duration;
  let best = start;
  for (let count = 0; count < tries && best.points < best.duration; count++) {
    const next = changed(best, pick);
    // Jobs that drift too far apart to meet would be lost to the search.
    if (next.points >= best.points && span(next) <= Math.max(widest, span(best))) best = next;
  }
  return best;
}

function changed(from: Specimen, pick: Pick): Specimen {
  const { duration } = from;
  const release = [...from.release];
  const due = [...from.due];
  const jobs = release.length;
  const job = pick(jobs);
  const nudge = (pick(2) ? 1 : -1) * (1 + pick(duration / 2 ** pick(5)));
  const anywhere = (): number => release[pick(jobs)] + pick(4 * duration) - 2 * duration;
  const changes = [
    // An urgent job, or a slack one, somewhere else.
    () => (due[job] = (release[job] = anywhere()) + duration + pick(duration)),
    () => (due[job] = (release[job] = anywhere()) + duration + pick(2 * jobs * duration)),
    // One end of a window, or both.
    () => (release[job] = anywhere()),
    () => (due[job] = release[job] + duration + pick(3 * duration)),
    () => (release[job] += nudge),
    () => (due[job] += nudge),
    () => ((release[job] += nudge), (due[job] += nudge)),
    // Everything from one job on, which widens or narrows the gap before it.
    () => {
      const time = release[job];
      for (let other = 0; other < jobs; other++) {
        if (release[other] >= time) release[other] += nudge;
        if (due[other] >= time + duration) due[other] += nudge;
      }
    },
  ];
  changes[pick(changes.length)]();
  return specimen(release, duration, due, from.machines);
}
