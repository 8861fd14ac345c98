import { MAX_BYTES, ReadError } from '@duefront/io';
import { strToU8, type UnzipFileInfo, unzipSync, type Zippable, zipSync } from 'fflate';
import { readDateStyles } from './date-styles';
import { keepLostCells } from './lost-cells';

/** The reader fills each sheet out to a rectangle, so one stray cell in a far corner could take all memory. */
const MOST_CELLS = 50_000_000;

export function damaged(cause: string): ReadError {
  return new ReadError('bad-workbook', `the workbook cannot be read (${cause})`, 'Save it again as .xlsx or .csv');
}

/**
 * Checks a workbook's limits before it is unpacked, and returns it in the form that the reader is given:
 * uncompressed, and with the cells that the reader would lose turned into text.
 */
export function prepareArchive(bytes: Uint8Array): { archive: ArrayBuffer; zero: number } {
  const parts = unpack(bytes);
  const decoder = new TextDecoder();
  if (!parts['xl/workbook.xml']) {
    const problem = 'this is a zip file, but not an .xlsx workbook';
    throw new ReadError('unknown-format', problem, 'Unpack it, or save it as .xlsx or .csv');
  }
  const styles = readDateStyles(decoder.decode(parts['xl/workbook.xml']), decoder.decode(parts['xl/styles.xml']));
  const prepared: Zippable = {};
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    prepared[name] = part;
    if (/sharedStrings|styles|theme|\.rels$/.test(name)) continue;
    const xml = decoder.decode(part);
    if (!xml.includes('sheetData')) continue;
    if ((cells += area(xml)) > MOST_CELLS) {
      const problem = `the sheets span more than ${MOST_CELLS} cells, which is the limit`;
      throw new ReadError('too-much-input', problem, 'Delete stray cells far from the table, or save it as CSV');
    }
    const kept = keepLostCells(xml, styles);
    if (kept !== xml) prepared[name] = strToU8(kept);
  }
  return { archive: zipSync(prepared, { level: 0 }).buffer, zero: styles.zero };
}

/** No part gets more room than it declares, so the declared sizes bound the memory. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let total = 0;
  let entries = 0;
  const measure = ({ size, originalSize }: UnzipFileInfo): boolean => {
    if (++entries > 65_535) throw damaged('it has too many parts');
    if ((total += Math.max(size, originalSize)) <= MAX_BYTES) return false;
    const problem = 'unzipped, the workbook is larger than the limit of 512 MB';
    throw new ReadError('too-much-input', problem, 'Split the list');
  };
  try {
    unzipSync(bytes, { filter: measure });
    return unzipSync(bytes, { filter: ({ name }) => /^xl\/.*\.(?:xml|rels)$/.test(name) });
  } catch (error) {
    throw error instanceof ReadError ? error : damaged('its zip archive is damaged or cut short');
  }
}

/** The last row times the last column that holds a value. A scan, so that a refusal need not wait for a parser. */
function area(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, letters, digits, rest] of xml.matchAll(/\sr=["']([A-Za-z]*)(\d+)["']([^<>]*)/g)) {
    rows = Math.max(rows, +digits);
    if (rest.endsWith('/')) continue;
    let column = 0;
    for (let at = 0; at < letters.length; at++) column = column * 26 + (letters.charCodeAt(at) & 31);
    columns = Math.max(columns, column);
  }
  return rows * Math.max(columns, 10);
}
