import { type Instance, type Interval, toTicks } from '@duefront/core';
import { addDowntime, mostChangeover } from '@duefront/core/internal';
import { quoteAll, ReadError } from '../errors';
import type { Settings } from '../options';
import { clockOf } from '../time/clock';
import { breaksBetween, type Workload } from '../time/horizon';
import type { Ruler } from '../time/ruler';
import { parseShifts } from '../time/shifts';
import { SECOND, UNIT_LENGTH } from '../time/units';

/** The breaks that `text` describes, in seconds. Refuses shifts that these jobs can never be done in. */
export function expandShifts(
  text: string,
  ruler: Ruler,
  workload: Workload & { readonly idOf: (job: number) => string },
  notes: string[],
): Interval[] {
  const shifts = parseShifts(text, notes);
  if (ruler.kind === 'numbers' || (ruler.kind === 'times' && !shifts.daily)) {
    const problem = `these shifts need dates, and the job list has ${ruler.kind === 'times' ? 'only times of day' : 'plain numbers'}`;
    throw new ReadError('shifts-need-dates', problem, 'Give the jobs dates, or list the breaks as downtime');
  }
  if (shifts.stretches.length === 0) return [];
  const longest = Math.max(...shifts.stretches.map(({ from, to }) => to - from)) / SECOND;
  const tooLong: number[] = [];
  if (!workload.pause) workload.durations.forEach((duration, job) => duration > longest && tooLong.push(job));
  if (tooLong.length > 0) {
    const length = clockOf({ ...ruler, unit: 'seconds' }).duration(longest);
    const jobs = `${quoteAll(tooLong.map(workload.idOf))} ${tooLong.length > 1 ? 'take' : 'takes'}`;
    const problem = `${jobs} longer than the longest shift, which is ${length}`;
    const remedy = 'Let jobs pause over breaks, split the work, or lengthen a shift';
    throw new ReadError('longer-than-shifts', problem, remedy, { setting: { option: 'pause', choices: [] } });
  }
  return breaksBetween(shifts, ruler, workload);
}

/** Records how far the `breaks` between shifts reach, so that no check takes the time after them for working time. */
export function withHorizon(instance: Instance, breaks: readonly Interval[], divisor: number): Instance {
  if (breaks.length === 0) return instance;
  return {
    ...instance,
    rules: { ...instance.rules, horizon: toTicks(instance, breaks[breaks.length - 1].to / divisor) },
  };
}

/** The same instance, with its shifts continued until every job could end after starting at `time`. */
export function continueShifts(instance: Instance, { shifts }: Settings, ruler: Ruler, time: number): Instance {
  const { jobs, rules, tick } = instance;
  const { calendar, pause } = rules;
  if (shifts === undefined || calendar.from.length === 0 || !ruler.unit) return instance;
  const divisor = UNIT_LENGTH[ruler.unit] / SECOND;
  const seconds = (ticks: number): number => (ticks * tick.numerator * divisor) / tick.denominator;
  const durations = jobs.duration.map(seconds);
  const known = Array.from(calendar.from, (from, k) => ({ from: seconds(from), to: seconds(calendar.to[k]) }));
  const changeover = seconds(mostChangeover(rules.changeovers));
  const workload = { first: known[0].to, ready: time * divisor, durations, changeover, downtime: known, pause };
  const breaks = breaksBetween(parseShifts(shifts), ruler, workload);
  return withHorizon(addDowntime(instance, breaks, divisor), breaks, divisor);
}
