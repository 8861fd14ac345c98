import { MAX_MACHINES } from '@duefront/core';
import { isNothing } from '../cells/cell';
import { type Fault, Scan } from '../cells/scan';
import { quoteAll, ReadError, within } from '../errors';
import { COLUMNS } from '../fields';
import { isBlank, type Rows, toTable } from '../formats/rows';
import { openOtherTable } from '../formats/source';
import { meaningOf, type Vocabulary } from '../infer/headings';
import { withoutRemarks } from '../infer/row-filter';
import type { Cell, ReadOptions, Source, Table } from '../options';
import { parseShifts } from '../time/shifts';
import { machineKey, type NamedMachine, namesIn, visible } from './names';
import { readSpeeds } from './speeds';

const NAME = 'machines';

const WORDS = {
  machine: `machine machines machinename machineid machineno machinenumber maschine maquina
    | name id resource workcentre workcenter line equipment station`,
  start: 'start starts starttime startdate available availablefrom availableat freefrom freeat ready readyat beginn',
  family: `startfamily currentfamily initialfamily setupfor currentsetup ${COLUMNS.family.headings.split('|')[0]}
    | colour color material tool mould mold`,
  shifts: 'shifts shift shiftpattern shifthours workinghours workingtime schichten schicht | hours calendar',
  group: 'group groups machinegroup machinegroups gruppe grupo | workcentres workcenters type machinetype pool',
  speed: 'speed speeds speedfactor relativespeed geschwindigkeit velocidad vitesse',
} satisfies Vocabulary;

type Role = keyof typeof WORDS;

/** @internal The columns of a table of machines, in the order in which they are written. */
export const MACHINE_HEADINGS = Object.keys(WORDS) as readonly Role[];

/** A machine as its row gives it, but for its start. */
export interface MachineRow extends NamedMachine {
  readonly family?: string;
  readonly shifts?: string;
  readonly speed?: number;
}

/** A table of machines with its cells read. The scan's one column, if it has any, holds the starts. */
export interface MachineTable {
  readonly machines: readonly MachineRow[];
  readonly scan: Scan;
  readonly positions: Partial<Record<Role, number>>;
}

const NO_NAME: Fault = {
  code: 'bad-option',
  problem: () => 'a machine has no name',
  remedy: 'Enter its name, or delete the row',
};

const REPEATED: Fault = {
  code: 'repeated-machine',
  problem: (found) => `an earlier machine is called ${found} too`,
  remedy: 'Rename one, or put all its shifts and groups in one row',
};

async function openMachines(
  source: Source,
  options: Pick<ReadOptions, 'sheet' | 'workbooks' | 'encoding'>,
  dated: boolean,
): Promise<{ rows: Rows; positions: MachineTable['positions'] }> {
  const wanted = { vocabulary: WORDS, essentials: [['machine']], sheetName: /machine|maschine/i, dated, short: true };
  const rows = await openOtherTable(source, wanted, options);
  const meanings = rows.headings.map((heading) => meaningOf(heading, WORDS));
  const positions: MachineTable['positions'] = {};
  for (const role of MACHINE_HEADINGS) {
    const all = [...meanings.keys()].filter((at) => meanings[at].role === role);
    const clear = all.filter((at) => !meanings[at].weak);
    if (clear.length > 1) {
      const problem = `the columns ${quoteAll(clear.map((at) => rows.headings[at]))} could each be "${role}"`;
      throw new ReadError('ambiguous-column', problem, 'Head all but one of them otherwise');
    }
    if (all.length > 0) positions[role] = clear[0] ?? all[0];
  }
  if (positions.machine === undefined) {
    const remedy = `Begin with a row of headings: "machine", and any of ${quoteAll(MACHINE_HEADINGS.slice(1))}`;
    throw new ReadError('missing-column', `none of the columns ${quoteAll(rows.headings)} could be "machine"`, remedy);
  }
  // Beside the machines' own names, a work centre is what they belong to.
  const centre = rows.headings.findIndex((heading) => /work.?cent/i.test(heading));
  if (centre >= 0 && centre !== positions.machine) positions.group ??= centre;
  return { rows: withoutRemarks(rows), positions };
}

/** Reads a table of machines in any format. `dated` says that the job list has dates. */
export async function scanMachineTable(
  source: Source,
  options: Pick<ReadOptions, 'sheet' | 'workbooks' | 'encoding' | 'decimal'>,
  dated: boolean,
  notes: string[],
): Promise<MachineTable> {
  const { rows, positions } = await openMachines(source, options, dated);
  const scan = new Scan(rows, NAME);
  // Like a release, a start may be empty.
  if (positions.start !== undefined)
    scan.addColumn('release', positions.start, meaningOf(rows.headings[positions.start], WORDS).unit);
  const read: Cell[][] = [];
  scan.readAll((cells) => {
    if (read.push(cells) > MAX_MACHINES) throw tooManyMachines();
  });
  if (read.length === 0) throw new ReadError('no-machine', 'the table has no machines', 'Add a row for each');
  const column = (role: Role): Cell[] => read.map((cells) => cells[positions[role] ?? -1] ?? '');
  const [names, families, shifts, groups] = (['machine', 'family', 'shifts', 'group'] as const).map(column);
  const report = (field: Role, entry: number, fault: Fault): void =>
    scan.report({ field, position: positions[field]! }, entry, fault);

  const seen = new Set<string>();
  const machines = names.map((cell, entry): MachineRow => {
    const name = visible(cell);
    if (name === '') report('machine', entry, NO_NAME);
    else if (seen.size === seen.add(machineKey(name)).size) report('machine', entry, REPEATED);
    const hours = isNothing(shifts[entry]) ? undefined : aroundTheClock(String(shifts[entry]).trim());
    const fault = hours === undefined ? undefined : faultOfShifts(hours);
    if (fault) report('shifts', entry, fault);
    const family = /^[\s-]*$/.test(String(families[entry])) ? undefined : visible(families[entry]);
    return { name, groups: namesIn(groups[entry]), family, shifts: hours };
  });
  scan.throwFaults();
  const speeds =
    positions.speed === undefined ? [] : readSpeeds(scan, positions.speed, column('speed'), options, notes);
  notes.push(...[...rows.notes, ...columnNotes(rows, positions, read)].map((note) => `Machines: ${note}`));
  return { machines: machines.map((machine, entry) => ({ ...machine, speed: speeds[entry] })), scan, positions };
}

export function tooManyMachines(): ReadError {
  const problem = `there are more than ${MAX_MACHINES} machines, which is the limit`;
  return new ReadError('too-many-machines', problem, 'Plan each department apart');
}

const aroundTheClock = (shifts: string): string => (/^24 ?(?:[/x] ?7|h)$/i.test(shifts) ? '00:00-24:00' : shifts);

function faultOfShifts(shifts: string): Fault | undefined {
  try {
    return void parseShifts(shifts);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { code: 'bad-shifts', problem: () => error.problem, remedy: error.remedy };
  }
}

/** Names the columns that were taken on a vague heading, and those with cells that were not taken. */
function columnNotes({ headings }: Rows, positions: MachineTable['positions'], read: readonly Cell[][]): string[] {
  const notes = Object.entries(positions).flatMap(([role, at]) =>
    role !== 'machine' && meaningOf(headings[at], WORDS).weak
      ? `The column ${quoteAll([headings[at]])} was taken as "${role}".`
      : [],
  );
  const unused = headings.filter(
    (heading, at) =>
      heading !== '' && !Object.values(positions).includes(at) && read.some((cells) => !isBlank(cells[at])),
  );
  if (unused.length > 0) notes.push(`Not used: ${quoteAll(unused)}. The columns are ${quoteAll(MACHINE_HEADINGS)}.`);
  return notes;
}

/** @internal A file of machines as a table to edit, with the columns `MACHINE_HEADINGS`. A heading keeps its unit. */
export async function readMachineTable(
  source: Source,
  { workbooks, encoding }: Pick<ReadOptions, 'workbooks' | 'encoding'>,
): Promise<Table> {
  try {
    const { rows: found, positions } = await openMachines(source, { workbooks, encoding }, false);
    const { headings, rows, defaults } = toTable(found);
    const at = MACHINE_HEADINGS.map((role) => positions[role] ?? -1);
    return {
      headings: MACHINE_HEADINGS.map((role, k) => role + (/ ?(?:\(.*\)|%)$/.exec(headings[at[k]] ?? '')?.[0] ?? '')),
      rows: rows.map((cells) => at.map((position) => cells[position] ?? '')),
      defaults,
    };
  } catch (error) {
    throw within(error, NAME);
  }
}
