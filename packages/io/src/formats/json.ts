import { MAX_JOBS } from '@duefront/core';
import { printable, ReadError } from '../errors';
import { cellTooLong, MAX_CELL, MAX_DEPTH, tooManyJobs } from '../limits';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function looksLikeJson(text: string): boolean {
  const start = text.slice(0, 4096).replace(/^\s*\/\/.*$|\/\*[^]*?\*\//gm, '');
  return /^\s*(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[[\]{"\d]|$))/.test(start);
}

/**
 * The values in a JSON text: one, or one for each line of JSON Lines. The limits are checked before anything is built.
 * Comments, trailing commas and Python's NaN are let through. With `jobs`, the text is a job list: its arrays have a
 * limit too, and a number that a double may not hold comes as text.
 */
export function parseJson(text: string, { jobs }: { jobs: boolean }): unknown[] {
  if (jobs && countLines(text) > MAX_JOBS) throw tooManyJobs();
  const values: string[] = [];
  const commas = new Int32Array(MAX_DEPTH + 1);
  let mended = '';
  let copied = 0;
  let depth = 0;
  let comma = -1;
  const replace = (from: number, to: number, by: string): void => {
    mended += text.slice(copied, from) + by;
    copied = to;
  };
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) continue;
    if (code === 47 && (text[at + 1] === '/' || text[at + 1] === '*')) {
      const found = text[at + 1] === '/' ? text.indexOf('\n', at) : text.indexOf('*/', at + 2) + 2;
      const end = found <= at + 1 ? text.length : found;
      replace(at, end, text.slice(at, end).replace(/[^\n]+/g, ''));
      at = end - 1;
      continue;
    }
    if (code === 34) at = endOfString(text, at);
    else if (code === 91 || code === 123) {
      if (++depth > MAX_DEPTH) throw tooDeep();
      commas[depth] = 0;
    } else if ((code === 93 || code === 125) && depth > 0) {
      if (comma >= copied) replace(comma, comma + 1, '');
      else if (comma >= 0) mended = mended.replace(/,(\s*)$/, '$1');
      if (--depth === 0) {
        replace(at + 1, at + 1, '');
        if (values.push(mended) > MAX_JOBS) throw tooManyJobs();
        mended = '';
      }
    } else if (code === 44) {
      if (depth === 0) replace(at, at + 1, '');
      else if (++commas[depth] >= MAX_JOBS && jobs) throw tooManyJobs();
    } else if (code === 78 && text.startsWith('NaN', at)) replace(at, (at += 2) + 1, 'null');
    else if (code === 73 && jobs && text.startsWith('Infinity', at)) replace(at, (at += 7) + 1, '"Infinity"');
    else if (jobs && (code === 45 || (code >= 48 && code <= 57))) {
      const start = at;
      while (inNumber(text.charCodeAt(at + 1))) at++;
      const digits = at - start > 14 ? text.slice(start, at + 1) : '';
      if (digits && String(Number(digits)) !== digits) replace(start, at + 1, `"${digits}"`);
    }
    comma = code === 44 ? at : -1;
  }
  const rest = mended + text.slice(copied);
  if (rest.trim() !== '') values.push(rest);
  return values.map((value, index) => {
    try {
      return JSON.parse(value) as unknown;
    } catch (error) {
      throw badJson(error as Error, values.slice(0, index).join(''), value);
    }
  });
}

/** How many lines begin with an object, as those of JSON Lines do. */
function countLines(text: string): number {
  let count = text[0] === '{' ? 1 : 0;
  for (let at = text.indexOf('\n{'); at >= 0; at = text.indexOf('\n{', at + 2)) count++;
  return count;
}

function inNumber(code: number): boolean {
  return (code >= 48 && code <= 57) || code === 46 || code === 101 || code === 69 || code === 43 || code === 45;
}

function endOfString(text: string, open: number): number {
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) return at;
    if (code === 92) at++;
    // An escape takes up to six characters for one byte.
    if (at - open > 6 * MAX_CELL) throw cellTooLong({});
  }
  return text.length;
}

function tooDeep(): ReadError {
  const problem = `the JSON is nested more than ${MAX_DEPTH} deep, which is the limit`;
  return new ReadError('too-deep', problem, 'Give a flat list of jobs');
}

function badJson({ message }: Error, before: string, value: string): ReadError {
  const position = /position (\d+)/.exec(message)?.[1];
  const at = position ? +position : /end of/i.test(message) ? value.trimEnd().length : value.search(/\S/);
  const line = (before + value.slice(0, at)).replace(/[^\n]+/g, '').length + 1;
  const cause = printable(message.replace(/(?: in JSON)? at position.*| is not valid JSON/s, '').slice(0, 100));
  const where = position || /end of/i.test(message) ? 'in' : 'from';
  return new ReadError(
    'bad-json',
    `the JSON is broken ${where} line ${line} (${cause})`,
    'Repair it, or export it again',
  );
}
