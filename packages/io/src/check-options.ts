import { checkOptions, type OptionRules, shown } from '@duefront/core/internal';
import { quote, quoteAll, ReadError } from './errors';
import { CHOICES, type Field, FIELDS, type ReadOptions } from './options';

const RULES: OptionRules<ReadOptions> = {
  columns: 'object',
  sheet: 'string',
  instance: 'string',
  decimal: 'any',
  dateOrder: 'any',
  unit: 'any',
  timeZone: 'string',
  duration: 'cell',
  start: 'cell',
  downtime: 'any',
  shifts: 'string',
  pause: 'boolean',
  avoidable: 'boolean',
  others: 'boolean',
  workbooks: 'function',
};

export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, RULES);
  for (const option of ['decimal', 'dateOrder', 'unit'] as const) {
    const value = options[option];
    const choices: readonly string[] = CHOICES[option];
    if (value === undefined || choices.includes(value)) continue;
    const remedy = `Choose among ${quoteAll(choices)}`;
    throw new ReadError('bad-option', `found ${quote(value)}`, remedy, {
      place: { field: option },
      setting: { option, choices },
    });
  }
  const unknown = Object.keys(options.columns ?? {}).find((field) => !FIELDS.includes(field as Field));
  if (unknown !== undefined) {
    throw new ReadError('bad-option', `${quote(unknown)} is not a field of a job`, `Choose among ${quoteAll(FIELDS)}`);
  }
  for (const [field, heading] of Object.entries<unknown>(options.columns ?? {})) {
    if (heading === undefined || typeof heading === 'string') continue;
    const remedy = 'Give its heading, or its position as text, such as "2"';
    throw new ReadError('bad-option', `the column for ${field} is ${shown(heading)}`, remedy);
  }
}
