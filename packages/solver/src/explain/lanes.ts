import {
  type ChangeoverReason,
  type Explanation,
  type Instance,
  type Sacrifice,
  type Timetable,
  toTime,
  type WaitReason,
} from '@duefront/core';
import { deliberateWaits, type Lane, lanesOf } from '@duefront/core/internal';
import { explainChangeovers, MOST_CHANGES } from './changeovers';
import { explainLinkedWaits } from './linked-waits';
import { findSacrifices, MOST_SACRIFICES } from './sacrifices';
import { explainWait } from './waits';

type Moves = Pick<Explanation, 'waits' | 'sacrifices' | 'changeovers'>;

/**
 * The parts of an explanation that ask what would follow if a job moved on its machine. Where jobs on a shop's machines
 * wait for each other, such a move reaches beyond its lane, and only the waits are explained.
 */
export function explainLanes(instance: Instance, table: Timetable): Moves {
  const { shop, precedence } = instance.model;
  if (!shop) return explainLane({ instance, table, jobs: null });
  if (precedence) return { waits: explainLinkedWaits(instance, table) };
  const lanes = lanesOf(instance, table).filter((lane) => lane.instance.size > 0);
  const parts = lanes.map((lane) => inWhole(instance, lane, explainLane(lane)));
  const startOf = new Float64Array(instance.size);
  table.order.forEach((job, position) => (startOf[job] = table.start[position]));
  const sacrifices = parts.flatMap((part) => part.sacrifices).sort((a, b) => b.lateness - a.lateness);
  const changes = parts.flatMap((part) => part.changeovers).sort((a, b) => startOf[a.index] - startOf[b.index]);
  return {
    waits: parts.flatMap(({ waits }) => waits).sort((a, b) => a.from - b.from),
    ...(table.maxLateness > 0 && { sacrifices: sacrifices.slice(0, MOST_SACRIFICES) }),
    ...(instance.rules.changeovers && { changeovers: changes.slice(0, MOST_CHANGES) }),
  };
}

function explainLane({ instance, table }: Lane): Moves {
  const positionOf = new Int32Array(instance.size);
  table.order.forEach((job, position) => (positionOf[job] = position));
  return {
    waits: deliberateWaits(instance, table).map((wait) => explainWait(instance, table, wait, positionOf)),
    ...(table.maxLateness > 0 && { sacrifices: findSacrifices(instance, table) }),
    ...(instance.rules.changeovers && { changeovers: explainChangeovers(instance, table) }),
  };
}

/** A lane's reasons with the indexes of the whole instance. */
function inWhole(instance: Instance, lane: Lane, { waits, sacrifices = [], changeovers = [] }: Moves): Required<Moves> {
  const { due, shop } = instance.model;
  const [jobs, machine] = [lane.jobs!, lane.name];
  const wait = ({ waitsFor, passedOver, otherwise, ...times }: WaitReason): WaitReason => ({
    ...times,
    waitsFor: jobs[waitsFor],
    machine,
    passedOver: jobs[passedOver],
    otherwise: { ...otherwise, index: jobs[otherwise.index] },
  });
  // Another machine may be free sooner or work faster, so what cannot be helped on this one may be helped there.
  const sacrifice = ({ unavoidable = 0, ...rest }: Sacrifice): Sacrifice[] => {
    const index = jobs[rest.index];
    const isTied = shop!.sets[shop!.setOf[index]].length === 1;
    const least = isTied ? unavoidable : toTime(instance, shop!.earliestEnd[index] - due[index]);
    if (Math.max(0, least) < unavoidable) return [];
    return [
      { ...rest, index, ...(least > 0 && { unavoidable: least }), inFavourOf: rest.inFavourOf.map((job) => jobs[job]) },
    ];
  };
  const change = ({ otherwise, ...rest }: ChangeoverReason): ChangeoverReason => ({
    ...rest,
    index: jobs[rest.index],
    machine,
    ...(otherwise && {
      otherwise: { ...otherwise, ...(otherwise.index !== undefined && { index: jobs[otherwise.index] }) },
    }),
  });
  return { waits: waits.map(wait), sacrifices: sacrifices.flatMap(sacrifice), changeovers: changeovers.map(change) };
}
