import { printable as spellControls } from '@duefront/io';
import stringWidth from 'string-width';

/** Controls, line separators, and the marks that reorder the text around them. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
/** Text in which every character takes one cell. */
const NARROW = /^[ -~]*$/;

/** The least width that holds a name's beginning and a later part. */
const LEAST_SPLIT = 5;

const spell = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that a terminal shows and does not obey. Tabs and line breaks become spaces; other controls are spelled. */
export function printable(text: string): string {
  return NARROW.test(text) ? text : spellControls(text.replace(/\r\n|[\t\n]/g, ' '));
}

/** Like `printable` for a whole document: its tabs and line ends stay. JSON keeps its meaning. */
export function printableDocument(text: string): string {
  return text.replace(UNSAFE, (character, at: number) =>
    character === '\t' || character === '\n' || text.startsWith('\r\n', at) ? character : spell(character),
  );
}

/** How many cells of a terminal the text takes. */
export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

export function pad(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const space = ' '.repeat(Math.max(0, width - widthOf(text)));
  return align === 'left' ? text + space : space + text;
}

/** The longest beginning of the text that fits. */
function head(text: string, width: number): string {
  let kept = '';
  let used = 0;
  for (const character of text) {
    used += widthOf(character);
    if (used > width) break;
    kept += character;
  }
  return kept;
}

export function truncate(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${head(text, width - 1)}…`;
}

/** Like `truncate` for one of `names`. If the cut would take what tells it from another, the middle goes instead. */
export function truncateAmong(names: readonly string[]): (name: string, width: number) => string {
  const sorted = [...new Set(names)].sort();
  const sharedWith = (name: string, other = ''): number => {
    let length = 0;
    while (length < name.length && name[length] === other[length]) length++;
    return length;
  };
  const shared = new Map(
    sorted.map((name, at) => [name, Math.max(sharedWith(name, sorted[at - 1]), sharedWith(name, sorted[at + 1]))]),
  );
  return (name, width) => {
    const same = shared.get(name) ?? 0;
    if (widthOf(name) <= width || width < LEAST_SPLIT || head(name, width - 1).length > same)
      return truncate(name, width);
    // The end begins at a word, as early as leaves the difference in sight.
    const room = (width >> 1) + 1;
    const starts = Array.from(name.matchAll(/(?<= )[^ ]/gu), ({ index }) => index);
    const inSight = (start: number): boolean => start <= same && widthOf(name.slice(start, same + 1)) < room;
    const start = starts.find(inSight) ?? Array.from(name.matchAll(/./gu), ({ index }) => index).find(inSight);
    const end = truncate(name.slice(start), room);
    return `${head(name, width - 1 - widthOf(end))}…${end}`;
  };
}

/** Breaks at spaces. A word longer than the width gets a line to itself and stays whole, so that it can be copied. */
export function wrap(text: string, width: number): string[] {
  return widthOf(text) <= width ? [text] : wrapWords(text.split(' '), width, ' ');
}

/** As many words on each line as fit, with `gap` between them. */
export function wrapWords([first = '', ...words]: readonly string[], width: number, gap: string): string[] {
  const lines = [first];
  for (const word of words) {
    const joined = `${lines[lines.length - 1]}${gap}${word}`;
    if (widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}
