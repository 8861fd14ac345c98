import { type Instance, type Interval, jobId, type PlanRow } from '@duefront/core';
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import { type InputName, quote, ReadError, within } from '../errors';
import { settingNames } from '../fields';
import type { Suggestion } from '../infer/unused-columns';
import type { Cell, Field, ReadOptions, Settings, Source } from '../options';
import { clockOf } from '../time/clock';
import type { Workload } from '../time/horizon';
import { measure, type Scale } from '../time/measure';
import { axisOf, type Ruler } from '../time/ruler';
import { DAY, SECOND, UNIT_LENGTH } from '../time/units';
import { measureChangeovers, recordedChangeovers } from './changeover-rule';
import { checkEnd, create } from './create';
import { intervalsOf, withOwnDowntime } from './downtime';
import { type Draft, hasShifts, readDraft, scansOf } from './draft';
import { firstRepeated, splitPredecessors } from './ids';
import { measureMachines } from './machine-rule';
import { expandShifts, withBreaksKnown, withMachineShifts } from './shift-rule';
import { readWeights } from './weights';

/** A column that scheduling does not use, with a cell for each job. */
export interface OtherColumn {
  readonly heading: string;
  readonly cells: readonly Cell[];
}

/** A job list as it was understood. Plain data, so it can be sent to a worker. */
export interface JobList {
  readonly instance: Instance;
  /** What was guessed, rounded or left out, as sentences that name no flag. */
  readonly notes: string[];
  readonly others: OtherColumn[];
  /** The options that were given or that the file settled, with `now` as a time and the downtime as rows. */
  readonly settings: Settings;
  /** The index of each field's column in the table's headings. */
  readonly columns: Partial<Record<Field, number>>;
  /** The indexes of the table's rows that are not jobs. */
  readonly skipped: number[];
  /** @internal The notes that a setting would act on, so that an app can name its flag or its control. */
  readonly suggestions?: readonly Suggestion[];
}

/**
 * Reads a job list and its shop rules from CSV, TSV, JSON, JSON Lines, RPQ, a workbook or a table.
 * Cost: linear; delimited text goes straight into typed arrays. Throws a `ReadError`.
 */
export async function readJobList(source: Source, options: ReadOptions = {}): Promise<JobList> {
  const draft = await readDraft(source, options);
  return finish(draft, draft.ruler);
}

/** Reads two lists with the same origin, unit and zone, so that their numbers can be compared. */
export async function readJobListPair(
  first: Source,
  second: Source,
  options: ReadOptions = {},
): Promise<[JobList, JobList]> {
  const named = async <T>(name: InputName, read: () => T | Promise<T>): Promise<T> => {
    try {
      return await read();
    } catch (error) {
      throw within(error, name);
    }
  };
  const a = await named('first-list', () => readDraft(first, options));
  const b = await named('second-list', () => readDraft(second, options));
  if (a.ruler.kind !== b.ruler.kind) {
    const problem = `the first list has ${a.ruler.kind}, and the second has ${b.ruler.kind}`;
    throw new ReadError('mixed-times', problem, 'Give the times of both in the same way');
  }
  if (!a.ruler.zone !== !b.ruler.zone) {
    const setting = { option: 'timeZone', choices: [] } as const;
    throw new ReadError(
      'needs-time-zone',
      'only one of the lists has offsets from UTC',
      'Say which time zone the other is in',
      { setting },
    );
  }
  const unit = a.ruler.unit ?? b.ruler.unit;
  for (const { ruler, notes } of [a, b]) {
    if (unit && !ruler.unit) notes.push(`The bare numbers were taken as ${unit}, like those of the other list.`);
  }
  const ruler = { ...a.ruler, unit, origin: Math.min(a.ruler.origin, b.ruler.origin) };
  return [await named('first-list', () => finish(a, ruler)), await named('second-list', () => finish(b, ruler))];
}

function finish(draft: Draft, ruler: Ruler): JobList {
  const { scan, times, options, notes, ids } = draft;
  const columns = scansOf(draft).flatMap((part) => part.columns);
  const unit = UNIT_LENGTH[ruler.unit ?? 'seconds'];
  const bare = draft.ruler.unit ? UNIT_LENGTH[draft.ruler.unit] : unit;
  // Every unit is a whole number of seconds, so mixed units meet there, and core divides without loss.
  const uniform =
    ruler.kind === 'numbers' && columns.every((column) => (column.unit ?? bare) === unit && column.units.size === 0);
  const scale: Scale = { origin: ruler.origin, bare, per: uniform ? unit : SECOND };
  const divisor = unit / scale.per;

  const release = times.release && measure(times.release, scale, -Infinity);
  const due = measure(times.due, scale, draft.choice.tails ? -Infinity : Infinity);
  for (let job = 0; draft.choice.tails && job < due.length; job++) due[job] = 0 - due[job];
  const deadline = times.deadline && measure(times.deadline, scale, Infinity);
  const idOf = (job: number): string => jobId({ ids: ids ?? null }, job);
  const pins = times.pin ? pinsOf(measure(times.pin, scale, Infinity), idOf) : [];
  const duration = times.duration
    ? measure(times.duration, scale)
    : new Float64Array(due.length).fill(measure(draft.duration?.columns[0] as Column, scale)[0]);
  const start = draft.start && measure(draft.start.columns[0], scale)[0];
  for (const column of draft.downtime?.scan.columns ?? []) measure(column, scale);
  const downtime = draft.downtime ? intervalsOf(draft.downtime) : [];
  const after = draft.after && splitPredecessors(draft.after, ids);
  const changeovers = measureChangeovers(draft, scale);
  const { json } = clockOf(ruler);
  const written = (time: number): Cell => json(time / divisor);
  const machines = measureMachines(draft, scale, written);
  const { pause = false, avoidable = false } = options;

  let rounded = columns.some((column) => column.rounded);
  let breaks: Interval[] = [];
  if (ruler.kind !== 'numbers' || options.shifts !== undefined) {
    rounded = roundToMicroseconds(duration) || rounded;
    const { first, ready } = widened(spanOf(release, start), pins);
    if (ruler.kind !== 'numbers') checkEnd(draft, ruler, ready, duration);
    const workload = {
      first,
      ready,
      durations: duration,
      changeover: machines.jobs.wait?.reduce((total, wait) => total + wait, changeovers.most) ?? changeovers.most,
      downtime,
      pause,
      idOf,
    };
    if (options.shifts !== undefined && !draft.machines) breaks = expandShifts(options.shifts, ruler, workload, notes);
  }
  const { positions, unreadWeights } = draft.choice;
  const weight = draft.weight && readWeights(scan, positions.weight!, draft.weight, options, draft.conventions, notes);
  const weights = { weighted: weight !== undefined, unreadWeights };
  const shared = [...downtime.filter(({ machine }) => machine === undefined), ...breaks];
  const rules = { start, downtime: shared, pins, pause, avoidable, divisor, axis: axisOf(ruler) };
  const jobs = { id: ids, release, duration, due, deadline, after, weight, ...changeovers.jobs, ...machines.jobs };
  const created = create(draft, jobs, { ...rules, ...weights, ...changeovers.options, ...machines.options });
  let instance = withBreaksKnown(rounded ? { ...created, rounded } : created, breaks, divisor);
  if (draft.downtime) instance = withOwnDowntime(instance, draft.downtime, downtime, divisor);
  if (draft.machines)
    instance = withMachineShifts(instance, { shifts: options.shifts, machines: machines.recorded }, ruler, draft);

  if (instance.rounded) notes.push('Some decimals are too fine for exact arithmetic, and were rounded.');
  const repeated = ids && firstRepeated(ids);
  if (repeated !== undefined)
    notes.push(`Some ids occur more than once, first ${quote(repeated)}. Each row is a job of its own.`);
  if (pause && !hasShifts(draft) && !draft.downtime) notes.push('There are no shifts and no downtime to pause over.');
  const lengths = times.duration ?? draft.duration?.columns[0];
  const bareLength = lengths?.counts[Kind.number] ? (lengths.unit ?? bare) : 0;
  if (instance.rules.horizon !== undefined && Math.max(bareLength, ...(lengths?.units ?? [])) >= DAY)
    notes.push('A day in a duration is 24 hours of work, not one day of shifts. For working days, give the hours.');
  const resolved = {
    machines: machines.recorded,
    start: start === undefined ? undefined : written(start),
    downtime: draft.downtime && downtime.map((row) => ({ ...row, from: written(row.from), to: written(row.to) })),
    changeover: recordedChangeovers(draft, instance),
  };
  const { skipped } = scan;
  const settings = settingsOf(draft, resolved);
  return {
    instance,
    notes: [...new Set(notes)],
    others: draft.others,
    settings,
    columns: draft.choice.positions,
    skipped,
    ...(draft.choice.suggestions.length > 0 && { suggestions: draft.choice.suggestions }),
  };
}

/** Dates are written to the microsecond, so a finer duration would give times that do not read back. */
function roundToMicroseconds(seconds: Float64Array): boolean {
  let rounded = false;
  for (let job = 0; job < seconds.length; job++) {
    const value = Number.isInteger(seconds[job]) ? seconds[job] : Math.round(seconds[job] * SECOND) / SECOND;
    rounded ||= value !== seconds[job];
    seconds[job] = value;
  }
  return rounded;
}

/** The earliest and the latest time from which a job may run. */
type Span = Pick<Workload, 'first' | 'ready'>;

function spanOf(release: Float64Array | undefined, start: number | undefined): Span {
  let first = start ?? Infinity;
  let ready = start ?? -Infinity;
  for (let job = 0; release && job < release.length; job++) {
    if (release[job] > -Infinity && release[job] < first) first = release[job];
    if (release[job] > ready) ready = release[job];
  }
  return ready === -Infinity ? { first: 0, ready: 0 } : { first: Math.max(first, start ?? first), ready };
}

function pinsOf(starts: Float64Array, idOf: (job: number) => string): PlanRow[] {
  const pins: PlanRow[] = [];
  starts.forEach((start, index) => start < Infinity && pins.push({ id: idOf(index), index, start }));
  return pins;
}

/** A pinned job waits for its pin as another does for its release, so the shifts must reach that far. */
function widened({ first, ready }: Span, pins: readonly PlanRow[]): Span {
  for (const { start } of pins) [first, ready] = [Math.min(first, start), Math.max(ready, start)];
  return { first, ready };
}

function settingsOf(
  { options, conventions }: Draft,
  resolved: Pick<Settings, 'machines' | 'start' | 'downtime' | 'changeover'>,
): Settings {
  const { columns = {} } = options;
  const decimal = options.decimal ?? (conventions.decimal === 'comma' ? 'comma' : undefined);
  const values = { ...options, ...resolved, decimal, dateOrder: conventions.dateOrder };
  const set = settingNames().filter((name) => values[name] !== undefined && values[name] !== false);
  return {
    ...(Object.keys(columns).length > 0 && { columns }),
    ...Object.fromEntries(set.map((name) => [name, values[name]])),
  };
}
