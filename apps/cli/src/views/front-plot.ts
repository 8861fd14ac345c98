import type { Front } from '@duefront/core';
import { axesOf } from '@duefront/core/internal';
import { valueText, type Wording } from '@duefront/report';
import { axisLabels, Strip } from '../terminal/canvas';
import { paint, plotWidth, type Screen } from '../terminal/screen';

const HEIGHT = { least: 5, most: 10 };
const MOST_WIDTH = 72;
const MOST_NUMBERED = 12;

/** The front as a staircase: the first criterion upwards, and the second to the right. One point makes no picture. */
export function frontPlot(screen: Screen, { points, request }: Front, clock: Wording): string[] {
  if (points.length < 2) return [];
  const [up, across] = axesOf(request);
  const ends = [points[0], points[points.length - 1]];
  const [top, bottom] = ends.map((point) => point[up.field]!);
  const [left, right] = ends.map((point) => point[across.field]!);
  const margin = Math.max(valueText(up, top, clock).length, valueText(up, bottom, clock).length) + 2;
  const width = plotWidth(screen, MOST_WIDTH) - margin;
  if (width < 12) return [];
  const height = Math.min(HEIGHT.most, Math.max(HEIGHT.least, points.length + 2));
  const spots = points.map((point) => ({
    x: 1 + Math.round(((point[across.field]! - left) / (right - left)) * (width - 5)),
    y: Math.round(((top - point[up.field]!) / (top - bottom)) * (height - 1)),
    proved: point.proved,
  }));

  const strips = Array.from({ length: height }, () => new Strip(width));
  for (let index = 1; index < spots.length; index++) {
    const [from, to] = [spots[index - 1], spots[index]];
    strips[from.y].fill(from.x, to.x, '─', 'dim');
    if (to.y > from.y) strips[from.y].set(to.x, '┐', 'dim');
    for (let y = from.y + 1; y < to.y; y++) strips[y].set(to.x, '│', 'dim');
  }
  for (const { x, y, proved } of spots) strips[y].set(x, proved ? '●' : '○', 'cyan');
  if (spots.length <= MOST_NUMBERED) spots.forEach(({ x, y }, index) => addNumber(strips[y], x + 1, index + 1));

  const edge = (y: number): string => {
    if (y > 0 && y < height - 1) return '│'.padStart(margin);
    return `${valueText(up, y === 0 ? top : bottom, clock)} ┤`.padStart(margin);
  };
  const indent = ' '.repeat(margin);
  const last = across.unit === 'time' ? clock.time(right, left) : valueText(across, right, clock);
  const labels = axisLabels(width - 3, valueText(across, left, clock), last, across.heading.toLowerCase());
  return [
    paint(screen, 'bold', up.heading),
    ...strips.map((strip, y) => (edge(y) + strip.render(screen)).trimEnd()),
    `${indent.slice(1)}└${'─'.repeat(width)}`,
    ...labels.map((line) => (line.length > width ? line : indent + line)),
  ];
}

/** Writes a point's row number beside it, unless that would cover a corner, a point or another number. */
function addNumber(strip: Strip, x: number, row: number): void {
  const digits = [...String(row)];
  if (!digits.every((_, place) => [' ', '─'].includes(strip.at(x + place) ?? ''))) return;
  digits.forEach((digit, place) => strip.set(x + place, digit));
}
