import type { FrontPoint } from '@duefront/core';
import type { Wording } from '@duefront/report';
import { axisLabels, Strip } from '../terminal/canvas';
import { paint, plotWidth, type Screen } from '../terminal/screen';

const HEIGHT = { least: 5, most: 10 };
const MOST_WIDTH = 72;
const MOST_NUMBERED = 12;

/** The front as a staircase: lateness upwards, finish time to the right. One point makes no picture. */
export function frontPlot(screen: Screen, points: readonly FrontPoint[], clock: Wording): string[] {
  if (points.length < 2) return [];
  const first = points[0];
  const last = points[points.length - 1];
  const [top, bottom] = [first.maxLateness!, last.maxLateness!];
  const margin = Math.max(clock.duration(top).length, clock.duration(bottom).length) + 2;
  const width = plotWidth(screen, MOST_WIDTH) - margin;
  if (width < 12) return [];
  const height = Math.min(HEIGHT.most, Math.max(HEIGHT.least, points.length + 2));
  const spots = points.map(({ makespan, maxLateness, proved }) => ({
    x: 1 + Math.round(((makespan - first.makespan) / (last.makespan - first.makespan)) * (width - 5)),
    y: Math.round(((top - maxLateness!) / (top - bottom)) * (height - 1)),
    proved,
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
    return `${clock.duration(y === 0 ? top : bottom)} ┤`.padStart(margin);
  };
  const indent = ' '.repeat(margin);
  const ends = axisLabels(width - 3, clock.time(first.makespan), clock.time(last.makespan, first.makespan), 'finish');
  return [
    paint(screen, 'bold', 'Max lateness'),
    ...strips.map((strip, y) => (edge(y) + strip.render(screen)).trimEnd()),
    `${indent.slice(1)}└${'─'.repeat(width)}`,
    ...ends.map((line) => (line.length > width ? line : indent + line)),
  ];
}

/** Writes a point's row number beside it, unless that would cover a corner, a point or another number. */
function addNumber(strip: Strip, x: number, row: number): void {
  const digits = [...String(row)];
  if (!digits.every((_, place) => [' ', '─'].includes(strip.at(x + place) ?? ''))) return;
  digits.forEach((digit, place) => strip.set(x + place, digit));
}
