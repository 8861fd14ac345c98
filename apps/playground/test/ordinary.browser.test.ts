import { readFileSync } from 'node:fs';
import { COLUMNS, type Field, flagOf, settingNames, SETTINGS } from '@duefront/io';
import { expect, test } from 'vitest';
import { type App, eventually, repositoryFile } from './support/app';
import { inBrowser } from './support/browser';

/** What the command gives for a file and its flags. A `note` or an `error` is a part of its text. */
interface Case {
  topic: string;
  file: string;
  flags?: string[];
  front?: [lateness: number, finish: number | string][];
  note?: string;
  error?: string;
}

const CASES = (JSON.parse(readFileSync(repositoryFile('test/cases/answers.json'), 'utf8')) as Case[]).filter(
  ({ topic }) => topic === 'ordinary',
);

/** Where the command names a flag, the page has a control with this name. */
const CONTROLS: Record<string, RegExp> = {
  '--column': /^Use column 1 as the duration/,
  '--column duration': /^Duration column/,
  '--column due': /^Due date column/,
  '--done': /^Those are done/,
};

async function setFlag(app: App, flag: string, value: string): Promise<void> {
  if (flag === '--column') {
    const [field, name] = value.split('=');
    await app.tab('Format');
    await app.page
      .locator('aside')
      .getByLabel(COLUMNS[field as Field].label, { exact: true })
      .selectOption(name);
    return;
  }
  const { kind, group, label } = SETTINGS[settingNames().find((name) => `--${flagOf(name)}` === flag)!];
  await app.tab(group === 'machine' ? 'Rules' : 'Format');
  if (kind === 'choice') await app.page.locator('aside').getByLabel(label).selectOption(value);
  else await app.enter(label, value);
}

async function openCase(app: App, file: string, title = file.split('.')[0]): Promise<void> {
  await app.open(`${title}.any`, readFileSync(repositoryFile(`test/cases/ordinary/${file}`)));
  await app.titled(title);
}

async function frontOf(app: App): Promise<unknown> {
  await app.sees('Proved best');
  await app.button('Download').click();
  const { points } = JSON.parse((await app.download('Plan (JSON)')).text);
  await app.page.keyboard.press('Escape');
  return points.map(({ maxLateness, makespan }: Record<string, unknown>) => [maxLateness, makespan]);
}

inBrowser('what shops export', (visit) => {
  test('each ordinary file gives the answer, the note or the error of the command, by the controls alone', async () => {
    const app = await visit();
    expect(CASES.length).toBeGreaterThan(20);
    for (const [place, { file, flags = [], front, note, error }] of CASES.entries()) {
      const name = file.split('/').at(-1)!;
      await openCase(app, name, `case ${place}`);
      for (let at = 0; at < flags.length; at += 2) await setFlag(app, flags[at], flags[at + 1]);
      await app.tab('Jobs');
      if (front) await eventually(() => frontOf(app), name).toEqual(front);
      // The page numbers the rows of its table, in which the header is none.
      const said = note ?? error?.replace(/(?<=^Row )\d+/, (row) => String(+row - 1));
      const where = note ? app.page.getByRole('list', { name: 'Notes on reading' }) : app.alert;
      if (said?.startsWith('--')) await where.getByText(CONTROLS[said]).first().waitFor();
      else if (said) await eventually(() => where.innerText(), name).toContain(said);
      expect(await app.page.locator('body').innerText(), name).not.toMatch(/--[a-z]/);
    }
  });

  test('a note is acted on by the control beside it', async () => {
    const app = await visit();
    await openCase(app, 'status.csv');
    await app.button('Those are done').click();
    await eventually(() => frontOf(app)).toEqual([[3, 9]]);
    await openCase(app, 'three-columns.txt');
    await app.button(CONTROLS['--column']).click();
    await app.page.reload();
    await eventually(() => frontOf(app)).toEqual([[-1, 6]]);
    await openCase(app, 'rate.csv');
    await app.button(/“Quantity” as the quantity/).click();
    await eventually(() => frontOf(app)).toEqual([[0.5, 6.5]]);
    await app.tab('Quote');
    await app.page.getByRole('textbox', { name: 'Quantity' }).fill('200');
    await app.enter('Rate', '100');
    await app.button('Accept the order').click();
    await eventually(() => app.cellText(3, 2)).toBe('200');
  });

  test('a cycle time beside a quantity is warned of above the answer, and nothing else is', async () => {
    const app = await visit();
    await openCase(app, 'quantity.csv');
    const notes = app.page.getByRole('main').getByRole('note');
    await eventually(() => notes.allInnerTexts()).toEqual([expect.stringContaining('may be far too short')]);
    await notes.getByRole('button', { name: 'Use “Qty” as the quantity' }).click();
    await app.sees(/finishes at 19,?500/);
    expect(await notes.count()).toBe(0);
  });

  test('a start is given by one click, and clock times by a change of their headings', async () => {
    const app = await visit();
    await openCase(app, 'estimate.csv');
    await app.button('Start now').click();
    await app.sees('Proved best');
    await openCase(app, 'clock-digits.csv');
    await app.tab('Format');
    await app.enter('Heading 2', 'Ready (hhmm)');
    await app.enter('Heading 4', 'Due (hhmm)');
    await app.sees('finishes at 09:15');
  });

  test('another encoding decodes the file again, after a reload too, and edits stay', async () => {
    const app = await visit();
    await openCase(app, 'cyrillic.csv');
    await app.alert.getByRole('textbox', { name: 'Encoding' }).waitFor();
    const garbled = await app.cellText(1, 1);
    await app.type(2, 1, 'Mine');
    await app.sees(/^Saved$/);
    await app.page.reload();
    await setFlag(app, '--encoding', 'klingon');
    await app.sees('there is no encoding "klingon"');
    await setFlag(app, '--encoding', 'windows-1251');
    await app.sees('Proved best');
    await app.tab('Jobs');
    expect([await app.cellText(1, 1), await app.cellText(2, 1)]).toEqual(['Вал', 'Mine']);
    await app.button('Undo').click();
    await eventually(() => app.cellText(1, 1)).toBe(garbled);
    await app.tab('Rules');
    await app.choose('Open settings', 'settings.json', '{ "encoding": "windows-1251" }');
    await app.sees('Proved best');
  });

  test('CSV for Excel has the byte-order mark and the marks of the file, after a reload too', async () => {
    const app = await visit();
    await app.open('de.csv', 'Auftrag;Dauer;Termin\nTür;1,5;4\n');
    await app.titled('de');
    await app.sees(/^Saved$/);
    await app.page.reload();
    await app.sees('Proved best');
    await app.button('Download').click();
    expect((await app.download('Schedule (CSV)')).text).toMatch(/^\w+,.*,1\.5,/s);
    await app.page.getByRole('switch', { name: 'CSV for Excel' }).click();
    for (const title of ['Schedule (CSV)', 'Trade-offs (CSV)', 'Job list (CSV)'])
      expect((await app.download(title)).text).toMatch(/^\ufeff\w+;.*;1,5\b/s);
  });
});
