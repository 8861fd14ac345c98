import { type Box, clamp, horizontal, path, text, textWidth, vertical } from './svg';
import type { AxisTick } from './ticks';

/** A value's place in pixels. */
export type Scale = (value: number) => number;

/** An axis before it has a place. `ticks` is asked for fewer and fewer, until their labels fit. */
export interface Axis {
  readonly title: string;
  readonly from: number;
  readonly to: number;
  readonly ticks: (count: number) => AxisTick[];
  /** Default: linear. */
  readonly log?: boolean;
}

export interface Axes {
  /** The grid, the ticks' labels and the titles. */
  readonly markup: string;
  readonly plot: Box;
  readonly x: Scale;
  readonly y: Scale;
}

export function linearScale(from: number, to: number, start: number, end: number): Scale {
  const slope = (end - start) / (to - from || 1);
  return (value) => start + (value - from) * slope;
}

function scaleOf({ from, to, log }: Axis, start: number, end: number): Scale {
  if (!log) return linearScale(from, to, start, end);
  const linear = linearScale(Math.log(from), Math.log(to), start, end);
  return (value) => linear(Math.log(value));
}

/** Whether the labels of two ticks have room side by side. */
export function labelsApart(one: AxisTick, other: AxisTick, x: Scale): boolean {
  return Math.abs(x(one.value) - x(other.value)) >= (textWidth(one.label) + textWidth(other.label)) / 2 + 12;
}

/** The most ticks whose labels do not touch along `x`, over `length` pixels. */
export function fitTicks(ticks: Axis['ticks'], x: Scale, length: number): AxisTick[] {
  const apart = (tick: AxisTick, k: number, all: AxisTick[]): boolean => k === 0 || labelsApart(all[k - 1], tick, x);
  for (let count = Math.max(3, Math.floor(length / 70)); count > 1; count--) {
    const found = ticks(count);
    if (found.every(apart)) return found;
  }
  return ticks(2).slice(0, 1);
}

/** The labels of a horizontal axis, kept inside `room`, with their notes `noteOffset` lower (or higher). */
export function tickLabels(
  ticks: AxisTick[],
  x: Scale,
  y: number,
  room: Pick<Box, 'left' | 'right'>,
  noteOffset: number,
): string {
  const leftOf = (centre: number, label: string): number =>
    clamp(centre - textWidth(label) / 2, room.left, room.right - textWidth(label));
  let markup = '';
  // From the right, so that a first day which shows only its last hours gives way to the next.
  let taken = Infinity;
  for (const { value, label, note } of ticks.toReversed()) {
    const left = leftOf(x(value), label);
    const centre = left + textWidth(label) / 2;
    // A label that the edge pushes far from its tick would mislead, or touch its neighbour.
    if (Math.abs(centre - x(value)) <= 10) markup += text(centre, y, label, 'df-middle df-muted');
    if (!note) continue;
    const start = Math.min(left + 2, room.right - textWidth(note));
    if (start + textWidth(note) > taken) continue;
    markup += text(start, y + noteOffset, note, 'df-muted');
    taken = start;
  }
  return markup;
}

/** Fits two axes into `room`. The vertical one's title lies flat above it, where it is easier to read. */
export function drawAxes(room: Box, across: Axis, up: Axis): Axes {
  const top = room.top + 24;
  const upTicks = up.ticks(clamp(Math.floor((room.bottom - top - 44) / 38), 2, 8));
  const left = room.left + Math.max(8, ...upTicks.map(({ label }) => textWidth(label))) + 8;
  const x = scaleOf(across, left, room.right);
  const acrossTicks = fitTicks(across.ticks, x, room.right - left);
  const bottom = room.bottom - (acrossTicks.some(({ note }) => note) ? 58 : 43);
  const y = scaleOf(up, bottom, top);
  const grid = [
    ...upTicks.map(({ value }) => horizontal(left, room.right, y(value))),
    ...acrossTicks.map(({ value }) => vertical(x(value), top, bottom)),
  ];
  const markup = [
    path(grid.join(''), 'df-grid'),
    path(vertical(left, top, bottom) + horizontal(left, room.right, bottom), 'df-axis'),
    ...upTicks.map(({ value, label }) => text(left - 7, y(value), label, 'df-end df-muted')),
    tickLabels(acrossTicks, x, bottom + 14, room, 15),
    text(room.left, room.top + 8, up.title, 'df-strong'),
    text(room.right, room.bottom - 8, across.title, 'df-end df-strong'),
  ].join('');
  return { markup, plot: { left, right: room.right, top, bottom }, x, y };
}
