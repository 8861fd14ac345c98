import { MAX_MACHINES } from '@duefront/core';
import { quote, ReadError, within } from '../errors';
import { looksLikeJson } from '../formats/json';
import { isWorkbook } from '../formats/source';
import type { Cell, ReadOptions, Source } from '../options';
import { listedNotes } from './listed-notes';
import { listedMachines, machineKey, type NamedMachine, namesIn } from './names';
import { type MachineRow, type MachineTable, scanMachineTable, tooManyMachines } from './table';

/** The option `machines` with its cells read. */
export interface MachineSetting {
  readonly machines: readonly MachineRow[];
  /** The option as a result records it, unless it is a table. */
  readonly given?: Cell;
  readonly table?: MachineTable;
}

const FILE_NAME = /\.(?:csv|tsv|txt|jsonl?|xls[xm]?|ods)$/i;

const isNumber = (given: unknown): boolean =>
  typeof given === 'number' || (typeof given === 'string' && /^\s*[-+]?[\d.]+\s*$/.test(given));

/** One machine without a name is no machines: the list is then read as it is without the option. */
export function hasMachines({ machines }: ReadOptions): boolean {
  return machines !== undefined && !(isNumber(machines) && Number(machines) === 1);
}

export function isListed(machines: ReadOptions['machines']): boolean {
  return typeof machines === 'string' && machines.trim().toLowerCase() === 'listed';
}

/** Reads a count, names, `listed`, a table, or a sheet of `list`. `cells` are those of the jobs' column `machine`. */
export async function scanMachines(
  list: Source,
  { machines: given = '', workbooks, encoding, decimal }: ReadOptions,
  cells: readonly Cell[],
  dated: boolean,
  notes: string[],
): Promise<MachineSetting> {
  const table = async (source: Source, sheet?: string): Promise<MachineSetting> => {
    const read = await scanMachineTable(source, { sheet, workbooks, encoding, decimal }, dated, notes);
    return { machines: read.machines, table: read };
  };
  try {
    if (typeof given === 'number' || isNumber(given))
      return { machines: numbered(given as Cell), given: Number(given) };
    if (isListed(given)) {
      const machines = listedMachines(cells);
      if (machines.length <= MAX_MACHINES) notes.push(...listedNotes(machines));
      return { machines, given: 'listed' };
    }
    if (typeof given !== 'string' || /[\r\n]/.test(given) || looksLikeJson(given)) return await table(given);
    const names = namesIn(given);
    // A lone word may be a slip for a file, a sheet or "listed", so it is a name only if a job has it.
    const isNamed = (): boolean => listedMachines(cells).some(({ name }) => machineKey(name) === machineKey(given));
    if (names.length > 0 && !names.some((name) => FILE_NAME.test(name)) && (/[,;]/.test(given) || isNamed()))
      return { machines: names.map((name) => ({ name, groups: [] })), given };
    if (isWorkbook(list)) return await table(list, given);
    const problem = `${quote(given)} is not a number, a table, "listed" or a list of names`;
    throw new ReadError('bad-option', problem, 'Correct it. Put commas between names, and one after a single name');
  } catch (error) {
    throw within(error, 'machines');
  }
}

function numbered(given: Cell): NamedMachine[] {
  const count = Number(given);
  if (count > MAX_MACHINES) throw tooManyMachines();
  if (!Number.isInteger(count) || count < 1)
    throw new ReadError('bad-option', `found ${quote(given)}`, 'Give a whole number from 1 up');
  return Array.from({ length: count }, (_, index) => ({ name: String(index + 1), groups: [] }));
}
