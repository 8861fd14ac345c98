import { type Field, FIELDS } from '@duefront/io';
import type { Project } from '../project/project';

export interface Column {
  /** Its place in the table. */
  readonly index: number;
  readonly heading: string;
  /** The least width, in pixels. */
  readonly width: number;
  readonly numeric: boolean;
  readonly unused: boolean;
}

/** A sheet can have thousands of columns. The rest are kept, and reach the downloads. */
const MOST_COLUMNS = 40;
const SAMPLE = 50;
const ORDER = [...new Set<Field>(['id', 'machine', 'family', ...FIELDS])];

/** The columns as the page shows them: those that scheduling uses come first. */
export function columnsOf({ headings, rows }: Project['table'], fields?: Partial<Record<Field, number>>): Column[] {
  const used = ORDER.map((field) => fields?.[field] ?? -1).filter((index) => index in headings);
  const sample = [...rows.slice(0, SAMPLE), ...rows.slice(-SAMPLE)];
  return [...new Set([...used, ...headings.keys()])].slice(0, MOST_COLUMNS).map((index) => {
    const texts = sample.map((row) => String(row[index] ?? '')).filter(Boolean);
    const widest = Math.max(36, 6.6 * headings[index].length, ...texts.map(widthOf));
    return {
      index,
      heading: headings[index],
      width: Math.min(200, Math.ceil(widest + 20)),
      numeric: index !== fields?.id && texts.length > 0 && 2 * texts.filter(isNumeric).length >= texts.length,
      unused: fields !== undefined && !used.includes(index),
    };
  });
}

/** An estimate, in pixels: digits and capitals are the wide characters. */
const widthOf = (text: string): number => 6.7 * text.length + 1.5 * text.replace(/[^\dA-Z]/g, '').length;
const isNumeric = (text: string): boolean => /^[-−]?[\d.,\s]+$/.test(text);
