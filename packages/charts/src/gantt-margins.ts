import { jobId } from '@duefront/core';
import { LOAD_WIDTH, machineLabel } from './gantt-machines';
import { latenessLabel } from './gantt-rows';
import { FEW_JOBS, type Scene } from './gantt-scene';
import { clamp, textWidth } from './svg';

type Subject = Pick<Scene, 'instance' | 'schedule' | 'labels' | 'canvas' | 'view' | 'positionOf' | 'maxLateness'>;

/** In pixels: where the names end and the times begin, the machines' part of those names, and the column of latenesses. */
export function marginsOf(subject: Subject): { left: number; machineWidth: number; column: number } {
  const { instance, schedule, labels, canvas, view, positionOf, maxLateness } = subject;
  const { machines } = instance.rules;
  const room = canvas.right - canvas.left;
  const widest = (texts: string[]): number =>
    texts.reduce((most, next) => Math.max(most, textWidth(next.slice(0, 60))), 0);
  const lateness = (job: number): string =>
    positionOf[job] < 0 ? '' : latenessLabel(instance, labels, schedule.end[positionOf[job]] - instance.model.due[job]);
  // With many jobs the rows come and go as the view moves, and the margins must not move with them.
  const few = instance.size <= FEW_JOBS;
  const measured = few ? Array.from({ length: instance.size }, (_, job) => job) : sample(instance.size);
  const names = 1.04 * widest(measured.map((job) => jobId(instance, job))) + 15;
  const scaleLabels = widest([latenessLabel(instance, labels, -Math.abs(Math.round(view.to - view.from)))]);
  const machineNames = machines?.list.map(({ name }) => machineLabel(name, 120)) ?? [];
  const machineWidth = machines ? Math.min(1.04 * widest(machineNames) + 12, 0.2 * room) : 0;
  const margin = Math.max(
    machineWidth + Math.max(names, machines ? LOAD_WIDTH + 8 : 0),
    few ? 0 : Math.min(scaleLabels, 80) + 12,
  );
  const left = canvas.left + clamp(margin, 66, Math.min(190 + machineWidth, (machines ? 0.42 : 0.36) * room));
  const column = Math.max(54, widest([...measured.map(lateness), latenessLabel(instance, labels, maxLateness)])) + 14;
  return { left, machineWidth, column: Math.min(column, 0.2 * room) };
}

/** About 200 jobs spread over the list, the last among them. */
function sample(size: number): number[] {
  return Array.from({ length: 200 }, (_, k) => Math.round((k * (size - 1)) / 199));
}
