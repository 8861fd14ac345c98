import { type Interval, jobId } from '@duefront/core';
import { breaksIn, workingParts } from '@duefront/core/internal';
import { bands, inTicks, overlaps, type Scene } from './gantt-scene';
import { columns, type Summary } from './gantt-summary';
import { element, fitText, marker, path, rectangle, text, textWidth, vertical } from './svg';

/** The height of the lane that shows the whole machine. */
export const LANE = 22;

/** When the machine is not available in the view: before its start, and in its downtime. */
export function downtimeIn({ instance, view }: Pick<Scene, 'instance' | 'view'>): Interval[] {
  const { start } = instance.rules;
  const before = start > view.from ? [{ from: view.from, to: start }] : [];
  return [...before, ...breaksIn(instance, view)];
}

/** What lies behind every row: downtime, deliberate idle time, and the highlighted window. */
export function drawBackdrop(scene: Scene, detailed: boolean): string {
  const { instance, options, canvas, plot, view, x } = scene;
  const down = downtimeIn(scene);
  // Where breaks are too many to tell apart, shading them would only grey the chart; the lane still shows them.
  const depth = down.length * 6 > plot.right - plot.left ? plot.top + LANE : plot.bottom;
  const window = options.highlight?.window;
  const edges = (window ? [window.from, window.to] : [])
    .map((time) => inTicks(instance, time))
    .filter((time) => time >= view.from && time <= view.to);
  return [
    canvas.hatched(bands(scene, down, plot.top, depth), 'down'),
    detailed ? path(bands(scene, idleIn(scene), plot.top + LANE, plot.bottom), 'df-idle-band') : '',
    path(edges.map((time) => vertical(x(time), plot.top + LANE, plot.bottom)).join(''), 'df-mark-line', {
      'stroke-dasharray': '2 3',
    }),
  ].join('');
}

function idleIn({ instance, waits, view }: Scene): Interval[] {
  const seen = waits.filter((wait) => overlaps(wait, view));
  return instance.rules.calendar.from.length === 0 ? seen : seen.flatMap((wait) => workingParts(instance, wait));
}

/** The machine's lane: each job where there is room, and otherwise how busy it is. */
export function drawLane(scene: Scene, summary: Summary | undefined): string {
  const { plot } = scene;
  const [top, bottom] = [plot.top, plot.top + LANE];
  const name = text(plot.left - 8, top + LANE / 2, 'Machine', 'df-end df-strong');
  if (!summary) return name + drawJobs(scene) + path(bands(scene, idleIn(scene), top + 0.5, bottom - 0.5), 'df-idle');
  const { busy } = summary;
  const load = columns(
    scene,
    busy.length,
    (column) => bottom - Math.round(LANE * busy[column]),
    () => bottom,
  );
  return name + path(load, 'df-bar') + path(bands(scene, idleIn(scene), bottom + 1, bottom + 5), 'df-idle-solid');
}

function drawJobs(scene: Scene): string {
  const { instance, schedule, canvas, plot, view, x } = scene;
  const [top, bottom] = [plot.top, plot.top + LANE];
  let [onTime, late] = ['', ''];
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
    if (isLate) late += d;
    else onTime += d;
    const id = jobId(instance, job);
    const half = 0.46 * textWidth(id.slice(0, 300)) + 2;
    const [x0, y0] = [(left + right) / 2, top + LANE / 2];
    if (pieces.length !== 1 || 2 * half > right - left) continue;
    const plate = isLate ? path(rectangle(x0 - half, x0 + half, y0 - 7, y0 + 7), 'df-late') : '';
    names.push(plate + text(x0, y0, id, 'df-on-bar df-middle'));
  }
  // A few scattered names would look like a choice; the rows have them all.
  const named = names.length >= 0.75 * (scene.last - scene.first);
  return path(onTime, 'df-bar') + canvas.hatched(late, 'late') + (named ? names.join('') : '');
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
