import { criteriaOf } from '@duefront/core/internal';
import {
  type Answer,
  COLUMNS,
  FIELDS,
  type JobList,
  printable,
  readAnswer,
  readJobList,
  type ReadOptions,
  readSavedSettings,
  RULE_SETTINGS,
  settingNames,
  type Settings,
  SETTINGS,
} from '@duefront/io';
import { concerning, notesOf, passOn, readFile } from './input';
import { flagName } from './setting-flags';
import { note } from './terminal/messages';

/** A job list, and an earlier answer for it read on the same time axis. */
export async function loadWithSaved(file: string, path: string, options: ReadOptions): Promise<[JobList, Answer]> {
  const bytes = await readFile(path);
  let { start } = options;
  if (String(start).trim().toLowerCase() === 'now') {
    const then = (await concerning(path, () => readSavedSettings(bytes))).start;
    if (then !== undefined) note(`"now" is taken as ${then}, when the result was made.`);
    start = then ?? start;
  }
  const jobs = await readFile(file);
  const read = async (weighted?: boolean): Promise<[JobList, Answer]> => {
    const list = await concerning(file, () => readJobList(jobs, { ...options, start, weighted }));
    return [list, await concerning(path, () => readAnswer(bytes, list, options))];
  };
  let [list, saved] = await read(options.weighted);
  // A weighted criterion in the result asks for the weights, as it would in a flag.
  const isWeighted = saved.kind === 'result' && criteriaOf(saved.result.request ?? {}).some(({ weighted }) => weighted);
  if (saved.kind === 'result') compareRules(saved.result.request as Settings, list.settings);
  if (isWeighted && !list.instance.rules.weighted) [list, saved] = await read(true);
  passOn([...notesOf(list), ...saved.notes]);
  return [list, saved];
}

/** The flags given now are the ones that count, because a result must not choose the rules that it is held to. */
function compareRules(then: Settings | undefined, now: Settings): void {
  const settings = [...RULE_SETTINGS, ...settingNames().filter((name) => SETTINGS[name].changesJobs)];
  const columns = FIELDS.filter((field) => COLUMNS[field].onRequest && then?.columns?.[field] && !now.columns?.[field]);
  const missing = [
    ...settings.filter((name) => then?.[name] && now[name] === undefined).map(flagName),
    ...(then?.weights && then.weights !== now.weights ? [`--weights "${printable(then.weights)}"`] : []),
    ...columns.map((field) => `--column ${field}="${printable(then?.columns?.[field] ?? '')}"`),
  ];
  for (const flag of missing) note(`The result was made with ${flag}, which is not given now.`);
}
