import { gather, sortedIndexes } from '@duefront/core/internal';
import type { Coroutine } from '../portfolio/coroutine';
import { leavesFor, type Windows } from '../relaxation/windows';

const BATCH = 4096;

/**
 * Schrage's rule with foresight: starts the most urgent ready item that leaves enough time for all the more urgent
 * ones, and waits if there is none. Of equally urgent items it takes the longest, so gaps fill as in first-fit
 * decreasing. The order respects the precedence; `met` says whether it meets the deadlines. Releases need not ascend.
 *
 * Cost: O(log n) for each item and each wait, and again for each item that is passed over.
 */
export function* fillGaps(windows: Windows): Coroutine<{ items: Int32Array; met: boolean }> {
  const filler = new GapFiller(windows);
  yield 200 + 12 * windows.size;
  while (filler.placed < windows.size) yield filler.advance(BATCH);
  return { items: filler.items, met: filler.met };
}

class GapFiller {
  readonly items: Int32Array;
  placed = 0;
  met = true;
  private time = -Infinity;
  private arrived = 0;
  private visits = 0;
  private readonly byRelease: Int32Array;
  private readonly byUrgency: Int32Array;
  private readonly leafOf: Int32Array;
  /** What each item still waits for: its release and its predecessors. */
  private readonly waiting: Int32Array;
  // A tree over the unplaced items by urgency. Below each node: their work, the latest time at which they can begin,
  // and the shortest of those that are ready.
  private readonly leaves: number;
  private readonly work: Float64Array;
  private readonly latest: Float64Array;
  private readonly shortest: Float64Array;

  constructor(private readonly windows: Windows) {
    const { size, release, duration, deadline, links } = windows;
    const leaves = (this.leaves = leavesFor(size));
    this.byRelease = sortedIndexes(release);
    // No item ends after the horizon, so all deadlines past it are equally urgent.
    let horizon = release[this.byRelease[size - 1]];
    const keys = new Float64Array(size);
    for (let item = 0; item < size; item++) {
      horizon += duration[item];
      keys[item] = -duration[item];
    }
    const longestFirst = sortedIndexes(keys);
    const due = gather(deadline, longestFirst);
    for (let place = 0; place < size; place++) due[place] = Math.min(due[place], horizon);
    this.byUrgency = sortedIndexes(due);
    this.items = new Int32Array(size);
    this.leafOf = new Int32Array(size);
    this.waiting = new Int32Array(size);
    this.work = new Float64Array(2 * leaves);
    this.latest = new Float64Array(2 * leaves).fill(Infinity);
    this.shortest = new Float64Array(2 * leaves).fill(Infinity);
    for (let rank = 0; rank < size; rank++) {
      const item = (this.byUrgency[rank] = longestFirst[this.byUrgency[rank]]);
      this.leafOf[item] = leaves + rank;
      this.waiting[item] = 1 + (links ? links[0].first[item + 1] - links[0].first[item] : 0);
      this.work[leaves + rank] = duration[item];
      this.latest[leaves + rank] = deadline[item] - duration[item];
    }
    for (let node = leaves - 1; node >= 1; node--) this.combine(node);
  }

  /** Makes up to `count` decisions. Returns the work done. */
  advance(count: number): number {
    const { byRelease } = this;
    const { size, release } = this.windows;
    this.visits = 0;
    for (; count > 0 && this.placed < size; count--) {
      while (this.arrived < size && release[byRelease[this.arrived]] <= this.time) this.free(byRelease[this.arrived++]);
      const leaf = this.firstThatFits(this.time);
      if (leaf >= 0) this.place(leaf);
      else if (this.arrived < size) this.time = release[byRelease[this.arrived]];
      else this.place(this.firstThatFits(-Infinity));
    }
    return this.visits;
  }

  /** The most urgent ready leaf that can run from `time` and end before those to its left must begin; or -1. */
  private firstThatFits(time: number): number {
    const { leaves, work, latest, shortest } = this;
    let room = Number.MAX_VALUE;
    // Invariant: no leaf to the left of `node` fits, and no other leaf fits unless it is at most `room` long.
    while (shortest[1] <= room) {
      let node = 1;
      for (let start = time; node < leaves && shortest[node] <= room; this.visits++) {
        node *= 2;
        if (shortest[node] <= room) continue;
        room = Math.min(room, latest[node] - start);
        start += work[node++];
      }
      if (shortest[node] <= room) return node;
    }
    return -1;
  }

  private place(leaf: number): void {
    const { duration, deadline, links } = this.windows;
    const item = (this.items[this.placed++] = this.byUrgency[leaf - this.leaves]);
    this.time += duration[item];
    if (this.time > deadline[item]) this.met = false;
    this.work[leaf] = 0;
    this.latest[leaf] = this.shortest[leaf] = Infinity;
    for (let node = leaf >> 1; node >= 1; node >>= 1, this.visits++) this.combine(node);
    if (!links) return;
    const { first, items } = links[1];
    for (let arc = first[item]; arc < first[item + 1]; arc++) this.free(items[arc]);
  }

  private free(item: number): void {
    if (--this.waiting[item] > 0) return;
    const { shortest } = this;
    const length = this.windows.duration[item];
    for (let node = this.leafOf[item]; node >= 1 && shortest[node] > length; node >>= 1) shortest[node] = length;
  }

  private combine(node: number): void {
    const { work, latest, shortest } = this;
    const left = 2 * node;
    const later = latest[left + 1] - work[left];
    work[node] = work[left] + work[left + 1];
    latest[node] = latest[left] < later ? latest[left] : later;
    shortest[node] = shortest[left] < shortest[left + 1] ? shortest[left] : shortest[left + 1];
  }
}
