import {
  type Answer,
  type JobList,
  readAnswer,
  readSavedSettings,
  type ReadOptions,
  type Settings,
} from '@duefront/io';
import { concerning, loadJobs, passOn, readFile } from './input';
import { note } from './terminal/messages';

/** The settings that change what a schedule must obey, or what its numbers mean. */
const RULE_FLAGS = {
  start: '--start',
  shifts: '--shifts',
  downtime: '--downtime',
  pause: '--pause',
  avoidable: '--avoidable',
  timeZone: '--time-zone',
  duration: '--duration',
} as const;

/** A job list, and an earlier answer for it read on the same time axis. */
export async function loadWithSaved(file: string, path: string, options: ReadOptions): Promise<[JobList, Answer]> {
  const bytes = await readFile(path);
  let { start } = options;
  if (String(start).trim().toLowerCase() === 'now') {
    const then = (await concerning(path, () => readSavedSettings(bytes))).start;
    if (then !== undefined) note(`"now" is taken as ${then}, when the result was made.`);
    start = then ?? start;
  }
  const list = await loadJobs(file, { ...options, start });
  const saved = await concerning(path, () => readAnswer(bytes, list, options));
  passOn(saved.notes);
  if (saved.kind === 'result') compareRules(saved.result.request as Settings, list.settings);
  return [list, saved];
}

/** The flags given now are the ones that count, because a result must not choose the rules that it is held to. */
function compareRules(then: Settings | undefined, now: Settings): void {
  for (const [name, flag] of Object.entries(RULE_FLAGS) as [keyof Settings, string][]) {
    if (then?.[name] && now[name] === undefined) note(`The result was made with ${flag}, which is not given now.`);
  }
}
