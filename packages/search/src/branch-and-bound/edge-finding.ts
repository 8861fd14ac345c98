import { opposite, type Side } from './heads';
import type { Coroutine } from '../portfolio/coroutine';
import type { Span } from './split';
import type { Trail } from './trail';
import { leavesFor, type Windows } from '../relaxation/windows';

// The four numbers of a node. The "grey" pair is the most that adding one grey item below the node can make of them.
const WORK = 0;
const END = 1;
const GREY_WORK = 2;
const GREY_END = 3;
const NODE = 4;
const BATCH = 2048;

/**
 * Edge finding: where an item cannot end by the latest deadline of some set together with that set, it runs after the
 * whole set. Ties may fall in any order, and items may have no length.
 *
 * Cost: O(n log n) a pass. Reference: Vilím (2004), the Θ-Λ tree. We also read off the tree which span forced each
 * deduction, since the trail needs a reason.
 */
export class EdgeFinder {
  private updates = 0;
  private readonly leaves: number;
  /** Node v begins at NODE × v, and has the children 2v and 2v + 1. The leaves are the items by rising head. */
  private readonly tree: Float64Array;
  private readonly leafOf: Int32Array;
  /** The head of each leaf when the pass began. */
  private readonly start: Float64Array;

  constructor(
    private readonly windows: Windows,
    private readonly trail: Trail,
  ) {
    this.leaves = leavesFor(windows.size);
    this.tree = new Float64Array(2 * NODE * this.leaves);
    this.leafOf = new Int32Array(windows.size);
    this.start = new Float64Array(windows.size);
  }

  /** Raises the heads of one side. Returns an overloaded span if it meets one. */
  *pass(side: Side): Coroutine<Span | null> {
    const { heads } = this.trail;
    const { size } = this.windows;
    const byHead = heads.sorted(side);
    const byFar = heads.sorted(opposite(side));
    this.build(byHead, heads.value[side]);
    yield 4 * size;
    const depth = 32 - Math.clz32(this.leaves);
    for (let from = 0; from < size; from += BATCH) {
      const updates = this.updates;
      const overload = this.scan(side, byHead, byFar.subarray(from, from + BATCH));
      yield depth * (this.updates - updates);
      if (overload) return overload;
    }
    return null;
  }

  private scan(side: Side, byHead: Int32Array, byFar: Int32Array): Span | null {
    const { tree, leaves, leafOf, start } = this;
    const { duration } = this.windows;
    const farHead = this.trail.heads.value[opposite(side)];
    // Invariant: the white items are those from byFar[position] on, which all end by -far; the grey ones may end later.
    for (let position = 0; position < byFar.length; position++) {
      const item = byFar[position];
      const far = farHead[item];
      const end = tree[NODE + END];
      if (end + far > 0) return { side, near: start[this.firstOfRun(1)], far };
      while (tree[NODE + GREY_END] + far > 0) this.resolveGrey(side, byHead, far);
      const leaf = leafOf[item];
      // An item that cannot start before the rest have ended will never be raised.
      if (start[leaf] >= end) this.update(leaves + leaf, 0, -Infinity);
      else this.update(leaves + leaf, duration[item], start[leaf] + duration[item]);
    }
    return null;
  }

  /** Finds the grey item behind the root's grey end, moves it after the white ones, and takes it out of the tree. */
  private resolveGrey(side: Side, byHead: Int32Array, far: number): void {
    const { tree, leaves, start } = this;
    let node = 1;
    let first = -1;
    while (node < leaves && first < 0) {
      const end = tree[NODE * node + GREY_END];
      const left = 2 * NODE * node;
      node = 2 * node + 1;
      if (end === tree[left + NODE + GREY_END]) continue;
      if (end === tree[left + END] + tree[left + NODE + GREY_WORK]) first = this.firstOfRun(node - 1);
      else node--;
    }
    while (node < leaves) {
      const left = 2 * NODE * node;
      const onLeft = tree[NODE * node + GREY_WORK] === tree[left + GREY_WORK] + tree[left + NODE + WORK];
      node = onLeft ? 2 * node : 2 * node + 1;
    }
    const leaf = node - leaves;
    const end = tree[NODE + END];
    if (end > start[leaf]) {
      const near = start[this.firstOfRun(1)];
      const reach = Math.min(near, start[first < 0 ? leaf : first]);
      this.trail.deduce({ side, near, far, item: byHead[leaf], work: end - near }, reach);
    }
    this.update(node, 0, -Infinity);
  }

  /** The leaf from which the white items below `node` run without a gap to their earliest end. */
  private firstOfRun(node: number): number {
    const { tree, leaves } = this;
    while (node < leaves) {
      node = tree[NODE * node + END] === tree[NODE * (2 * node + 1) + END] ? 2 * node + 1 : 2 * node;
    }
    return node - leaves;
  }

  private build(byHead: Int32Array, head: Float64Array): void {
    const { tree, leaves, leafOf, start } = this;
    const { size, duration } = this.windows;
    for (let leaf = 0; leaf < leaves; leaf++) {
      const at = NODE * (leaves + leaf);
      let work = 0;
      let end = -Infinity;
      if (leaf < size) {
        const item = byHead[leaf];
        leafOf[item] = leaf;
        start[leaf] = head[item];
        work = duration[item];
        end = head[item] + work;
      }
      tree[at + WORK] = tree[at + GREY_WORK] = work;
      tree[at + END] = tree[at + GREY_END] = end;
    }
    for (let node = leaves - 1; node >= 1; node--) combine(tree, NODE * node);
  }

  /** Makes a leaf grey, or with no work and no end, empty. */
  private update(node: number, greyWork: number, greyEnd: number): void {
    const { tree } = this;
    this.updates++;
    tree[NODE * node + WORK] = 0;
    tree[NODE * node + END] = -Infinity;
    tree[NODE * node + GREY_WORK] = greyWork;
    tree[NODE * node + GREY_END] = greyEnd;
    for (node >>= 1; node >= 1; node >>= 1) combine(tree, NODE * node);
  }
}

function combine(tree: Float64Array, at: number): void {
  const left = 2 * at;
  const right = left + NODE;
  const work = tree[right + WORK];
  const greyWork = tree[right + GREY_WORK];
  tree[at + WORK] = tree[left + WORK] + work;
  tree[at + END] = larger(tree[right + END], tree[left + END] + work);
  tree[at + GREY_WORK] = larger(tree[left + GREY_WORK] + work, tree[left + WORK] + greyWork);
  tree[at + GREY_END] = larger(
    tree[right + GREY_END],
    larger(tree[left + END] + greyWork, tree[left + GREY_END] + work),
  );
}

/** Math.max without its care for NaN and -0, which is slow. */
function larger(a: number, b: number): number {
  return a > b ? a : b;
}
