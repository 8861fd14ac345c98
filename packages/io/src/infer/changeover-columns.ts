import { quote, type ReadError } from '../errors';
import { COLUMNS } from '../fields';
import type { ReadOptions } from '../options';
import { meaningOf } from './headings';
import type { Suggestion } from './unused-columns';

const WORDS = { family: COLUMNS.family.headings, changeover: COLUMNS.changeover.headings };

export function hasChangeovers({ changeover, columns }: ReadOptions): boolean {
  return changeover !== undefined || Boolean(columns?.changeover);
}

/** Whether a heading clearly says that its column holds families. */
function isFamilyHeading(heading: string): boolean {
  const { role, weak } = meaningOf(heading, WORDS);
  return role === 'family' && !weak;
}

/** The one `free` column that is headed like the family, if there are changeovers and the user has not named one. */
export function findFamily(
  headings: readonly string[],
  free: readonly number[],
  options: ReadOptions,
  ambiguous: (candidates: readonly number[]) => ReadError,
): number | undefined {
  if (!hasChangeovers(options) || options.columns?.family !== undefined) return undefined;
  const candidates = free.filter((at) => isFamilyHeading(headings[at]));
  if (candidates.length > 1) throw ambiguous(candidates);
  return candidates.at(0);
}

/** What to say about the `unused` headings that could be families or set-ups. A vague one is named only if it is missed. */
export function suggestChangeovers(unused: readonly string[], hasFamily: boolean, options: ReadOptions): Suggestion[] {
  const withRole = (role: string): string[] => unused.filter((heading) => meaningOf(heading, WORDS).role === role);
  const suggestions: Suggestion[] = [];
  const { family: named, changeover: ownNamed } = options.columns ?? {};
  const [family] = withRole('family').filter((heading) => hasChangeovers(options) || isFamilyHeading(heading));
  if (!hasChangeovers(options) && (named || family)) {
    const note = `The column ${quote(named || family)} is not used: families count once there are changeovers.`;
    suggestions.push({ note, setting: { option: 'changeover', choices: [] } });
  } else if (hasChangeovers(options) && !hasFamily && named === undefined && family) {
    const note = `No column was taken as the family, so each job is its own. If ${quote(family)} holds the families, say so.`;
    suggestions.push({ note, setting: { option: 'columns', field: 'family', choices: [family] } });
  }
  for (const heading of ownNamed === undefined ? withRole('changeover').slice(0, 1) : []) {
    const note = `If ${quote(heading)} is a set-up that is paid at each change of family, say so.`;
    suggestions.push({ note, setting: { option: 'columns', field: 'changeover', choices: [heading] } });
  }
  return suggestions;
}
