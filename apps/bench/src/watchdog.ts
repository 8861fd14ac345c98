// A thread beside a suite, because a busy loop hears no timer and V8's heap limit does not count typed arrays.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { EVENTS } from './suite';

export interface Limits {
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

function stop(limit: string): void {
  writeSync(EVENTS, `${JSON.stringify({ failure: `The suite was stopped at its limit of ${limit}.` })}\n`);
  process.kill(process.pid, 'SIGKILL');
}

const { timeLimit, memoryLimit } = workerData as Limits;
setTimeout(() => stop(`${timeLimit} s`), timeLimit * 1000);
setInterval(() => {
  if (process.memoryUsage.rss() > memoryLimit * 2 ** 20) stop(`${memoryLimit} MB`);
}, 200);
