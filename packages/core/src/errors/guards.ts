// Checks for callers without a type checker. What they pass by mistake must fail, and not change the answer.
import { InputError, shown } from './input-error';
import { isKnownFeature } from '../problem/features';
import type { Problem } from '../problem/model';

export const SAME_VERSION = 'Update all @duefront packages to the same version';

const KINDS = {
  boolean: ['true or false', (value: unknown): boolean => typeof value === 'boolean'],
  number: ['a number', (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value)],
  string: ['text', (value: unknown): boolean => typeof value === 'string'],
  cell: ['text or a number', (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'],
  function: ['a function', (value: unknown): boolean => typeof value === 'function'],
  array: ['an array', Array.isArray],
  object: ['an object', (value: unknown): boolean => typeof value === 'object' && value !== null],
  signal: ['an AbortSignal', (value: unknown): boolean => typeof (value as AbortSignal | null)?.aborted === 'boolean'],
  any: ['anything', (): boolean => true],
} as const;

/** The kind of a value, or the list of its choices. */
type Rule = keyof typeof KINDS | readonly string[];

export type OptionRules<Options> = { readonly [Name in keyof Options]-?: Rule };

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

/** Refuses an option that `rules` do not name, and a value of another kind. Undefined is as good as absent. */
export function checkOptions<Options extends object>(options: Options, rules: OptionRules<NoInfer<Options>>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    const remedy = `Pass an object with any of ${quoted(Object.keys(rules))}`;
    throw new InputError('bad-option', `expected options, found ${shown(options)}`, remedy);
  }
  for (const [field, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, field)) {
      const names = Object.keys(rules);
      const meant = names.find((name) => name.toLowerCase() === field.toLowerCase());
      const remedy = meant ? `Write "${meant}"` : `Choose among ${quoted(names)}`;
      throw new InputError('bad-option', 'there is no such option here', remedy, { field });
    }
    const rule: Rule = rules[field as keyof Options];
    if (typeof rule === 'string' ? KINDS[rule][1](value) : rule.includes(value as string)) continue;
    const remedy = typeof rule === 'string' ? `Give ${KINDS[rule][0]}` : `Choose among ${quoted(rule)}`;
    throw new InputError('bad-option', `found ${shown(value)}`, remedy, { field });
  }
}

/**
 * Refuses rows, a whole job list, and an instance that went through JSON, which loses its typed arrays. A program can
 * also hold two releases of core, so this refuses an instance of the other if it cannot tell all that the instance uses.
 */
export function checkInstance(instance: Problem): void {
  if (!ArrayBuffer.isView((instance as Partial<Problem> | null)?.jobs?.due)) {
    const remedy =
      'Pass what createInstance returned, or the "instance" of a job list; copy one by structuredClone, not JSON';
    throw new InputError('bad-shape', `expected an instance, found ${shown(instance)}`, remedy);
  }
  const { features } = instance as { features?: readonly string[] };
  if (!features) throw new InputError('bad-shape', 'this instance comes from an older @duefront/core', SAME_VERSION);
  const unknown = features.filter((name) => !isKnownFeature(name));
  if (unknown.length === 0) return;
  const problem = `this instance uses ${quoted(unknown)}, which only a newer @duefront/core knows`;
  throw new InputError('unsupported-rule', problem, SAME_VERSION);
}
