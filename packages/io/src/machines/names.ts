import { once } from '@duefront/core/internal';
import { isNothing } from '../cells/cell';
import { familyKey } from '../changeovers/cells';
import { splitNames } from '../list/ids';
import type { Cell } from '../options';
import { BOTH, EITHER, type Finder, namesJoined, seriesIn } from './joined-names';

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

/** Finds a machine or a group in any spelling. */
export function finderOf(machines: readonly NamedMachine[]): Finder {
  const names = [...machines.flatMap(({ groups }) => groups), ...machines.map(({ name }) => name)];
  const spelling = new Map(names.map((name) => [machineKey(name), name]));
  const exact = new Set(spelling.values());
  return (text) => (exact.has(text) ? text : spelling.get(machineKey(text)));
}

/**
 * @internal Splits each cell into machines and groups, spelled as `machines` spell them. An empty array means any machine. A name
 * that is not known stays as it is written. Equal cells share their array.
 */
export function machinesIn(cells: readonly Cell[], machines: readonly NamedMachine[]): string[][] {
  const find = finderOf(machines);
  const isKnown = (text: string): boolean => find(text) !== undefined;
  const isAny = once((part: string) => !isKnown(part) && ANY_MACHINE.test(machineKey(part)));
  const namesOf = once((part: string) => namesJoined(part, EITHER, find) ?? [part]);
  const read = once((cell: Cell) => {
    const parts = splitNames(visible(cell), isKnown, false);
    return parts.some(isAny) ? [] : parts.flatMap(namesOf);
  });
  return cells.map(read);
}

/**
 * The machines that the cells name, each under the spelling that comes first. A name may hold spaces, slashes and the like, so
 * those separate only what are names elsewhere, or differ in nothing but a number, as in `M1 M2`.
 */
export function listedMachines(cells: readonly Cell[]): NamedMachine[] {
  const parts = new Set<string>();
  for (const cell of new Set(cells)) {
    for (const part of splitNames(visible(cell), (text) => parts.has(text) && !/[,;\r\n]/.test(text), false))
      parts.add(part);
  }
  const spelling = new Map<string, string>();
  for (const part of parts) {
    if (isNothing(part) || ANY_MACHINE.test(machineKey(part))) continue;
    for (const name of seriesIn(part) ?? [part])
      if (!spelling.has(machineKey(name))) spelling.set(machineKey(name), name);
  }
  const isList = (key: string, name: string): boolean =>
    namesJoined(name, BOTH, (text) => (machineKey(text) === key ? undefined : spelling.get(machineKey(text)))) !==
    undefined;
  return [...spelling].flatMap(([key, name]) => (isList(key, name) ? [] : { name, groups: [] }));
}
