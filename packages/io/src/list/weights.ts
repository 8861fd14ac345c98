import { fold, isNothing, readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import type { Fault, Scan } from '../cells/scan';
import { quote, quoteAll, ReadError } from '../errors';
import { type Conventions, settleConventions } from '../infer/conventions';
import type { Cell, ReadOptions } from '../options';

const NEGATIVE: Fault = {
  code: 'negative-weight',
  problem: (found) => `a weight cannot be negative, found ${found}`,
  remedy: 'Enter 0 or more: how much it matters if the job is late',
};

const NOT_A_WEIGHT: Fault = {
  code: 'not-a-number',
  problem: (found) => `expected a weight, found ${found}`,
  remedy: 'Enter a number, or give each priority a weight',
  setting: { option: 'weights', choices: [] },
};

/** The weights of the jobs that `jobs` has read, from the `cells` of the column at `position`. An empty cell is 1. */
export function readWeights(
  jobs: Scan,
  position: number,
  cells: readonly Cell[],
  options: ReadOptions,
  conventions: Conventions,
  notes: string[],
): Float64Array {
  const scan = jobs.sibling();
  const weights =
    options.weights === undefined
      ? fromNumbers(scan, position, cells, { decimal: options.decimal }, conventions, notes)
      : fromPriorities(scan, position, cells, options.weights);
  scan.throwFaults();
  return weights;
}

function fromNumbers(
  scan: Scan,
  position: number,
  cells: readonly Cell[],
  given: Conventions,
  known: Conventions,
  notes: string[],
): Float64Array {
  const column = scan.addColumn('weight', position);
  for (const cell of cells) column.push(cell);
  const kinds = column.kinds.subarray(0, column.size);
  kinds.forEach((kind, job) => kind !== Kind.number && kind !== Kind.empty && scan.report(column, job, NOT_A_WEIGHT));
  scan.throwFaults();
  settleConventions(scan, given, notes, known);
  return column.values.slice(0, column.size).map((value, job) => {
    if (value < 0) scan.report(column, job, NEGATIVE);
    return kinds[job] === Kind.empty ? 1 : value;
  });
}

function fromPriorities(scan: Scan, position: number, cells: readonly Cell[], text: string): Float64Array {
  const { weightOf, words } = parseWeights(text);
  const unknown: Fault = {
    code: 'unknown-priority',
    problem: (found) =>
      `the priority ${found} has no weight; only ${quoteAll(words)} ${words.length > 1 ? 'have' : 'has'} one`,
    remedy: 'Give it one too, or correct the cell',
    setting: { option: 'weights', choices: [] },
  };
  const reported = new Set<string>();
  return Float64Array.from(cells, (cell, job) => {
    const key = priorityKey(cell);
    const weight = weightOf.get(key) ?? (isNothing(cell) ? 1 : NaN);
    if (Number.isNaN(weight) && !reported.has(key)) scan.report({ field: 'weight', position }, job, unknown);
    if (Number.isNaN(weight)) reported.add(key);
    return weight;
  });
}

/** Without case or accents; 1, 01 and 1.0 are one rank. */
function priorityKey(cell: Cell): string {
  const text = fold(String(cell));
  return /^-?\d+(?:[.,]0+)?$/.test(text) ? String(parseInt(text, 10)) : text;
}

/** `High=5,Normal=1`. Semicolons may separate too, and a weight may have a decimal comma. */
function parseWeights(text: string): { weightOf: Map<string, number>; words: string[] } {
  const refuse = (problem: string, remedy: string, code = 'bad-option'): ReadError =>
    new ReadError(code, `in the weights of the priorities, ${problem}`, remedy, {
      setting: { option: 'weights', choices: [] },
    });
  const weightOf = new Map<string, number>();
  const words: string[] = [];
  for (const pair of text.replace(/[,;\s]+$/, '').split(/;|,(?=[^,;=]*=)/)) {
    const [, word = '', number = ''] = /^([^=]*)=([^=]*)$/.exec(pair) ?? [];
    const { kind, value } = readCell(number);
    if (kind !== Kind.number)
      throw refuse(`${quote(pair.trim())} is no priority with a number`, 'Write each as WORD=NUMBER');
    if (value < 0) throw refuse(NEGATIVE.problem(quote(pair.trim())), NEGATIVE.remedy, NEGATIVE.code);
    if ((weightOf.get(priorityKey(word)) ?? value) !== value)
      throw refuse(`${quote(word.trim())} has two`, 'Give it one');
    weightOf.set(priorityKey(word), value);
    words.push(word.trim());
  }
  return { weightOf, words };
}
