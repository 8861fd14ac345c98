import { randomBytes } from 'node:crypto';
import { createInstance } from '@duefront/core';
import { solveFront } from '@duefront/solver';
import { writeResultWorkbook } from '@duefront/xlsx';
import { expect, test } from 'vitest';
import { App, eventually } from './support/app';
import { inBrowser } from './support/browser';
import { fixture, reloadWithStored, rename } from './support/stored';

const LIST = 'id,release,duration,due\nA,0,4,12\nB,1,4,5\n';

async function openList(app: App, title: string, text = LIST): Promise<void> {
  await app.open(`${title}.csv`, text);
  await app.titled(title);
  await app.sees(/^Saved$/);
}

const earlier = (app: App): Promise<string[]> => app.page.locator('.earlier .tile').allTextContents();
const field = (app: App, name: string) => app.page.getByRole('textbox', { name, exact: true });

inBrowser('losing nothing', (visit) => {
  test('a cell that is still being typed is not called saved, and survives a reload and a closed tab', async () => {
    const app = await visit();
    await app.sees(/^Saved$/);
    await app.cell(1, 1).click();
    await app.page.keyboard.type('Focaccia');
    await app.page.getByText(/^Saved$/).waitFor({ state: 'detached' });
    await app.page.reload();
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');

    await app.cell(2, 1).click();
    await app.page.keyboard.type('Bagel');
    const next = new App(await app.page.context().newPage());
    const home = app.page.url();
    await Promise.all([app.page.waitForEvent('close'), app.page.close({ runBeforeUnload: true })]);
    await next.page.goto(home);
    await eventually(() => next.cellText(2, 1)).toBe('Bagel');
    await next.sees(/^Saved$/);
    expect(await next.page.evaluate(() => Object.keys(localStorage))).toEqual(['duefront.place']);
    await next.example('A paint line');
    await next.button('Open jobs').click();
    await eventually(() => earlier(next)).toEqual([expect.stringContaining("A bakery's oven 7 rows, edited")]);
  });

  test('so does every other kind of text field', async () => {
    const app = await visit();
    const survives = async (show: () => Promise<void>, name: string, text: string): Promise<void> => {
      await show();
      await field(app, name).fill(text);
      await app.page.reload();
      await show();
      await eventually(() => field(app, name).inputValue()).toBe(text);
    };
    await survives(() => app.tab('Format'), 'Title', 'Monday');
    await survives(() => app.tab('Rules'), 'Machine is busy until', '5');
    await survives(() => app.tab('Trade-offs'), 'Finish by', '900');
    await app.button('Keep this plan').click();
    await app.tab('Jobs');
    await survives(() => app.tab('Trade-offs'), 'Frozen until', '60');
    await survives(() => app.tab('Quote'), 'Duration', '25');
    await survives(
      () => app.button('Open jobs').click(),
      'Or paste cells from a spreadsheet, with their headings',
      'Job',
    );
  });

  test('text typed over jobs from a link survives a reload, and the stored work stays', async () => {
    const app = await visit();
    await rename(app, 'Focaccia');
    await app.page.goto(app.page.url() + fixture('link-v1.txt'));
    await app.titled('Version 1');
    await app.cell(2, 1).click();
    await app.page.keyboard.type('Typed');
    await app.page.reload();
    await eventually(() => app.cellText(2, 1)).toBe('Typed');
    await app.button('Open jobs').click();
    await eventually(() => earlier(app)).toEqual([expect.stringContaining("A bakery's oven")]);
  });

  test('a reload that comes back with a link shows the edits of its jobs, and a new visit the link', async () => {
    const app = await visit({ fragment: fixture('link-v1.txt') });
    const link = app.page.url();
    const before = await app.cellText(1, 1);
    await rename(app, 'Edited');
    // As when the edit is stored after the reload has begun.
    await app.page.evaluate((link) => history.replaceState(null, '', link), link);
    await app.page.reload();
    await eventually(() => app.cellText(1, 1)).toBe('Edited');
    await app.page.goto('about:blank');
    await app.page.goto(link);
    await eventually(() => app.cellText(1, 1)).toBe(before);
  });

  test('a cell that is being typed when a file is dropped stays with its list', async () => {
    const app = await visit();
    await app.cell(1, 1).click();
    await app.page.keyboard.type('Focaccia');
    await app.page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'dropped.csv'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, LIST);
    await app.titled('dropped');
    await app.button('Undo').click();
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
  });

  test('the picked point survives a reload, on a first visit too, and is not applied to other jobs', async () => {
    const app = await visit({ firstExample: true });
    for (const title of ['A paint line', "A bakery's oven"]) {
      await app.sees('Proved best');
      await app.front.press('Home');
      await app.sees('Schedule of point 1');
      await app.page.reload();
      await app.titled(title);
      await app.sees('Proved best');
      await app.sees('Schedule of point 1');
      await app.example("A bakery's oven");
      await app.sees('Schedule of point 4');
      await app.sees(/^Saved$/);
    }
  });

  test('edited lists stay, with their dates, until they are deleted; of those only opened, five do', async () => {
    const app = await visit();
    await rename(app, 'Focaccia');
    for (let number = 1; number <= 7; number++) await openList(app, `list${number}`);
    await app.page.reload();
    await app.button('Open jobs').click();
    await eventually(() => earlier(app)).toEqual([
      ...[6, 5, 4, 3, 2].map((number) => expect.stringMatching(`^list${number} 2 rows, opened `)),
      expect.stringMatching(/^A bakery's oven 7 rows, edited \d\d? \w+ \d{4}, \d\d:\d\d$/),
    ]);
    await app.button('Delete list4').click();
    await app.button('Delete for good').click();
    await eventually(() => earlier(app)).toHaveLength(5);
    await app.page.locator('.earlier .tile').last().click();
    await eventually(() => app.cellText(1, 1)).toBe('Focaccia');
  });

  test('full storage is reported and drops nothing, leaving is questioned, and deleting tries again', async () => {
    const app = await visit({ firstExample: true });
    // Random text, since the browser compresses what it stores.
    const large = (rows: number): string =>
      [
        'id,duration,due,note',
        ...Array.from({ length: rows }, (_, job) => `J${job},4,12,${randomBytes(750).toString('base64')}`),
      ].join('\n');
    const devTools = await app.page.context().newCDPSession(app.page);
    const { origin } = new URL(app.page.url());
    const setQuota = (quotaSize: number): Promise<unknown> =>
      devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
    await setQuota(3e6);
    await openList(app, 'first', large(1000));
    await openList(app, 'small');
    await app.open('second.csv', large(2300));
    await app.sees('no room to store “second”');
    await app.type(1, 1, 'Edited');
    await app.sees('Not saved');
    const asked = app.page.waitForEvent('dialog');
    await app.page.close({ runBeforeUnload: true });
    await (await asked).dismiss();
    await app.button('Make room').click();
    await eventually(() => earlier(app)).toEqual([expect.stringMatching(/^first /)]);
    // The browser frees the room of what is deleted in its own time, so the test gives it.
    await setQuota(1e7);
    await app.button('Delete first').click();
    await app.button('Delete for good').click();
    await app.button('Try again').waitFor({ state: 'detached' });
    await app.page.reload();
    await eventually(() => app.cellText(1, 1)).toBe('Edited');
    await app.button('Open jobs').click();
    await eventually(() => earlier(app)).toEqual([expect.stringMatching(/^small /)]);
  });

  test.for(['Sheet', 'Instance'])('edits stay with their %s, also after a reload', async (kind) => {
    const app = await visit();
    const front = await solveFront(createInstance([{ id: 'A', release: 0, duration: 4, due: 12 }]));
    const [contents, one, other] =
      kind === 'Sheet'
        ? [await writeResultWorkbook(front), 'Schedule', 'Front']
        : ['data.1:\n1\n0 5 1\n\ndata.2:\n1\n0 7 1\n', 'data.1', 'data.2'];
    const switchTo = async (part: string): Promise<void> => {
      await app.page.getByRole('combobox', { name: kind }).selectOption(part);
      await app.titled(`book: ${part}`);
    };
    await app.open('book.bin', contents);
    await app.button(one).click();
    await app.titled(`book: ${one}`);
    await app.type(1, 1, '3');
    await switchTo(other);
    await switchTo(one);
    expect(await app.cellText(1, 1)).toBe('3');
    await switchTo(other);
    await app.type(1, 1, '2');
    await app.page.reload();
    await switchTo(one);
    expect(await app.cellText(1, 1)).toBe('3');
    await switchTo(other);
    expect(await app.cellText(1, 1)).toBe('2');
  });

  test('after a reload, an instance that was never opened is read from the stored file', async () => {
    const app = await visit();
    await app.open('two.txt', 'data.1:\n1\n0 5 1\n\ndata.2:\n1\n0 7 1\n');
    await app.button('data.1').click();
    await app.titled('two: data.1');
    await app.sees(/^Saved$/);
    await app.page.reload();
    await app.page.getByLabel('Instance').selectOption('data.2');
    await eventually(() => app.points()).toEqual(['8, 7']);
  });

  test('earlier work of each stored format opens, and counts as edited where it does not say', async () => {
    const app = await visit();
    await reloadWithStored(app, {
      ...JSON.parse(fixture('earlier-v1.json')),
      ...JSON.parse(fixture('earlier-v2.json')),
    });
    for (let number = 1; number <= 6; number++) await openList(app, `list${number}`);
    await app.button('Open jobs').click();
    await eventually(async () => (await earlier(app)).slice(5)).toEqual([
      expect.stringMatching(/^Shelved 2 rows, edited \d Mar 2027/),
      expect.stringMatching(/^Version 1 \d+ rows, no date/),
      'Second 2 rows, no date',
    ]);
    await app.page.getByRole('button', { name: /^Version 1/ }).click();
    await app.sees(/finishes at Mon 15 Mar 2027 10:30/);
  });

  test('what a closing page left behind in version 1 comes back', async () => {
    const app = await visit();
    const values: Record<string, string> = JSON.parse(fixture('left-behind-v1.json'));
    await app.page.addInitScript((values) => void Object.assign(localStorage, values), values);
    await app.page.reload();
    await app.titled('Left behind');
    await app.sees('Schedule of point 1');
    await app.tab('Quote');
    expect(await field(app, 'Duration').inputValue()).toBe('7');
  });
});
