import { type Instance, machineLoads, type Timetable } from '@duefront/core';
import type { Clock } from '@duefront/io';
import { digits, shortened } from '../words';
import { type Markup, markup } from './markup';
import { LONGEST_CELL } from './tables';

/** What a schedule asks of each machine. Nothing for one machine without a name. */
export function loadsTable(instance: Instance, table: Timetable, clock: Clock): Markup | false {
  const loads = machineLoads(instance, table);
  const changes = instance.rules.changeovers ? ['Changeovers'] : [];
  const headings = ['Jobs', 'Work', ...changes, 'Available', 'Last job ends', 'Load'];
  const rows = loads.map(({ machine, jobs, work, changeover, available, end, load }) => {
    const lengths = [work, changeover, available].flatMap((time) => (time === undefined ? [] : clock.duration(time)));
    const percent = Math.round(100 * load);
    const bar = markup`<span class="load" style="--load:${percent}%"></span>${percent}%`;
    const cells = [digits(jobs), ...lengths, end === null ? '' : clock.time(end), bar];
    return markup`<tr><th scope="row"><bdi>${shortened(machine, LONGEST_CELL)}</bdi></th>${cells.map((cell) => markup`<td class="number">${cell}</td>`)}</tr>\n`;
  });
  return (
    loads.length > 0 &&
    markup`<h3>The load of each machine</h3>
<p class="muted">The share of its working time, from its start to the end of the schedule, in which it is busy.</p>
<div class="scroll" tabindex="0" role="group" aria-label="The loads as a table"><table class="loads"><thead><tr><th scope="col">Machine</th>
${headings.map((heading) => markup`<th scope="col" class="number">${heading}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div>`
  );
}
