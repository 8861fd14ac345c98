import { type Instance, jobId, type Timetable, toTime } from '@duefront/core';
import { changeoverSpan, deliberateWaits, showsFamilies, type Wait } from '@duefront/core/internal';
import type { Wording } from '@duefront/report';
import { axisLabels, Strip } from '../terminal/canvas';
import { paint, plotWidth, type Screen, type Style } from '../terminal/screen';
import { pad, printable, truncate, widthOf, wrapWords } from '../terminal/text';
import { Lane } from './lane';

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
type Mark = keyof typeof MARKS;

/** Red and yellow have meanings of their own. */
const FAMILY_STYLES: readonly Style[] = ['cyan', 'green', 'magenta', 'blue'];
const LEVELS = '▁▂▃▄▅▆▇█';
const MOST_JOB_ROWS = 24;
const MOST_WIDTH = 120;

interface Scene {
  readonly instance: Instance;
  readonly table: Timetable;
  readonly waits: readonly Wait[];
  readonly lane: Lane;
}

/**
 * A schedule in a few lines: a row for each job while they are few, and otherwise two strips that show how busy the
 * machine is and how late its jobs end. Cost: linear.
 */
export function ganttChart(screen: Screen, instance: Instance, table: Timetable, clock: Wording): string[] {
  const width = plotWidth(screen, MOST_WIDTH);
  const few = instance.size <= MOST_JOB_ROWS;
  const names = few ? Array.from(table.order, (job) => printable(jobId(instance, job))) : ['busy', 'late'];
  const margin = Math.min(Math.max(...names.map(widthOf)), width >> 2) + 1;
  const waits = few ? deliberateWaits(instance, table) : [];
  const lane = new Lane(
    instance,
    Math.min(changeoverSpan(instance, table, 0)?.from ?? table.start[0], waits.at(0)?.from ?? Infinity),
    table.makespan,
    width - margin,
  );
  if (lane.to === lane.from) return [];
  const scene = { instance, table, waits, lane };
  const strips = few ? names.map((_, position) => jobStrip(scene, position)) : [loadStrip(scene), latenessStrip(scene)];

  const worst = table.maxLateness > 0 ? `█ ${clock.duration(toTime(instance, table.maxLateness))}` : 'none';
  const keys = few
    ? Object.values(MARKS)
        .filter(([character]) => strips.some((strip) => strip.includes(character)))
        .map(([character, style, meaning]) => `${paint(screen, style, character)} ${meaning}`)
    : ['busy: █ all the time', `late: ${worst}`];
  if (lane.hasBreaks) keys.push('(working time only)');
  const [from, to] = [lane.from, lane.to].map((ticks) => toTime(instance, ticks));
  const axis = [
    axisLine(scene, clock).render(screen),
    ...axisLabels(lane.width, clock.time(from), clock.time(to, from)),
  ];
  return [
    ...strips.map((strip, row) => (pad(truncate(names[row], margin - 1), margin) + strip.render(screen)).trimEnd()),
    ...axis.map((line) => (line.length > lane.width ? line : ' '.repeat(margin) + line)),
    ...wrapWords(keys, width, '  '),
  ];
}

function draw(strip: Strip, mark: Mark, first: number, last = first): void {
  strip.fill(first, last, MARKS[mark][0], MARKS[mark][1]);
}

function jobStrip({ instance, table, waits, lane }: Scene, position: number): Strip {
  const job = table.order[position];
  const end = table.end[position];
  const due = instance.model.due[job];
  const [first, last] = lane.cells(table.start[position], end);
  const wait = waits.find((candidate) => candidate.position === position);
  const strip = new Strip(lane.width);
  draw(strip, 'released', lane.cell(instance.jobs.release[job]), first - 1);
  if (wait) draw(strip, 'wait', Math.min(first - 1, lane.cell(wait.from)), first - 1);
  const change = changeoverSpan(instance, table, position);
  if (change) draw(strip, 'changeover', Math.min(first - 1, lane.cell(change.from)), first - 1);
  const family = showsFamilies(instance) ? instance.rules.changeovers!.family[job] : 0;
  strip.fill(first, last, MARKS.running[0], FAMILY_STYLES[family % FAMILY_STYLES.length]);
  if (end > due) draw(strip, 'late', Math.min(last, Math.max(first, lane.cell(due))), last);
  for (const { cell } of lane.dividers) if (cell !== first || first < last) draw(strip, 'break', cell);
  if (table.start[position] === instance.rules.pin?.[job]) draw(strip, 'pin', first);
  const limit = (mark: Mark, time: number): void => {
    if (time >= end) draw(strip, mark, Math.max(lane.cell(time), last + 1));
    else if (lane.cell(time) < first) draw(strip, mark, lane.cell(time));
  };
  limit('due', due);
  limit('deadline', instance.rules.deadline?.[job] ?? Infinity);
  return strip;
}

function level(share: number): string {
  return LEVELS[Math.max(0, Math.min(LEVELS.length, Math.round(share * LEVELS.length)) - 1)];
}

function loadStrip({ table, lane }: Scene): Strip {
  const strip = new Strip(lane.width);
  lane.coverage(table.start, table.end).forEach((share, cell) => {
    if (share > 0) strip.set(cell, level(share), 'cyan');
  });
  for (const { cell } of lane.dividers) draw(strip, 'break', cell);
  return strip;
}

/** The worst lateness of the jobs that end in each cell. */
function latenessStrip({ instance, table, lane }: Scene): Strip {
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
