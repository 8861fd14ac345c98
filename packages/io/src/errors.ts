import { InputError, type InputPlace } from '@duefront/core';
import type { Field, ReadOptions } from './options';

/** The option that would settle an error. */
export interface NeededSetting {
  readonly option: keyof ReadOptions;
  /** With `columns`: the field that needs a heading. */
  readonly field?: Field;
  /** The values that make sense here. Empty where the option is free text. */
  readonly choices: readonly string[];
  /** With `columns`: the headings that are the likeliest to settle it. */
  readonly likeliest?: ReadOptions['columns'];
}

/** The input that an error is about: the job list, an option's value or file, a saved answer, or one list of a pair. */
export type InputName =
  | 'jobs'
  | 'start'
  | 'duration'
  | 'downtime'
  | 'overtime'
  | 'changeover'
  | 'machines'
  | 'kept-plan'
  | 'freeze'
  | 'order'
  | 'settings'
  | 'time'
  | 'plan'
  | 'result'
  | 'first-list'
  | 'second-list';

/** Input that cannot be read. Its message names no flag, so that any interface can show it. */
export class ReadError extends InputError {
  override readonly name: string = 'ReadError';
  readonly setting?: NeededSetting;
  /** For any but `jobs`, the message begins with its name, and `cause` is the same error without that. */
  readonly input: InputName = 'jobs';
  /**
   * The first ten bad cells, or all that is missing or unsettled, each with its own `setting`. This error's fields are those
   * of the first. Otherwise this error alone.
   */
  readonly faults: readonly InputError[];

  constructor(
    code: string,
    problem: string,
    remedy: string,
    details: { place?: InputPlace; setting?: NeededSetting; faults?: readonly InputError[] } = {},
  ) {
    super(code, problem, remedy, details.place);
    this.setting = details.setting;
    this.faults = details.faults ?? [this];
    // An error that lists itself could not be logged as JSON.
    Object.defineProperty(this, 'faults', { enumerable: false });
  }
}

/** One error for several that each need a setting. Its message has them all. */
export function together(errors: readonly ReadError[]): ReadError {
  if (errors.length === 1) return errors[0];
  const [{ code, problem, remedy, place, setting }] = errors;
  const faults = errors.flatMap((error) => error.faults);
  const all = new ReadError(code, problem, remedy, { place, setting, faults });
  return Object.assign(all, { message: faults.map(({ message }) => message).join('\n') });
}

/** What a message calls an input. */
export function labelOf(input: InputName): string {
  return input === 'result'
    ? 'in the result'
    : input === 'changeover'
      ? 'the changeovers'
      : `the ${input.replace('-', ' ')}`;
}

/** The same error about another input than the job list. */
export function within(error: unknown, input: InputName): unknown {
  if (!(error instanceof ReadError) || error.input === input) return error;
  return Object.defineProperty(Object.assign(labelled(error, labelOf(input)), { input }), 'cause', { value: error });
}

/** @internal The same faults, with each message beginning with `label` and the place. */
export function labelled(error: ReadError, label: string): ReadError {
  const faults = error.faults.map(({ code, problem, remedy, place: { row, job, column } }) => {
    const where = [label];
    if (row !== undefined) where.push(`row ${row}`);
    else if (job !== undefined) where.push(`entry ${job + 1}`);
    if (column !== undefined) where.push(`column ${quote(column)}`);
    return new InputError(code, `${where.join(', ')}: ${problem}`, remedy);
  });
  return new ReadError(error.code, faults[0].problem, error.remedy, { setting: error.setting, faults });
}

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** `text` with its control characters spelled out (`\x1b`), so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** The user's text for a message: in quotes, short and printable. */
export function quote(value: string | number): string {
  const text = String(value);
  return `"${printable(text.length > 60 ? `${text.slice(0, 57)}...` : text)}"`;
}

/** `"a", "b" and 3 more`. */
export function quoteAll(values: readonly (string | number)[], most = 8): string {
  const shown = values.slice(0, most).map(quote);
  if (values.length > most) shown.push(`${values.length - most} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
