// Tells text from workbooks, and refuses the other files that people give by mistake, each with what to do.
import { ReadError } from '../errors';

const NOT_TEXT = ['this is neither text nor a workbook', 'Give a CSV, JSON, XLSX or RPQ file'] as const;
const UTF_32 = ['this text is in UTF-32', 'Save it as UTF-8'] as const;

const REFUSED: readonly (readonly [signature: string, problem: string, remedy: string])[] = [
  [
    '\xd0\xcf\x11\xe0',
    'this is an old (.xls) or password-protected workbook',
    'Save it as .xlsx or .csv, without a password',
  ],
  ['\x1f\x8b', 'this file is compressed', 'Unpack it first'],
  ['%PDF-', ...NOT_TEXT],
  ['\xff\xfe\0\0', ...UTF_32],
  ['\0\0\xfe\xff', ...UTF_32],
];

export function kindOfFile(bytes: Uint8Array): 'workbook' | 'text' {
  const head = String.fromCharCode(...bytes.subarray(0, 5));
  const refused = REFUSED.find(([signature]) => head.startsWith(signature));
  if (refused) throw new ReadError('unknown-format', refused[1], refused[2]);
  return head.startsWith('PK\x03\x04') ? 'workbook' : 'text';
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
  if (controls > 8 && controls > Math.min(body.length, 4096) / 50) throw new ReadError('unknown-format', ...NOT_TEXT);
  // The fence's line break stays, so that rows keep their numbers.
  return /^\s*```/.test(body) ? body.replace(/^[ \t]*```[\w-]*[ \t]*(?=\r?$)/gm, '') : body;
}
