/** The length of one tick in the caller's units, as a fraction of whole numbers. */
export interface Tick {
  readonly numerator: number;
  readonly denominator: number;
}

/** Ticks in the caller's units. One correctly rounded division, so 3 ticks of 0.1 are 0.3. */
export function toTime({ tick }: { readonly tick: Tick }, ticks: number): number {
  return (ticks * tick.numerator) / tick.denominator + 0; // Adding 0 turns -0 into 0.
}

/** The whole number of ticks nearest to `time`. */
export function toTicks({ tick }: { readonly tick: Tick }, time: number): number {
  return Math.round((time * tick.denominator) / tick.numerator) + 0;
}

/** The most ticks that do not exceed `time`: an inclusive limit keeps its meaning. */
export function ticksAtMost(instance: { readonly tick: Tick }, time: number): number {
  const nearest = toTicks(instance, time);
  return toTime(instance, nearest) > time ? nearest - 1 : nearest;
}

/** Ticks of lateness in the caller's units; null where no due date applies. */
export function toLateness(instance: { readonly tick: Tick }, ticks: number): number | null {
  return ticks === -Infinity ? null : toTime(instance, ticks);
}
