import { quote, ReadError } from '../errors';

export const NOT_UTF_8 = 'The file is not UTF-8, so it was read as Windows-1252.';
export const ENCODING_SETTING = { option: 'encoding', choices: [] } as const;

/**
 * Bytes as text. Released versions open UTF-16 and Windows-1252 unasked, as Excel saves them, and no decoder tells those
 * from UTF-8. So that choice stays here: a library that guesses from letter statistics misreads short lists.
 * A `codePage` takes the place of Windows-1252.
 */
export function decode(bytes: Uint8Array, notes: string[], codePage?: string): string {
  const encoding = utf16Order(bytes.subarray(0, 400)) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    if (codePage === undefined) notes.push(NOT_UTF_8);
    return decodeAs(bytes, codePage ?? 'windows-1252').replace(/^ï»¿/, '');
  }
}

export function decodeAs(bytes: Uint8Array, label: string): string {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    const problem =
      error instanceof RangeError ? `there is no encoding ${quote(label)}` : `the file is not in ${quote(label)}`;
    const remedy = 'Name its code page, such as windows-1250, windows-1251, gbk or shift_jis';
    throw new ReadError('bad-option', problem, remedy, { setting: ENCODING_SETTING });
  }
}

/** UTF-16 has a byte-order mark, or else the zero bytes of its digits and separators, all on one side. */
function utf16Order(head: Uint8Array): string | undefined {
  const [even, odd] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  const isUnmarked = Math.max(even, odd) > head.length / 4 && Math.min(even, odd) <= head.length / 20;
  const mark = 256 * head[0] + head[1];
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? 'utf-16le' : 'utf-16be';
  return isUnmarked ? (odd > even ? 'utf-16le' : 'utf-16be') : undefined;
}
