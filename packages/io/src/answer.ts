import { type Instance, type PlanRow, type Result, toTime } from '@duefront/core';
import { axesOf } from '@duefront/core/internal';
import { readCell } from './cells/cell';
import { Kind } from './cells/reading';
import { quote, ReadError, within } from './errors';
import type { JobList } from './list/job-list';
import { continueShifts } from './list/shift-rule';
import type { ReadOptions, Settings, Source } from './options';
import { readPlan } from './plans/read-plan';
import { savedResult, settingsOfResult } from './plans/saved-result';
import { clockOf } from './time/clock';
import { type Ruler, rulerOf } from './time/ruler';
import { snap } from './time/snap';
import { convert, UNIT_LENGTH } from './time/units';
import { mapTimes } from './write/result-times';

/** A saved result or a plan, in the plain numbers of a job list. */
export type Answer = {
  /** The list's instance, to check the answer against. Its shifts go on for as long as the answer does. */
  readonly instance: Instance;
  readonly notes: string[];
} & ({ readonly kind: 'result'; readonly result: Result } | { readonly kind: 'plan'; readonly rows: PlanRow[] });

/**
 * Reads a result that was saved as JSON, or a table of `id`, `start` and perhaps `machine` in any format that a job list may have.
 * This only converts: whether the answer is right is for `@duefront/verify` to say.
 */
export async function readAnswer(
  source: Source,
  list: Pick<JobList, 'instance'> & Partial<Pick<JobList, 'settings'>>,
  options: Pick<ReadOptions, 'workbooks'> = {},
): Promise<Answer> {
  const { settings = {} } = list;
  const ruler = await rulerOf(list.instance.axis);
  const saved = await savedResult(source);
  if (!saved) return { kind: 'plan', ...(await readPlan(source, list, ruler, options)) };

  const instance = list.instance.roundedFor?.(saved) ?? list.instance;
  const { parseTime } = clockOf(ruler);
  const from = saved.unit && ruler.unit && UNIT_LENGTH[saved.unit as NonNullable<Ruler['unit']>];
  const length = (value: number): number =>
    snap(instance, typeof from === 'number' && ruler.unit ? convert(value, from, UNIT_LENGTH[ruler.unit]) : value);
  let latest = -Infinity;
  const time = (value: number | string): number => {
    const dated = typeof value === 'string';
    // `toResult` leaves dates as numbers from the origin.
    if (dated ? ruler.kind === 'numbers' : saved.origin !== instance.axis.origin) {
      const problem = `the result has the time ${quote(value)}, and the job list has ${ruler.kind}`;
      throw new ReadError('bad-result', problem, 'Give the job list that the result was made from');
    }
    return dated ? snap(instance, isoTime(value, ruler) ?? parseTime(value)) : length(value);
  };
  let result: Result;
  try {
    result = { ...(mapTimes(saved, { time, length }) as Result), ...instance.axis };
  } catch (error) {
    throw within(error, 'result');
  }
  if (axesOf(result.request ?? {})[0].unit === 'count') result = { ...result, gap: saved.gap as Result['gap'] };
  for (const { makespan } of result.points) latest = Math.max(latest, makespan);
  const beyond = latest > toTime(instance, instance.rules.horizon ?? Infinity);
  return {
    kind: 'result',
    result,
    notes: [],
    instance: beyond ? continueShifts(instance, settings, ruler, latest) : instance,
  };
}

/** The settings that a saved result records or needs; none for a plan. They are options for `readJobList`. */
export async function readSavedSettings(source: Source): Promise<Settings> {
  const saved = await savedResult(source);
  return saved ? settingsOfResult(saved) : {};
}

/** The short way for a time as we write it; null for any other. */
function isoTime(text: string, { kind, origin, zone, unit = 'minutes' }: Ruler): number | null {
  const reading = readCell(text);
  const fits = kind === 'dates' && reading.kind === (zone ? Kind.instant : Kind.wall) && reading.other === undefined;
  return fits ? (reading.value - origin) / UNIT_LENGTH[unit] : null;
}
