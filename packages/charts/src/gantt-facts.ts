import { type Instance, machineLoads, type Timetable } from '@duefront/core';
import { deliberateWaits, lanesOf, type Wait } from '@duefront/core/internal';
import { familyColours } from './gantt-families';
import type { ShopSchedule } from './gantt-options';
import type { FamilyColour } from './style';

/** One machine's part of a schedule, as a schedule of one machine. */
export interface LaneFacts {
  readonly instance: Instance;
  readonly schedule: ShopSchedule;
  readonly waits: readonly Wait[];
  /** Absent for one machine without a name, whose lane is the whole. `jobs` has the index in the whole of each of its own. */
  readonly machine?: { readonly name: string; readonly jobs: Int32Array; readonly load?: number };
}

/** What a schedule's every redraw needs, and costs a pass over all jobs. */
export interface Facts {
  /** Each job's position; -1 if it is not placed. */
  readonly positionOf: Int32Array;
  /** By position: the latest end up to there. With machines the ends themselves do not ascend. */
  readonly reach: Float64Array;
  readonly lanes: readonly LaneFacts[];
  readonly maxLateness: number;
  /** By family; empty if jobs are not coloured. */
  readonly colours: readonly FamilyColour[];
}

const known = new WeakMap<ShopSchedule, { instance: Instance; facts: Facts }>();

/** Kept for as long as the schedule lives, so that zooming costs only what is in view. */
export function factsOf(instance: Instance, schedule: ShopSchedule): Facts {
  const kept = known.get(schedule);
  if (kept?.instance === instance) return kept.facts;
  const { order, end } = schedule;
  const positionOf = new Int32Array(instance.size).fill(-1);
  let maxLateness = -Infinity;
  for (let position = 0; position < order.length; position++) {
    positionOf[order[position]] = position;
    maxLateness = Math.max(maxLateness, end[position] - instance.model.due[order[position]]);
  }
  let latest = -Infinity;
  const reach = instance.rules.machines ? end.map((time) => (latest = Math.max(latest, time))) : end;
  const table = { ...schedule, maxLateness, makespan: reach.at(-1) ?? -Infinity, meetsDeadlines: true };
  const facts = { positionOf, reach, lanes: laneFacts(instance, table), maxLateness, colours: familyColours(instance) };
  known.set(schedule, { instance, facts });
  return facts;
}

function laneFacts(instance: Instance, table: Timetable): LaneFacts[] {
  const { machines, start } = instance.rules;
  if (!machines) {
    const [lane] = lanesOf(instance, instance.model.shop ? { machine: table.order.map(() => 0), ...table } : table);
    return [{ instance, schedule: table, waits: deliberateWaits(lane.instance, lane.table) }];
  }
  const loads = table.order.length === instance.size ? machineLoads(instance, table) : undefined;
  return lanesOf(instance, table).map((lane, index) => {
    const { name, start: own } = machines.list[index];
    // Only a start that was given is drawn as time that is not available.
    const rules = { ...lane.instance.rules, start: Math.max(start, own) };
    return {
      instance: { ...lane.instance, rules },
      schedule: lane.table,
      waits: deliberateWaits(lane.instance, lane.table),
      machine: { name, jobs: lane.jobs!, load: loads?.[index].load },
    };
  });
}
