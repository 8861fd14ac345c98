import { mostChangeover } from '../changeovers/changeovers';
import type { TimeAxis } from '../time/axis';
import { createCalendar } from '../time/calendar';
import type { Interval } from '../time/interval';
import { scaleToTicks } from '../time/scale';
import type { Tick } from '../time/ticks';
import { featuresOf } from './features';
import { createModel, type Problem } from './model';
import { type Jobs, jobTimeColumns, type Rules } from './rules';

/** Checked jobs and rules in exact ticks. It can be sent to a worker, but not saved as JSON. Treat it as read-only. */
export interface Instance extends Problem {
  /** Null where jobs go by their numbers. Read them with `jobId`. */
  readonly ids: readonly string[] | null;
  readonly tick: Tick;
  /** Some decimals were too fine for exact ticks, and were rounded. */
  readonly rounded: boolean;
  /** All durations are the same. */
  readonly equalLength: boolean;
  readonly axis: TimeAxis;
}

/** Makes an instance of checked jobs and rules in 1 / `divisor` of its unit. Their columns become ticks in place. */
export function inTicks(
  labels: Pick<Instance, 'ids' | 'axis'>,
  jobs: Jobs,
  rules: Omit<Rules, 'calendar'>,
  downtime: readonly Interval[],
  divisor: number,
): Instance {
  const start = Float64Array.of(rules.start);
  const from = Float64Array.from(downtime, (interval) => interval.from);
  const to = Float64Array.from(downtime, (interval) => interval.to);
  const times = [jobs.release, jobs.due, start, from, to, ...jobTimeColumns(rules)];
  const { changeovers } = rules;
  const change = Float64Array.of(changeovers?.time ?? 0);
  const lengths = changeovers ? [change, changeovers.table, changeovers.own].filter((column) => column !== null) : [];
  const scale = scaleToTicks(jobs.duration, [...times, ...lengths], divisor, mostChangeover(changeovers));
  return compile({ ...labels, ...scale }, jobs, {
    ...rules,
    ...(changeovers && { changeovers: { ...changeovers, time: change[0] } }),
    start: start[0],
    calendar: createCalendar(from, to),
  });
}

/** Every instance is made here, so that its features and its model always follow from its jobs and rules. */
export function compile(
  { ids, tick, rounded, axis }: Pick<Instance, 'ids' | 'tick' | 'rounded' | 'axis'>,
  jobs: Jobs,
  rules: Rules,
): Instance {
  const features = featuresOf(jobs, rules);
  const equalLength = !features.includes('unequal-lengths');
  const model = createModel(jobs, rules);
  return { size: jobs.due.length, ids, tick, rounded, equalLength, features, axis, jobs, rules, model };
}
