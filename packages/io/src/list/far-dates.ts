// A release or a pin that lies decades from the others is mostly a slip in the year, and the plan then spans all that time.
import type { Column } from '../cells/column';
import { quote, ReadError } from '../errors';
import { DAY, SECOND } from '../time/units';
import type { Draft } from './draft';

/** In seconds. */
const YEAR = (365.2425 * DAY) / SECOND;
const MOST_YEARS = 20;

export interface FarDate {
  readonly column: Column;
  readonly entry: number;
  readonly years: number;
}

/**
 * Of the earliest and the latest start, if they are far apart, the one that fewer others are near. Of two, that is the later.
 * Requires the times of a dated list, measured in seconds.
 */
export function findFarDate({ times }: Draft, start: number | undefined): FarDate | undefined {
  const columns = [times.release, times.pin].filter((column) => column !== undefined);
  const each = (visit: (time: number, column: Column, entry: number) => void): void => {
    for (const column of columns)
      for (let entry = 0; entry < column.size; entry++)
        if (Number.isFinite(column.values[entry]))
          visit(Math.max(column.values[entry], start ?? -Infinity), column, entry);
  };
  let [first, last] = [start ?? Infinity, -Infinity];
  each((time) => {
    first = Math.min(first, time);
    last = Math.max(last, time);
  });
  const years = Math.round((last - first) / YEAR);
  if (!(years > MOST_YEARS)) return undefined;
  let lead = 0;
  each((time) => (lead += 2 * time > first + last ? 1 : -1));
  const far = lead > 0 && start === undefined ? first : last;
  let found: FarDate | undefined;
  each((time, column, entry) => (found ??= time === far ? { column, entry, years } : undefined));
  return found;
}

export function farDateNote({ scan }: Draft, { column, entry, years }: FarDate): string {
  return `The plan spans ${years} years, because of ${scan.list(column, [entry])} under ${quote(scan.rows.headings[column.position])}. Check its year.`;
}

/** Does `work`, and blames the `far` date if the shifts turn out too many. */
export function blamingFarDate<T>({ scan }: Draft, far: FarDate | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!far || !(error instanceof ReadError) || error.code !== 'too-many-shifts') throw error;
    const problem = (found: string): string =>
      `${found} is ${far.years} years from the other times, and ${error.problem}`;
    throw scan.error(far.column, far.entry, {
      code: 'too-many-shifts',
      problem,
      remedy: 'Correct its year, or leave the job out',
    });
  }
}
