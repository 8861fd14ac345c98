import { useVirtualizer } from '@tanstack/react-virtual';
import type { RefObject } from 'react';

/** In pixels, as in grid.css. The heading takes one row too. */
export const ROW_HEIGHT = 32;

/** The indexes of the rows that are in a scroller's view, or near it. */
export function useVisibleRows(scroller: RefObject<HTMLElement | null>, count: number): number[] {
  return useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
  }).getVirtualIndexes();
}
