import { Kind } from '../cells/reading';
import { type Fault, Scan } from '../cells/scan';
import { quote, ReadError } from '../errors';
import { settleConventions } from '../infer/conventions';
import type { Cell, ReadOptions } from '../options';

const REMEDY = 'Enter a number above 0, or nothing for 1: at 2, jobs take half their duration';
const BAD_SPEED: Fault = { code: 'bad-speed', problem: (found) => `expected a speed, found ${found}`, remedy: REMEDY };
/** Speeds that all reach this are more likely percentages, or pieces an hour. */
const SUSPECT = 10;

/** The speeds of the machines that `table` has read, from the `cells` of the column at `position`: `1.5`, `150%` or `1.5x`. */
export function readSpeeds(
  table: Scan,
  position: number,
  cells: readonly Cell[],
  { decimal }: Pick<ReadOptions, 'decimal'>,
  notes: string[],
): number[] {
  const heading = table.rows.headings[position];
  if (/\/|\b(?:per|rpm)\b/i.test(heading)) {
    const problem = `a speed is a factor, and ${quote(heading)} is a rate`;
    throw new ReadError('bad-speed', problem, 'Head it "speed", with 1 for a machine on which the durations hold');
  }
  const scan = new Scan(table.rows, table.name);
  scan.skipped.push(...table.skipped);
  const column = scan.addColumn('speed', position);
  for (const cell of cells) column.push(typeof cell === 'string' ? cell.replace(/(?<=\d)\s*[%x×]\s*$/, '') : cell);
  settleConventions(scan, { decimal }, notes);
  const speeds = cells.map((cell, entry) => {
    const [kind, value] = [column.kinds[entry], column.values[entry]];
    if (kind === Kind.empty) return 1;
    if (kind !== Kind.number || value <= 0) scan.report(column, entry, BAD_SPEED);
    // A workbook holds a cell that shows 85% as the number 0.85.
    const isPercent = String(cell).includes('%') || (heading.includes('%') && value >= SUSPECT);
    return isPercent ? value / 100 : value;
  });
  scan.throwFaults();
  const least = Math.min(...speeds);
  if (least >= SUSPECT)
    notes.push(`Machines: at the speed ${least}, a job takes 1/${least} of its duration. For a percentage, add "%".`);
  return speeds;
}
