// A user's program, written against release 0.1.0. It prints only what that release promises.
import { readFileSync } from 'node:fs';
import { figureSvg, frontChart, ganttChart, movedJobs } from '@duefront/charts';
import {
  createInstance, type Figure, type Front, type FrontPoint, InputError, type Job, jobAt, jobId, MAX_JOBS, type Result,
  scheduleRows, schrageOrder, selectJobs, tardiness, timetable, toLateness, toResult, toTicks, toTime,
} from '@duefront/core';
import {
  createClock, type Field, frontTable, jobTable, readAnswer, ReadError, readJobList, readSavedSettings, readTable,
  scheduleTable, toText, writeJobList, writeResult,
} from '@duefront/io';
import { generate, runExperiment } from '@duefront/lab';
import { distance, distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { algorithmM, check, createParetoEngine, crisis, paretoFront, paretoSchedule, solveAuxiliary, traceAlgorithmM } from '@duefront/pareto';
import { chartSvg, describeFront, describePoint, describeSchedule, htmlReport } from '@duefront/report';
import { createSearchEngine } from '@duefront/search';
import { approximateFront, explainPoint, pickPoint, solveFront, solveSchedule } from '@duefront/solver';
import { verifyPlan, verifyResult } from '@duefront/verify';
import * as xlsx from '@duefront/xlsx';

const show = (name: string, value: unknown): void => console.log(name, JSON.stringify(value));
const values = ({ status, points }: Front) => [status, points.map((point) => [point.maxLateness, point.makespan])];
const file = (name: string): Uint8Array => readFileSync(`files/${name}`);

// Jobs with fields of the program's own, some under names that later releases give a meaning to.
interface Order extends Job { pin: string; weight: string; family: number[]; machine: { name: string } }
const own = { pin: 'M8', weight: '12 kg', family: [1], machine: { name: 'Mill' } };
const orders: Order[] = [
  { id: 'A', release: 0, duration: 1, due: 5, ...own },
  { id: 'B', release: 0.3, duration: 1, due: 1.3, ...own },
];
const two = createInstance(orders);
const front = paretoFront(two);
show('core', [two.size, two.equalLength, jobAt(two, 1), jobId(two, 0), toTicks(two, 1.3), MAX_JOBS]);
const table = timetable(two, schrageOrder(two));
show('timetable', [toLateness(two, table.maxLateness), toTime(two, table.makespan), tardiness(two, table), scheduleRows(two, table)]);
show('result', toResult(front, { schedules: true }));
show('selection', values(paretoFront(selectJobs(two, [1]))));

const first = solveAuxiliary(two, { latenessBelow: Infinity })!;
show('paper', [first.makespan, check(first, { latenessBelow: 0.7 })?.makespan, crisis(two, [0, 1], 1), values(algorithmM(two).front)]);
show('trace', [...traceAlgorithmM(two)].map((step) => step.type));
show('question', [values(paretoSchedule(two, { finishBy: 2 })), values(paretoSchedule(two, { maxLateness: -1 }))]);

const unequal = createInstance(generate('packing', 12, { seed: 3 }));
for (const engine of [createParetoEngine(two), createSearchEngine(unequal, { method: 'labels' })]) {
  while (!engine.step());
  show('engine', values(engine.front()));
}
show('metric', [distanceToEqualLength(unequal), distance(unequal, nearestEqualLength(unequal)).distance, (await approximateFront(unequal)).distance]);
show('explain', [(await explainPoint(front, 0)).waits.length, (await explainPoint(front, 1, { timeLimit: 5 })).waits]);
show('pick', values(await pickPoint(two, toResult(front), 1, { explain: true })));
show('schedule', values(await solveSchedule(unequal, { minimize: 'makespan' })));

const rules = { shifts: 'Mon-Fri 08:00-12:00,13:00-17:00', pause: true, timeZone: 'Europe/Berlin', downtime: file('downtime.csv') };
const list = await readJobList(file('workshop.xlsx'), { ...rules, workbooks: async () => xlsx });
const clock = await createClock(list.instance, list.settings);
const solved = await solveFront(list.instance, { proof: true });
const due: Field = 'due';
show('list', [list.columns[due], list.settings, list.others[0].heading, values(solved), clock.json(solved.points[0].makespan)]);
show('tables', [(await readTable(file('odd.csv'))).headings, (await jobTable(list)).headings, [...frontTable(solved).rows], scheduleTable(solved, { clock, list }).columns]);
show('written', await toText(writeJobList(list, { format: 'csv' })));
for (const source of [file('workshop-proof.json'), await toText(writeResult(solved, { format: 'json', list }))]) {
  const answer = await readAnswer(source, list);
  if (answer.kind !== 'result') throw new Error('Expected a result');
  const result: Result = answer.result;
  show('saved', [result.version, verifyResult(answer.instance, result), await readSavedSettings(source)]);
}
show('plan', verifyPlan(two, [{ id: 'B', start: 0.3 }, { id: 'A', start: 2 }]));

// A point of the program's own making goes wherever a solver's does.
const order = Int32Array.of(1, 0);
const mine: FrontPoint = { maxLateness: 0, makespan: 2.3, proved: false, order: () => order, schedule: () => scheduleRows(two, timetable(two, order)) };
const numbers = await createClock(two);
for (const point of [mine, { ...front.points[0], ...mine }]) {
  const custom: Front = { ...front, points: [point] };
  show('own point', await toText(writeResult(custom, { format: 'csv', point: 1 })));
  const documents = [await chartSvg(custom, numbers), await htmlReport(custom, numbers)];
  show('documents', [documents.map((text) => text.includes('<svg')), (await xlsx.readSheets(await xlsx.writeResultWorkbook(custom))).map(({ name }) => name)]);
}
const sentences: string[] = [describeFront(front, numbers), describePoint(front, 0, numbers), describeSchedule(two, table, numbers)];
const figure: Figure = (await runExperiment('front-size', { sizes: [4], repeats: 1 })).figure;
show('pictures', [sentences.map((text) => text.length > 0), [frontChart(front).svg, ganttChart(two, table).svg, figureSvg(figure)].map((svg) => svg.startsWith('<svg')), movedJobs([0, 1, 2], [1, 2, 0])]);

// Errors, the program's own among them.
const code: string = 'my-own-code';
const errors: unknown[] = [new InputError(code, 'it is Sunday', 'Rest'), await readJobList('p;d\n1,500;2').catch((error: unknown) => error), await solveFront(list.instance, { method: 'm' }).catch((error: unknown) => error)];
for (const error of errors) {
  if (!(error instanceof InputError)) throw new Error('Expected an InputError');
  show('error', [error.code, error.code === 'my-own-code', error.place, error instanceof ReadError && error.setting]);
}
