// A column that the user names, and the errors that ask for one.
import { quote, quoteAll, ReadError } from '../errors';
import { COLUMNS } from '../fields';
import type { Field } from '../options';
import { keyOf, meaningOf } from './headings';

/** The column that the user has named, for a field or for a condition. */
export function findNamed(headings: readonly string[], field: Field | 'done' | 'where', name: string): number {
  const isCondition = field === 'done' || field === 'where';
  const like = [...headings.keys()].filter((at) => keyOf(headings[at]) === keyOf(name) && keyOf(name) !== '');
  const exact = [...headings.keys()].filter((at) => headings[at] === name.trim());
  const found = exact.length > 0 ? exact : like;
  if (found.length > 1 && isCondition) {
    const remedy = `Say which one is meant, by position: ${quoteAll(choicesAmong(headings, found))}`;
    throw new ReadError('ambiguous-column', `several columns are headed ${quote(name)}`, remedy);
  }
  if (found.length > 1) throw ambiguous(headings, field as Field, found);
  if (found.length === 1) return found[0];
  if (/^\d+$/.test(name) && +name >= 1 && +name <= headings.length) return +name - 1;
  // The name may leave out a unit, such as the one in the `pin_hours` of a list that we wrote.
  const vocabulary = { [field]: keyOf(name) };
  const withUnit = [...headings.keys()].filter(
    (at) => keyOf(name) !== '' && meaningOf(headings[at], vocabulary).role === field,
  );
  if (withUnit.length === 1 && keyOf(headings[withUnit[0]]).startsWith(keyOf(name))) return withUnit[0];
  const choices = choicesAmong(headings, [...headings.keys()]);
  throw new ReadError('unknown-column', `there is no column ${quote(name)}`, `Choose among ${quoteAll(choices, 20)}`, {
    setting: isCondition ? { option: field, choices: [] } : { option: 'columns', field, choices },
  });
}

/** Headings, or positions for those that do not tell their columns apart. */
export function choicesAmong(headings: readonly string[], positions: readonly number[]): string[] {
  const isUnique = (at: number): boolean => headings.indexOf(headings[at]) === headings.lastIndexOf(headings[at]);
  return positions.slice(0, 200).map((at) => (headings[at] !== '' && isUnique(at) ? headings[at] : String(at + 1)));
}

/** Columns by field, as the option `columns` names them. */
export function namesOf(
  headings: readonly string[],
  positions: Partial<Record<Field, number>>,
): Partial<Record<Field, string>> {
  return Object.fromEntries(Object.entries(positions).map(([field, at]) => [field, choicesAmong(headings, [at])[0]]));
}

export function ambiguous(headings: readonly string[], field: Field, candidates: readonly number[]): ReadError {
  const choices = choicesAmong(headings, candidates);
  const titles = candidates.map((at) => headings[at]);
  const problem = `the columns ${quoteAll(titles)} could each be the ${COLUMNS[field].noun}`;
  const remedy = choices[0] === titles[0] ? 'Say which one is' : `Say which one is, by position: ${quoteAll(choices)}`;
  const setting = { option: 'columns', field, choices, likeliest: { [field]: choices[0] } } as const;
  return new ReadError('ambiguous-column', problem, remedy, { setting });
}

/** `likeliest` has the columns that would settle it, if some look as if they might. */
export function missing(
  headings: readonly string[],
  field: Field,
  likeliest?: Partial<Record<Field, number>>,
  isFirst = true,
): ReadError {
  const problem = `no ${COLUMNS[field].noun} was found ${isFirst ? `among the columns ${quoteAll(headings, 12)}` : 'either'}`;
  const titles = quoteAll(Object.values(likeliest ?? {}).map((at) => headings[at]));
  const remedy =
    likeliest && likeliest[field] === undefined
      ? `If it follows from ${titles}, say so`
      : `Head a column "${field}", or say which one it is${likeliest ? `; the likeliest is ${quote(headings[likeliest[field]!])}` : ''}`;
  const choices = choicesAmong(headings, [...headings.keys()]);
  return new ReadError('missing-column', problem, remedy, {
    setting: { option: 'columns', field, choices, ...(likeliest && { likeliest: namesOf(headings, likeliest) }) },
  });
}
