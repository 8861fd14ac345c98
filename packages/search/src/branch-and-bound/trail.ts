import { Heads, opposite, type Side } from './heads';
import { chain, fork, leaf, type Tree } from './proof-tree';
import { mirror, type Span, type Split } from './split';
import type { Windows } from '../relaxation/windows';

/** `first` and `second` are the cases of a branch. An `edge` is a split whose other case overloads a span at once. */
type Cause = 'first' | 'second' | 'edge' | 'arc';

/** One raised head, to `near + work`. For an arc, `near` and `work` are the head and length of the item `detail`. */
interface Change extends Split {
  readonly cause: Cause;
  /** For an edge, the near end of the span that the other case overloads. */
  readonly detail: number;
  /** For a second case, the refutation of the first. */
  readonly sibling: Tree | null;
  readonly old: number;
  /** The place on the trail of the change that set `old`, or -1. */
  readonly previous: number;
  /** Some refutation further down relies on this change. */
  needed: boolean;
}

/**
 * Every change to the heads on the way to the present node, each with its reason.
 *
 * After a failure the trail is unwound, and only the changes that the failure relies on are explained in their turn.
 * A branch that it does not rely on needs no second case. So faults in unrelated places cost the sum of their
 * searches and not the product, and what remains is a proof with no idle step.
 */
export class Trail {
  readonly heads: Heads;
  /** 1 for each item that a refutation has used. */
  readonly blamed: Uint8Array;
  /** While unwinding, the refutation of the present node; null unless `recording`. */
  tree: Tree | null = null;
  /** How many steps of finished first cases are waiting on the trail. */
  stored = 0;
  private readonly changes: Change[] = [];
  private readonly latest: readonly [Int32Array, Int32Array];

  constructor(
    private readonly windows: Windows,
    private readonly recording: boolean,
  ) {
    this.heads = new Heads(windows);
    this.blamed = new Uint8Array(windows.size);
    this.latest = [new Int32Array(windows.size).fill(-1), new Int32Array(windows.size).fill(-1)];
  }

  get length(): number {
    return this.changes.length;
  }

  /** Opens a branch with the case that the item runs after the others, as the split's side sees it. */
  branch(split: Split): void {
    this.push('first', split, 0, null);
  }

  /** Puts the item after the others, because running before them would overload the span from `reach` on. */
  deduce(split: Split, reach: number): void {
    this.push('edge', split, reach, null);
  }

  /** Raises the heads of one side along the precedence. Cost: linear in items and arcs. */
  followArcs(side: Side): void {
    const { size, duration, links } = this.windows;
    if (!links) return;
    const { first, items } = links[side];
    const head = this.heads.value[side];
    for (let place = 0; place < size; place++) {
      const item = side === 0 ? place : size - 1 - place;
      for (let arc = first[item]; arc < first[item + 1]; arc++) {
        const other = items[arc];
        if (head[other] + duration[other] <= head[item]) continue;
        this.push('arc', { side, near: head[other], far: 0, item, work: duration[other] }, other, null);
      }
    }
  }

  /** Starts to unwind: the span holds more work than it has time. */
  fail({ side, near, far }: Span): void {
    this.needSpan(side, near, far);
    if (this.recording) this.tree = leaf(side, near, far);
  }

  /** Takes back the last change. Says `branched` if that opened the second case of a branch, where search goes on. */
  unwind(): 'skipped' | 'explained' | 'branched' {
    const change = this.changes.pop()!;
    const { cause, side, item, near, far, detail, sibling } = change;
    this.heads.set(side, item, change.old);
    this.latest[side][item] = change.previous;
    this.stored -= sibling?.size ?? 0;
    if (!change.needed) return 'skipped';
    const { tree } = this;
    const { name } = this.windows;
    if (cause === 'arc') {
      this.need(side, detail, near);
      this.tree = tree && chain(side, name[detail], name[item], tree);
      return 'explained';
    }
    this.needSpan(side, near, far);
    if (cause === 'first') {
      this.push('second', mirror(change), 0, tree);
      this.stored += tree?.size ?? 0;
      return 'branched';
    }
    if (cause === 'edge') {
      if (detail < near) this.needSpan(side, detail, far);
      this.need(side, item, detail);
    }
    this.tree = tree && fork(change, name[item], tree, sibling ?? leaf(side, detail, far));
    return 'explained';
  }

  private push(cause: Cause, { side, near, far, item, work }: Split, detail: number, sibling: Tree | null): void {
    const old = this.heads.value[side][item];
    const previous = this.latest[side][item];
    this.latest[side][item] = this.changes.length;
    this.changes.push({ side, near, far, item, work, cause, detail, sibling, old, previous, needed: false });
    this.heads.set(side, item, Math.max(old, near + work));
  }

  private needSpan(side: Side, near: number, far: number): void {
    const other = opposite(side);
    const nearHead = this.heads.value[side];
    const farHead = this.heads.value[other];
    for (let item = 0; item < nearHead.length; item++) {
      if (nearHead[item] < near || farHead[item] < far) continue;
      this.need(side, item, near);
      this.need(other, item, far);
    }
  }

  /** Marks the earliest change that brought a head up to `value`, if it was not there from the start. */
  private need(side: Side, item: number, value: number): void {
    const { changes } = this;
    let place = this.latest[side][item];
    while (place >= 0 && changes[place].old >= value) place = changes[place].previous;
    if (place >= 0) changes[place].needed = true;
    this.blamed[item] = 1;
  }
}
