import { InputError } from '@duefront/core';
import { EXIT } from './exit';
import { messageOf } from './error-message';
import { SourceError } from './input';
import { complain } from './terminal/messages';

export interface Failure {
  readonly exitCode: number;
  /** The message, and for programs its code and place. */
  readonly fields: { readonly error: string; readonly code: string; readonly row?: number; readonly column?: string };
}

export function describeFailure(error: unknown): Failure {
  const cause = error instanceof SourceError ? error.cause : error;
  if (cause instanceof InputError) {
    const message = error instanceof SourceError ? error.message : messageOf(cause);
    const { row, column } = cause.place;
    return { exitCode: EXIT.badInput, fields: { error: message, code: cause.code, row, column } };
  }
  const message = `duefront failed with ${String(error)}. That is a bug: please report it, with the command and its input.`;
  return { exitCode: EXIT.bug, fields: { error: message, code: 'internal' } };
}

/** Says what went wrong in one message, and gives the exit code. */
export function reportFailure(error: unknown): number {
  const { exitCode, fields } = describeFailure(error);
  complain(fields.error);
  return exitCode;
}
