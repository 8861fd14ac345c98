import { ReadError } from '@duefront/io';

/** Each sheet is filled out to a rectangle, so one stray cell in a far corner could take all memory. */
export const MOST_CELLS = 50_000_000;

/** A row costs as much memory as several cells, so a narrow sheet counts as ten columns wide. */
export const areaOf = (rows: number, columns: number): number => rows * Math.max(columns, 10);

export function checkArea(area: number, room: number): void {
  if (area <= room) return;
  const problem = `the sheets span more than ${MOST_CELLS} cells, which is the limit`;
  throw new ReadError('too-much-input', problem, 'Delete stray cells far from the table, or save it as CSV');
}

/** The column of an address such as `AB12`, from 0; -1 if it has no letters. */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

/** The area that a sheet's addresses span. A scan, so that a refusal need not wait for the parser. */
export function addressedArea(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters, digits, rest] of xml.matchAll(/\sr=["']([A-Za-z]*)(\d+)["']([^<>]*)/g)) {
    rows = Math.max(rows, +digits);
    // An element that closes itself holds no value.
    if (!rest.endsWith('/')) columns = Math.max(columns, columnOf(letters) + 1);
  }
  return areaOf(rows, columns);
}
