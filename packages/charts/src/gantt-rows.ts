import { type Instance, type Interval, jobId, toTime } from '@duefront/core';
import {
  asGiven,
  changeoverIn,
  familyAt,
  isFrozen,
  runningJob,
  type MachineRules,
  workingParts,
} from '@duefront/core/internal';
import { barClass, changeoverParts } from './gantt-families';
import type { GanttMarks } from './gantt-options';
import { drawHeld, drawWorkDone } from './gantt-replanning';
import { bands, overlaps, type Scene } from './gantt-scene';
import { element, fitText, horizontal, marker, path, rectangle, text, textWidth, tooltip } from './svg';
import { durationLabel, inTicks, type TimeLabels } from './ticks';

export function latenessLabel(instance: Instance, labels: TimeLabels, ticks: number): string {
  if (ticks === -Infinity) return '';
  return ticks === 0 ? '0' : `${ticks > 0 ? '+' : ''}${durationLabel(labels, toTime(instance, ticks))}`;
}

/** The part that a job plays in a step of Algorithm M. */
function roleOf(job: number, { crisis, pull }: GanttMarks = {}): string {
  return job === crisis ? 'crisis' : job === pull ? 'Pull' : '';
}

/** One job: its name, its window from release to due date, its run, and its lateness if `withLateness`. */
export function drawRow(scene: Scene, job: number, top: number, height: number, withLateness: boolean): string {
  const { instance, schedule, options, labels, canvas, plot } = scene;
  const { marks } = options;
  const position = scene.positionOf[job];
  const run = position < 0 ? undefined : { from: schedule.start[position], to: schedule.end[position] };
  const lateness = run ? run.to - instance.model.due[job] : -Infinity;
  const middle = top + height / 2;
  const marked = scene.highlighted[job] === 1 || marks?.restricted?.includes(job) === true;
  const strong =
    marked || scene.moved[job] === 1 || scene.added[job] === 1 || job === marks?.current || roleOf(job, marks) !== '';
  const whole = rectangle(canvas.left, canvas.right, top, top + height);
  const name = fitText(jobId(instance, job), (plot.left - canvas.left - scene.machineWidth - 14) / (strong ? 1.04 : 1));
  const worst = lateness === scene.maxLateness ? ' df-strong' : '';
  const note = roleOf(job, marks) || (lateness > 0 && !withLateness ? latenessLabel(instance, labels, lateness) : '');
  const markup = [
    options.interactive ? '' : tooltip(describe(scene, job, run)),
    path(whole, marked ? 'df-mark-band df-row' : 'df-hit df-row'),
    marked ? path(rectangle(canvas.left, canvas.left + 3, top, top + height), 'df-mark') : '',
    text(plot.left - 8, middle, name, `df-end${strong ? ' df-strong' : run ? '' : ' df-muted'}`),
    drawWindow(scene, job, run, middle),
    run
      ? canvas.hatched(bands(scene, changeoverParts(instance, schedule, position), middle - 5, middle + 5), 'change')
      : '',
    run ? drawWorkDone(scene, job, run, middle - 3, middle + 3) : '',
    run ? drawWait(scene, job, run, middle) : '',
    run ? drawRun(scene, job, run, middle, Math.min(7, height / 2 - 2), note) : '',
    drawLimits(scene, job, middle, height),
    run ? drawHeld(scene, instance, job, run.from, middle - Math.min(7, height / 2 - 4)) : '',
    withLateness
      ? text(
          canvas.right - 2,
          middle,
          latenessLabel(instance, labels, lateness),
          `df-end ${lateness > 0 ? 'df-late' : 'df-muted'}${worst}`,
        )
      : '',
  ];
  return element('g', { 'data-job': String(job) }, markup.join(''));
}

function drawWindow({ instance, x, view }: Scene, job: number, run: Interval | undefined, y: number): string {
  const release = instance.jobs.release[job];
  const due = instance.model.due[job];
  const line = (from: number, to: number): string =>
    from < to && overlaps({ from, to }, view) ? horizontal(x(from), x(to), y) : '';
  const until = due === Infinity ? (run?.from ?? release) : due;
  return path(line(release, until), 'df-window') + path(run ? line(due, run.to) : '', 'df-overdue');
}

/** The named machine that runs a job, if it is placed. */
function machineOf({ instance, schedule, positionOf }: Scene, job: number): MachineRules | undefined {
  return positionOf[job] < 0 ? undefined : instance.rules.machines?.list[schedule.machine![positionOf[job]]];
}

/** The time after a job's end for which those that come after it must wait. */
function drawWait(scene: Scene, job: number, run: Interval, y: number): string {
  const wait = scene.instance.rules.wait?.[job] ?? 0;
  return wait > 0 ? path(bands(scene, [{ from: run.to, to: run.to + wait }], y - 3, y + 3), 'df-early') : '';
}

/** The bar, with `note` beside it. */
function drawRun(scene: Scene, job: number, run: Interval, y: number, half: number, note: string): string {
  const { instance, options, canvas, plot, view, x } = scene;
  if (!overlaps(run, view)) return '';
  const due = instance.model.due[job];
  const machine = machineOf(scene, job);
  const pieces = workingParts(machine ? { rules: machine } : instance, run);
  const late = pieces.filter(({ to }) => to > due).map(({ from, to }) => ({ from: Math.max(from, due), to }));
  const [left, right] = [x(run.from), Math.max(x(run.to), x(run.from) + 1)];
  const role = roleOf(job, options.marks);
  const outlined = scene.moved[job] === 1 || role !== '' || job === options.marks?.current;
  const fits = right + 14 + textWidth(note) < plot.right;
  return [
    pieces.length > 1
      ? path(horizontal(left, right, y - half + 0.5) + horizontal(left, right, y + half - 0.5), 'df-guide')
      : '',
    path(bands(scene, pieces, y - half, y + half), barClass(scene, job)),
    canvas.hatched(bands(scene, late, scene.colours.length > 0 ? y + 1 : y - half, y + half), 'late'),
    outlined ? path(rectangle(left - 2, right + 2, y - half - 2, y + half + 2), 'df-moved') : '',
    scene.added[job] === 1 ? path(rectangle(left - 2, right + 2, y - half - 2, y + half + 2), 'df-added') : '',
    text(
      fits ? right + 12 : Math.max(plot.left + textWidth(note), left - 12),
      y,
      note,
      `df-strong df-halo ${role === 'Pull' ? 'df-mark' : 'df-late'}${fits ? '' : ' df-end'}`,
    ),
  ].join('');
}

/** The markers of the release, the due date, the deadline, the pin and the bound, which lie over the run. */
function drawLimits({ instance, options, view, x }: Scene, job: number, y: number, height: number): string {
  const release = instance.jobs.release[job];
  const due = instance.model.due[job];
  const deadline = instance.rules.deadline?.[job] ?? Infinity;
  const pin = asGiven(instance).rules.pin?.[job] ?? Infinity;
  const bound = due + inTicks(instance, options.marks?.bound ?? Infinity);
  const r = Math.min(4.5, height / 4);
  const at = (time: number, draw: (place: number) => string): string =>
    time >= view.from && time <= view.to ? draw(x(time)) : '';
  const handle = (name: string, time: number, before: number): string =>
    options.interactive
      ? at(time, (place) =>
          path(rectangle(place - before, place - before + 20, y - height / 2, y + height / 2), 'df-hit', {
            'data-handle': name,
          }),
        )
      : '';
  return [
    path(
      at(release, (place) => marker('right', place, y, r)),
      'df-release',
    ),
    path(
      at(deadline, (place) => marker('stop', place, y, r)),
      'df-deadline',
    ),
    path(
      at(bound, (place) => rectangle(place - 2, place + 2, y - 2.6 * r, y + 2.6 * r)),
      'df-bound',
    ),
    path(
      at(due, (place) => marker('diamond', place, y, r)),
      'df-due',
    ),
    path(
      at(pin, (place) => marker('pin', place, y + 0.3 * r, 1.15 * r)),
      'df-pin df-halo',
    ),
    handle('release', release, 13),
    handle('due', due, 10),
    handle('pin', pin, 6),
  ].join('');
}

function describe(scene: Scene, job: number, run: Interval | undefined): string {
  const { instance, labels, schedule, positionOf, colours } = scene;
  const machine = machineOf(scene, job);
  const wait = instance.rules.wait?.[job] ?? 0;
  const time = (ticks: number): string => labels.time(toTime(instance, ticks));
  const limit = (ticks: number): string => labels.limit?.(toTime(instance, ticks)) ?? time(ticks);
  const due = instance.model.due[job];
  const deadline = instance.rules.deadline?.[job] ?? Infinity;
  const pin = asGiven(instance).rules.pin?.[job] ?? Infinity;
  const started = runningJob(instance, job)?.started;
  const was = instance.rules.kept?.start[job] ?? Infinity;
  const change = run ? changeoverIn(instance.rules, schedule, positionOf[job]) : 0;
  const parts = [
    machine && `machine ${fitText(machine.name, 300)}`,
    colours.length > 0 && `family ${fitText(familyAt(instance, job)!, 300)}`,
    change > 0 && `changeover ${durationLabel(labels, toTime(instance, change))}`,
    run && `runs ${time(run.from)} to ${time(run.to)}`,
    wait > 0 && `then a wait of ${durationLabel(labels, toTime(instance, wait))}`,
    started !== undefined && `running since ${time(started)}`,
    isFrozen(instance, job) && 'frozen',
    scene.added[job] === 1 && 'new',
    scene.moved[job] === 1 && was < Infinity && `moved from ${time(was)}`,
    pin < Infinity && `pinned at ${time(pin)}`,
    `released ${time(instance.jobs.release[job])}`,
    due < Infinity && `due ${limit(instance.jobs.due[job])}`,
    due > instance.jobs.due[job] && `counted as late after ${limit(due)}`,
    deadline < Infinity && `deadline ${limit(deadline)}`,
    run && due < Infinity && `lateness ${latenessLabel(instance, labels, run.to - due)}`,
  ];
  return `${fitText(jobId(instance, job), 600)}: ${parts.filter(Boolean).join('; ')}`;
}
