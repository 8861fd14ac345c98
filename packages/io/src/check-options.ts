import { checkOptions, type OptionRules, shown } from '@duefront/core/internal';
import { quote, quoteAll, ReadError } from './errors';
import { choicesOf, FIELDS, type SettingName, settingNames, SETTINGS } from './fields';
import type { Field, ReadOptions } from './options';

/** A choice has an error of its own, with the choices, and tables are checked when they are read. */
const RULE_OF_KIND = {
  text: 'string',
  cell: 'cell',
  switch: 'boolean',
  choice: 'any',
  intervals: 'any',
  changeovers: 'any',
  machines: 'any',
  conditions: 'any',
  table: 'any',
} as const;

const SETTING_RULES = Object.fromEntries(settingNames().map((name) => [name, RULE_OF_KIND[SETTINGS[name].kind]]));

const RULES: OptionRules<ReadOptions> = {
  columns: 'object',
  ...(SETTING_RULES as OptionRules<Record<SettingName, unknown>>),
  weighted: 'boolean',
  rounding: ['nearest'],
  others: 'boolean',
  workbooks: 'function',
};

/** @internal Throws an `InputError` for an option or a field that is unknown, or a value of the wrong kind. */
export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, RULES);
  for (const option of settingNames()) {
    const value = options[option] as string | undefined;
    const choices = choicesOf(option);
    if (value === undefined || choices.length === 0 || choices.includes(value)) continue;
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
