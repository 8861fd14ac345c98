import { COLUMNS, type Field, FIELDS } from '@duefront/io';
import type { Project } from '../project/project';
import type { Target } from '../worker/pasted';

export interface Column {
  /** Its place in the table. */
  readonly index: number;
  readonly heading: string;
  /** The least width, in pixels. */
  readonly width: number;
  readonly numeric: boolean;
  readonly holds: Exclude<Target, 'page'>;
}

/** A sheet can have thousands of columns. Of the rest, those that scheduling does not use are kept out of sight. */
const MOST_COLUMNS = 40;
const SAMPLE = 50;
const TIME_KINDS = ['start', 'end', 'length'];

/** The columns as the page shows them: in the file's order, so that rows can be pasted from it. */
export function columnsOf({ headings, rows }: Project['table'], fields?: Partial<Record<Field, number>>): Column[] {
  const fieldAt = new Map(FIELDS.map((field) => [fields?.[field], field]));
  const holds = (field?: Field): Column['holds'] =>
    !field ? (fields ? 'unused' : 'names') : TIME_KINDS.includes(COLUMNS[field].kind) ? 'times' : 'names';
  const sample = [...rows.slice(0, SAMPLE), ...rows.slice(-SAMPLE)];
  return [...headings.keys()]
    .filter((index) => index < MOST_COLUMNS || fieldAt.has(index))
    .map((index) => {
      const texts = sample.map((row) => String(row[index] ?? '')).filter(Boolean);
      const widest = Math.max(36, 0.95 * widthOf(headings[index]), ...texts.map(widthOf));
      return {
        index,
        heading: headings[index],
        width: Math.min(200, Math.ceil(widest + 20)),
        numeric: index !== fields?.id && texts.length > 0 && 2 * texts.filter(isNumeric).length >= texts.length,
        holds: holds(fieldAt.get(index)),
      };
    });
}

/** An estimate, in pixels: digits and capitals are wide, and M, W and the signs of East Asia wider still. */
function widthOf(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 6.7 * text.length + 1.5 * count(/[\dA-Z]/g) + 6.5 * count(/[MW\u2e80-\ud7af\uff00-\uff60]/g);
}

const isNumeric = (text: string): boolean => /^[-−]?[\d.,\s]+$/.test(text);
