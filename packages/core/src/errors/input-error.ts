import type { ErrorCode } from './codes';

/** Where bad input was found. Each field is there only if it is known. */
export interface InputPlace {
  /** The job's place in the input, from 0. */
  readonly job?: number;
  /** The field or option at fault, by its name in the library: `duration`, `after`, `start`. */
  readonly field?: string;
  /** The row as a spreadsheet counts it (the header is row 1). */
  readonly row?: number;
  /** The user's own heading. */
  readonly column?: string;
}

const BRAND = 'duefront.InputError';

/** Input that cannot be used. The message says where, what was found and what to do; the fields say the same. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  /** A program that mixes `import` and `require` has two copies of this class, and each accepts the other's errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== InputError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && Symbol.for(BRAND) in value;
  }

  constructor(
    /** A stable name for the kind of fault, such as `negative-duration`. A program's own errors may have any other. */
    readonly code: ErrorCode | (string & {}),
    /** What was found, as a clause with no full stop. */
    readonly problem: string,
    /** What to do about it, as a sentence with no full stop. */
    readonly remedy: string,
    readonly place: InputPlace = {},
  ) {
    const where = describePlace(place);
    const sentence = where ? `${where}: ${problem}` : problem;
    super(`${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}. ${remedy}.`);
    Object.defineProperty(this, Symbol.for(BRAND), { value: true });
  }
}

function describePlace({ job, field, row, column }: InputPlace): string {
  const parts: string[] = [];
  if (row !== undefined) parts.push(`row ${row}`);
  else if (job !== undefined) parts.push(`job ${job + 1}`);
  if (column !== undefined) parts.push(`column "${column}"`);
  else if (field !== undefined) parts.push(`field "${field}"`);
  return parts.join(', ');
}

/** A value for a message, so that "0" is not mistaken for 0. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return `the text "${value.length > 60 ? `${value.slice(0, 57)}...` : value}"`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : value instanceof Date ? 'a Date' : 'an object';
}
