import { Column } from '../cells/column';
import { Kind } from '../cells/reading';
import { type Fault, Scan, type Where } from '../cells/scan';
import type { Rows } from '../formats/rows';
import type { Cell } from '../options';

/** The most spellings that are remembered, and the most entries that two bytes can number. */
const SPELLINGS = 2 ** 16;

/**
 * The times of a table of changeovers. It can have millions of cells, but few that differ, so each spelling is read once, into
 * a single column, and a cell is only the number of its entry there. Cells are counted row by row.
 */
export class TableScan extends Scan {
  private readonly times: Column;
  private entries: Uint16Array | Uint32Array;
  private count = 0;
  private readonly entryOf = new Map<Cell, number>();

  /** `positions` are those of the times in each row. `also` sees each row that is not empty. */
  constructor(
    rows: Rows,
    private readonly positions: readonly number[],
    unit: number | undefined,
    also: (cells: Cell[]) => void,
  ) {
    super(rows, 'changeover');
    // Rows of families that no job has are not kept, so a matrix is seldom taller than it is wide.
    this.entries = new Uint16Array(positions.length * (positions.length + 1));
    this.times = new Column('changeover', -1, unit);
    this.readAll((cells) => {
      for (const position of positions) this.add(cells[position] ?? '');
      also(cells);
    });
    this.columns.push(this.times);
  }

  timeAt(cell: number): number {
    return this.times.values[this.entries[cell]];
  }

  errorAt(cell: number, fault: Fault): unknown {
    return super.error(...this.placeOf(cell), fault);
  }

  override report(where: Where, entry: number, fault: Fault): void {
    if (where) super.report(...this.placeOf(this.entries.indexOf(entry)), fault);
    else super.report(where, entry, fault);
  }

  override error(_: Where, entry: number, fault: Fault): unknown {
    return this.errorAt(this.entries.indexOf(entry), fault);
  }

  override describe(entry: number): string {
    return super.describe(this.placeOf(this.entries.indexOf(entry))[1]);
  }

  private placeOf(cell: number): [Where, row: number] {
    const { length } = this.positions;
    return [{ field: 'changeover', position: this.positions[cell % length] }, Math.floor(cell / length)];
  }

  private add(cell: Cell): void {
    const { times, entryOf, entries, count } = this;
    let entry = entryOf.get(cell);
    if (entry === undefined) {
      entry = times.size;
      times.push(cell);
      // A fault is named at each place where it stands.
      const isFault = times.kinds[entry] === Kind.bad || times.values[entry] < 0;
      if (!isFault && entryOf.size < SPELLINGS) entryOf.set(cell, entry);
    }
    if (count === entries.length || (entry === SPELLINGS && entries instanceof Uint16Array)) {
      const length = count === entries.length ? 2 * count : entries.length;
      (this.entries = new (times.size > SPELLINGS ? Uint32Array : Uint16Array)(length)).set(entries);
    }
    this.entries[this.count++] = entry;
  }
}
