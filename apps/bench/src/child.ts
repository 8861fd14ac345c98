// The process of one suite: child.js NAME SCRATCH SETTINGS
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { createBench } from './bench';
import { EVENTS, type Settings } from './suite';
import { SUITES } from './suites';
import type { Limits } from './watchdog';

const [name, scratch, settings] = process.argv.slice(2);
const { suite } = await SUITES[name]();
const { title, timeLimit = 600, memoryLimit = 3072 } = suite;
const send = (event: object): void => void writeSync(EVENTS, `${JSON.stringify(event)}\n`);

const workerData: Limits = { timeLimit, memoryLimit };
new Worker(new URL('watchdog.js', import.meta.url), { workerData, execArgv: [] }).unref();
send({ title });
await suite.run(createBench(scratch, JSON.parse(settings) as Settings, send));
process.exit(0);
