import type { Cell } from '../options';

import { readCell } from './cell';
import { type LooseDate, readLooseDate } from './loose-dates';
import { quickDate } from './quick-date';
import { type Convention, Kind, type Reading } from './reading';

const RECENT = 4096;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/**
 * A column of times or durations, read cell by cell into typed arrays. A cell that can be read in two ways keeps both
 * values until the whole file has been seen. Plain numbers and dates in digits take a short path that allocates nothing.
 */
export class Column {
  size = 0;
  values: Float64Array;
  kinds: Uint8Array;
  /** How many cells there are of each kind. */
  readonly counts = new Int32Array(8);
  /** The second value of each cell that has two, and NaN elsewhere. */
  others: Float64Array | null = null;
  /** The first cell that shows each convention, or -1. */
  readonly shows: Record<Convention, number> = { point: -1, comma: -1, dmy: -1, mdy: -1 };
  /** The lengths of the units that its cells name; 0 for `1:30` and the like. */
  readonly units = new Set<number>();
  readonly offsets = new Set<number>();
  rounded = false;
  shortYears = false;
  /** Some date that can be read in two ways is not written with dots. */
  undotted = false;
  /** The length of a day of work, for the durations that name days. */
  day?: number;
  /** The bad cells that stand for a date. The rest of the list gives them their values. */
  readonly loose: { entries: number[]; dates: LooseDate[] } = { entries: [], dates: [] };
  private readonly recent = new Map<string, Reading & { loose?: LooseDate }>();

  constructor(
    readonly field: string,
    /** Where it stands in its table. */
    readonly position: number,
    /** The length of the unit of its bare numbers, if its heading or its table names one. */
    public unit?: number,
    capacity = 16,
  ) {
    this.values = new Float64Array(capacity);
    this.kinds = new Uint8Array(capacity);
  }

  push(cell: Cell): void {
    if (typeof cell === 'string') return this.pushText(cell, 0, cell.length);
    if (this.size === this.values.length) this.grow();
    this.pushReading(readCell(cell));
  }

  pushNumber(value: number): void {
    if (this.size === this.values.length) this.grow();
    this.put(Kind.number, value);
  }

  /** Reads the cell that is `text` from `from` up to `to`. */
  pushText(text: string, from: number, to: number): void {
    if (this.size === this.values.length) this.grow();
    if (from === to) return this.put(Kind.empty, NaN);
    if (!this.pushPlainNumber(text, from, to))
      this.pushReading(quickDate(text, from, to) ?? this.read(text.slice(from, to)));
  }

  /** Other spellings are slow to read, and often repeat. In a column where they do not, the first few are kept in vain. */
  private read(cell: string): Reading {
    let reading = this.recent.get(cell);
    if (!reading) {
      reading = readCell(cell, this.day);
      if (reading.kind === Kind.bad) reading.loose = readLooseDate(cell);
      if (this.recent.size < RECENT) this.recent.set(cell, reading);
    }
    if (reading.loose) {
      this.loose.entries.push(this.size);
      this.loose.dates.push(reading.loose);
    }
    return reading;
  }

  /** Gives a cell that has been read another reading. */
  replace(entry: number, reading: Reading): void {
    const { size, others } = this;
    this.counts[this.kinds[entry]]--;
    if (others) others[entry] = NaN;
    this.size = entry;
    this.pushReading(reading);
    this.size = size;
  }

  /** The first cell of one of these kinds, or -1. */
  find(...kinds: Kind[]): number {
    if (kinds.every((kind) => this.counts[kind] === 0)) return -1;
    return this.kinds.findIndex((kind) => kinds.includes(kind as Kind));
  }

  private put(kind: Kind, value: number): void {
    this.values[this.size] = value;
    this.kinds[this.size++] = kind;
    this.counts[kind]++;
  }

  private putOther(value: number): void {
    (this.others ??= new Float64Array(this.values.length).fill(NaN))[this.size] = value;
  }

  private pushReading({ kind, value, other, shows, unit, offset, rounded, shortYear, dotted }: Reading): void {
    if (other !== undefined) this.putOther(other);
    if (other !== undefined && kind >= Kind.date && !dotted) this.undotted = true;
    if (shows) this.show(shows);
    if (kind === Kind.span || kind === Kind.clock) this.units.add(unit ?? 0);
    if (offset !== undefined) this.offsets.add(offset);
    if (rounded) this.rounded = true;
    if (shortYear) this.shortYears = true;
    this.put(kind, value);
  }

  /** `-12.5`, with at most 15 digits: those and the power of ten are exact, so their quotient is correctly rounded. */
  private pushPlainNumber(text: string, from: number, to: number): boolean {
    const first = text.charCodeAt(from) === 45 ? from + 1 : from;
    if (to === first || to - first > 15) return false;
    let digits = 0;
    let point = -1;
    for (let at = first; at < to; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (digit === -2 && point < 0 && at > first) point = at;
      else return false;
    }
    if (first > from) digits = 0 - digits;
    if (point < 0) {
      this.put(Kind.number, digits);
      return true;
    }
    const decimals = to - point - 1;
    if (decimals === 3 && point - first <= 3 && text.charCodeAt(first) !== 48) this.putOther(digits);
    else this.show('point');
    this.put(Kind.number, digits / POWERS[decimals]);
    return true;
  }

  private show(convention: Convention): void {
    if (this.shows[convention] < 0) this.shows[convention] = this.size;
  }

  private grow(): void {
    const { values, kinds, others, size } = this;
    (this.values = new Float64Array(2 * size + 16)).set(values);
    (this.kinds = new Uint8Array(2 * size + 16)).set(kinds);
    if (others) (this.others = new Float64Array(2 * size + 16).fill(NaN)).set(others);
  }
}
