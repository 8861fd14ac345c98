import type { Instance, Interval } from '@duefront/core';
import { addDowntime } from '@duefront/core/internal';
import { fold } from '../cells/cell';
import { type Fault, Scan } from '../cells/scan';
import { quote, quoteAll, ReadError, within } from '../errors';
import type { Cell, ReadOptions, Settings, Source } from '../options';
import { DOWNTIME_WORDS, meaningOf } from '../infer/headings';
import { machineColumns } from '../infer/machine-column';
import { BOTH, namesJoined } from '../machines/joined-names';
import { finderOf, machineKey, machinesIn, type NamedMachine } from '../machines/names';
import { isBlank, type Rows } from '../formats/rows';
import { openSource } from '../formats/source';

const NAME = 'downtime';
/** Headings that mean the machine in a table of downtime, if their cells bear that out. */
const EQUIPMENT =
  /^(?:equipment|asset|(?:work ?)?station|(?:production )?line|cell|device|(?:machine )?group)s?(?: (?:name|id|no|number))?$/;

const BACKWARDS: Fault = {
  code: 'backwards-downtime',
  problem: (found) => `the interval ends at ${found}, before it begins`,
  remedy: 'Swap the two times, or correct the date',
};

/** The option `downtime` with its cells read. */
export interface DowntimeScan {
  readonly scan: Scan;
  /** Its column `machine`, if there are machines. */
  readonly machines?: TextColumn;
}

interface TextColumn {
  readonly position: number;
  readonly cells: Cell[];
}

/** Reads the columns `from`, `to` and `machine`. `shop` has the machines, if there are any. */
export async function scanDowntime(
  options: ReadOptions,
  shop: readonly NamedMachine[] | undefined,
  dated: boolean,
  notes: string[],
): Promise<DowntimeScan> {
  const { downtime, workbooks } = options;
  const source = Array.isArray(downtime) ? asTable(downtime) : (downtime as Source);
  try {
    const rows = await openSource(
      source,
      { vocabulary: DOWNTIME_WORDS, essentials: [['from'], ['to']], dated },
      { workbooks },
    );
    notes.push(...rows.notes.map((note) => `Downtime: ${note}`));
    const { scan, machines, others } = scanIntervals(rows, shop !== undefined);
    if (shop) return { scan, machines: machines ?? machinesAmong(others, rows.headings, shop, notes) };
    if (machines?.cells.some((cell) => !isBlank(cell)))
      notes.push(
        `Downtime: There is one machine, so every row counts, whatever ${quote(rows.headings[machines.position])} says.`,
      );
    return { scan };
  } catch (error) {
    throw within(error, NAME);
  }
}

function asTable(rows: NonNullable<Settings['downtime']>): Source {
  return { headings: ['from', 'to', 'machine'], rows: rows.map(({ from, to, machine }) => [from, to, machine ?? '']) };
}

function scanIntervals(rows: Rows, needsMachines: boolean): DowntimeScan & { others: TextColumn[] } {
  const scan = new Scan(rows, NAME);
  const meanings = rows.headings.map((heading) => meaningOf(heading, DOWNTIME_WORDS));
  const headless = rows.headings.join() === 'column 1,column 2';
  for (const [order, field] of ['from', 'to'].entries()) {
    const found = headless ? [order] : [...meanings.keys()].filter((at) => meanings[at].role === field);
    // An empty JSON array has no headings, and says that there is no downtime.
    if (found.length !== 1 && rows.headings.length > 0) {
      const problem = `${found.length === 0 ? 'none' : 'several'} of the columns ${quoteAll(rows.headings)} could be "${field}"`;
      throw new ReadError(
        'missing-column',
        problem,
        'Head one column "from" and one "to"; for a whole day, put its date in both',
      );
    }
    scan.addColumn(field, found[0], meanings[found[0]]?.unit);
  }
  const [position, ...more] = machineColumns(rows.headings);
  if (needsMachines && more.length > 0) {
    const problem = `the columns ${quoteAll([position, ...more].map((at) => rows.headings[at]))} could each be "machine"`;
    throw new ReadError('ambiguous-column', problem, 'Head all but one of them otherwise');
  }
  const others = [...rows.headings.keys()]
    .filter((at) => (needsMachines || at === position) && scan.columns.every((column) => column.position !== at))
    .map((at): TextColumn => ({ position: at, cells: [] }));
  scan.readAll((row) => others.forEach((column) => column.cells.push(row[column.position] ?? '')));
  return { scan, machines: others.find((column) => column.position === position), others };
}

/** The column that names machines under another word for them. Any other that names some gets a note. */
function machinesAmong(
  columns: readonly TextColumn[],
  headings: readonly string[],
  shop: readonly NamedMachine[],
  notes: string[],
): TextColumn | undefined {
  const find = finderOf(shop);
  const naming = columns.filter(({ cells }) => stoppedBy(cells, shop).some((names) => names.some(find)));
  const isHeaded = ({ position }: TextColumn): boolean =>
    EQUIPMENT.test(
      fold(headings[position])
        .replace(/[\W_]+/g, ' ')
        .trim(),
    );
  const headed = naming.filter(isHeaded);
  if (headed.length === 1) return headed[0];
  const unused = (naming.length > 0 ? naming : columns.filter(isHeaded)).map(({ position }) => headings[position]);
  if (unused.length > 0)
    notes.push(
      `Downtime: Every row stops all machines, whatever is in ${quoteAll(unused)}. To stop only some, name them in a column "machine".`,
    );
  return undefined;
}

/** The machines and groups of each cell. Unlike a job, downtime can hold several at once. */
function stoppedBy(cells: readonly Cell[], shop: readonly NamedMachine[]): string[][] {
  const find = finderOf(shop);
  return machinesIn(cells, shop).map((names) => names.flatMap((name) => namesJoined(name, BOTH, find) ?? name));
}

/** An interval of downtime, with the cell that says whose it is if that is not empty. */
export interface Downtime extends Interval {
  readonly machine?: Cell;
}

/** The intervals of a scan whose columns have been measured. */
export function intervalsOf({ scan, machines }: DowntimeScan): Downtime[] {
  const [from, to] = scan.columns;
  const intervals = Array.from({ length: from.size }, (_, entry) => ({
    from: from.values[entry],
    to: to.values[entry],
    ...(!isBlank(machines?.cells[entry]) && { machine: machines!.cells[entry] }),
  }));
  intervals.forEach((interval, entry) => interval.to < interval.from && scan.report(to, entry, BACKWARDS));
  scan.throwFaults();
  return intervals;
}

/** The instance with those of the `intervals` that name machines. They are in 1 / `divisor` of its unit. */
export function withOwnDowntime(
  instance: Instance,
  { scan, machines }: DowntimeScan,
  intervals: readonly Downtime[],
  divisor: number,
): Instance {
  if (!machines || intervals.every(({ machine }) => machine === undefined)) return instance;
  const { list } = instance.rules.machines!;
  const members = new Map<string, number[]>();
  list.forEach(({ groups }, index) =>
    groups.forEach((group) => members.set(machineKey(group), [...(members.get(machineKey(group)) ?? []), index])),
  );
  list.forEach(({ name }, index) => members.set(machineKey(name), [index]));
  const choices = [...new Set([...list.map(({ name }) => name), ...list.flatMap(({ groups }) => groups)])];
  const shared: Interval[] = [];
  const own = list.map((): Interval[] => []);
  stoppedBy(machines.cells, list).forEach((names, entry) => {
    if (names.length === 0) shared.push(intervals[entry]);
    for (const name of names) {
      for (const machine of members.get(machineKey(name)) ?? []) own[machine].push(intervals[entry]);
      if (members.has(machineKey(name))) continue;
      scan.report({ field: 'machine', position: machines.position }, entry, {
        code: 'unknown-machine',
        problem: () => `there is no machine or group ${quote(name)}`,
        remedy: `Choose among ${quoteAll(choices, 12)}, or leave it empty for all`,
      });
    }
  });
  scan.throwFaults();
  return addDowntime(instance, shared, divisor, own);
}
