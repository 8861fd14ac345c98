import { type Conventions, settleConventions } from '../infer/conventions';
import { type Families, familiesOf } from '../changeovers/families';
import { type ChangeoverScan, scanChangeovers } from '../changeovers/times';
import { unitWithChangeovers } from '../changeovers/units';
import { hasChangeovers } from '../infer/changeover-columns';
import { Kind } from '../cells/reading';
import { Scan } from '../cells/scan';
import { quoteAll, ReadError } from '../errors';
import type { Cell, ReadOptions, Source } from '../options';
import { clockDigitNotes, overnightNotes, weekNumberNotes, withWholeClocks } from '../infer/clock-times';
import { clearPlaceholders } from '../infer/placeholders';
import { addYears, firstWholeDate, placeLooseDates } from '../infer/years';
import type { Rows } from '../formats/rows';
import { checkKinds, resolveDates } from '../time/measure';
import type { Ruler } from '../time/ruler';
import { startOfDay, UNIT_LENGTH } from '../time/units';
import { toInstant, toWall, type Zone } from '../time/zone';
import { chooseKind, chooseUnit, chooseZone } from '../infer/axis';
import { decodeDates } from '../infer/coded-dates';
import { chooseColumns, type ColumnChoice, unusedDates } from '../infer/columns';
import { hasMachines, type MachineSetting, scanMachines } from '../machines/setting';
import { parseConditions } from './conditions';
import { type PeriodScan, scanPeriods } from './downtime';
import { endOfDueDay } from './due-time';
import { type Keeping, openKeeping } from './keep-rule';
import { checkOrderIds, type Order, withOrder } from './order';
import { type Gathered, gatherJobs } from './gather';
import { workOutDurations } from './worked-durations';
import { parseDay, suggestDay, useWorkingDays } from './working-day';

/** A job list and its rules with every cell understood, but not yet measured on an axis. */
export interface Draft extends Gathered {
  readonly options: ReadOptions;
  readonly choice: ColumnChoice;
  readonly notes: string[];
  readonly conventions: Conventions;
  /** The axis that suits this list by itself. Its unit is that of the bare numbers. */
  readonly ruler: Ruler;
  readonly start?: Scan;
  readonly duration?: Scan;
  /** What each duration is to be multiplied by. */
  readonly quantity?: Float64Array;
  /** The jobs that are due as soon as they can end. */
  readonly asap: readonly number[];
  readonly downtime: readonly PeriodScan[];
  readonly overtime: readonly PeriodScan[];
  readonly keeping?: Keeping;
  readonly order?: Order;
  readonly machines?: MachineSetting;
  /** Present if there are changeovers, even if only the jobs' own. */
  readonly families?: Families;
  readonly changeover?: ChangeoverScan;
}

/** `own` is the table of `source`. `onChoice` learns which columns are read, even if their cells are then refused. */
export async function readDraft(
  source: Source,
  own: Rows,
  options: ReadOptions,
  onChoice?: (choice: ColumnChoice) => void,
): Promise<Draft> {
  const { notes, defaults, headings } = own;
  if (headings.length === 0) throw noJobs();
  const [done, where] = (['done', 'where'] as const).map((option) => parseConditions(option, options, headings));
  const chosen = chooseColumns(
    own,
    options,
    notes,
    [...done, ...where].map(({ position }) => position),
  );
  onChoice?.(chosen);
  const { rows, choice, order } = await withOrder(own, chosen, options, notes);
  const day = parseDay(options.day);
  const keepOthers = options.others ?? true;
  const gathered = gatherJobs(withWholeClocks(rows, choice.positions), choice, { done, where, day, keepOthers }, notes);
  const { scan, times } = gathered;
  if (times.due.size === 0) throw gathered.done.length > 0 ? allDone() : noJobs();
  if (order) checkOrderIds(order, gathered);
  const quantity = await workOutDurations({ gathered, choice, options, day, notes });

  const zoneName = options.timeZone ?? defaults.timeZone;
  const isNow = typeof options.start === 'string' && options.start.trim().toLowerCase() === 'now';
  const givenStart = isNow ? undefined : optionScan('start', options.start);
  const asap = clearPlaceholders(scan, givenStart, notes);
  decodeDates(scan, (options.unit ?? defaults.unit) !== undefined, notes);
  const hasOffsets = zoneName !== undefined || scan.columns.some(({ offsets }) => offsets.size > 0);
  const start = isNow ? optionScan('start', now(hasOffsets)) : givenStart;
  const duration = optionScan('duration', options.duration, day);
  for (const part of start ? [scan, start] : [scan]) placeLooseDates(part);
  const kind = chooseKind(scan) ?? (start && chooseKind(start)) ?? guessKind(scan);
  const machines = hasMachines(options)
    ? await scanMachines(source, options, gathered.machine ?? [], kind === 'dates', notes)
    : undefined;
  const downtime = await scanPeriods('downtime', options, machines?.machines, kind === 'dates', notes);
  const overtime = await scanPeriods('overtime', options, machines?.machines, kind === 'dates', notes);
  const keeping = await openKeeping(options, gathered, order, kind, notes);
  const setUpFor = machines?.machines.flatMap(({ family }) => family ?? []) ?? [];
  const families = hasChangeovers(options)
    ? familiesOf(gathered.family, gathered.ids, times.due.size, options.startFamily, setUpFor, keeping?.doneFamilies)
    : undefined;
  const changeover =
    families && options.changeover !== undefined ? await scanChangeovers(source, options, families, notes) : undefined;
  const scans = scansOf({ scan, start, duration, downtime, overtime, changeover, machines });

  if (isNow && kind !== 'dates') {
    const setting = { option: 'start', choices: [] } as const;
    throw new ReadError('bad-option', '"now" needs a job list with dates', 'Give the start as its times are given', {
      setting,
    });
  }
  if (choice.tails && kind !== 'numbers') checkKinds(scan, 'numbers');
  for (const part of scans) if (part !== scan && part !== start) placeLooseDates(part);
  for (const part of scans) checkKinds(part, kind);
  const conventions = settleConventions(scan, options, notes);
  for (const part of scans.slice(1)) settleConventions(part, options, notes, conventions);
  const timed = [...(start?.columns ?? []), times.release ?? [], ...scan.columns].flat();
  for (const part of scans) addYears(part, () => firstWholeDate(timed), notes);
  const givenUnit = options.unit ?? defaults.unit;
  const hasParts = families ?? times.setup ?? times.wait ?? times.remaining;
  let unit = (hasParts ? unitWithChangeovers : chooseUnit)(scans, kind, givenUnit, notes);
  const bare = unit && UNIT_LENGTH[unit];
  const suggestions = suggestDay(
    times.duration ?? duration!.columns[0],
    bare,
    hasShifts({ options, machines }),
    kind === 'dates',
  );
  choice.suggestions.push(...suggestions);
  notes.push(...suggestions.map(({ note }) => note));
  for (const column of scans.flatMap(({ columns }) => columns)) useWorkingDays(column, bare);
  // Results in days would be in those of the clock, and the seconds of one piece do not suit a whole job.
  if (!givenUnit && kind !== 'numbers')
    unit = day && unit === 'days' ? 'hours' : quantity && unit === 'seconds' ? 'minutes' : unit;
  if (kind === 'numbers') notes.push(...clockDigitNotes(scan), ...weekNumberNotes(scan));
  if (kind === 'times') notes.push(...overnightNotes(scan, start?.columns[0]));

  const endOfDay = endOfDueDay(options.dueTime, gathered, notes);
  let zone: Zone | null = null;
  let origin = 0;
  if (kind === 'dates') {
    zone = await chooseZone(scans, zoneName, notes);
    for (const part of scans) resolveDates(part, zone, notes, part === scan ? endOfDay : undefined);
    origin = toInstant(zone, startOfDay(toWall(zone, earliest(gathered, choice, start ?? machines?.table?.scan))));
    if (isNow && !zone) notes.push('The times have no zone, so "now" is what the clock of this computer shows.');
    checkShiftZone(scan, zoneName === undefined && hasShifts({ options, machines }) ? zone : null, notes);
  } else if (options.timeZone !== undefined) {
    await chooseZone(scans, zoneName, notes);
    notes.push('The job list has no dates, so the time zone has no effect.');
  }

  return {
    ...gathered,
    options,
    choice,
    notes,
    conventions,
    ruler: { kind, unit, origin, zone },
    start,
    duration,
    quantity,
    asap,
    downtime,
    overtime,
    keeping,
    order,
    machines,
    families,
    changeover,
  };
}

/** The scans of everything that holds times, that of the jobs first. */
export function scansOf(
  draft: Pick<Draft, 'scan' | 'start' | 'duration' | 'downtime' | 'overtime' | 'changeover' | 'machines'>,
): Scan[] {
  const { scan, start, duration, downtime, overtime, changeover, machines } = draft;
  const periods = [...downtime, ...overtime].map((table) => table.scan);
  const all = [scan, start, duration, ...periods, changeover?.scan, machines?.table?.scan];
  return all.filter((part) => part !== undefined);
}

export function hasShifts({ options, machines }: Pick<Draft, 'options' | 'machines'>): boolean {
  return options.shifts !== undefined || (machines?.machines.some(({ shifts }) => shifts !== undefined) ?? false);
}

function noJobs(): ReadError {
  return new ReadError('no-jobs', 'the list has no jobs', 'Add a row for each job below the headings');
}

function allDone(): ReadError {
  return new ReadError(
    'no-jobs',
    'every row of the list is done',
    'Add the jobs to come, or check which rows count as done',
  );
}

function optionScan(field: 'start' | 'duration', cell: Cell | undefined, day?: number): Scan | undefined {
  return cell === undefined ? undefined : Scan.ofValue(field, field, cell, day);
}

/** The next whole second, in UTC or on this computer's wall clock. */
function now(utc: boolean): string {
  const time = Math.ceil(Date.now() / 1000) * 1000;
  if (utc) return new Date(time).toISOString();
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** Where no time could be read, the first cell shows whether the message should ask for a date or for a number. */
function guessKind({ rows, columns }: Scan): 'dates' | 'numbers' {
  let dated = false;
  rows.each((cells) => {
    dated = columns.some(({ position }) => /\d+[-/.]\w+[-/.]\d/.test(String(cells[position]).slice(0, 40)));
    return true;
  });
  return dated ? 'dates' : 'numbers';
}

/** The earliest release, with the start standing in for empty ones: that of all machines, or the first if each has its own. */
function earliest({ scan, times: { release } }: Gathered, choice: ColumnChoice, start: Scan | undefined): number {
  let least = Infinity;
  for (let job = 0; release && job < release.size; job++) if (release.values[job] < least) least = release.values[job];
  const starts = start?.columns.at(0);
  if (starts?.counts[Kind.empty] === 0 && (!release || release.counts[Kind.empty] > 0))
    least = Math.min(least, ...starts.values.subarray(0, starts.size));
  if (least < Infinity) return least;
  const dated = release ? [] : unusedDates(scan.rows, choice);
  const rename =
    dated.length === 1 ? `If ${quoteAll(dated)} holds the releases` : `If one of ${quoteAll(dated)} holds the releases`;
  throw new ReadError(
    'needs-start',
    'the jobs have due dates, and none has a release',
    `${dated.length > 0 ? `${rename}, head it "release". Otherwise say` : 'Say'} when work can start, such as "now"`,
    {
      setting: { option: 'start', choices: [] },
    },
  );
}

/** Shifts follow the wall clock, and offsets alone do not say when that changes. */
function checkShiftZone({ columns }: Scan, zone: Zone | null, notes: string[]): void {
  if (!zone) return;
  if (new Set(columns.flatMap(({ offsets }) => [...offsets])).size > 1) {
    const setting = { option: 'timeZone', choices: [] } as const;
    throw new ReadError(
      'needs-time-zone',
      'the times have several offsets from UTC',
      'Say which time zone the shifts are in',
      { setting },
    );
  }
  notes.push(`The shifts were taken to be in ${zone.name}, like the list's times, with no clock changes.`);
}
