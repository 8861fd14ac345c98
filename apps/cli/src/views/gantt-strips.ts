// What the Gantt chart of one machine and that of several have in common.
import { type Instance, type Timetable, toTime } from '@duefront/core';
import { showsFamilies } from '@duefront/core/internal';
import type { Wording } from '@duefront/report';
import { axisLabels, Strip } from '../terminal/canvas';
import { paint, plotWidth, type Screen, type Style } from '../terminal/screen';
import { pad, truncateAmong, widthOf, wrapWords } from '../terminal/text';
import type { Lane } from './lane';

const MARKS = {
  running: ['█', 'cyan', 'running'],
  changeover: ['▒', 'dim', 'changeover'],
  late: ['▓', 'red', 'past due'],
  released: ['·', 'dim', 'released'],
  due: ['|', undefined, 'due'],
  deadline: ['!', 'red', 'deadline'],
  pin: ['>', 'bold', 'pinned start'],
  wait: ['~', 'yellow', 'idle on purpose'],
  break: ['░', 'dim', 'a break'],
} as const satisfies Record<string, readonly [character: string, style: Style | undefined, meaning: string]>;
export type Mark = keyof typeof MARKS;

/** Red and yellow have meanings of their own. */
const FAMILY_STYLES: readonly Style[] = ['cyan', 'green', 'magenta', 'blue'];
const LEVELS = '▁▂▃▄▅▆▇█';
const MOST_WIDTH = 120;

export interface Scene {
  readonly instance: Instance;
  readonly table: Timetable;
  readonly lane: Lane;
}

/** The cells that are left for the strips beside rows with these names, and those that the names take. */
export function layOut(screen: Screen, names: readonly string[]): { cells: number; margin: number } {
  const width = plotWidth(screen, MOST_WIDTH);
  const margin = Math.min(Math.max(...names.map(widthOf)), width >> 2) + 1;
  return { cells: width - margin, margin };
}

/** The strips with their names, and below them the axis and the `keys`. */
export function chartLines(
  screen: Screen,
  scene: Scene,
  { names, strips, keys }: { names: readonly string[]; strips: readonly Strip[]; keys: readonly string[] },
  clock: Wording,
): string[] {
  const { instance, lane } = scene;
  const { cells, margin } = layOut(screen, names);
  const [from, to] = [lane.from, lane.to].map((ticks) => toTime(instance, ticks));
  const cut = truncateAmong(names);
  const axis = [
    axisLine(scene, clock).render(screen),
    ...axisLabels(lane.width, clock.time(from), clock.time(to, from)),
  ];
  return [
    ...strips.map((strip, row) => (pad(cut(names[row], margin - 1), margin) + strip.render(screen)).trimEnd()),
    ...axis.map((line) => (line.length > lane.width ? line : ' '.repeat(margin) + line)),
    ...wrapWords(lane.hasBreaks ? [...keys, '(working time only)'] : keys, cells + margin, '  '),
  ];
}

/** What each of `marks` means, if it is in one of the strips. Default: all marks. */
export function keysOf(screen: Screen, strips: readonly Strip[], marks = Object.keys(MARKS) as Mark[]): string[] {
  return marks
    .map((mark) => MARKS[mark])
    .filter(([character]) => strips.some((strip) => strip.includes(character)))
    .map(([character, style, meaning]) => `${paint(screen, style, character)} ${meaning}`);
}

/** What the levels of a strip of load and of one of lateness mean. */
export function levelKeys({ instance, table }: Scene, clock: Wording): string[] {
  const worst = table.maxLateness > 0 ? `█ ${clock.duration(toTime(instance, table.maxLateness))}` : 'none';
  return ['busy: █ all the time', `late: ${worst}`];
}

export function draw(strip: Strip, mark: Mark, first: number, last = first): void {
  strip.fill(first, last, MARKS[mark][0], MARKS[mark][1]);
}

export function familyStyle(instance: Instance, job: number): Style {
  return FAMILY_STYLES[showsFamilies(instance) ? instance.rules.changeovers!.family[job] % FAMILY_STYLES.length : 0];
}

/** Draws the job at `position`, with the part that is past due. Returns its cells. */
export function drawJob(
  strip: Strip,
  { instance, table, lane }: Scene,
  position: number,
  style: Style,
): [number, number] {
  const due = instance.model.due[table.order[position]];
  const [first, last] = lane.cells(table.start[position], table.end[position]);
  strip.fill(first, last, MARKS.running[0], style);
  if (table.end[position] > due) draw(strip, 'late', Math.min(last, Math.max(first, lane.cell(due))), last);
  return [first, last];
}

function level(share: number): string {
  return LEVELS[Math.max(0, Math.min(LEVELS.length, Math.round(share * LEVELS.length)) - 1)];
}

export function loadStrip({ table, lane }: Scene): Strip {
  const strip = new Strip(lane.width);
  lane.coverage(table.start, table.end).forEach((share, cell) => {
    if (share > 0) strip.set(cell, level(share), 'cyan');
  });
  for (const { cell } of lane.dividers) draw(strip, 'break', cell);
  return strip;
}

/** The worst lateness of the jobs that end in each cell. */
export function latenessStrip({ instance, table, lane }: Scene): Strip {
  const worst = new Float64Array(lane.width);
  for (let position = 0; position < instance.size; position++) {
    const end = table.end[position];
    const cell = Math.min(lane.width - 1, Math.floor(lane.place(end)));
    worst[cell] = Math.max(worst[cell], end - instance.model.due[table.order[position]]);
  }
  const strip = new Strip(lane.width);
  worst.forEach((lateness, cell) => {
    if (lateness > 0) strip.set(cell, level(lateness / table.maxLateness), 'red');
  });
  return strip;
}

/** A rule, with the weekday after each break that ends on a new day, where there is room. */
function axisLine({ instance, lane }: Scene, clock: Wording): Strip {
  const strip = new Strip(lane.width);
  strip.fill(0, lane.width, '─');
  let free = 0;
  for (const { cell, from, to } of lane.dividers) {
    const [day] = /^[A-Z][a-z]+/.exec(clock.time(toTime(instance, to), toTime(instance, from))) ?? [];
    if (!day || cell < free || cell + day.length >= lane.width) continue;
    [...`┴${day}`].forEach((character, place) => strip.set(cell + place, character));
    free = cell + day.length + 1;
  }
  return strip;
}
