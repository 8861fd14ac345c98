import { DAMAGED, type Decoded, decodeProject, TOO_NEW } from './codec';
import { encodeProject, versionOf } from './encode';
import type { Project } from './project';

/** In characters. Browsers take more, but mail and chat programs cut long links. */
const MAX_FRAGMENT = 60_000;
const MAX_UNPACKED_BYTES = 32 * 2 ** 20;

/** `#v`, the version, a dot and the project's JSON, in zlib's format (which has a checksum) and base64url. */
export async function toFragment(project: Project): Promise<string> {
  const json = new Blob([encodeProject(project)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const length = 4 + Math.ceil((packed.byteLength * 4) / 3);
  if (length > MAX_FRAGMENT || json.size > MAX_UNPACKED_BYTES) {
    const limit = MAX_FRAGMENT.toLocaleString('en');
    throw new Error(
      `These jobs do not fit in a link, which holds ${limit} characters. Download the job list instead. It leaves out the Rules tab, so pass on those settings too.`,
    );
  }
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `#v${versionOf(project)}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function fromFragment(fragment: string): Promise<Decoded> {
  const [, version, payload] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (version !== '1' && version !== '2') return Number(version) > 2 ? TOO_NEW : DAMAGED;
  try {
    const packed = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
    return decodeProject(await new Response(stream.pipeThrough(limitTo(MAX_UNPACKED_BYTES))).text());
  } catch {
    return DAMAGED;
  }
}

function limitTo(most: number): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > most) controller.error(new RangeError('The link unpacks to too much'));
      else controller.enqueue(chunk);
    },
  });
}
