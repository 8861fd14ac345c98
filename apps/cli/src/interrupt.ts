import { setImmediate } from 'node:timers/promises';
import { EXIT } from './exit';

/** A launcher such as npm passes on the Ctrl-C that we have also had from the terminal. Two so close are one. */
const ECHO_MS = 500;

const watchers: (AbortController | undefined)[] = [];
let stoppedAt: number | undefined;

function onInterrupt(): void {
  const now = performance.now();
  if (stoppedAt !== undefined && now - stoppedAt < ECHO_MS) return;
  const work = watchers.at(-1);
  if (!work || stoppedAt !== undefined) process.exit(EXIT.interrupted);
  stoppedAt = now;
  work.abort();
}

/**
 * Takes over Ctrl-C until the returned function is called. The first one aborts `work`, so that it can answer with its
 * best so far. A second one, or any without `work`, ends the program through its exit handlers.
 */
export function watchInterrupts(work?: AbortController): () => void {
  if (watchers.push(work) === 1 && stoppedAt === undefined) process.on('SIGINT', onInterrupt);
  return () => {
    watchers.pop();
    // After a Ctrl-C the listener stays, or an echo would kill the answer that is being printed.
    if (watchers.length === 0 && stoppedAt === undefined) process.off('SIGINT', onInterrupt);
  };
}

/**
 * A signal is heard only when the event loop polls, and is lost if its listener goes first. Two turns hold a poll, wherever in
 * the loop we are.
 */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Whether Ctrl-C has stopped some work. */
export function wasInterrupted(): boolean {
  return stoppedAt !== undefined;
}
