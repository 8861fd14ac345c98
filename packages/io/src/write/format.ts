import { InputError } from '@duefront/core';
import { checkOptions, type OptionRules } from '@duefront/core/internal';

/** Checks a writer's options, and gives their format, which has no default. */
export function formatOf<Options extends { readonly format: string }>(
  options: Options,
  rules: OptionRules<NoInfer<Options>>,
): Options['format'] {
  checkOptions(options, rules);
  if (options.format !== undefined) return options.format;
  throw new InputError('bad-option', 'found nothing', 'Name one, such as "csv"', { field: 'format' });
}
