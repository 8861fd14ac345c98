import { type ErrorCode, InputError } from '@duefront/core';
import { shown } from '@duefront/core/internal';

export function requireWhole(value: number, field: string, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError('bad-option', `found ${shown(value)}`, `Give a whole number from ${least} to ${most}`, {
    field,
  });
}

/** Throws unless `name` is a key of `table`; `kind` is what the keys name. */
export function requireName<T extends object>(
  name: string,
  table: T,
  kind: 'family' | 'experiment',
): asserts name is keyof T & string {
  if (Object.hasOwn(table, name)) return;
  const remedy = `Choose one of ${Object.keys(table).join(', ')}`;
  throw new InputError(`unknown-${kind}` satisfies ErrorCode, `there is no ${kind} called "${name}"`, remedy);
}
