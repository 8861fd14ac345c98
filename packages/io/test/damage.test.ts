import { readdirSync, readFileSync } from 'node:fs';
import { InputError } from '@duefront/core';
import { casePath } from '#support';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createClock, readAnswer, readJobList, readSavedSettings, readTable, toText, writeJobList } from '../src';

const RUNS = Number(process.env.RUNS ?? 600);
const SCRAPS = [
  ...'",;\t|\n\r :-./[]{}\'\\0e9TZ#\0\ufeff€',
  'null',
  '1e308',
  '-1e15',
  '9999-12-31',
  '0001-01-01',
  '99999999999 days',
].concat([
  '__proto__',
  'Total',
  'sep=',
  '+23:59',
  '//',
  '/*',
  'NaN',
  '[]',
  '{}',
  '  ',
  'due',
  '\n\n',
  '1,500',
  '1e-320',
]);

/** One of the texts, with a few stretches cut out, doubled or replaced. */
const damaged = (...texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(6), fc.option(fc.constantFrom('', ...SCRAPS))), {
        maxLength: 4,
      }),
    )
    .map(([text, edits]) =>
      edits.reduce((now, [where, length, scrap]) => {
        const at = where % (now.length + 1);
        return (
          now.slice(0, at) + (scrap ?? now.slice(at, at + 9 * length)) + now.slice(scrap === null ? at : at + length)
        );
      }, text),
    );

async function survives(arbitrary, use) {
  const outcomes = { read: 0, refused: 0 };
  const holds = fc.asyncProperty(arbitrary, async (input) => {
    try {
      await use(input);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toMatch(/undefined|\[object/);
      outcomes.refused++;
    }
  });
  await fc.assert(holds, { numRuns: RUNS });
  // Damage that always or never mattered would test little.
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(RUNS / 50);
}

const readAndWrite = async (source, options?) =>
  toText(writeJobList(await readJobList(source, options), { format: 'csv' }));
const files = readdirSync(casePath('input')).map((name) => readFileSync(casePath(`input/${name}`), 'latin1'));
const DATED = 'id,release,duration,due\nA,2026-03-06 14:00,2h,2026-03-09\nB,2026-03-06 14:00,2h,2026-03-06 16:00';

test('damaged tables', () => survives(damaged(...files), (text) => readAndWrite(Buffer.from(text, 'latin1'))));

test('damaged dates in a zone', () =>
  survives(damaged(DATED), (text) => readAndWrite(text, { timeZone: 'Europe/Berlin' })));

test('damaged transposed and quoted tables', () =>
  survives(damaged('Jobs,A,B\nr,0,5\np,15,1\nd,120,20', '"id";"p";"d"\n"a""b";"1,5";"2"\n"c\nd";1;2'), async (text) =>
    readAndWrite(await readTable(text)),
  ));

test('damaged JSON', () =>
  survives(
    damaged(
      '{"unit":"hours","timeZone":"UTC","jobs":[{"id":"A","duration":1.5,"due":4,"after":[]},{"id":2,"duration":2,"due":null,"after":["A"]}]}',
      '{"p":[1,2],"d":[3,4]}',
      '{"p":1,"d":3}\n{"p":2,"d":4}',
      '{"A":{"p":1,"d":3},"B":{"p":2,"d":4}}',
      '{"columns":["p","d"],"data":[[1,2],[3,4]]}',
    ),
    readAndWrite,
  ));

test('any JSON', () =>
  survives(
    fc.oneof(
      fc.json(),
      fc
        .tuple(fc.jsonValue(), fc.oneof(fc.nat(9), fc.jsonValue()))
        .map(([id, p]) => JSON.stringify({ jobs: [{ id, p, d: 1 }] })),
    ),
    readAndWrite,
  ));

test('damaged RPQ', () =>
  survives(damaged('a:\n2 3\n0 2 7\n1 3 0\n\nbest:\n9\n1 2\n\nb:\n1\n5 6 7'), (text) =>
    readAndWrite(text, { instance: 'a' }),
  ));

test('damaged shifts', () =>
  survives(damaged('Mon-Fri 08:00-12:00,13:00-17:00; Sat 10pm-6am'), (shifts) => readJobList(DATED, { shifts })));

test('damaged downtime', () =>
  survives(damaged('from,to\n2026-03-06 15:00,2026-03-07\n13/03/2026,14/03/2026'), (downtime) =>
    readJobList(DATED, { downtime }),
  ));

test('damaged values of options', async () => {
  const clock = await createClock((await readJobList(DATED)).instance);
  await survives(damaged('2026-03-06 14:00', '31 Dec 2026 5 PM'), (start) =>
    readJobList(DATED, { start }).then(() => clock.parseTime(start)),
  );
  await survives(damaged('1h 30min', 'PT1H30M', '1:30'), (duration) =>
    readJobList(DATED, { duration }).then(() => clock.parseDuration(duration)),
  );
});

test('damaged results and plans', async () => {
  const list = await readJobList(DATED, { shifts: 'Mon 8-17' });
  const saved = readFileSync(new URL('fixtures/result-1.json', import.meta.url), 'utf8');
  const plan = 'id,start,index\nA,2026-03-09 08:00,0\nB,2026-03-09 10:00,1';
  await survives(damaged(saved, plan), (text) => readSavedSettings(text).then(() => readAnswer(text, list)));
});
