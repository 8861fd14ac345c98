import { opposite, type Side } from './heads';

/** A window of time as one side sees it. It *holds* the items whose two heads are at least `near` and `far`. */
export interface Span {
  readonly side: Side;
  readonly near: number;
  readonly far: number;
}

/** `item` has no room among the others that the span holds, which take `work`: it runs after them all, or before. */
export interface Split extends Span {
  readonly item: number;
  readonly work: number;
}

/** The same split as the other side sees it, which swaps its two cases. */
export function mirror({ side, near, far, item, work }: Split): Split {
  return { side: opposite(side), near: far, far: near, item, work };
}
