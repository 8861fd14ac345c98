import { fold, readCell } from '../cells/cell';
import type { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import type { Scan } from '../cells/scan';
import { quote, quoteAll } from '../errors';
import type { Cell } from '../options';
import { isBlank, type Rows } from '../formats/rows';

const TOTAL =
  /^(?:grand |sub-? ?)?(?:totals?|sum|summe|gesamt(?:summe)?|suma|totale?s?|totaal|somme|razem|итого|合计|合計|average)(?![\p{L}\d_-])/u;

/** A spreadsheet's subtotal names its group first: "Acme Total". */
const GROUP_TOTAL = /\S (?:(?:sub-?)?total|ergebnis)$/;

const PROSE = /^(?:#|\/\/|\*|\(\d)|^(?:generated|exported|printed|created|source|notes?|page|end of)\b/i;

const isTotalLabel = (label: string): boolean => TOTAL.test(label) || GROUP_TOTAL.test(label);

/** An id that reads like the label of a totals row is written with an apostrophe before it. */
export function guardId(id: string): string {
  return isTotalLabel(fold(id.replace(/^'+/, ''))) ? `'${id}` : id;
}

export function unguardId(cell: string): string {
  return cell[0] === "'" && guardId(cell) !== cell ? cell.slice(1) : cell;
}

/** A table of names, without its rows of totals, its remarks and its repeated headers. Those are named in a note. */
export function withoutRemarks(rows: Rows): Rows {
  if (rows.strict) return rows;
  const isRemark = (cells: readonly Cell[]): boolean => {
    const filled = cells.filter((cell) => !isBlank(cell)).map((cell) => String(cell).trim());
    const [first = ''] = filled;
    const isProse = filled.length === 1 && PROSE.test(first) && /\s/.test(first);
    const isTotal = TOTAL.test(fold(first)) && !/\p{L}/u.test(fold(first).replace(TOTAL, ''));
    return isProse || isTotal || rows.headings.every((heading, at) => heading === String(cells[at] ?? '').trim());
  };
  const remarks: Cell[] = [];
  rows.each((cells) => isRemark(cells) && remarks.push(cells.find((cell) => !isBlank(cell)) ?? '') > 100);
  return {
    ...rows,
    notes: remarks.length > 0 ? [...rows.notes, `Left out as totals or remarks: ${quoteAll(remarks, 3)}.`] : rows.notes,
    each: (visit) => rows.each((cells, row) => !isRemark(cells) && visit(cells, row)),
  };
}

/** Tells jobs from totals, remarks and repeated headers. */
export class RowFilter {
  private readonly leftOut = new Map<string, { first: string; count: number }>();
  private readonly probe: number;
  /** The durations of the jobs before `summed`, since the first job and since the last total. */
  private sums = { all: 0, recent: 0 };
  private summed = 0;

  constructor(
    private readonly scan: Scan,
    private readonly idAt: number,
    private readonly times: { release?: Column; duration?: Column; due: Column },
  ) {
    this.probe = (times.duration ?? times.due).position;
  }

  /** The quick test that nearly all rows pass: a number where one belongs, and no label that begins like a total. */
  isOrdinary(cells: readonly Cell[]): boolean {
    const probe = cells[this.probe];
    const label = cells[Math.max(this.idAt, 0)];
    if (typeof probe !== 'number' && !isDigit(probe?.charCodeAt(0))) return false;
    return typeof label === 'string' ? isPlainLabel(label, 0, label.length) : label !== undefined;
  }

  /** The same test on a row that is still part of its text. */
  isOrdinaryText(text: string, edges: Int32Array): boolean {
    const label = Math.max(this.idAt, 0);
    return isDigit(text.charCodeAt(edges[this.probe] + 1)) && isPlainLabel(text, edges[label] + 1, edges[label + 1]);
  }

  leavesOut(cells: readonly Cell[], row: number | undefined, size: number): boolean {
    const { skipped } = this.scan;
    const what = this.classify(cells, size);
    if (what === null) return false;
    const first = `${row === undefined ? `entry ${size + skipped.length + 1}` : `row ${row}`}, ${quote(cells.find((cell) => !isBlank(cell)) ?? '')}`;
    const seen = this.leftOut.get(what) ?? { first, count: 0 };
    if (what !== '') this.leftOut.set(what, { ...seen, count: seen.count + 1 });
    skipped.push(size + skipped.length);
    return true;
  }

  notes(): string[] {
    return [...this.leftOut].map(
      ([what, { first, count }]) => `Left out as ${what}: ${first}${count > 1 ? `, and ${count - 1} more` : ''}.`,
    );
  }

  /** A last row that adds up those above it, and has no id or a total's label. */
  endsInTotal(cells: readonly Cell[] | null): boolean {
    const { idAt } = this;
    const { release, duration, due } = this.times;
    const last = due.size - 1;
    if (last < 1) return false;
    if (cells && /^(?:grand |sub)?totals?:?$/.test(fold(String(cells[Math.max(idAt, 0)] ?? '')))) return true;
    if (last < 2 || !duration || (idAt >= 0 && !(cells && isBlank(cells[idAt]))) || !addsUp(duration)) return false;
    const isSumOrEmpty = (column?: Column): boolean => !column || column.kinds[last] === Kind.empty || addsUp(column);
    return isSumOrEmpty(due) && (idAt >= 0 || addsUp(due) || isSumOrEmpty(release));
  }

  /** What a row is, if it is no job. Empty text for an empty row. */
  private classify(cells: readonly Cell[], size: number): string | null {
    const { headings } = this.scan.rows;
    const filled = cells.filter((cell) => !isBlank(cell));
    if (filled.length === 0) return '';
    const first = String(filled[0]).trim();
    const label = fold(isBlank(cells[this.idAt]) ? first : String(cells[this.idAt]));
    const isLabelled = isBlank(cells[this.times.due.position]) ? isTotalLabel(label) : TOTAL.test(label);
    if (isLabelled && this.isTotal(cells, size, label)) return 'totals';
    if (headings.every((heading, at) => heading === String(cells[at] ?? '').trim())) return 'a repeated header';
    const hasNumber = !Number.isNaN(readCell(cells[this.probe] ?? '').value);
    if (/^(?:#|\/\/)(?:\s|$)/.test(first) && !hasNumber) return 'a remark';
    // One cell of several words could be the name of a job that lacks its times, unless the row stops there.
    const isProse = PROSE.test(first);
    const isLine = cells.length === 1 && /\p{L}.* .*\p{L}/u.test(first.slice(0, 200)) && !/[,;\t|]\s*\d/.test(first);
    return !hasNumber && ((filled.length === 1 && (isProse || isLine)) || (isProse && cells.length < headings.length))
      ? 'a remark'
      : null;
  }

  /** Under a total's label, a row is one if it sums the durations, or lacks what a job has. */
  private isTotal(cells: readonly Cell[], size: number, label: string): boolean {
    const { sums } = this;
    const { duration, due } = this.times;
    for (; duration && this.summed < size; this.summed++) {
      sums.all += duration.values[this.summed];
      sums.recent += duration.values[this.summed];
    }
    const { value, other } = readCell(cells[this.probe] ?? '');
    const isSum = size > 0 && [value, other ?? NaN].some((sum) => isClose(sum, sums.all) || isClose(sum, sums.recent));
    const isBare = label.replace(TOTAL, '').replace(/\W/g, '') === '';
    const lacksDue = Number.isNaN(readCell(cells[due.position] ?? '').value);
    const total = isBare
      ? isSum || lacksDue || Number.isNaN(value)
      : Number.isNaN(value) || (isSum && (size > 1 || lacksDue));
    if (total) sums.recent = 0;
    return total;
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/**
 * Neither empty, padded nor guarded, nor a total's. Those begin with a, g, r, s or t and another letter, if they are
 * ASCII, or end in l or s.
 */
function isPlainLabel(text: string, from: number, to: number): boolean {
  const first = text.charCodeAt(from) | 32;
  if (from === to || first === 32 || first === 39) return false;
  const last = text.charCodeAt(to - 1) | 32;
  if ((last === 108 || last === 115) && to - from > 6 && GROUP_TOTAL.test(text.slice(from, to).toLowerCase()))
    return false;
  const suspect = first > 127 || first === 97 || first === 103 || (first >= 114 && first <= 116);
  return !(suspect && text.charCodeAt(from + 1) > 64 && TOTAL.test(text.slice(from, to).toLowerCase()));
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.abs(b);
}

function addsUp({ values, size }: Column): boolean {
  let sum = 0;
  for (let entry = 0; entry < size - 1; entry++) sum += values[entry];
  return sum !== 0 && isClose(values[size - 1], sum);
}
