import { type InputPlace, MAX_JOBS } from '@duefront/core';
import { ReadError } from './errors';

/** The most input that is read: 512 MB. For a workbook, that is its size unzipped. */
export const MAX_BYTES = 512_000_000;
export const MAX_CELL = 65_536;
export const MAX_DEPTH = 32;
/** As many as a spreadsheet has. A transposed table has its jobs there instead, and may have more. */
export const MAX_COLUMNS = 16_384;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new ReadError('too-much-input', 'the input is larger than the limit of 512 MB', 'Split the list');
}

export function tooManyJobs(): ReadError {
  return new ReadError('too-many-jobs', `there are more than ${MAX_JOBS} jobs, which is the limit`, 'Split the list');
}

/** Whether `text` takes more than 64 KB in UTF-8. */
export function isTooLong(text: string): boolean {
  return text.length > MAX_CELL / 3 && (text.length > MAX_CELL || new TextEncoder().encode(text).length > MAX_CELL);
}

export function cellTooLong(place: InputPlace): ReadError {
  const remedy = 'Shorten it, or look for a quote that is not closed';
  return new ReadError('cell-too-long', 'a cell is longer than the limit of 64 KB', remedy, { place });
}
