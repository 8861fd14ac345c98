import { createInstance } from '@duefront/core';
import { COLUMNS, createClock, givenRuleColumns, type JobList, RULE_SETTINGS, writeJobList } from '@duefront/io';
import type { Family } from '@duefront/lab';
import { describeNearest } from '@duefront/report';
import { EXIT } from '../exit';
import { FORMATS, type InputFlags, type OutputFlags } from '../flags';
import { concerning, loadJobs, passOn, readOptions } from '../input';
import { chooseOutput, linesOf, type Output, tableOrCsv } from '../output';
import { ruleFiles } from '../rule-files';
import { flagName } from '../setting-flags';
import { paragraph } from '../terminal/screen';
import { jobListSections } from '../views/job-list';
import { sections } from '../views/sections';

type ListOutput = Output<(typeof FORMATS.jobList)[number]>;
type List = Pick<JobList, 'instance' | 'others'> & Partial<Pick<JobList, 'settings'>>;

export async function convert(file: string, flags: InputFlags & OutputFlags): Promise<number> {
  const output = chooseOutput(flags, FORMATS.jobList, [file, ...ruleFiles(flags)], tableOrCsv(flags));
  const list = await loadJobs(file, await readOptions(flags, true));
  await send(list, output);
  noteRules(flags);
  for (const { name } of givenRuleColumns(list.instance)) {
    const { onRequest, rule } = COLUMNS[name];
    if (onRequest) passOn([`The ${rule} of this list are read only if you give --column ${name}=${name}.`]);
  }
  if (list.instance.rules.changeovers?.own)
    passOn(['The set-ups of this list are read only if you give --column changeover=changeover.']);
  if (list.instance.rules.wait) passOn(['The waits of this list are read only if you give --column wait=wait.']);
  if (list.instance.rules.progress)
    passOn([
      'The progress of this list is read only if you give --column started=started --column remaining=remaining.',
    ]);
  return EXIT.ok;
}

export async function nearest(file: string, flags: InputFlags & OutputFlags): Promise<number> {
  const { distanceToEqualLength, nearestEqualLength } = await import('@duefront/metric');
  const output = chooseOutput(flags, FORMATS.jobList, [file, ...ruleFiles(flags)], tableOrCsv(flags));
  const list = await loadJobs(file, await readOptions(flags, true));
  const instance = await concerning(file, () => nearestEqualLength(list.instance));
  const sentence = describeNearest(distanceToEqualLength(list.instance), await createClock(instance, list.settings));
  await send({ ...list, instance }, output, sentence);
  // The nearest list has its due dates where --avoidable put them.
  noteRules({ ...flags, avoidable: false });
  return EXIT.ok;
}

export async function generate(
  family: string,
  jobs: number,
  flags: OutputFlags & { seed?: number; duration?: number },
): Promise<number> {
  const lab = await import('@duefront/lab');
  const output = chooseOutput(flags, FORMATS.jobList, [], tableOrCsv(flags));
  const instance = createInstance(lab.generate(family as Family, jobs, { seed: flags.seed, duration: flags.duration }));
  await send({ instance, others: [] }, output);
  return EXIT.ok;
}

async function send(list: List, { format, screen, send, dialectFor }: ListOutput, sentence?: string): Promise<void> {
  if (format === 'table') {
    const parts = jobListSections(screen, list, await createClock(list.instance, list.settings));
    return send(linesOf(sections([...parts, sentence ? paragraph(screen, sentence) : []])));
  }
  await send(
    format === 'xlsx'
      ? await (await import('@duefront/xlsx')).writeJobListWorkbook(list)
      : writeJobList(list, { format, dialect: dialectFor(list) }),
  );
  if (sentence) passOn([sentence]);
}

/** A job list has no place for the rules that concern the machines. */
function noteRules(flags: InputFlags): void {
  const given = RULE_SETTINGS.filter((name) => flags[name as keyof InputFlags]);
  if (given.length === 0) return;
  passOn([`A job list does not hold ${given.map(flagName).join(', ')}. Give the same again when you solve it.`]);
}
