import { type Bottleneck, type Instance, machineLoads, type Question, type Timetable, toTime } from '@duefront/core';
import { changeoverIn, readyAfter, startOn } from '@duefront/core/internal';

const LONGEST_PATH = 50;

/**
 * The machine at which the critical path to the latest job, or for the makespan to the last, queues longest behind other
 * jobs. If it never queues, the one where it spends most time. Cost: linear.
 */
export function findBottleneck(instance: Instance, table: Timetable, { minimize }: Question): Bottleneck {
  const { due, shop } = instance.model;
  const { machines, sets, setOf } = shop!;
  const { order, end } = table;
  const criterion = minimize === 'makespan' || table.maxLateness === -Infinity ? 'makespan' : 'lateness';
  const last = end.findLastIndex((time, at) =>
    criterion === 'makespan' ? time === table.makespan : time - due[order[at]] === table.maxLateness,
  );
  const path = criticalPath(instance, table, last);
  const [times, queues] = [0, 1].map(() => new Array<number>(machines.length).fill(0));
  path.forEach((at, step) => {
    const [on, change] = [table.machine![at], changeoverIn(instance.rules, table, at)];
    const length = machines[on].duration[order[at]];
    const next = path[step + 1];
    times[on] += length + change;
    if (table.machine![next] === on && !waitsFor(instance, order[next], order[at])) queues[on] += length + change;
  });
  const weights = queues.some(Boolean)
    ? queues
    : path.length > 1
      ? times
      : machineLoads(instance, table).map(({ load }) => load);
  const machine = weights.indexOf(Math.max(...weights));
  const there = path.filter((at) => table.machine![at] === machine).map((at) => order[at]);
  const named = [...new Set(there.map((job) => sets[setOf[job]]))];
  const { list } = instance.rules.machines!;
  return {
    machine: list[machine].name,
    index: order[last],
    criterion,
    path: path.slice(-LONGEST_PATH).map((at) => order[at]),
    jobs: there.length,
    time: toTime(instance, times[machine]),
    sharedWith: list
      .filter((_, other) => other !== machine && path.length > 1 && named.every((set) => set.includes(other)))
      .map(({ name }) => name),
  };
}

function waitsFor({ model: { precedence } }: Instance, job: number, other: number): boolean {
  return precedence?.before.subarray(precedence.first[job], precedence.first[job + 1]).includes(other) ?? false;
}

/** Positions by rising start, ending on `last`. Each job would start sooner but for the one before it. */
function criticalPath({ size, model }: Instance, { order, start, end, machine }: Timetable, last: number): number[] {
  const { precedence } = model;
  const shop = model.shop!;
  const [positionOf, previous] = [new Int32Array(size), new Int32Array(size)];
  const endOf = new Float64Array(size);
  const latest = new Int32Array(shop.machines.length).fill(-1);
  order.forEach((job, at) => {
    positionOf[job] = at;
    endOf[job] = end[at];
    previous[at] = latest[machine![at]];
    latest[machine![at]] = at;
  });
  const path: number[] = [];
  for (let at = last; at >= 0;) {
    path.push(at);
    const job = order[at];
    const station = shop.machines[machine![at]];
    const ready = readyAfter(shop, precedence, job, endOf);
    if (start[at] > startOn(station, job, ready, station.free, 0) && previous[at] >= 0) at = previous[at];
    else {
      const awaited = precedence?.before.subarray(precedence.first[job], precedence.first[job + 1]);
      const cause = awaited?.find(
        (other) => ready > shop.ready[job] && endOf[other] + (shop.wait?.[other] ?? 0) === ready,
      );
      at = cause === undefined ? -1 : positionOf[cause];
    }
  }
  return path.reverse();
}
