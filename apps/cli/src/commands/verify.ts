import { createClock } from '@duefront/io';
import { EXIT } from '../exit';
import { FORMATS, type InputFlags, type OutputFlags } from '../flags';
import { concerning } from '../input';
import { chooseOutput, jsonOf, linesOf } from '../output';
import { ruleFiles } from '../rule-files';
import { loadWithSaved } from '../saved';
import { paragraph } from '../terminal/screen';
import type { CheckFlags } from '../verify/check';
import { checkPlan, noteNoRules } from '../verify/plan';
import { checkResult } from '../verify/result';
import { sections } from '../views/sections';

export async function verify(
  file: string,
  result: string,
  flags: InputFlags & OutputFlags & CheckFlags,
): Promise<number> {
  const { format, screen, send } = chooseOutput(flags, FORMATS.verdict, [file, result, ...ruleFiles(flags)]);
  const { list, saved, isRecorded } = await loadWithSaved(file, result, flags, false);
  const clock = await createClock(saved.instance, list.settings);
  if (saved.kind === 'plan' && !isRecorded) noteNoRules(saved.instance, clock);
  const {
    fields,
    passed,
    sentence,
    afterword,
    loads = [],
  } = saved.kind === 'plan'
    ? await concerning(file, () => checkPlan(saved, clock, flags, screen))
    : await concerning(result, () => checkResult(saved, clock, flags));
  if (format === 'table') {
    const verdict = paragraph(screen, sentence, passed ? 'bold' : 'red');
    const problems = fields.problems.flatMap((problem) =>
      paragraph(screen, problem, undefined, 2).map((line, place) => (place === 0 ? `-${line.slice(1)}` : line)),
    );
    await send(linesOf(sections([verdict, problems, loads, afterword ? paragraph(screen, afterword) : []])));
  } else await send(jsonOf(fields, format));
  return passed ? EXIT.ok : EXIT.no;
}
