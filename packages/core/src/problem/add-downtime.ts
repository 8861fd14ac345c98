import type { Interval } from '../time/interval';
import { type Instance, inTicks } from './instance';
import { mapJobTimes } from './rules';

/**
 * The same jobs and rules with more downtime, given in 1 / `divisor` of the instance's unit. The tick is chosen again,
 * since the new times may lie between the old ticks. Cost: linear.
 */
export function addDowntime(instance: Instance, downtime: readonly Interval[], divisor: number): Instance {
  const { jobs, rules, tick, rounded } = instance;
  const time = (ticks: number): number => (ticks * tick.numerator * divisor) / tick.denominator;
  const times = (column: Float64Array): Float64Array => column.map(time);
  const { from, to } = rules.calendar;
  const known = Array.from(from, (start, k) => ({ from: time(start), to: time(to[k]) }));
  const given = rules.changeovers;
  const changeovers = given && {
    ...given,
    table: given.table && times(given.table),
    time: time(given.time),
    own: given.own && times(given.own),
  };
  const extended = inTicks(
    instance,
    { ...jobs, release: times(jobs.release), duration: times(jobs.duration), due: times(jobs.due) },
    { ...rules, ...mapJobTimes(rules, times), start: time(rules.start), changeovers, horizon: undefined },
    known.concat(downtime),
    divisor,
  );
  return { ...extended, rounded };
}
