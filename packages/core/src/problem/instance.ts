import { mostChangeover } from '../changeovers/changeovers';
import { type MachineRules, type Machines, once } from '../machines/machines';
import { applyReplanning } from '../replanning/in-force';
import { type Given } from '../replanning/given';
import { mapReplanning } from '../replanning/kept';
import type { TimeAxis } from '../time/axis';
import { createCalendar } from '../time/calendar';
import type { Interval } from '../time/interval';
import { scaleToTicks, sum } from '../time/scale';
import type { Tick } from '../time/ticks';
import { featuresOf } from './features';
import { createModel, type Problem } from './model';
import { type Jobs, jobTimeColumns, type Rules } from './rules';

/** Checked jobs and rules in exact ticks. It can be sent to a worker, but not saved as JSON. Treat it as read-only. */
export interface Instance extends Problem {
  /** Null where jobs go by their numbers. Read them with `jobId`. */
  readonly ids: readonly string[] | null;
  readonly tick: Tick;
  /** Some decimals were too fine for exact ticks, and were rounded in the jobs' favour. */
  readonly rounded: boolean;
  /** All durations are the same. */
  readonly equalLength: boolean;
  readonly axis: TimeAxis;
  /** @internal With a plan in force or progress, which `jobs` and `rules` have taken in. Read it with `asGiven`. */
  readonly given?: Given;
  /** @internal If it was rounded: these jobs, rounded as they were for a saved result. */
  readonly roundedFor?: (saved: RoundingMarks) => Instance;
}

/** @internal What a saved result says of its rounding. */
export type RoundingMarks = Readonly<Partial<Record<'rounded' | 'loosened' | 'status', unknown>>>;

/** A machine before its times are ticks. Its `downtime` comes on top of that which all share. */
export interface GivenMachine extends Omit<MachineRules, 'calendar'> {
  readonly downtime: readonly Interval[];
}

/** Checked rules before their times are ticks. */
export interface GivenRules extends Omit<Rules, 'calendar' | 'machines'> {
  readonly downtime: readonly Interval[];
  readonly machines?: Machines<GivenMachine>;
}

/** Makes an instance of checked jobs and rules in 1 / `divisor` of its unit. Their columns become ticks in place. */
export function inTicks(
  labels: Pick<Instance, 'ids' | 'axis'>,
  jobs: Jobs,
  given: GivenRules,
  divisor: number,
): Instance {
  const { downtime, machines, ...rules } = given;
  const { changeovers, wait } = rules;
  const list = machines?.list ?? [];
  const starts = Float64Array.from([rules, ...list], ({ start }) => start);
  const withShared = once((own: readonly Interval[]) => {
    const all = own === downtime ? own : downtime.concat(own);
    return [Float64Array.from(all, ({ from }) => from), Float64Array.from(all, ({ to }) => to)] as const;
  });
  const breaks = [downtime, ...list.map((machine) => machine.downtime)].map((own) =>
    withShared(own.length > 0 ? own : downtime),
  );
  const change = Float64Array.of(changeovers?.time ?? 0);
  const atSpeeds = [...new Set(list.map(({ duration }) => duration))].filter((column) => column !== jobs.duration);
  const times = [jobs.release, jobs.due, starts, ...new Set(breaks.flat()), ...jobTimeColumns(rules)];
  if (rules.kept ?? rules.progress) mapReplanning(rules, (column) => times[times.push(column) - 1]);
  const lengths = [change, changeovers?.table, changeovers?.own, wait, ...atSpeeds].filter((column) => !!column);
  const otherWork = mostChangeover(changeovers) + (wait ? sum(wait) : 0) + Math.max(0, ...atSpeeds.map(sum));
  const scale = scaleToTicks(jobs.duration, [...times, ...lengths], divisor, otherWork, {
    up: [jobs.due, rules.deadline, ...breaks.map(([from]) => from)],
    nearest: rules.rounding === 'nearest',
  });
  const calendars = breaks.map(once(([from, to]: (typeof breaks)[number]) => createCalendar(from, to)));
  const inMachineTicks = ({ downtime: _, ...machine }: GivenMachine, index: number): MachineRules => ({
    ...machine,
    start: starts[index + 1],
    calendar: calendars[index + 1],
  });
  const ticked: Rules = {
    ...rules,
    ...(changeovers && { changeovers: { ...changeovers, time: change[0] } }),
    ...(machines && { machines: { ...machines, list: list.map(inMachineTicks) } }),
    start: starts[0],
    calendar: calendars[0],
  };
  if (!(rules.kept ?? rules.progress)) return compile({ ...labels, ...scale }, jobs, ticked);
  // The freeze need not lie on a tick, since it is only compared with starts.
  const { numerator, denominator } = scale.tick;
  const freeze = Math.ceil(((rules.kept?.freeze ?? 0) * denominator) / (numerator * divisor) - 1e-6);
  const stated = { ...ticked, kept: rules.kept && { ...rules.kept, freeze } };
  const { fate, ...inForce } = applyReplanning(jobs, stated);
  return { ...compile({ ...labels, ...scale }, inForce.jobs, inForce.rules), given: { jobs, rules: stated, fate } };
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
