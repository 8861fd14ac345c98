// What a heading says of pieces and time: "Pcs/8h" is a rate, and "h/1000" the time for so many pieces.
import { fold } from '../cells/cell';
import { UNIT_BY_WORD } from '../time/units';

const PER = /(?:\bper |\bpro |\bpor |\bpar |\/ ?)(\d+(?:[.,]\d+)?)?[ -]?(\p{L}*)/gu;
const PIECE = /^(?:(?:piece|pc|part|unit|item|pieza|peca)s?|ea|each|stuck|stk|st|шт|件|個)$/;
const CYCLE = /cycle|takt|zyklus|stuckzeit|ciclo|节拍|サイクル|\b(?:unit|piece) ?time|^ct\b/;
const COUNTS: ReadonlyMap<string, number> = new Map([
  ...['c', 'hundred'].map((word) => [word, 100] as const),
  ...['k', 'm', 'thousand'].map((word) => [word, 1000] as const),
]);

const spaced = (heading: string): string =>
  fold(heading.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2')).replaceAll('_', ' ');

/** The length of the last unit of time that a text names. */
function lastUnit(text: string): number | undefined {
  return (text.match(/\p{L}+/gu) ?? []).map((word) => UNIT_BY_WORD.get(word)).findLast(Boolean);
}

/** For "min/pc", "Time per part" and "Hours per 1,000": how many pieces the time is for, and its unit if that is named. */
export function timeForPieces(heading: string): { pieces: number; unit?: number } | undefined {
  const text = spaced(heading);
  for (const { 1: digits, 2: word, index } of text.matchAll(PER)) {
    const unit = lastUnit(text.slice(0, index));
    const count = digits === undefined ? undefined : +digits.replace(/[.,](?=\d{3}$)/, '');
    if (PIECE.test(word)) return { pieces: count || 1, unit };
    if (word === '' && count && /^10+$/.test(String(count))) return { pieces: count, unit };
    if (unit && !count && COUNTS.has(word)) return { pieces: COUNTS.get(word)!, unit };
  }
  return undefined;
}

/** Whether a column of lengths is likely to be for one piece, or a few, and not for a job. */
export function isPerPiece(heading: string): boolean {
  return CYCLE.test(spaced(heading)) || timeForPieces(heading) !== undefined;
}

/** The time in "Units per hour", "Pcs/8h" or "UPH", as a `count` of a `unit`. */
export function timeOfRate(heading: string): { count: number; unit: number } | undefined {
  if (timeForPieces(heading)) return undefined;
  const text = spaced(heading).replace(/\b[up]ph\b|\bhourly\b/, '/h');
  for (const [, digits = '1', word] of text.matchAll(PER)) {
    const [count, unit] = [+digits.replace(',', '.'), UNIT_BY_WORD.get(word)];
    if (unit && count > 0) return { count, unit };
  }
  return undefined;
}

/** The word in "Pcs per shift", for a time that has no fixed length. */
export function vaguePeriod(heading: string): string | undefined {
  return [...spaced(heading).matchAll(PER)].find(([, , word]) =>
    /^(?:shift|schicht|turno|month|monat|year)$/.test(word),
  )?.[2];
}
