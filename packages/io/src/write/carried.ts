import type { JobList } from '../list/job-list';
import type { Cell } from '../options';

/** Thousands may be set off by points. A zero at either end would be lost in a number. */
const WITH_COMMA = /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*[1-9])?$/;
const POINT_OR_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
/** A spreadsheet keeps no more digits than this. */
const LONGEST = 15;

/**
 * @internal For a workbook: a cell of the user's own as the number that it meant in its list. It stays
 * text if that is in doubt, or if anything would be lost, as it would from `007`.
 */
export function carriedValue(cell: Cell, list: Partial<Pick<JobList, 'others' | 'settings' | 'separator'>> = {}): Cell {
  if (typeof cell === 'number' || cell.length > LONGEST) return cell;
  const decimal = list.settings?.decimal;
  if (decimal === 'comma' && !WITH_COMMA.test(cell)) return cell;
  if (!decimal && list.separator && POINT_OR_THOUSANDS.test(cell)) return cell;
  const plain = decimal === 'comma' ? cell.replaceAll('.', '').replace(',', '.') : cell;
  return Number.isFinite(+plain) && String(+plain) === plain ? +plain : cell;
}
