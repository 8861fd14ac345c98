import { isRoundedToNearest } from '@duefront/core/internal';
import { ReadError, within } from '../errors';
import { isObject, type JsonObject, looksLikeJson } from '../formats/json';
import { textOf } from '../formats/source';
import type { Settings, Source } from '../options';

/** Null unless the source is JSON that presents itself as a result. */
export async function savedResult(source: Source): Promise<JsonObject | null> {
  let values: unknown[];
  try {
    const text = textOf(source);
    values =
      text !== null && looksLikeJson(text)
        ? (await import('../formats/parse-json')).parseJson(text, { jobs: false })
        : [];
  } catch (error) {
    throw within(error, 'result');
  }
  const [saved] = values;
  if (!isObject(saved) || !('points' in saved || ('status' in saved && 'version' in saved))) return null;
  if (values.length > 1)
    throw new ReadError('bad-result', `this file holds ${values.length} results`, 'Give one of its lines');
  if (saved.version !== 1 && saved.version !== 2) {
    const found = typeof saved.version === 'number' ? `version ${saved.version}` : 'no version';
    throw new ReadError(
      'unknown-version',
      `the result has ${found}, and only versions 1 and 2 are known`,
      'Solve the list again, or update duefront',
    );
  }
  const problem = (await import('../schemas')).unreadable(saved);
  if (problem) throw new ReadError('bad-result', `the result is damaged: ${problem}`, 'Save it again as JSON');
  return saved;
}

/** The settings that a saved result records, and the rounding that it needs. */
export async function settingsOfResult(saved: JsonObject): Promise<Settings> {
  const settings = (await import('../schemas')).settingsIn(saved.request);
  return isRoundedToNearest(saved) ? { ...settings, rounding: 'nearest' } : settings;
}
