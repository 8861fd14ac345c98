import { fold, readCell } from '../cells/cell';
import { Kind } from '../cells/reading';
import type { Cell } from '../options';
import { UNIT_BY_WORD } from '../time/units';

/** In a table of changeovers, any family. */
export const ANY = '*';

/** @internal Names of one family may differ in case and in spaces, and 7 may have been saved as 7.0. */
export function familyKey(name: Cell | undefined): string {
  const text = String(name ?? '')
    .normalize('NFKC')
    .toLowerCase();
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(\d+)\.0$/, '$1');
}

/** @internal Whether a cell is a length of time, with or without a unit. */
export function isTime(cell: Cell | undefined): boolean {
  const { kind } = readCell(cell ?? '');
  return kind === Kind.number || kind === Kind.span || kind === Kind.clock;
}

/**
 * The length of the unit that a title or a heading names: in brackets, after "in", or as a word such as "minutes". The
 * "week" of "Week 12", and the "hours" of "24 hours" and of "working hours", are none.
 */
export function unitIn(cell: Cell): number | undefined {
  const text = fold(String(cell).slice(0, 200)).replaceAll('_', ' ');
  const marked =
    /[([](?:in )?([a-z]+)\.?[)\]]|\bin ([a-z]+)\b|(?<!\d ?)\b(mins?|minute[ns]|seconds|secs|(?<=^|[,:/] ?|time |up |over )(?:hours|hrs))\b/g;
  return Array.from(text.matchAll(marked), (match) => UNIT_BY_WORD.get(match[1] ?? match[2] ?? match[3])).find(Boolean);
}
