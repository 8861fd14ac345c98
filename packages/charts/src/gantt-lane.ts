import { type Interval, jobId } from '@duefront/core';
import { breaksIn, workingParts } from '@duefront/core/internal';
import { barClass, changeoverParts, onBar } from './gantt-families';
import { bands, type LaneScene, overlaps, type Scene } from './gantt-scene';
import { columns, summariseLane } from './gantt-summary';
import { element, fitText, horizontal, marker, path, rectangle, text, textWidth, vertical } from './svg';
import { inTicks } from './ticks';

/** The height of a lane, unless there are many. */
export const LANE = 22;

/** When the machine is not available in the view: before its start, and in its downtime. */
export function downtimeIn({ instance, view }: Pick<Scene, 'instance' | 'view'>): Interval[] {
  const { start } = instance.rules;
  const before = start > view.from ? [{ from: view.from, to: start }] : [];
  return [...before, ...breaksIn(instance, view)];
}

/** Downtime behind the rows or the summary. Where breaks are too many to tell apart, it would only grey them. */
export function drawDowntime(scene: Scene, top: number, bottom: number): string {
  const down = downtimeIn(scene);
  return isDense(scene, down) ? '' : scene.canvas.hatched(bands(scene, down, top, bottom), 'down');
}

function isDense({ plot }: Scene, down: readonly Interval[]): boolean {
  return down.length * 6 > plot.right - plot.left;
}

/** Behind a lane: its downtime. That of the only machine, and its deliberate idle time, lie behind every row too. */
export function drawBackdrop(lane: LaneScene, detailed: boolean): string {
  const { canvas, plot, machine, top, bottom } = lane;
  const down = downtimeIn(lane);
  return [
    machine ? path(horizontal(plot.left, plot.right, bottom), 'df-grid') : '',
    canvas.hatched(bands(lane, down, top, machine || isDense(lane, down) ? bottom : plot.bottom), 'down'),
    detailed && !machine ? path(bands(lane, idleIn(lane), bottom, plot.bottom), 'df-idle-band') : '',
  ].join('');
}

/** The edges of the highlighted window, from `top` down. */
export function drawHighlightedWindow({ instance, options, plot, view, x }: Scene, top: number): string {
  const window = options.highlight?.window;
  const edges = (window ? [window.from, window.to] : [])
    .map((time) => inTicks(instance, time))
    .filter((time) => time >= view.from && time <= view.to);
  return path(edges.map((time) => vertical(x(time), top, plot.bottom)).join(''), 'df-mark-line', {
    'stroke-dasharray': '2 3',
  });
}

export function idleIn({ instance, waits, view }: LaneScene): Interval[] {
  const seen = waits.filter((wait) => overlaps(wait, view));
  return instance.rules.calendar.from.length === 0 ? seen : seen.flatMap((wait) => workingParts(instance, wait));
}

/** Whether a lane has too many jobs in view to draw each. */
export function isCrowded({ first, last, plot }: LaneScene): boolean {
  return last - first > (plot.right - plot.left) / 3;
}

/** A machine's lane: each job where there is room, and otherwise how busy it is. */
export function drawLane(lane: LaneScene): string {
  const { top, bottom } = lane;
  if (!isCrowded(lane)) return drawJobs(lane) + path(bands(lane, idleIn(lane), top + 0.5, bottom - 0.5), 'df-idle');
  const { busy, jobs } = summariseLane(lane);
  const classes = Array.from(jobs, (job) => barClass(lane, job));
  const loads = [...new Set(classes)].map((bar) => {
    const height = (column: number): number =>
      classes[column] === bar ? Math.round((bottom - top) * busy[column]) : 0;
    return path(
      columns(
        lane,
        busy.length,
        (column) => bottom - height(column),
        () => bottom,
      ),
      bar,
    );
  });
  return loads.join('') + path(bands(lane, idleIn(lane), bottom + 1, bottom + stripe(lane)), 'df-idle-solid');
}

/** How far under a lane a stripe may reach. */
function stripe({ top, bottom }: LaneScene): number {
  return bottom - top < LANE ? 2.5 : 5;
}

function drawJobs(scene: LaneScene): string {
  const { instance, schedule, canvas, view, x, top, bottom } = scene;
  const isColoured = scene.colours.length > 0;
  const bars = new Map<string, string>();
  let late = '';
  const names: string[] = [];
  for (let position = scene.first; position < scene.last; position++) {
    const job = schedule.order[position];
    const run = { from: schedule.start[position], to: schedule.end[position] };
    const isLate = run.to > instance.model.due[job];
    const pieces = workingParts(instance, run).filter((piece) => overlaps(piece, view));
    const [left, right] = [x(run.from), x(run.to)];
    const gap = right - left > 4 ? 0.5 : 0;
    const d =
      pieces.length === 1 && gap
        ? rectangle(x(pieces[0].from) + gap, x(pieces[0].to) - gap, top, bottom)
        : bands(scene, pieces, top, bottom);
    const bar = barClass(scene, job);
    // A job keeps its family's colour, with its lateness as a stripe below.
    if (isLate) late += isColoured ? bands(scene, pieces, bottom + 1, bottom + 1 + stripe(scene)) : d;
    if (!isLate || isColoured) bars.set(bar, (bars.get(bar) ?? '') + d);
    const id = jobId(instance, job);
    const half = 0.46 * textWidth(id.slice(0, 300)) + 2;
    const [x0, y0] = [(left + right) / 2, (top + bottom) / 2];
    if (pieces.length !== 1 || 2 * half > right - left || bottom - top < 14) continue;
    const plate = isLate && !isColoured ? path(rectangle(x0 - half, x0 + half, y0 - 7, y0 + 7), 'df-late') : '';
    names.push(plate + text(x0, y0, id, `${onBar(bar)} df-middle`));
  }
  // A few scattered names would look like a choice; the rows have them all. Across machines, each one helps.
  const named = scene.machine !== undefined || names.length >= 0.75 * (scene.last - scene.first);
  // The changeover for the first job past the view may lie inside it.
  const positions = instance.rules.changeovers ? Math.min(scene.last + 1, schedule.order.length) - scene.first : 0;
  const changes = Array.from({ length: positions }, (_, k) =>
    changeoverParts(instance, schedule, scene.first + k),
  ).flat();
  const jobs = Array.from(bars, ([bar, d]) => path(d, bar)).join('');
  return (
    canvas.hatched(bands(scene, changes, top + 3, bottom - 3), 'change') +
    jobs +
    canvas.hatched(late, 'late') +
    (named ? names.join('') : '')
  );
}

/** Algorithm M's barriers, each a line with the number of the position that it holds back. */
export function drawBarriers({ instance, options, plot, view, x }: Scene): string {
  let markup = '';
  let taken = -Infinity;
  for (const { position, time } of (options.marks?.barriers ?? []).toSorted((a, b) => a.time - b.time)) {
    const ticks = inTicks(instance, time);
    const place = x(ticks);
    if (ticks < view.from || ticks > view.to || place < taken) continue;
    const number = fitText(String(position + 1), 60);
    const flag =
      path(marker('left', place, plot.bottom + 9, 4), 'df-mark') +
      text(place + 9, plot.bottom + 9, number, 'df-mark df-strong');
    markup += element('g', {}, path(vertical(place, plot.top, plot.bottom + 14), 'df-mark-line') + flag);
    taken = place + 10 + textWidth(number);
  }
  return markup;
}
