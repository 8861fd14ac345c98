import type { Interval } from '@duefront/core';

/** Moves `view` by `shift`, as far as it can go inside `whole`. */
export function pan(view: Interval, whole: Interval, shift: number): Interval {
  const length = Math.min(view.to - view.from, whole.to - whole.from);
  const from = Math.max(whole.from, Math.min(view.from + shift, whole.to - length));
  return { from, to: from + length };
}

/** Scales the length of `view` by `factor`, to no less than `shortest`, keeping the time `anchor` where it is. */
export function zoom(view: Interval, whole: Interval, factor: number, anchor: number, shortest: number): Interval {
  const length = view.to - view.from;
  const scaled = Math.min(Math.max(length * factor, shortest), whole.to - whole.from);
  const from = anchor - ((anchor - view.from) * scaled) / length;
  return pan({ from, to: from + scaled }, whole, 0);
}
