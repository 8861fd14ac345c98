import { isNothing } from '../cells/cell';
import { familyKey } from '../changeovers/cells';
import { splitNames } from '../list/ids';
import type { Cell } from '../options';

/** A machine as jobs and downtime call on it. */
export interface NamedMachine {
  readonly name: string;
  readonly groups: readonly string[];
}

/** @internal Spellings of one name differ as those of a family do, and in characters that cannot be seen. */
export const machineKey = (name: Cell): string => familyKey(visible(name));

export function visible(name: Cell): string {
  return String(name)
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .trim();
}

const ANY_MACHINE = /^(?:\*|any|all|(?:any|all) machines?)$/;

/** The names in a cell, if spaces do not separate them. */
export function namesIn(cell: Cell): string[] {
  return splitNames(visible(cell), () => false, false).filter((name) => !isNothing(name));
}

/**
 * @internal Splits each cell into machines and groups, spelled as `machines` spell them. An empty array means any machine. A name
 * that is not known stays as it is written. Equal cells share their array.
 */
export function machinesIn(cells: readonly Cell[], machines: readonly NamedMachine[]): string[][] {
  const names = [...machines.flatMap(({ groups }) => groups), ...machines.map(({ name }) => name)];
  const spelling = new Map(names.map((name) => [machineKey(name), name]));
  const isKnown = (text: string): boolean => spelling.has(machineKey(text));
  const read = (cell: Cell): string[] => {
    const parts = splitNames(visible(cell), isKnown, false).flatMap((part) =>
      !isKnown(part) && wordsOf(part).length > 1 && wordsOf(part).every(isKnown) ? wordsOf(part) : part,
    );
    if (parts.some((part) => !isKnown(part) && ANY_MACHINE.test(machineKey(part)))) return [];
    return parts.map((part) => spelling.get(machineKey(part)) ?? part);
  };
  const done = new Map<Cell, string[]>();
  return cells.map((cell) => done.get(cell) ?? done.set(cell, read(cell)).get(cell)!);
}

const wordsOf = (text: string): string[] => text.split(/\s*[/|]\s*|\s+or\s+|\s+/).filter(Boolean);

/**
 * The machines that the cells name, each under the spelling that comes first. A name may hold spaces and slashes, so those
 * separate only words that are names elsewhere, or that differ in nothing but a number, as in `M1 M2`.
 */
export function listedMachines(cells: readonly Cell[]): NamedMachine[] {
  const parts = [...new Set([...new Set(cells)].flatMap(namesIn))].filter(
    (part) => !ANY_MACHINE.test(machineKey(part)),
  );
  const stemOf = (word: string): string | undefined => /^(\D*)\d+$/.exec(machineKey(word))?.[1];
  const isSeries = (words: string[]): boolean =>
    words.every((word) => stemOf(word) !== undefined && stemOf(word) === stemOf(words[0]));
  const names = parts.flatMap((part) => (isSeries(wordsOf(part)) ? wordsOf(part) : part));
  const keys = new Set(names.map(machineKey));
  const isList = (words: string[]): boolean => words.length > 1 && words.every((word) => keys.has(machineKey(word)));
  const spelling = new Map<string, string>();
  for (const name of names.filter((text) => !isList(wordsOf(text)))) {
    if (!spelling.has(machineKey(name))) spelling.set(machineKey(name), name);
  }
  return Array.from(spelling.values(), (name) => ({ name, groups: [] }));
}
