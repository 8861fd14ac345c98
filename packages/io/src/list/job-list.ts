import { type Instance, type InstanceOptions, jobId, planNotes, type PlanRow } from '@duefront/core';
import { roundDown } from '@duefront/core/internal';
import type { Column } from '../cells/column';
import { type InputName, quote, ReadError, within } from '../errors';
import { settingNames } from '../fields';
import { needsFurther } from '../infer/headed-columns';
import { namesOf } from '../infer/named-column';
import type { Suggestion } from '../infer/unused-columns';
import type { Cell, Field, Period, ReadOptions, Settings, Source } from '../options';
import { clockOf } from '../time/clock';
import { measure, type Scale } from '../time/measure';
import { axisOf, type Ruler } from '../time/ruler';
import { SECOND, UNIT_LENGTH } from '../time/units';
import { measureChangeovers, recordedChangeovers } from './changeover-rule';
import { checkEnd, create } from './create';
import { withDraft } from './attempts';
import { type DatedOptions, withoutDates } from './dated-options';
import { openPredecessors } from './predecessors';
import { addParts } from './worked-durations';
import { measurePeriods, type OwnedInterval, withOwnDowntime } from './downtime';
import { type Draft, hasShifts, scansOf } from './draft';
import { blamingFarDate, farDateNote, findFarDate } from './far-dates';
import { firstRepeated } from './ids';
import { measureMachines } from './machine-rule';
import { measureKeeping } from './keep-rule';
import { keepDefaultReleases } from './order';
import { readWeights } from './weights';
import { spanOf, widened, workingTime } from './working-time';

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
  /** The indexes of the table's rows that are not jobs, or are done. */
  readonly skipped: number[];
  /** What stood between the cells, if the list was delimited text and it was not a comma. */
  readonly separator?: string;
  /** How many of the last jobs come from the option `newJobs`. */
  readonly newJobs?: number;
  /** @internal The notes that a setting would act on, so that an app can name its flag or its control. */
  readonly suggestions?: readonly Suggestion[];
}

/**
 * Reads a job list and its shop rules from CSV, TSV, JSON, JSON Lines, RPQ, a workbook, a table, or an array of objects or
 * another value that JSON may hold. There, a time may be a `Date`.
 * Cost: linear; delimited text goes straight into typed arrays. Throws a `ReadError`.
 */
export async function readJobList(source: Source | object, options: ReadOptions | DatedOptions = {}): Promise<JobList> {
  return withDraft(source, withoutDates(options), (draft) => finish(draft, draft.ruler));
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
  const a = await named('first-list', () => withDraft(first, options, (draft) => draft));
  const b = await named('second-list', () => withDraft(second, options, (draft) => draft));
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
    ruler.kind === 'numbers' &&
    !(draft.keeping && ruler.unit) &&
    columns.every((column) => (column.unit ?? bare) === unit && column.units.size === 0);
  const scale: Scale = { origin: ruler.origin, bare, per: uniform ? unit : SECOND };
  const divisor = unit / scale.per;

  const release = times.release && measure(times.release, scale, -Infinity);
  const due = measure(times.due, scale, draft.choice.tails ? -Infinity : Infinity);
  for (let job = 0; draft.choice.tails && job < due.length; job++) due[job] = 0 - due[job];
  let deadline = times.deadline && measure(times.deadline, scale, Infinity);
  const idOf = (job: number): string => jobId({ ids: ids ?? null }, job);
  const pins = times.pin ? pinsOf(measure(times.pin, scale, Infinity), idOf) : [];
  const duration = times.duration
    ? measure(times.duration, scale)
    : new Float64Array(due.length).fill(measure(draft.duration?.columns[0] as Column, scale)[0]);
  addParts(duration, draft.quantity, times.setup && measure(times.setup, scale, 0));
  const start = draft.start && measure(draft.start.columns[0], scale)[0];
  const [downtime, overtime] = [draft.downtime, draft.overtime].map((scans) =>
    measurePeriods(scans, scale, draft.machines?.machines),
  );
  const [started, remaining] = [times.started, times.remaining].map(
    (column) => column && measure(column, scale, Infinity),
  );
  const keeping = measureKeeping({ ...draft, ruler, scale }, start);
  const after = openPredecessors(draft);
  if (draft.order && release && start === undefined && !draft.machines?.table?.scan.columns.length)
    keepDefaultReleases(release, draft.order);
  const changeovers = measureChangeovers(draft, scale);
  const { json } = clockOf(ruler);
  const written = (time: number): Cell => json(time / divisor);
  const machines = measureMachines(draft, scale, written);
  const { pause = false, avoidable = false, rounding } = options;

  let rounded = columns.some((column) => column.rounded);
  const isTimed = ruler.kind !== 'numbers' || hasShifts(draft);
  if (isTimed) rounded = roundToMicroseconds(duration, rounding ? Math.round : roundDown) || rounded;
  const span = spanOf(isTimed ? release : undefined, start);
  const begun = started?.filter((time) => time <= (start ?? -Infinity)) ?? [];
  const { first, ready } = widened(span, [...pins.map((pin) => pin.start), ...keeping.times, ...begun]);
  if (ruler.kind !== 'numbers') checkEnd(draft, ruler, ready, duration);
  // A job may have more left than it was to take in all.
  const overrun = remaining?.reduce((total, left) => total + (left < Infinity ? left : 0), 0) ?? 0;
  const work = {
    ...{ first, ready, now: span.first, downtime, overtime, pause, idOf },
    durations: duration,
    changeover: changeovers.most + overrun + (machines.jobs.wait?.reduce((total, wait) => total + wait, 0) ?? 0),
    machines: machines.recorded,
    eligible: machines.jobs.machine,
    isBegun: (job: number) =>
      started
        ? started[job] < Infinity
        : remaining
          ? remaining[job] < duration[job]
          : keeping.running.size > 0 && keeping.running.has(idOf(job)),
  };
  const far = ruler.kind === 'dates' ? findFarDate(draft, start) : undefined;
  if (far) notes.unshift(farDateNote(draft, far));
  const { breaks, deadlines, complete } = blamingFarDate(draft, far, () => workingTime(draft, ruler, work, divisor));
  for (const [job, time] of deadlines) {
    deadline ??= new Float64Array(due.length).fill(Infinity);
    deadline[job] = Math.min(deadline[job], time);
  }
  const { positions, unreadWeights } = draft.choice;
  const weight = draft.weight && readWeights(scan, positions.weight!, draft.weight, options, draft.conventions, notes);
  const weights = { weighted: weight !== undefined, unreadWeights };
  const shared = [...downtime.filter(({ machine }) => machine === undefined), ...breaks];
  const rules = { start, downtime: shared, pins, pause, avoidable, rounding, divisor, axis: axisOf(ruler) };
  const jobs = { id: ids, release, duration, due, deadline, after, weight, ...changeovers.jobs, ...machines.jobs };
  const replanning = { ...keeping.options, ...((started ?? remaining) && { progress: true }) };
  const all = { ...rules, ...weights, ...changeovers.options, ...machines.options, ...replanning };
  const build = (more?: InstanceOptions): Instance => {
    const created = create(draft, { ...jobs, started, remaining }, { ...all, ...more });
    const withDowntime = withOwnDowntime(rounded ? { ...created, rounded } : created, downtime, divisor);
    return blamingFarDate(draft, far, () => complete(withDowntime));
  };
  if (draft.asap.length > 0) {
    // Counting only avoidable lateness moves a due date that is too early to its job's earliest end, under every rule.
    const early = (release ?? new Float64Array()).reduce(
      (least, time) => (time > -Infinity ? Math.min(least, time) : least),
      Math.min(0, start ?? 0),
    );
    for (const job of draft.asap) due[job] = early;
    const { model, tick } = build({ avoidable: true });
    for (const job of draft.asap) due[job] = (model.due[job] * tick.numerator * divisor) / tick.denominator;
  }
  const instance = build();

  notes.push(...planNotes(instance));
  if (instance.rounded)
    notes.push("Some decimals are too fine for exact arithmetic, and were rounded in the jobs' favour.");
  const repeated = ids && firstRepeated(ids);
  if (repeated !== undefined)
    notes.push(`Some ids occur more than once, first ${quote(repeated)}. Each row is a job of its own.`);
  if (pause && !hasShifts(draft) && options.downtime === undefined)
    notes.push('There are no shifts and no downtime to pause over.');
  const periods = (given: unknown, list: readonly OwnedInterval[]): Period[] | undefined =>
    given === undefined ? undefined : list.map((row) => ({ ...row, from: written(row.from), to: written(row.to) }));
  const resolved = {
    machines: machines.recorded,
    start: start === undefined ? undefined : written(start),
    downtime: periods(options.downtime, downtime),
    overtime: periods(options.overtime, overtime),
    newJobs: draft.order?.table,
    ...keeping.recorded,
    changeover: recordedChangeovers(draft, instance),
  };
  const { skipped } = scan;
  const { separator } = scan.rows.defaults;
  const settings = settingsOf(draft, resolved);
  return {
    instance,
    notes: [...new Set(notes)],
    others: draft.others,
    settings,
    columns: draft.choice.positions,
    skipped,
    ...(separator && { separator }),
    ...(draft.order && { newJobs: draft.order.ids.length }),
    ...(draft.choice.suggestions.length > 0 && { suggestions: draft.choice.suggestions }),
  };
}

/** Dates are written to the microsecond, so a finer duration would give times that do not read back. */
function roundToMicroseconds(seconds: Float64Array, round: (value: number) => number): boolean {
  let rounded = false;
  for (let job = 0; job < seconds.length; job++) {
    const value = Number.isInteger(seconds[job]) ? seconds[job] : round(seconds[job] * SECOND) / SECOND;
    rounded ||= value !== seconds[job];
    seconds[job] = value;
  }
  return rounded;
}

function pinsOf(starts: Float64Array, idOf: (job: number) => string): PlanRow[] {
  const pins: PlanRow[] = [];
  starts.forEach((start, index) => start < Infinity && pins.push({ id: idOf(index), index, start }));
  return pins;
}

function settingsOf({ options, conventions, choice, scan }: Draft, resolved: Settings): Settings {
  // A list that can do without its further headings gives other jobs to a release that lacks them, so those are recorded.
  const further = needsFurther(choice) ? [] : choice.further.map((field) => [field, choice.positions[field]] as const);
  const columns = { ...namesOf(scan.rows.headings, Object.fromEntries(further)), ...options.columns };
  const decimal = options.decimal ?? (conventions.decimal === 'comma' ? 'comma' : undefined);
  const values = { ...options, ...resolved, decimal, dateOrder: conventions.dateOrder };
  const set = settingNames().filter((name) => values[name] !== undefined && values[name] !== false);
  return {
    ...(Object.keys(columns).length > 0 && { columns }),
    ...Object.fromEntries(set.map((name) => [name, values[name]])),
  };
}
