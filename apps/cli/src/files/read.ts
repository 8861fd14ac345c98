import { closeSync, createReadStream, fstatSync, openSync, readFileSync } from 'node:fs';
import { InputError } from '@duefront/core';
import { MAX_BYTES } from '@duefront/io';
import { note } from '../terminal/messages';
import { fileError } from './errors';

const END_OF_INPUT = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';

/** The bytes of a file, or of standard input for `-`. A file past the limit is refused unread, a stream on passing it. */
export async function readBytes(path: string): Promise<Uint8Array> {
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    if (stats.size > MAX_BYTES) throw tooLarge();
    if (stats.isFile() || stats.isDirectory()) return readFileSync(descriptor);
    if (path === '-' && process.stdin.isTTY) note(`Reading from the keyboard; end with ${END_OF_INPUT}.`);
    if (path === '-') return await readStream(process.stdin);
    return await readStream(createReadStream(path, { fd: descriptor, autoClose: false }));
  } catch (error) {
    throw fileError(error, 'read');
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

function tooLarge(): InputError {
  const problem = `the input is larger than the limit of ${MAX_BYTES / 1e6} MB`;
  return new InputError('too-large', problem, 'Remove unused columns, or plan a shorter period');
}
