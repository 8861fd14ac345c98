// The forms in which periods are given: tables of `from` and `to`, rows, a column of dates, and dates that are typed.
import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quoteAll, ReadError } from '../errors';
import { isObject } from '../formats/json';
import { firstRows, type Rows } from '../formats/rows';
import { openSource } from '../formats/source';
import { DOWNTIME_WORDS, meaningOf } from '../infer/headings';
import type { Cell, Period, ReadOptions, Source } from '../options';

export type PeriodOption = 'downtime' | 'overtime';

const kindOf = (cell: Cell = ''): Kind => readCell(cell).kind;

/** @internal The periods of `2027-12-24,2027-12-27` or `2027-03-09 08:00 to 2027-03-09 12:00`; undefined for other text. */
export function typedPeriods(text: string): Period[] | undefined {
  if (text.length > 65_536 || /[\r\n]/.test(text)) return undefined;
  // A comma may be part of a date, as in "Dec 24, 2027".
  return [/;/, /[;,]/]
    .map((separator) =>
      text
        .split(separator)
        .filter((part) => part.trim() !== '')
        .map((part) => part.trim().split(/\s+to\s+|\s*\.\.\s*/)),
    )
    .find(
      (parts) =>
        parts.length > 0 &&
        parts.every((ends) =>
          ends.length === 1
            ? kindOf(ends[0]) === Kind.date
            : ends.length === 2 && ends.every((end) => kindOf(end) !== Kind.bad && kindOf(end) !== Kind.empty),
        ),
    )
    ?.map(([from, to = from]) => ({ from, to }));
}

/** The tables of an option. All periods that are in none make one. */
export function periodSources(given: ReadOptions[PeriodOption]): Source[] {
  if (given === undefined) return [];
  const entries = (Array.isArray(given) ? given : [given]) as (Period | Source)[];
  const isPeriod = (entry: unknown): entry is Period => isObject(entry) && ('from' in entry || 'to' in entry);
  const parts = entries.flatMap((entry) => (typeof entry === 'string' && typedPeriods(entry)) || [entry]);
  const rows = parts.filter(isPeriod).map(({ from, to, machine }) => [from, to, machine ?? '']);
  const tables = parts.filter((part): part is Source => !isPeriod(part));
  return rows.length > 0 ? [...tables, { headings: ['from', 'to', 'machine'], rows }] : tables;
}

/** Opens a table, and finds the columns of its periods' `ends`. In a list of dates, one column is both. */
export async function openPeriods(
  name: PeriodOption,
  source: Source,
  dated: boolean,
  { workbooks, encoding }: ReadOptions,
): Promise<{ rows: Rows; ends: number[] }> {
  const wanted = { vocabulary: DOWNTIME_WORDS, essentials: [['from'], ['to']], dated };
  const rows = await openSource(source, wanted, { workbooks, encoding });
  const { headings } = rows;
  const isPair = headings.join() === 'column 1,column 2';
  const found = ['from', 'to'].map((role) =>
    [...headings.keys()].filter((at) => meaningOf(headings[at], DOWNTIME_WORDS).role === role),
  );
  if (name === 'downtime' && found.flat().length === 0) {
    // Text in one column is split at its spaces, unless it is known to be one.
    const list =
      datesIn(rows) ?? datesIn(await openSource(source, { ...wanted, short: true }, { workbooks, encoding }));
    if (list) return list;
  }
  if (isPair) return { rows, ends: [0, 1] };
  const lacking = found.findIndex(({ length }) => length !== 1);
  // An empty JSON array has no headings, and says that there are no periods.
  if (lacking < 0 || headings.length === 0) return { rows, ends: found.map(([at]) => at) };
  const problem = `${found[lacking].length === 0 ? 'none' : 'several'} of the columns ${quoteAll(headings)} could be "${['from', 'to'][lacking]}"`;
  const days = name === 'downtime' ? '; for whole days, give one column of dates' : '';
  throw new ReadError('missing-column', problem, `Head one column "from" and one "to"${days}`);
}

const beginsWithDigit = (cell: Cell = ''): boolean => /^\s*\d/.test(String(cell));

/** The table as a list of days, if most of one column is dates and no other column holds times or numbers. */
function datesIn(all: Rows): { rows: Rows; ends: number[] } | undefined {
  const first = firstRows(all, 30);
  const isDay = (cell?: Cell): boolean => kindOf(cell) === Kind.date;
  // With one column, nothing tells a title from the header, so all words above the first date are either.
  const above = first.findIndex((cells) => cells.some(isDay) || beginsWithDigit(cells[0]));
  const head = first.slice(Math.max(above, 0));
  const isTimed = (cell?: Cell): boolean =>
    /^\W*\d+(?::\d\d|\s*$)/.test(String(cell ?? '')) || (kindOf(cell) >= Kind.date && kindOf(cell) !== Kind.bad);
  const [at, ...others] = [...all.headings.keys()].filter((column) => head.some((cells) => isTimed(cells[column])));
  const kinds = head.map((cells) => kindOf(cells[at]));
  if (at === undefined || others.length > 0 || beginsWithDigit(all.headings[at])) return undefined;
  if (kinds.includes(Kind.wall) || kinds.includes(Kind.instant)) return undefined;
  if (2 * kinds.filter((kind) => kind === Kind.date).length < kinds.length) return undefined;
  const notes = [
    ...all.notes,
    ...(above > 0 ? ['What stands above the first date was left out.'] : []),
    ...(all.headings.length > 1 ? ['Each date is a whole day.'] : []),
  ];
  const each: Rows['each'] = (visit) => {
    let seen = 0;
    all.each((cells, row) => ++seen > above && visit(cells, row));
  };
  return { rows: { ...all, notes, each }, ends: [at, at] };
}
