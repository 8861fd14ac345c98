// Text that stands for several machines without a comma between them: `Mill 1 / Mill 2`, `CNC 1/2`, `M1 M2` or `1-3`.
import { MAX_MACHINES } from '@duefront/core';
import { familyKey } from '../changeovers/cells';

/** The machine or group that a text names, as it is spelled. */
export type Finder = (text: string) => string | undefined;

/** What stands between machines of which any one will do. */
export const EITHER = /([/|]| or | )/i;
/** The same, and what may also mean all of them at once. */
export const BOTH = /([/|&+]| or | and | )/i;

/** The most words and signs in one name of a list. */
const MOST_TOKENS = 16;
const NUMBERED = /^(\D*)(\d+)$/;
const RANGE = /^(\D*)(\d+) ?(?:[-–]|\.\.| to ) ?(\D*)(\d+)$/i;

/** The names in `text`, if it is nothing but names that `find` knows with `separator` between. Longer names come first. */
export function namesJoined(text: string, separator: RegExp, find: Finder): string[] | undefined {
  const whole = find(text);
  if (whole !== undefined) return [whole];
  // Words are at the even places, and what separates them at the odd ones.
  const tokens = text.replace(/\s+/g, ' ').split(separator);
  const names: string[] = [];
  for (let first = 0; first < tokens.length; first += 2) {
    if (tokens[first] === '') continue;
    const stem = NUMBERED.exec(names.at(-1) ?? '')?.[1];
    let last = Math.min(tokens.length - 1, first + 2 * MOST_TOKENS);
    let found: string[] | undefined;
    while (last >= first && !(found = namesOf(tokens.slice(first, last + 1).join(''), stem, find))) last -= 2;
    if (!found) return undefined;
    names.push(...found);
    first = last;
  }
  return names.length > 0 ? names : undefined;
}

/** One name, a number that takes the `stem` of the name before it, or a range of which every member is known. */
function namesOf(piece: string, stem: string | undefined, find: Finder): string[] | undefined {
  const text = piece.trim();
  const name = (stem && /^\d+$/.test(text) ? find(stem + text) : undefined) ?? find(text);
  if (name !== undefined) return [name];
  const [, own, low, again, high] = RANGE.exec(text) ?? [];
  const count = Number(high) - Number(low) + 1;
  if (!(count > 1 && count <= MAX_MACHINES) || (again !== '' && familyKey(again) !== familyKey(own))) return undefined;
  const names = Array.from({ length: count }, (_, step) =>
    find(own + String(Number(low) + step).padStart(low.length, '0')),
  );
  return names.every((member) => member !== undefined) ? names : undefined;
}

/** The names in `text`, if there are several and they differ in nothing but the number at their end. */
export function seriesIn(text: string): string[] | undefined {
  const names = text.replace(/\s+/g, ' ').split(/(?<=\d)(?: ?[/|&+] ?| or | and | (?![-–]|to ))/i);
  const stems = names.map((name) => NUMBERED.exec(name)?.[1]);
  const isSeries = stems.every((stem) => stem !== undefined && familyKey(stem) === familyKey(stems[0]));
  return names.length > 1 && isSeries ? names : undefined;
}
