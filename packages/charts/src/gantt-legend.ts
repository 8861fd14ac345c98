import { asGiven } from '@duefront/core/internal';
import { type Canvas, type LegendItem, swatch } from './canvas';
import { foldMark } from './gantt-axis';
import { downtimeIn } from './gantt-lane';
import { heldKinds, heldMark } from './gantt-replanning';
import type { Scene } from './gantt-scene';
import { fitText, marker, path, rectangle, type Shape, text, vertical } from './svg';

type Subject = Pick<Scene, 'instance' | 'options' | 'view' | 'lanes' | 'maxLateness' | 'colours'> & {
  isFolded: boolean;
};

/** Names only what the chart can show. With Algorithm M's marks it is the same at every step, so that nothing jumps. */
export function ganttLegend({ hatched }: Canvas, subject: Subject, detailed: boolean): LegendItem[] {
  const { instance, options, view, lanes, maxLateness, colours } = subject;
  const { highlight, moved, added, marks } = options;
  const items: LegendItem[] = [];
  const add = (wanted: unknown, label: string, symbol: LegendItem['symbol']): void => {
    if (wanted) items.push({ label, symbol });
  };
  const area = (classes: string) => (x: number, y: number) => path(swatch(x, y), classes);
  const shape =
    (name: Shape, classes: string, shift = 0) =>
    (x: number, y: number) =>
      path(marker(name, x + shift, y, 4), classes);
  const line = (classes: string) => (x: number, y: number) => path(vertical(x, y - 7, y + 7), classes);
  const band = (x: number, y: number): string =>
    path(swatch(x, y), 'df-mark-band') + path(rectangle(x - 9, x - 6, y - 5.5, y + 5.5), 'df-mark');
  const names = instance.rules.changeovers?.names ?? [];
  const repeats = new Set(colours).size < colours.length;
  if (!repeats) colours.forEach((colour, family) => add(true, fitText(names[family], 160), area(`df-${colour}`)));
  add(repeats, `${names.length} families; colours repeat`, area(`df-${colours[0]}`));
  add(colours.length === 0, instance.given || instance.rules.kept ? 'Planned' : 'Running', area('df-bar'));
  // Named machines show these on their lanes, even where the jobs have no rows.
  const onLanes = detailed || instance.rules.machines !== undefined;
  add(onLanes && instance.rules.changeovers, 'Changeover', (x, y) => hatched(swatch(x, y), 'change'));
  add(maxLateness > 0 || marks, 'Late', (x, y) =>
    detailed ? hatched(swatch(x, y), 'late') : path(swatch(x, y), 'df-late'),
  );
  add(!detailed && maxLateness > -Infinity, 'Early', area('df-early'));
  add(detailed && instance.rules.wait, 'Wait after the job', (x, y) =>
    path(rectangle(x - 9, x + 9, y - 3, y + 3), 'df-early'),
  );
  add(detailed, 'Release', shape('right', 'df-release', 4));
  add(detailed, 'Due', shape('diamond', 'df-due'));
  add(detailed && instance.rules.deadline, 'Hard deadline', shape('stop', 'df-deadline', 3));
  add(onLanes && asGiven(instance).rules.pin, 'Pinned start', (x, y) => path(marker('pin', x, y + 6, 4.5), 'df-pin'));
  const held = heldKinds(instance);
  add(onLanes && held.has('running'), 'Running now', (x, y) => heldMark('running', x + 3, y));
  add(detailed && held.has('running'), 'Done so far', (x, y) =>
    path(rectangle(x - 9, x + 9, y - 3, y + 3), 'df-queue'),
  );
  add(onLanes && held.has('frozen'), 'Frozen', (x, y) => heldMark('frozen', x + 3, y));
  add(marks ?? lanes.some(({ waits }) => waits.length > 0), 'Idle on purpose', (x, y) =>
    detailed ? path(swatch(x, y), 'df-idle') : path(rectangle(x - 9, x + 9, y - 2, y + 2), 'df-idle-solid'),
  );
  add(
    lanes.some((lane) => downtimeIn({ ...lane, view }).length > 0),
    'Not available',
    (x, y) => hatched(swatch(x, y), 'down'),
  );
  add(subject.isFolded, 'Breaks cut short', (x, y) => path(foldMark(x + 3, y), 'df-fold'));
  add(highlight?.jobs.length, highlight?.label ?? '', detailed ? band : area('df-mark'));
  add(detailed && moved?.length, 'Moved', area('df-moved'));
  add(onLanes && added?.length, 'New', area('df-added'));
  add(!marks && lanes[0].machine?.load !== undefined, 'Load of the machine', (x, y) =>
    text(x + 3, y, '%', 'df-middle df-strong'),
  );
  add(marks, 'Due + y', (x, y) => path(rectangle(x - 2, x + 2, y - 8, y + 8), 'df-bound'));
  add(marks, 'Restricted set', band);
  add(marks, 'Barrier, with its position', line('df-mark-line'));
  return items;
}
