import type { Tick } from '../time/ticks';
import { FRONT_CRITERIA, inUnits } from './criteria';

/** A maximum lateness and a makespan, in ticks on the clock. As limits they are inclusive, and may be Infinity. */
export interface Criteria {
  readonly maxLateness: number;
  readonly makespan: number;
}

/** A place on the chart of a front, in the caller's units. `maxLateness` is null if no job has a due date. */
export interface TradeOff {
  readonly maxLateness: number | null;
  readonly makespan: number;
}

export function toTradeOff(instance: { readonly tick: Tick }, ticks: Criteria): TradeOff {
  return inUnits(instance, FRONT_CRITERIA, ({ field }) => ticks[field]) as TradeOff;
}
