import { commonBreaks } from '@duefront/charts';
import { type Instance, jobId, machineLoads, type Timetable } from '@duefront/core';
import { breaksIn, changeoverSpan, createCalendar, lanesOf } from '@duefront/core/internal';
import { counted, type Wording } from '@duefront/report';
import { Strip } from '../terminal/canvas';
import { paragraph, type Screen } from '../terminal/screen';
import { printable, widthOf } from '../terminal/text';
import {
  chartLines,
  draw,
  drawJob,
  familyStyle,
  keysOf,
  latenessStrip,
  layOut,
  levelKeys,
  loadStrip,
  type Scene,
} from './gantt-strips';
import { Lane } from './lane';
import { foldIdle } from './machine-names';

const MOST_LANES = 24;
/** Jobs are drawn one by one while the fullest lane has this many cells for each. */
const CELLS_PER_JOB = 2;

/**
 * A schedule with a lane for each machine, or in a terminal for the busiest. A lane shows each job while they are few, and
 * otherwise how busy the machine is. Cost: linear.
 */
export function machineGantt(screen: Screen, instance: Instance, table: Timetable, clock: Wording): string[] {
  const all = lanesOf(instance, table);
  const loads = machineLoads(instance, table);
  const { kept, folded } = foldIdle(loads);
  const busiest = [...kept].sort((a, b) => loads[b].load - loads[a].load);
  const shown = busiest
    .slice(0, screen.maxRows === Infinity ? Infinity : MOST_LANES)
    .sort((a, b) => a - b)
    .map((at) => all[at]);
  const names = [...shown.map(({ name }) => printable(name!)), 'late'];
  const from = Math.min(
    ...all.map((own) =>
      own.table.order.length === 0
        ? Infinity
        : (changeoverSpan(own.instance, own.table, 0)?.from ?? own.table.start[0]),
    ),
  );
  if (from >= table.makespan) return [];
  const lane = new Lane(standstill(instance, from, table.makespan), from, table.makespan, layOut(screen, names).cells);
  const few = shown.every((own) => own.instance.size * CELLS_PER_JOB <= lane.width);
  const scene = { instance, table, lane };
  const strips = shown.map((own) => withBreaks((few ? jobsStrip : loadStrip)({ ...own, lane }), { ...own, lane }));
  const keys = few
    ? keysOf(screen, strips, ['running', 'changeover', 'late', 'break'])
    : [...levelKeys(scene, clock), ...keysOf(screen, strips, ['break'])];
  if (!few) strips.push(latenessStrip(scene));
  const rest = `These are the busiest ${shown.length} of ${counted(all.length, 'machine')}. For every lane, add --all.`;
  return [
    ...chartLines(screen, scene, { names, strips, keys }, clock),
    ...(shown.length < kept.length ? paragraph(screen, rest, 'dim') : []),
    ...(folded ? paragraph(screen, folded, 'dim') : []),
  ];
}

/** The breaks from `from` to `to` in which no machine works. */
function standstill(instance: Instance, from: number, to: number): Instance['rules']['calendar'] {
  const common = commonBreaks(instance, { from, to });
  return createCalendar(
    Float64Array.from(common, (span) => span.from),
    Float64Array.from(common, (span) => span.to),
  );
}

/** Each job begins with its id if there is room, and otherwise with a gap that sets it off from the one before. */
function jobsStrip(scene: Scene): Strip {
  const { instance, table, lane } = scene;
  const strip = new Strip(lane.width);
  table.order.forEach((job, position) => {
    const change = changeoverSpan(instance, table, position);
    if (change) draw(strip, 'changeover', lane.cell(change.from), lane.cell(change.to) - 1);
    const style = familyStyle(instance, job);
    const [first, last] = drawJob(strip, scene, position, style);
    const id = [...printable(jobId(instance, job))];
    const hasRoom =
      id.length <= last - first && id.every((character, at) => widthOf(character) === 1 && !lane.isDivider(first + at));
    if (hasRoom) id.forEach((character, at) => strip.set(first + at, character, style));
    else if (last > first && strip.at(first) === '█') strip.set(first, '▐', style);
  });
  for (const { cell } of lane.dividers) draw(strip, 'break', cell);
  return strip;
}

/** Marks the empty cells in which this machine has a break while others work, and those in which its jobs pause. */
function withBreaks(strip: Strip, { instance, lane }: Scene): Strip {
  for (const { from, to } of breaksIn(instance, lane)) {
    const [left, right] = [lane.place(from), lane.place(to)];
    for (let cell = Math.max(0, Math.round(left)); cell < Math.min(lane.width, Math.round(right)); cell++) {
      if (strip.at(cell) === ' ' || (left <= cell && cell + 1 <= right)) draw(strip, 'break', cell);
    }
  }
  return strip;
}
