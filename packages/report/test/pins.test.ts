import { createInstance } from '@duefront/core';
import { createClock } from '@duefront/io';
import {
  chartSvg,
  describeConflict,
  describeDueDateRule,
  describeExplanation,
  describeFront,
  htmlReport,
} from '@duefront/report';
import { solveSchedule } from '@duefront/solver';
import { expect, test } from 'vitest';

const JOBS = [
  { id: 'A', release: 2, duration: 4, due: 6 },
  { id: 'B', release: 2, duration: 3, due: 30 },
];
const downtime = [{ from: 10, to: 15 }];

async function solved(starts, rules = {}) {
  const pins = Object.entries(starts).map(([id, start]) => ({ id, start }));
  const instance = createInstance(JOBS, { ...rules, pins });
  return [await solveSchedule(instance, { explain: true }), await createClock(instance)];
}

test.each([
  [{ A: 1 }, {}, 'A is pinned to start at 1, before its release at 2.'],
  [{ A: 3 }, { start: 4 }, 'A is pinned to start at 3, before the machine is free at 4.'],
  [{ A: 10 }, { downtime, pause: true }, 'A is pinned to start at 10, and the machine is not available until 15.'],
  [{ A: 7 }, { downtime }, 'A is pinned to start at 7, and would still be running when the machine stops at 10.'],
  [
    { A: 2, B: 5 },
    {},
    'A is pinned to start at 2 and B at 5. A and B need 7 between 2 and 8, which is 1 more than there is.',
  ],
])('the pins %j under %j get their cause', async (starts, rules, cause) => {
  const answer = await solved(starts, rules);
  expect([describeFront(...answer), describeConflict(...answer).join(' ')]).toEqual([
    'No schedule can keep the pinned starts.',
    cause,
  ]);
});

test('a schedule with a pin says what the pin does, and shows it', async () => {
  const answer = await solved({ B: 4 });
  expect(describeExplanation(...answer).at(-1)).toMatch(
    /A is ready, but if it went first, B would miss its pinned start/,
  );
  expect(describeDueDateRule(...answer)).toMatch(/would miss a pinned start/);
  expect(await chartSvg(...answer)).toMatch(/B: runs 4 to 7; pinned at 4.*df-pin.*Pinned start/s);
  expect(await htmlReport(...answer)).toContain('>Pin</th>');
});
