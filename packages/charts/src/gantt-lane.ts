import { type Interval, jobId } from '@duefront/core';
import { breaksIn, workingParts } from '@duefront/core/internal';
import { barClass, changeoverParts, onBar } from './gantt-families';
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
  const { busy, jobs } = summary;
  const classes = Array.from(jobs, (job) => barClass(scene, job));
  const loads = [...new Set(classes)].map((bar) => {
    const height = (column: number): number => (classes[column] === bar ? Math.round(LANE * busy[column]) : 0);
    return path(
      columns(
        scene,
        busy.length,
        (column) => bottom - height(column),
        () => bottom,
      ),
      bar,
    );
  });
  return name + loads.join('') + path(bands(scene, idleIn(scene), bottom + 1, bottom + 5), 'df-idle-solid');
}

function drawJobs(scene: Scene): string {
  const { instance, schedule, canvas, plot, view, x } = scene;
  const [top, bottom] = [plot.top, plot.top + LANE];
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
    if (isLate) late += isColoured ? bands(scene, pieces, bottom + 1, bottom + 6) : d;
    if (!isLate || isColoured) bars.set(bar, (bars.get(bar) ?? '') + d);
    const id = jobId(instance, job);
    const half = 0.46 * textWidth(id.slice(0, 300)) + 2;
    const [x0, y0] = [(left + right) / 2, top + LANE / 2];
    if (pieces.length !== 1 || 2 * half > right - left) continue;
    const plate = isLate && !isColoured ? path(rectangle(x0 - half, x0 + half, y0 - 7, y0 + 7), 'df-late') : '';
    names.push(plate + text(x0, y0, id, `${onBar(bar)} df-middle`));
  }
  // A few scattered names would look like a choice; the rows have them all.
  const named = names.length >= 0.75 * (scene.last - scene.first);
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
