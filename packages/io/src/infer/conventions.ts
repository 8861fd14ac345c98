import { choicesOf } from '../fields';
import type { Settings } from '../options';
import { JOB_WORDS, meaningOf } from './headings';
import { readCell } from '../cells/cell';
import type { Column } from '../cells/column';
import { type Convention, Kind } from '../cells/reading';
import type { Fault, Scan } from '../cells/scan';

export type Conventions = Pick<Settings, 'decimal' | 'dateOrder'>;

const AMBIGUOUS: Record<keyof Conventions, Fault> = {
  decimal: {
    code: 'ambiguous-decimal',
    problem: (found) => `the mark in ${found} may set off decimals or thousands, and the file does not settle which`,
    remedy: 'Say whether decimals follow a point or a comma',
    setting: { option: 'decimal', choices: choicesOf('decimal') },
  },
  dateOrder: {
    code: 'ambiguous-date-order',
    problem: (found) => `${found} may have the day or the month first, and the file does not settle which`,
    remedy: 'Say which comes first',
    setting: { option: 'dateOrder', choices: choicesOf('dateOrder') },
  },
};

const isDate = (kind: number): boolean => kind >= Kind.date;

/**
 * Gives each cell that has two values the right one. What is `given` comes first, then what the file's own cells show,
 * then what another file showed (`fallback`). Returns the conventions that are known.
 */
export function settleConventions(
  scan: Scan,
  given: Conventions,
  notes: string[],
  fallback: Conventions = {},
): Conventions {
  const dateOrder = settle(scan, 'dateOrder', given.dateOrder, fallback.dateOrder, notes);
  const decimal = settle(scan, 'decimal', given.decimal, fallback.decimal, notes);
  for (const column of scan.columns) {
    if (dateOrder) checkOrder(scan, column, dateOrder);
    const { others, values, kinds, size } = column;
    for (let entry = 0; others && entry < size; entry++) {
      const second = isDate(kinds[entry]) ? dateOrder === 'mdy' : decimal === 'comma';
      if (second && !Number.isNaN(others[entry])) values[entry] = others[entry];
    }
  }
  scan.throwFaults();
  if (scan.columns.some((column) => column.shortYears)) notes.push('Years of two digits were read as 1969 to 2068.');
  return { decimal, dateOrder };
}

function settle<K extends keyof Conventions>(
  scan: Scan,
  option: K,
  given: Conventions[K],
  fallback: Conventions[K],
  notes: string[],
): Conventions[K] {
  if (given) return given;
  const choices = choicesOf(option) as Convention[];
  const first = (choice: Convention): number => firstShowing(scan, choice);
  let shown = choices.filter((choice) => first(choice) < Infinity).sort((a, b) => first(a) - first(b));
  // A file has one date order. The first date that shows it sets it, and those that disagree are faults.
  if (shown.length === 1 || (shown.length === 2 && option === 'dateOrder')) return shown[0] as Conventions[K];
  const open = firstOpen(scan, option === 'dateOrder');
  if (!open) return undefined;

  const { point } = scan.rows.defaults;
  const withPoints = option === 'decimal' && shown.length === 0 && !hasOpenComma(scan);
  if (withPoints && point === 'decimal') return 'point' as Conventions[K];
  if (shown.length === 0) shown = shownAnywhere(scan, choices);
  if (shown.length === 1) return shown[0] as Conventions[K];
  if (shown.length === 0 && fallback) return fallback;
  if (option === 'dateOrder' && shown.length === 0 && !scan.columns.some(({ undotted }) => undotted)) {
    notes.push(`Dates with dots, like that in ${scan.describe(open.entry)}, were read with the day first.`);
    return 'dmy' as Conventions[K];
  }
  if (!withPoints || point === 'ask') throw scan.error(open.column, open.entry, AMBIGUOUS[option]);
  notes.push(`The point in numbers like that in ${scan.describe(open.entry)} was taken as a decimal point.`);
  return 'point' as Conventions[K];
}

function firstShowing({ columns }: Scan, convention: Convention): number {
  return Math.min(...columns.map(({ shows }) => (shows[convention] < 0 ? Infinity : shows[convention])));
}

/** The first date, or the first number, that has two values. */
function firstOpen({ columns }: Scan, date: boolean): { column: Column; entry: number } | undefined {
  return columns
    .map((column) => {
      const { others, kinds, size } = column;
      const entry = others?.findIndex((other, at) => at < size && !Number.isNaN(other) && isDate(kinds[at]) === date);
      return { column, entry: entry ?? -1 };
    })
    .filter(({ entry }) => entry >= 0)
    .sort((a, b) => a.entry - b.entry)[0];
}

/** With a decimal point `1,500` is the larger of its two values, and `1.500` the smaller. */
function hasOpenComma({ columns }: Scan): boolean {
  return columns.some(({ others, values, kinds }) =>
    others?.some((other, at) => !isDate(kinds[at]) && Math.abs(other) < Math.abs(values[at])),
  );
}

/** Asks the columns that were not read. Ids and lists of ids such as `1,2` are no evidence on decimals. */
function shownAnywhere({ rows, columns }: Scan, choices: readonly Convention[]): Convention[] {
  const positions = [...rows.headings.keys()].filter(
    (position) =>
      !columns.some((column) => column.position === position) &&
      (choices[0] === 'dmy' || !meaningOf(rows.headings[position], JOB_WORDS).role?.match(/id|after|machine/)),
  );
  const shown = new Set<Convention>();
  if (positions.length === 0) return [];
  rows.each((cells) => {
    for (const position of positions) {
      const cell = cells[position];
      const shows = typeof cell === 'string' && /^\W*\d/.test(cell) ? readCell(cell).shows : undefined;
      if (shows && choices.includes(shows)) shown.add(shows);
    }
    return shown.size > 1;
  });
  return [...shown];
}

function checkOrder(scan: Scan, column: Column, order: 'dmy' | 'mdy'): void {
  const entry = column.shows[order === 'dmy' ? 'mdy' : 'dmy'];
  if (entry < 0) return;
  scan.report(column, entry, {
    code: 'mixed-date-order',
    problem: (found) => `${found} is not a date with the ${order === 'dmy' ? 'day' : 'month'} first, as the others are`,
    remedy: 'Write all dates in the same order',
  });
}
