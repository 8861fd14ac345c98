import { readJobList, readTable } from '@duefront/io';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { failure, jobsOf } from '../../io/test/helpers';
import * as xlsx from '../src';

const workbooks = async () => xlsx;
const open = (bytes, options = {}) => readJobList(bytes, { workbooks, ...options });

/** A number under a format's code, or a built-in format's id. */
const shown = (value, format, type = 'n') => ({ value, format, type });

/** A workbook as a small program writes it: no addresses and no shared strings. Text that begins with `<` is a cell's XML. */
function workbook(sheets, { properties = '', edit = (xml) => xml } = {}) {
  const formats = [0];
  const cellXml = (cell) => {
    if (cell === null) return '<c/>';
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    if (typeof cell === 'string') return cell[0] === '<' ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    return `<c t="${cell.type}" s="${formats.push(cell.format) - 1}"><v>${cell.value}</v></c>`;
  };
  const sheetXml = ({ rows = [], merges = [], hidden = [] }) =>
    edit(
      `<worksheet><sheetData>${rows
        .map((cells, at) => `<row hidden="${hidden.includes(at + 1)}">${cells.map(cellXml).join('')}</row>`)
        .join('')}</sheetData>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</worksheet>`,
    );
  const each = (list, write) => list.map(write).join('');
  const files = {
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/sheets/${at}.xml`, sheetXml(sheet)])),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/>${each(sheets, ({ name = 'Jobs', state = 'visible' }, at) => `<sheet name="${name}" state="${state}" r:id="r${at}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, ({ kind = 'worksheet' }, at) => `<Relationship Id="r${at}" Type="relationships/${kind}" Target="/xl/sheets/${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, (code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>` : ''))}</numFmts><cellXfs>${each(formats, (code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`)}</cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

const HEAD = ['id', 'duration', 'due'];
const sheet = (rows, more = {}) => workbook([{ rows, ...more }]);
const valueOf = async (cell, options?) =>
  (await xlsx.readSheets(workbook([{ rows: [[cell]] }], options)))[0].rows[0]?.[0];
const brief = async (list) => (await jobsOf(list)).map(([id, , duration, due]) => [id, duration, due]);

describe('cells', () => {
  const MORNING = new Date('2026-03-13T09:36Z');

  test.each([
    [shown(0.0625, 'hhmm'), '01:30:00'],
    [shown(0.4 / 86_400, 'mm:ss.0'), '00:00:00.400'],
    [shown(90.5 / 86_400, 47), '00:01:30.500'],
    [shown(90.4 / 86_400, 'mm:ss'), '00:01:30'],
    [shown(0.0625, '[mm]'), '01:30:00'],
    [shown(400, '[h]:mm'), '9600:00:00'],
    [shown(0.0625, 32), '01:30:00'],
    [shown(46094.4, 'yyyy-mm-dd'), '2026-03-13'],
    [shown(46094.4, '[=0]"";dd.mm.yy'), '2026-03-13'],
    [shown(46094.4, '[$-411]ggge"年"m"月"d"日"'), '2026-03-13'],
    [shown(46094.4, 31), '2026-03-13'],
    [shown(46094, 57), '2026-03-13'],
    [shown(46094.4, 22), MORNING],
    [shown(46094.4, 'yyyy-mm-dd hh:mm:ss.000000'), MORNING],
    [shown('2026-03-13T09:36:00', 14, 'd'), '2026-03-13'],
    [shown('2026-03-13T00:00:00Z', 14, 'd'), '2026-03-13'],
    [shown('2026-03-13T09:36:00.000Z', 22, 'd'), MORNING],
    [shown('2026-03-13', 0, 'd'), '2026-03-13'],
    [shown('1899-12-30T01:30:00', 20, 'd'), '01:30:00'],
    [shown(1e20, 14), 'date out of range'],
    [shown(1.5, '0.0 "days"'), 1.5],
    [shown(1.5, '0.0\\h'), 1.5],
    [shown(1.5, '0.00E+00'), 1.5],
    [shown(1.5, '[Red]General'), 1.5],
    [shown(1, 0, 'b'), 'true'],
    ['<c t="str"><f>A1</f><v></v></c>', undefined],
    ['<c t="str"><f>A1</f></c>', 'formula with no saved value'],
    ['<c t="inlineStr"><is><r><t>a_x000D_</t></r><r><t>&#128512;&lt;</t></r><rPh><t>x</t></rPh></is></c>', 'a\r😀<'],
  ])('%j is %j', async (cell, value) => {
    expect(await valueOf(cell)).toEqual(value);
  });

  test.each(['1', 'true'])('with date1904="%s", dates count from 1904 and durations stay', async (flag) => {
    const options = { properties: `date1904="${flag}"` };
    expect(await valueOf(shown(44632.4, 22), options)).toEqual(MORNING);
    expect(await valueOf(shown(0.0625, 20), options)).toBe('01:30:00');
  });

  test('fractions of a second reach the jobs', async () => {
    const list = await open(sheet([HEAD, ['A', shown(0.4 / 86_400, 'mm:ss.0'), 5]]), { unit: 'seconds' });
    expect(await brief(list)).toEqual([['A', 0.4, 5]]);
  });

  test('under an XML prefix, a formula with no saved value is a bad cell too', async () => {
    const edit = (xml) => xml.replace(/<(\/?)/g, '<$1x:');
    const bytes = workbook([{ rows: [HEAD, ['A', 1, '<c><f>B2</f></c>']] }], { edit });
    expect((await failure(open(bytes))).message).toMatch(/Row 2, column "due".*no saved value/);
  });

  test('a cell without an address follows the one before, and only the cells need have one', async () => {
    const [{ rows }] = await xlsx.readSheets(sheet([[1], ['<c r="B3"><v>2</v></c>', 3], [4]]));
    expect(rows.map(String)).toEqual(['1,,', ',,', ',2,3', '4,,']);
  });

  test('a sheet that is cut short, or too large without saying so, is refused', async () => {
    const edit = (xml) => xml.slice(0, xml.lastIndexOf('<row'));
    const cut = workbook([{ rows: [HEAD, ['A', 1, 2], ['B', 1, 2]] }], { edit });
    expect((await failure(open(cut))).code).toBe('bad-workbook');
    const wide = sheet([Array(10_000).fill(1), ...Array(5000).fill([1])]);
    expect((await failure(open(wide))).code).toBe('too-much-input');
  });
});

describe('sheets', () => {
  const jobs = (id) => [HEAD, [id, 1, 2]];

  test('a chart sheet is passed over, and a hidden sheet is read only by name or for want of another', async () => {
    const old = { name: 'Old', state: 'hidden', rows: jobs('old') };
    const bytes = workbook([{ name: 'Chart', kind: 'chartsheet' }, old, { name: 'New', rows: jobs('new') }]);
    expect((await open(bytes)).instance.ids).toEqual(['new']);
    expect((await open(bytes, { sheet: 'Old' })).instance.ids).toEqual(['old']);
    const { notes } = await open(workbook([{ name: 'Cover', rows: [['Week 11']] }, old]));
    expect(notes).toEqual([expect.stringContaining('"Old", which is hidden, was read')]);
  });

  test('hidden rows are read, and a note counts them', async () => {
    const list = await open(sheet([HEAD, ['A', 1, 2], ['B', 1, 2], [], ['C', 1, 2]], { hidden: [3, 4, 5] }));
    expect(list.instance.size).toBe(3);
    expect(list.notes).toEqual([expect.stringMatching(/^2 rows that the sheet hides .* by a condition/)]);
  });
});

describe('numbers that are shown with zeros', () => {
  const padded = (value) => shown(value, '00000');
  const rows = (id, after) => [
    [id, 'duration', 'due', 'Part', after],
    [padded(42), shown(90, '000'), 5, padded(7), null],
    [padded(43), 1, 5, 8, 42],
    [padded(44), 1, 5, 9, padded(43)],
    [padded(45), 1, 5, 9, '42; 00044'],
  ];

  test.each([
    ['id', 'after', {}],
    ['Ref', 'Needs', { columns: { id: 'Ref', after: 'Needs' } }],
  ])('are text as ids under %j, and %j still refers to them', async (id, after, options) => {
    const table = await readTable(sheet(rows(id, after)), { workbooks, ...options });
    expect(table.rows).toEqual([
      ['00042', 90, 5, '00007', ''],
      ['00043', 1, 5, 8, '00042'],
      ['00044', 1, 5, 9, '00043'],
      ['00045', 1, 5, 9, '00042; 00044'],
    ]);
    expect((await open(sheet(rows(id, after)), options)).instance.rules.precedence.before).toHaveLength(4);
  });

  test('a time that is shown as 0850 gets the note that it gets in CSV', async () => {
    const { notes } = await open(sheet([HEAD, ['A', 30, shown(850, '0000')]]));
    expect(notes.join()).toContain('If it is the time 08:50');
  });

  test('an id has the letters of its format, and machines and families keep their numbers', async () => {
    const cells = [shown(42, '"A-"000'), shown(2, '0 "pcs"'), 5, padded(1), padded(2)];
    const { rows } = await readTable(sheet([[...HEAD, 'machine', 'family'], cells]), { workbooks });
    expect(rows).toEqual([['A-042', 2, 5, 1, 2]]);
  });
});

describe('merged cells', () => {
  const read = async (rows, merges) => brief(await open(sheet(rows, { merges })));
  const DUE = [HEAD, ['A', 2, 3], ['B', 4, null], ['C', 1, null], ['E', 3, 20]];
  const FILLED = [
    ['A', 2, 3],
    ['B', 4, 3],
    ['C', 1, 3],
    ['E', 3, 20],
  ];

  test('a due date holds for each row, or each column of a transposed table', async () => {
    expect(await read(DUE, ['C2:C4'])).toEqual(FILLED);
    expect(
      await read(
        HEAD.map((_, at) => DUE.map((row) => row[at])),
        ['B3:D3'],
      ),
    ).toEqual(FILLED);
  });

  test('titles and headings stay single, and a heading reaches down to the header', async () => {
    const title = [['Due this week'], [], HEAD, [], ['A', 2, 3]];
    expect(await read(title, ['A1:C2', 'A3:A4', 'B3:B4', 'C3:C4'])).toEqual([['A', 2, 3]]);
    const twoRows = [
      ['Order', null, 'due'],
      ['id', 'duration', null],
      ['A', 2, 3],
    ];
    expect(await read(twoRows, ['A1:B1', 'C1:C2'])).toEqual([['A', 2, 3]]);
  });

  test('a job that is two rows high is one job, and a subtotal is none', async () => {
    const tall = [HEAD, ['A', 2, 3], [], ['B', 1, 4]];
    expect(await read(tall, ['A2:A3', 'B2:B3', 'C2:C3'])).toEqual([
      ['A', 2, 3],
      ['B', 1, 4],
    ]);
    const summed = [HEAD, ['A', 2, 3], ['B', 4, null], ['Acme Total', 6, null]];
    expect(await read(summed, ['C2:C4'])).toEqual(FILLED.slice(0, 2));
  });

  test('a duration is repeated only for a job with its own id, and with a note', async () => {
    const list = await open(sheet([HEAD, ['A', 2, 3], ['B', null, 4]], { merges: ['B2:B3'] }));
    expect(await brief(list)).toEqual([
      ['A', 2, 3],
      ['B', 2, 4],
    ]);
    expect(list.notes).toEqual([expect.stringContaining('Each of those jobs takes the whole duration')]);
    const oneJob = read([HEAD, ['A', 2, 3], [null, null, 4]], ['A2:A3', 'B2:B3']);
    expect((await failure(oneJob)).message).toContain('Row 3, column "duration"');
  });

  test('an id is repeated, unless a job waits for it', async () => {
    const ids = async (after) =>
      (
        await read(
          [
            [...HEAD, 'after'],
            ['A', 2, 3],
            [null, 1, 4],
            ['B', 1, 9, after],
          ],
          ['A2:A3'],
        )
      ).map(([id]) => id);
    expect([await ids(null), await ids('A')]).toEqual([
      ['A', 'A', 'B'],
      ['A', '2', 'B'],
    ]);
  });
});
