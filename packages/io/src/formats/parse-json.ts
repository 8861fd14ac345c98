import { MAX_JOBS } from '@duefront/core';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { ReadError } from '../errors';
import { MAX_DEPTH, tooManyJobs } from '../limits';
import type { JsonObject } from './json';

/**
 * The values in a JSON text: one, or one for each line of JSON Lines. Comments, trailing commas and Python's NaN are let
 * through. With `jobs`, the text is a job list: its arrays have a limit, and a number that a double may not hold comes
 * as text.
 */
export function parseJson(text: string, { jobs }: { jobs: boolean }): unknown[] {
  if (jobs && occursMoreOften(text, '\n{', text[0] === '{' ? MAX_JOBS - 1 : MAX_JOBS)) throw tooManyJobs();
  // A text that may be past the limit is counted first, so that refusing it takes no memory.
  if (jobs && occursMoreOften(text, '{', MAX_JOBS)) read(text, jobs, false);
  return read(text, jobs, true);
}

/** The library reads one value, so it is given the text as the entries of an array, which need no commas. */
function read(text: string, jobs: boolean, keep: boolean): unknown[] {
  // The last line ends a comment that was left open, and is otherwise a comment itself.
  const whole = `[${text}\n//*/\n]`;
  const root: unknown[][] = [];
  const open: { value: JsonObject | unknown[]; count: number }[] = [{ value: root, count: 0 }];
  let key = '';
  // The library skips NaN as a stray word and then misses a value, so the word is added here, where a value belongs.
  let wantsValue = true;
  let afterWord = false;
  const add = (value: unknown, offset: number): void => {
    const parent = open[open.length - 1];
    if (!wantsValue && open.length > 2) throw badJson(text, offset - 1, 'CommaExpected');
    wantsValue = afterWord = false;
    if (++parent.count > MAX_JOBS && jobs) throw tooManyJobs();
    if (!keep) return;
    if (Array.isArray(parent.value)) parent.value.push(value);
    else if (key !== '__proto__') parent.value[key] = value;
    else Object.defineProperty(parent.value, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (value: JsonObject | unknown[], offset: number): void => {
    add(value, offset);
    wantsValue = Array.isArray(value);
    if (open.push({ value, count: 0 }) > MAX_DEPTH + 2) throw tooDeep();
  };
  const end = (): void => {
    open.pop();
    wantsValue = false;
  };
  const endsValue = (token: string): boolean =>
    token === ',' || (token === '}' && !Array.isArray(open[open.length - 1].value));
  visit(
    whole,
    {
      onObjectBegin: (offset) => begin({}, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name) => void (key = name),
      onSeparator: (mark) => void (wantsValue = mark === ':' || Array.isArray(open[open.length - 1].value)),
      onLiteralValue(value: unknown, offset, length) {
        const digits = jobs && length > 15 && typeof value === 'number' && whole.slice(offset, offset + length);
        add(digits && digits !== String(value) ? digits : value, offset);
      },
      onError(error, offset, length) {
        const fault = printParseErrorCode(error);
        const token = whole.slice(offset, offset + length);
        const isBetweenLines =
          open.length === 2 && (fault === 'CommaExpected' || (fault === 'ValueExpected' && token === ','));
        if (fault === 'InvalidSymbol' && (token === 'NaN' || (jobs && token === 'Infinity'))) {
          add(token === 'NaN' ? null : token, offset);
          afterWord = true;
        } else if (fault === 'ValueExpected' && afterWord && endsValue(token)) afterWord = false;
        else if (!isBetweenLines) throw badJson(text, offset - 1, fault);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}

function occursMoreOften(text: string, part: string, times: number): boolean {
  let at = -1;
  for (let count = 0; count <= times; count++) if ((at = text.indexOf(part, at + 1)) < 0) return false;
  return true;
}

function tooDeep(): ReadError {
  const problem = `the JSON is nested more than ${MAX_DEPTH} deep, which is the limit`;
  return new ReadError('too-deep', problem, 'Give a flat list of jobs');
}

function badJson(text: string, offset: number, fault: string): ReadError {
  const end = text.trimEnd().length;
  const line = text.slice(0, Math.min(offset, end)).replace(/[^\n]+/g, '').length + 1;
  const cause = offset >= end ? 'it ends too soon' : fault.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return new ReadError('bad-json', `the JSON is broken in line ${line} (${cause})`, 'Repair it, or export it again');
}
