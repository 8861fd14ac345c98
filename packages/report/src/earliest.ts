import type { Instance } from '@duefront/core';

/** No schedule ends this job sooner. In ticks on the clock. */
export function earliestEndOf({ model }: Instance, job: number): number {
  return (model.shop ?? model).earliestEnd?.[job] ?? model.release[job] + model.duration[job];
}
