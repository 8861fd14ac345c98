import { type RefObject, useLayoutEffect, useState } from 'react';

/** In pixels, as in grid.css. The heading takes one row too. */
export const ROW_HEIGHT = 32;
const SPARE_ROWS = 5;

/** The indexes of the rows that are in a scroller's view, or near it. Its cost does not depend on `count`. */
export function useVisibleRows(scroller: RefObject<HTMLElement | null>, count: number): number[] {
  const [first, setFirst] = useState(0);
  const [fitting, setFitting] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current!;
    const measure = (): void => {
      setFirst(Math.floor(element.scrollTop / ROW_HEIGHT));
      setFitting(Math.ceil(element.clientHeight / ROW_HEIGHT));
    };
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller]);
  const from = Math.max(0, first - SPARE_ROWS);
  const to = Math.min(count, first + fitting + SPARE_ROWS);
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}
