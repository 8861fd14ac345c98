import { jobAt } from '@duefront/core';
import { readJobList } from '@duefront/io';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notesOf, read, refusal } from './helpers';

const LIST = `id,p,d,after,Status,Dept
A,1,9,,Done,Saw
B,1,9,A,Open,Paint
F,1,9,E,Open,Paint
C,?,9,,On hold,Paint
D,1,9,,open,Saw
E,1,9,C,Open,Paint`;
const idsOf = async (source, options) => (await read(source, options)).map(([id]) => id);
const afterOf = async (source, options?) => {
  const { instance } = await readJobList(source, options);
  return jobAt(instance, instance.size - 1).after;
};

describe('where', () => {
  test.each([
    ['status=OPEN', ['B', 'D']],
    ['Status!=On hold', ['B', 'D']],
    [['Status=Open', 'Dept=Paint'], ['B']],
    [
      ['Status=Open', 'Dept=Paint', 'Dept=Saw'],
      ['B', 'D'],
    ],
    [['Status!=On hold', 'Dept!=Paint,Weld'], ['D']],
  ])('%j leaves %j', async (where, ids) => {
    expect(await idsOf(LIST, { done: 'Status=Done', where })).toEqual(ids);
  });

  test('names the jobs that wait for one that is left out, and a done row that it leaves out frees none', async () => {
    expect(await notesOf(LIST, { where: 'Status=Open' })).toContain('left out: "B", "F" and "E".');
  });

  test('leaves exactly the rows that meet it and whose ancestors all do', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(3), fc.nat(255)), { maxLength: 8 }), async (rows) => {
        // Jobs go by their numbers, and wait for rows further down.
        const before = (job) => [...rows.keys()].filter((other) => other > job && (rows[job][1] >> other) & 1);
        const stays = (job) => rows[job][0] > 0 && before(job).every(stays);
        const lines = rows.map(
          ([kind], job) =>
            `1,9,${before(job)
              .map((other) => other + 1)
              .join(' ')},${kind > 0}`,
        );
        const expected = [...[...rows.keys()].filter(stays), rows.length].map((job) => String(job + 1));
        expect(await idsOf(['p,d,after,In', ...lines, '1,9,,true'].join('\n'), { where: 'In=true' })).toEqual(expected);
      }),
    ));

  test('that no row meets is refused with the values that there are', async () => {
    expect((await refusal(LIST, { where: 'Dept=Weld' })).message).toContain('"Saw" and "Paint"');
    expect((await refusal(LIST, { where: 'id=E' })).message).toContain('waits for one that is left out');
    expect((await refusal(LIST, { where: 'Department' })).setting.option).toBe('where');
  });

  test('does not make a job of the kept plan done', async () => {
    const options = { keep: 'id,start\nA,0\nB,1', start: 0, where: 'id=B' };
    expect((await readJobList('id,p,d\nA,1,9\nB,1,9', options)).instance.rules.kept.done).toEqual([]);
  });
});

test.each([
  ['Order status', 'Open', 'Cancelled', { option: 'done', choices: ['Order status=Cancelled'] }],
  ['Статус', 'В работе', 'Выполнен', { option: 'done', choices: ['Статус=Выполнен'] }],
  ['% Complete', '40%', '100%', { option: 'done', choices: ['% Complete=100%'] }],
  ['Status', 'Open', 'On hold', { option: 'where', choices: ['Status=Open'] }],
  ['Department', 'Saw', 'Paint', { option: 'where', choices: ['Department=Saw'] }],
  ['Status', 'Open', 'open', undefined],
])('a column %s of %s and %s suggests %j', async (heading, first, second, setting) => {
  const source = `id,p,d,${heading}\nA,1,9,${first}\nB,1,9,${second}`;
  expect((await readJobList(source)).suggestions?.[0].setting).toEqual(setting);
  if (setting) expect(await idsOf(source, { [setting.option]: setting.choices[0] })).toEqual(['A']);
});

describe("a project tool's links", () => {
  const linked = (cell, ids = ['1', '2']) =>
    `id,p,d,Predecessors,Status\n${ids[0]},1,9,,Done\n${ids[1]},1,9,,\n3,1,9,"${cell}",`;

  test.each(['1FS,2FS', '1fs; 2', '1FS+0 days,2', '1: FS, 2 FS'])('%s are from finish to start', async (cell) => {
    expect(await afterOf(linked(cell))).toEqual(['1', '2']);
  });

  test('an id that ends like one is that id', async () => {
    expect(await afterOf(linked('PRESS', ['PRE', 'PRESS']))).toEqual(['PRESS']);
    expect(await afterOf(linked('CutFS', ['Cut', 'B']))).toEqual(['Cut']);
  });

  test.each([
    ['2,1SS', '"1SS" is start to start'],
    ['1FF+1d', '"1FF+1d" is finish to finish'],
    ['1SF', '"1SF" is start to finish'],
    ['1FS+2 days', '"1FS+2 days" has a lag'],
    ['1FS-50%', '"1FS-50%" has a lag'],
  ])('%s is refused by name', async (cell, words) => {
    const error = await refusal(linked(cell));
    expect(error).toMatchObject({ code: 'unsupported-rule', place: { row: 4, column: 'Predecessors' } });
    expect(error.problem).toContain(words);
  });

  test('one from a job that is done holds already', async () => {
    expect(await afterOf(linked('1SS,2FS'), { done: 'Status=Done' })).toEqual(['2']);
  });
});

describe('a condition', () => {
  test.each(['d<=9', 'p >= 1', 'Status~=Done', 'p>1'])('such as %j is refused, and not taken for "="', async (text) => {
    for (const option of ['done', 'where'])
      expect((await refusal(LIST, { [option]: text })).message).toContain('no other comparisons');
  });

  test.each([
    [{ where: 'Status!=Dnoe,On hold' }, '"Dnoe"'],
    [{ where: 'Status=Open,Dept=Saw' }, '"Dept=Saw"'],
    [{ done: 'Status=Dnoe,On hold' }, '"Dnoe"'],
  ])('%j names the value that no row has', async (options, value) => {
    expect(await notesOf(LIST, options)).toContain(`no row has ${value} under "Status"`);
  });

  test('whose values all occur gets no such note', async () => {
    expect(await notesOf(LIST, { done: 'Status=done, on hold' })).not.toContain('no row has');
    expect(await notesOf('id,p,d,Firm\nA,1,9,"X, Inc"', { where: 'Firm=X, Inc' })).not.toContain('no row has');
  });

  test('in per cent meets the share that a workbook holds', async () => {
    const table = {
      headings: ['id', 'p', 'd', 'Progress'],
      rows: [
        ['A', 1, 9, 1],
        ['B', 1, 9, 0.07],
        ['C', 1, 9, 0.5],
      ],
    };
    expect(await idsOf(table, { done: 'Progress=100%,7%' })).toEqual(['C']);
  });

  test.each(['Part,Duration,Due', 'Заказ,Длительность,Срок'])('on the ids of %s leaves them ids', async (headings) => {
    const done = `${headings.split(',')[0]}=Shaft`;
    expect(await idsOf(`${headings}\nShaft,2,3\nAxle,3,9\nGear,1,12`, { done })).toEqual(['Axle', 'Gear']);
  });
});
