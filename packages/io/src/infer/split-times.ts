import { readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import { quote } from '../errors';
import { COLUMNS, fieldsOfKind } from '../fields';
import type { Cell, ReadOptions } from '../options';
import { DIGITS, withColon } from './clock-times';
import { keyOf, type Meaning, meaningOf } from './headings';
import type { Wanted } from './layout';
import { firstRows, isBlank, mapRows, type Rows } from '../formats/rows';

const ROLES = [...fieldsOfKind('start', 'end'), 'from', 'to', 'start'];

/** Makes one column of two such as "Due date" and "Due time", where one holds days and the other times of day. */
export function joinDatesAndTimes(
  rows: Rows,
  { vocabulary, named = [], dated }: Wanted,
  meaning = (heading: string): Meaning => meaningOf(heading, vocabulary),
): Rows {
  if (rows.headings.length > 200) return rows;
  const paired = ROLES.reduce((now, role) => {
    const found = [...now.headings.keys()].filter((at) => meaning(now.headings[at]).role === role);
    if (found.length !== 2) return now;
    const date = found.find(holds(now, Kind.date));
    const time = found.find(holds(now, Kind.clock)) ?? found.find(holdsClockDigits(now));
    if (date === undefined || time === undefined) return now;
    return named.map(keyOf).includes(keyOf(now.headings[time])) ? now : join(now, date, time);
  }, rows);
  return dated ? withSharedDay(paired, vocabulary) : paired;
}

/**
 * The same for a field that is read on request: beside the named "Pin date", "Pin time" gives the time of day. Such
 * columns are mostly empty, so each row is judged alone. Both stay, since the table may be one that is being edited.
 */
export function addTimesOfDay(rows: Rows, columns: ReadOptions['columns'] = {}): Rows {
  const keys = rows.headings.map(keyOf);
  return [...fieldsOfKind('start', 'end'), 'from' as const, 'to' as const].reduce((now, field) => {
    const name = (COLUMNS[field].onRequest && columns[field]) || '';
    const date = keys.includes(keyOf(name)) ? keys.indexOf(keyOf(name)) : +name - 1;
    if (name === '' || !(date in keys)) return now;
    const stem = keys[date].replace(/(?:date|day|datum)$/, '');
    const time = keys.findIndex((key) => ['time', 'zeit', 'uhrzeit'].some((word) => key === stem + word));
    const isSplit = (cells: readonly Cell[]): boolean =>
      !isBlank(cells[time]) && readCell(cells[date] ?? '').kind === Kind.date;
    let found = false;
    if (time >= 0) now.each((cells) => (found ||= isSplit(cells)));
    if (!found) return now;
    return {
      ...mapRows(now, (cells) =>
        cells.map((cell, at) => (at === date && isSplit(cells) ? `${cell} ${cells[time]}` : cell)),
      ),
      notes: [...now.notes, readAsOne(now.headings[date], now.headings[time])],
    };
  }, rows);
}

function readAsOne(date: string, time: string): string {
  return `${quote(date)} and ${quote(time)} were read as one date and time.`;
}

/** Whether most of a column's first cells are of one kind. */
function holds(rows: Rows, kind: Kind): (position: number) => boolean {
  const sample = firstRows(rows, 20);
  return (at) => {
    const kinds = sample.map((cells) => readCell(cells[at] ?? '').kind).filter((other) => other !== Kind.empty);
    return kinds.filter((other) => other === kind).length > kinds.length / 2;
  };
}

/** As `0850` under "Due time". */
function holdsClockDigits(rows: Rows): (position: number) => boolean {
  return (at) => {
    const cells = firstRows(rows, 20).flatMap((row) => (isBlank(row[at]) ? [] : String(row[at])));
    const isTime = /(?:time|zeit|hhmm)$/.test(keyOf(rows.headings[at]));
    return isTime && cells.length > 0 && cells.every((cell) => DIGITS.test(cell) && +cell <= 2400);
  };
}

/** In a table such as "Date, From, To", the times of day are on that date. */
function withSharedDay(rows: Rows, vocabulary: Wanted['vocabulary']): Rows {
  const { headings, notes } = rows;
  const day = headings.findIndex((heading) => /^(?:date|day|datum|fecha)$/.test(keyOf(heading)));
  if (day < 0 || !holds(rows, Kind.date)(day)) return rows;
  const times = [...headings.keys()]
    .filter((at) => ROLES.includes(meaningOf(headings[at], vocabulary).role ?? ''))
    .filter(holds(rows, Kind.clock));
  if (times.length === 0) return rows;
  const dated = (cells: readonly Cell[]): Cell[] =>
    cells.map((cell, at) => (times.includes(at) ? `${cells[day]} ${cell}`.trim() : cell));
  return {
    ...mapRows(rows, dated),
    notes: [...notes, `The times of day were read as on the date under ${quote(headings[day])}.`],
  };
}

function join(rows: Rows, date: number, time: number): Rows {
  const { headings, notes } = rows;
  const clock = holdsClockDigits(rows)(time) ? withColon : String;
  const joined = (cells: readonly Cell[]): Cell[] =>
    cells
      .map((cell, at) => (at === date && !isBlank(cells[time]) ? `${cell} ${clock(cells[time])}` : cell))
      .filter((_, at) => at !== time);
  return {
    ...mapRows(rows, joined),
    headings: headings.filter((_, at) => at !== time),
    notes: [...notes, readAsOne(headings[date], headings[time])],
  };
}
