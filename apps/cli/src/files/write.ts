import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '@duefront/core';
import { hearSignals, watchInterrupts } from '../interrupt';
import { printableDocument } from '../terminal/text';
import { newDraft } from './drafts';
import { fileError } from './errors';

/** Text in pieces of any size, made as they are asked for; or the bytes of a workbook. */
export type Content = Iterable<string> | AsyncIterable<string> | Uint8Array;

/** Takes content, and answers false once nobody is reading any more. */
export type Write = (content: Content) => Promise<boolean>;

/** Makes the whole output with `write`, in as many calls as it likes. */
export type Producer = (write: Write) => Promise<unknown>;

const BATCH_LENGTH = 1 << 16;
/** These lead to whatever the shell has opened, which may be a file that it is still writing. */
const OPEN_STREAM = /^\/(dev\/(stderr$|fd\/)|proc\/)/;
const ENDING_SIGNALS = ['SIGTERM', 'SIGHUP'] as const;

/** Only one batch exists at a time: the next is not made until `send` has passed this one on. */
async function inBatches(content: Content, send: (batch: string | Uint8Array) => Promise<boolean>): Promise<boolean> {
  if (content instanceof Uint8Array) return send(content);
  let batch = '';
  for await (const piece of content) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    if (!(await send(batch))) return false;
    batch = '';
    // A write may finish without a turn of the event loop, and signals are only heard in one.
    await new Promise((resolve) => setImmediate(resolve));
  }
  return batch === '' || send(batch);
}

/** A closed pipe ends the output and is no error. `trusted` text has been made printable, and may hold our colours. */
export async function toStandardOutput(produce: Producer, trusted: boolean): Promise<void> {
  const { stdout } = process;
  const disarm = stdout.isTTY && !trusted;
  let open = true;
  // A failure reaches the callback below as well.
  stdout.on('error', () => undefined);
  const send = (batch: string | Uint8Array): Promise<boolean> =>
    new Promise((resolve, reject) => {
      stdout.write(disarm && typeof batch === 'string' ? printableDocument(batch) : batch, (error) => {
        if (error && !isClosedPipe(error)) reject(fileError(error, 'write', 'the output'));
        else resolve((open = !error));
      });
    });
  await produce(async (content) => open && inBatches(content, send));
}

function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Refuses, before any work is done, a path that cannot be written or that is one of the inputs under any name. */
export function checkOutputPath(path: string, inputs: readonly string[], flag = '--output'): void {
  try {
    const target = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (target?.isDirectory() || path.endsWith('/')) {
      throw new InputError('cannot-write', `cannot write "${path}": it is a folder`, 'Name a file');
    }
    if (target?.isFile() && inputs.some((input) => isSameFile(input, target))) {
      throw new InputError('output-is-input', `"${path}" is one of the inputs`, `Give ${flag} another name`);
    }
    if (target) fs.accessSync(path, fs.constants.W_OK);
    if (!target || isReplaceable(path, target))
      fs.accessSync(dirname(target ? fs.realpathSync(path) : path), fs.constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', `"${path}"`);
  }
}

function isReplaceable(path: string, stats: fs.Stats | fs.BigIntStats): boolean {
  return stats.isFile() && !OPEN_STREAM.test(path);
}

function isSameFile(input: string, { dev, ino }: fs.BigIntStats): boolean {
  try {
    const stats = input === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(input, { bigint: true });
    return stats.dev === dev && stats.ino === ino;
  } catch {
    // Reading it will say what is wrong with it.
    return false;
  }
}

/**
 * Replaces the file whole or not at all: a draft beside it is renamed over it at the end. A link is followed, and
 * permissions are kept. A device, a pipe or an open stream cannot be replaced, and is written directly.
 */
export async function toFile(path: string, produce: Producer): Promise<void> {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !isReplaceable(path, existing)) await fill(fs.openSync(path, 'a'), produce, false);
    else await replace(existing ? fs.realpathSync(path) : path, produce, existing?.mode);
  } catch (error) {
    if (!isClosedPipe(error)) throw fileError(error, 'write', `"${path}"`);
  }
}

async function replace(target: string, produce: Producer, mode: number | undefined): Promise<void> {
  const draft = newDraft(dirname(target));
  const discard = (): void => fs.rmSync(draft, { force: true });
  const end = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  const stopWatching = watchInterrupts();
  process.once('exit', discard);
  for (const signal of ENDING_SIGNALS) process.once(signal, end);
  try {
    await fill(fs.openSync(draft, 'wx', mode), produce, true);
    await hearSignals();
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } finally {
    discard();
    stopWatching();
    process.off('exit', discard);
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  }
}

async function fill(descriptor: number, produce: Producer, durable: boolean): Promise<void> {
  const mayBeTerminal = fs.fstatSync(descriptor).isCharacterDevice();
  const send = (batch: string | Uint8Array): Promise<boolean> => {
    fs.writeFileSync(descriptor, mayBeTerminal && typeof batch === 'string' ? printableDocument(batch) : batch);
    return Promise.resolve(true);
  };
  try {
    await produce((content) => inBatches(content, send));
    if (durable) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
