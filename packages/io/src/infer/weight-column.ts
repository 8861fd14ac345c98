import { quote, quoteAll, ReadError } from '../errors';
import { COLUMNS } from '../fields';
import type { ReadOptions } from '../options';
import { keyOf, type Meaning } from './headings';
import type { Suggestion } from './unused-columns';

const WEIGHT_KEYS = COLUMNS.weight.headings.split(' ');
const PRIORITY =
  /^(?:job|order|task|customer)?(?:prio|priorit(?:y|ies|at|aet|e|a)|prioridade?|urgency|importance)(?:score|level|code|class|rank)?$/;

/** Where the weights are, and what there is to say about the columns that might have held them. */
export interface WeightChoice {
  readonly position?: number;
  /** The heading of a column that would count if weights were asked for. */
  readonly unread?: string;
  readonly notes: string[];
  readonly suggestions: Suggestion[];
}

function wantsWeights({ weighted, weights, columns }: ReadOptions): boolean {
  return weighted === true || weights !== undefined || Boolean(columns?.weight);
}

/**
 * Chooses among the `free` columns, unless the user has `named` one. A priority is never taken for a weight by itself,
 * since 1 may be its top or its bottom; nor is a heading with a unit, such as "Weight (kg)".
 */
export function chooseWeights(
  { headings, meanings, free }: { headings: readonly string[]; meanings: readonly Meaning[]; free: readonly number[] },
  named: number | undefined,
  options: ReadOptions,
  ambiguous: (candidates: readonly number[]) => ReadError,
): WeightChoice {
  const titles = (list: readonly number[]): string[] => list.map((at) => headings[at]);
  if (named !== undefined || (options.columns?.weight === '' && options.weights === undefined))
    return { position: named, notes: [], suggestions: [] };
  const clear = free.filter((at) => WEIGHT_KEYS.includes(keyOf(headings[at])));
  const priorities = free.filter((at) => PRIORITY.test(keyOf(headings[at])));
  const others = free.filter((at) => meanings[at].role === 'weight' && ![...clear, ...priorities].includes(at));
  if (!wantsWeights(options)) return unused(titles(clear), titles(priorities), titles(others));

  const candidates = options.weights !== undefined && priorities.length > 0 ? priorities : clear;
  if (candidates.length > 1) throw ambiguous(candidates);
  const [position] = candidates;
  const passedOver = titles([...clear, ...priorities, ...others].filter((at) => at !== position));
  if (position !== undefined) {
    const note = `The weights come from ${quote(headings[position])}, and not from ${quoteAll(passedOver)}.`;
    return { position, notes: passedOver.length > 0 ? [note] : [], suggestions: [] };
  }
  const setting = { option: 'columns', field: 'weight', choices: titles(free) } as const;
  if (options.weights !== undefined) {
    const problem = `there are weights for priorities, and no priority was found among the columns ${quoteAll(headings, 12)}`;
    throw new ReadError('missing-column', problem, 'Say which one it is', { setting });
  }
  if (priorities.length > 0) {
    const problem = `the priorities in ${quoteAll(titles(priorities))} do not say how much a job counts, and a rank of 1 may be the top or the bottom`;
    const remedy = 'Give each priority a weight, or if the column holds weights already, name it as the weight column';
    throw new ReadError('ambiguous-priority', problem, remedy, { setting: { option: 'weights', choices: [] } });
  }
  const note = 'No column was taken as the weight, so all jobs count alike.';
  if (others.length === 0) return { notes: [note], suggestions: [] };
  const doubt = `${note} If ${quote(passedOver[0])} says how much a job matters, say so.`;
  return { notes: [], suggestions: [{ note: doubt, setting: { ...setting, choices: passedOver } }] };
}

/** Nothing asked for weights. */
function unused(clear: string[], priorities: string[], others: string[]): WeightChoice {
  const [unread] = [...clear, ...priorities];
  const all = [...clear, ...priorities, ...others];
  if (all.length === 0) return { notes: [], suggestions: [] };
  const lead = `Weights and priorities are not used (${quoteAll(all)}): all jobs count alike.`;
  if (unread === undefined) return { notes: [lead], suggestions: [] };
  const suggestion: Suggestion =
    clear.length > 0
      ? { note: `${lead} They count in the weighted criteria.`, setting: { option: 'weighted', choices: [] } }
      : {
          note: `${lead} A weighted criterion uses priorities once each has a weight.`,
          setting: { option: 'weights', choices: [] },
        };
  return { unread, notes: [], suggestions: [suggestion] };
}
