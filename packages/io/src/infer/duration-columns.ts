// The columns from which a duration can be worked out. They count only if they are named, so their headings lead to notes.
import { quote, quoteAll, ReadError } from '../errors';
import { COLUMNS, DURATION_PARTS } from '../fields';
import type { Field, ReadOptions } from '../options';
import { keyOf, meaningOf, wordsOf } from './headings';
import { choicesAmong, namesOf } from './named-column';
import { isPerPiece, timeForPieces, timeOfRate, vaguePeriod } from './piece-times';
import type { Suggestion } from './unused-columns';

type Positions = Partial<Record<Field, number>>;

const WORDS = Object.fromEntries(DURATION_PARTS.map((field) => [field, COLUMNS[field].headings]));
const QUANTITY = /^(?:qty|quantity|menge|qtde?|cantidad|quantidade|quantite|balance)$/;
/** Such a quantity is not the one to make. */
const NOT_TO_MAKE = /scrap|reject|done|complete|shipped|deliver|made|produced|good|hand|stock|per$/;

function roleOf(heading: string): string | undefined {
  const isMoney = /cost|price|wage|[$€£]/i.test(heading);
  if (timeOfRate(heading)) return isMoney ? undefined : 'rate';
  if (/^(?:setup|rustzeit)/.test(keyOf(heading))) return 'setup';
  if (timeForPieces(heading)) return undefined;
  const words = wordsOf(heading);
  const isQuantity =
    !isMoney && words.some((word) => QUANTITY.test(word)) && !words.some((word) => NOT_TO_MAKE.test(word));
  return meaningOf(heading, WORDS).role ?? (isQuantity ? 'quantity' : undefined);
}

const firstWith = (headings: readonly string[], free: readonly number[], role: Field): number | undefined =>
  free.slice(0, 200).find((at) => roleOf(headings[at]) === role);

/** Whether the named columns give the duration without a column of durations. Refuses those that make no formula. */
export function givesDuration(headings: readonly string[], positions: Positions, options: ReadOptions): boolean {
  const has = (field: Field): boolean => positions[field] !== undefined;
  for (const [field, needed] of [
    ['rate', 'quantity'],
    ['from', 'to'],
    ['to', 'from'],
  ] as const) {
    if (!has(field) || has(needed)) continue;
    const at = firstWith(headings, [...headings.keys()], needed);
    const likeliest = at === undefined ? undefined : namesOf(headings, { [needed]: at });
    const setting = {
      option: 'columns',
      field: needed,
      choices: choicesAmong(headings, [...headings.keys()]),
      likeliest,
    } as const;
    throw new ReadError(
      'missing-column',
      `the column "${field}" gives a duration only with a column "${needed}"`,
      'Say which one that is',
      { setting },
    );
  }
  const ways = [
    ...(has('duration') || options.duration !== undefined ? ['duration'] : []),
    ...(has('rate') ? ['rate'] : has('quantity') && has('from') ? ['quantity'] : []),
    ...(has('from') ? ['from'] : []),
  ];
  if (ways.length > 1)
    throw new ReadError('bad-option', `${quoteAll(ways)} are different ways to give the duration`, 'Keep one');
  if (has('rate')) checkRate(headings[positions.rate!]);
  return has('rate') || has('from');
}

function checkRate(heading: string): void {
  if (timeForPieces(heading)?.unit) {
    const problem = `${quote(heading)} is a time for so many pieces, and a rate is pieces for so much time`;
    throw new ReadError('bad-option', problem, 'Name it as the duration, beside the quantity');
  }
  const period = !timeOfRate(heading) && vaguePeriod(heading);
  if (period) {
    const problem = `the rate ${quote(heading)} does not say how long a ${period} is`;
    throw new ReadError('bad-option', problem, 'Put its hours in the heading, as in "Pcs/8h"');
  }
}

/** Those of the `free` columns that look like a whole formula: a quantity with a rate or a time for each piece, or two times. */
export function likeliestFormula(
  headings: readonly string[],
  free: readonly number[],
  positions: Positions,
): Positions | undefined {
  const [own, rate, from, to] = (['quantity', 'rate', 'from', 'to'] as const).map((role) =>
    firstWith(headings, free, role),
  );
  const quantity = positions.quantity ?? own;
  const duration = free.slice(0, 200).find((at) => isPerPiece(headings[at]) && !/cost|price/i.test(headings[at]));
  if (quantity !== undefined && rate !== undefined) return { quantity, rate };
  if (quantity !== undefined && duration !== undefined) return { duration, quantity };
  return from !== undefined && to !== undefined && positions.quantity === undefined ? { from, to } : undefined;
}

/** What to say about the `unused` columns that look like parts of the duration. */
export function suggestDurationParts(
  headings: readonly string[],
  unused: readonly number[],
  positions: Positions,
  { columns = {} }: ReadOptions,
): Suggestion[] {
  const suggestion = (field: Field, at: number, note: string): Suggestion => ({
    note,
    setting: { option: 'columns', field, choices: choicesAmong(headings, [at]) },
  });
  const suggestions: Suggestion[] = [];
  const duration: string | undefined = headings[positions.duration ?? -1];
  const [quantity, setup] = (['quantity', 'setup'] as const).map((field) =>
    columns[field] === undefined ? firstWith(headings, unused, field) : undefined,
  );
  if (quantity !== undefined && duration !== undefined && isPerPiece(duration)) {
    const note = `The durations may be far too short: ${quote(duration)} is taken as a job's whole time, and not multiplied by ${quote(headings[quantity])}. If it is the time for one piece, say so.`;
    suggestions.push({ ...suggestion('quantity', quantity, note), isWarning: true });
  }
  const formula =
    duration === undefined && !columns.rate && !columns.from
      ? likeliestFormula(headings, unused, positions)
      : undefined;
  if (formula) {
    const [[field, at]] = Object.entries(formula) as [Field, number][];
    const note = `Each job's own duration could be worked out from ${quoteAll(Object.values(formula).map((one) => headings[one]))}.`;
    const { setting } = suggestion(field, at, note);
    suggestions.push({ note, setting: { ...setting, likeliest: namesOf(headings, formula) } });
  }
  if (setup !== undefined) {
    const note = `The column ${quote(headings[setup])} is not used. If every job pays it on top of its duration, say so.`;
    suggestions.push(suggestion('setup', setup, note));
  }
  return suggestions;
}
