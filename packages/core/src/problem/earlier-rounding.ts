// Release 0.1.0 rounded fine decimals to the nearest tick. Its saved results are true of the jobs rounded in that way.
import type { Instance, RoundingMarks } from './instance';

/** That nothing can be done is a claim that such rounding may have made up, so it is held to today's. */
export function isRoundedToNearest({ rounded, loosened, status }: RoundingMarks): boolean {
  return rounded === true && !loosened && status !== 'infeasible';
}

/** Gives the instance its `roundedFor`. That is not enumerable, so the instance can still be sent to a worker. */
export function withEarlierRounding(instance: Instance, toNearest: () => Instance): Instance {
  const value = (saved: RoundingMarks): Instance => (isRoundedToNearest(saved) ? toNearest() : instance);
  return Object.defineProperty(instance, 'roundedFor', { value });
}
