import { earliestFit, NO_FAMILY } from '@duefront/core/internal';
import type { Coroutine } from '../portfolio/coroutine';
import { Random } from '../random';
import { Layer } from './layer';
import { familyKey, has } from './next-jobs';
import type { TimeWindows } from './time-windows';

const BATCH = 20_000;

/** How many labels a layer may keep, and whether to go on as a beam when it has more. */
export interface Width {
  readonly labels: number;
  readonly beam: boolean;
}

/**
 * Finds an order of the items that keeps every window, by dynamic programming over the sets that run first. A set and the
 * machine's set-up keep only their earliest end. `none` is a proof that there is no such order, and `cut` says that the
 * layers grew too wide to tell. Cost: O(n) for each label. Reference: Dumas, Desrosiers, Gélinas and Solomon (1995).
 */
export function* orderWithin(windows: TimeWindows, width: Width): Coroutine<Int32Array | 'none' | 'cut'> {
  const { size, words, gap, until } = windows;
  const labeller = new Labeller(windows);
  let [layer, next] = [new Layer(words + 1), new Layer(words + 1)];
  layer.add(new Int32Array(words + 1), 0, windows.from, 0);
  layer.job[0] = size;
  /** For each layer, the parent and the item of each label that was kept. */
  const history: [parent: Int32Array, item: Int32Array][] = [];
  let isCut = false;
  for (let depth = 0; depth < size; depth++) {
    const alive: number[] = [];
    for (let label = 0; label < layer.labels; label++) {
      if ((layer.score[label] = labeller.bound(layer, label)) < Infinity) alive.push(label);
      if (labeller.visits > BATCH) yield labeller.takeWork();
    }
    if (alive.length > width.labels && !width.beam) return 'cut';
    isCut ||= alive.length > width.labels;
    const kept = mostPromising(layer, alive, width.labels);
    history.push([kept.map((label) => layer.parent[label]), kept.map((label) => layer.job[label])]);
    for (let place = 0; place < kept.length; place++) {
      labeller.extend(layer, kept[place], next, place);
      if (labeller.visits > BATCH) yield labeller.takeWork();
    }
    [layer, next] = [next, layer];
    next.clear();
    labeller.visits += 100;
    if (layer.labels === 0) break;
  }
  yield labeller.takeWork();
  let best = -1;
  for (let label = 0; label < layer.labels; label++) {
    const isDone = layer.end[label] + gap[layer.job[label] * (size + 1) + size] <= until;
    if (isDone && (best < 0 || layer.end[label] < layer.end[best])) best = label;
  }
  if (best < 0) return isCut ? 'cut' : 'none';
  const items = new Int32Array(size).fill(layer.job[best], -1);
  for (let depth = size - 1, at = layer.parent[best]; depth > 0; at = history[depth--][0][at]) {
    items[depth - 1] = history[depth][1][at];
  }
  return items;
}

function mostPromising({ score }: Layer, labels: readonly number[], count: number): Int32Array {
  if (labels.length <= count) return Int32Array.from(labels);
  const scores = Float64Array.from(labels, (label) => score[label]).sort();
  const worst = scores[count - 1];
  let ties = count - scores.indexOf(worst);
  return Int32Array.from(labels.filter((label) => score[label] < worst || (score[label] === worst && ties-- > 0)));
}

/** Bounds and extends labels. Each set has one, so the two share their index. A set's last word is the machine's set-up. */
class Labeller {
  visits = 0;
  private readonly keys: Int32Array;
  private readonly done: Int32Array;
  // The items that may go next, and when each would start.
  private readonly choices: Int32Array;
  private readonly starts: Float64Array;

  constructor(private readonly windows: TimeWindows) {
    const random = new Random();
    this.keys = new Int32Array(windows.size).map(() => Math.imul(random.next(), 0x85ebca6b));
    this.done = new Int32Array(windows.words + 1);
    this.choices = new Int32Array(windows.size);
    this.starts = new Float64Array(windows.size);
  }

  takeWork(): number {
    const work = this.visits;
    this.visits = 0;
    return work;
  }

  /** The least end of the label's completions, releases aside; Infinity if some item that is left must miss its deadline. */
  bound(layer: Layer, label: number): number {
    const { size, words, duration, deadline, reach, family, entries } = this.windows;
    const last = layer.job[label];
    const time = layer.end[label];
    let worked = time;
    this.visits += 2;
    entries.begin(last < size ? family[last] : NO_FAMILY);
    for (let word = 0; word < words; word++) {
      for (let left = ~layer.bits[label * (words + 1) + word]; left !== 0; left &= left - 1) {
        const item = 32 * word + 31 - Math.clz32(left & -left);
        if (item >= size) break;
        worked += duration[item];
        entries.add(family[item]);
        this.visits++;
        const direct = time + reach[last * (size + 1) + item] + duration[item];
        if (direct > deadline[item] || worked + entries.least > deadline[item]) return Infinity;
      }
    }
    return worked + entries.least;
  }

  extend(layer: Layer, label: number, next: Layer, parent: number): void {
    const { done, choices, starts, keys } = this;
    const { size, words, duration, gap, setUp, detour } = this.windows;
    for (let word = 0; word <= words; word++) done[word] = layer.bits[label * (words + 1) + word];
    const hash = layer.hash[label] ^ familyKey(done[words]);
    const count = this.findChoices(layer.job[label], layer.end[label]);
    // An item that is no short cut can be taken out of any later place, so it may as well fill a wait that it fits in.
    let filler = -1;
    let filled = Infinity;
    for (let place = 0; place < count; place++) {
      const item = choices[place];
      if (detour[item] > duration[item] || starts[place] + duration[item] >= filled) continue;
      filler = item;
      filled = starts[place] + duration[item];
    }
    for (let place = 0; place < count; place++) {
      const item = choices[place];
      if (filler >= 0 && item !== filler && filled + gap[filler * (size + 1) + item] <= starts[place]) continue;
      done[item >> 5] ^= 1 << (item & 31);
      done[words] = setUp[item];
      const added = next.add(done, hash ^ keys[item] ^ familyKey(setUp[item]), starts[place] + duration[item], 0);
      done[item >> 5] ^= 1 << (item & 31);
      this.visits += 8;
      if (added < 0) continue;
      next.parent[added] = parent;
      next.job[added] = item;
    }
  }

  /** The items that can follow `last`, which ends at `time`, and leave room for the work that is due before them. */
  private findChoices(last: number, time: number): number {
    const { done, choices, starts } = this;
    const { size, words, release, duration, deadline, walls, gap, setUp, detour, before } = this.windows;
    let count = 0;
    let work = 0;
    let latestEnd = Infinity;
    for (let item = 0; item < size; item++) {
      if (has(done, item)) continue;
      const change = gap[last * (size + 1) + item];
      const ready = time + change > release[item] ? time + change : release[item];
      const start = walls.length === 0 ? ready : earliestFit(walls, ready, duration[item]);
      let word = start + duration[item] <= Math.min(deadline[item], latestEnd) ? 0 : Infinity;
      while (word < words && (before[item * words + word] & ~done[word]) === 0) word++;
      if (word === words) {
        choices[count] = item;
        starts[count++] = start;
        // The most urgent item goes next if it can at no cost: those that it overtakes end no later than it did.
        const isAtHand = last < size && setUp[item] === setUp[last] && start === time;
        if (latestEnd === Infinity && isAtHand && detour[item] === 0 && walls.length === 0) break;
      }
      work += duration[item];
      if (deadline[item] - work < latestEnd) latestEnd = deadline[item] - work;
    }
    this.visits += size >> 1;
    return count;
  }
}
