import { fold } from '../cells/cell';
import { COLUMNS, FIELDS, HEADED_FIELDS } from '../fields';
import { UNIT_BY_WORD } from '../time/units';

/** What a heading says of its column. */
export interface Meaning {
  /** Absent for a heading that we do not know. */
  readonly role?: string;
  /** The heading could mean something else, so it counts only where no clearer one does. */
  readonly weak: boolean;
  /** The length of the unit that it names. */
  readonly unit?: number;
}

/** For each role, its headings as keys with spaces between. Those after a `|` are weak. */
export type Vocabulary = Readonly<Record<string, string>>;

export const JOB_WORDS: Vocabulary = {
  ...Object.fromEntries(HEADED_FIELDS.map((field) => [field, COLUMNS[field].headings])),
  tail: 'q qj qi tail tails',
  weight: 'w wj wi weight weights jobweight gewicht peso poids priority priorityscore',
  // These never hold an id. `COLUMNS` has more, which count only where there are machines.
  machine: `machine machines machineid machinename machinerequired requiredmachine assignedmachine compatiblemachines
    maschine maquina resource workcenter`,
};

/** The rules that count only where their column is named. */
export const ON_REQUEST_WORDS: Vocabulary = Object.fromEntries(
  FIELDS.flatMap((field) =>
    COLUMNS[field].onRequest && COLUMNS[field].rule ? [[field, COLUMNS[field].headings]] : [],
  ),
);

export const DOWNTIME_WORDS: Vocabulary = {
  from: 'from start starttime startdate begin begins starts fromdate fromtime von beginn desde inicio debut',
  to: 'to end endtime enddate until till ends finish todate totime bis ende hasta fin',
};

export const PLAN_WORDS: Vocabulary = {
  id: COLUMNS.id.headings,
  start: 'start starts starttime startdate startat begin plannedstart scheduledstart beginn inicio debut | s sj from',
  end: 'end ends endtime finish finishtime',
  index: 'index',
  point: 'point',
};

/** A heading without case, accents, spaces or punctuation. */
export function keyOf(heading: string): string {
  return wordsOf(heading).join('');
}

export function wordsOf(heading: string): string[] {
  const spaced = heading.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2');
  return fold(spaced).match(/[a-z0-9\u00c0-\uffff]+/g) ?? [];
}

const indexes = new WeakMap<Vocabulary, Map<string, Meaning>>();

function indexOf(vocabulary: Vocabulary): Map<string, Meaning> {
  let index = indexes.get(vocabulary);
  if (index) return index;
  indexes.set(vocabulary, (index = new Map<string, Meaning>()));
  for (const [role, keys] of Object.entries(vocabulary)) {
    for (const [part, list] of keys.split('|').entries()) {
      for (const key of list.trim().split(/\s+/)) index.set(fold(key), { role, weak: part > 0 });
    }
  }
  return index;
}

/** The role of a long, clear heading that `heading` holds, or misses by one slip: `Hard dealine`, `Customer deadline`. */
export function resembledRole(heading: string, vocabulary: Vocabulary): string | undefined {
  const key = keyOf(heading);
  for (const [known, { role, weak }] of indexOf(vocabulary)) {
    if (!weak && known.length >= 7 && (key.includes(known) || isOneSlipApart(key, known))) return role;
  }
  return undefined;
}

/** A letter is added, dropped or changed, or two are swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const agree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  return agree(1, 0) || agree(0, 1) || agree(1, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && agree(2, 2));
}

/** Understands `Due date`, `Duration_min`, `processing time in hours` and `Release (r_j)`. */
export function meaningOf(heading: string, vocabulary: Vocabulary): Meaning {
  const index = indexOf(vocabulary);
  const whole = index.get(keyOf(heading));
  // "duration_s" is in seconds, and not a plural.
  const inSeconds = /[\W_]s\W?$/i.test(heading);
  if (whole && !inSeconds) return whole;
  const [, before = heading, aside = '', after = ''] =
    /^([^([]*)[([]([^)\]]*)[)\]](.*)$/s.exec(heading.normalize('NFKC')) ?? [];
  const words = wordsOf(`${before} ${after}`);
  const asideWords = wordsOf(aside).filter((word) => word !== 'in');
  const main = index.get(words.join(''));
  // In "Due date (d)" and "Weight (w)" the letter is the symbol of the quantity.
  const isSymbol = main !== undefined && index.get(asideWords.join(''))?.role === main.role;
  const asideUnit = asideWords.length === 1 && !isSymbol ? UNIT_BY_WORD.get(asideWords[0]) : undefined;
  if (main && (asideUnit || !inSeconds)) return { ...main, unit: asideUnit };

  const key = words.join('');
  for (const [word, unit] of UNIT_BY_WORD) {
    if (!key.endsWith(word) || (word.length < 3 && words.at(-1) !== word)) continue;
    const rest = key.slice(0, -word.length);
    // "p in minutes" is the duration, and "pin_minutes" is not.
    const hasIn = rest.length > 3 || words.at(-2) === 'in';
    const known = index.get(rest) ?? (hasIn ? index.get(rest.replace(/in$/, '')) : undefined);
    if (known) return { ...known, unit };
    // "Hours" alone is how long a job takes.
    if (rest === '' && word.length > 3 && word.endsWith('s')) return { role: 'duration', weak: true, unit };
  }
  const last = words.length > 1 ? UNIT_BY_WORD.get(words[words.length - 1]) : undefined;
  return { weak: false, unit: asideUnit ?? (/^[dmsw]$/.test(words.at(-1) ?? '') ? undefined : last) };
}
