import { ReadError } from '../errors';

const begins = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);

export function isZip(bytes: Uint8Array): boolean {
  return begins(bytes, 0x50, 0x4b, 3, 4);
}

/** UTF-8, UTF-16 or UTF-32 with or without a byte-order mark; failing those, Windows-1252 with a note. */
export function decode(bytes: Uint8Array, notes: string[]): string {
  if (begins(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    const problem = 'this is an old (.xls) or password-protected workbook';
    throw new ReadError('unknown-format', problem, 'Save it as .xlsx or .csv, without a password');
  }
  if (begins(bytes, 0x1f, 0x8b)) throw new ReadError('unknown-format', 'this file is compressed', 'Unpack it first');
  if (begins(bytes, 0x25, 0x50, 0x44, 0x46, 0x2d)) throw notText();
  if (begins(bytes, 0xff, 0xfe, 0, 0) || begins(bytes, 0, 0, 0xfe, 0xff)) {
    throw new ReadError('unknown-format', 'this text is in UTF-32', 'Save it as UTF-8');
  }
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    notes.push('The file is not UTF-8, so it was read as Windows-1252.');
    const body = begins(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
    // Without `stream`, Node 20 decodes this as Latin-1, and loses the euro sign and curly quotes.
    return new TextDecoder('windows-1252').decode(body, { stream: true });
  }
}

function utf16Order(bytes: Uint8Array): string | null {
  if (begins(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (begins(bytes, 0xfe, 0xff)) return 'utf-16be';
  const length = Math.min(bytes.length, 400);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= length / 4 || Math.min(...zeros) > length / 20) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Without byte-order marks, the end-of-file marks of old systems, or the Markdown fence that it was copied with. */
export function trimMarks(text: string): string {
  let start = 0;
  let end = text.length;
  while (text[start] === '\ufeff') start++;
  while (end > start && (text[end - 1] === '\x1a' || text[end - 1] === '\0')) end--;
  const body = text.slice(start, end);
  // eslint-disable-next-line no-control-regex
  const controls = body.slice(0, 4096).match(/[\0-\x08]/g)?.length ?? 0;
  if (controls > 8 && controls > Math.min(body.length, 4096) / 50) throw notText();
  // The fence's line break stays, so that rows keep their numbers.
  return /^\s*```/.test(body) ? body.replace(/^[ \t]*```[\w-]*[ \t]*(?=\r?$)/gm, '') : body;
}

function notText(): ReadError {
  return new ReadError('unknown-format', 'this is neither text nor a workbook', 'Give a CSV, JSON, XLSX or RPQ file');
}
