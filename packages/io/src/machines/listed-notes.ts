import { quote, quoteAll } from '../errors';
import { finderOf, machineKey, type NamedMachine } from './names';

const PLACEHOLDER =
  /^(?:t\.?b\.?[acd]\.?|\?+|unknown|unassigned|not assigned|undecided|open|either|both|other|any\b.*)$/;
const NUMBERS = /\d ?(?:[-–/|&+]|\.\.| to | or | and ) ?\D*\d+$/i;
const SIGN = /[/|&+]| or | and /i;

/** Which machines the jobs' cells gave, and which of those may be none. Each adds capacity that the shop may not have. */
export function listedNotes(machines: readonly NamedMachine[]): string[] {
  if (machines.length === 0) return [];
  const names = machines.map(({ name }) => name).sort(new Intl.Collator('en', { numeric: true }).compare);
  const find = finderOf(machines);
  const notes = [`The jobs name ${names.length} ${names.length > 1 ? 'machines' : 'machine'}: ${quoteAll(names, 8)}.`];
  const taken = (some: string[]): string =>
    `${quoteAll(some)} ${some.length > 1 ? 'were each' : 'was'} taken as the name of one machine.`;

  const placeholders = names.filter((name) => PLACEHOLDER.test(machineKey(name)));
  if (placeholders.length > 0) notes.push(`${taken(placeholders)} If any machine may run a job, leave its cell empty.`);

  const holdsMachine = (name: string): boolean =>
    [name.split(SIGN)[0], name.split(SIGN).at(-1)!].some((part) => part !== name && find(part) !== undefined);
  const beginsWithMachine = (name: string): boolean => find(name.replace(/(?<=\d)\D+\d+$/, '')) !== undefined;
  const lists = names.filter(
    (name) => holdsMachine(name) || (NUMBERS.test(name) && (SIGN.test(name) || beginsWithMachine(name))),
  );
  if (lists.length > 0) notes.push(`${taken(lists)} For a choice of machines, write each in full, with ";" between.`);

  const first = new Map<string, string>();
  const pairs = names.flatMap((name) => {
    const key = looseKey(name);
    if (first.has(key)) return `${quote(first.get(key)!)} and ${quote(name)}`;
    first.set(key, name);
    return [];
  });
  if (pairs.length > 0) {
    const more = pairs.length > 1 ? `, as were ${pairs.length - 1} more alike` : '';
    notes.push(`${pairs[0]} were taken as two machines${more}. If they are one, spell them the same.`);
  }
  return notes;
}

/** Without spaces, signs, accents and leading zeros; but `1-11` is not `11-1`. */
function looseKey(name: string): string {
  const plain = machineKey(name).normalize('NFD').replace(/\p{M}/gu, '');
  return plain
    .replace(/[^\p{L}\d]/gu, (sign, at: number) => (/^\d.\d/.test(plain.slice(at - 1)) ? sign : ''))
    .replace(/(?<!\d)0+(?=\d)/g, '');
}
