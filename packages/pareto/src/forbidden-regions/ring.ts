import { RankSet, sortedIndexes } from '@duefront/core/internal';

/** Where each node sits on the ring: slots rise with the residue mod p, and equal residues share one. */
export interface Slots {
  readonly slot: Int32Array;
  /** The residue of each slot. */
  readonly residue: Float64Array;
}

/** Slots for nodes that are first `deadlines`, then `walls`. An infinite deadline never comes onto the ring. */
export function assignSlots(deadlines: Float64Array, walls: Float64Array, period: number): Slots {
  const residues = new Float64Array(deadlines.length + walls.length);
  residues.set(deadlines);
  residues.set(walls, deadlines.length);
  for (let node = 0; node < residues.length; node++) {
    const time = residues[node];
    residues[node] = time === Infinity ? 0 : time - Math.floor(time / period) * period;
  }
  if (period <= residues.length) {
    return { slot: new Int32Array(residues), residue: new Float64Array(period).map((_, slot) => slot) };
  }
  const slot = new Int32Array(residues.length);
  const residue = new Float64Array(residues.length);
  const byResidue = sortedIndexes(residues);
  let count = 0;
  for (let place = 0; place < byResidue.length; place++) {
    const node = byResidue[place];
    if (count === 0 || residues[node] !== residue[count - 1]) residue[count++] = residues[node];
    slot[node] = count - 1;
  }
  return { slot, residue };
}

/**
 * The time that backward packings lose to forbidden regions. Packings whose starts agree mod p lose the same from then
 * on, so they form classes in a weighted union-find, whose roots lie on a ring by residue.
 *
 * Invariant: a node's loss is the sum of `loss` along its path, and its deadline less that loss has its root's residue.
 * Cost: each merge takes a root off the ring, so all merges together are linear in the nodes.
 */
export class Ring {
  private readonly parent: Int32Array;
  private readonly loss: Float64Array;
  private readonly rootAt: Int32Array;
  private readonly taken: RankSet;
  private slot: Int32Array = new Int32Array(0);
  private residue: Float64Array = new Float64Array(0);

  constructor(
    nodes: number,
    private readonly period: number,
  ) {
    this.parent = new Int32Array(nodes);
    this.loss = new Float64Array(nodes);
    this.rootAt = new Int32Array(nodes);
    this.taken = new RankSet(nodes);
  }

  reset({ slot, residue }: Slots): void {
    this.slot = slot;
    this.residue = residue;
    this.taken.clear();
  }

  /** Enters a node that has lost nothing so far. */
  add(node: number): void {
    const slot = this.slot[node];
    if (!this.taken.has(slot)) {
      this.taken.add(slot);
      this.rootAt[slot] = node;
    }
    this.parent[node] = this.rootAt[slot];
    this.loss[node] = 0;
  }

  lossOf(node: number): number {
    const { parent, loss } = this;
    let total = 0;
    // Path halving. A root is its own parent and has no loss, so it needs no case of its own.
    for (let above = parent[node]; above !== node; above = parent[node]) {
      total += loss[node] += loss[above];
      node = parent[node] = parent[above];
    }
    return total;
  }

  /** Moves every class whose residue lies δ past that of `node`'s class, 0 < δ < `width`, onto it with the loss δ. */
  absorb(node: number, width: number): void {
    const { parent, residue, taken } = this;
    let root = node;
    while (parent[root] !== root) root = parent[root];
    const home = this.slot[root];
    for (;;) {
      let slot = taken.next(home + 1);
      if (slot < 0) slot = taken.next(0);
      const past = residue[slot] - residue[home] + (slot < home ? this.period : 0);
      if (slot === home || past >= width) return;
      taken.delete(slot);
      parent[this.rootAt[slot]] = root;
      this.loss[this.rootAt[slot]] = past;
    }
  }
}
