import type { Interval } from '@duefront/core';
import { type Fault, Scan } from '../cells/scan';
import { quoteAll, ReadError, within } from '../errors';
import type { Cell, ReadOptions, Source } from '../options';
import { DOWNTIME_WORDS, meaningOf } from '../infer/headings';
import type { Rows } from '../formats/rows';
import { openSource } from '../formats/source';

const NAME = 'downtime';

const BACKWARDS: Fault = {
  code: 'backwards-downtime',
  problem: (found) => `the interval ends at ${found}, before it begins`,
  remedy: 'Swap the two times, or correct the date',
};

/** Reads the columns `from` and `to`. */
export async function scanDowntime(
  { downtime, workbooks }: ReadOptions,
  dated: boolean,
  notes: string[],
): Promise<Scan> {
  const source = Array.isArray(downtime)
    ? { headings: ['from', 'to'], rows: (downtime as { from: Cell; to: Cell }[]).map(({ from, to }) => [from, to]) }
    : (downtime as Source);
  try {
    const rows = await openSource(
      source,
      { vocabulary: DOWNTIME_WORDS, essentials: [['from'], ['to']], dated },
      { workbooks },
    );
    notes.push(...rows.notes.map((note) => `Downtime: ${note}`));
    return scanIntervals(rows);
  } catch (error) {
    throw within(error, NAME);
  }
}

function scanIntervals(rows: Rows): Scan {
  const scan = new Scan(rows, NAME);
  const meanings = rows.headings.map((heading) => meaningOf(heading, DOWNTIME_WORDS));
  const headless = rows.headings.join() === 'column 1,column 2';
  for (const [order, field] of ['from', 'to'].entries()) {
    const found = headless ? [order] : [...meanings.keys()].filter((at) => meanings[at].role === field);
    // An empty JSON array has no headings, and says that there is no downtime.
    if (found.length !== 1 && rows.headings.length > 0) {
      const problem = `${found.length === 0 ? 'none' : 'several'} of the columns ${quoteAll(rows.headings)} could be "${field}"`;
      throw new ReadError(
        'missing-column',
        problem,
        'Head one column "from" and one "to"; for a whole day, put its date in both',
      );
    }
    scan.addColumn(field, found[0], meanings[found[0]]?.unit);
  }
  scan.readAll();
  return scan;
}

/** The intervals of a scan whose columns have been measured. */
export function intervalsOf(scan: Scan): Interval[] {
  const [from, to] = scan.columns;
  const intervals = Array.from({ length: from.size }, (_, entry) => ({
    from: from.values[entry],
    to: to.values[entry],
  }));
  intervals.forEach((interval, entry) => interval.to < interval.from && scan.report(to, entry, BACKWARDS));
  scan.throwFaults();
  return intervals;
}
