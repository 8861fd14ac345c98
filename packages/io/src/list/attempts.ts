// Reading a list again after an error: to open it without a further heading, or to find all that else is unsettled.
import { type NeededSetting, quote, ReadError, together } from '../errors';
import { COLUMNS } from '../fields';
import type { Rows } from '../formats/rows';
import { openJobs } from '../formats/source';
import type { ColumnChoice } from '../infer/columns';
import { needsFurther } from '../infer/headed-columns';
import type { ReadOptions, Source } from '../options';
import { type Draft, readDraft } from './draft';

/** Each question costs one more reading, and a refusal must be quick. */
const MOST_ROWS = 50_000;
const MOST_QUESTIONS = 8;

/** Any answer will do to get past a question, and none reaches the user. */
const STAND_INS: ReadOptions = { decimal: 'point', dateOrder: 'dmy', unit: 'minutes', timeZone: 'UTC', start: 'now' };

const merged = (options: ReadOptions, more: ReadOptions): ReadOptions => ({
  ...options,
  ...more,
  columns: { ...options.columns, ...more.columns },
});

/** Reads a draft and hands it to `use`, which may refuse it too. */
export async function withDraft<T>(
  source: Source | object,
  options: ReadOptions,
  use: (draft: Draft) => T,
): Promise<T> {
  const rows = await openJobs(source, options);
  const read = (given: ReadOptions, onChoice?: (choice: ColumnChoice) => void): Promise<Draft> =>
    readDraft(source as Source, { ...rows, notes: [...rows.notes] }, given, onChoice);
  let choice: ColumnChoice | undefined;
  try {
    return use(await read(options, (chosen) => (choice = chosen)));
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const further = choice?.further ?? [];
    if (further.length > 0 && !needsFurther({ further })) {
      try {
        const draft = await read(merged(options, { columns: Object.fromEntries(further.map((field) => [field, ''])) }));
        draft.notes.unshift(passedOver(rows, choice!, error));
        return use({ ...draft, options });
      } catch (other) {
        if (!(other instanceof ReadError)) throw other;
      }
    }
    throw rows.estimate > MOST_ROWS ? error : await withOtherQuestions(error, options, read);
  }
}

function passedOver({ headings }: Rows, { further, positions }: ColumnChoice, { message }: ReadError): string {
  const columns = further.map((field) => `${quote(headings[positions[field]!])} as the ${COLUMNS[field].noun}`);
  return `The list cannot be read with ${columns.join(' and ')}, so it was read without. ${message}`;
}

function standInFor({ option, likeliest }: NeededSetting, options: ReadOptions): ReadOptions | undefined {
  if (option === 'columns') return likeliest && { columns: likeliest };
  return option in STAND_INS && options[option] === undefined ? { [option]: STAND_INS[option] } : undefined;
}

/** Answers each question with a stand-in and reads on, so that one message can name all that the user must settle. */
async function withOtherQuestions(
  first: ReadError,
  given: ReadOptions,
  read: (options: ReadOptions) => Promise<Draft>,
): Promise<ReadError> {
  const errors: ReadError[] = [];
  let options = given;
  let error: unknown = first;
  while (error instanceof ReadError && errors.length < MOST_QUESTIONS) {
    const asked = error.faults.every((fault) => fault instanceof ReadError) ? (error.faults as ReadError[]) : [error];
    const answers = asked.map(({ setting }) => setting && standInFor(setting, options));
    if (error.input !== 'jobs' || !answers.some(Boolean) || asked.length < error.faults.length) break;
    errors.push(
      ...asked.map(
        ({ code, problem, remedy, place, setting }) => new ReadError(code, problem, remedy, { place, setting }),
      ),
    );
    if (!answers.every(Boolean)) break;
    options = (answers as ReadOptions[]).reduce(merged, options);
    error = await read(options).catch((thrown: unknown) => thrown);
  }
  return errors.length > first.faults.length ? together(errors) : first;
}
