// Durations that are worked out: a quantity times the duration or over a rate, or the time between two columns; plus a set-up.
import type { Column } from '../cells/column';
import { Kind, type Reading } from '../cells/reading';
import type { Fault, Scan } from '../cells/scan';
import { quoteAll } from '../errors';
import { chooseKind, chooseZone } from '../infer/axis';
import type { ColumnChoice } from '../infer/columns';
import { settleConventions } from '../infer/conventions';
import { timeForPieces, timeOfRate } from '../infer/piece-times';
import type { Cell, ReadOptions } from '../options';
import { checkKinds, measure, resolveDates, type Scale } from '../time/measure';
import { DAY, HOUR, SECOND, UNIT_LENGTH, workingLength } from '../time/units';
import type { Gathered } from './gather';

const NOT_AN_AMOUNT: Readonly<Record<'quantity' | 'rate', Fault>> = {
  quantity: {
    code: 'not-a-number',
    problem: (found) => `expected a quantity, found ${found}`,
    remedy: 'Enter how many pieces the job has',
  },
  rate: {
    code: 'not-a-number',
    problem: (found) => `expected a rate above 0, found ${found}`,
    remedy: 'Enter how many pieces are made in a unit of time',
  },
};

const BACKWARDS: Fault = {
  code: 'negative-duration',
  problem: (found) => `the job ends at ${found}, before it begins`,
  remedy: 'Swap the two times, or correct the date',
};

/** As in `500 pcs`. */
const PIECES = /(?<=\d) ?(?:pcs?|pieces?|ea|each|units?|un|stk|st|stück|шт|件|個)\.?\s*$/i;

interface Context {
  readonly gathered: Gathered;
  readonly choice: ColumnChoice;
  readonly options: ReadOptions;
  readonly day: number | undefined;
  readonly notes: string[];
}

/** Without the noise of binary fractions. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/**
 * Fills in the column of durations from a rate or from two times. Otherwise gives the quantities, if there are any: those
 * multiply the durations once they are measured. A job of an order may give its whole duration instead.
 */
export async function workOutDurations(context: Context): Promise<Float64Array | undefined> {
  const { gathered, choice, options, notes } = context;
  const { scan, times, operands } = gathered;
  const jobs = [...Array(operands.quantity?.length ?? operands.from?.length ?? 0).keys()];
  if (jobs.length === 0) return undefined;
  const isWhole = (job: number): boolean =>
    scan.isOfOrder(job) &&
    times.duration?.kinds[job] !== Kind.empty &&
    Object.values(operands).every((cells) => cells[job] === '');
  if (operands.quantity && jobs.some(isWhole))
    notes.push("A job of the order that has no quantity takes just its duration, as the whole job's time.");
  const own = scan.sibling();
  const read = (field: 'quantity' | 'rate' | 'from' | 'to', clean = (cell: Cell): Cell => cell): Column => {
    const column = own.addColumn(field, choice.positions[field]!, choice.meanings[choice.positions[field]!].unit);
    // The cells of a job with a whole duration are not used, and any that can be read will do.
    for (const job of jobs)
      column.push(isWhole(job) ? (operands.from ? clean(operands[field]![0]) : 1) : clean(operands[field]![job]));
    return column;
  };
  let durationOf: (job: number) => Reading;
  let unit: number | undefined;
  if (operands.from) {
    [durationOf, unit] = await spans(own, read('from'), read('to'), context);
  } else {
    const quantity = read('quantity', (cell) => (typeof cell === 'string' ? cell.replace(PIECES, '') : cell));
    const rate = operands.rate && read('rate');
    for (const { field, position, kinds, values } of own.columns) {
      const isBad = (job: number): boolean =>
        kinds[job] !== Kind.number || values[job] < 0 || (field === 'rate' && values[job] === 0);
      for (const job of jobs.filter(isBad).slice(0, 10))
        own.report({ field, position }, job, NOT_AN_AMOUNT[field as 'rate']);
    }
    own.throwFaults();
    settleConventions(own, options, notes);
    const doubtful = quantity.others?.findIndex((other, job) => other >= 0 && quantity.values[job] % 1 > 0) ?? -1;
    if (doubtful >= 0 && !options.decimal)
      notes.push(`Read as a quantity with decimals, and not in thousands: ${own.list(quantity, [doubtful])}.`);
    if (!rate) {
      const { pieces = 1, unit: named } =
        timeForPieces(scan.rows.headings[choice.positions.duration ?? -1] ?? '') ?? {};
      if (times.duration) times.duration.unit ??= named;
      return quantity.values.map((amount, job) => (job < jobs.length && isWhole(job) ? 1 : amount / pieces));
    }
    [durationOf, unit] = quotients(quantity, rate, context);
  }
  if (!times.duration) {
    times.duration = scan.addColumn('duration', own.columns[1].position);
    // The first length in a scan gives results their unit.
    scan.columns.unshift(scan.columns.pop()!);
    for (let job = 0; job < jobs.length; job++) times.duration.push('');
  }
  times.duration.unit ??= unit;
  for (const job of jobs) if (!isWhole(job)) times.duration.replace(job, durationOf(job));
  return undefined;
}

/** A quotient that is no short decimal is rounded up: to a second, or with no unit to a thousandth. */
function quotients(
  quantity: Column,
  rate: Column,
  { gathered, options, day, notes }: Context,
): [(job: number) => Reading, number | undefined] {
  const { rows } = gathered.scan;
  const given = options.unit ?? rows.defaults.unit;
  const { count = 1, unit: named = given && UNIT_LENGTH[given] } = timeOfRate(rows.headings[rate.position]) ?? {};
  const seconds = named && (count * workingLength(named, day)) / SECOND;
  const note = `Durations from a quantity and a rate were rounded up to ${seconds ? 'a second' : 'a thousandth'} where they are no short decimal.`;
  const durationOf = (job: number): Reading => {
    const exact = tidy((quantity.values[job] * (seconds ?? 1)) / rate.values[job]);
    const isShort = Number.isInteger(tidy(exact * 1000));
    if (!isShort && notes.at(-1) !== note) notes.push(note);
    const value = isShort ? exact : seconds ? Math.ceil(exact) : Math.ceil(exact * 1000) / 1000;
    return seconds ? { kind: Kind.span, value, unit: named } : { kind: Kind.number, value };
  };
  return [durationOf, named];
}

/** A day without a time counts whole, as the first or as the last. A time of day before its `from` is on the next day. */
async function spans(
  own: Scan,
  from: Column,
  to: Column,
  { options, day, notes }: Context,
): Promise<[(job: number) => Reading, number | undefined]> {
  const { headings, defaults } = own.rows;
  const kind = chooseKind(own) ?? 'dates';
  checkKinds(own, kind);
  settleConventions(own, options, notes);
  const isWholeDays = [from, to].every(({ counts, size }) => counts[Kind.date] === size);
  if (kind === 'dates')
    resolveDates(own, isWholeDays ? null : await chooseZone([own], options.timeZone ?? defaults.timeZone, []), notes);
  const unit = kind === 'numbers' ? (from.unit ?? to.unit) : isWholeDays && !day ? DAY : HOUR;
  const isBare = kind === 'numbers' && !unit && from.units.size + to.units.size === 0;
  const scale: Scale = { origin: 0, bare: unit ?? SECOND, per: SECOND };
  const [starts, ends] = [measure(from, scale), measure(to, scale)];
  const daySeconds = DAY / SECOND;
  const lengths = ends.map(
    (end, job) =>
      tidy(Number((end - starts[job]).toFixed(9))) + (kind === 'times' && end < starts[job] ? daySeconds : 0),
  );
  lengths.forEach((length, job) => (length < 0 || (isWholeDays && length === 0)) && own.report(to, job, BACKWARDS));
  own.throwFaults();
  if (
    kind === 'dates' &&
    ends.some((end, job) => Math.floor(end / daySeconds) !== Math.floor(starts[job] / daySeconds))
  ) {
    const between = quoteAll([from, to].map(({ position }) => headings[position]));
    notes.push(
      `A duration is all the ${isWholeDays ? 'days of' : 'time between'} ${between}, ${isWholeDays ? 'those between' : 'nights'} and weekends too.`,
    );
  }
  const share = isWholeDays ? workingLength(DAY, day) / DAY : 1;
  const durationOf = (job: number): Reading =>
    isBare ? { kind: Kind.number, value: lengths[job] } : { kind: Kind.span, value: tidy(lengths[job] * share), unit };
  return [durationOf, unit];
}

/** Turns measured `durations` into those of whole jobs, in place. */
export function addParts(
  durations: Float64Array,
  quantity: Float64Array | undefined,
  setup: Float64Array | undefined,
): void {
  for (let job = 0; (quantity ?? setup) && job < durations.length; job++)
    durations[job] = tidy(durations[job] * (quantity?.[job] ?? 1) + (setup?.[job] ?? 0));
}
