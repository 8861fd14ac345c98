import type { Instance, Interval } from '@duefront/core';
import { changeoverSpan, showsFamilies, workingParts } from '@duefront/core/internal';
import type { ShopSchedule } from './gantt-options';
import { FAMILY_COLOURS, type FamilyColour } from './style';

/** Red looks like lateness, and black and white like no colour. */
const DEALT = FAMILY_COLOURS.slice(0, -3);

/**
 * The colour of each family; empty unless the jobs have families. One that is called by a colour, such as "Dark red", gets
 * that. The others get those that are left, which repeat where there are too few.
 */
export function familyColours(instance: Instance): FamilyColour[] {
  if (!showsFamilies(instance)) return [];
  const free = new Set<FamilyColour>(FAMILY_COLOURS);
  const named = instance.rules.changeovers!.names.map((name) => {
    const words = name
      .slice(0, 60)
      .toLowerCase()
      .replace('gray', 'grey')
      .split(/[^a-z]+/);
    const colour = FAMILY_COLOURS.find((word) => free.has(word) && words.includes(word));
    if (colour) free.delete(colour);
    return colour;
  });
  const left = DEALT.filter((colour) => free.has(colour));
  let dealt = 0;
  return named.map((colour) => colour ?? left[dealt++] ?? DEALT[dealt % DEALT.length]);
}

/** The class of a job's bar. */
export function barClass(
  { instance, colours }: { instance: Instance; colours: readonly FamilyColour[] },
  job: number,
): string {
  return colours.length === 0 ? 'df-bar' : `df-${colours[instance.rules.changeovers!.family[job]]}`;
}

/** The classes of text on a bar of that class. */
export function onBar(bar: string): string {
  return `df-on-bar${bar === 'df-white' || bar === 'df-yellow' ? ' df-on-light' : bar === 'df-black' ? ' df-on-dark' : ''}`;
}

/** When its machine works on the changeover for the job at `position`. */
export function changeoverParts(instance: Instance, schedule: ShopSchedule, position: number): Interval[] {
  const span = changeoverSpan(instance, schedule, position);
  if (!span) return [];
  const machine = instance.rules.machines?.list[schedule.machine![position]];
  return workingParts(machine ? { rules: machine } : instance, span);
}
