import type { Conflict, CornerProof, Criteria, Instance } from '@duefront/core';
import { countBelow, createConflict, createReason, deadlinesFor, withRelatives } from '@duefront/core/internal';
import type { Regions } from './backward-pass';

/** A longer chain of reasons explains nothing to a person, and listing its jobs could take quadratic space. */
const LONGEST_CHAIN = 12;

/** The (release, deadline) pairs that the failure rests on, by falling release, the failure last. */
export function toCornerProof(regions: Regions, duration: number): CornerProof {
  const steps: number[] = [];
  for (const step of neededSteps(regions, duration)) steps.push(regions.right[step], regions.deadline[step]);
  return { kind: 'regions', steps };
}

/** The jobs in those windows, which cannot meet `limits` alone. */
export function toConflict(instance: Instance, limits: Criteria, regions: Regions): Conflict {
  const { duration } = instance.jobs;
  const { release } = instance.model;
  const deadline = deadlinesFor(instance, limits);
  const steps = neededSteps(regions, duration[0]);
  // By rising release, and the latest deadline of any window that has opened by then.
  const opens = Float64Array.from(steps, (step) => regions.right[step]).reverse();
  const reach = Float64Array.from(steps, (step) => regions.deadline[step]).reverse();
  for (let place = 1; place < reach.length; place++) reach[place] = Math.max(reach[place], reach[place - 1]);
  const jobs: number[] = [];
  for (let job = 0; job < instance.size; job++) {
    if (release[job] >= opens[0] && deadline[job] <= reach[countBelow(opens, release[job] + 1) - 1]) jobs.push(job);
  }
  const reasons = (steps.length > LONGEST_CHAIN ? [] : steps).map((step) => {
    const span = { from: regions.right[step], to: regions.deadline[step] };
    const inside = jobs.filter((job) => release[job] >= span.from && deadline[job] <= span.to);
    return createReason(instance, inside, span, step < regions.count ? regions.left[step] + duration[0] : undefined);
  });
  return createConflict(instance, withRelatives(instance, jobs), reasons);
}

/** Marks the failure, and for each marked window the regions that its packing steps out of. Walls need no proof. */
function neededSteps({ left, right, deadline, jobs, count }: Regions, duration: number): number[] {
  const needed = new Uint8Array(count + 1);
  const packed = new Set<number>();
  const steps: number[] = [];
  needed[count] = 1;
  for (let step = count; step >= 0; step--) {
    if (!needed[step] || jobs[step] === 0) continue;
    steps.push(step);
    // A packing from the same deadline with more jobs has gone this way already.
    if (packed.has(deadline[step])) continue;
    let time = deadline[step];
    let unpacked = jobs[step];
    const first = firstBelow(left, step, time - duration);
    if (step - first > 8) packed.add(time);
    for (let region = first; region < step; region++) {
      const fitting = Math.max(0, Math.floor((time - right[region]) / duration));
      if (fitting >= unpacked) break;
      unpacked -= fitting;
      time -= fitting * duration;
      if (time <= left[region] + duration) continue;
      time = left[region] + duration;
      needed[region] = 1;
    }
  }
  return steps.reverse();
}

/** The first index before `end` of a falling array whose entry is below `value`, or `end`. */
function firstBelow(falling: Float64Array, end: number, value: number): number {
  let first = end;
  for (let stride = 1; stride > 0;) {
    if (first >= stride && falling[first - stride] < value) {
      first -= stride;
      stride *= 2;
    } else stride >>= 1;
  }
  return first;
}
