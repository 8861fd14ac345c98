/**
 * Bytes as text. Released versions open UTF-16 and Windows-1252 unasked, as Excel saves them, and no decoder tells those
 * from UTF-8. So that choice stays here: a library that guesses from letter statistics misreads short lists.
 */
export function decode(bytes: Uint8Array, notes: string[]): string {
  const encoding = utf16Order(bytes.subarray(0, 400)) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    notes.push('The file is not UTF-8, so it was read as Windows-1252.');
    // Without `stream`, Node 20 decodes this as Latin-1, and loses the euro sign and curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true }).replace(/^ï»¿/, '');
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
