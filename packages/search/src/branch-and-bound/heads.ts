import { sortedIndexes } from '@duefront/core/internal';
import type { Windows } from '../relaxation/windows';

/** 0 looks forwards in time and 1 backwards. Seen backwards, minus a deadline is a release. */
export type Side = 0 | 1;

export const opposite = (side: Side): Side => (1 - side) as Side;

/**
 * Windows as branch and bound narrows them. `value[0]` holds the releases and `value[1]` minus the deadlines, so every
 * deduction raises a *head*, and each rule is written once for both directions of time.
 */
export class Heads {
  readonly value: readonly [Float64Array, Float64Array];
  private readonly order: [Int32Array, Int32Array];
  private readonly stale = [false, true];

  constructor({ size, release, deadline }: Windows) {
    const backwards = new Float64Array(size);
    const items = new Int32Array(size);
    for (let item = 0; item < size; item++) {
      backwards[item] = 0 - deadline[item];
      items[item] = item;
    }
    this.value = [release.slice(), backwards];
    this.order = [items, items.slice().reverse()];
  }

  set(side: Side, item: number, value: number): void {
    this.value[side][item] = value;
    this.stale[side] = true;
  }

  /** The items by rising head. In a tie, an item comes after those that it waits for, as seen from that side. */
  sorted(side: Side): Int32Array {
    if (this.stale[side] && !insertionSort(this.order[side], this.value[side], side === 0 ? 1 : -1)) {
      const keys = this.value[side];
      const last = keys.length - 1;
      this.order[side] = side === 0 ? sortedIndexes(keys) : sortedIndexes(keys.toReversed()).map((item) => last - item);
    }
    this.stale[side] = false;
    return this.order[side];
  }
}

/** Insertion sort, which suits an order that has hardly changed. Gives up and returns false where it has. */
function insertionSort(order: Int32Array, keys: Float64Array, tie: number): boolean {
  let moves = 12 * order.length;
  for (let position = 1; position < order.length && moves >= 0; position++) {
    const item = order[position];
    const key = keys[item];
    let place = position;
    for (; place > 0; place--) {
      const other = order[place - 1];
      if (keys[other] < key || (keys[other] === key && (item - other) * tie > 0)) break;
      order[place] = other;
    }
    order[place] = item;
    moves -= position - place;
  }
  return moves >= 0;
}
