import { type Instance, toTime } from '@duefront/core';
import type { Clock } from '@duefront/io';
import { NONE } from '../terminal/table';

/** The least and the greatest of the finite ticks in some columns, in the caller's units. */
export function timeRange(instance: Instance, columns: readonly (Float64Array | null)[]): [number, number] {
  let [first, last] = [Infinity, -Infinity];
  for (const column of columns) {
    for (const ticks of column ?? [])
      if (ticks !== Infinity) [first, last] = [Math.min(first, ticks), Math.max(last, ticks)];
  }
  return [toTime(instance, first), toTime(instance, last)];
}

/** Writes ticks within a range without the year, or the day, that the whole range shares. */
export function briefTimes(
  instance: Instance,
  clock: Clock,
  [first, last]: [number, number],
  write = clock.time,
): (ticks: number) => string {
  const sharesNothing = clock.time(first, last) === clock.time(first);
  return (ticks) => {
    if (ticks === Infinity) return NONE;
    const time = toTime(instance, ticks);
    if (sharesNothing) return write(time);
    const [afterFirst, beforeLast] = [write(time, first), write(time, last)];
    return afterFirst.length > beforeLast.length ? afterFirst : beforeLast;
  };
}
