import { InputError } from '@duefront/core';
import { printable, ReadError } from '@duefront/io';
import { flagName, suggestedFlag } from './setting-flags';

/** An error as the command prints it: a line for each fault, and the flag that settles it. Safe for a terminal. */
function commandMessage(error: InputError): string {
  if (!(error instanceof ReadError)) return printable(error.message);
  const lines = error.faults.map((fault, place) => {
    const setting = fault instanceof ReadError ? fault.setting : place === 0 ? error.setting : undefined;
    return printable(fault.message) + (setting ? ` Use ${suggestedFlag(setting)}.` : '');
  });
  return lines.join('\n');
}

/** The solvers speak of methods and options; here those are flags and commands. */
const REMEDIES: Record<string, string> = {
  'needs-plan': 'Give the plan in force with --keep PLAN',
  'unequal-lengths':
    'For the exact answer, run "duefront front" with --method search, or with no --method. "duefront approximate" is quicker, and "duefront nearest" makes a list with equal lengths',
};

/** Any input error in the command's terms. */
export function messageOf(error: InputError): string {
  if (error instanceof ReadError) return commandMessage(error);
  const { code, problem, place } = error;
  const remedy = REMEDIES[code] ?? error.remedy;
  if (code !== 'bad-option' || !place.field) return commandMessage(new InputError(code, problem, remedy, place));
  const flag = place.field === 'jobs' ? 'the number of jobs' : flagName(place.field);
  return commandMessage(new InputError(code, `${flag}: ${problem}`, remedy));
}
