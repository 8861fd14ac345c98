import { type RefObject, useLayoutEffect, useState } from 'react';

/** The element's inner width in pixels; 0 until it is laid out. Charts are drawn at this width, never stretched. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const target = element.current!;
    let frame = 0;
    // Redrawing changes the height, which the observer would report as a loop if it happened in the same frame.
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(() => setWidth(target.clientWidth));
    });
    setWidth(target.clientWidth);
    observer.observe(target);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [element]);
  return width;
}
