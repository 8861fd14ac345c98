export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** Where an event happened, in the pixels of the chart that `frame` holds. */
export function pixelOf({ clientX, clientY }: { clientX: number; clientY: number }, frame: Element): Pixel {
  const { left, top } = frame.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}
