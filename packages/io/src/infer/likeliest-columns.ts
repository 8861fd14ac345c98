// Where no heading settles a column, the one that an error suggests. It is never taken unasked.
import { readCell } from '../cells/cell';
import { readLooseDate } from '../cells/loose-dates';
import { Kind } from '../cells/reading';
import { firstRows, type Rows } from '../formats/rows';
import { keyOf, type Meaning } from './headings';

type Required = 'duration' | 'due';

const HINTS: Readonly<Record<Required, RegExp>> = {
  duration: /time|dur|hour|hrs|min|est|effort|zeit|temp|时|時|врем/,
  due: /due|deliver|ship|need|promis|dead|end|finish|termin|entreg|交|納|срок/,
};
const NO_TIME = /qty|quantity|price|cost|value|amount|weight|prio|rank|id$|no$|nr$|number|created|actual/;

/**
 * The likeliest of the `free` columns. Its cells must suit the field; then a hint in its heading counts, and last the size of its
 * values, since a due date tends to be later than the other times and larger than a duration.
 */
export function likeliestColumn(
  rows: Rows,
  field: Required,
  free: readonly number[],
  meanings: readonly Meaning[],
): number | undefined {
  const sample = firstRows(rows, 20);
  const ranked = free.slice(0, 100).flatMap((at) => {
    const readings = sample
      .map((cells) =>
        readLooseDate(String(cells[at] ?? '')) ? { kind: Kind.date, value: 0 } : readCell(cells[at] ?? ''),
      )
      .filter(({ kind }) => kind !== Kind.empty);
    const most = (...kinds: Kind[]): boolean =>
      2 * readings.filter(({ kind }) => kinds.includes(kind)).length > readings.length;
    const isDated = most(Kind.date, Kind.wall, Kind.instant);
    const key = keyOf(rows.headings[at]);
    const counts =
      at === 0 && readings.length > 2 && readings.every(({ value }, row) => value === readings[0].value + row);
    if (
      !(most(Kind.number, Kind.span, Kind.clock) || (isDated && field === 'due')) ||
      counts ||
      (!isDated && NO_TIME.test(key))
    )
      return [];
    const isOfKind = field === 'due' ? isDated : most(Kind.span) || meanings[at].unit !== undefined;
    const size = readings.reduce((total, { value }) => total + (value || 0), 0) / readings.length;
    return { at, score: 2 * +isOfKind + +HINTS[field].test(key), size: field === 'due' ? size : -size };
  });
  return ranked.sort((a, b) => b.score - a.score || b.size - a.size).at(0)?.at;
}
