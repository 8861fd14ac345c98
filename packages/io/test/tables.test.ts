import { readFileSync } from 'node:fs';
import { jobAt } from '@duefront/core';
import { solveFront } from '@duefront/solver';
import { casePath } from '#support';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { messageOf } from '../../../apps/cli/src/error-message';
import { createClock, readJobList, readJobListPair, readTable } from '../src';
import { firstRepeated } from '../src/list/ids';
import { failure, jobsOf, notesOf, read, refusal } from './helpers';

const JOBS = [
  ['Säge €', 0, 15, 120],
  ['B', 5, 1.5, 20],
];
const CSV = 'id,release,duration,due\nSäge €,0,15,120\nB,5,1.5,20\n';
const RECORDS = JOBS.map(([id, release, duration, due]) => ({ id, release, duration, due }));
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('one list in many forms', () => {
  test.each(
    Object.entries({
      semicolons: CSV.replaceAll(',', ';').replace('.', ','),
      tabs: CSV.replaceAll(',', '\t'),
      'a declared separator': `sep=~\n${CSV.replaceAll(',', '~')}`,
      'a Markdown table':
        '| id | release | duration | due |\n|---|---|--:|---|\n| Säge € | 0 | 15 | 120 |\n| B | 5 | 1.5 | 20 |',
      'a Markdown fence': `\`\`\`csv\n${CSV}\`\`\`\n`,
      'aligned columns':
        'job     ready date   process time   due date\nSäge €  0            15             120\nB       5            1.5            20',
      'single spaces': 'id r p d\n"Säge €" 0 15 120\nB 5 1.5 20',
      'quotes with spaces around them': CSV.replace(/[^,\n]+/g, ' "$&" '),
      'old Mac line ends': CSV.replaceAll('\n', '\r'),
      'a title, empty rows and a total': `Week 12, line 3\nDue date:,Friday\n\n${CSV.replace('B,', ',,,\nB,')}\nTotal,5,16.5,140\n`,
      'a repeated header and remarks': `${CSV.replace('B,', 'id,release,duration,due\n# rush, please\nB,')}Printed by the office`,
      'a job in each column': 'Jobs,Säge €,B\nr_j,0,5\np_j,15,1.5\nd_j,120,20',
      'a lone text column': CSV.replace('id', 'Werkstück'),
      tails: 'Task,R,P,Q\nSäge €,0,15,-120\nB,5,1.5,-20',
      'UTF-8 with a mark': Buffer.from(`\ufeff${CSV}`),
      'UTF-16': utf16(`\ufeff${CSV}`),
      'UTF-16, big-endian and unmarked': utf16(CSV).swap16(),
      'Windows-1252': Buffer.from(CSV.replace('€', '\x80'), 'latin1'),
      'a JSON array': JSON.stringify(RECORDS),
      'JSON under "jobs"': JSON.stringify({ machines: [{ id: 'M' }], jobs: RECORDS }),
      'JSON under another key': JSON.stringify({ data: { orders: RECORDS } }),
      'JSON columns': '{"Job":["Säge €","B"],"r":[0,5],"p":[15,"1.5"],"d":[120,20]}',
      'JSON columns keyed by row':
        '{"id":{"0":"Säge €","1":"B"},"r":{"0":0,"1":5},"p":{"0":15,"1":1.5},"d":{"0":120,"1":20}}',
      'JSON keyed by id': '{"Säge €":{"r":0,"p":15,"d":120},"B":{"r":5,"p":1.5,"d":20}}',
      'JSON rows': JSON.stringify([Object.keys(RECORDS[0]), ...JOBS]),
      'JSON with a last comment left open': `${JSON.stringify(RECORDS)} /* the end`,
      'JSON Lines with stray commas': RECORDS.map((job) => `${JSON.stringify(job)},,\n`).join(''),
      'JSON with comments': `// jobs\n[${RECORDS.map((job) => `${JSON.stringify(job)}, /* "] */`).join('')}]`,
      'JSON Lines': RECORDS.map((job) => JSON.stringify(job)).join('\r\n'),
    }),
  )('%s', async (_, source) => {
    expect(await read(source)).toEqual(JOBS);
    expect(await read(structuredClone(await readTable(source)))).toEqual(JOBS);
  });

  test('a separator inside quotes is not the separator', async () => {
    expect(await read('"id","p","d"\n"A;B","1","2"')).toEqual([['A;B', 0, 1, 2]]);
  });

  test('a lone column of remarks is not the id', async () => {
    expect((await read('p,d,state\n1,2,open\n1,2,open')).map(([id]) => id)).toEqual(['1', '2']);
  });

  test('an empty cell in aligned columns stays in its place', async () => {
    expect(await read('id  release  duration  due\nA            15        20\nB   5        3')).toEqual([
      ['A', 5, 15, 20],
      ['B', 5, 3, null],
    ]);
  });

  test("Python's NaN is an empty cell, wherever it stands", async () => {
    const dues = async (text) => (await read(text)).map((job) => job[3]);
    expect(await dues('{"p":[1,1,1,1],"d":[NaN,5,NaN,NaN]}')).toEqual([null, 5, null, null]);
    expect(await dues('{"p":1,"d":NaN}\n{"d":NaN,"p":1}\n{"p":1,"d":7}')).toEqual([null, null, 7]);
  });

  test('one line of JSON Lines is one job, and a long id keeps its digits', async () => {
    expect(await read('{"id":12345678901234567890,"duration":1,"due":2,"after":[]}')).toEqual([
      ['12345678901234567890', 0, 1, 2],
    ]);
  });
});

test('rows without quotes, which take a shortcut, are read as the same rows with quotes are', async () => {
  const cell = fc.constantFrom(
    '',
    '0',
    '7',
    '007',
    '999999999',
    '4294967297',
    '-3',
    '1.5',
    ' 2',
    'x',
    "'=x",
    'Total',
    'Säge ',
    '1',
    '2',
  );
  const rows = fc.array(fc.array(cell, { minLength: 4, maxLength: 5 }), { minLength: 1, maxLength: 3 });
  const outcome = (text) => readJobList(text).catch((error) => error.faults.map(({ message }) => message));
  const agrees = fc.asyncProperty(rows, fc.constantFrom('\n', '\r\n', '\r'), async (cells, newline) => {
    const body = cells.map((row) => newline + row.join(',')).join('');
    expect(await outcome(`id,r,p,d,note${body}`)).toEqual(await outcome(`"id",r,p,d,note${body}`));
  });
  await fc.assert(agrees, { numRuns: 1000 });
});

describe('columns', () => {
  test('a deadline is the due date when it is alone, and otherwise a hard limit', async () => {
    const job = async (text) => jobAt((await readJobList(text)).instance, 0);
    expect(await job('duration,Deadline\n1,5')).toMatchObject({ due: 5, deadline: null });
    expect(await job('duration,Deadline,TargetDeadline\n1,5,3')).toMatchObject({ due: 3, deadline: 5 });
  });

  test('two candidates are asked about, and any column can be named', async () => {
    const text = 'job,name,p,due date,d,Ship on\nA,x,1,5,6,7';
    expect((await refusal(text)).setting).toMatchObject({
      option: 'columns',
      field: 'due',
      choices: ['due date', 'd'],
    });
    const list = await readJobList(text, { columns: { due: 'ship_on' } });
    expect(await jobsOf(list)).toEqual([['A', 0, 1, 7]]);
    expect(list.others.map(({ heading }) => heading)).toEqual(['name', 'due date', 'd']);
    expect((await refusal(text, { columns: { due: 'Shipped' } })).code).toBe('unknown-column');
    expect((await refusal(text, { columns: { colour: 'd' } })).code).toBe('bad-option');
  });

  test('a file without headings is refused until its columns are named by position', async () => {
    expect((await refusal('A,1,5\nB,2,6')).code).toBe('missing-column');
    expect(await read('A,1,5\nB,2,6', { columns: { duration: '2', due: '3' } })).toHaveLength(2);
  });

  test('a missing duration names both ways out', async () => {
    expect(messageOf(await refusal('id,due\nA,5'))).toMatch(/--column duration.*--duration/);
    expect(await read('id,due\nA,5', { duration: '2.5' })).toEqual([['A', 0, 2.5, 5]]);
  });

  test('what is not used, or is in doubt, gets a note', async () => {
    const notes = await notesOf('id,p,d,Weight,Machine,Opens\nA,1,5,2,M1,3\nA,1');
    for (const part of ['"Weight"', '"Machine"', '"Opens"', 'more than once', 'end early'])
      expect(notes).toContain(part);
  });

  test('a repeated id is found wherever it stands', () => {
    const ids = Array.from({ length: 200_000 }, (_, job) => `J${(job * 7919) % 200_003}`);
    expect([firstRepeated(ids), firstRepeated([...ids, ids[77]]), firstRepeated([...ids, ...ids])]).toEqual([
      undefined,
      ids[77],
      'J0',
    ]);
  });
});

describe('rows', () => {
  test.each(['Total,,5,', 'Summe:,1,5,30', 'Total (2 jobs),,5,', ',,5,', ',1,5,30', 'TOTAL,1,6,30'])(
    'the totals row %s is never scheduled',
    async (row) => {
      const outcome = await read(`id,r,p,d\nA,0,2,10\nB,1,3,20\n${row}`).catch((error) => error.code);
      expect(outcome === 'totals-row' || outcome.length === 2).toBe(true);
    },
  );

  test('a job whose name only begins like a total is a job', async () => {
    expect(await read('id,p,d\nTotal refit,2,10\nSummer sale,2,20\nSum,1,5')).toHaveLength(3);
  });

  test('the first ten bad cells come at once, in the order of the file', async () => {
    const error = await refusal(`Title\n\nJob,PT,Due\n${'A,x,1\n\nB,-1,y\nC,,1\nD,1,2,3\n'.repeat(5)}`);
    expect(error.faults.slice(0, 5).map(({ code, place }) => [code, place.row, place.column])).toEqual([
      ['not-a-number', 4, 'PT'],
      ['negative-duration', 6, 'PT'],
      ['not-a-number', 6, 'Due'],
      ['missing-duration', 7, 'PT'],
      ['bad-row', 8, undefined],
    ]);
    expect(messageOf(error).split('\n')).toHaveLength(10);
  });

  test('an error in an edited table points at its row and heading', async () => {
    const table = await readTable(CSV);
    table.rows.unshift(['', '', '', '']);
    expect((await readJobList(table)).skipped).toEqual([0]);
    table.rows[2][2] = 'soon';
    expect((await refusal(table)).place).toMatchObject({ job: 2, column: 'duration', field: 'duration' });
  });

  test.each([
    ['id,p,d\n"A\nB",1,2\n"C,1,2\nD,1,2', 'bad-quote'],
    ['id,p,d\n"A"x,1,2', 'bad-quote'],
    ['[{"p":1,"d":2},\n{"p":1', 'bad-json'],
    ['{"p":[1,2] NaN,"d":[1,2]}', 'bad-json'],
    ['{"p":[NaN} 7,2],"d":[1,2]}', 'bad-json'],
    ['{"p":1,"d":2}],\n{"p":3,"d":4}', 'bad-json'],
    ['{"p":[1,2],"d":[1]}', 'bad-shape'],
    ['{"a":[{"p":1,"d":2}],"b":[{"p":1,"d":2}]}', 'bad-shape'],
    ['{"version":2,"unit":"hours","jobs":[]}', 'unknown-version'],
    ['[]', 'no-jobs'],
    ['id,p,d\n', 'no-jobs'],
    [' \n', 'no-jobs'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'unknown-format'],
    [Uint8Array.of(0x50, 0x4b, 3, 4), 'needs-workbooks'],
  ])('%j is refused as %s', async (source, code) => expect((await refusal(source)).code).toBe(code));

  test('a message cannot steer the terminal', async () => {
    expect(messageOf(await refusal('p,d\n\x1b[2J\x9b,1'))).toContain('"\\x1b[2J\\x9b"');
  });
});

describe('RPQ', () => {
  const labelled =
    'data.000:\r\n3\r\n0 2 7\r\n1 3 0\r\n4 1 2\r\n\r\nbest:\r\n9\r\n1 3 2\r\n\r\ndata.001:\r\n1 3\r\n  5\t6\t7\r\n\r\nbest:\r\n18\r\n1';

  test('a tail is a negative due date, and a label picks an instance', async () => {
    expect((await refusal(labelled)).setting).toEqual({ option: 'instance', choices: ['data.000', 'data.001'] });
    expect((await read(labelled, { instance: 'data.000' })).map((job) => job[3])).toEqual([-7, 0, -2]);
    expect(await read(labelled, { instance: 'data.001' })).toEqual([['1', 5, 6, -7]]);
    expect((await refusal(labelled, { instance: 'best' })).code).toBe('unknown-instance');
  });

  test.each([
    ['3\n1 2 3\n4 5 6', 'bad-count', 1],
    ['1\n1 2 3\n4 5 6', 'bad-count', 1],
    ['2\n1 2 3\n4 5', 'bad-row', 3],
    ['2\n1 2 3\n4 x 6', 'not-a-number', 3],
    ['6000000\n1 2 3', 'too-many-jobs', undefined],
  ])('%j is refused as %s', async (text, code, row) => {
    const error = await refusal(text);
    expect([error.code, error.place.row]).toEqual([code, row]);
  });
});

describe('limits', () => {
  test.each([
    ['too-much-input', () => new Uint8Array(512_000_001)],
    ['too-many-jobs', () => `p,d\n${'1,2\n'.repeat(5_000_001)}`],
    ['too-many-jobs', () => '{"p":1,"d":2}\n'.repeat(5_000_001)],
    ['too-many-jobs', () => `{"p":[${'1,'.repeat(5_000_000)}1]}`],
    ['cell-too-long', () => `id,p,d\n${'x'.repeat(65_537)},1,2`],
    ['cell-too-long', () => `id,p,d\n${'A,1,2\n'.repeat(100)}${'€'.repeat(22_000)},1,2`],
    ['cell-too-long', () => JSON.stringify([{ id: 'x'.repeat(70_000), p: 1, d: 2 }])],
    ['too-deep', () => `[{"p":1,"d":2,"x":${'['.repeat(31)}${']'.repeat(31)}}]`],
    ['too-deep', () => '['.repeat(1e6)],
    ['too-many-columns', () => `p,d${',x'.repeat(20_000)}\n1,2`],
    ['too-large', () => 'r,p,d\n2026-01-01,9000000 days,2026-01-02'],
  ])('%s', async (code, source) => expect((await refusal(source())).code).toBe(code));

  test('input at the limits is read', async () => {
    expect(await read(`id,p,d\n${'x'.repeat(65_536)},1,2`)).toHaveLength(1);
    expect(await read(`[{"p":1,"d":2,"x":${'['.repeat(30)}${']'.repeat(30)}}]`)).toHaveLength(1);
  });
});

test('two lists share one origin and one unit', async () => {
  const [a, b] = await readJobListPair('r,p_hours,d\n2026-03-05,1,2026-03-05', 'r,p_min,d\n2026-03-04,90,2026-03-05');
  expect(a.instance.axis).toEqual(b.instance.axis);
  expect([jobAt(a.instance, 0), jobAt(b.instance, 0)]).toMatchObject([
    { release: 24, duration: 1, due: 48 },
    { release: 0, duration: 1.5, due: 48 },
  ]);
  expect((await failure(readJobListPair('p,d\n1,2', 'r,p,d\n8:00,1h,9:00'))).code).toBe('mixed-times');
  expect((await failure(readJobListPair('p,d\n1,2', 'p,d\nx,2'))).message).toContain('The second list, row 2');
});

const answers = JSON.parse(readFileSync(casePath('answers.json'), 'utf8'));

test.each(answers.filter(({ topic }) => topic === 'input' || topic === 'rules'))('$file $flags', async (answer) => {
  const { file, flags = [], front, error, within = 0 } = answer;
  const options = {};
  flags.forEach((flag, at) => {
    const name = /^--(.*)/.exec(flag)?.[1].replace(/-(.)/, (_, letter) => letter.toUpperCase());
    if (name) options[name] = flags[at + 1]?.startsWith('--') === false ? flags[at + 1] : true;
  });
  const bytes = readFileSync(casePath(file));
  if (error) return expect(messageOf(await refusal(bytes, options))).toContain(error);
  const { instance } = await readJobList(bytes, options);
  const { json } = await createClock(instance);
  const { points } = await solveFront(instance);
  const expected = front.map((pair) =>
    pair.map((value) => (within ? expect.closeTo(value, -Math.log10(within)) : value)),
  );
  expect(points.map((point) => [point.maxLateness, json(point.makespan)])).toEqual(expected);
});
