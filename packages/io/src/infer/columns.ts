import { quoteAll, ReadError, together } from '../errors';
import { COLUMNS, DURATION_PARTS, FIELDS, HEADED_FIELDS } from '../fields';
import { ENCODING_SETTING, NOT_UTF_8 } from '../formats/decode';
import { firstRows, type Rows } from '../formats/rows';
import { hasMachines, isListed } from '../machines/setting';
import type { Field, ReadOptions } from '../options';
import { findFamily, hasChangeovers, suggestChangeovers } from './changeover-columns';
import { suggestDurationParts } from './duration-columns';
import { ColumnPlaces, placeHeaded } from './headed-columns';
import type { Meaning } from './headings';
import { mayHoldIds, placeId } from './id-column';
import { findMachine, suggestMachines } from './machine-column';
import { ambiguous, findNamed, missing } from './named-column';
import { suggestConditions } from './status-columns';
import { isDate, suggestColumns, type Suggestion, unusedColumnNotes } from './unused-columns';
import { chooseWeights } from './weight-column';

/** Which column holds which field. */
export interface ColumnChoice {
  readonly positions: Partial<Record<Field, number>>;
  readonly meanings: readonly Meaning[];
  /** The fields that were found by a further heading. */
  readonly further: readonly Field[];
  /** The `due` column holds tails q, and the due date is −q. */
  readonly tails: boolean;
  /** The columns that go with the jobs as they are written. */
  readonly others: readonly number[];
  readonly suggestions: Suggestion[];
  /** The heading of a column that would give weights, if they were asked for. */
  readonly unreadWeights?: string;
}

/** The `tested` columns choose rows, so they are in use. */
export function chooseColumns(
  rows: Rows,
  options: ReadOptions,
  notes: string[],
  tested: readonly number[] = [],
): ColumnChoice {
  const { headings } = rows;
  const named = options.columns ?? {};
  const places = new ColumnPlaces(
    rows,
    tested.filter((at) => !mayHoldIds(rows, at)),
  );
  const { positions, meanings, suggestions } = places;
  placeNamed(places, named);
  placeHeaded(places, options, notes);
  if (options.duration !== undefined) delete positions.duration;

  const family = findFamily(headings, places.free(), options, (candidates) =>
    ambiguous(headings, 'family', candidates),
  );
  if (family !== undefined) positions.family = family;
  if (!hasChangeovers(options)) delete positions.family;
  if (hasMachines(options)) {
    const machine = findMachine(headings, places.free(), options, (candidates) =>
      ambiguous(headings, 'machine', candidates),
    );
    if (machine !== undefined) positions.machine = machine;
    if (positions.machine === undefined && isListed(options.machines)) throw missing(headings, 'machine');
  } else delete positions.machine;
  if (positions.id === undefined && named.id === undefined) placeId(places, notes);

  const unused = places.unknown().filter((at) => headings[at] !== '');
  const unknown = places.titles(unused);
  if (positions.release === undefined && named.release === undefined && unknown.length > 0) {
    notes.push(
      `No column was taken as the release time, so all jobs are ready at the start. Not used: ${quoteAll(unknown)}.`,
    );
  }
  const lacking = HEADED_FIELDS.filter(
    (field) => COLUMNS[field].rule && (positions[field] ?? named[field]) === undefined,
  );
  suggestions.push(...suggestColumns(headings, unused, named));
  const unplaced = unused.filter((at) => !suggestions.some(({ setting }) => setting.choices.includes(headings[at])));
  notes.push(...unusedColumnNotes(rows, unplaced, lacking, positions));
  const weights = chooseWeights({ headings, meanings, free: places.free() }, positions.weight, options, (candidates) =>
    ambiguous(headings, 'weight', candidates),
  );
  if (weights.position !== undefined) positions.weight = weights.position;
  notes.push(...weights.notes);
  suggestions.unshift(...weights.suggestions);
  if (!hasMachines(options)) suggestions.unshift(...suggestMachines(headings, places.free(), options));
  const tails = meanings[positions.due!].role === 'tail';
  suggestions.push(
    ...suggestDurationParts(headings, unused, positions, options),
    ...suggestChangeovers(unknown, positions.family !== undefined, options),
    ...suggestConditions(
      rows,
      places.free().filter((at) => !tested.includes(at)),
    ),
    ...(rows.defaults.rpq && tails && named.due === undefined ? [readAsRpq(positions)] : []),
  );
  for (const { note, isWarning } of suggestions) notes[isWarning ? 'unshift' : 'push'](note);
  if (notes.includes(NOT_UTF_8)) suggestions.push({ note: NOT_UTF_8, setting: ENCODING_SETTING });
  // A priority's own words stay with the job, beside the weight that they give. So do the parts of its duration.
  const kept = [...(options.weights === undefined ? [] : ['weight' as const]), ...DURATION_PARTS];
  const others = [...places.free(), ...kept.flatMap((field) => positions[field] ?? [])].sort((a, b) => a - b);
  return { positions, meanings, further: places.further, tails, others, suggestions, unreadWeights: weights.unread };
}

function placeNamed({ rows, positions, meanings }: ColumnPlaces, named: NonNullable<ReadOptions['columns']>): void {
  const errors: ReadError[] = [];
  for (const field of FIELDS.filter((one) => named[one])) {
    try {
      positions[field] = findNamed(rows.headings, field, named[field]!);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      errors.push(error);
    }
  }
  if (errors.length > 0) throw together(errors);
  if (!rows.defaults.rpq) return;
  // The letters are ours, so they say nothing of a column that is named by position, nor of one whose field is.
  for (const field of FIELDS.filter((one) => /^\d+$/.test(named[one] ?? ''))) {
    meanings.forEach(({ role }, at) => {
      if (at === positions[field] || (role === 'tail' ? 'due' : role) === field) meanings[at] = { weak: false };
    });
  }
}

function readAsRpq(positions: ColumnChoice['positions']): Suggestion {
  const order = [0, 1].map((at) => FIELDS.find((field) => positions[field] === at) ?? 'nothing');
  const note = `The file has no header, so its columns were read as ${order.join(', ')} and tail q, with due date −q, as in RPQ. If they are something else, name them by position.`;
  const likeliest = { duration: '1', release: '2', due: '3' };
  return {
    note,
    setting: {
      option: 'columns',
      field: 'due',
      choices: ['3'],
      likeliest: order[0] === 'release' ? likeliest : { due: '3' },
    },
  };
}

/** The headings of the unused columns that have a date in their first rows. */
export function unusedDates(rows: Rows, { others, positions }: ColumnChoice): string[] {
  const head = firstRows(rows, 20);
  return others
    .slice(0, 100)
    .filter((at) => at !== positions.from && at !== positions.to && head.some((cells) => isDate(cells[at])))
    .map((at) => rows.headings[at]);
}
