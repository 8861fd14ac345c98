import { type Cell, printable, type Sheet } from '@duefront/io';
import { damaged, prepareArchive } from './archive';
import { LONGEST_DURATION } from './days';

/**
 * Every sheet of an .xlsx workbook, with formulas as their saved values and dates rounded to the second.
 * A cell that holds a whole day and shows no time is text, such as `2026-03-13`.
 * This makes the module a `WorkbookReader` for `@duefront/io`. Refuses more than 512 MB unzipped.
 */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { archive, zero } = prepareArchive(bytes);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  try {
    const sheets = await readWorkbook(archive, { trim: false });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map((value) => toCell(value, zero))),
    }));
  } catch (error) {
    throw damaged(printable(String((error as Error).message).slice(0, 100)));
  }
}

function toCell(value: unknown, zero: number): Cell | Date {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return String(value);
  if (!(value instanceof Date)) return '';
  // A fraction of a day does not hold a time exactly: 08:05 may come as 08:04:59.999.
  const time = Math.round(value.getTime() / 1000) * 1000;
  if (Number.isNaN(time)) return 'date out of range';
  if (Math.abs(time - zero) > LONGEST_DURATION) return new Date(time);
  const seconds = Math.abs(time - zero) / 1000;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return `${time < zero ? '-' : ''}${parts.map((part) => String(part).padStart(2, '0')).join(':')}`;
}
