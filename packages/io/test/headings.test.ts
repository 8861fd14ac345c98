import { readJobList } from '@duefront/io';
import { describe, expect, test } from 'vitest';
import { notesOf, read, refusal } from './helpers';

describe('further headings', () => {
  test.each([
    'WO #,Material ETA,Original Estimate (h),Ship Date',
    'Production order no.,Parts available,Estimated Hs,Requested Delivery Date',
    'MO Number,Material Arrival,Hours required,Required by',
    'Nº do pedido,Data de liberação,Tempo de processamento (horas),Prazo de entrega',
    '订单编号,到达日期,加工时间（小时）,最晚交付日期',
    '注文番号,着手可能日,所要時間(時間),納期',
    '№ заказа,Дата поступления,"Длительность, ч",Срок сдачи',
  ])('%s are found, also below a title', async (header) => {
    for (const title of ['', 'Open orders,,,\n\n']) {
      const source = `${title}${header}\n101,2027-03-15,2,2027-03-16\n102,2027-03-16,3,2027-03-17`;
      expect((await read(source))[0]).toEqual(['101', '2027-03-15T00:00:00', 2, '2027-03-17T00:00:00']);
    }
  });

  test.each([
    ['Ship Date', '7'],
    ['Original Estimate', '7'],
    ['Material ETA', '7'],
    ['WO #', '7'],
  ])('%s does not outrank a heading that is known, vague as that may be', async (heading, cell) => {
    for (const known of ['Job,Release,Duration,Due', 'Item,Available,Time,Deadline', 'Item,Available,Time,Ship by'])
      expect(await read(`${heading},${known}\n${cell},A,1,2,9`)).toEqual([['A', 1, 2, 9]]);
  });

  test.each([
    ['Material ETA,Material arrival', '1,2', 'may hold the release'],
    ['Material ETA,Remark 1', '2027-03-15,1', 'so it was read without'],
    ['Material ETA,Remark 1', 'in stock,1', 'Not used'],
  ])('a list that opens without %s opens with them', async (headings, cells, note) => {
    const source = `Job,Duration,Due,${headings}\nA,2,9,${cells}`;
    expect(await read(source)).toEqual([['A', 0, 2, 9]]);
    expect(await notesOf(source)).toContain(note);
  });

  test.each(['WO #;Duration (h);Ship by\n7;2;9', 'Task description,Est. Hours,Ship Date\n7,2,9'])(
    'the words of %j are not taken for aligned columns',
    async (source) => expect((await read(source))[0].slice(2)).toEqual([2, 9]),
  );

  test('a header in two languages is read by the one that was known', async () => {
    expect(await read('订单,加工时间,交期\nJob,Duration,Due\nA,2,9')).toEqual([['A', 0, 2, 9]]);
  });

  test('a day and its time are joined, and an actual date is not the due date', async () => {
    const source = 'Job,Duration,Ship date,Ship time,Actual ship date\nA,2h,2027-03-16,14:00,2027-03-17';
    expect((await read(source, { start: '2027-03-15' }))[0][3]).toBe('2027-03-16T14:00:00');
  });
});

describe('one error names all that is missing or unsettled', () => {
  const asked = async (source, options?) =>
    (await refusal(source, options)).faults.map(({ setting }) => setting.likeliest ?? setting.option);

  test('with the likeliest columns, and the questions that would follow', async () => {
    const source = 'Ticket,Qty,Oven,Booked,Van\nA,50,2,1/3/2027,4/3/2027\nB,70,3,2/3/2027,5/3/2027';
    expect(await asked(source)).toEqual([{ due: 'Van' }, { duration: 'Oven' }, 'dateOrder', 'unit', 'start']);
    expect((await refusal(source)).message.split('\n')).toHaveLength(5);
  });

  test('where the columns are known', async () => {
    expect(await asked('Job,Duration,Due\nA,2,4/3/2027')).toEqual(['dateOrder', 'unit', 'start']);
  });

  test('where some are ambiguous, unknown or without a candidate', async () => {
    expect(await asked('Job,Due,Due date\nA,2,3')).toEqual([{ due: 'Due' }, 'columns']);
    const { faults } = await refusal('a,b\n1,2', { columns: { due: 'x', duration: 'y' } });
    expect(faults.map(({ code }) => code)).toEqual(['unknown-column', 'unknown-column']);
  });

  test('but a bad cell that only a guess would read is not reported', async () => {
    expect(await asked('Ticket,Oven,Van\nA,2,5\nB,3,6\nC,x,7')).toEqual([{ due: 'Van' }, { duration: 'Oven' }]);
  });
});

describe('a file with no header', () => {
  const BY_POSITION = { columns: { duration: '1', release: '2', due: '3' } };

  test.each(['2\n2 4 7\n1 1 5', '2 3\n2,4,7\n1,1,5', '2 4 7\n1 1 5', '2;4;7\n1;1;5'])(
    '%j is read by position',
    async (source) => {
      expect(await read(source, BY_POSITION)).toEqual([
        ['1', 4, 2, 7],
        ['2', 1, 1, 5],
      ]);
      expect(await notesOf(source, BY_POSITION)).toBe('');
    },
  );

  test('that is taken for RPQ says so, and its third column stays a tail until it is named', async () => {
    expect(await notesOf('1\n2 4 7')).toContain('read as release, duration and tail');
    expect(await read('1\n2 4 7', { columns: { duration: '1', release: '2' } })).toEqual([['1', 4, 2, -7]]);
    expect(await read('1\n2 4 7', { columns: { due: '3' } })).toEqual([['1', 2, 4, 7]]);
    expect(await read('r,p,q\n2,4,7', { columns: { due: '3' } })).toEqual([['1', 2, 4, -7]]);
  });
});

describe('a code page', () => {
  // "Вал" in Windows-1251.
  const bytes = (text) => Buffer.from(text.replaceAll('@', '\xc2\xe0\xeb'), 'latin1');
  const LIST = bytes('id,p,d,family\n@,1,2,@\nB,1,2,X');

  test('is handed to the decoder, and holds for the other tables that are not UTF-8', async () => {
    const times = 'from,to,time\n@,X,5\nX,@,7';
    for (const changeover of [bytes(times), Buffer.from(times.replaceAll('@', 'Вал'))]) {
      const { instance, notes } = await readJobList(LIST, { encoding: 'windows-1251', changeover });
      expect([instance.ids[0], notes]).toEqual(['Вал', []]);
    }
  });

  test('is suggested where the file is not UTF-8', async () => {
    expect((await readJobList(LIST)).suggestions.map(({ setting }) => setting.option)).toContain('encoding');
    expect((await refusal(bytes('@,@@\n1,2'))).faults.at(-1).setting.option).toBe('encoding');
  });

  test.each([
    ['klingon', 'there is no encoding'],
    ['utf-8', 'the file is not in'],
  ])('%s is refused', async (encoding, words) => {
    expect((await refusal(LIST, { encoding })).problem).toContain(words);
  });
});
