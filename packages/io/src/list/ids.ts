import { isNothing } from '../cells/cell';
import type { Cell } from '../options';

/** Collects ids. While each is its job's number, as in many files, no string is made of it. */
export class IdColumn {
  private list: string[] | undefined;
  private size = 0;

  constructor(private readonly capacity: number) {}

  push(cell: string): void {
    this.pushText(cell, 0, cell.length);
  }

  /** The id that is `text` from `from` up to `to`. An empty one is the job's number. */
  pushText(text: string, from: number, to: number): void {
    const number = ++this.size;
    if (!this.list && spells(text, from, to, number)) return;
    if (!this.list) {
      this.list = new Array<string>(Math.max(this.capacity, number));
      for (let job = 1; job < number; job++) this.list[job - 1] = String(job);
    }
    const id = text.slice(from, to);
    const isTrim = from < to && isVisible(text.charCodeAt(from)) && isVisible(text.charCodeAt(to - 1));
    this.list[number - 1] = isTrim ? id : id.trim() || String(number);
  }

  /** The ids, unless the jobs go by their numbers. */
  finish(): string[] | undefined {
    if (this.list) this.list.length = this.size;
    return this.list;
  }
}

function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

function spells(text: string, from: number, to: number, number: number): boolean {
  let at = to;
  for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) {
    if (at === from || text.charCodeAt(--at) !== 48 + (rest % 10)) return false;
  }
  return at === from;
}

/** The first id that occurs twice. A table of hashes costs a fraction of what a `Set` of a million strings does. */
export function firstRepeated(ids: readonly string[]): string | undefined {
  if (ascend(ids)) return undefined;
  const hashes = new Int32Array(ids.length);
  for (let job = 0; job < ids.length; job++) hashes[job] = hashText(ids[job]) || 1;
  const bits = 33 - Math.clz32(ids.length);
  const slots = new Int32Array(2 ** bits);
  const suspects = new Set<number>();
  for (let job = 0; job < hashes.length && suspects.size < 1e4; job++) {
    const hash = hashes[job];
    let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits);
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === hash) suspects.add(hash);
    slots[slot] = hash;
  }
  const seen = new Set<string>();
  const isSuspect = (job: number): boolean => suspects.size >= 1e4 || suspects.has(hashes[job]);
  return suspects.size === 0 ? undefined : ids.find((id, job) => isSuspect(job) && seen.size === seen.add(id).size);
}

/** As J9, J10 and J11 do. */
function ascend(ids: readonly string[]): boolean {
  for (let job = 1; job < ids.length; job++) {
    const longer = ids[job].length - ids[job - 1].length;
    if (longer < 0 || (longer === 0 && ids[job] <= ids[job - 1])) return false;
  }
  return true;
}

/** FNV-1a, continued from `hash`. */
export function hashText(text: string, hash = 0x811c9dc5 | 0): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** A link as a project tool writes it: `3FS`, `3SS+2 days`, `3+1d`. */
export interface ProjectLink {
  readonly text: string;
  readonly id: string;
  /** In lower case: `fs` is from the other job's finish to this one's start. */
  readonly kind: string;
  /** With its sign; empty if it is 0. */
  readonly lag: string;
}

const MAY_HOLD_LINK = /[fs][fs]\s*(?:[-+,;]|$)|\+/i;
const LINK = /^(.+?)(?::? ?([fs][fs])|(?= ?\+))(?: ?([-+] ?[\d.]+ ?[a-z%?]*))?$/i;

/** Finds such links in a cell. A text that is itself an id is none, nor is one whose job is unknown. */
export function projectLinks(ids: readonly string[] | undefined): (cell: string) => ProjectLink[] {
  let known: Set<string> | undefined;
  const isKnown = (text: string): boolean => (ids ? (known ??= new Set(ids)).has(text) : /^\d+$/.test(text));
  return (cell) =>
    (MAY_HOLD_LINK.test(cell) && !isKnown(cell.trim()) ? cell.split(/[;,\r\n]/) : []).flatMap((part) => {
      const [text, id, kind = 'fs', lag = ''] = (part.length < 200 && LINK.exec(part.trim())) || [];
      if (text === undefined || isKnown(text) || !isKnown(id)) return [];
      return { text, id, kind: kind.toLowerCase(), lag: /[1-9]/.test(lag) ? lag : '' };
    });
}

/** Splits the cells of `after` into ids. A text that is itself an id is never split. */
export function splitPredecessors(cells: readonly Cell[], ids: readonly string[] | undefined): (string[] | null)[] {
  const known = new Set(ids);
  const isKnown = (text: string): boolean => known.has(text);
  const atSpaces = !ids?.some((id) => /\s/.test(id));
  const linksIn = projectLinks(ids);
  return cells.map((cell) => {
    const written = String(cell).trim();
    const text = linksIn(written).reduce((rest, { text: link, id }) => rest.replace(link, () => id), written);
    return text === '' ? null : splitNames(text, isKnown, atSpaces);
  });
}

const SEPARATORS = [/[;\r\n]/, /,/, /\s+/];

/** Splits trimmed text at semicolons and line ends, then at commas, and then perhaps at spaces, until a part is known. */
export function splitNames(cell: string, isKnown: (text: string) => boolean, atSpaces: boolean): string[] {
  const names: string[] = [];
  const split = (whole: string, level: number): void => {
    const text = whole.trim();
    if (isKnown(text)) names.push(text);
    else if (level < (atSpaces ? 3 : 2)) for (const part of text.split(SEPARATORS[level])) split(part, level + 1);
    // A column of whole numbers with gaps comes out of pandas as "3.0".
    else if (!isNothing(text)) names.push(text.replace(/^(\d+)\.0$/, '$1'));
  };
  const list = cell[0] === '[' && !isKnown(cell) ? asList(cell) : null;
  if (!list) split(cell, 0);
  return list ?? names;
}

/** A JSON array, or Python's way to print a list. */
function asList(text: string): string[] | null {
  for (const attempt of [text, text.replaceAll("'", '"')]) {
    try {
      return (JSON.parse(attempt) as unknown[]).map((id) => (typeof id === 'string' ? id.trim() : JSON.stringify(id)));
    } catch {
      continue;
    }
  }
  return null;
}
