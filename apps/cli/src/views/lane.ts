import type { Instance } from '@duefront/core';
import { countBelow, workingTime } from '@duefront/core/internal';

/** A break, and the cell that stands for it. */
export interface Divider {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Lays a span of time, in ticks, over a row of cells. Only working time is drawn to scale, or nights and weekends would
 * take most of the row. Each break gets one cell while they are few, and none otherwise.
 */
export class Lane {
  readonly hasBreaks: boolean;
  readonly dividers: readonly Divider[];
  private readonly origin: number;
  private readonly cellsPerTick: number;

  constructor(
    private readonly calendar: Instance['rules']['calendar'],
    readonly from: number,
    readonly to: number,
    readonly width: number,
  ) {
    this.origin = workingTime(calendar, from);
    const first = countBelow(calendar.from, from);
    const count = countBelow(calendar.from, to) - first;
    const shown = count <= width / 3 ? count : 0;
    this.hasBreaks = count > 0;
    this.cellsPerTick = (width - shown) / Math.max(1, workingTime(calendar, to) - this.origin);
    this.dividers = Array.from({ length: shown }, (_, place) => ({
      cell: Math.round(this.worked(calendar.from[first + place])) + place,
      from: calendar.from[first + place],
      to: calendar.to[first + place],
    }));
  }

  /** Where a time lies, in cells and fractions of one. It may be off either end. */
  place(time: number): number {
    if (!Number.isFinite(time)) return time;
    let passed = 0;
    while (passed < this.dividers.length && this.dividers[passed].to <= time) passed++;
    return this.worked(time) + passed;
  }

  cell(time: number): number {
    return Math.round(this.place(time));
  }

  /** The cells of an interval: at least one, and not only a divider, so that nothing short is lost. */
  cells(from: number, to: number): [first: number, last: number] {
    const first = Math.min(this.width - 1, this.cell(from));
    const last = Math.min(this.width - 1, this.cell(to) - 1);
    if (last >= first) return [first, last];
    const only = first > 0 && this.isDivider(first) ? first - 1 : first;
    return [only, only];
  }

  isDivider(cell: number): boolean {
    return this.dividers.some((divider) => divider.cell === cell);
  }

  /** How much of each cell the intervals cover. They must not overlap. */
  coverage(from: Float64Array, to: Float64Array): Float64Array {
    const shares = new Float64Array(this.width);
    for (let index = 0; index < from.length; index++) {
      const left = this.place(from[index]);
      const right = Math.min(this.width, this.place(to[index]));
      for (let cell = Math.floor(left); cell < right; cell++) {
        shares[cell] += Math.min(right, cell + 1) - Math.max(left, cell);
      }
    }
    return shares;
  }

  private worked(time: number): number {
    return (workingTime(this.calendar, time) - this.origin) * this.cellsPerTick;
  }
}
