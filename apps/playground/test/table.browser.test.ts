import { expect, test } from 'vitest';
import { type App, eventually } from './support/app';
import { inBrowser } from './support/browser';

const rowTexts = (app: App, row: number): Promise<(string | null)[]> =>
  Promise.all([1, 2, 3, 4].map((column) => app.cellText(row, column)));

/** The name in the row of the chart that the search has lit. */
const litName = (app: App): Promise<string | undefined> =>
  app.gantt.evaluate((chart) => {
    const { y = NaN, height = 0 } = chart.querySelector('.found')?.getBoundingClientRect() ?? {};
    const isLit = (name: Element): boolean =>
      name.getBoundingClientRect().y > y - 4 && name.getBoundingClientRect().y < y + height / 2;
    return [...chart.querySelectorAll('[data-job] > text:first-of-type')].find(isLit)?.textContent;
  });

inBrowser('the table of jobs', (visit) => {
  test('a row from the same sheet is pasted under its own headings', async () => {
    const app = await visit();
    await app.open('sheet.csv', 'Job,Due,Customer,Duration\nA,12,Hartley,4\n');
    await app.sees('finishes at 4');
    expect(await app.page.getByRole('columnheader').allTextContents()).toEqual([
      '#',
      'Job',
      'Due',
      'Customer',
      'Duration',
    ]);
    await app.cell(1, 1).click();
    await app.page.keyboard.press('ArrowDown');
    await app.paste('B\t30\tOld Mill\t5\r\n');
    await app.sees('finishes at 9');
    expect(await rowTexts(app, 2)).toEqual(['B', '30', 'Old Mill', '5']);
    await app.page.keyboard.type('C');
    expect(await app.cellText(2, 1)).toBe('C');

    await app.page.getByRole('heading', { level: 1 }).click();
    await app.paste('D\t40\tDale\t2\r\n');
    await app.sees('Added 1 row to the table');
    await app.sees('finishes at 11');
    expect(await rowTexts(app, 3)).toEqual(['D', '40', 'Dale', '2']);
  });

  test('Tab passes over a cell in a row that is being typed, and leaves the table after Escape', async () => {
    const app = await visit();
    const press = async (...keys: string[]): Promise<void> => {
      for (const key of keys) await app.page.keyboard.press(key);
    };
    await app.cell(7, 1).click();
    await press('Enter', 'B', 'u', 'F2', 'n', 'Tab', 'Tab', '4', 'Tab');
    expect(await rowTexts(app, 8)).toEqual(['Bun', '', '4', '']);
    await press('Escape', 'Tab');
    expect(await app.page.getByRole('grid').locator(':focus').count()).toBe(0);
  });

  test('in a cell, an e-mail changes nothing, as on the page, and cells under a title are a list', async () => {
    const app = await visit();
    const before = await rowTexts(app, 1);
    for (const target of [app.cell(1, 1), app.page.getByRole('heading', { level: 1 })]) {
      await target.click();
      await app.paste('Hi Tom, how are you\n\nPlease move the rye to Friday, if you can.\n\nThanks,\nAnn');
      await app.sees('The pasted text holds no table of jobs, so nothing was changed');
      await app.button('Dismiss').click();
      expect(await rowTexts(app, 1)).toEqual(before);
    }
    await app.cell(1, 1).click();
    await app.paste('Week 12\t\t\t\nJob\tr\tp\td\nA\t0\t4\t12\nB\t1\t4\t5\n');
    await eventually(() => app.points()).toEqual(['3, 8', '0, 9']);
  });

  test.for(['Enter', 'Tab'])('after %s in the last cell, typing on makes a new row', async (key) => {
    const app = await visit();
    await app.cell(7, 4).click();
    for (const text of ['500', 'Scones', '300', '40', '400']) {
      await app.page.keyboard.type(text);
      await app.page.keyboard.press(text === '500' ? key : 'Tab');
    }
    await app.sees('for 8 jobs');
    expect(await app.cellText(7, 4)).toBe('500');
    expect(await rowTexts(app, 8)).toEqual(['Scones', '300', '40', '400']);
  });

  test('a job whose id is a number is found by its name in another column', async () => {
    const app = await visit();
    await app.open('tasks.csv', 'ID,Name,Duration,Due\n1,Frame,2,5\n2,Paint,1,9\n');
    await app.sees('finishes at 3');
    await app.page.getByLabel('Find a job in the table').fill('paint');
    await eventually(() => litName(app)).toBe('2');
  });

  test('a job is found by name in the table, the chart and the list, among thousands too', async () => {
    const app = await visit();
    const rows = Array.from({ length: 3000 }, (_, job) => `J${job},${5 * job},5,${5 * job + 9},Open`);
    await app.open('many.csv', `id,release,duration,due,Status\nOld,0,5,9,Done\n${rows.join('\n')}`);
    await app.titled('many');
    await app.tab('Format');
    await app.enter('Rows that are done', 'Status=Done');
    await app.tab('Jobs');
    await app.sees(/finishes at 15,?000/);
    const current = (role: 'grid' | 'table') => app.page.getByRole(role).locator('[role="row"]:has([aria-current])');
    await app.page.getByLabel('Find a job in the table').fill('j250');
    await app.sees('1 of 11');
    await eventually(() => current('grid').innerText()).toMatch(/^252\s+J250\s/);
    await eventually(() => litName(app)).toBe('J250');
    await app.page.getByLabel('Find a job in the schedule').press('Enter');
    await eventually(() => litName(app)).toBe('J2500');
    await app.button('Show as a list').click();
    await eventually(() => current('table').innerText()).toMatch(/^2501\s+J2500\s/);
    await app.page.getByLabel('Find a job in the schedule').fill('nothing');
    await app.sees('No such job');
  });
});
