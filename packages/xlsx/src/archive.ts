import { MAX_BYTES, ReadError } from '@duefront/io';
import { strToU8, type UnzipFileInfo, unzipSync, type Zippable, zipSync } from 'fflate';
import { DAY_ZERO, dayStyles, spellDays } from './days';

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
  const from1904 = /date1904=["'](?:1|true)/.test(decoder.decode(parts['xl/workbook.xml']));
  const zero = DAY_ZERO[from1904 ? 1904 : 1900];
  const days = dayStyles(decoder.decode(parts['xl/styles.xml']));
  const prepared: Zippable = {};
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    prepared[name] = part;
    if (/sharedStrings|styles|theme|\.rels$/.test(name)) continue;
    const xml = decoder.decode(part);
    if (!/<(?:\w+:)?sheetData/.test(xml)) continue;
    if ((cells += area(xml)) > MOST_CELLS) {
      const problem = `the sheets span more than ${MOST_CELLS} cells, which is the limit`;
      throw new ReadError('too-much-input', problem, 'Delete stray cells far from the table, or save it as CSV');
    }
    const kept = spellDays(keepOddCells(xml), days, zero);
    if (kept !== xml) prepared[name] = strToU8(kept);
  }
  return { archive: zipSync(prepared, { level: 0 }).buffer, zero };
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

/** The last row times the last column that holds a value. */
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

/**
 * The reader takes an error such as #REF!, or a formula that was never calculated, for an empty cell, which as a due
 * date would mean "never late". It also reads dates stored as text in the computer's own zone.
 */
function keepOddCells(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["'][ed]["']/g, '$1"str"')
    .replace(
      /<c(\s[^<>]*)><f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v\s*\/>|<v><\/v>)?<\/c>/g,
      (cell, attributes: string) =>
        // A formula whose result is empty text has been calculated.
        /\bt="str"/.test(attributes)
          ? cell
          : `<c${attributes.replace(/\st="\w+"/, '')} t="str"><v>formula with no saved value</v></c>`,
    );
}

/** Dates every part of an archive that we made 1 January 1980, so that the same workbook is always the same bytes. */
export function withoutTimestamps(archive: ArrayBuffer): Uint8Array<ArrayBuffer> {
  const view = new DataView(archive);
  const word = (at: number): number => view.getUint16(at, true);
  const DOS_EPOCH = 0x0021_0000;
  // The archive ends in a record of 22 bytes, which says where the directory of its parts begins.
  const end = archive.byteLength - 22;
  for (let entry = view.getUint32(end + 16, true); entry < end;) {
    view.setUint32(entry + 12, DOS_EPOCH, true);
    view.setUint32(view.getUint32(entry + 42, true) + 10, DOS_EPOCH, true);
    entry += 46 + word(entry + 28) + word(entry + 30) + word(entry + 32);
  }
  return new Uint8Array(archive);
}
