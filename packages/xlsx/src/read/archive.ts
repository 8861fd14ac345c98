import { MAX_BYTES, ReadError } from '@duefront/io';
import { type UnzipFileInfo, unzipSync } from 'fflate';

export function damaged(cause: string): ReadError {
  return new ReadError('bad-workbook', `the workbook cannot be read (${cause})`, 'Save it again as .xlsx or .csv');
}

/** The XML parts of a workbook, by path. No part gets more room than it declares, so the declared sizes bound the memory. */
export function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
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
