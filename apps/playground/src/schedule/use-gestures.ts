import type { GanttChart } from '@duefront/charts';
import { type DOMAttributes, type PointerEvent, type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { type Pixel, pixelOf } from '../chart/pointer';
import type { Draggable } from '../worker/messages';
import type { View } from './use-view';

export interface HandleDrag {
  move(pixels: number, at: Pixel): void;
  end(): void;
}

interface Gestures {
  readonly chart: GanttChart;
  readonly view: View;
  readonly onHandle: (job: number, field: Draggable) => HandleDrag | undefined;
  /** Undefined when the pointer leaves, or is busy moving the view. */
  readonly onHover: (at?: Pixel) => void;
}

/** One pointer pans, or drags a handle; two pinch; the wheel zooms with Ctrl (which a trackpad's pinch sends too). */
export function useGestures(
  frame: RefObject<HTMLElement | null>,
  { chart: { plot }, view, onHandle, onHover }: Gestures,
): DOMAttributes<HTMLElement> {
  const pointers = useRef(new Map<number, number>()).current;
  const drag = useRef<HandleDrag & { from: number }>(undefined);
  const width = plot.right - plot.left;
  const shareAt = (x: number): number => Math.max(0, Math.min(1, (x - plot.left) / width));

  const onWheel = useEffectEvent((event: WheelEvent) => {
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const [across, down] = [event.deltaX * scale, event.deltaY * scale];
    if (event.ctrlKey || event.metaKey) {
      view.zoom(2 ** Math.max(-0.6, Math.min(0.6, down / 80)), shareAt(pixelOf(event, frame.current!).x));
    } else if (view.zoomed && (event.shiftKey || Math.abs(across) > Math.abs(down))) {
      view.pan((across || down) / width);
    } else return;
    event.preventDefault();
    onHover();
  });
  const onKeyDown = useEffectEvent(({ key }: KeyboardEvent) => {
    if (key !== 'Escape' || !drag.current) return;
    drag.current.move(0, { x: drag.current.from, y: plot.top });
    drag.current.end();
    drag.current = undefined;
    pointers.clear();
  });
  useEffect(() => {
    // React's own wheel listener is passive, and could not keep the browser from zooming the page.
    const listening = new AbortController();
    frame.current!.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    addEventListener('keydown', onKeyDown, listening);
    return () => listening.abort();
  }, [frame]);

  const onEnd = (event: PointerEvent): void => {
    pointers.delete(event.pointerId);
    drag.current?.end();
    drag.current = undefined;
  };
  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      const at = pixelOf(event, event.currentTarget);
      const handle = (event.target as Element).closest<SVGElement>('[data-handle]');
      const job = handle?.closest<SVGElement>('[data-job]')?.dataset.job;
      // The picture is replaced as it changes, so the frame around it must hold the pointer.
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, at.x);
      onHover(at);
      if (!handle || pointers.size > 1) return;
      const started = onHandle(Number(job), handle.dataset.handle as Draggable);
      drag.current = started && { ...started, from: at.x };
    },
    onPointerMove(event) {
      const at = pixelOf(event, event.currentTarget);
      const before = pointers.get(event.pointerId);
      if (before === undefined) return onHover(at);
      if (drag.current)
        return drag.current.move(Math.max(plot.left, Math.min(at.x, plot.right)) - drag.current.from, at);
      if (at.x === before) return;
      pointers.delete(event.pointerId);
      const [other] = pointers.values();
      pointers.set(event.pointerId, at.x);
      if (pointers.size === 1) view.pan((before - at.x) / width);
      else view.zoom(Math.max(20, Math.abs(before - other)) / Math.max(20, Math.abs(at.x - other)), shareAt(other));
      onHover();
    },
    onPointerUp: onEnd,
    onPointerCancel: onEnd,
    onPointerLeave: (event) => event.pointerType === 'mouse' && onHover(),
  };
}
